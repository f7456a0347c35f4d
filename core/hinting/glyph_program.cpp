#include "core/hinting/glyph_program.h"

#include "core/hinting/font_programs.h"

namespace zigen {
namespace {

constexpr int sizesPerDelta = 16;

/// Collects instructions, and their arguments in the order in which they are popped.
class ProgramBuilder {
public:
    explicit ProgramBuilder(const HintSubject& subject) : subject_(subject)
    {
        for (int c = 0; c < std::ssize(subject.outline()); ++c)
            contours_.insert(contours_.end(), subject.outline()[c].size(), c);
    }

    void addAxis(const AxisPlan& plan)
    {
        if (plan.stems.empty())
            return;
        operations_ << (plan.axis == Axis::Y ? Op::SVTCA_Y : Op::SVTCA_X);
        for (const Op delta : {Op::DELTAC1, Op::DELTAC2, Op::DELTAC3})
            addCorrections(plan.corrections, delta);
        call(FitStems, plan.stems.size());
        for (const Stem& stem : plan.stems) {
            add({widthEntry(stem.widthSteps), static_cast<int>(stem.anchor), stem.lowPoints.front(),
                 stem.highPoints.front()});
            addCounted(pointsToAlign(stem.lowPoints, plan));
            addCounted(pointsToAlign(stem.highPoints, plan));
        }
        if (!plan.ties.empty())
            call(PlaceTies, plan.ties.size());
        for (const Tie& tie : plan.ties) {
            add({tie.lowPoint, tie.highPoint});
            addCounted(tie.points);
        }
        operations_ << (plan.axis == Axis::Y ? Op::IUP_Y : Op::IUP_X);
    }

    GlyphProgram finish()
    {
        Bytecode code;
        for (auto argument = arguments_.rbegin(); argument != arguments_.rend(); ++argument)
            code << *argument;
        code << operations_.bytes();
        return {code.bytes(), static_cast<int>(arguments_.size()) + workingStackDepth};
    }

private:
    void add(std::initializer_list<int> values) { arguments_.insert(arguments_.end(), values); }

    void addCounted(const std::vector<int>& points)
    {
        add({static_cast<int>(points.size())});
        arguments_.insert(arguments_.end(), points.begin(), points.end());
    }

    void call(HintFunction function, size_t count)
    {
        add({function, static_cast<int>(count)});
        operations_ << Op::CALL;
    }

    void addCorrections(const std::vector<Correction>& corrections, Op delta)
    {
        const int firstPpem =
            smallestCorrectedPpem +
            sizesPerDelta * (static_cast<int>(delta) - static_cast<int>(Op::DELTAC1));
        const size_t countAt = arguments_.size();
        for (const Correction& correction : corrections) {
            const int size = correction.ppem - firstPpem;
            // The low four bits count from -8 to 8, without zero.
            if (size >= 0 && size < sizesPerDelta)
                add({correction.stem,
                     size << 4 | (correction.pixels + (correction.pixels < 0 ? 8 : 7))});
        }
        if (const auto count = static_cast<int>(arguments_.size() - countAt) / 2; count > 0) {
            arguments_.insert(arguments_.begin() + static_cast<ptrdiff_t>(countAt), count);
            operations_ << delta;
        }
    }

    /// Leaves out the measured point, and each point that is level with its neighbour on the
    /// contour, which IUP carries along for nothing. A point that a later stem measures stays.
    std::vector<int> pointsToAlign(const std::vector<int>& edge, const AxisPlan& plan) const
    {
        const auto followsANeighbour = [&](int point, const std::vector<int>& placed) {
            return std::ranges::any_of(placed, [&](int other) {
                return std::abs(point - other) == 1 && contours_[point] == contours_[other] &&
                       subject_.at(point)[plan.axis] == subject_.at(other)[plan.axis];
            });
        };
        const auto isMeasured = [&](int point) {
            return std::ranges::any_of(plan.stems, [&](const Stem& stem) {
                return stem.lowPoints.front() == point || stem.highPoints.front() == point;
            });
        };
        std::vector<int> settled{edge.front()};
        std::vector<int> aligned;
        for (size_t i = 1; i < edge.size(); ++i) {
            if (!followsANeighbour(edge[i], settled) || isMeasured(edge[i]))
                aligned.push_back(edge[i]);
            settled.push_back(edge[i]);
        }
        return aligned;
    }

    const HintSubject& subject_;
    /// The contour of each point.
    std::vector<int> contours_;
    std::vector<int> arguments_;
    Bytecode operations_;
};

} // namespace

GlyphProgram compileHints(const HintSubject& subject, const HintPlan& plan)
{
    ProgramBuilder builder(subject);
    for (const AxisPlan& axis : plan)
        builder.addAxis(axis);
    return builder.finish();
}

} // namespace zigen
