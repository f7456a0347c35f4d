#include "core/hinting/slimming.h"

#include "core/hinting/stems.h"

namespace zigen {

std::vector<int> contoursToSlim(const HintSubject& subject, const HintPlan& plan)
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
    std::vector<int> sizes;
    size_t needed = 0;
    int size = 0;
    for (int point = 0; const Contour& contour : subject.outline()) {
        for (const int past = point + contour.size(); point < past; ++point) {
            if (!placed[point] || !placedAcross[point])
                needed = sizes.size() + 1;
        }
        // A stray point or line has no normal of its own, and joins the next contour.
        if (size += contour.size(); size >= fewestPoints)
            sizes.push_back(std::exchange(size, 0));
    }
    sizes.resize(std::min(needed, sizes.size()));
    return sizes;
}

} // namespace zigen
