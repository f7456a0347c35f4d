#pragma once
// The designer's hand: how all their characters depart from the guide's. It knows their face and
// centre of gravity, their weights, and which of their strokes answers to a stroke of the guide.

#include "core/guiding/lesson.h"
#include "core/guiding/penning.h"

namespace zigen {

class Hand {
public:
    /// One of the designer's strokes, and the guide's track that it is paired with.
    struct Sample {
        const Lesson* lesson = nullptr;
        size_t track = 0;
        /// Warped.
        Track guide;
    };

    struct Match {
        const Sample* sample = nullptr;
        /// As `strokeDifference` has it, with more for ends that meet other strokes differently.
        double difference = Box::far;
        /// Whether the sample runs the other way.
        bool isReversed = false;
    };

    /// The lessons must outlive it. `pen` is the one that drew their strokes, if one did. Its
    /// widths are learnt here.
    Hand(const std::vector<const Lesson*>& lessons, std::optional<Pen> pen);

    const std::optional<Pen>& pen() const { return pen_; }

    bool hasSamples() const { return !samples_.empty(); }

    /// A track of the guide, brought into the designer's face.
    Track warped(Track track) const;

    /// The width that the designer would give one of a chart's strokes.
    double widthFor(const Chart& chart, size_t track) const;

    /// The few samples that are most like a warped track, the nearest first.
    std::vector<Match> matchesFor(const Track& track, const EndMeetings& meetings) const;

    /// The track with the slant, the length, the curve and the serifs that those have in the
    /// designer's hand.
    Track styled(Track track, const std::vector<Match>& matches) const;

    /// Those that are drawn as the others are come first, so that no odd stroke is copied.
    static std::vector<Match> rankedForCopying(std::vector<Match> matches,
                                               const EndMeetings& meetings);

private:
    void learnWarp(const std::vector<const Lesson*>& lessons);
    void learnWidths();
    void learnPen(Pen pen);
    void thinSamples();
    void addMatches(const Track& track, const EndMeetings& meetings, bool isReversed,
                    std::vector<Match>& matches) const;

    std::array<std::vector<double>, 2> warp_;
    /// For bars, for stems and for the rest.
    std::array<std::vector<double>, 3> widths_;
    std::optional<Pen> pen_;
    std::vector<Sample> samples_;
    /// What is quick to compare of each sample.
    std::vector<std::array<float, 3>> keys_;
};

} // namespace zigen
