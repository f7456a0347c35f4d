#pragma once

#include "ui/document/glyph_editor.h"
#include "ui/painting/scene.h"

namespace zigen::ui {

/// Grey radicals, contours, and the handles and numbers that the window's options ask for.
void paintGlyph(const Scene& scene, const GlyphEditor& editor, bool withHandles);

enum class Marker { Square, Circle };

/// A handle, which is hollow when selected.
void paintMarker(const Scene& scene, Point at, Marker shape, const QColor& colour, bool selected);

} // namespace zigen::ui
