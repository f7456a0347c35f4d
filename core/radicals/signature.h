#pragma once
// A signature sums up an outline, whatever its size: how much of its edge runs in each of eight
// directions in each cell of a grid over its box.

#include "core/geometry/contour.h"

#include <span>

namespace zigen {

/// A short piece of edge, in thousandths of the em.
struct EdgeSample {
    int16_t x = 0;
    int16_t y = 0;
    uint8_t width = 0;
    uint8_t height = 0;
    /// In 256ths of a turn.
    uint8_t direction = 0;
    uint8_t length = 0;
};

void sampleEdge(const Curve& curve, Em em, std::vector<EdgeSample>& samples);

class Signature {
public:
    Signature() = default;

    /// `box` is around the samples of all the `pieces`.
    Signature(std::span<const std::span<const EdgeSample>> pieces, const Box& box);

    Signature(const Outline& outline, Em em);

    /// From 0 for the same outline to 1. Two drawings of one part are within about 0.1.
    friend double unlikeness(const Signature& a, const Signature& b);

private:
    static constexpr int side = 6;
    static constexpr int directions = 8;
    static constexpr int size = side * side * directions;

    std::array<int16_t, size> cells_{};
};

} // namespace zigen
