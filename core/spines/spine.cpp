#include "core/spines/spine.h"

#include "core/geometry/curve_chain.h"
#include "core/geometry/span.h"
#include "core/spines/middle_line.h"

namespace zigen {
namespace {

/// The edge is followed in steps of this share of the stroke's mean width, or in so many steps.
constexpr double stepOfWidth = 0.3;
constexpr double mostEdgeSteps = 300;
constexpr int mostSpinePoints = 400;
/// The triangle on a Song bar is a branch of less than this, beyond half the width.
constexpr Ems longestSerifBranch{0.125};

/// An end is no longer than this, nor than this share of the stroke.
constexpr Ems longestEnd{0.2};
constexpr double largestShareOfEnd = 0.42;
/// The stroke flares towards an end where it gets so much wider within this length.
constexpr double flare = 1.16;
constexpr Ems flareLength{0.025};

/// A turn is measured between the directions over this length and a width, before and after it. It
/// is a corner from the angle of this cosine.
constexpr Ems cornerArm{0.025};
constexpr double cosineOfTurn = 0.78;
/// A last arm that is shorter than this, and than the one before, is a hook.
constexpr Ems longestHookArm{0.34};
constexpr Ems longestNibArm{0.15};
/// One that stands out from the body by less than this is only a nib.
constexpr Ems shortestHook{0.05};
/// A body that bows by less than this and a share of its width is straight.
constexpr Ems leastBow{0.0035};
constexpr double bowOfWidth = 0.04;
/// A stroke that rises to the right was written upwards if its lower end is so much the wider,
/// and a unit more for rounding.
constexpr double taperOfRising = 1.06;
/// A steep stroke more often falls, and in a Hei it may widen a little as it does.
constexpr double taperOfSteepRising = 1.3;
/// But not if it bows down to the right by this share of its length, as a sweep does.
constexpr double bowOfSweep = 0.03;
/// Nor if it is steep, and as short as this.
constexpr Ems longestSteepDot{0.42};
/// Within this sine of level, it was written from the left whatever its ends.
constexpr double sineOfLevelStroke = 0.14;

class SpineFinder {
public:
    SpineFinder(const Contour& contour, std::vector<ContourPlace> places, MiddleLine line, Em em)
        : spine_{contour}, places_(std::move(places)), line_(std::move(line)), em_(em)
    {
    }

    std::optional<Spine> find()
    {
        spine_.width = medianWidth({0, line_.length()});
        if (line_.longestBranch > longestSerifBranch * em_ + spine_.width / 2)
            return std::nullopt;
        findNodes();
        if (isBackwards())
            line_.reverse();
        startIsKnown_ = true;
        findNodes();
        hangRibs();
        const auto coincide = [](Point a, Point b) { return distance(a, b) < 1e-6; };
        return std::ranges::adjacent_find(spine_.nodes, coincide) == spine_.nodes.end()
                   ? std::optional(std::move(spine_))
                   : std::nullopt;
    }

private:
    Point at(double along) const { return line_.at(along).at; }

    double medianWidth(Span span) const
    {
        std::array<double, 15> widths{};
        for (size_t i = 0; i < widths.size(); ++i)
            widths[i] =
                line_.at(span.low + span.length() * (static_cast<double>(i) + 0.5) / widths.size())
                    .width;
        std::ranges::sort(widths);
        return widths[widths.size() / 2];
    }

    /// How much of the line at one end is no body. There it heads for a corner, or the edge flares.
    double lengthOfEnd(size_t end, bool withFlare) const
    {
        const double most = std::min(longestEnd * em_, largestShareOfEnd * line_.length());
        const double inwards = end == 0 ? 1 : -1;
        double length = 0;
        for (const auto& [place, along, width] : line_.stations) {
            const double fromEnd = end == 0 ? along : line_.length() - along;
            const double next = flareLength * em_;
            if (fromEnd <= most && fromEnd <= width)
                length = std::max(length, fromEnd);
            else if (fromEnd <= most && withFlare &&
                     width > flare * line_.at(along + inwards * next).width)
                length = std::max(length, fromEnd + next);
        }
        return std::min(length, most);
    }

