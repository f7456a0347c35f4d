#include "ui/panels/spacing_line.h"

#include "core/base/error.h"
#include "core/model/resolve.h"
#include "ui/base/text.h"

#include <QApplication>
#include <QMouseEvent>

namespace zigen::ui {
namespace {

// In pixels.
constexpr int lineMargin = 24;
constexpr int tabSide = 10;
constexpr int columnEm = 120;
constexpr int largestRowEm = 320;

/// A key kerns by this much, and by a tenth of it with Shift.
constexpr Ems kerningStep{0.01};

} // namespace

SpacingLine::SpacingLine()
{
    setObjectName("spacingLine");
    setAccessibleName(Text::tr("Spacing"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
}

void SpacingLine::setLine(const Font& font, std::vector<SpacedGlyph> line, TextDirection direction)
{
    font_ = font;
    line_ = std::move(line);
    direction_ = direction;
    chosen_ = std::min(chosen_, std::max<size_t>(line_.size(), 1) - 1);
    fitLength();
    update();
}

void SpacingLine::fitLength()
{
    double end = 0;
    for (const SpacedGlyph& glyph : line_)
        end = std::max(end, glyph.start + glyph.advance);
    const int length = static_cast<int>(std::min(end * viewport().scale, 1e6)) + 2 * lineMargin;
    // A line that shrank under a drag would scroll.
    if (!drag_)
        setMinimumSize(isVertical() ? QSize(0, length) : QSize(length, 0));
}

Viewport SpacingLine::viewport() const
{
    const double side =
        isVertical() ? columnEm : std::clamp(height() - 2 * lineMargin, lineMargin, largestRowEm);
    const double scale = side / font_.info().unitsPerEm;
    return {scale,
            isVertical()
                ? QPointF(width() / 2.0, lineMargin)
                : QPointF(lineMargin, height() / 2.0 + font_.info().emSquare().centre().y * scale)};
}

Box SpacingLine::cellOf(const SpacedGlyph& glyph) const
{
    const Box em = font_.info().emSquare();
    const double end = glyph.start + glyph.advance;
    return isVertical() ? Box{{-em.max.x / 2, -end}, {em.max.x / 2, -glyph.start}}
                        : Box{{glyph.start, em.min.y}, {end, em.max.y}};
}

QPoint SpacingLine::placeOf(size_t glyph, Handle handle) const
{
    const QRectF cell = viewport().toView(cellOf(line_.at(glyph)));
    if (handle == Handle::Kerning)
        return cell.center().toPoint();
    const bool isBefore = handle == Handle::Before;
    return (isVertical() ? QPointF(cell.left() - tabSide, isBefore ? cell.top() : cell.bottom())
                         : QPointF(isBefore ? cell.left() : cell.right(), cell.top() - tabSide))
        .toPoint();
}

std::optional<SpacingLine::Handle> SpacingLine::tabAt(QPoint place) const
{
    for (const Handle handle : {Handle::After, Handle::Before}) {
        if (chosen() && (placeOf(chosen_, handle) - place).manhattanLength() <= 3 * tabSide / 2)
            return handle;
    }
    return std::nullopt;
}

void SpacingLine::paintChosen(const Scene& scene) const
{
    const QRectF cell = scene.view.toView(cellOf(*chosen()));
    scene.painter.fillRect(cell, withAlpha(scene.colours.accent, 30));
    for (const Handle handle : {Handle::Before, Handle::After}) {
        const QPointF tab = placeOf(chosen_, handle);
        scene.painter.setPen(Scene::hairline(scene.colours.accent));
        scene.painter.drawLine(tab, isVertical() ? QPointF(cell.right(), tab.y())
                                                 : QPointF(tab.x(), cell.bottom()));
        scene.painter.fillRect(
            QRectF(tab - QPointF(tabSide, tabSide) / 2, QSizeF(tabSide, tabSide)),
            scene.colours.accent);
    }
}

void SpacingLine::paintEvent(QPaintEvent* event)
{
    QPainter painter(this);
    const Scene scene{painter, viewport(), Colours(palette()), event->rect()};
    painter.fillRect(rect(), scene.colours.paper);
    if (line_.empty()) {
        painter.setPen(scene.colours.faintInk);
        painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap,
                         Text::tr("Type a line above. Drag a glyph to kern it, and a blue tab to "
                                  "change a side bearing."));
        return;
    }
    paintChosen(scene);
    painter.setRenderHint(QPainter::Antialiasing);
    for (const SpacedGlyph& glyph : line_) {
        const QRectF cell = scene.view.toView(cellOf(glyph));
        if (!scene.view.toView(cellOf(glyph).grown(font_.info().unitsPerEm)).intersects(scene.area))
            continue;
        try {
            scene.fill(
                transformed(resolveOutline(font_, glyph.id), Affine::translation(glyph.place)),
                scene.colours.ink);
        } catch (const Error&) {
            // A damaged glyph. Opening it says what is wrong.
        }
        if (glyph.kerning != 0)
            scene.drawLabel(isVertical() ? cell.topRight() + QPointF(lineMargin, 0)
                                         : cell.bottomLeft() + QPointF(0, lineMargin / 2.0),
                            formatUnits(glyph.kerning), scene.colours.horizontal);
    }
}

void SpacingLine::choose(size_t glyph)
{
    chosen_ = glyph;
    update();
    emit chosenChanged();
}

void SpacingLine::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton || line_.empty())
        return;
    const auto tab = tabAt(event->pos());
    if (!tab) {
        const Point at = viewport().toFont(event->position());
        const double along = isVertical() ? -at.y : at.x;
        const auto nearest = std::ranges::min_element(line_, {}, [&](const SpacedGlyph& glyph) {
            return std::abs(glyph.start + glyph.advance / 2 - along) - glyph.advance / 2;
        });
        choose(nearest - line_.begin());
    }
    drag_ = {tab.value_or(Handle::Kerning), event->globalPosition().toPoint()};
}

