#include "core/hinting/override_edits.h"

#include "core/hinting/hinted_strokes.h"
#include "core/model/elastic.h"
#include "core/model/resolve.h"

namespace zigen {
namespace {

using Kind = HintOverride::Kind;

/// Kinds that are each other's opposites are one family.
Kind familyOf(Kind kind)
{
    if (kind == Kind::BreakLadder)
        return Kind::MakeLadder;
    return kind == Kind::MergeLast ? Kind::MergeFirst : kind;
}

} // namespace

Point placeOn(const Stroke& stroke)
{
    return pointAt(stroke.axis, stroke.body.middle(), stroke.extent.middle());
}

void putOverride(std::vector<HintOverride>& overrides, HintOverride added,
                 const std::vector<Stroke>& strokes, Em em)
{
    const auto named = [&](const HintOverride& each) {
        const Point place =
            each.kind == Kind::Add ? lerp(each.first, each.second, 0.5) : each.first;
        std::set found{strokeAt(strokes, each.axis, place, em)};
        if (each.namesTwoStrokes())
            found.insert(strokeAt(strokes, each.axis, each.second, em));
        return found;
    };
    const auto target = named(added);
    bool cancels = false;
    std::erase_if(overrides, [&](const HintOverride& old) {
        if (target.contains(std::nullopt) || named(old) != target)
            return false;
        if (added.kind == Kind::Ignore) {
            cancels = cancels || old.kind == Kind::Add;
            return true;
        }
        const bool replaced = familyOf(old.kind) == familyOf(added.kind) && old.ppem == added.ppem;
        if (replaced && added.kind == Kind::Nudge)
            added.amount =
                std::clamp<double>(added.amount + old.amount, -largestNudge, largestNudge);
        return replaced;
    });
    if (!cancels && (added.kind != Kind::Nudge || added.amount != 0))
        overrides.push_back(added);
}

bool putOverrideInRadical(Font& font, const RadicalReference& use, const HintOverride& added)
{
    const Em em = font.info().em();
    const auto back = use.transform.inverted();
    const Ink ink(resolveOutline(font, use, {}), StrokeSettings{}.flattening * em);
    const Point middle =
        added.kind == HintOverride::Kind::Add ? lerp(added.first, added.second, 0.5) : added.first;
    if (!back || back->xy != 0 || back->yx != 0 || !ink.contains(middle))
        return false;
    std::vector<HintOverride> wanted;
    inheritOverrides({added}, *back, wanted);
    // An adjustment can only be followed forwards. Each round takes off what the last one missed
    // by.
    Glyph trial = *font.glyph(use.radical);
    trial.hintOverrides = wanted;
    HintOverride& own = trial.hintOverrides[0];
    for (int round = 0; round < 4; ++round) {
        const HintOverride lands = adjustedOverrides(font, trial, use.adjustment)[0];
        own.first = own.first + (wanted[0].first - lands.first);
        own.second = own.second + (wanted[0].second - lands.second);
    }
    const std::vector<Stroke> strokes = findStrokes(resolveOutline(font, use.radical), {.em = em});
    font.edit(use.radical,
              [&](Glyph& glyph) { putOverride(glyph.hintOverrides, own, strokes, em); });
    return true;
}

bool stillApplies(const HintOverride& correction, const HintSubject& subject, const HintPlan& plan)
{
    const Axis axis = correction.axis;
    if (correction.kind == Kind::Add)
        return strokeInBox(subject, axis, Box::spanning(correction.first, correction.second))
            .has_value();
    if (correction.kind == Kind::Ignore)
        return strokeAt(findDrawnStrokes(subject), axis, correction.first, subject.em())
            .has_value();
    return plan.stemAt(axis, correction.first, subject.em()) &&
           (!correction.namesTwoStrokes() || plan.stemAt(axis, correction.second, subject.em()));
}

} // namespace zigen
