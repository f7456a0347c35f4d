#pragma once
// A lesson is one drawing of the designer's beside the same in the guide, stroke for stroke. It
// shows how the designer departs from the guide, and its strokes are what drafts are made of.

#include "core/guiding/atlas.h"

namespace zigen {

struct Lesson {
    struct Stroke {
        /// A contour, and its counters if it has any.
        Outline outline;
        /// Absent if strokes have fused in it.
        std::optional<Track> track = {};
        /// Their hosts count among the lesson's strokes.
        EndMeetings meetings = {};
        /// The guide's tracks that it draws, or else the one that it is nearest to.
        std::vector<size_t> covers = {};
        /// Whether it draws just one, and nothing else does; and whether it runs the other way.
        bool isPaired = false;
        bool isReversed = false;
        /// For a serif or a hook that was cut off: the stroke that it belongs to.
        std::optional<size_t> ridesOn = {};
    };

    /// What the designer made of one of the guide's tracks.
    struct Answer {
        Track track;
        /// Whether it, or something beside it, is in one font and not in the other.
        bool differs = false;
        std::optional<size_t> pairedStroke = {};
        /// Whether the difference is plain in the ink, and does not come of how that was split.
        bool isWrong = false;
    };

    GlyphId glyph{};
    ChartPtr chart;
    /// Which of the chart's parts it draws: the first, unless it is a radical.
    size_t part = 0;
    std::vector<Stroke> strokes = {};
    /// One for each of the chart's tracks.
    std::vector<Answer> answers = {};

    /// The strokes that draw a part and nothing else. None if a stroke runs on into another part.
    std::vector<size_t> strokesOf(const Chart::Part& part) const;
    bool differsIn(const Chart::Part& part) const;
};

/// An end that stands out so far may be a hook that was too short to be taken for one.
inline constexpr double reliefOfShortHook = 14;

/// How far apart two fonts may put a stroke, and still write the character alike.
inline constexpr double reachOfAgreement = 65;

/// `strokes` are whole, and in thousandths of the em. The two fonts may put a stroke in places that
/// are `reach` apart, and still agree.
Lesson learn(GlyphId glyph, ChartPtr chart, size_t part, const Outline& strokes, double reach);

} // namespace zigen
