#include "core/hinting/folds.h"

#include "core/hinting/stems.h"

namespace zigen {
namespace {

constexpr Ems lowestSerif{0.025};
constexpr Ems highestSerif{0.125};
/// How far from its apex a serif's outline meets the stem.
constexpr Ems longestFlank{0.2};
/// How far inside the end of its stroke an apex may be.
constexpr Ems farthestFromEnd{0.06};
/// A serif within this of the glyph's top is not folded. It is an end, and reaches the font's top
/// row.
constexpr Ems atTheTop{0.003};

/// Three quarters of the way up, a serif is at most this share of its width at one quarter.
constexpr double leastTaper = 0.64;
/// Its width at one quarter is at least this share of its height.
constexpr double leastSquatness = 0.8;

constexpr Pixels lowestDrawn{1.2};
/// A serif with less white than this over it would touch its neighbour.
constexpr Pixels leastClearance{0.9};
/// No higher one is folded, however crowded: that would change the character's shape.
constexpr Pixels highestFolded{1.45};

class SerifFinder {
public:
    SerifFinder(const HintSubject& subject, AxisPlan& plan)
        : subject_(subject), plan_(plan), axis_(plan.axis), along_(otherAxis(axis_)),
          placed_(placedPoints(subject, plan.stems))
    {
    }

    void consider(const Turn& turn)
    {
        if (std::ranges::any_of(turn.points, [&](int point) { return placed_[point]; }))
            return;
        for (const int way : {-1, 1}) {
            Stem* stem = stemUnder(turn, way);
            if (!stem)
                continue;
            const double height =
                turn.side * (turn.level - (turn.side > 0 ? stem->body.high : stem->body.low));
            if (height / subject_.em() >= lowestSerif && height / subject_.em() <= highestSerif &&
                isNearAnEnd(*stem, turn) && isSerifShaped(turn, height)) {
                if (const int below = foldsBelow(turn, height); below > smallestCorrectedPpem)
                    stem->folds.push_back({turn.point(), turn.side, below});
                return;
            }
        }
    }

private:
    /// The stem on whose edge the outline comes down, going one way from the turn.
    Stem* stemUnder(const Turn& turn, int way) const
    {
        int point = turn.point();
        do {
            point = subject_.neighbour(point, way);
            if (point == turn.point() || turn.side * (subject_.at(point)[axis_] - turn.level) > 0 ||
                (!placed_[point] && distance(subject_.at(point), subject_.at(turn.point())) >
                                        longestFlank * subject_.em()))
                return nullptr;
        } while (!placed_[point]);
        const auto found = std::ranges::find_if(plan_.stems, [&](const Stem& stem) {
            return std::ranges::count(stem.edge(turn.side), point) > 0;
        });
        return found == plan_.stems.end() ? nullptr : &*found;
    }

    bool isNearAnEnd(const Stem& stem, const Turn& turn) const
    {
        const double at = turn.extent.middle();
        return std::ranges::none_of(stem.extents, [&](Span extent) {
            return std::min(at - extent.low, extent.high - at) > farthestFromEnd * subject_.em();
        });
    }

    bool isSerifShaped(const Turn& turn, double height) const
    {
        const double at = turn.extent.middle();
        const auto widthAt = [&](double share) {
            const double level = turn.level - turn.side * height * (1 - share);
            double width = 0;
            double nearest = height;
            for (const Span& black : subject_.ink().spans(along_, pointAt(axis_, level, at))) {
                if (const double off = -black.overlap({at, at}).length(); off < nearest) {
                    nearest = off;
                    width = black.length();
                }
            }
            return width;
        };
        const double base = widthAt(0.25);
        return base >= leastSquatness * height && base <= longestFlank * subject_.em() &&
               widthAt(0.75) <= leastTaper * base;
    }

    int foldsBelow(const Turn& turn, double height) const
    {
        double clearance = subject_.em().units();
        const Point apex = pointAt(axis_, turn.level, turn.extent.middle());
        for (const Span& black : subject_.ink().spans(axis_, apex)) {
            const double white = turn.side > 0 ? black.low - turn.level : turn.level - black.high;
            if (white > 0)
                clearance = std::min(clearance, white);
        }
        const double pixelsPerUnit =
            std::clamp(leastClearance.count() / clearance, lowestDrawn.count() / height,
                       highestFolded.count() / height);
        return static_cast<int>(std::ceil(pixelsPerUnit * subject_.em().units()));
    }

    const HintSubject& subject_;
    AxisPlan& plan_;
    Axis axis_;
    Axis along_;
    std::vector<bool> placed_;
};

} // namespace

void addFolds(const HintSubject& subject, const std::vector<Turn>& turns, AxisPlan& plan)
{
    if (subject.traits().script != Script::Han)
        return;
    SerifFinder finder(subject, plan);
    const double top = subject.box().max.y - atTheTop * subject.em();
    for (const Turn& turn : turns) {
        if (plan.axis != Axis::Y || turn.level < top)
            finder.consider(turn);
    }
}

} // namespace zigen
