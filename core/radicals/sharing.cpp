#include "core/radicals/sharing.h"

#include "core/geometry/contour_places.h"
#include "core/geometry/point_trace.h"
#include "core/model/elastic.h"
#include "core/radicals/blending.h"
#include "core/radicals/outline_match.h"

namespace zigen {
namespace {

constexpr size_t mostForms = 6;
/// A shape must serve so many to be a form.
constexpr size_t fewestUsesOfForm = 2;
/// How much heavier or lighter a shared shape's level strokes, or its upright ones, may be than
/// those that they stand for.
constexpr double mostWeightError = 0.09;
/// The share of the error of bending that counts against the tolerance. The two errors are seldom
/// in one place, and the whole character is checked later.
constexpr double shareOfBendingError = 0.3;
/// A group stops growing after so many in a row have not fitted in.
constexpr int mostMisfits = 6;
/// Only so many of the occurrences that are still alone are tried for a group, so that the work
/// does not grow with their square.
constexpr size_t mostCandidates = 1500;
constexpr size_t mostPlacings = 3;

/// The places on a shape's edge by which it is compared.
struct EdgeSketch {
    std::vector<Point> points;
    /// The mean widths of the more upright strokes and of the more level ones, or 0.
    Vector widths = {};
};

struct Overlay {
    Affine map;
    /// In font units. Infinite if the weight differs too much.
    double miss = 0;
};

/// The scaling within bounds, and the move, that take one sketch nearest to another.
Overlay overlay(const EdgeSketch& from, const EdgeSketch& to)
{
    Vector scale;
    Vector move;
    const auto count = static_cast<double>(from.points.size());
    for (const Axis axis : {Axis::X, Axis::Y}) {
        std::array<double, 4> sums{};
        for (size_t i = 0; i < from.points.size(); ++i) {
            const double a = from.points[i][axis];
            const double b = to.points[i][axis];
            sums = {sums[0] + a, sums[1] + b, sums[2] + a * a, sums[3] + a * b};
        }
        const double best = std::max(0.1, (count * sums[3] - sums[0] * sums[1] + 1e-6) /
                                              (count * sums[2] - sums[0] * sums[0] + 1e-6));
        const double evenScale = from.widths[axis] > 0 ? to.widths[axis] / from.widths[axis] : best;
        scale[axis] = tidyScale(
            std::clamp(best, evenScale * (1 - mostWeightError), evenScale * (1 + mostWeightError)));
        if (std::abs(scale[axis] / evenScale - 1) > mostWeightError + 0.01)
            return {{}, Box::far};
        Span misses{Box::far, -Box::far};
        for (size_t i = 0; i < from.points.size(); ++i) {
            const double miss = to.points[i][axis] - scale[axis] * from.points[i][axis];
            misses = misses.joined({miss, miss});
        }
        move[axis] = std::round(misses.middle());
    }
    Overlay result{{scale.x, 0, 0, scale.y, move.x, move.y}};
    for (size_t i = 0; i < from.points.size(); ++i) {
        const Vector miss = to.points[i] - result.map(from.points[i]);
        result.miss = std::max(result.miss, dot(miss, miss));
    }
    result.miss = std::sqrt(result.miss);
    return result;
}

class ShapeSharer {
public:
    ShapeSharer(RadicalDrawing& drawing, double tolerance)
        : drawing_(drawing), tolerance_(tolerance), grain_(offsetTolerance(tolerance))
    {
        for (const Contour& contour : drawing.shape.contours) {
            places_.push_back(placesRound(contour, Box::far, tolerance / 4 + 1));
            const Vector size = contour.bounds().size();
            acrossAxes_.push_back(size.x < size.y ? Axis::X : Axis::Y);
        }
        for (Occurrence* each : drawing.occurrences) {
            if (!each->fitted.empty())
                members_.push_back({each, sketchOf(each->fitted)});
        }
    }

    void share()
    {
        std::vector<const Member*> alone;
        const EdgeSketch drawn = sketchOf(drawing_.shape.contours);
        for (const Member& member : members_) {
            if (overlay(drawn, member.sketch).miss > reachOf(member))
                alone.push_back(&member);
        }
        std::vector<Group> groups;
        while (!alone.empty())
            groups.push_back(takeGroup(alone));
        std::ranges::stable_sort(groups, std::greater(), &Group::size);
        if (!drawing_.glyph)
            chooseForms(groups);
        shapes_.push_back({{}, drawn});
        for (const Group& group : groups) {
            const Adjustment adjustment =
                group.form ? Adjustment{{{*group.form}}, {}, {}}
                           : cheapestPlacing(drawing_.shape, group.shape, grain_).adjustment;
            shapes_.push_back(
                {adjustment, sketchOf(adjusted(drawing_.shape, adjustment).contours)});
        }
        for (const Member& member : members_)
            offerShapes(member);
    }

private:
    struct Member {
        Occurrence* occurrence;
        EdgeSketch sketch;
    };

    struct Group {
        Outline shape;
        size_t size = 1;
        std::optional<int> form = {};
    };

