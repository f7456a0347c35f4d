#pragma once
// The analysis as things to draw and to list.

#include "core/analysis/analysis.h"

#include <QColor>

namespace zigen::ui {

struct Finding {
    QString text;
    /// Closed contours are filled, open ones are lines, and single points are marks.
    Outline shape;
    /// Written on the shape, if there is room.
    QString label = {};
};

struct FindingLayer {
    /// For the settings.
    const char* key;
    QString title;
    /// Chosen to show on light and on dark paper.
    QColor colour;
    std::vector<Finding> findings = {};
};

/// The same layers in the same order for any analysis, the empty ones too.
std::vector<FindingLayer> layersOf(const Analysis& analysis, const AnalysisSettings& settings);

} // namespace zigen::ui
