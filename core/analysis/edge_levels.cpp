#include "core/analysis/edge_levels.h"

namespace zigen {
namespace {

struct LevelMove {
    int index;
    double from;
    double by;
};

void carryAlong(Contour& contour, Axis axis, const std::vector<LevelMove>& moves, Steps steps)
{
    for (size_t m = 0; m < moves.size(); ++m) {
        const LevelMove& a = moves[m];
        const LevelMove& b = moves[(m + 1) % moves.size()];
        for (int i = contour.step(a.index, 1); i != b.index; i = contour.step(i, 1)) {
            double& value = contour.points[i].at[axis];
            const double share =
                a.from == b.from ? 0.5 : std::clamp((value - a.from) / (b.from - a.from), 0.0, 1.0);
            const double by = a.by + share * (b.by - a.by);
            value += steps == Steps::Whole ? std::round(by) : by;
        }
    }
}

} // namespace

void applyLevels(Outline& outline, Axis axis, const Levels& levels, Steps steps)
{
    int first = 0;
    for (Contour& contour : outline) {
        std::vector<LevelMove> moves;
        for (auto level = levels.lower_bound(first);
             level != levels.end() && level->first < first + contour.size(); ++level) {
            double& value = contour.points[level->first - first].at[axis];
            moves.push_back({level->first - first, value, level->second - value});
            value = level->second;
        }
        carryAlong(contour, axis, moves, steps);
        first += contour.size();
    }
}

} // namespace zigen
