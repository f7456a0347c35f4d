#pragma once
// What CJK designers judge a character by. Its face (字面) is the box round its ink. Its inner
// square (中宫) is where the ink gathers: one standard deviation to each side of the centre of
// gravity. Its greyness is the share of the em square that is ink.
//
// 一 is smaller and paler than 鬱 in any font. So a character is held against its peers: those with
// about as long an edge.

#include "core/base/progress.h"
#include "core/model/font.h"

namespace zigen {

enum class Measure { Face, InnerSquare, Centre, Greyness };
inline constexpr std::array allMeasures{Measure::Face, Measure::InnerSquare, Measure::Centre,
                                        Measure::Greyness};

/// As the command line spells it.
QString measureKey(Measure measure);
QString measureTitle(Measure measure);

struct GlyphMeasures {
    Box face;
    /// Its middle is the centre of gravity.
    Box inner;
    double greyness = 0;
    Ems edge;
};

/// Nothing if there is no ink in or near the em square.
std::optional<GlyphMeasures> measuresOf(const Outline& outline, const FontInfo& info);

/// How much larger or darker than `usual`, as a share of that. For the centre, how far from it, in
/// ems.
double departureOf(Measure measure, const GlyphMeasures& own, const GlyphMeasures& usual, Em em);
/// As "+4.2%".
QString departureText(Measure measure, double departure);

class UsualMeasures {
public:
    /// Measures a sample of the font's ideographs. Drafts count only if there are too few others.
    explicit UsualMeasures(const Font& font);

    /// The medians of its peers. Nothing if the font has no ideograph.
    std::optional<GlyphMeasures> forPeersOf(const GlyphMeasures& own) const;

private:
    /// By rising edge.
    std::vector<GlyphMeasures> sample_;
};

struct Departure {
    GlyphId glyph{};
    /// In the order of `allMeasures`.
    std::array<double, allMeasures.size()> by{};

    double in(Measure measure) const { return by.at(static_cast<size_t>(measure)); }
};

/// Of those of `glyphs` that are ideographs with ink, the farthest from the usual first.
std::vector<Departure> departuresAmong(const Font& font, std::vector<GlyphId> glyphs, Measure order,
                                       Progress& progress);

} // namespace zigen
