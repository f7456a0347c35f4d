#include "core/guiding/seams.h"

namespace zigen {
namespace {

constexpr double cosineOfSeamCorner = 0.9;
/// A corner is hidden if it is so near to another stroke. One that is not is put so deep into it.
constexpr double unseenCorner = 1;
constexpr double plainCorner = 10;
constexpr double meantCorner = 40;
/// An end takes along the corners that are so near to its tip.
constexpr double reachOfSeamEnd = 190;

/// The end of a limb that can take a place some way, and the move that does so. A level or upright
/// stroke only gets longer or shorter.
std::optional<std::pair<size_t, Vector>> endMoveFor(const Limb& limb, Point place, Vector by)
{
    const auto& track = limb.track();
    if (!track)
        return std::nullopt;
    const size_t end = distance(place, track->tip(0)) < distance(place, track->tip(1)) ? 0 : 1;
    const Vector way = track->outwards(end);
    if (distance(place, track->tip(end)) > reachOfSeamEnd)
        return std::nullopt;
    if (std::abs(way.x * way.y) > 1e-3)
        return std::pair(end, by);
    const double aim = dot(way, unit(by));
    return std::abs(aim) > 0.5 ? std::optional(std::pair(end, way * (by.length() / aim)))
                               : std::nullopt;
}

} // namespace

void Seams::add(size_t limb, size_t host, const Hull& drawnHost)
{
    const Contour& drawn = limbs_[limb].role().drawn().outline[0];
    for (int i = 0; i < drawn.size(); ++i) {
        const Point at = drawn.points[i].at;
        const Vector in = unit(at - drawn.points[(i + drawn.size() - 1) % drawn.size()].at);
        const Vector out = unit(drawn.points[(i + 1) % drawn.size()].at - at);
        if (drawn.points[i].isOnCurve() && dot(in, out) < cosineOfSeamCorner &&
            clearanceBetween(drawnHost, at).gap < unseenCorner)
            corners_.push_back({limb, i, host});
    }
}

Point Seams::placeOf(const Corner& corner)
{
    return limbs_[corner.limb].outline()[0].points[corner.point].at;
}

std::optional<Vector> Seams::wayHome(const Corner& corner)
{
    const Point at = placeOf(corner);
    const Clearance home = clearanceBetween(limbs_[corner.host].hull(), at);
    if (home.gap < unseenCorner || home.gap > meantCorner)
        return std::nullopt;
    for (size_t i = 0; i < limbs_.size(); ++i) {
        if (i != corner.limb && clearanceBetween(limbs_[i].hull(), at).gap < unseenCorner)
            return std::nullopt;
    }
    return home.sides[0] - at;
}

bool Seams::shut()
{
    bool hasMoved = false;
    for (const Corner& corner : corners_) {
        const auto way = wayHome(corner);
        if (!way)
            continue;
        const Vector deep = *way + unit(*way) * unseenCorner;
        for (const auto& [limb, by] : {std::pair(corner.limb, deep), {corner.host, deep * -1}}) {
            if (const auto move = endMoveFor(limbs_[limb], placeOf(corner), by)) {
                limbs_[limb].moveEnd(move->first, move->second);
                hasMoved = true;
                break;
            }
        }
    }
    return hasMoved;
}

double Seams::showing()
{
    std::map<std::pair<size_t, size_t>, double> worst;
    for (const Corner& corner : corners_) {
        if (const auto way = wayHome(corner)) {
            double& most = worst[std::minmax(corner.limb, corner.host)];
            most = std::max(most, std::min(1.0, way->length() / plainCorner));
        }
    }
    double sum = 0;
    for (const auto& [pair, most] : worst)
        sum += most;
    return sum;
}

} // namespace zigen
