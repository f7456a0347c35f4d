#pragma once
// What a designer does to a radical's forms. None of it changes the ink of any glyph, unless it
// says so.

#include "core/model/font.h"

namespace zigen {

/// Such as "narrow" or "short 2", for a form in `box` of a drawing in `drawn`. It is translated.
QString nameForForm(const Shape& drawing, const Box& drawn, const Box& box);
/// Returns its key.
int addForm(Shape& drawing, const QString& name, Adjustment change);

/// The same adjustment without a blend: the forms' own changes are added in.
Adjustment unblended(const Shape& drawing, Adjustment adjustment);

/// Throws if the name is empty, or another form has it.
void requireFreeFormName(const Shape& drawing, const QString& name);
void renameForm(Font& font, GlyphId radical, int form, const QString& name);
/// Its users keep their share of it as offsets of their own.
void removeForm(Font& font, GlyphId radical, int form);

/// For each form's key, the characters that have some of it. Key 0 has those that have none.
std::map<int, std::set<GlyphId>> usersOfForms(const Font& font, GlyphId radical);

} // namespace zigen
