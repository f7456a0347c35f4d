#include "core/editing/end_hiding.h"

#include "core/geometry/curve_chain.h"
#include "core/geometry/ink.h"

namespace zigen {
namespace {

constexpr Ems toleranceOfHiding{0.001};
constexpr Ems widestHiddenEnd{0.15};
// As shares of an end's width.
constexpr double farthestHiding = 1.5;
constexpr double mostNarrowing = 0.5;
/// A round end that is as wide as its host could hardly be hidden to its very edge.
constexpr double hiddenRadius = 0.47;
/// As a sine.
constexpr double steepestPlainCut = 0.25;

/// The corners of a cut at `end` go into `host`: along a straight side, or inwards from a curved
/// one.
void hideCutEnd(Contour& stroke, Point end, const Ink& host, const Ink& others, Em em)
{
    const double tolerance = toleranceOfHiding * em;
    for (int i = 0; i < stroke.size(); ++i) {
        const std::array cut{stroke.points[i], stroke.points[stroke.step(i, 1)]};
        const double width = distance(cut[0].at, cut[1].at);
        if (!cut[0].isOnCurve() || !cut[1].isOnCurve() || width > widestHiddenEnd * em ||
            distance(lerp(cut[0].at, cut[1].at, 0.5), end) > width / 4)
            continue;
        for (const size_t side : {0U, 1U}) {
            Point& corner = stroke.points[stroke.step(i, static_cast<int>(side))].at;
            const ContourPoint& back = stroke.points[stroke.step(i, side == 0 ? -1 : 2)];
            const Vector along = unit(back.at - corner) * (farthestHiding * width);
            const Vector inwards = (cut.at(1 - side).at - corner) * mostNarrowing;
            // A Song beak is no corner of a cut.
            if (std::abs(dot(unit(along), unit(inwards))) > steepestPlainCut)
                continue;
            for (const Vector slide :
                 back.isOnCurve() ? std::vector{along, -along} : std::vector{inwards}) {
                const auto hit = host.castRay(corner, unit(slide), slide.length());
                if (hit && !others.contains(corner) && !others.hasChordNear(corner, tolerance / 2))
                    corner = rounded(corner + unit(slide) * (hit->distance + 3 * tolerance));
            }
        }
    }
}

/// It slides by the least that hides it.
void hideRoundEnd(Contour& stroke, const RoundCap& cap, const Ink& host)
{
    constexpr int steps = 48;
    constexpr std::array ofCap{-3, -2, -1, 0, 1, 2, 3};
    const auto at = [&](int by) -> Point& { return stroke.points[stroke.step(cap.apex, by)].at; };
    for (int step = 0; step <= 2 * steps; ++step) {
        const int signedStep = step % 2 == 0 ? step / 2 : -(step + 1) / 2;
        const Vector slide =
            rounded(cap.outwards * (farthestHiding * cap.width * signedStep / steps));
        if (std::ranges::all_of(ofCap, [&](int by) {
                return host.contains(cap.centre + slide +
                                     unit(at(by) - cap.centre) * (hiddenRadius * cap.width));
            })) {
            for (const int by : ofCap)
                at(by) = at(by) + slide;
            return;
        }
    }
}

} // namespace

std::optional<RoundCap> roundCapNear(const Contour& stroke, Point point, double widest)
{
    for (int i = 0; i < stroke.size() && stroke.size() > 7; ++i) {
        const auto at = [&](int by) { return stroke.points[stroke.step(i, by)]; };
        const Point centre = lerp(at(-3).at, at(3).at, 0.5);
        const double width = distance(at(-3).at, at(3).at);
        if (at(0).isOnCurve() && !at(1).isOnCurve() && !at(-1).isOnCurve() && width < widest &&
            std::abs(distance(at(0).at, centre) - width / 2) < width / 6 &&
            distance(point, centre) < 0.75 * width)
            return RoundCap{i, centre, unit(at(0).at - centre), width};
    }
    return std::nullopt;
}

void hideEnd(Contour& stroke, Point end, const Outline& others, Em em)
{
    for (const Contour& contour : others) {
        if (!contour.bounds().contains(end))
            continue;
        const Ink host({contour}, toleranceOfHiding * em);
        if (!host.contains(end))
            continue;
        if (const auto cap = roundCapNear(stroke, end, widestHiddenEnd * em))
            hideRoundEnd(stroke, *cap, host);
        else
            hideCutEnd(stroke, end, host, Ink(others, toleranceOfHiding * em), em);
        return;
    }
}

} // namespace zigen
