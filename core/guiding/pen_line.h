#pragma once
// The line that the pen follows for one track: straight or evenly bowed legs, from corner to
// corner.

#include "core/geometry/span.h"
#include "core/guiding/track.h"

namespace zigen {

struct PenLeg {
    Point from;
    Point to;
    /// The control of a quadratic curve.
    std::optional<Point> bend = {};

    Vector run() const { return to - from; }
    Vector setsOut() const;
    Vector arrives() const;
    Point at(double t) const;
    /// How far its middle lies to the left of its chord, as a share of that.
    double bow() const;

    /// It becomes a curve, if it was none.
    void limitBow(Span bows);
    /// A flat sweep that sinks and rises again would look like a smile. It stays at its lowest.
    void endLevelIfItSags();
    /// A level or upright leg stays so.
    void moveEnd(size_t end, Vector by);
    /// How much can be taken from one end before it would lose its shape.
    double spareAt(size_t end) const;
};

/// One for each stretch of `place`. What is straight, level or upright in `guide` is so too.
std::vector<PenLeg> legsAlong(const Track& place, const Track& guide);

/// Whether a stroke of the guide tapers from that end, which tells its kind.
bool isPlainlyWiderAt(const Track& guide, size_t end);

/// `track` with its points on the legs.
Track laidOn(Track track, const std::vector<PenLeg>& legs);

} // namespace zigen
