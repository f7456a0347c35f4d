#include "core/analysis/regularize.h"

#include "core/analysis/analysis.h"
#include "core/analysis/levelling_faults.h"
#include "core/analysis/stroke_levels.h"

#include <numeric>

namespace zigen {
namespace {

/// Wider than this many times the median, it is a serif or a blot.
constexpr double outlierFactor = 2;

/// A curved stroke that is further than this share from the width is a dot, a taper or a swelling.
constexpr double mostCurvedChange = 0.3;

/// In each of the two rounds, no point moves further than this, besides what a new
/// weight asks of all strokes.
constexpr Ems longestMove{0.03};

/// Levelling some strokes can bring others to light, so it is repeated until nothing moves.
constexpr size_t mostPasses = 12;
/// Moving a curve changes which part of it is flat, and that can go on for ever.
constexpr size_t mostCurvedPasses = 5;

double coordinateSum(const Outline& outline)
{
    double sum = 0;
    for (const Contour& contour : outline) {
        for (const ContourPoint& point : contour.points)
            sum += point.at.x + std::numbers::pi * point.at.y;
    }
    return sum;
}

StrokeWidths meanWidthsOf(const std::vector<Stroke>& strokes)
{
    Vector area;
    Vector length;
    for (const Stroke& stroke : strokes) {
        area[stroke.axis] += stroke.width() * stroke.pairedLength();
        length[stroke.axis] += stroke.pairedLength();
    }
    StrokeWidths widths;
    for (const Axis axis : {Axis::Y, Axis::X}) {
        if (length[axis] > 0)
            widths.on(axis) = std::max(1.0, std::round(area[axis] / length[axis]));
    }
    return widths;
}

bool hasCores(const Stroke& stroke)
{
    return stroke.straight && stroke.lowCore.length > 0 && stroke.highCore.length > 0;
}

class Regularizer {
public:
    Regularizer(const Outline& outline, size_t movableContours, StrokeWidths widths,
                const Limits& limits)
        : drawn_(outline), widths_(widths), limits_(limits)
    {
        for (const Contour& contour : std::span(outline).first(movableContours))
            movablePoints_ += contour.size();
    }

    Outline settled()
    {
        if (movablePoints_ == 0)
            return drawn_;
        usual_ = drawnWidths(strokesOf(drawn_, limits_));
        for (const Axis axis : {Axis::X, Axis::Y}) {
            const double drawn = usual_.on(axis).value_or(0);
            reach_[axis] =
                longestMove * limits_.em + std::abs(widths_.on(axis).value_or(drawn) - drawn);
        }
        // Curves seldom come to rest on the very width, and a second run must leave them alone.
        if (onePass(drawn_, Curves::FarOff) == drawn_)
            return drawn_;
        std::vector<Outline> states{drawn_};
        while (states.size() <= mostPasses) {
            Outline next = onePass(
                states.back(), states.size() <= mostCurvedPasses ? Curves::All : Curves::FarOff);
            // Usually a cycle of one. Of a longer one, the same member is taken wherever it is
            // entered.
            if (const auto again = std::ranges::find(states, next); again != states.end())
                return *std::ranges::min_element(again, states.end(), {}, coordinateSum);
            states.push_back(std::move(next));
        }
        return states.back();
    }

    std::set<Unevenness> unevennessOf(const Outline& outline) const
    {
        std::set<Unevenness> reasons;
        const std::vector<Stroke> strokes = strokesOf(outline, limits_);
        for (const Stroke& stroke : strokes) {
            if (!widths_.on(stroke.axis) || offBy(stroke) <= tolerance())
                continue;
            reasons.insert(!isMovable(stroke)  ? Unevenness::Radical
                           : !hasCores(stroke) ? Unevenness::Curved
                           : stroke.width() > outlierFactor * medianWidth(strokes, stroke.axis) ||
                                   offBy(stroke) > 2 * longestMove * limits_.em
                               ? Unevenness::Outlier
                               : Unevenness::Crowded);
        }
        return reasons;
    }

private:
    /// Which curved strokes a pass moves.
    enum class Curves { All, FarOff };

    /// A stroke this near to the width has it.
    double tolerance() const { return std::max(1.0, Ems(0.001) * limits_.em); }

    double offBy(const Stroke& stroke) const
    {
        return std::abs(stroke.width() - widths_.on(stroke.axis).value_or(0));
    }

    bool isOddCurve(const Stroke& stroke) const
    {
        const double off =
            std::min(offBy(stroke), std::abs(stroke.width() - usual_.on(stroke.axis).value_or(0)));
        return off > mostCurvedChange * stroke.width();
    }

    bool isMovable(const Stroke& stroke) const
    {
        return widths_.on(stroke.axis) &&
               std::max(std::ranges::max(stroke.lowPoints), std::ranges::max(stroke.highPoints)) <
                   movablePoints_;
    }

    /// Where a point was that has been dragged too far, as by a junction that was taken for a
    /// stroke.
    std::optional<Point> overreachIn(const Outline& result) const
    {
        for (size_t c = 0; c < drawn_.size(); ++c) {
            for (int i = 0; i < drawn_[c].size(); ++i) {
                const Vector move = result[c].points[i].at - drawn_[c].points[i].at;
                if (std::abs(move.x) > reach_.x || std::abs(move.y) > reach_.y)
                    return drawn_[c].points[i].at;
            }
        }
        return std::nullopt;
    }

    std::optional<Point> faultIn(const Outline& result)
    {
        if (const auto place = overreachIn(result))
            return place;
        if (!judge_)
            judge_.emplace(drawn_, limits_);
        return judge_->faultIn(result);
    }

