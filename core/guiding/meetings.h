#pragma once
// How the strokes of one character stand to each other: which end meets which stroke, which cross,
// and how much white lies between the others.

#include "core/guiding/track.h"

namespace zigen {

/// The stroke that an end stops in, or has just passed through.
struct Meeting {
    size_t host = 0;
    /// Along the end: how far it is past the host's middle, and how far the host's far side is.
    double past = 0;
    double half = 0;
    /// From 0 to 1: how far the host goes on to the left of the end, and to the right.
    std::array<double, 2> arms = {};

    /// Negative for an end that is buried.
    double protrusion() const { return past - half; }
    bool onlyGrazes() const { return past < -half / 2; }
};

using EndMeetings = std::array<std::optional<Meeting>, 2>;

/// Where the line that an end heads along meets `host`, which is taken to be longer by `extension`.
std::optional<Meeting> meetingWith(const Track& track, size_t end, const Track& host,
                                   double extension);

std::vector<EndMeetings> meetingsAmong(std::span<const Track> tracks);

/// From 0 for ends that stand alike, to 1 for a free one and a buried one.
double meetingDifference(const std::optional<Meeting>& a, const std::optional<Meeting>& b);

/// How far the stroke that passes least through the other comes out beyond it. Negative if they do
/// not cross.
double crossingOf(const Track& a, const Track& b);

/// The white between two contours, and its two sides. It is 0 if they overlap.
struct Clearance {
    /// More than this is not measured.
    static constexpr double most = 50;

    double gap = most;
    std::array<Point, 2> sides = {};
};

/// A contour as straight pieces, for measuring.
struct Hull {
    explicit Hull(const Contour& contour);

    std::vector<Point> corners;
    Box box;
};

/// How far any corner of an end stands out beyond the far side of the stroke that it meets,
/// measured along the end. Negative if all are hidden.
double overhangOf(const Hull& hull, const Track& track, size_t end, const Track& host);

Clearance clearanceBetween(const Hull& a, const Hull& b);
Clearance clearanceBetween(const Hull& hull, Point point);

} // namespace zigen
