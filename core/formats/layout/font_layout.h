#pragma once
// A font's layout rules: those that it was imported with, and the vertical forms that glyph names
// declare. “uni3001.vert” is the vertical form of the glyph “uni3001”, or else of U+3001.

#include "core/formats/layout/layout_subset.h"
#include "core/model/font.h"

namespace zigen {

/// The name that would make a glyph the vertical form of the one named `base`.
QString verticalFormName(const QString& base);
bool isVerticalFormName(const QString& name);

/// The glyph that `name` declares a vertical form of, if the font has it.
std::optional<GlyphId> uprightGlyphOf(const Font& font, const QString& name);

/// Says whether the glyph of this name is a vertical form by its name. Imported rules hold anyway.
void useVerticalForm(Font& font, const QString& name, bool isUsed);

/// Makes idle each glyph that is named as a vertical form, unless the imported rules use it so.
void idleUnruledVerticalForms(Font& font);

/// From upright glyph to vertical form, by the imported rules or else by name.
std::map<GlyphId, GlyphId> verticalForms(const Font& font);

/// `glyphs` and those of the font that rules may turn them into, in glyph order.
std::vector<GlyphId> withSubstitutes(const Font& font, const std::vector<GlyphId>& glyphs,
                                     Features features);

/// `glyphs` in the order that `layoutTables` needs: `notdef`, the glyphs that the imported rules
/// know, and the rest.
std::vector<GlyphId> inFileOrder(const Font& font, std::vector<GlyphId> glyphs, GlyphId notdef);

/// The font's tables, for a file that has .notdef and then those of `glyphs` that they know.
Tables importedTables(const Font& font, const std::vector<GlyphId>& glyphs, Notices& notices);

/// The same with the vertical forms, for a file that starts with `glyphs`.
Tables layoutTables(const Font& font, const std::vector<GlyphId>& glyphs, Notices& notices);

} // namespace zigen
