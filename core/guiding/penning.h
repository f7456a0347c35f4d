#pragma once
// While a font's strokes are those of the style that it started from, the pen that drew its models
// can draw any stroke that the guide has: smooth, of even weight, and with the ends that suit its
// place. Nothing need be bent into a kind that the designer never drew.

#include "core/guiding/pen_joints.h"
#include "core/guiding/pen_turns.h"

namespace zigen {

struct Pen {
    StrokeStyle style = StrokeStyle::Gothic;
    Box emSquare;
    /// In a character with few strokes.
    double stem = 0;
    double bar = 0;

    /// The share of those that a character has room for.
    static double lighteningIn(const Chart& chart);
};

class PennedStroke {
public:
    /// One of the chart's tracks, on its place among `places`.
    PennedStroke(const Pen& pen, const Chart& chart, const std::vector<Track>& places,
                 size_t index);

    const Track& track() const { return track_; }
    Contour contour() const;

    /// How an end is to stand in the stroke that it meets. The host is one of the chart's tracks.
    std::optional<Meeting> seat(size_t end) const;
    /// Whether the end makes a corner by its own shape.
    bool closesCorner(size_t end) const;

    void moveEnd(size_t end, Vector by);
    void move(Vector by);

private:
    /// The sine of the flattest cut.
    static constexpr double flattestCut = 0.5;
    /// As `PenLeg::bow`: no Song sweep or dot is straighter, and no rise or elbow more curved.
    static constexpr double slightPenBow = 0.035;

    void layLegs(const Track& guide, const std::vector<Track>& places);
    void finishEvenEnd(size_t end);
    void sink(size_t end);
    void keepWithin(const Box& room);
    void retrace();

    // In song_penning.cpp.
    void shadeLegs(const Track& guide);
    void shade(InkedLeg& leg, StrokeType type, bool followsTurn, bool turns) const;
    void finishSongHead();
    void finishSongTail(const std::vector<Track>& places, size_t index);
    static double songTipOf(Vector hook);

    StrokeStyle style_;
    double width_;
    /// As a share of that.
    double bar_;
    std::vector<InkedLeg> legs_;
    /// Of the first leg and of the last.
    std::array<StrokeType, 2> types_ = {};
    /// Their meetings come to say how deep the ends are to sit.
    std::array<PenJoint, 2> joints_;
    std::array<PenCap, 2> caps_;
    Track track_;
};

} // namespace zigen
