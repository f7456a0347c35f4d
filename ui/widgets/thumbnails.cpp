#include "ui/widgets/thumbnails.h"

#include "core/base/error.h"
#include "core/base/unicode.h"
#include "core/model/resolve.h"
#include "ui/painting/scene.h"

#include <QWidget>

namespace zigen::ui {

void drawLargeText(QPainter& painter, const QRect& area, const QString& text, const QColor& colour)
{
    QFont large;
    large.setPixelSize(area.height() * 3 / 4);
    painter.setFont(large);
    painter.setPen(colour);
    painter.drawText(area, Qt::AlignCenter, text);
}

QPixmap glyphPicture(const Font& font, GlyphId id, int size, const QWidget& widget)
{
    const Colours colours(widget.palette());
    QPixmap picture(QSize(size, size) * widget.devicePixelRatio());
    picture.setDevicePixelRatio(widget.devicePixelRatio());
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    const QRectF area(0, 0, size, size);
    const auto write = [&](const QString& text, const QColor& colour) {
        drawLargeText(painter, area.toRect(), text, colour);
    };
    try {
        const GlyphIdentity& identity = font.identity(id);
        const Outline outline = resolveOutline(font, id);
        Box box = font.info().emSquare();
        box.max.x = font.glyph(id)->advanceWidth;
        box.add(bounds(outline));
        const Viewport view = Viewport::fitting(box, area);
        Scene{painter, view, colours, area.toRect()}.fill(outline, colours.ink);
        if (!std::ranges::all_of(outline, &Contour::closed))
            painter.strokePath(view.path(outline, Viewport::Contours::All), QPen(colours.ink, 0));
        if (outline.empty() && !identity.codePoints.empty())
            write(characterText(identity.codePoints.front()), withAlpha(colours.ink, 45));
    } catch (const Error&) {
        // Opening the glyph says what is wrong with it.
        write("!", colours.warning);
    }
    return picture;
}

void Thumbnails::startFrame(int size, const QWidget& widget)
{
    const std::tuple look(size, Colours(widget.palette()).ink.rgb(), widget.devicePixelRatio());
    if (std::exchange(look_, look) != look)
        cache_.clear();
    widget_ = &widget;
    frame_.start();
    if (!roundGoesOn_)
        ++round_;
    roundGoesOn_ = drewOne_ = isBehind_ = false;
}

bool Thumbnails::isCurrent(const Font& font, GlyphId id) const
{
    const Entry* cached = cache_.object(id);
    return cached && font.contains(id) && cached->revision == font.treeRevision(id);
}

QPixmap Thumbnails::picture(const Font& font, GlyphId id)
{
    constexpr int millisecondsForNew = 6;
    constexpr int millisecondsForOutdated = 1;
    const uint64_t revision = font.treeRevision(id);
    const Entry* cached = cache_.object(id);
    if (cached && cached->revision == revision)
        return cached->picture;
    const bool hadItsTurn = cached && cached->round == round_;
    if (hadItsTurn ||
        (std::exchange(drewOne_, true) &&
         frame_.elapsed() >= (cached ? millisecondsForOutdated : millisecondsForNew))) {
        roundGoesOn_ = roundGoesOn_ || !hadItsTurn;
        isBehind_ = true;
        return cached ? cached->picture : QPixmap();
    }
    QPixmap picture = glyphPicture(font, id, std::get<int>(look_), *widget_);
    cache_.insert(id, new Entry{revision, round_, picture},
                  qsizetype{4} * picture.width() * picture.height());
    return picture;
}

} // namespace zigen::ui
