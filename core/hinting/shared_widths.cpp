#include "core/hinting/shared_widths.h"

#include "core/hinting/hinted_strokes.h"

#include <numeric>

namespace zigen {
namespace {

/// Parallel strokes within this share of each other's width read as one weight.
constexpr double alikeParallel = 0.13;
/// Horizontals are often drawn a little thinner than verticals, only so as to look the same.
constexpr double alikeAcross = 0.12;
/// A letter's bowls are drawn heavier than its stems, and its capitals heavier than its lower case.
constexpr double alikeInLetters = 0.25;
/// Scales within this factor of the least one count as the least: they change a width by no more
/// than widths differ anyway.
constexpr double alikeScale = 1 + alikeParallel;

bool areAlike(double a, double b, double share)
{
    return std::abs(a - b) <= share * std::max(a, b);
}

struct Sample {
    Axis axis;
    double width;
    double unscaledWidth;
    double length;
    size_t group;

    /// 1 for a stroke at the width it was drawn with, and more for any other.
    double distortion() const { return std::max(width / unscaledWidth, unscaledWidth / width); }
};

class WidthGroups {
public:
    WidthGroups(const HintSubject& subject, const std::vector<Stroke>& strokes)
    {
        for (const Stroke& stroke : strokes) {
            const double stretch = subject.stretchAt(stroke.lowPoints.front(), stroke.axis);
            samples_.push_back({stroke.axis, stroke.width(), stroke.width() / stretch,
                                stroke.pairedLength(), samples_.size()});
        }
        for (const Sample& a : samples_) {
            for (const Sample& b : samples_) {
                if (a.axis == b.axis && a.group != b.group &&
                    (areAlike(a.width, b.width, alikeParallel) ||
                     areAlike(a.unscaledWidth, b.unscaledWidth, alikeParallel)))
                    merge(a.group, b.group);
            }
        }
    }

    size_t groupOf(size_t stroke) const { return samples_[stroke].group; }

    void merge(size_t kept, size_t gone)
    {
        for (Sample& sample : samples_) {
            if (sample.group == gone)
                sample.group = kept;
        }
    }

    /// The group with the greatest length of stroke on an axis.
    std::optional<size_t> mainGroup(Axis axis) const
    {
        std::vector<double> lengths(samples_.size());
        for (const Sample& sample : samples_)
            lengths[sample.group] += sample.axis == axis ? sample.length : 0;
        const auto longest = std::ranges::max_element(lengths);
        if (longest == lengths.end() || *longest == 0)
            return std::nullopt;
        return longest - lengths.begin();
    }

    /// The mean by length over the group's least scaled strokes.
    double meanWidth(size_t group) const
    {
        double least = Box::far;
        for (const Sample& sample : samples_) {
            if (sample.group == group)
                least = std::min(least, sample.distortion());
        }
        double sum = 0;
        double length = 0;
        for (const Sample& sample : samples_) {
            if (sample.group == group && sample.distortion() <= least * alikeScale) {
                sum += sample.width * sample.length;
                length += sample.length;
            }
        }
        return sum / length;
    }

private:
    std::vector<Sample> samples_;
};

} // namespace

std::vector<int> sharedWidths(const HintSubject& subject, const std::vector<Stroke>& strokes,
                              const HintStandards& standards)
{
    WidthGroups groups(subject, strokes);
    const auto horizontal = groups.mainGroup(Axis::Y);
    const auto vertical = groups.mainGroup(Axis::X);

    StrokeWidths recorded = subject.traits().recordedWidths;
    if (recorded.horizontal && recorded.vertical &&
        areAlike(*recorded.horizontal, *recorded.vertical, alikeAcross))
        recorded.horizontal = recorded.vertical =
            std::midpoint(*recorded.horizontal, *recorded.vertical);

    std::vector<int> widths;
    for (size_t i = 0; i < strokes.size(); ++i) {
        const Axis axis = strokes[i].axis;
        const double measured = groups.meanWidth(groups.groupOf(i));
        const bool isMain = groups.groupOf(i) == (axis == Axis::Y ? horizontal : vertical);
        const int own =
            widthSteps((isMain ? recorded.on(axis).value_or(measured) : measured) / subject.em());
        const int letters = standards.letterSteps[static_cast<size_t>(axis)];
        widths.push_back(subject.traits().script == Script::Letter &&
                                 areAlike(own, letters, alikeInLetters)
                             ? letters
                             : own);
    }
    for (const HintOverride& each : subject.traits().overrides) {
        if (each.kind != HintOverride::Kind::Width)
            continue;
        if (const auto stroke = strokeAt(strokes, each.axis, each.first, subject.em()))
            widths[*stroke] = widthSteps(each.amount / subject.em());
    }
    return widths;
}

} // namespace zigen
