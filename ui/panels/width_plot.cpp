#include "ui/panels/width_plot.h"

#include "ui/painting/scene.h"

#include <QMouseEvent>

namespace zigen::ui {

WidthPlot::WidthPlot(QString title, const QColor& colour)
    : title_(std::move(title)), colour_(colour)
{
    setAccessibleName(title_);
    setMinimumSize(150, 70);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void WidthPlot::setCounts(std::map<int, double> counts, std::vector<double> references)
{
    counts_ = std::move(counts);
    references_ = std::move(references);
    if (!counts_.empty())
        shown_ = {counts_.begin()->first - 2.5, counts_.rbegin()->first + 2.5};
    clearRange();
}

void WidthPlot::clearRange()
{
    range_.reset();
    update();
}

QRectF WidthPlot::plotArea() const
{
    const int line = fontMetrics().height();
    return QRectF(rect()).adjusted(8, line + 6, -8, -line - 2);
}

double WidthPlot::placeOf(double width) const
{
    return plotArea().left() + (width - shown_.low) / shown_.length() * plotArea().width();
}

int WidthPlot::widthAt(double x) const
{
    return qRound(shown_.low + (x - plotArea().left()) / plotArea().width() * shown_.length());
}

void WidthPlot::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    const Colours colours(palette());
    const QRectF area = plotArea();
    painter.fillRect(rect(), colours.paper);
    painter.setPen(colours.ink);
    painter.drawText(rect().adjusted(8, 3, 0, 0), title_);
    if (counts_.empty())
        return;
    const auto band = [&](Span widths) {
        const double left = placeOf(widths.low - 0.5);
        return QRectF(left, area.top(), std::max(1.0, placeOf(widths.high + 0.5) - left),
                      area.height());
    };
    if (range_)
        painter.fillRect(band(*range_), withAlpha(colours.ink, 35));
    // By square roots, so that a lone outlier can be seen beside thousands.
    const double most =
        std::ranges::max_element(counts_, {}, [](auto& bin) { return bin.second; })->second;
    for (const auto& [width, count] : counts_) {
        QRectF bar = band({1.0 * width, 1.0 * width});
        bar.setTop(bar.bottom() - std::max(2.0, std::sqrt(count / most) * area.height()));
        painter.fillRect(bar.adjusted(0, 0, bar.width() > 4 ? -1 : 0, 0), colour_);
    }
    std::vector<double> written;
    std::vector<double> marks = references_;
    marks.insert(marks.end(), {1.0 * counts_.begin()->first, 1.0 * counts_.rbegin()->first});
    for (size_t i = 0; i < marks.size(); ++i) {
        const double x = placeOf(marks[i]);
        painter.setPen(i < references_.size() ? colours.ink : colours.faintInk);
        if (i < references_.size())
            painter.drawLine(QLineF(x, area.top(), x, area.bottom() + 2));
        if (std::ranges::none_of(written, [&](double other) { return std::abs(other - x) < 26; })) {
            painter.drawText(QRectF(x - 30, area.bottom() + 1, 60, fontMetrics().height()),
                             Qt::AlignCenter, formatUnits(marks[i]));
            written.push_back(x);
        }
    }
}

void WidthPlot::mousePressEvent(QMouseEvent* event)
{
    pressed_ = widthAt(event->position().x());
    mouseMoveEvent(event);
}

void WidthPlot::mouseMoveEvent(QMouseEvent* event)
{
    const int here = widthAt(event->position().x());
    range_ = {1.0 * std::min(pressed_, here), 1.0 * std::max(pressed_, here)};
    update();
    emit rangePicked(*range_);
}

} // namespace zigen::ui
