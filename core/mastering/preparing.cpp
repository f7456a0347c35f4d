#include "core/mastering/preparing.h"

#include "core/family/family_edits.h"
#include "core/model/character_choice.h"
#include "core/model/draft_record.h"
#include "core/model/resolve.h"

namespace zigen {

bool mayChangePoints(const Family& family, GlyphId id)
{
    const auto isPlainIn = [&](const Master& master) {
        const Font& font = family.font(master.id);
        return std::ranges::all_of(font.allUsersOf(id), [&](GlyphId user) {
            return std::ranges::all_of(font.glyph(user)->references, &RadicalReference::isPlain);
        });
    };
    return family.base().glyph(id)->forms.empty() &&
           std::ranges::all_of(family.space().masters, isPlainIn);
}

bool radicalsAgree(const Family& family, MasterId master, GlyphId id)
{
    return std::ranges::all_of(withRadicals(family.base(), {id}), [&](GlyphId radical) {
        return radical == id ||
               std::ranges::count(mismatchesOf(family, radical), master, &Mismatch::master) == 0;
    });
}

void fixKeptWeights(Family& family, MasterId master, const std::vector<GlyphId>& glyphs,
                    Progress& progress)
{
    const Font font = family.font(master);
    const std::vector<GlyphId> ids = withRadicals(font, glyphs);
    std::map<GlyphId, Shape> shapes;
    std::mutex mutex;
    runInParallel(Message::tr("Arranging radicals"), ids.size(), progress, [&](size_t i) {
        const GlyphPtr glyph = font.glyph(ids[i]);
        if (!glyph->inkDependsOnWidths() ||
            family.mastersOf(ids[i]).size() > (master == defaultMaster ? 1U : 2U))
            return;
        const auto plain = withWeightAsOffsets(font, *glyph);
        Shape shape = plain ? *plain : glyph->withInkOf({resolveOutline(font, ids[i])});
        const std::scoped_lock lock(mutex);
        shapes[ids[i]] = std::move(shape);
    });
    giveShapes(family, master, std::move(shapes));
}

void giveShapes(Family& family, MasterId master, std::map<GlyphId, Shape> shapes)
{
    Font font = family.font(master);
    std::vector<GlyphId> ids;
    while (!shapes.empty()) {
        auto entry = shapes.extract(shapes.begin());
        Glyph glyph = *font.glyph(ids.emplace_back(entry.key()));
        const auto draft = isAsComposed(glyph) ? glyph.draft : std::nullopt;
        glyph.shape() = std::move(entry.mapped());
        if (draft)
            recordAsComposed(glyph, draft->confidence, {draft->reasons});
        font.replaceAlone(std::move(glyph));
    }
    family.take(master, font);
    addShapesAt(family, family.space().master(master).place, ids);
}

void giveOutlines(Family& family, MasterId master, std::map<GlyphId, Outline> outlines,
                  Progress& progress)
{
    std::vector<GlyphId> ids;
    ids.reserve(outlines.size());
    for (const auto& entry : outlines)
        ids.push_back(entry.first);
    Font font = family.font(master);
    reshape(font, family, master, {std::move(outlines), radicalsLacking(family, master, ids)},
            progress);
    family.take(master, font);
}

} // namespace zigen
