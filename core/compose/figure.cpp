#include "core/compose/figure.h"

#include "core/geometry/placement.h"

namespace zigen {
namespace {

/// No box is thinner, so that any can be divided by.
constexpr double thinnest = 20;

Box aroundCentre(Point centre, Vector size)
{
    const Vector half = Vector{std::max(size.x, thinnest), std::max(size.y, thinnest)} * 0.5;
    return {centre - half, centre + half};
}

} // namespace

Rim rimOf(const Sighting& sighting)
{
    Rim rim;
    const auto& fragments = sighting.glyph->dissection.fragments();
    for (size_t i = 0; i < fragments.size(); ++i) {
        if (!sighting.fragments[i])
            continue;
        for (const EdgeSample& sample : fragments[i].edge) {
            const bool falls = sample.direction / 64 % 2 == 1;
            rim.push_back(
                {{1.0 * sample.x, 1.0 * sample.y},
                 {1.0 * sample.width, falls ? -1.0 * sample.height : 1.0 * sample.height}});
        }
    }
    return rim;
}

Rim mapped(Rim rim, const Affine& map)
{
    for (EdgeStep& step : rim)
        step = {map(step.middle), map(step.run)};
    return rim;
}

Place Place::mapped(const Affine& map) const
{
    return {{map(box.min), map(box.max)}, {map(core.min), map(core.max)}};
}

Affine mapBetween(const Place& from, const Place& to)
{
    const auto between = [](const Place& place) {
        return Box{lerp(place.box.min, place.core.min, 0.5),
                   lerp(place.box.max, place.core.max, 0.5)};
    };
    const Box wanted = between(to);
    return mapBetween(between(from), aroundCentre(wanted.centre(), wanted.size()));
}

Figure::Figure(const Rim& rim)
{
    Box box;
    double length = 0;
    Vector sum;
    Vector squares;
    for (const auto& [middle, run] : rim) {
        box.add(middle);
        edges = edges + Vector{std::abs(run.y), std::abs(run.x)};
        length += run.length();
        sum = sum + (middle - Point{}) * run.length();
        squares = squares + Vector{middle.x * middle.x, middle.y * middle.y} * run.length();
    }
    if (length == 0) {
        place.box = place.core = aroundCentre({}, {});
        return;
    }
    const Vector mean = sum * (1 / length);
    Vector size;
    for (const Axis axis : {Axis::X, Axis::Y})
        size[axis] =
            std::sqrt(12 * std::max(0.0, squares[axis] / length - mean[axis] * mean[axis]));
    place = {aroundCentre(box.centre(), box.size()), aroundCentre(Point{} + mean, size)};
}

PartTraits Figure::traits() const
{
    PartTraits traits;
    const Vector size = place.box.size();
    for (const Axis axis : {Axis::X, Axis::Y}) {
        traits.density[axis] = edges[axis] / size[otherAxis(axis)];
        traits.lowMargin[axis] = (place.core.min - place.box.min)[axis] / size[axis];
        traits.highMargin[axis] = (place.box.max - place.core.max)[axis] / size[axis];
    }
    return traits;
}

} // namespace zigen
