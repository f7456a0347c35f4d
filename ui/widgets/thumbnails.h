#pragma once

#include "core/model/font.h"

#include <QCache>
#include <QElapsedTimer>
#include <QPixmap>

namespace zigen::ui {

/// As large as a glyph's picture in `area` would be.
void drawLargeText(QPainter& painter, const QRect& area, const QString& text, const QColor& colour);

/// A glyph filled in `widget`'s text colour, on a square of `size` at its pixel density.
QPixmap glyphPicture(const Font& font, GlyphId id, int size, const QWidget& widget);

/// A grid's pictures. Each frame draws new ones for only so long, so scrolling never waits.
/// Outdated ones get less time and take turns, since a drag outdates them again at every step.
class Thumbnails {
public:
    void startFrame(int size, const QWidget& widget);

    /// Once the frame's time is spent this is an outdated picture, or a null one.
    QPixmap picture(const Font& font, GlyphId id);

    bool isCurrent(const Font& font, GlyphId id) const;
    void clear() { cache_.clear(); }

    /// Whether another frame is needed.
    bool isBehind() const { return isBehind_; }

private:
    struct Entry {
        uint64_t revision = 0;
        uint64_t round = 0;
        QPixmap picture;
    };

    static constexpr int mostBytes = 24 << 20;

    QCache<GlyphId, Entry> cache_{mostBytes};
    const QWidget* widget_ = nullptr;
    /// The size, colour and pixel density of what is cached.
    std::tuple<int, QRgb, double> look_;
    QElapsedTimer frame_;
    /// No picture is drawn twice in a round, which ends once none is left waiting for its turn.
    uint64_t round_ = 0;
    bool roundGoesOn_ = false;
    bool drewOne_ = false;
    bool isBehind_ = false;
};

} // namespace zigen::ui
