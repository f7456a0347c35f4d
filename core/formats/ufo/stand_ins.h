#pragma once
// Other programs cannot adjust a component. So an adjusted reference is written as a component of a
// stand-in: a glyph with the adjusted contours, whose `lib` says what it stands for.

#include "core/formats/ufo/glif.h"

namespace zigen {

bool needsStandIn(const RadicalReference& reference);
/// References that adjust a radical alike have the same.
QString standInName(const RadicalReference& reference, const UfoNames& names);

/// An adjustment in a project's encoding, as hexadecimal digits.
QString adjustmentText(const Adjustment& adjustment);
/// Empty if the text is not that.
Adjustment adjustmentOfText(const QString& text);

/// Takes the stand-ins out of a font that was read. Each is given with its reference. One whose
/// radical has been redrawn past recognition stays, and so its users keep their ink.
void replaceStandIns(Font& font, const std::map<GlyphId, RadicalReference>& standIns,
                     Notices& notices);

} // namespace zigen
