#pragma once
// From contours to tracks. Ink is not always split as a calligrapher would, so tracks can be cut
// and joined too.

#include "core/guiding/track.h"

namespace zigen {

/// As `findSpine`, but a short stroke is straight, however its serif sticks out.
std::optional<Spine> plainSpine(const Contour& contour);

Track trackOf(const Spine& spine, const std::vector<Point>& nodes);

/// One for a stroke, and several for strokes that have fused. None for a counter.
std::vector<Track> tracksIn(const Contour& contour);

/// The two as one, if `second` goes straight on from an end of `first`.
std::optional<Track> joined(const Track& first, const Track& second);

std::vector<Track> hooksAsTracks(const Track& track);

/// Its stretches from corner to corner, and its hook.
std::vector<Track> piecesOf(const Track& track);

/// The same stroke with its last stretch taken for a hook, if that is short.
std::optional<Track> withHook(const Track& track);

} // namespace zigen
