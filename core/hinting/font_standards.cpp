#include "core/hinting/font_standards.h"

#include "core/analysis/font_profile.h"
#include "core/base/progress.h"
#include "core/hinting/hint_plan.h"
#include "core/hinting/script.h"
#include "core/hinting/stems.h"
#include "core/model/resolve.h"
#include "core/strokes/strokes.h"

#include <numeric>

namespace zigen {
namespace {

/// Horizontals are often drawn a little thinner than verticals, only so as to look the same.
constexpr double alikeAcrossAxes = 0.14;
/// A glyph that is lower than this says nothing of where the others end.
constexpr Ems leastHeight{0.7};
/// Letters' heights within this are one zone.
constexpr Ems oneZone{0.02};
/// Zones round outwards from a little short of the half pixel: a further row is worth more than
/// the distortion costs.
constexpr Subpixels outwardLean = 12;
constexpr bool ofLetters = true;

class WeightedValues {
public:
    void add(double value, double weight = 1) { values_.emplace_back(value, weight); }

    std::optional<double> median()
    {
        std::ranges::sort(values_);
        double left = 0;
        for (const auto& [value, weight] : values_)
            left += weight / 2;
        for (const auto& [value, weight] : values_) {
            left -= weight;
            if (left <= 0)
                return value;
        }
        return std::nullopt;
    }

private:
    std::vector<std::pair<double, double>> values_;
};

class StandardsGauge {
public:
    explicit StandardsGauge(const Font& font) : font_(font), em_(font.info().unitsPerEm) {}

    HintStandards measure()
    {
        measureIdeographs();
        std::array<WeightedValues, 2> widths;
        for (const Outline& outline : outlinesOf(U"EFHLTfhilnt"))
            addWidths(widths, strokesIn(outline));
        standards_.letterSteps = stepsOf(widths);
        if (standards_.strokeSteps == std::array{0, 0})
            standards_.strokeSteps = standards_.letterSteps;

        addZone(ofLetters, false, 0);
        addLetterZone(U"vwxyz", true, font_.info().xHeight);
        addLetterZone(U"EFHILT", true, font_.info().capHeight);
        addLetterZone(U"bdhkl", true, 0);
        addLetterZone(U"1457", true, 0);
        addLetterZone(U"pq", false, 0);
        return standards_;
    }

private:
    std::vector<Stroke> strokesIn(const Outline& outline) const
    {
        if (pointCount(outline) > mostHintedPoints)
            return {};
        const Ink ink(outline, StrokeSettings{}.flattening * em_);
        std::vector<Stroke> strokes;
        for (const Axis axis : {Axis::Y, Axis::X})
            std::ranges::move(findStrokes(outline, ink, axis, traits_.strokesOn(axis)),
                              std::back_inserter(strokes));
        return strokes;
    }

    std::vector<Outline> outlinesOf(std::u32string_view characters) const
    {
        std::vector<Outline> outlines;
        for (const char32_t code : characters) {
            if (const auto id = font_.findByCodePoint(code))
                outlines.push_back(resolveOutline(font_, *id));
        }
        return outlines;
    }

    static void addWidths(std::array<WeightedValues, 2>& widths, const std::vector<Stroke>& strokes)
    {
        for (const Stroke& stroke : strokes)
            widths[static_cast<size_t>(stroke.axis)].add(stroke.width(), stroke.pairedLength());
    }

    std::array<int, 2> stepsOf(std::array<WeightedValues, 2>& widths) const
    {
        std::array usual{widths[0].median(), widths[1].median()};
        if (usual[0] && usual[1] &&
            std::abs(*usual[0] - *usual[1]) <= alikeAcrossAxes * std::max(*usual[0], *usual[1]))
            usual.fill(std::midpoint(*usual[0], *usual[1]));
        const auto steps = [&](std::optional<double> w) { return w ? widthSteps(*w / em_) : 0; };
        return {steps(usual[0]), steps(usual[1])};
    }

    void measureIdeographs()
    {
        std::array<WeightedValues, 2> widths;
        // The bottoms, then the tops.
        std::array<WeightedValues, 2> ends;
        std::array<WeightedValues, 2> bars;
        const std::vector<GlyphId> sample = sampleOfFont(font_);
        std::vector<std::pair<std::vector<Stroke>, Box>> found(sample.size());
        Progress unwatched;
        runInParallel({}, sample.size(), unwatched, [&](size_t i) {
            if (scriptOf(*font_.glyph(sample[i]), font_.info()) == Script::Letter)
                return;
            const Outline outline = resolveOutline(font_, sample[i]);
            found[i] = {strokesIn(outline), bounds(outline)};
        });
        for (const auto& [strokes, box] : found) {
            addWidths(widths, strokes);
            if (box.isEmpty() || box.size().y < leastHeight * em_)
                continue;
            ends[0].add(box.min.y);
            ends[1].add(box.max.y);
            for (const Stroke& stroke : strokes) {
                if (stroke.axis == Axis::Y && stroke.body.low - box.min.y <= nearTheEnd * em_)
                    bars[0].add(stroke.body.low, stroke.pairedLength());
                if (stroke.axis == Axis::Y && box.max.y - stroke.body.high <= nearTheEnd * em_)
                    bars[1].add(stroke.body.high, stroke.pairedLength());
            }
        }
        standards_.strokeSteps = stepsOf(widths);
        for (const bool top : {false, true}) {
            for (auto* levels : {&ends, &bars}) {
                if (const auto level = (*levels)[top ? 1 : 0].median())
                    addZone(!ofLetters, top, *level);
            }
        }
    }

    /// `declared` serves, unless it is zero, in a font that has none of the letters.
    void addLetterZone(std::u32string_view letters, bool top, int declared)
    {
        WeightedValues levels;
        for (const Outline& outline : outlinesOf(letters)) {
            if (const Box box = bounds(outline); !box.isEmpty())
                levels.add(top ? box.max.y : box.min.y);
        }
        const double level = levels.median().value_or(declared);
        const auto isNear = [&](const Zone& zone) {
            return zone.holdsLetters && abs(zone.height() - level / em_) <= oneZone;
        };
        if (std::ranges::none_of(standards_.zones, isNear))
            addZone(ofLetters, top, level);
    }

    void addZone(bool holdsLetters, bool top, double level)
    {
        // What an instruction's number can hold.
        constexpr Ems mostEms{4};
        if (std::abs(level) <= mostEms * em_)
            standards_.zones.push_back(
                {holdsLetters, top,
                 static_cast<int>(std::lround((level / em_).count() * zoneStepsPerEm)),
                 top ? outwardLean : -outwardLean});
    }

    const Font& font_;
    Em em_;
    GlyphTraits traits_ = traitsOf(font_.info());
    HintStandards standards_;
};

} // namespace

HintStandards standardsOf(const Font& font)
{
    return StandardsGauge(font).measure();
}

} // namespace zigen
