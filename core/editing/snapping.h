#pragma once

#include "core/editing/selection.h"

namespace zigen {

/// The unit vector along a guide.
Vector directionOf(const Guide& guide);
double distanceToGuide(Point p, const Guide& guide);

struct Snap {
    Point at;
    /// The lines that caught it, to be shown.
    std::vector<Guide> lines;
};

/// Draws a dragged place to the points, guides, stroke edges and frames near it.
class Snapper {
public:
    /// With no targets: it only rounds.
    Snapper() = default;

    /// What is `moving` is no target.
    Snapper(const Font& font, const Glyph& glyph, const Selection& moving);

    /// A point within `reach` wins, then lines. A coordinate that nothing catches is rounded.
    Snap snap(Point at, double reach) const;

    /// For a box that is being moved: where its `min` goes when any side or its middle is caught.
    Snap snap(const Box& box, double reach) const;

private:
    /// How far to go to the nearest level within reach.
    std::optional<double> pull(Axis axis, double from, double reach) const;
    void addLevels(const Box& box);

    std::vector<Point> points_;
    std::array<std::vector<double>, 2> levels_;
    std::vector<Guide> slanted_;
};

} // namespace zigen