    std::vector<double> cornersWithin(Span span) const
    {
        const double arm = cornerArm * em_ + spine_.width;
        std::multimap<double, double> bySharpness;
        for (const auto& [place, along, width] : line_.stations) {
            if (std::min(along - span.low, span.high - along) > 0.45 * arm)
                bySharpness.emplace(dot(unit(place - at(std::max(span.low, along - arm))),
                                        unit(at(std::min(span.high, along + arm)) - place)),
                                    along);
        }
        std::vector<double> corners;
        for (const auto& [cosine, along] : bySharpness) {
            if (cosine < cosineOfTurn &&
                std::ranges::none_of(corners, [&, along = along](double other) {
                    return std::abs(other - along) < 1.3 * arm;
                }))
                corners.push_back(along);
        }
        std::ranges::sort(corners);
        return corners;
    }

    /// Without its ends, where a flare to one side draws the line off the middle.
    static Span coreOf(Span span)
    {
        return {std::lerp(span.low, span.high, 0.15), std::lerp(span.low, span.high, 0.85)};
    }

    /// Where the line is farthest from its chord on each side, if that is far.
    std::vector<double> bowsWithin(Span span) const
    {
        std::array<std::pair<double, double>, 2> sides{};
        const Span core = coreOf(span);
        const Vector way = unit(at(core.high) - at(core.low));
        for (const auto& [place, along, width] : line_.stations) {
            const double off = cross(way, place - at(core.low));
            const double share = (along - span.low) / span.length();
            if (share > 0.3 && share < 0.7)
                sides[off > 0] = std::max(sides[off > 0], {std::abs(off), along});
        }
        std::vector<double> bows;
        for (const auto& [off, along] : sides) {
            if (off > leastBow * em_ + bowOfWidth * spine_.width)
                bows.push_back(along);
        }
        std::ranges::sort(bows);
        return bows;
    }

    /// The straight or bowed stretches between the rigid ends and corners.
    void findStretches()
    {
        std::vector<double> corners =
            cornersWithin({lengthOfEnd(0, false), line_.length() - lengthOfEnd(1, false)});
        const double margin = spine_.width;
        Span body{lengthOfEnd(0, true), line_.length() - lengthOfEnd(1, true)};
        spine_.ends = {};
        hookCorners_ = {};
        isNib_ = {};
        for (const size_t end : {1U, 0U}) {
            if (corners.empty())
                break;
            const double corner = end == 0 ? corners.front() : corners.back();
            const double tip = end == 0 ? 0 : line_.length();
            const double arm = std::abs(tip - corner);
            const double inner = corner + (end == 0 ? 3 : -3) * margin;
            const double aside =
                std::abs(cross(unit(at(corner) - at(inner)), at(tip) - at(corner)));
            const bool isStart = startIsKnown_ && end == 0;
            if (arm < (isStart ? longestNibArm : longestHookArm) * em_ &&
                arm < 0.45 * line_.length()) {
                // What rises from a bar is its serif.
                const Vector way = unit(at(corner) - at(line_.length() - tip));
                const bool isOnBar = corners.size() == 1 && std::abs(way.y) < sineOfLevelStroke &&
                                     at(tip).y > at(corner).y;
                isNib_.at(end) = isStart || isOnBar || aside < shortestHook * em_ + margin / 2;
                (end == 0 ? body.low : body.high) = corner + (end == 0 ? margin : -margin);
                hookCorners_.at(end) = corner;
                corners.erase(end == 0 ? corners.begin() : corners.end() - 1);
            }
        }
        stretches_.clear();
        for (const double corner : corners) {
            stretches_.push_back({body.low, corner - margin});
            body.low = corner + margin;
        }
        stretches_.push_back(body);
        for (Span& each : stretches_) {
            if (const double least = 0.1 * margin; each.length() < least)
                each = {each.middle() - least / 2, each.middle() + least / 2};
        }
    }

