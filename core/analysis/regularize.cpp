#include "core/analysis/regularize.h"

#include "core/analysis/analysis.h"
#include "core/analysis/stroke_levels.h"
#include "core/geometry/ink_guard.h"

namespace zigen {
namespace {

/// Wider than this many times the median, it is a serif or a blot.
constexpr double outlierFactor = 2;

/// A curved stroke that is further than this share from the width is a dot, a taper or a swelling.
constexpr double mostCurvedChange = 0.3;

/// No point moves further than this share of the em, besides what a new weight asks of all strokes.
constexpr double longestMove = 0.03;

/// Levelling some strokes can bring others to light, so it is repeated until nothing moves.
constexpr size_t mostPasses = 12;
/// Moving a curve changes which part of it is flat, and that can go on for ever.
constexpr size_t mostCurvedPasses = 8;

/// How closely curves are followed in looking for crossings, as a share of the em. Coarser chords
/// can cross in a hairline gap, and would then excuse a real crossing there.
constexpr double crossingTolerance = 0.00001;

/// Where `after` crosses itself and `before` does not. Crossings that were there move a little.
std::vector<Point> newCrossings(const std::vector<Point>& before, const Outline& after,
                                const Limits& limits)
{
    std::vector<Point> crossings = Ink(after, crossingTolerance * limits.em).selfCrossings();
    std::erase_if(crossings, [&](Point p) {
        return std::ranges::any_of(
            before, [&](Point old) { return distance(p, old) < limits.globalCut / 2; });
    });
    return crossings;
}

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
        usual_ = drawnWidths(strokesOf(drawn_, limits_));
        for (const Axis axis : {Axis::X, Axis::Y}) {
            const double drawn = usual_.on(axis).value_or(0);
            reach_[axis] =
                longestMove * limits_.em + std::abs(widths_.on(axis).value_or(drawn) - drawn);
        }
        std::vector<Outline> states{drawn_};
        while (states.size() <= mostPasses) {
            Outline next = movablePoints_ == 0
                               ? drawn_
                               : onePass(states.back(), states.size() <= mostCurvedPasses);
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
            if (!widths_.on(stroke.axis) || offBy(stroke) <= std::max(1.0, limits_.em / 1000))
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

    std::optional<Point> faultIn(const Outline& result, const std::vector<Point>& crossed)
    {
        if (const auto place = overreachIn(result))
            return place;
        if (const std::vector<Point> crossings = newCrossings(crossed, result, limits_);
            !crossings.empty())
            return crossings.front();
        if (!guard_)
            guard_.emplace(drawn_, limits_.em, Box::far);
        const auto harm = guard_->harmIn(result);
        return harm ? std::optional(harm->near) : std::nullopt;
    }

    Outline onePass(const Outline& outline, bool withCurved)
    {
        std::vector<Stroke> curved = strokesOf(outline, limits_);
        std::vector<Stroke> straight = regularStrokes(curved);
        std::erase_if(straight, [&](const Stroke& stroke) { return !isMovable(stroke); });
        std::erase_if(curved, [&](const Stroke& stroke) {
            return !withCurved || hasCores(stroke) || !isMovable(stroke) || offBy(stroke) <= 0.5 ||
                   isOddCurve(stroke);
        });
        // An edge moves by half the change in width.
        std::erase_if(straight, [&](const Stroke& stroke) {
            return offBy(stroke) > 2 * reach_[stroke.axis];
        });
        const auto levelled = [&] {
            return withStrokesLevelled(outline, straight, curved, widths_, limits_.em);
        };
        Outline result = levelled();
        if (result == outline)
            return result;
        const std::vector<Point> crossed =
            Ink(outline, crossingTolerance * limits_.em).selfCrossings();
        for (std::optional<Point> fault; result != outline && (fault = faultIn(result, crossed));
             result = levelled())
            leaveOutNearest(*fault, straight, curved);
        return result;
    }

    /// Of the strokes that would change their width, if there are any.
    void leaveOutNearest(Point fault, std::vector<Stroke>& straight,
                         std::vector<Stroke>& curved) const
    {
        const auto remoteness = [&](const Stroke& stroke) {
            const Box box = stroke.box();
            return std::pair(offBy(stroke) < 0.01,
                             distance(fault, {std::clamp(fault.x, box.min.x, box.max.x),
                                              std::clamp(fault.y, box.min.y, box.max.y)}));
        };
        const auto a = std::ranges::min_element(straight, {}, remoteness);
        const auto b = std::ranges::min_element(curved, {}, remoteness);
        if (b != curved.end() && (a == straight.end() || remoteness(*b) <= remoteness(*a)))
            curved.erase(b);
        else
            straight.erase(a);
    }

    const Outline& drawn_;
    StrokeWidths widths_;
    const Limits& limits_;
    int movablePoints_ = 0;
    StrokeWidths usual_;
    Vector reach_;
    std::optional<InkGuard> guard_;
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
    return Regularizer(outline, movableContours, widths, limits).settled();
}

std::set<Unevenness> unevennessOf(const Outline& outline, size_t movableContours,
                                  StrokeWidths widths, const Limits& limits)
{
    return Regularizer(outline, movableContours, widths, limits).unevennessOf(outline);
}

} // namespace zigen
