#pragma once
// The typographic elements of Shamir and Rappoport, sections 4.1 to 4.3 and 5.

#include "core/analysis/point_classes.h"
#include "core/analysis/stem_edges.h"

namespace zigen {

enum class ElementKind { Stem, Bar, Slant, Bow, Arc, CurveStem, CurveBar, StemLadder, BarLadder };

struct Element {
    ElementKind kind = ElementKind::Stem;
    /// Across the ink. A ladder has its rungs' average.
    double width = 0;
    /// A trapezoid; or for a curved element, the two ends of the line across it.
    std::vector<Point> corners;
    /// How many contours bound it.
    int contours = 1;
    /// A ladder's stems or bars, as indices of elements.
    std::vector<int> rungs = {};
};

std::vector<Element> findElements(const CanonicalOutline& outline,
                                  const std::vector<PointClasses>& classes,
                                  const StemFindings& stems, const Limits& limits);

} // namespace zigen