    /// Where a stretch ends, and the way that it heads out there.
    std::pair<Point, Vector> exitOf(Span stretch, size_t end) const
    {
        const double outer = end == 0 ? stretch.low : stretch.high;
        const double other = end == 0 ? stretch.high : stretch.low;
        if (!bowsWithin(stretch).empty())
            return {at(outer), unit(at(outer) - at(std::lerp(outer, other, 0.3)))};
        const Span core = coreOf(stretch);
        const Vector way = unit(at(core.high) - at(core.low)) * (end == 0 ? -1 : 1);
        return {at(core.middle()) + way * dot(at(outer) - at(core.middle()), way), way};
    }

    /// Straight on from the body, as far as the ink goes, or to the middle of a hook's turn.
    Point endNode(size_t end)
    {
        const Span stretch = end == 0 ? stretches_.front() : stretches_.back();
        const double edge = end == 0 ? stretch.low : stretch.high;
        const auto [exit, way] = exitOf(stretch, end);
        Spine::End& own = spine_.ends.at(end);
        own.width = medianWidth({edge, std::lerp(edge, stretch.middle(), 0.5)});
        for (size_t i = 0; i < places_.size(); ++i) {
            if (end == 0 ? line_.alongOf[i] <= edge : line_.alongOf[i] >= edge)
                own.length = std::max(own.length, dot(places_[i].on(spine_.contour) - exit, way));
        }
        if (hookCorners_.at(end) && !isNib_.at(end)) {
            own.length = std::max(0.0, own.length - spine_.width / 2);
            own.hook = at(end == 0 ? 0 : line_.length()) - (exit + way * own.length);
        }
        return exit + way * own.length;
    }

    /// Where the two stretches would meet, unless they are nearly in line.
    Point cornerNode(Span before, Span after) const
    {
        const auto [from, in] = exitOf(before, 1);
        const auto [to, out] = exitOf(after, 0);
        const Point middle = at((before.high + after.low) / 2);
        const Point meeting = from + in * (cross(to - from, out) / cross(in, out));
        return distance(meeting, middle) < 2 * spine_.width ? meeting : middle;
    }

    void findNodes()
    {
        findStretches();
        spine_.nodes.clear();
        spine_.isCorner.clear();
        zones_.clear();
        const auto add = [&](Point node, bool isCorner, Span zone) {
            spine_.nodes.push_back(node);
            spine_.isCorner.push_back(isCorner);
            zones_.push_back(zone);
        };
        add(endNode(0), true, {0, stretches_.front().low});
        for (size_t i = 0; i < stretches_.size(); ++i) {
            if (i > 0)
                add(cornerNode(stretches_[i - 1], stretches_[i]), true,
                    {stretches_[i - 1].high, stretches_[i].low});
            for (const double bow : bowsWithin(stretches_[i]))
                add(at(bow), false, {bow, bow});
        }
        add(endNode(1), true, {stretches_.back().high, line_.length()});
        squareUp();
        const Span body{stretches_.front().low, stretches_.back().high};
        const Vector chord = at(body.high) - at(body.low);
        spine_.bow =
            cross(chord, at(body.middle()) - at(body.low)) / std::max(dot(chord, chord), 1.0);
    }

    /// The line wavers a little, and a stroke with a level edge must have a level spine.
    void squareUp()
    {
        for (size_t i = 0; i + 1 < spine_.nodes.size(); ++i) {
            Point& a = spine_.nodes[i];
            Point& b = spine_.nodes[i + 1];
            const Axis axis = std::abs(b.x - a.x) < std::abs(b.y - a.y) ? Axis::X : Axis::Y;
            const double middle = at((zones_[i].high + zones_[i + 1].low) / 2)[axis];
            const Span core = coreOf({zones_[i].high, zones_[i + 1].low});
            const double body = at(core.high)[axis] - at(core.low)[axis];
            if (spine_.isCorner[i] && spine_.isCorner[i + 1] &&
                std::abs(body) < 0.12 * spine_.width + 1)
                a[axis] = b[axis] = middle;
        }
    }

