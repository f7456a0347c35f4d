#pragma once
// Draws a stroke round the line along its middle. Lengths are in thousandths of the em.

#include "core/spines/stroke_type.h"

namespace zigen {

enum class StrokeStyle { Gothic, Rounded, Song };

/// The width of a Song bar, as a share of a stem's. It gets a shoulder where it turns.
inline constexpr double songBar = 0.44;

/// The width of a Song stroke's tip, as the same share.
inline constexpr double songTip = 0.14;

struct PenPath {
    /// A stretch, from where the one before it ends.
    struct Arm {
        Point to;
        /// As shares of the pen's.
        double startWidth = 1;
        double endWidth = 1;
        /// The control of a quadratic curve.
        std::optional<Point> bend = {};
        /// Above 1, a curve swells between its ends.
        double fullness = 1;
    };

    Point from;
    std::vector<Arm> arms;

    PenPath untapered() const;
};

/// How one end of a stroke is finished.
struct PenCap {
    enum class Kind {
        Cut,
        Round,
        /// The head of a Song stem or sweep, which juts to one side.
        Beak,
        /// The same where a bar turns into it. The path starts in the middle of that bar.
        Shoulder,
        /// The triangle on a Song bar.
        Serif,
        /// The slanted foot of a Song stem, and that of a right sweep.
        Foot,
        Blade,
    };

    Kind kind = Kind::Cut;
    /// As a share of the usual.
    double size = 1;
    /// The way that a cut runs, or zero for a square one.
    Vector along = {};
};

/// `style` chooses the turns.
Contour penStroke(const PenPath& path, double width, StrokeStyle style,
                  const std::array<PenCap, 2>& caps);

/// With the ends that a stroke of a type has when it stands free.
Contour penStroke(const PenPath& path, double width, StrokeStyle style,
                  StrokeType type = StrokeType::Zhe);

} // namespace zigen
