#include "core/compose/review.h"

#include "core/model/draft_record.h"

namespace zigen {
namespace {

QSet<QString> partsUsedBy(const Font& font, GlyphId glyph)
{
    QSet<QString> parts;
    for (const GlyphId radical : font.radicalsOf(glyph))
        parts << partDrawnBy(font.identity(radical));
    return parts;
}

} // namespace

std::vector<GlyphId> draftsIn(const Font& font)
{
    std::vector<GlyphId> drafts = font.glyphIds();
    std::erase_if(drafts, [&](GlyphId id) {
        return !font.identity(id).draft || font.identity(id).codePoints.empty();
    });
    std::ranges::stable_sort(drafts, {},
                             [&](GlyphId id) { return font.identity(id).draft->confidence; });
    return drafts;
}

ReviewProgress reviewProgressOf(const Font& font, const std::vector<GlyphId>& glyphs)
{
    ReviewProgress progress;
    for (const GlyphId id : glyphs) {
        if (const GlyphIdentity& glyph = font.identity(id);
            glyph.draft && !glyph.codePoints.empty())
            ++(glyph.status == GlyphStatus::Done ? progress.accepted
               : isComposedDraft(glyph)          ? progress.waiting
                                                 : progress.marked);
    }
    return progress;
}

std::vector<DraftGroup> groupsAmong(const Font& font, const std::vector<GlyphId>& drafts)
{
    std::map<GlyphId, std::vector<GlyphId>> users;
    for (const GlyphId id : drafts) {
        for (const GlyphId radical :
             std::set(font.radicalsOf(id).begin(), font.radicalsOf(id).end()))
            users[radical].push_back(id);
    }
    std::vector<DraftGroup> groups;
    for (auto& [radical, own] : users) {
        if (own.size() > 1)
            groups.push_back({radical, std::move(own)});
    }
    std::ranges::stable_sort(groups, std::greater(),
                             [](const DraftGroup& each) { return each.drafts.size(); });
    return groups;
}

std::vector<GlyphId> drawnRelatives(const PartIndex& index, const Font& font, GlyphId draft,
                                    size_t count)
{
    // The parts take turns, the rarest first.
    std::multimap<std::tuple<size_t, bool, size_t>, GlyphId> ranked;
    for (const GlyphId radical : font.radicalsOf(draft)) {
        const GlyphIdentity& own = font.identity(radical);
        const std::vector<Specimen>& specimens = index.specimensOf(partDrawnBy(own));
        std::array<size_t, 2> turns{};
        for (const Specimen& specimen : specimens) {
            const GlyphId id = specimen.sighting->glyph->id;
            const bool isElsewhere =
                own.depicts && specimen.sighting->depicts.position != own.depicts->position;
            if (id != draft && font.contains(id) && font.identity(id).isEncoded())
                ranked.emplace(
                    std::tuple(turns.at(isElsewhere ? 1 : 0)++, isElsewhere, specimens.size()), id);
        }
    }
    std::vector<GlyphId> relatives;
    for (const auto& [rank, id] : ranked) {
        if (relatives.size() < count && std::ranges::count(relatives, id) == 0)
            relatives.push_back(id);
    }
    return relatives;
}

void nudgePart(Font& font, const std::vector<GlyphId>& drafts, const QString& part, Vector by)
{
    for (const GlyphId id : drafts) {
        const GlyphIdentity& identity = font.identity(id);
        if (!identity.draft || identity.status == GlyphStatus::Done ||
            !partsUsedBy(font, id).contains(part))
            continue;
        font.edit(id, [&](Glyph& glyph) {
            for (RadicalReference& reference : glyph.references) {
                if (partDrawnBy(font.identity(reference.radical)) == part)
                    reference.transform = Affine::translation(by) * reference.transform;
            }
        });
    }
}

std::vector<char32_t> draftsToImprove(const Font& font, const std::vector<GlyphId>& accepted)
{
    QSet<QString> parts;
    for (const GlyphId id : accepted) {
        if (font.identity(id).draft && !isAsComposed(*font.glyph(id)))
            parts += partsUsedBy(font, id);
    }
    std::vector<char32_t> characters;
    for (const GlyphId id : parts.isEmpty() ? std::vector<GlyphId>() : draftsIn(font)) {
        const char32_t code = font.identity(id).character().value();
        if (partsUsedBy(font, id).intersects(parts) && !reasonToKeep(font, code, false))
            characters.push_back(code);
    }
    return characters;
}

} // namespace zigen