    /// Strokes are written from the top and from the left, and end in their hooks.
    bool isBackwards() const
    {
        const auto& [first, last] = spine_.ends;
        const Vector run = spine_.nodes.back() - spine_.nodes.front();
        const Vector way = unit(run);
        if ((first.hook == Vector()) != (last.hook == Vector()) &&
            std::abs(way.y) < std::abs(way.x))
            return run.x < 0;
        if (std::abs(way.y) < sineOfLevelStroke && spine_.nodes.size() == 2)
            return run.x < 0;
        const bool isPlain = std::ranges::count(spine_.isCorner, true) == 2 &&
                             first.hook == Vector() && last.hook == Vector();
        const bool isSteep = std::abs(way.y) > 2 * std::abs(way.x);
        const bool isDot = isSteep && run.length() < longestSteepDot * em_;
        if (isPlain && !isDot && way.x * way.y > 0 && std::abs(way.x) > sineOfLevelStroke) {
            const double lower = (run.y > 0 ? first : last).width;
            const double upper = (run.y > 0 ? last : first).width;
            const bool isFlatAndEven = std::abs(way.y) < std::abs(way.x) &&
                                       upper < taperOfRising * lower && spine_.nodes.size() == 2;
            const bool sweeps = spine_.bow * run.y < -bowOfSweep * std::abs(run.y);
            const double taper = isSteep ? taperOfSteepRising : taperOfRising;
            return (!sweeps && (lower > taper * upper + 1 || isFlatAndEven)) == (run.y < 0);
        }
        return std::abs(way.y) < sineOfLevelStroke ? run.x < 0 : run.y > 0;
    }

    void hangRibs()
    {
        const Span firm{hookCorners_[0] ? lengthOfEnd(0, false) : zones_.front().high,
                        hookCorners_[1] ? line_.length() - lengthOfEnd(1, false)
                                        : zones_.back().low};
        for (size_t i = 0; i < places_.size(); ++i) {
            const double along = line_.alongOf[i];
            size_t next = 0;
            while (next + 1 < zones_.size() && along > zones_[next].high)
                ++next;
            auto node = static_cast<double>(next);
            if (next > 0 && along < zones_[next].low)
                node -= (zones_[next].low - along) / (zones_[next].low - zones_[next - 1].high);
            const double held = std::clamp(along, firm.low, std::max(firm.low, firm.high));
            const double step = spine_.width / 2;
            const Vector way =
                unit(at(std::min(held + step, firm.high)) - at(std::max(held - step, firm.low)));
            const Vector across{-way.y, way.x};
            const double off = dot(places_[i].on(spine_.contour) - at(held), across);
            // A little inside the edge counts as on it, so that a straight edge moves as one.
            spine_.ribs.push_back(
                {places_[i], node, across * std::clamp(off / (0.85 * spine_.width), -0.5, 0.5)});
        }
    }

    Spine spine_;
    std::vector<ContourPlace> places_;
    MiddleLine line_;
    Em em_;
    bool startIsKnown_ = false;
    // Each of these is measured along the line.
    std::vector<Span> stretches_;
    std::array<std::optional<double>, 2> hookCorners_;
    std::array<bool, 2> isNib_{};
    /// What is rigid with each node.
    std::vector<Span> zones_;
};

} // namespace

std::optional<Spine> findSpine(const Contour& contour, Em em)
{
    if (!contour.closed || contour.size() > mostSpinePoints || !(contour.area() > 1))
        return std::nullopt;
    double perimeter = 0;
    for (const Curve& curve : chainOf(contour))
        perimeter += distance(curve.start(), curve.at(0.5)) + distance(curve.at(0.5), curve.end());
    const double step =
        std::max(stepOfWidth * 2 * contour.area() / perimeter, perimeter / mostEdgeSteps);
    std::vector<ContourPlace> places = placesRound(contour, step, step, 2);
    std::vector<Point> polygon;
    polygon.reserve(places.size());
    for (const ContourPlace& place : places)
        polygon.push_back(place.on(contour));
    if (polygon.size() < 3)
        return std::nullopt;
    return SpineFinder(contour, std::move(places), middleLineOf(polygon), em).find();
}

} // namespace zigen
