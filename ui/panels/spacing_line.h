#pragma once

#include "core/typesetting/spacing.h"
#include "ui/painting/scene.h"

#include <QWidget>

namespace zigen::ui {

/// A line of glyphs, horizontal or vertical. Dragging a glyph kerns it against the one before, and
/// dragging a tab of the chosen glyph changes a side bearing.
class SpacingLine : public QWidget {
    Q_OBJECT

public:
    enum class Handle { Kerning, Before, After };

    SpacingLine();

    void setLine(const Font& font, std::vector<SpacedGlyph> line, TextDirection direction);
    /// Null if none is chosen.
    const SpacedGlyph* chosen() const { return chosen_ < line_.size() ? &line_[chosen_] : nullptr; }

    /// Where to press for a handle of a glyph of the line.
    QPoint placeOf(size_t glyph, Handle handle) const;

signals:
    void chosenChanged();
    /// `by` is the change since the press, in font units. The last one `isFinal`.
    void dragged(zigen::ui::SpacingLine::Handle handle, double by, bool isFinal);
    void opened(zigen::GlyphId glyph);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Drag {
        Handle handle;
        QPoint start;
        bool hasMoved = false;
    };

    bool isVertical() const { return direction_ == TextDirection::Vertical; }
    Viewport viewport() const;
    /// A glyph's advance, right across the em.
    Box cellOf(const SpacedGlyph& glyph) const;
    std::optional<Handle> tabAt(QPoint place) const;
    void choose(size_t glyph);
    void dragTo(QPoint place, bool isFinal);
    void fitLength();
    void paintChosen(const Scene& scene) const;

    Font font_;
    std::vector<SpacedGlyph> line_;
    TextDirection direction_ = TextDirection::Horizontal;
    size_t chosen_ = 0;
    std::optional<Drag> drag_;
};

} // namespace zigen::ui
