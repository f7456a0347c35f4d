#pragma once
// The spines of an outline's strokes, and which of their ends lie in other strokes. Such an end
// stays there when either stroke moves.

#include "core/spines/spine.h"

#include <set>

namespace zigen {

class Skeleton {
public:
    /// The nodes of each contour's spine, and none for a contour that has no spine.
    using Pose = std::vector<std::vector<Point>>;

    struct Node {
        size_t stroke = 0;
        size_t node = 0;

        auto operator<=>(const Node&) const = default;
    };

    Skeleton() = default;
    Skeleton(Outline outline, Em em);

    const Outline& outline() const { return outline_; }
    /// One for each contour. A contour that has a counter is no stroke.
    const std::vector<std::optional<Spine>>& spines() const { return spines_; }
    /// Whether every contour is a stroke.
    bool isWhole() const;
    Pose pose() const;

    /// Brings the ends that were in other strokes back into them, but for those in `free`.
    Pose settled(Pose pose, const std::set<Node>& free = {}) const;
    /// The outline in a pose. It has the same points.
    Outline posed(const Pose& pose) const;

private:
    struct Seat {
        Node end;
        size_t host = 0;
    };

    Outline outline_;
    std::vector<std::optional<Spine>> spines_;
    std::vector<Seat> seats_;
};

/// `outline` brought to the box that scaling about the origin would give it, with the same points.
/// It is the white that is scaled: strokes keep their weight, and their ends their shape. If they
/// cannot, it is scaled plainly.
Outline stretched(const Outline& outline, Vector scale, Em em);

} // namespace zigen
