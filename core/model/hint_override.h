#pragma once

#include "core/geometry/affine.h"

#include <vector>

namespace zigen {

/// The sizes that TrueType's delta instructions reach.
inline constexpr int smallestCorrectedPpem = 9;
inline constexpr int largestCorrectedPpem = 56;
inline constexpr int largestNudge = 3;

/// A designer's correction to the automatic hints. It names a stroke by a place on it, and not by
/// its points, so it holds through any edit that leaves a stroke there.
struct HintOverride {
    /// The numbers are stored in project files.
    enum class Kind {
        /// The stroke at `first` is left unhinted.
        Ignore = 0,
        /// What lies in the box from `first` to `second` is fitted as a stroke.
        Add = 1,
        /// The stroke at `first` is drawn as though it were `amount` units wide.
        Width = 2,
        /// The gaps on both sides of the stroke at `first` are kept equal.
        MakeLadder = 3,
        BreakLadder = 4,
        /// Where pixels run out, the strokes at `first` and `second` are the first to share a row.
        MergeFirst = 5,
        MergeLast = 6,
        /// The stroke at `first` is moved by `amount` pixels at the size `ppem`.
        Nudge = 7,
    };

    Kind kind = Kind::Ignore;
    /// Y for a horizontal stroke.
    Axis axis = Axis::Y;
    Point first;
    Point second = {};
    double amount = 0;
    int ppem = 0;

    bool namesTwoStrokes() const { return kind == Kind::MergeFirst || kind == Kind::MergeLast; }
    bool operator==(const HintOverride&) const = default;
};

/// Adds a radical's corrections to its user's, moved to where the radical is. A turned or slanted
/// radical passes on nothing.
void inheritOverrides(const std::vector<HintOverride>& radicals, const Affine& map,
                      std::vector<HintOverride>& into);

} // namespace zigen
