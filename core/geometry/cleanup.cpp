#include "core/geometry/cleanup.h"

#include "core/geometry/curve_fit.h"

#include <functional>
#include <span>

namespace zigen {
namespace {

/// The cosine of the sharpest turn that is not yet a corner: 3 degrees.
constexpr double cosineOfCorner = 0.9986;
/// The sine of the furthest that a curve's extreme may be off level: half a degree.
constexpr double sineOfLevel = 0.009;

bool staysNearChord(std::span<const Curve> run, double tolerance)
{
    constexpr int samples = 8;
    return std::ranges::all_of(run, [&](const Curve& curve) {
        for (int i = 0; i <= samples; ++i) {
            if (distanceToLineSegment(curve.at(1.0 * i / samples), run.front().start(),
                                      run.back().end()) > tolerance)
                return false;
        }
        return true;
    });
}

bool isExtreme(const Curve& arriving)
{
    const Vector in = endDirection(arriving);
    return std::min(std::abs(in.x), std::abs(in.y)) < sineOfLevel;
}

bool curvesFlowOn(const Curve& a, const Curve& b)
{
    return a.degree > 1 && b.degree > 1 && !isExtreme(a) &&
           dot(endDirection(a), startDirection(b)) > cosineOfCorner;
}

/// One line, or one curve of the run's own kind, that can stand for the run.
std::optional<Chain> shorterForm(std::span<const Curve> run, double tolerance)
{
    if (staysNearChord(run, tolerance))
        return Chain{{1, {run.front().start(), run.back().end()}}};
    if (std::ranges::adjacent_find(run, std::not_fn(curvesFlowOn)) != run.end())
        return std::nullopt;
    const Chain chain(run.begin(), run.end());
    if (run.size() == 1)
        return chain;
    const bool quadratic = std::ranges::all_of(run, [](auto& c) { return c.degree == 2; });
    const CurveFit fit = fitCubic(chain);
    if (fit.error > (quadratic ? tolerance / 2 : tolerance))
        return std::nullopt;
    if (!quadratic)
        return Chain{fit.curve};
    Chain spline = quadraticChain(fit.curve, tolerance - fit.error);
    return contourOf(spline, false).size() < contourOf(chain, false).size() ? spline : chain;
}

/// Starts a closed chain at its sharpest turn, so that no run needs to pass over its start.
void startAtCorner(Chain& chain)
{
    const auto flow = [&](size_t i) {
        const Curve& before = chain[(i + chain.size() - 1) % chain.size()];
        const double cosine = dot(endDirection(before), startDirection(chain[i]));
        return cosine <= cosineOfCorner ? 0 : before.degree > 1 && isExtreme(before) ? 1 : 2;
    };
    size_t best = 0;
    for (size_t i = 1; i < chain.size(); ++i)
        best = flow(i) < flow(best) ? i : best;
    std::ranges::rotate(chain, chain.begin() + static_cast<ptrdiff_t>(best));
}

} // namespace

Contour withExtrema(const Contour& contour, double leastBulge)
{
    // A curve bulges no further than its handles do.
    bool mayBulge = false;
    contour.visitSegments([&](const Segment& segment) {
        const Curve& curve = segment.curve;
        for (int i = 1; i < curve.degree; ++i)
            mayBulge = mayBulge || !Box::spanning(curve.start(), curve.end())
                                        .grown(leastBulge)
                                        .contains(curve.points.at(i));
    });
    if (!mayBulge)
        return contour;
    Chain chain;
    bool changed = false;
    for (const Curve& curve : chainOf(contour)) {
        std::vector<std::pair<double, Axis>> cuts;
        for (const Axis axis : {Axis::X, Axis::Y}) {
            for (const double t : curve.extrema(axis)) {
                const double level = curve.at(t)[axis];
                if (std::min(std::abs(level - curve.start()[axis]),
                             std::abs(level - curve.end()[axis])) > leastBulge)
                    cuts.emplace_back(t, axis);
            }
        }
        std::ranges::sort(cuts);
        double from = 0;
        for (const auto& cut : cuts)
            chain.push_back(curve.part(std::exchange(from, cut.first), cut.first));
        chain.push_back(cuts.empty() ? curve : curve.part(from, 1));
        changed |= !cuts.empty();
    }
    return changed ? contourOf(chain, contour.closed) : contour;
}

Contour simplified(const Contour& contour, double tolerance)
{
    Chain chain = chainOf(contour);
    if (chain.empty())
        return contour;
    if (contour.closed)
        startAtCorner(chain);
    Chain result;
    for (size_t first = 0; first < chain.size();) {
        Chain best{chain[first]};
        size_t taken = 1;
        for (size_t count = 1; first + count <= chain.size(); ++count) {
            auto form = shorterForm(std::span(chain).subspan(first, count), tolerance);
            if (!form)
                break;
            best = std::move(*form);
            taken = count;
        }
        result.insert(result.end(), best.begin(), best.end());
        first += taken;
    }
    const Contour shorter = contourOf(result, contour.closed);
    const bool collapsed = contour.closed && shorter.size() < 3;
    return shorter.size() < contour.size() && !collapsed ? shorter : contour;
}

Contour withCubicCurves(const Contour& contour, double tolerance)
{
    if (std::ranges::none_of(contour.points,
                             [](auto& p) { return p.kind == PointKind::Quadratic; }))
        return contour;
    std::vector<Segment> segments = contour.segments();
    if (segments.empty())
        return contour;
    std::ranges::rotate(segments, std::ranges::find_if(segments, [](const Segment& s) {
                            return s.source[0] != Segment::implied;
                        }));
    Chain result;
    Chain run;
    for (const Segment& segment : segments) {
        run.push_back(segment.curve);
        if (run.size() > 1 && segment.source[0] == Segment::implied &&
            !isExtreme(run[run.size() - 2])) {
            if (const CurveFit fit = fitCubic(run); fit.error <= tolerance) {
                result.back() = fit.curve;
                continue;
            }
        }
        run = {segment.curve};
        result.push_back(segment.curve.degree == 2 ? segment.curve.raised() : segment.curve);
    }
    return contourOf(result, contour.closed);
}

} // namespace zigen
