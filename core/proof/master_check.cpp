#include "core/proof/master_check.h"

#include "core/family/family_edits.h"
#include "core/model/character_choice.h"

namespace zigen {

std::optional<Flaw> mismatchFlawOf(const Family& family, MasterId shown, GlyphId id)
{
    const std::vector<Mismatch> all = mismatchesOf(family, id);
    if (all.empty())
        return std::nullopt;
    const auto own = std::ranges::find(all, shown, &Mismatch::master);
    const Mismatch& mismatch = own == all.end() ? all.front() : *own;
    const GlyphPtr glyph = family.font(shown).glyph(id);
    const std::optional<size_t> contour = mismatch.fault.contour;
    return Flaw{id, FlawKind::Incompatible, mismatch.description(family.space()),
                contour && *contour < glyph->contours.size() ? glyph->contours[*contour].bounds()
                                                             : Box()};
}

std::vector<Flaw> checkMasters(const Family& family, MasterId shown,
                               const std::vector<GlyphId>& glyphs, Progress& progress)
{
    if (family.isSingle())
        return {};
    const std::vector<GlyphId> ids = withRadicals(family.base(), glyphs);
    std::vector<std::optional<Flaw>> found(ids.size());
    runInParallel(Message::tr("Comparing masters"), ids.size(), progress,
                  [&](size_t i) { found[i] = mismatchFlawOf(family, shown, ids[i]); });
    std::vector<Flaw> flaws;
    for (std::optional<Flaw>& flaw : found) {
        if (flaw)
            flaws.push_back(std::move(*flaw));
    }
    return flaws;
}

} // namespace zigen
