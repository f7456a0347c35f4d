#include "core/geometry/ink_guard.h"

#include <clipper.hpp>

namespace zigen {
namespace {

using InkPatches = std::vector<InkGuard::Patch>;

constexpr Ems guardFlattening{0.0005};
constexpr Ems guardGrid{0.00001};
constexpr Ems inkSpread{0.001};
constexpr Ems contactSpread{0.0002};
/// A patch smaller than a square of this side shows at no size.
constexpr Ems dustSide{0.0012};
/// One smaller than this is a pinhole or a crumb.
constexpr Ems largestSpeckSide{0.02};
/// One larger than this may have been meant, and must not vanish.
constexpr Ems smallestMeantSide{0.008};

ClipperLib::Paths unitedPaths(const Ink& ink, Em em, ClipperLib::PolyFillType rule)
{
    ClipperLib::Paths paths;
    int contour = -1;
    for (const Chord& chord : ink.chords()) {
        if (std::exchange(contour, chord.contour) != chord.contour)
            paths.emplace_back();
        paths.back().emplace_back(std::llround(chord.from.x / em / guardGrid),
                                  std::llround(chord.from.y / em / guardGrid));
    }
    ClipperLib::Clipper clipper;
    clipper.AddPaths(paths, ClipperLib::ptSubject, true);
    clipper.Execute(ClipperLib::ctUnion, paths, rule);
    return paths;
}

ClipperLib::Paths spreadPaths(ClipperLib::Paths paths, Ems spread)
{
    ClipperLib::ClipperOffset offset;
    offset.AddPaths(paths, ClipperLib::jtMiter, ClipperLib::etClosedPolygon);
    offset.Execute(paths, spread / guardGrid);
    return paths;
}

InkPatches patchesOf(const ClipperLib::Paths& paths, Em em)
{
    InkPatches patches;
    for (const ClipperLib::Path& path : paths) {
        InkGuard::Patch patch{ClipperLib::Area(path) * guardGrid.count() * guardGrid.count(), {}};
        for (const ClipperLib::IntPoint& p : path)
            patch.box.add(Point() + Vector{static_cast<double>(p.X), static_cast<double>(p.Y)} *
                                        (guardGrid * em));
        if (std::abs(patch.area) >= dustSide.count() * dustSide.count())
            patches.push_back(patch);
    }
    return patches;
}

/// Those of one colour whose areas are those of squares with these sides.
InkPatches patchesWithin(InkPatches patches, bool white, Ems leastSide,
                         Ems mostSide = Ems(Box::far))
{
    const Span sides{leastSide.count(), mostSide.count()};
    std::erase_if(patches, [&](const InkGuard::Patch& patch) {
        return (patch.area < 0) != white || !sides.contains(std::sqrt(std::abs(patch.area)));
    });
    return patches;
}

/// The counters that stay shut when the ink is thinned a little, and so not by a hair alone.
InkPatches firmCountersOf(const ClipperLib::Paths& paths, const InkPatches& patches, Em em)
{
    const auto counters = [](const InkPatches& all) { return patchesWithin(all, true, Ems()); };
    return counters(patches).empty() ? InkPatches()
                                     : counters(patchesOf(spreadPaths(paths, -inkSpread), em));
}

/// If `some` outnumber `others`, the middle of the one that is least like any of those.
std::optional<Point> surplusOf(const InkPatches& some, const InkPatches& others)
{
    if (some.size() <= others.size())
        return std::nullopt;
    return std::ranges::max(some, {},
                            [&](const InkGuard::Patch& patch) {
                                double nearest = Box::far;
                                for (const InkGuard::Patch& other : others)
                                    nearest = std::min(nearest,
                                                       distance(patch.box.min, other.box.min) +
                                                           distance(patch.box.max, other.box.max));
                                return nearest;
                            })
        .box.centre();
}

std::optional<Point> newSpeck(const InkPatches& before, const InkPatches& after)
{
    for (const bool white : {true, false}) {
        if (const auto place = surplusOf(patchesWithin(after, white, Ems(), largestSpeckSide),
                                         patchesWithin(before, white, Ems(), largestSpeckSide)))
            return place;
    }
    return std::nullopt;
}

/// A place in `one`'s ink that is further than `reach` from any of `other`'s.
std::optional<Point> strayInk(const Ink& one, const Ink& other, double reach, Em em)
{
    constexpr double mostSteps = 200;
    for (const Chord& chord : one.chords()) {
        const Vector run = chord.to - chord.from;
        const Vector aside = Vector{-run.y, run.x} * (1 / run.length());
        const auto steps = static_cast<int>(
            std::min(mostSteps, std::ceil(run.length() / std::max(reach, largestSpeckSide * em))));
        for (int i = 0; i < steps; ++i) {
            // At the edge, and further in for a patch that has changed colour between the same
            // edges.
            for (const double depth :
                 {guardFlattening * em, -guardFlattening * em, 1.5 * reach, -1.5 * reach}) {
                const Point p = chord.from + run * ((i + 0.5) / steps) + aside * depth;
                if (one.contains(p) && !other.contains(p) && !other.hasChordNear(p, reach))
                    return p;
            }
        }
    }
    return std::nullopt;
}

} // namespace

InkGuard::InkGuard(const Outline& before, Em em, double reach, HairJoints joints)
    : em_(em), reach_(reach), ink_(before, guardFlattening * em_)
{
    const ClipperLib::Paths paths = unitedPaths(ink_, em_, ClipperLib::pftNonZero);
    patches_ = patchesOf(paths, em_);
    spreadPatches_ = patchesOf(spreadPaths(paths, inkSpread), em_);
    if (joints == HairJoints::Harm)
        firmCounters_ = firmCountersOf(paths, patches_, em_);
}

std::optional<InkHarm> InkGuard::harmIn(const Outline& after) const
{
    using enum InkHarm::Kind;
    const Ink ink(after, guardFlattening * em_);
    const ClipperLib::Paths paths = unitedPaths(ink, em_, ClipperLib::pftNonZero);
    const InkPatches patches = patchesOf(paths, em_);
    const InkPatches spread = patchesOf(spreadPaths(paths, inkSpread), em_);
    for (const bool white : {true, false}) {
        const auto surplus = [white](const InkPatches& some, const InkPatches& others) {
            return surplusOf(patchesWithin(some, white, smallestMeantSide),
                             patchesWithin(others, white, 0.5 * smallestMeantSide));
        };
        // Where shapes only just touch, one of the two views may tell a difference that no one
        // sees.
        // But a counter must be lost in neither.
        std::array losses{surplus(patches_, patches), surplus(spreadPatches_, spread)};
        // Whether shapes that meet in one point shut in a counter is up to rounding.
        if (white && losses[0] && !losses[1])
            losses[0] =
                surplus(patchesOf(spreadPaths(unitedPaths(ink_, em_, ClipperLib::pftNonZero),
                                              -contactSpread),
                                  em_),
                        patchesOf(spreadPaths(paths, contactSpread), em_));
        if (const auto place = losses[0] ? losses[0] : losses[1];
            place && (white || (losses[0] && losses[1])))
            return InkHarm{white ? Counter : Island, *place};
        if (const auto place = surplus(patches, patches_); place && surplus(spread, spreadPatches_))
            return InkHarm{white ? Counter : Island, *place};
    }
    if (const auto place = firmCounters_.empty()
                               ? std::nullopt
                               : surplusOf(patchesWithin(firmCounters_, true, smallestMeantSide),
                                           firmCountersOf(paths, patches, em_)))
        return InkHarm{Counter, *place};
    for (const auto& place : {newSpeck(patches_, patches), newSpeck(spreadPatches_, spread)}) {
        if (place)
            return InkHarm{Speck, *place};
    }
    if (reach_ == Box::far)
        return std::nullopt;
    for (const auto& place : {strayInk(ink, ink_, reach_, em_), strayInk(ink_, ink, reach_, em_)}) {
        if (place)
            return InkHarm{Distance, *place};
    }
    return std::nullopt;
}

std::vector<Box> specksIn(const Outline& outline, Em em)
{
    const ClipperLib::Paths paths =
        unitedPaths(Ink(outline, guardFlattening * em), em, ClipperLib::pftNonZero);
    std::vector<Box> boxes;
    // A hair of white may lead out of a pinhole, and the least ones close when the ink spreads.
    for (const InkPatches& patches :
         {patchesOf(spreadPaths(paths, inkSpread), em), patchesOf(paths, em)}) {
        for (const bool white : {true, false}) {
            for (const InkGuard::Patch& patch :
                 patchesWithin(patches, white, Ems(), largestSpeckSide)) {
                if (std::ranges::none_of(boxes,
                                         [&](const Box& box) { return box.intersects(patch.box); }))
                    boxes.push_back(patch.box);
            }
        }
    }
    return boxes;
}

bool hasReversedInk(const Outline& outline, Em em)
{
    const Ink ink(outline, guardFlattening * em);
    return !patchesOf(unitedPaths(ink, em, ClipperLib::pftNegative), em).empty();
}

} // namespace zigen
