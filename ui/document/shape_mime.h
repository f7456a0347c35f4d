#pragma once
// Shapes on the clipboard and in drags. A radical goes by its name, and with its contours, which
// stand in for it in a project that has no glyph of that name.

#include "core/base/error.h"
#include "core/editing/selection_edits.h"

#include <QMimeData>

namespace zigen::ui {

inline constexpr const char* shapeMimeType = "application/x-zigen-shape";

std::unique_ptr<QMimeData> mimeDataOf(const Font& font, const Shape& shape);

/// Blank if `data` is null or holds none.
Shape shapeOf(const Font& font, const QMimeData* data);

/// References to `glyphs`, in place and at full size.
Shape referencesTo(const std::vector<GlyphId>& glyphs);

/// What a drawing program has copied, if anything. Throws if it cannot be read.
Outline svgContoursOf(const FontInfo& info, const QMimeData* data, Notices& notices);

} // namespace zigen::ui
