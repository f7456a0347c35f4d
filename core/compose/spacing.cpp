#include "core/compose/spacing.h"

#include "core/geometry/curve_chain.h"
#include "core/geometry/placement.h"

namespace zigen {
namespace {

// In thousandths of the em.
constexpr double reach = 40;
constexpr double cell = 8;
constexpr double sideStep = 8;
constexpr int mostSteps = 24;
/// A move of this length is as bad as the same length of contact. Longer ones are worse.
constexpr double fairMove = 20;

/// A gap at a joint shows more than the same length of contact does.
constexpr double gapFactor = 2;
/// A long stride gets a stroke clear of one that it crosses, where short ones gain nothing.
constexpr double longStride = 4 * sideStep;
/// The share of its size that a part keeps, however crowded it is.
constexpr double mostSqueezed = 0.6;
/// A part of more than four ems is not followed further.
constexpr double largestPart = 4000;

Box boxOf(const Rim& rim)
{
    Box box;
    for (const EdgeStep& step : rim)
        box.add(step.middle);
    return box;
}

/// 1 on an edge, falling to 0 at `reach` from it.
class Nearness {
public:
    explicit Nearness(const Rim& rim)
        : box_(boxOf(rim).grown(2 * reach)), columns_(cellsIn(box_.size().x)),
          rows_(cellsIn(box_.size().y)), values_(static_cast<size_t>(columns_) * rows_)
    {
        constexpr int radius = static_cast<int>(reach / cell);
        static const auto stamp = [] {
            std::array<std::array<float, 2 * radius + 1>, 2 * radius + 1> rows{};
            for (int y = -radius; y <= radius; ++y) {
                for (int x = -radius; x <= radius; ++x)
                    rows[y + radius][x + radius] = static_cast<float>(
                        std::pow(std::max(0.0, 1 - std::hypot(x, y) / radius), 2));
            }
            return rows;
        }();
        for (const auto& [middle, run] : rim) {
            for (const double along : {-1 / 3.0, 0.0, 1 / 3.0}) {
                const Vector at = rounded((middle + run * along - box_.min) * (1 / cell));
                const int left = static_cast<int>(at.x) - radius;
                const int bottom = static_cast<int>(at.y) - radius;
                if (left < 0 || bottom < 0 || left + 2 * radius >= columns_ ||
                    bottom + 2 * radius >= rows_)
                    continue;
                for (int y = 0; y <= 2 * radius; ++y) {
                    const auto row =
                        values_.begin() + static_cast<ptrdiff_t>(bottom + y) * columns_ + left;
                    std::transform(stamp[y].begin(), stamp[y].end(), row, row,
                                   [](float a, float b) { return std::max(a, b); });
                }
            }
        }
    }

    double contactWith(const Rim& rim, const Affine& map) const
    {
        double contact = 0;
        for (const auto& [middle, run] : rim) {
            const Vector at = (map(middle) - box_.min) * (1 / cell);
            if (at.x < 0 || at.y < 0 || at.x >= columns_ - 1 || at.y >= rows_ - 1)
                continue;
            const int x = static_cast<int>(at.x);
            const int y = static_cast<int>(at.y);
            const auto inRow = [&](int row) {
                const int i = row * columns_ + x;
                return values_[i] + (values_[i + 1] - values_[i]) * (at.x - x);
            };
            if (const double value = inRow(y) + (inRow(y + 1) - inRow(y)) * (at.y - y); value > 0)
                contact += value * run.length();
        }
        return contact;
    }

private:
    static int cellsIn(double length)
    {
        return static_cast<int>(std::clamp(length, 0.0, largestPart) / cell) + 1;
    }

    Box box_;
    int columns_;
    int rows_;
    std::vector<float> values_;
};

/// `map` brings the joints to where `rim` is.
double gapsAt(const std::vector<Point>& joints, const Affine& map, const Rim& rim)
{
    double gaps = 0;
    for (const Point joint : joints) {
        const Point at = map(joint);
        double nearest = Box::far;
        for (const auto& [middle, run] : rim) {
            if (distance(at, middle) < nearest + run.length())
                nearest = std::min(
                    nearest, distanceToLineSegment(at, middle - run * 0.5, middle + run * 0.5));
        }
        gaps += std::max(0.0, nearest - cell);
    }
    return gaps;
}

struct Flank {
    size_t part;
    Point Box::*corner;
    Axis axis;
};

std::vector<Flank> facingSides(Structure structure)
{
    if (structure == Structure::LeftRight)
        return {{0, &Box::max, Axis::X}, {1, &Box::min, Axis::X}};
    if (structure == Structure::TopBottom)
        return {{0, &Box::min, Axis::Y}, {1, &Box::max, Axis::Y}};
    return {{1, &Box::min, Axis::X},
            {1, &Box::max, Axis::X},
            {1, &Box::min, Axis::Y},
            {1, &Box::max, Axis::Y}};
}

} // namespace

double contactBetween(const Rim& first, const Rim& second)
{
    return Nearness(first).contactWith(second, {});
}

Spacing spaceParts(const std::array<SpacedPart, 2>& parts, Structure structure, double mostContact)
{
    const Nearness nearness(parts[0].rim);
    const std::array drawn{boxOf(parts[0].rim), boxOf(parts[1].rim)};
    const std::vector<Flank> sides = facingSides(structure);
    const auto spacingOf = [&](const std::array<Box, 2>& boxes) {
        Spacing spacing{{mapBetween(drawn[0], boxes[0]), mapBetween(drawn[1], boxes[1])}};
        const Affine secondToFirst = mapBetween(boxes[0], drawn[0]) * spacing.maps[1];
        const Affine firstToSecond = mapBetween(boxes[1], drawn[1]) * spacing.maps[0];
        spacing.excess =
            std::max(0.0, nearness.contactWith(parts[1].rim, secondToFirst) - mostContact) +
            gapFactor * (gapsAt(parts[0].joints, firstToSecond, parts[1].rim) +
                         gapsAt(parts[1].joints, secondToFirst, parts[0].rim));
        for (const auto& [part, corner, axis] : sides)
            spacing.moved =
                std::hypot(spacing.moved, (boxes[part].*corner - drawn[part].*corner)[axis]);
        return spacing;
    };
    const auto costOf = [](const Spacing& spacing) {
        return spacing.excess + spacing.moved * spacing.moved / fairMove;
    };

    std::array boxes = drawn;
    Spacing best = spacingOf(boxes);
    for (int step = 0; step < mostSteps && best.excess > 0; ++step) {
        const std::array from = boxes;
        for (const auto& [part, corner, axis] : sides) {
            for (const double by : {sideStep, -sideStep, longStride, -longStride}) {
                std::array tried = from;
                (tried[part].*corner)[axis] += by;
                if (tried[part].size()[axis] < drawn[part].size()[axis] * mostSqueezed)
                    continue;
                if (const Spacing spacing = spacingOf(tried); costOf(spacing) < costOf(best)) {
                    best = spacing;
                    boxes = tried;
                }
            }
        }
        if (boxes == from)
            break;
    }
    return best;
}

} // namespace zigen
