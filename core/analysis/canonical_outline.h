#pragma once
// The canonical outline of Herz and Hersch, section 4, which every later stage reads. Its contours
// do not cross and have the ink on their left. It has a point at each corner, tangent point,
// extreme and inflection, and no others; no two are closer than the least detail.
//
// A link runs from one of those points to the next. It keeps the exact curves that it stands for.

#include "core/analysis/thresholds.h"
#include "core/geometry/curve_chain.h"
#include "core/geometry/ink.h"

#include <span>

namespace zigen {

struct Link {
    Point from;
    Point to;
    /// Unit directions, which pass over any detail that the filter hides.
    Vector leaves;
    Vector arrives;
    double length = 0;
    /// The furthest that it is from its chord.
    double bulge = 0;
    /// At `from`, in radians: positive where the ink is convex, and negative at a cut point.
    double turn = 0;
    bool isLine = false;
    int contour = 0;
    int previous = 0;
    int next = 0;
    /// Into `CanonicalOutline::curves`.
    int firstCurve = 0;
    int curveCount = 0;

    Vector direction() const { return unit(to - from); }
};

/// A point has the index of the link that leaves it.
struct CanonicalOutline {
    std::vector<Link> links;
    std::vector<Curve> curves;
    /// A chord's `segment` is its link.
    Ink ink;

    std::span<const Curve> curvesOf(const Link& link) const
    {
        return std::span(curves).subspan(link.firstCurve, link.curveCount);
    }

    double turnAt(int point) const { return links[point].turn; }
};

/// As closely as every stage follows curves.
inline Ink inkOf(const Outline& outline, const Limits& limits)
{
    return {outline, limits.strokes.units(limits.strokes.flattening)};
}

/// `ink` is that of `outline`.
CanonicalOutline canonicalOutline(const Outline& outline, const Ink& ink, const Limits& limits);

inline Vector leftOf(Vector v)
{
    return {-v.y, v.x};
}

/// The epsilon rule, in its third form: whether a link runs `along` an axis, be it line or curve.
bool runsAlong(const Link& link, Axis along, const Limits& limits);

} // namespace zigen
