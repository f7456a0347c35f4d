#pragma once
// The kinds of stroke and end that a set of characters needs, as the guide shows them, and those
// that the designer has drawn. It is the planner's first concern.

#include "core/guiding/guidance.h"

namespace zigen {

class StrokeKinds {
public:
    StrokeKinds(const Guidance& guidance, const std::vector<char32_t>& set, Progress& progress);

    /// Whether the guide has a character, and the designer something like each of its strokes.
    bool canBuild(char32_t code) const;
    bool hasChart(char32_t code) const { return charted_.contains(code); }

    /// Whether a kind that many characters need is still not drawn.
    bool lacksCommonKind() const;
    /// The share of all strokes that drawing a character would show how to draw.
    double gainOf(char32_t code) const;
    void draw(char32_t code);

private:
    struct Kind {
        double share = 0;
        int drawn = 0;
    };

    struct Charted {
        std::vector<size_t> kinds;
        /// A bit for each plain type that it could be pieced together from.
        unsigned types = 0;
        bool isClear = true;
    };

    size_t kindOf(const Chart& chart, size_t track);

    std::map<std::array<int, 4>, size_t> numbers_;
    std::vector<Kind> kinds_;
    std::unordered_map<char32_t, Charted> charted_;
    unsigned drawnTypes_ = 0;
};

} // namespace zigen