void SpacingLine::dragTo(QPoint place, bool isFinal)
{
    if (!drag_)
        return;
    const QPoint moved = place - drag_->start;
    drag_->hasMoved =
        drag_->hasMoved || moved.manhattanLength() >= QApplication::startDragDistance() / 2;
    const Drag drag = *drag_;
    if (isFinal)
        drag_.reset();
    const double by = std::round((isVertical() ? moved.y() : moved.x()) / viewport().scale);
    if (drag.hasMoved)
        emit dragged(drag.handle, drag.handle == Handle::Before ? -by : by, isFinal);
}

void SpacingLine::mouseMoveEvent(QMouseEvent* event)
{
    setCursor(!tabAt(event->pos()) && !drag_ ? Qt::ArrowCursor
              : isVertical()                 ? Qt::SizeVerCursor
                                             : Qt::SizeHorCursor);
    dragTo(event->globalPosition().toPoint(), false);
}

void SpacingLine::mouseReleaseEvent(QMouseEvent* event)
{
    dragTo(event->globalPosition().toPoint(), true);
}

void SpacingLine::mouseDoubleClickEvent(QMouseEvent* /*event*/)
{
    if (chosen())
        emit opened(chosen()->id);
}

void SpacingLine::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    const int step = key == Qt::Key_Left || key == Qt::Key_Up      ? -1
                     : key == Qt::Key_Right || key == Qt::Key_Down ? 1
                                                                   : 0;
    const double units =
        kerningStep * font_.info().em() / (event->modifiers().testFlag(Qt::ShiftModifier) ? 10 : 1);
    if (step == 0 || !chosen() || drag_)
        QWidget::keyPressEvent(event);
    else if (event->modifiers().testFlag(Qt::ControlModifier))
        emit dragged(Handle::Kerning, step * std::max(1.0, std::round(units)), true);
    else
        choose((chosen_ + line_.size() + step) % line_.size());
}

void SpacingLine::resizeEvent(QResizeEvent* /*event*/)
{
    fitLength();
}

} // namespace zigen::ui
