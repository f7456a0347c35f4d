#pragma once

#include "ui/document/glyph_editor.h"

namespace zigen::ui {

/// What a character window last painted of its glyph, so that a drag can repaint only what moved.
class ChangedArea {
public:
    void remember(const GlyphEditor& editor);
    void forget() { painted_.reset(); }

    /// Round the curves that have changed since then. Nothing if more has changed than the places
    /// of points.
    std::optional<Box> since(const GlyphEditor& editor) const;

private:
    struct Painted {
        Shape shape;
        Selection selection;
        Outline rest;
    };

    std::optional<Painted> painted_;
};

} // namespace zigen::ui
