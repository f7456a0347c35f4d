#include "core/hinting/width_swaps.h"

namespace zigen {

std::vector<WidthSwap> swapsToTry(const HintSubject& subject, const HintStandards& standards,
                                  const AxisPlan& plan, int ppem)
{
    const auto isChosen = [&](const HintOverride& each) {
        return each.kind == HintOverride::Kind::Width && each.axis == plan.axis;
    };
    if (subject.traits().script == Script::Letter ||
        std::ranges::any_of(subject.traits().overrides, isChosen))
        return {};
    const double scale = PixelScale(ppem, subject.em()).perUnit();
    std::map<int, Span> drawn;
    for (const Stem& stem : plan.stems) {
        if (const Span own{stem.widths.low * scale, stem.widths.high * scale}; !stem.isEnd())
            drawn[stem.widthSteps] =
                drawn.try_emplace(stem.widthSteps, own).first->second.joined(own);
    }
    std::vector<WidthSwap> swaps;
    for (const auto& [steps, range] : drawn) {
        const int pixels = standards.pixelWidth(plan.axis, steps, ppem);
        for (const int way : {-1, 1}) {
            // Only a stroke that is more than a pixel too thin is made wider.
            if (way < 0 ? pixels == 1 || range.high > pixels : range.high <= pixels + 1)
                continue;
            int instead = steps;
            while (instead >= 1 && instead <= mostWidthSteps &&
                   standards.pixelWidth(plan.axis, instead, ppem) == pixels)
                instead += way;
            if (instead >= 1 && instead <= mostWidthSteps)
                swaps.push_back({ppem, steps, instead});
        }
    }
    return swaps;
}

} // namespace zigen
