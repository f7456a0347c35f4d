#include "ui/panels/proof_sheet.h"

#include "ui/painting/scene.h"

#include <QMouseEvent>

namespace zigen::ui {
namespace {

// In the widget's pixels.
constexpr int sheetMargin = 3;
constexpr int sizeLabelRoom = 28;

} // namespace

void ProofSheet::setLines(std::vector<ProofLine> lines, TextDirection direction)
{
    lines_ = std::move(lines);
    vertical_ = direction == TextDirection::Vertical;
    message_.clear();
    QSize size(0, 0);
    for (ProofLine& line : lines_) {
        // Room for the line's label.
        line.thickness =
            std::max(line.thickness, qRound(devicePixelRatio() * (vertical_ ? 20 : 12)));
        size.rheight() += line.thickness;
        size.rwidth() = std::max(size.width(), line.glyphs.empty() ? 0 : line.glyphs.back().to);
    }
    size = size / devicePixelRatio() + QSize(sizeLabelRoom + sheetMargin, 2 * sheetMargin);
    setMinimumSize(vertical_ ? size.transposed() : size);
    update();
}

void ProofSheet::setMessage(const QString& message)
{
    setLines({}, TextDirection::Horizontal);
    message_ = message;
}

QPoint ProofSheet::cornerOf(size_t line) const
{
    const double density = devicePixelRatio();
    int across = qRound(sheetMargin * density);
    for (size_t i = 0; i < line; ++i)
        across += lines_[i].thickness;
    const int along = qRound(sizeLabelRoom * density);
    return vertical_ ? QPoint(qRound(width() * density) - across - lines_[line].thickness, along)
                     : QPoint(along, across);
}

QRectF ProofSheet::cellOf(size_t line, size_t glyph) const
{
    const ProofGlyph& shown = lines_.at(line).glyphs.at(glyph);
    const QSizeF size(shown.to - shown.from, lines_[line].thickness);
    const QPointF corner =
        cornerOf(line) + (vertical_ ? QPoint(0, shown.from) : QPoint(shown.from, 0));
    return {corner / devicePixelRatio(),
            (vertical_ ? size.transposed() : size) / devicePixelRatio()};
}

void ProofSheet::paintEvent(QPaintEvent* event)
{
    QPainter painter(this);
    const Colours colours(palette());
    painter.fillRect(event->rect(), colours.paper);
    painter.setPen(palette().color(QPalette::PlaceholderText));
    painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap, message_);
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.8);
    painter.setFont(small);
    const double density = devicePixelRatio();
    for (size_t i = 0; i < lines_.size(); ++i) {
        const ProofLine& line = lines_[i];
        const QPoint corner = cornerOf(i);
        const double thickness = line.thickness / density;
        painter.drawText(vertical_ ? QRectF(corner.x() / density, 0, thickness, sizeLabelRoom)
                                   : QRectF(0, corner.y() / density, sizeLabelRoom, thickness),
                         Qt::AlignCenter, QString::number(line.ppem));
        for (const ProofGlyph& glyph : line.glyphs) {
            const Bitmap& bitmap = glyph.bitmap;
            const QPointF at =
                corner + QPoint(glyph.originX + bitmap.left, glyph.originY - bitmap.top);
            const QRectF place(at / density, QSizeF(bitmap.width, bitmap.height) / density);
            if (place.intersects(event->rect()))
                painter.drawImage(place, imageOf(bitmap, glyph.id ? colours.ink : colours.warning));
        }
    }
}

std::optional<ProofGlyph> ProofSheet::glyphAt(QPointF place) const
{
    for (size_t line = 0; line < lines_.size(); ++line) {
        for (size_t glyph = 0; glyph < lines_[line].glyphs.size(); ++glyph) {
            if (cellOf(line, glyph).contains(place))
                return lines_[line].glyphs[glyph];
        }
    }
    return std::nullopt;
}

void ProofSheet::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (const auto glyph = glyphAt(event->position()))
        emit glyphChosen(*glyph);
}

void ProofSheet::contextMenuEvent(QContextMenuEvent* event)
{
    const auto glyph = glyphAt(event->pos());
    event->setAccepted(glyph && glyph->id);
    if (glyph && glyph->id)
        emit menuRequested(*glyph->id, event->globalPos());
}

} // namespace zigen::ui
