#pragma once
// Editing a radical where it stands in a glyph. It is shown as a shape in the glyph's own
// coordinates, so that any tool can work on it, and what was done to that is then written back.

#include "core/model/entering.h"

namespace zigen {

/// Who gets a change.
enum class EditScope {
    /// This glyph, as offsets of its own.
    Character,
    /// The users of the form that it has most of.
    Form,
    /// Every user: the drawing itself changes.
    Everyone,
};

/// For a change of more than places. Throws unless it is for everyone.
void requireEveryone(EditScope scope);

/// The contours and references of the radical that `referenceAt` gives, where the glyph has them.
Shape shapeInPlace(const Font& font, const RadicalReference& placed);

/// The form that an edit can go to, if it has enough of one.
std::optional<Form> mainFormOf(const Font& font, const RadicalReference& placed);

/// `edited` is what has become of that shape. Throws if points or references have come or gone, and
/// the change is not for everyone.
void writeInPlace(Font& font, GlyphId holder, const ReferencePath& path, EditScope scope,
                  const Shape& edited);

/// Gives the radical at a path so much of a form.
void setFormAmount(Font& font, GlyphId holder, const ReferencePath& path, int form, double amount);
/// Makes a form of the radical as it is adjusted here, and uses that instead. The ink stays.
void makeForm(Font& font, GlyphId holder, const ReferencePath& path, const QString& name);

} // namespace zigen
