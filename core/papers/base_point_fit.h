#pragma once
// Park and Maeng's stem regularization, sections 2.3 and 3.4. It works on the basic strokes, one
// axis at a time, and places every point on a whole pixel, most of them at an offset from a base
// point.

#include "core/analysis/basic_strokes.h"

namespace zigen {

enum class PointAttribute { Primary, Secondary, RelativeToPrimary, RelativeToSecondary, Isolated };

struct BasePointHints {
    /// A row of both Base Point Tables. The primary point has the larger coordinate.
    struct Base {
        double primary = 0;
        std::optional<double> secondary;
    };

    struct Tag {
        PointAttribute attribute = PointAttribute::Isolated;
        /// Of the table; -1 for an isolated point.
        int row = -1;
    };

    std::vector<Base> table;
    /// The Ordered List of Primary Base Points: the stems' rows, by rising coordinate.
    std::vector<int> ordered;
    /// For each point of each stroke in turn.
    std::vector<Tag> tags;
};

BasePointHints assignAttributes(const std::vector<BasicStroke>& strokes, Axis axis,
                                const Limits& limits);

/// Rounds the gaps between rising coordinates, and spreads the error over those that lose least by
/// it.
std::vector<int> relocatePrimaries(const std::vector<double>& coordinates, double scale);

/// In pixels, as overlapping strokes. The Representative Stem Width Tables are by x and by y; with
/// an empty one, each stem's own width is used.
Outline fitByBasePoints(const Outline& outline,
                        const std::array<std::vector<double>, 2>& stemWidths, const Limits& limits,
                        int ppem);

} // namespace zigen
