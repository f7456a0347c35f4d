#include "ui/widgets/status_meter.h"

#include "ui/base/text.h"
#include "ui/style/theme.h"

#include <QPainter>

namespace zigen::ui {
namespace {

/// In pixels.
constexpr int meterHeight = 5;

} // namespace

void StatusMeter::count(const Font& font, const std::vector<GlyphId>& glyphs)
{
    std::map<std::optional<GlyphStatus>, size_t> counts;
    for (const GlyphId id : glyphs)
        ++counts[font.contains(id) ? std::optional(font.identity(id).status) : std::nullopt];
    total_ = glyphs.size();
    shares_.clear();
    QStringList lines;
    for (auto each = counts.rbegin(); each != counts.rend(); ++each) {
        const auto [status, count] = *each;
        const QColor colour = !status                       ? QColor(Qt::transparent)
                              : status == GlyphStatus::None ? QColor(Qt::gray)
                                                            : statusColour(*status);
        lines
            << QString("%1 %L2").arg(status ? statusName(*status) : Text::tr("Missing")).arg(count);
        shares_.push_back({lines.last(), colour, count});
    }
    setToolTip(lines.join('\n'));
    update();
}

void StatusMeter::setLegendShown(bool shown)
{
    setFixedHeight(meterHeight + (shown ? fontMetrics().height() + 3 : 0));
}

void StatusMeter::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    const Colours colours(palette());
    painter.fillRect(0, 0, width(), meterHeight, colours.faintRule);
    const int line = fontMetrics().height();
    double barAt = 0;
    int textAt = 0;
    for (const Share& share : shares_) {
        const double length =
            width() * static_cast<double>(share.count) / static_cast<double>(total_);
        painter.fillRect(QRectF(std::exchange(barAt, barAt + length), 0, length, meterHeight),
                         share.colour);
        const QRect swatch(textAt, meterHeight + 3 + line / 4, line / 2, line / 2);
        painter.fillRect(swatch, colours.faintRule);
        painter.fillRect(swatch, share.colour);
        painter.drawText(QRect(textAt + line * 3 / 4, meterHeight + 3, width(), line),
                         Qt::AlignVCenter | Qt::TextDontClip, share.text);
        textAt += fontMetrics().horizontalAdvance(share.text) + 2 * line;
    }
}

} // namespace zigen::ui
