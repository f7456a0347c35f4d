#pragma once
// Fragments on the clipboard and in drags. A radical goes by its name, and with its contours, which
// stand in for it in a project that has no glyph of that name.

#include "core/base/error.h"
#include "core/editing/selection_edits.h"

#include <QMimeData>

namespace zigen::ui {

inline constexpr const char* fragmentMimeType = "application/x-zigen-fragment";

std::unique_ptr<QMimeData> mimeDataOf(const Font& font, const Fragment& fragment);

/// Empty if `data` is null or holds none.
Fragment fragmentOf(const Font& font, const QMimeData* data);

/// References to `glyphs`, in place and at full size.
Fragment radicalFragment(const std::vector<GlyphId>& glyphs);

/// What a drawing program has copied, if anything. Throws if it cannot be read.
Outline svgContoursOf(const FontInfo& info, const QMimeData* data, Notices& notices);

} // namespace zigen::ui
