#pragma once
// A track is the line along a stroke's middle, in a form that any two strokes can be compared in.
// All lengths in this folder are in thousandths of the em.

#include "core/spines/stroke_type.h"

namespace zigen {

inline constexpr Em trackEm = 1000;

/// How far a line's middle lies to the left of its chord, as a share of that.
double bowThrough(Point from, Point middle, Point to);

struct Track {
    /// Its stretches, from corner to corner, share the gaps between these equally.
    static constexpr size_t count = 13;
    static constexpr double lastPoint = count - 1;
    using Points = std::array<Point, count>;

    struct End {
        double width = 0;
        /// How far a serif or a shoulder stands out from the sides.
        double relief = 0;
        Vector hook = {};
    };

    /// The nearest place to some point. `t` runs from 0 to 1.
    struct Foot {
        double t = 0;
        double distance = Box::far;
    };

    Points points{};
    double width = 0;
    std::array<End, 2> ends = {};
    int corners = 0;
    StrokeType type = StrokeType::Zhe;
    /// Whether it is only a guess at one of several strokes that have run together.
    bool isFused = false;

    Point tip(size_t end) const { return end == 0 ? points.front() : points.back(); }
    /// The way that it heads out there.
    Vector outwards(size_t end) const;
    Vector chord() const { return points.back() - points.front(); }
    double bow() const { return bowThrough(tip(0), at(0.5), tip(1)); }
    Point centre() const;
    double length() const;
    Box box() const;

    Point at(double t) const;
    Vector wayAt(double t) const;
    double widthAt(double t) const;
    Foot footOf(Point p) const;
    /// Its hooks count too.
    double distanceTo(Point p) const;

    Track reversed() const;
    Track mapped(const Affine& map) const;
};

std::vector<Track> tracksAt(const std::vector<Track>& all, const std::vector<size_t>& indices);

Box boxOf(std::span<const Track> tracks);

/// Where tracks lie: mostly the rectangle that has their mean and spread, which the tip of one long
/// stroke hardly moves.
Box frameOf(std::span<const Track> tracks);

/// The scaling and move between two boxes round tracks. A thin side is hardly scaled.
Affine mapBetweenTracks(const Box& from, const Box& to);

/// The mean distance from point to point.
double distanceBetween(const Track& a, const Track& b);

/// From 0 for strokes of one shape, wherever they are. At 1 they are plainly of two kinds.
double shapeDifference(const Track& a, const Track& b);

/// How far `wanted` strays from a straight line where `drawn` is one.
double bowWhereStraight(const Track& drawn, const Track& wanted);

/// The same as `shapeDifference` for two strokes of one font, whose types and ends can be compared
/// too.
double strokeDifference(const Track& a, const Track& b);

struct TrackPair {
    size_t first = 0;
    size_t second = 0;
    bool isReversed = false;
};

/// Pairs tracks so that their distances add up to least. Those that are farther apart than `reach`
/// stay single.
std::vector<TrackPair> pairTracks(std::span<const Track> first, std::span<const Track> second,
                                  double reach);

} // namespace zigen
