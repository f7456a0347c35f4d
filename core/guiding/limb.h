#pragma once
// A limb is one stroke of a draft while it is being put in place.

#include "core/guiding/casting.h"

namespace zigen {

class Limb {
public:
    /// It has one of the cast's roles, and starts on `places`, which has a track for each of the
    /// chart's.
    Limb(const Cast& cast, const StrokeRole& role, const Hand& hand, const Chart& chart,
         const std::vector<Track>& places);

    const StrokeRole& role() const { return *role_; }
    /// Whether the two were drawn together, in one part.
    bool cameWith(const Limb& other) const { return cast_ == other.cast_ && !isBuilt_; }
    /// Present if its role is penned.
    const std::optional<PennedStroke>& penned() const { return penned_; }
    /// Absent if strokes have fused in it.
    const std::optional<Track>& track() const { return track_; }

    /// It has the points of the stroke as that was drawn, unless it is penned, or built and a line
    /// had to bend.
    const Outline& outline();
    const Hull& hull();

    /// Longer along its own line, or shorter. A level stroke stays level.
    void lengthen(size_t end, double by);
    void moveEnd(size_t end, Vector by);
    void move(Vector by);
    /// Puts it where it was on the stroke that it was cut from.
    void rideOn(const Limb& host);

private:
    /// How much wider it is to be than it was drawn.
    double gainIn(const Hand& hand, const Chart& chart) const;
    Vector motionAt(Point at) const;
    /// Gives the last straight leg that is to bow the nodes and the curves that it needs for that.
    void loosenLegs();
    void squareUp();
    void scaleToFit(double gain);
    Affine dotMap() const;
    void changed();

    const Cast* cast_;
    const StrokeRole* role_;
    bool isBuilt_;
    std::optional<PennedStroke> penned_;
    /// The designer's tracks, and where each is to go.
    std::vector<std::pair<Track, Track>> leads_;
    /// Scaled by `scale_`.
    std::optional<Spine> spine_;
    double scale_ = 1;
    double widening_ = 0;
    bool isDot_ = false;
    std::vector<Point> nodes_;
    std::optional<Track> track_;
    Outline outline_;
    std::optional<Hull> hull_;
};

/// `contour` with each place on its edge moved across itself as `motionAt` says. So a corner goes
/// where both its sides do.
Contour withEdgeMoved(const Contour& contour, const std::function<Vector(Point, Vector)>& motionAt);

} // namespace zigen
