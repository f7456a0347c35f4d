#pragma once
// A chart is one character of a guide: its tracks, and the parts that its description names.

#include "core/guiding/meetings.h"
#include "core/radicals/survey.h"

namespace zigen {

struct Chart {
    struct Part {
        Depiction depicts;
        /// Indices into the chart's tracks and parts.
        std::vector<size_t> tracks = {};
        std::vector<size_t> parts = {};
        /// Whether it is only the last two of three parts.
        bool isRemainder = false;
    };

    char32_t code = 0;
    std::vector<Track> tracks = {};
    std::vector<EndMeetings> meetings = {};
    /// The `Clearance` of each two tracks, row by row.
    std::vector<float> gaps = {};
    /// The whole character is the first.
    std::vector<Part> parts = {};
    Structure structure = Structure::Single;

    double gap(size_t a, size_t b) const { return gaps[a * tracks.size() + b]; }
    std::vector<Track> tracksOf(const Part& part) const { return tracksAt(tracks, part.tracks); }
};

using ChartPtr = std::shared_ptr<const Chart>;

/// Absent if its strokes cannot be told.
std::optional<Chart> chartOf(char32_t code, const SurveyedGlyph& glyph);

/// Each new track belongs where the old one that it lies on did. Does nothing, and returns false,
/// if that would leave a part without tracks.
bool replaceTracks(Chart& chart, const std::vector<size_t>& gone, const std::vector<Track>& added);

} // namespace zigen
