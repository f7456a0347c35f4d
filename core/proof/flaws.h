#pragma once
// A flaw is what Check Font finds wrong with a glyph. It has at most one of each kind.

#include "core/base/error.h"
#include "core/model/font.h"

namespace zigen {

enum class FlawKind {
    OpenContour,
    WrongDirection,
    StrayPoint,
    MissingExtremum,
    OverscaledRadical,
    CollidingParts,
    OutsideFrame,
    OddStrokeWidth,
    DuplicateCodePoint,
    FaultyName,
    OtherStrokes,
    Incompatible,
    DoubtfulDraft,
    Speck,
};
inline constexpr int flawKindCount = static_cast<int>(FlawKind::Speck) + 1;

/// As JSON spells it.
QString flawKey(FlawKind kind);
/// Translated, and plural.
QString flawTitle(FlawKind kind);

struct Flaw {
    GlyphId glyph{};
    FlawKind kind = FlawKind::OpenContour;
    /// A translated sentence.
    QString detail;
    /// Empty if it has none.
    Box place = {};
    /// Whether it can be put right without a guess at what the designer meant.
    bool fixable = false;
    /// How bad it is, beside others of its kind.
    double size = 0;
    /// The radical that it comes from, if that is not `glyph`.
    std::optional<GlyphId> cause = {};
};

/// How many there are of each kind, in one translated sentence.
QString flawSummary(const std::vector<Flaw>& flaws);

} // namespace zigen
