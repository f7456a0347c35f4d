#pragma once
// Whether a changed outline still looks like the old one. A mean distance hides what a designer
// sees first: a counter that has filled, a joint that has opened, a pinhole.

#include "core/geometry/ink.h"

namespace zigen {

struct InkHarm {
    enum class Kind {
        /// A pinhole or a crumb has appeared.
        Speck,
        /// A counter has filled or opened, or white has been shut in.
        Counter,
        /// Shapes have parted, fused or vanished.
        Island,
        /// Ink has come or gone far from where there was any.
        Distance,
    };

    Kind kind = Kind::Speck;
    Point near;
};

class InkGuard {
public:
    /// Whether it is harm if a joint that shuts in a counter thins to a hair. It is slower to tell.
    enum class HairJoints { Allowed, Harm };

    /// An edge may move by `reach`, in font units, which may be infinite.
    InkGuard(const Outline& before, Em em, double reach, HairJoints joints = HairJoints::Allowed);

    std::optional<InkHarm> harmIn(const Outline& after) const;

    /// A connected area of one colour.
    struct Patch {
        /// In square ems, and negative for white.
        double area = 0;
        Box box;
    };

private:
    Em em_;
    double reach_;
    Ink ink_;
    std::vector<Patch> patches_;
    /// Of the ink spread a little, as in print, so that a gap too fine to see counts as shut.
    std::vector<Patch> spreadPatches_;
    std::vector<Patch> firmCounters_;
};

/// The boxes round its pinholes and crumbs.
std::vector<Box> specksIn(const Outline& outline, Em em);

/// Whether some ink has a negative winding number, and so would cut a hole in another shape.
bool hasReversedInk(const Outline& outline, Em em);

} // namespace zigen
