#pragma once

#include "core/geometry/affine.h"
#include "core/geometry/box.h"

namespace zigen {

/// An affine map in a designer's terms: scale, then skew, then rotate, then move.
struct Placement {
    Vector offset;
    double scaleX = 1;
    double scaleY = 1;
    /// In degrees, with the top leaning to the right.
    double skew = 0;
    /// In degrees, anticlockwise.
    double rotation = 0;

    /// A mirroring map gets its negative scale on the axis that needs the smaller rotation.
    static Placement of(const Affine& map);
    Affine map() const;
};

/// The scaling and move that take one box to another. An axis on which `from` has no length is not
/// scaled.
Affine mapBetween(const Box& from, const Box& to);

} // namespace zigen
