#pragma once

#include "core/analysis/serif_definition.h"

namespace zigen {

struct Serif {
    /// An index into the definitions.
    size_t definition = 0;
    /// Canonical points, in order along their contour.
    std::vector<int> points;
};

/// Feeds each contour's points to every definition's automaton. When one accepts, all are reset but
/// the one that it is part of; if that one accepts too, it takes the part's place.
std::vector<Serif> findSerifs(const CanonicalOutline& outline,
                              const std::vector<PointClasses>& classes,
                              const std::vector<SerifDefinition>& definitions,
                              const Limits& limits);

/// A definition that accepts the run of canonical points at `places`, and others like it. Throws
/// unless they pick out three or more in a row.
SerifDefinition serifFromExample(const CanonicalOutline& outline,
                                 const std::vector<PointClasses>& classes,
                                 const std::vector<Point>& places, const QString& name,
                                 const Limits& limits);

} // namespace zigen
