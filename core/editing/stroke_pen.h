#pragma once
// Draws a stroke round the line along its middle. Lengths are in thousandths of the em.

#include "core/spines/stroke_type.h"

namespace zigen {

enum class StrokeStyle { Gothic, Rounded, Song };

/// The width of a Song bar, as a share of a stem's. It gets a shoulder where it turns.
inline constexpr double songBar = 0.44;

struct PenPath {
    /// A stretch, from where the one before it ends.
    struct Arm {
        Point to;
        /// As shares of the pen's.
        double startWidth = 1;
        double endWidth = 1;
        /// The control of a quadratic curve.
        std::optional<Point> bend = {};
    };

    Point from;
    std::vector<Arm> arms;

    PenPath untapered() const;
};

/// `type` chooses the end of a Song stroke.
Contour penStroke(const PenPath& path, double width, StrokeStyle style,
                  StrokeType type = StrokeType::Zhe);

} // namespace zigen
