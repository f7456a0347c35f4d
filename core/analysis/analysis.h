#pragma once

#include "core/analysis/basic_strokes.h"
#include "core/analysis/elements.h"
#include "core/analysis/serifs.h"
#include "core/strokes/strokes.h"

namespace zigen {

struct AnalysisSettings {
    Limits limits;
    /// Those that are switched on.
    std::vector<SerifDefinition> serifs;
};

/// Every stage's findings for one outline.
struct Analysis {
    /// Tung's, which hold the indices of the points as they were drawn.
    std::vector<Stroke> strokes;
    CanonicalOutline outline;
    std::vector<PointClasses> classes = {};
    StemFindings stems = {};
    std::vector<Element> elements = {};
    std::vector<Serif> serifs = {};
    Decomposition decomposition = {};
};

Analysis analyze(const Outline& outline, const AnalysisSettings& settings);

/// Of the straight ones on an axis, by length. Zero if there are none.
double medianWidth(const std::vector<Stroke>& strokes, Axis axis);

/// Tung's strokes, less those that the thresholds find too thin or too wide.
std::vector<Stroke> strokesOf(const Outline& outline, const Ink& ink, const Limits& limits);
std::vector<Stroke> strokesOf(const Outline& outline, const Limits& limits);

/// The serif's part of the outline, closed by a line.
Contour serifShape(const CanonicalOutline& outline, const Serif& serif);

} // namespace zigen