    EdgeSketch sketchOf(const Outline& outline) const
    {
        EdgeSketch sketch;
        Vector lengths;
        for (size_t c = 0; c < outline.size(); ++c) {
            const size_t first = sketch.points.size();
            for (const ContourPlace& place : places_[c])
                sketch.points.push_back(place.on(outline[c]));
            const Axis across = acrossAxes_[c];
            sketch.widths[across] += std::abs(outline[c].area());
            for (size_t i = first + 1; i <= sketch.points.size(); ++i)
                lengths[across] += distance(sketch.points[i - 1],
                                            sketch.points[i < sketch.points.size() ? i : first]);
        }
        sketch.widths = {2 * sketch.widths.x / std::max(lengths.x, 1.0),
                         2 * sketch.widths.y / std::max(lengths.y, 1.0)};
        return sketch;
    }

    double reachOf(const Member& member) const
    {
        return tolerance_ - shareOfBendingError * member.occurrence->error;
    }

    /// The first and as many as fit with it. Their shape is their mean, at their mean size.
    Group takeGroup(std::vector<const Member*>& alone) const
    {
        std::vector<const Member*> group{alone.front()};
        Outline shape = alone.front()->occurrence->fitted;
        EdgeSketch sketch = alone.front()->sketch;
        std::vector<std::pair<double, const Member*>> near;
        for (size_t i = 1; i < std::min(alone.size(), mostCandidates); ++i) {
            const double miss = roughMiss(sketch, alone[i]->sketch);
            if (miss < 2.5 * tolerance_)
                near.emplace_back(miss, alone[i]);
        }
        std::ranges::sort(near);
        const auto fits = [&](const EdgeSketch& centre, const Member* member) {
            return overlay(centre, member->sketch).miss <= reachOf(*member) - grain_ / 2;
        };
        int misfits = 0;
        for (const auto& [miss, member] : near) {
            group.push_back(member);
            if (group.size() > 8 && fits(sketch, member))
                continue;
            if (misfits < mostMisfits) {
                Outline mean = meanOf(group);
                EdgeSketch centre = sketchOf(mean);
                if (std::all_of(group.rbegin(), group.rend(),
                                [&](const Member* each) { return fits(centre, each); })) {
                    shape = std::move(mean);
                    sketch = std::move(centre);
                    misfits = 0;
                    continue;
                }
            }
            if (!fits(sketch, member)) {
                group.pop_back();
                ++misfits;
            }
        }
        std::erase_if(alone, [&](const Member* each) { return std::ranges::count(group, each); });
        const Vector home =
            rounded(bounds(drawing_.shape.contours).centre() - bounds(shape).centre());
        return {transformed(std::move(shape), Affine::translation(home)), group.size()};
    }

    /// Between two that might both be served by a shape between them.
    static double roughMiss(const EdgeSketch& a, const EdgeSketch& b)
    {
        EdgeSketch between{a.points, (a.widths + b.widths) * 0.5};
        for (size_t i = 0; i < between.points.size(); ++i)
            between.points[i] = lerp(a.points[i], b.points[i], 0.5);
        return 2 * overlay(between, b).miss;
    }

    static Outline meanOf(const std::vector<const Member*>& group)
    {
        Outline mean = group.front()->occurrence->fitted;
        for (size_t i = 1; i < group.size(); ++i)
            mean = withOffsets(mean, offsetsBetween(mean, group[i]->occurrence->fitted),
                               1 / (1.0 + static_cast<double>(i)));
        return mean;
    }

    /// Each time, the one that serves many and is least like a blend of the forms so far.
    void chooseForms(std::vector<Group>& groups)
    {
        constexpr size_t mostWeighed = 24;
        while (drawing_.shape.forms.size() < mostForms) {
            std::pair<double, Group*> best(0, nullptr);
            for (Group& group : std::span(groups).first(std::min(groups.size(), mostWeighed))) {
                const double worth = group.form || group.size < fewestUsesOfForm
                                         ? 0
                                         : static_cast<double>(group.size) *
                                               blendingMiss(drawing_.shape, group.shape);
                if (worth > best.first)
                    best = {worth, &group};
            }
            if (!best.second)
                return;
            best.second->form = addForm(drawing_.shape, best.second->shape, grain_);
        }
    }

    void offerShapes(const Member& member) const
    {
        std::vector<Placing>& shared = member.occurrence->shared;
        for (size_t i = 0; i < std::min(shapes_.size(), mostCandidates); ++i) {
            const auto [map, miss] = overlay(shapes_[i].second, member.sketch);
            if (miss <= reachOf(member) && shared.size() < mostPlacings)
                shared.push_back({map, shapes_[i].first});
        }
    }

    RadicalDrawing& drawing_;
    double tolerance_;
    double grain_;
    /// For each stroke, the one on which its width lies.
    std::vector<Axis> acrossAxes_;
    std::vector<std::vector<ContourPlace>> places_;
    std::vector<Member> members_;
    std::vector<std::pair<Adjustment, EdgeSketch>> shapes_;
};

} // namespace

void shareShapes(RadicalDrawing& drawing, double tolerance)
{
    ShapeSharer(drawing, tolerance).share();
}

} // namespace zigen
