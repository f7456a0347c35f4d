#include "core/radicals/boundary.h"

#include "core/geometry/ink.h"
#include "core/geometry/islands.h"
#include "core/geometry/overlap.h"

#include <numeric>

namespace zigen {

Boundary::Boundary(const Outline& outline, Em em)
{
    const double flattening = partFlattening * em;
    Ink ink(outline, flattening);
    // More finely, or the speck of a twisted corner would be dropped here and yet be drawn.
    if (ink.overlapsItself())
        ink = Ink(withoutOverlap(outline, flattening / 8), flattening);
    facets_.reserve(ink.chords().size());
    for (const Chord& chord : ink.chords())
        add(chord.from, chord.to);
}

Boundary Boundary::mapped(const Affine& map) const
{
    Boundary moved;
    moved.facets_.reserve(facets_.size());
    for (const Facet& facet : facets_)
        moved.add(map(facet.start()), map(facet.start() + facet.run()));
    return moved;
}

void Boundary::add(Point from, Point to)
{
    if (distance(from, to) < 1e-6)
        return;
    facets_.push_back({static_cast<float>(from.x), static_cast<float>(from.y),
                       static_cast<float>(to.x - from.x), static_cast<float>(to.y - from.y)});
    box_.add(from);
    area_ += cross(from - Point{}, to - Point{}) / 2;
}

BoundaryMap::BoundaryMap(const Boundary& boundary, double reach)
    : reach_(reach), box_(boundary.box().grown(reach)),
      cellSize_(std::max(reach, std::max(box_.size().x, box_.size().y) / 32))
{
    if (boundary.facets().empty())
        return;
    columns_ = cellOn(Axis::X, box_.max.x) + 1;
    const auto visitCells = [&](const Boundary::Facet& facet, auto&& visit) {
        const Box near = Box::spanning(facet.start(), facet.start() + facet.run()).grown(reach);
        for (int y = cellOn(Axis::Y, near.min.y); y <= cellOn(Axis::Y, near.max.y); ++y) {
            for (int x = cellOn(Axis::X, near.min.x); x <= cellOn(Axis::X, near.max.x); ++x)
                visit(y * columns_ + x);
        }
    };
    starts_.resize(columns_ * (cellOn(Axis::Y, box_.max.y) + 1) + 1);
    for (const Boundary::Facet& facet : boundary.facets())
        visitCells(facet, [&](int cell) { ++starts_[cell]; });
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    members_.resize(starts_.back());
    lines_.reserve(boundary.facets().size());
    for (const Boundary::Facet& facet : boundary.facets()) {
        visitCells(facet,
                   [&](int cell) { members_[--starts_[cell]] = static_cast<int>(lines_.size()); });
        const double length = facet.run().length();
        lines_.push_back({facet.start(), facet.run() * (1 / length), length});
    }
}

int BoundaryMap::cellOn(Axis axis, double at) const
{
    return static_cast<int>((std::clamp(at, box_.min[axis], box_.max[axis]) - box_.min[axis]) /
                            cellSize_);
}

std::optional<Vector> BoundaryMap::wayFrom(Point from, Vector direction) const
{
    constexpr double mostAgainst = -0.3;
    if (!box_.contains(from))
        return std::nullopt;
    const int cell = cellOn(Axis::Y, from.y) * columns_ + cellOn(Axis::X, from.x);
    std::optional<Vector> best;
    double nearest = reach_ * reach_;
    for (int i = starts_[cell]; i < starts_[cell + 1]; ++i) {
        const Line& line = lines_[members_[i]];
        if (dot(line.direction, direction) < mostAgainst)
            continue;
        const Vector back = line.start - from;
        const Vector way =
            back + line.direction * std::clamp(-dot(back, line.direction), 0.0, line.length);
        if (dot(way, way) <= nearest) {
            nearest = dot(way, way);
            best = way;
        }
    }
    return best;
}

} // namespace zigen
