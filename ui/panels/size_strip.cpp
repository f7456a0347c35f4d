#include "ui/panels/size_strip.h"

#include "ui/base/text.h"
#include "ui/style/theme.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace zigen::ui {
namespace {

constexpr int cellHeight = 9;
constexpr int labelledEvery = 6;

} // namespace

SizeStrip::SizeStrip(Workspace& workspace)
    : workspace_(workspace),
      job_([this](std::vector<FaultCounts> faults) { setFaults(std::move(faults)); },
           [this](const QString& /*failure*/) { setFaults({}); })
{
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.75);
    setFont(small);
    setFixedHeight(cellHeight + 2 + fontMetrics().height());
    setAccessibleName(Text::tr("Sizes with faults"));
    pause_.setSingleShot(true);
    pause_.setInterval(std::chrono::milliseconds(120));
    connect(&pause_, &QTimer::timeout, this, &SizeStrip::judge);
    connect(&workspace, &Workspace::ppemChanged, this, qOverload<>(&QWidget::update));
}

void SizeStrip::follow()
{
    pause_.start();
}

void SizeStrip::forget()
{
    pause_.stop();
    job_.abandon();
    setFaults({});
}

void SizeStrip::judge()
{
    job_.request([font = workspace_.font(), id = workspace_.active()->id(),
                  hints = workspace_.style().hints()] {
        Progress unwatched;
        return reportHints(font, {id}, hints.get(), sizes, unwatched).glyphs.front().faults;
    });
}

void SizeStrip::setFaults(std::vector<FaultCounts> faults)
{
    faults_ = std::move(faults);
    QStringList faulty;
    for (int i = 0; i < std::ssize(faults_); ++i) {
        if (!faults_[i].isClean())
            faulty << QString::number(sizes.smallest + i);
    }
    setAccessibleDescription(faulty.join(", "));
    update();
}

QRectF SizeStrip::cellOf(int ppem) const
{
    const auto edge = [this](int size) {
        return (size - sizes.smallest) * width() / sizes.count();
    };
    return QRect(edge(ppem), 1, edge(ppem + 1) - edge(ppem) - 1, cellHeight);
}

int SizeStrip::sizeAt(double x) const
{
    return std::clamp(sizes.smallest + static_cast<int>((x + 0.5) * sizes.count() / width()),
                      sizes.smallest, sizes.largest);
}

bool SizeStrip::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip || faults_.empty())
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const int ppem = sizeAt(help->x());
    const QStringList names = faults_[ppem - sizes.smallest].list(faultName);
    QToolTip::showText(help->globalPos(),
                       Text::tr("%1 ppem: %2")
                           .arg(ppem)
                           .arg(names.isEmpty() ? Text::tr("clean") : names.join(", ")),
                       this);
    return true;
}

void SizeStrip::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    const Colours colours(palette());
    for (int ppem = sizes.smallest; ppem <= sizes.largest; ++ppem) {
        const QRectF cell = cellOf(ppem);
        const bool faulty = !faults_.empty() && !faults_[ppem - sizes.smallest].isClean();
        // Lower as well as paler, for those who do not tell the colours apart.
        painter.fillRect(faulty ? cell : cell.adjusted(0, cell.height() - 4, 0, 0),
                         faulty ? colours.warning : colours.rule);
        if (ppem == workspace_.ppem())
            painter.fillRect(QRectF(cell.left(), cell.bottom() + 1, cell.width(), 2),
                             colours.accent);
        if (ppem % labelledEvery == 0) {
            const QString label = QString::number(ppem);
            const int room = fontMetrics().horizontalAdvance(label);
            painter.setPen(colours.faintInk);
            painter.drawText(std::min(qRound(cell.center().x()) - room / 2, width() - room),
                             height() - 1, label);
        }
    }
}

void SizeStrip::mousePressEvent(QMouseEvent* event)
{
    workspace_.setPpem(sizeAt(event->position().x()));
}

void SizeStrip::mouseMoveEvent(QMouseEvent* event)
{
    mousePressEvent(event);
}

} // namespace zigen::ui
