#include "core/radicals/signature.h"

#include <numbers>

namespace zigen {
namespace {

// In thousandths of the em.
constexpr double sampleSpacing = 36;
/// A part such as 一 is not stretched to fill a thinner box than this.
constexpr double thinnestBox = 140;

/// The length of every signature, as a vector.
constexpr double signatureLength = 4096;

} // namespace

void sampleEdge(const Curve& curve, Em em, std::vector<EdgeSample>& samples)
{
    const double scale = em.thousandthsPerUnit();
    const double length =
        (distance(curve.start(), curve.at(0.5)) + distance(curve.at(0.5), curve.end())) * scale;
    const int count = static_cast<int>(std::min(std::ceil(length / sampleSpacing), 200.0));
    const auto small = [](double value) {
        return static_cast<uint8_t>(std::min(std::abs(value) + 0.5, 255.0));
    };
    const auto place = [&](double value) {
        return static_cast<int16_t>(std::clamp(value * scale, -3e4, 3e4));
    };
    for (int i = 0; i < count; ++i) {
        const Point from = curve.at(1.0 * i / count);
        const Point to = curve.at((i + 1.0) / count);
        const Vector step = (to - from) * scale;
        const Point middle = lerp(from, to, 0.5);
        const auto turn = std::lround(std::atan2(step.y, step.x) * 128 / std::numbers::pi);
        samples.push_back({place(middle.x), place(middle.y), small(step.x), small(step.y),
                           static_cast<uint8_t>(turn & 0xFF), small(step.length())});
    }
}

Signature::Signature(std::span<const std::span<const EdgeSample>> pieces, const Box& box)
{
    const auto perX = static_cast<float>((side - 1) / std::max(box.size().x, thinnestBox));
    const auto perY = static_cast<float>((side - 1) / std::max(box.size().y, thinnestBox));
    const auto centreX = static_cast<float>(box.centre().x);
    const auto centreY = static_cast<float>(box.centre().y);
    constexpr float middle = (side - 1) / 2.0F;
    constexpr float last = side - 1.001F;
    constexpr int perDirection = 256 / directions;

    std::array<float, size> sums{};
    float total = 0;
    for (const auto& piece : pieces) {
        for (const EdgeSample& sample : piece) {
            const float x =
                std::clamp((static_cast<float>(sample.x) - centreX) * perX + middle, 0.0F, last);
            const float y =
                std::clamp((static_cast<float>(sample.y) - centreY) * perY + middle, 0.0F, last);
            const int column = static_cast<int>(x);
            const int row = static_cast<int>(y);
            const float right = x - static_cast<float>(column);
            const float up = y - static_cast<float>(row);
            const float weight =
                static_cast<float>(sample.width) * perX + static_cast<float>(sample.height) * perY;
            const auto add = [&](int direction, float amount) {
                float* cell = &sums[(row * side + column) * directions + direction];
                constexpr int above = side * directions;
                cell[0] += amount * (1 - right) * (1 - up);
                cell[directions] += amount * right * (1 - up);
                cell[above] += amount * (1 - right) * up;
                cell[above + directions] += amount * right * up;
            };
            const int direction = sample.direction / perDirection;
            const float further =
                static_cast<float>(sample.direction % perDirection) / perDirection;
            add(direction, weight * (1 - further));
            if (further > 0)
                add((direction + 1) % directions, weight * further);
            total += weight;
        }
    }
    // With square roots, the product of two signatures is the Bhattacharyya coefficient.
    const auto scale = static_cast<float>(signatureLength * signatureLength / total);
    for (size_t i = 0; i < sums.size() && total > 0; ++i)
        cells_[i] = static_cast<int16_t>(std::sqrt(sums[i] * scale));
}

Signature::Signature(const Outline& outline, Em em)
{
    std::vector<EdgeSample> samples;
    for (const Contour& contour : outline) {
        for (const Segment& segment : contour.segments())
            sampleEdge(segment.curve, em, samples);
    }
    Box box;
    for (const EdgeSample& sample : samples)
        box.add(Point{1.0 * sample.x, 1.0 * sample.y});
    *this = Signature(std::array{std::span<const EdgeSample>(samples)}, box);
}

double unlikeness(const Signature& a, const Signature& b)
{
    int product = 0;
    for (int i = 0; i < Signature::size; ++i)
        product += a.cells_[i] * b.cells_[i];
    return 1 - product / (signatureLength * signatureLength);
}

} // namespace zigen
