#pragma once

#include "core/model/font.h"

namespace zigen {

/// Gives each of `glyphs` the anchors of its radicals, where they lie in it, unless it has its own
/// of that name. A later radical's take the place of an earlier one's, so that a second accent goes
/// above the first. In a ligature they are numbered by its parts.
void inheritAnchors(Font& font, std::vector<GlyphId> glyphs);

/// Throws unless the shape could be given an anchor of that name.
void requireFreeAnchorName(const Shape& shape, const QString& name);

/// A new one, at the side of the ink that its name says. That of a mark is at the other side.
Anchor anchorFor(const FontInfo& info, const Shape& shape, Box ink, const QString& name);

} // namespace zigen
