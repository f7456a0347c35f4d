#pragma once
// The edge of a guide's character, moved to where the designer would put its strokes. A draft is
// held against it, so that a fault shows even if it comes of misreading the guide's strokes.

#include "core/guiding/track.h"

namespace zigen {

class Silhouette {
public:
    /// `outline` moves as the tracks `from` do to become `to`, but smoothly.
    Silhouette(const Outline& outline, const std::vector<Track>& from,
               const std::vector<Track>& to);

    /// The farthest that its edge is from that of `strokes`, or theirs from it.
    double missOf(const Outline& strokes) const;

private:
    std::vector<Point> edge_;
};

} // namespace zigen
