#include "core/radicals/variant_merging.h"

#include "core/base/error.h"
#include "core/geometry/placement.h"
#include "core/model/elastic.h"
#include "core/model/entering.h"
#include "core/model/reference_rules.h"
#include "core/model/resolve.h"
#include "core/radicals/library.h"
#include "core/radicals/stroke_fit.h"
#include "core/spines/skeleton.h"

namespace zigen {
namespace {

/// Two variants differ, so the one need only come near to the other.
constexpr Ems mostMergingError{0.04};
constexpr Ems mergedOffsetTolerance{0.002};

/// The points of `drawing` where they make it most like `wanted`.
StrokeFit bentOnto(const Outline& drawing, const Outline& wanted, Em em)
{
    const Affine map = mapBetween(bounds(drawing), bounds(wanted));
    Outline start = stretched(drawing, {map.xx, map.yy}, em);
    start =
        transformed(start, Affine::translation(bounds(wanted).centre() - bounds(start).centre()));
    const StrokeFitter fitter(wanted, wanted, em);
    std::optional<StrokeFit> fit = fitter.fitByStrokes(drawing, mostMergingError * em);
    fit = fit ? fit : fitter.fitByInk(drawing, start, mostMergingError * em);
    return fit.value_or(StrokeFit{start, Box::far});
}

/// Returns how far the worst of its places is from what it was.
double refit(const Font& font, const Font& before, Glyph& holder, GlyphId dropped)
{
    const Em em = font.info().em();
    double error = 0;
    for (const ReferencePath& path : pathsTo(before, holder.id, dropped)) {
        const auto old = referenceAt(before, *before.glyph(holder.id), path);
        const auto now = referenceAt(font, holder, path);
        const Outline wanted = old ? resolveOutline(before, *old, {}) : Outline();
        const GlyphPtr radical = now ? font.glyph(now->radical) : nullptr;
        const Outline drawing = now ? elasticOutline(font, *radical) : Outline();
        if (drawing.empty() || wanted.empty() ||
            !(bounds(wanted).size().x * bounds(wanted).size().y > 0)) {
            error = Box::far;
            continue;
        }
        // In the radical's own coordinates, but at its size in the glyph.
        const Placement placement = Placement::of(now->transform);
        const Affine size = Affine::scaling(std::abs(placement.scaleX), std::abs(placement.scaleY));
        const StrokeFit fit =
            bentOnto(drawing, transformed(wanted, size * *now->transform.inverted()), em);
        const Adjustment fitted =
            adjustedTo(font, *radical, {}, transformed(fit.outline, *size.inverted()),
                       mergedOffsetTolerance * em);
        changeAdjustmentAt(holder, path, [&](Adjustment& own) {
            own.add(now->adjustment, -1);
            own.add(fitted);
        });
        error = std::max(error, fit.error);
    }
    return error;
}

void mergeVariant(Font& font, GlyphId kept, GlyphId dropped, std::map<GlyphId, double>& errors,
                  Progress& progress)
{
    const Font before = font;
    changeAdjustmentsOf(font, dropped, [](Adjustment& adjustment) { adjustment = {}; });
    for (const GlyphId user : before.usersOf(dropped)) {
        Glyph glyph = *font.glyph(user);
        for (size_t i = 0; i < glyph.references.size(); ++i) {
            if (glyph.references[i].radical == dropped)
                glyph.references[i] = withVariant(before, before.glyph(user)->references[i], kept);
        }
        font.replaceAlone(std::move(glyph));
    }
    // A radical is fitted before the glyphs that adjust it.
    std::map<size_t, std::vector<GlyphId>> byDepth;
    for (const GlyphId holder : before.allUsersOf(dropped))
        byDepth[nestingDepth(before, holder)].push_back(holder);
    for (const auto& entry : byDepth) {
        const std::vector<GlyphId>& holders = entry.second;
        std::vector<std::pair<Glyph, double>> results(holders.size());
        runInParallel(Message::tr("Fitting the radical to its users"), holders.size(), progress,
                      [&](size_t i) {
                          results[i].first = *font.glyph(holders[i]);
                          results[i].second = refit(font, before, results[i].first, dropped);
                      });
        for (auto& [glyph, error] : results) {
            errors[glyph.id] = std::max(errors[glyph.id], error);
            font.replace(std::move(glyph));
        }
    }
    if (!font.identity(dropped).isEncoded())
        font.remove(dropped);
    removeAbandonedRadicals(font, before);
}

} // namespace

std::vector<GlyphId> mergeVariants(Font& font, GlyphId kept, const std::vector<GlyphId>& dropped,
                                   Progress& progress)
{
    if (dropped.empty() || std::ranges::count(dropped, kept) > 0)
        throw Error(Message::tr("Choose two different radicals to merge."));
    Font merged = font;
    std::map<GlyphId, double> errors;
    for (const GlyphId each : dropped) {
        if (merged.contains(each) && merged.contains(kept))
            mergeVariant(merged, kept, each, errors, progress);
    }
    std::vector<GlyphId> changed;
    for (const auto& entry : errors) {
        if (merged.contains(entry.first))
            changed.push_back(entry.first);
    }
    std::ranges::stable_sort(changed, std::greater(), [&](GlyphId id) { return errors[id]; });
    font = std::move(merged);
    return changed;
}

} // namespace zigen
