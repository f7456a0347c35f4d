#include "core/guiding/finishing.h"

#include "core/geometry/ink.h"
#include "core/geometry/ink_guard.h"
#include "core/spines/corners.h"

namespace zigen {
namespace {

constexpr Ems toleranceOfCurl{0.002};

std::optional<StrokeTip> tipOfLimb(const Limb& limb, size_t end)
{
    const auto& track = limb.track();
    if (!track || track->ends.at(end).hook != Vector() ||
        (limb.penned() && limb.penned()->closesCorner(end)))
        return std::nullopt;
    return StrokeTip{track->tip(end), track->outwards(end), track->ends.at(end).width};
}

} // namespace

void closeCornersBetween(const std::vector<Limb>& limbs, size_t first, size_t second,
                         std::vector<Outline>& strokes)
{
    for (size_t ends = 0; ends < 4; ++ends) {
        const auto a = tipOfLimb(limbs[first], ends / 2);
        const auto b = tipOfLimb(limbs[second], ends % 2);
        const auto corner = a && b ? cornerOf(*a, *b) : std::nullopt;
        const auto hidesIt = [&](const Limb& limb) {
            return &limb != &limbs[first] && &limb != &limbs[second] && limb.track() &&
                   limb.track()->distanceTo(*corner) < limb.track()->width / 2;
        };
        if (corner && std::ranges::none_of(limbs, hidesIt))
            closeCorner(strokes[first][0], *a, strokes[second][0], *b);
    }
}

bool isTwistedStroke(const Outline& stroke, Em em)
{
    return hasReversedInk(stroke, em) || Ink(stroke, toleranceOfCurl * em).overlapsItself();
}

} // namespace zigen
