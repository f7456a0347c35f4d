#include "core/analysis/font_profile.h"

#include "core/analysis/analysis.h"
#include "core/analysis/regularize.h"
#include "core/base/error.h"
#include "core/base/unicode.h"
#include "core/model/resolve.h"

namespace zigen {
namespace {

constexpr size_t sampleSize = 200;
/// Stems within this many degrees of upright say how the font leans.
constexpr double steepestSlant = 25;
// The spread of a cluster, as a share of the em, and the share of the weight that it needs.
constexpr Ems widthSpread{0.004};
constexpr double leastWidthShare = 0.1;
constexpr Ems lineSpread{0.004};
constexpr double leastLineShare = 0.06;

struct ProfileSample {
    std::vector<SlopedStem> stems;
    Box bounds;
    StrokeWidths widths;
};

ProfileSample measuresOf(const Outline& outline, const Limits& limits)
{
    const Ink ink = inkOf(outline, limits);
    const CanonicalOutline canonical = canonicalOutline(outline, ink, limits);
    std::vector<SlopedStem> stems =
        findSlopedStems(canonical, NearPoints(canonical, limits.globalCut), limits).stems;
    std::erase_if(stems, [](const SlopedStem& stem) { return !stem.black; });
    return {std::move(stems), bounds(outline), averageWidths(strokesOf(outline, ink, limits))};
}

struct ProfileTally {
    FontProfile profile;
    Histogram levels;
    /// In tenths of a degree.
    Histogram slants;

    void add(GlyphId id, const ProfileSample& glyph)
    {
        if (glyph.widths != StrokeWidths{})
            profile.glyphs.push_back({id, glyph.widths});
        if (glyph.bounds.isEmpty())
            return;
        std::set<double> heights{std::round(glyph.bounds.min.y), std::round(glyph.bounds.max.y)};
        for (const SlopedStem& stem : glyph.stems) {
            const Vector along = stem.end() - stem.start();
            const double lean = along.y == 0 ? 90 : std::atan(along.x / along.y) / radiansOf(1);
            if (std::abs(lean) <= steepestSlant)
                slants.add(lean * 10, stem.length());
            if (stem.slope == Slope::Vertical)
                profile.verticalWidths.add(stem.width, stem.length());
            if (stem.slope == Slope::Horizontal) {
                profile.horizontalWidths.add(stem.width, stem.length());
                heights.insert({std::round(stem.corners[0].y), std::round(stem.corners[2].y)});
            }
        }
        for (const double height : heights)
            levels.add(height, 1);
    }
};

} // namespace

std::vector<double> Histogram::peaks(double spread, double leastShare) const
{
    const auto reach = static_cast<int>(std::max(1.0, std::round(spread)));
    std::map<int, double> left = bins;
    const auto weightRound = [&](int centre, int within) {
        double sum = 0;
        for (auto bin = left.lower_bound(centre - within);
             bin != left.end() && bin->first <= centre + within; ++bin)
            sum += bin->second;
        return sum;
    };
    const double total = weightRound(0, std::numeric_limits<int>::max());
    std::vector<double> found;
    while (!left.empty()) {
        const int centre = std::ranges::max_element(left, {}, [&](auto& bin) {
                               return weightRound(bin.first, reach);
                           })->first;
        const double weight = weightRound(centre, reach);
        if (!found.empty() && weight < leastShare * total)
            break;
        auto median = left.lower_bound(centre - reach);
        double passed = median->second;
        while (passed < weight / 2)
            passed += (++median)->second;
        found.push_back(median->first);
        // Its flanks go with it, or they would be the next peaks.
        left.erase(left.lower_bound(centre - 2 * reach), left.upper_bound(centre + 2 * reach));
    }
    return found;
}

StrokeWidths FontProfile::referenceWidths() const
{
    const auto first = [](const std::vector<double>& widths) {
        return widths.empty() || widths.front() <= 0 ? std::nullopt : std::optional(widths.front());
    };
    return {first(horizontalReferences), first(verticalReferences)};
}

FontProfile profileFont(const Font& font, const std::vector<GlyphId>& glyphs, const Limits& limits,
                        Progress& progress)
{
    std::vector<ProfileSample> measures(glyphs.size());
    runInParallel(Message::tr("Measuring strokes"), glyphs.size(), progress, [&](size_t i) {
        measures[i] = measuresOf(resolveOutline(font, glyphs[i]), limits);
    });
    ProfileTally tally;
    for (size_t i = 0; i < glyphs.size(); ++i)
        tally.add(glyphs[i], measures[i]);
    FontProfile& profile = tally.profile;
    profile.horizontalReferences =
        profile.horizontalWidths.peaks(widthSpread * limits.em, leastWidthShare);
    profile.verticalReferences =
        profile.verticalWidths.peaks(widthSpread * limits.em, leastWidthShare);
    profile.referenceLines = tally.levels.peaks(lineSpread * limits.em, leastLineShare);
    std::ranges::sort(profile.referenceLines);
    if (!tally.slants.bins.empty())
        profile.slantAngle = tally.slants.peaks(5, 1).front() / 10;
    return std::move(profile);
}

std::vector<GlyphId> sampleOfFont(const Font& font)
{
    std::vector<char32_t> codes = font.codePoints();
    if (std::ranges::any_of(codes, isIdeograph))
        std::erase_if(codes, std::not_fn(isIdeograph));
    const size_t count = std::min(codes.size(), sampleSize);
    std::vector<GlyphId> sample;
    for (size_t i = 0; i < count; ++i)
        sample.push_back(font.findByCodePoint(codes[i * codes.size() / count]).value());
    return sample;
}

} // namespace zigen