    Outline onePass(const Outline& outline, Curves curves)
    {
        std::vector<Stroke> curved = strokesOf(outline, limits_);
        std::vector<Stroke> straight = regularStrokes(curved);
        std::erase_if(straight, [&](const Stroke& stroke) { return !isMovable(stroke); });
        std::erase_if(curved, [&](const Stroke& stroke) {
            return hasCores(stroke) || !isMovable(stroke) ||
                   offBy(stroke) <= (curves == Curves::All ? 0.5 : tolerance()) ||
                   isOddCurve(stroke);
        });
        // An edge moves by half the change in width.
        std::erase_if(straight, [&](const Stroke& stroke) {
            return offBy(stroke) > 2 * reach_[stroke.axis];
        });
        std::ranges::copy(curved, std::back_inserter(straight));
        return levelledWithoutFault(outline, std::move(straight));
    }

    Outline levelled(const Outline& outline, const std::vector<Stroke>& strokes) const
    {
        std::vector<Stroke> straight;
        std::vector<Stroke> curved;
        std::ranges::partition_copy(strokes, std::back_inserter(straight),
                                    std::back_inserter(curved), hasCores);
        return withStrokesLevelled(outline, straight, curved, widths_, limits_.em);
    }

    /// Ways round a fault, the mildest first: a stroke near it changes on one side only, or not at
    /// all.
    std::vector<std::vector<Stroke>> waysRound(Point fault,
                                               const std::vector<Stroke>& strokes) const
    {
        constexpr size_t mostSuspects = 4;
        std::vector<ptrdiff_t> suspects(strokes.size());
        std::iota(suspects.begin(), suspects.end(), 0);
        const auto changes = [&](ptrdiff_t i) { return offBy(strokes[i]) >= 0.01; };
        std::ranges::stable_sort(suspects, {}, [&](ptrdiff_t i) {
            const Box box = strokes[i].box();
            return std::pair(!changes(i),
                             distance(fault, {std::clamp(fault.x, box.min.x, box.max.x),
                                              std::clamp(fault.y, box.min.y, box.max.y)}));
        });
        suspects.resize(std::min(suspects.size(), mostSuspects));
        std::vector<std::vector<Stroke>> ways;
        for (const ptrdiff_t i : suspects) {
            const auto [low, high] = strokes[i].body;
            const double width = widths_.on(strokes[i].axis).value_or(0);
            if (changes(i) && hasCores(strokes[i])) {
                ways.emplace_back(strokes)[i].body = {low, low + width};
                ways.emplace_back(strokes)[i].body = {high - width, high};
            }
        }
        // The nearest goes last, since that is what is done if nothing helps.
        std::ranges::rotate(suspects, suspects.begin() + 1);
        for (const ptrdiff_t i : suspects) {
            std::vector<Stroke>& others = ways.emplace_back(strokes);
            others.erase(others.begin() + i);
        }
        return ways;
    }

    Outline levelledWithoutFault(const Outline& outline, std::vector<Stroke> strokes)
    {
        Outline result = levelled(outline, strokes);
        if (result == outline)
            return result;

        for (auto fault = faultIn(result); fault;) {
            const Point place = *fault;
            for (std::vector<Stroke>& way : waysRound(place, strokes)) {
                strokes = std::move(way);
                result = levelled(outline, strokes);
                fault = result == outline ? std::nullopt : faultIn(result);
                if (!fault || distance(*fault, place) > limits_.globalCut / 2)
                    break;
            }
        }
        return result;
    }

    const Outline& drawn_;
    StrokeWidths widths_;
    const Limits& limits_;
    int movablePoints_ = 0;
    StrokeWidths usual_;
    Vector reach_;
    std::optional<LevellingJudge> judge_;
};

} // namespace

std::vector<Stroke> regularStrokes(const std::vector<Stroke>& strokes)
{
    std::vector<Stroke> regular;
    for (const Axis axis : {Axis::Y, Axis::X}) {
        const double widest = outlierFactor * medianWidth(strokes, axis);
        std::ranges::copy_if(strokes, std::back_inserter(regular), [&](const Stroke& stroke) {
            return stroke.axis == axis && hasCores(stroke) && stroke.width() <= widest;
        });
    }
    for (Stroke& stroke : regular) {
        stroke.body = {stroke.lowCore.level(), stroke.highCore.level()};
        stroke.lowPoints = stroke.lowCore.points;
        stroke.highPoints = stroke.highCore.points;
    }
    return regular;
}

StrokeWidths averageWidths(const std::vector<Stroke>& strokes)
{
    return meanWidthsOf(regularStrokes(strokes));
}

StrokeWidths drawnWidths(const std::vector<Stroke>& strokes)
{
    const StrokeWidths straight = averageWidths(strokes);
    const StrokeWidths all = meanWidthsOf(strokes);
    return {straight.horizontal ? straight.horizontal : all.horizontal,
            straight.vertical ? straight.vertical : all.vertical};
}

Outline regularized(const Outline& outline, size_t movableContours, StrokeWidths widths,
                    const Limits& limits)
{
    Outline once = Regularizer(outline, movableContours, widths, limits).settled();
    if (once == outline)
        return once;
    // A stroke that had to wait for its neighbours may go now. Otherwise a second run would move
    // it.
    const Outline twice = Regularizer(once, movableContours, widths, limits).settled();
    // Two rounds that are each harmless may add up to harm. The outline then stays as it was drawn.
    return twice != once && InkGuard(outline, limits.em, Box::far).harmIn(twice) ? outline : twice;
}

std::set<Unevenness> unevennessOf(const Outline& outline, size_t movableContours,
                                  StrokeWidths widths, const Limits& limits)
{
    return Regularizer(outline, movableContours, widths, limits).unevennessOf(outline);
}

} // namespace zigen
