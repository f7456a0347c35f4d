#include "core/hinting/glyph_program.h"

#include "core/hinting/font_programs.h"

#include <numeric>
#include <span>

namespace zigen {
namespace {

/// Collects instructions, and their arguments in the order in which they are popped.
class ProgramBuilder {
public:
    explicit ProgramBuilder(const HintSubject& subject) : subject_(subject) {}

    void addAxis(const AxisPlan& plan)
    {
        if (plan.stems.empty())
            return;
        operations_ << (plan.axis == Axis::Y ? Op::SVTCA_Y : Op::SVTCA_X);
        add({RunCalls, 0});
        callCount_ = arguments_.size() - 1;
        for (const WidthSwap& swap : plan.swaps)
            call(SwapWidth, {swap.ppem, widthEntry(plan.axis, swap.steps),
                             widthEntry(plan.axis, swap.instead)});
        for (int index = 0; const Stem& stem : plan.stems) {
            addCorrections(plan, index++);
            if (stem.isEnd())
                addEnd(stem);
            else
                addStem(stem, plan);
        }
        if (!plan.swaps.empty())
            call(EndSwap, {});
        for (const Tie& tie : plan.ties)
            addTie(tie);
        operations_ << Op::CALL << (plan.axis == Axis::Y ? Op::IUP_Y : Op::IUP_X);
    }

    /// Its arguments are the last, so the sizes that are not slimmed can drop them at once.
    void addSlimming(const std::vector<SlimmedRun>& contours)
    {
        if (contours.empty())
            return;
        std::vector<int> points(subject_.pointCount());
        std::iota(points.begin(), points.end(), 0);
        const auto [lowest, highest] =
            std::ranges::minmax(points, {}, [this](int point) { return subject_.at(point).y; });
        const int topPhantomPoint = subject_.pointCount() + 2;
        add({SlimContours, highest, lowest, topPhantomPoint, static_cast<int>(contours.size())});
        for (const SlimmedRun& run : contours) {
            if (run.isSkipped)
                add({0});
            add({run.points});
        }
        operations_ << Op::CALL;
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

    void addAll(std::span<const int> points)
    {
        arguments_.insert(arguments_.end(), points.begin(), points.end());
    }

    void call(int function, std::initializer_list<int> arguments)
    {
        ++arguments_[callCount_];
        add({function});
        add(arguments);
    }

    void addCorrections(const AxisPlan& plan, int stem)
    {
        for (const Correction& each : plan.corrections) {
            for (int left = each.stem == stem ? std::abs(each.pixels) : 0; left > 0; --left)
                call(moveFunction(each.ppem, each.pixels > 0), {});
        }
    }

    void addEnd(const Stem& end)
    {
        call(FitEnd, {end.zone ? zoneEntry(*end.zone) : stillEntry, end.anchorPoint()});
        for (const int side : {-1, 1}) {
            for (const int point : end.edge(side)) {
                if (point != end.anchorPoint())
                    call(Shift, {end.anchorPoint(), point});
            }
        }
    }

    void addStem(const Stem& stem, const AxisPlan& plan)
    {
        const int firstSide = stem.anchor == StemHold::HighEdge ? 1 : -1;
        const std::array measured{stem.edge(firstSide).front(), stem.edge(-firstSide).front()};
        const std::array further{pointsToAlign(stem.edge(firstSide), plan),
                                 pointsToAlign(stem.edge(-firstSide), plan)};
        const auto inlined = [&](size_t edge) {
            return std::min<size_t>(further[edge].size(), mostInlinePoints);
        };
        call(stemFunction(stem.anchor, inlined(0), inlined(1)),
             {widthEntry(plan.axis, stem.widthSteps)});
        if (stem.anchor != StemHold::Centre)
            add({stem.zone ? zoneEntry(*stem.zone) : stillEntry});
        addAll(measured);
        for (const size_t edge : {0, 1})
            addAll(std::span(further[edge]).first(inlined(edge)));
        for (const size_t edge : {0, 1}) {
            for (const int point : std::span(further[edge]).subspan(inlined(edge)))
                call(Align, {measured[edge], point});
        }
        for (const Fold& fold : stem.folds)
            call(fold.side > 0 ? FoldUp : FoldDown,
                 {fold.belowPpem, stem.edge(fold.side).front(), fold.apex});
    }

    void addTie(const Tie& tie)
    {
        if (tie.lowPoint == tie.highPoint) {
            for (const int point : tie.points)
                call(Shift, {tie.lowPoint, point});
            return;
        }
        const auto count = static_cast<int>(tie.points.size());
        if (count <= mostInlinePoints)
            call(TieFew + count - 1, {tie.lowPoint, tie.highPoint});
        else
            call(TieMany, {tie.lowPoint, tie.highPoint, count});
        addAll(tie.points);
    }

    /// Leaves out the measured point, and each point that is level with its neighbour on the
    /// contour, which IUP carries along for nothing. A point that a later stem measures stays.
    std::vector<int> pointsToAlign(const std::vector<int>& edge, const AxisPlan& plan) const
    {
        const auto followsANeighbour = [&](int point, const std::vector<int>& placed) {
            return std::ranges::any_of(placed, [&](int other) {
                return (other == subject_.neighbour(point, 1) ||
                        other == subject_.neighbour(point, -1)) &&
                       subject_.at(point)[plan.axis] == subject_.at(other)[plan.axis];
            });
        };
        const auto isMeasured = [&](int point) {
            return std::ranges::any_of(
                plan.stems, [&](const Stem& stem) { return stem.anchorPoint() == point; });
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
    std::vector<int> arguments_;
    /// The argument that counts the present axis's calls.
    size_t callCount_ = 0;
    Bytecode operations_;
};

} // namespace

GlyphProgram compileHints(const HintSubject& subject, const HintPlan& plan)
{
    ProgramBuilder builder(subject);
    for (const AxisPlan& axis : plan.axes)
        builder.addAxis(axis);
    builder.addSlimming(plan.slimmedContours);
    return builder.finish();
}

} // namespace zigen
