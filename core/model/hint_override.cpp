#include "core/model/hint_override.h"

namespace zigen {

void inheritOverrides(const std::vector<HintOverride>& radicals, const Affine& map,
                      std::vector<HintOverride>& into)
{
    if (map.xy != 0 || map.yx != 0)
        return;
    for (HintOverride each : radicals) {
        each.first = map(each.first);
        each.second = map(each.second);
        if (each.kind == HintOverride::Kind::Nudge && (each.axis == Axis::X ? map.xx : map.yy) < 0)
            each.amount = -each.amount;
        into.push_back(each);
    }
}

} // namespace zigen
