#include "core/hinting/slimming.h"

#include "core/hinting/stems.h"

namespace zigen {

std::vector<SlimmedRun> contoursToSlim(const HintSubject& subject, const HintPlan& plan)
{
    constexpr int fewestPoints = 3;
    const Script script = subject.traits().script;
    double area = 0;
    for (int point = 0; point < subject.pointCount(); ++point)
        area +=
            cross(subject.at(point) - Point(), subject.at(subject.neighbour(point, 1)) - Point());
    // With the ink on the other side than TrueType has it, the glyph would swell.
    if (script == Script::Letter || script == Script::Symbol || area > 0)
        return {};
    const std::vector<bool> placed = placedPoints(subject, plan.on(Axis::Y).stems);
    const std::vector<bool> placedAcross = placedPoints(subject, plan.on(Axis::X).stems);
    std::vector<SlimmedRun> runs;
    SlimmedRun run;
    for (int point = 0; const Contour& contour : subject.outline()) {
        for (const int past = point + contour.size(); point < past; ++point)
            run.isSkipped = run.isSkipped && placed[point] && placedAcross[point];
        // A stray point or line has no normal of its own, and joins the next contour.
        if (run.points += contour.size(); run.points < fewestPoints)
            continue;
        if (run.isSkipped && !runs.empty() && runs.back().isSkipped)
            runs.back().points += std::exchange(run, {}).points;
        else
            runs.push_back(std::exchange(run, {}));
    }
    if (!runs.empty() && runs.back().isSkipped)
        runs.pop_back();
    return runs;
}

} // namespace zigen
