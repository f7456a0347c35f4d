#pragma once
// Check Font's findings as the designer reads them: by cause, and what a reader would see first.

#include "core/proof/flaws.h"

namespace zigen {

/// Who would notice a flaw.
enum class Gravity {
    /// A reader, in text.
    Seen,
    /// A designer, in a glyph that is set large or beside its like. It may well be meant.
    WorthALook,
    /// Only a program.
    Unseen,
};

Gravity gravityOf(const Flaw& flaw);
/// As JSON spells it.
QString gravityKey(Gravity gravity);
QString gravityTitle(Gravity gravity);

struct FlawGroup {
    FlawKind kind = FlawKind::OpenContour;
    Gravity gravity = Gravity::Seen;
    /// The radical that they all come from, if they do.
    std::optional<GlyphId> cause;
    /// The worst first.
    std::vector<Flaw> flaws = {};

    /// Translated.
    QString title(const Font& font) const;
    /// Why it matters, and what to do about it.
    QString advice() const;
};

/// The gravest first.
std::vector<FlawGroup> groupedFlaws(std::vector<Flaw> flaws);

/// From now on, those kinds of flaws are not reported in those glyphs.
void dismissFlaws(Font& font, const std::vector<Flaw>& flaws);
std::vector<Flaw> withoutDismissed(const Font& font, std::vector<Flaw> flaws);

} // namespace zigen
