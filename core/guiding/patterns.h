#pragma once
// A part that was never drawn is built once, and its users share it. Its pattern says which of the
// designer's strokes it is built from, so that every user gets the same points.

#include "core/guiding/guidance.h"

namespace zigen {

class Patterns {
public:
    struct Pattern {
        /// Only its `guide` and its `box` are set.
        Guidance::Instance instance;
        std::vector<EndMeetings> meetings = {};
        /// For each track.
        std::vector<Hand::Match> strokes = {};
    };

    /// For the parts that several of `characters` have.
    Patterns(const Guidance& guidance, const std::vector<char32_t>& characters, Progress& progress);

    /// Null if the guide lacks it, or it was not among the characters.
    ChartPtr chartOf(char32_t code) const;

    /// The first pattern that a part of a chart can follow, and the pairs from its tracks to the
    /// part's.
    std::optional<std::pair<const Pattern*, std::vector<TrackPair>>>
    find(const Chart& chart, const Chart::Part& part, const std::vector<Track>& warped) const;

private:
    std::map<char32_t, ChartPtr> charts_;
    std::map<QString, std::vector<Pattern>> byPart_;
};

} // namespace zigen
