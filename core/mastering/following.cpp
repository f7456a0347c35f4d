#include "core/mastering/following.h"

#include "core/family/carrying.h"
#include "core/family/family_edits.h"
#include "core/geometry/ink_guard.h"
#include "core/mastering/matching.h"
#include "core/mastering/weight_drafting.h"
#include "core/model/character_choice.h"
#include "core/model/draft_record.h"
#include "core/model/resolve.h"

namespace zigen {
namespace {

constexpr size_t mostFollowedAtOnce = 50;
/// As far as Find Radicals lets an edge move.
constexpr Ems reachOfFactoring{0.02};

std::vector<GlyphId> composedIn(const Family& family, MasterId master, const Font& later,
                                const FontChange& change)
{
    std::vector<GlyphId> composed;
    std::ranges::merge(change.added, change.changed, std::back_inserter(composed));
    std::erase_if(composed, [&](GlyphId id) {
        return !later.identity(id).isEncoded() || !isComposedDraft(later.identity(id)) ||
               !isAsComposed(*later.glyph(id)) ||
               (family.base().contains(id) &&
                family.font(master).glyph(id)->shape() == later.glyph(id)->shape());
    });
    return composed;
}

std::vector<GlyphId> brokenOf(std::vector<GlyphId> ids, const Family& before, const Family& now)
{
    std::erase_if(ids, [&](GlyphId id) {
        return mismatchesOf(now, id).empty() || !mismatchesOf(before, id).empty();
    });
    return ids;
}

QString labelsOf(const Font& font, const std::vector<GlyphId>& ids)
{
    QStringList labels;
    for (const GlyphId id : ids)
        labels << font.identity(id).label();
    return abbreviatedList(labels);
}

/// Sharing radicals changes no look, and so is not worth a glyph that no longer interpolates.
Notices mendFactored(Family& family, const Family& before, MasterId master,
                     std::vector<GlyphId> ids, Progress& progress)
{
    const Font& old = before.font(master);
    const Em em = old.info().em();
    std::erase_if(ids, [&](GlyphId id) {
        const Font& now = family.font(master);
        return now.radicalsOf(id).empty() || now.radicalsOf(id) == old.radicalsOf(id) ||
               InkGuard(resolveOutline(old, id), em, reachOfFactoring * em)
                   .harmIn(resolveOutline(now, id));
    });
    if (ids.empty())
        return {};
    repairMasters(family, ids, progress);
    ids = brokenOf(ids, before, family);
    std::erase_if(ids, [&](GlyphId id) {
        return !old.radicalsOf(id).empty() || family.base().isRadical(id);
    });
    if (ids.empty())
        return {};
    for (const Master& each : before.space().masters) {
        Font font = family.font(each.id);
        for (const GlyphId id : ids) {
            Glyph glyph = *font.glyph(id);
            glyph.shape() = *before.font(each.id).glyph(id);
            if (before.hasShape(each.id, id))
                font.replaceAlone(std::move(glyph));
        }
        family.take(each.id, font);
    }
    return {
        Message::tr("These keep their own contours, since the other masters could not follow: %1.")
            .arg(labelsOf(old, ids))};
}

/// Whether all that an edit did was to empty drafts.
bool rejectsDrafts(const Font& before, const Font& later, const FontChange& change)
{
    return !change.changed.empty() && change.added.empty() && !change.info &&
           std::ranges::all_of(change.changed, [&](GlyphId id) {
               return isComposedDraft(before.identity(id)) && !later.identity(id).draft &&
                      later.glyph(id)->isBlank();
           });
}

/// A character that is drawn in the default master would not match one that is composed in another.
Notices takeBackDrawn(Font& later, std::vector<GlyphId>& composed, const Family& family,
                      MasterId master)
{
    const Font& base = family.base();
    std::vector<GlyphId> drawn;
    std::erase_if(composed, [&](GlyphId id) {
        const bool isKept =
            base.contains(id) && isDrawn(base, id) &&
            !(isComposedDraft(base.identity(id)) && isAsComposed(*base.glyph(id))) &&
            std::ranges::all_of(family.font(master).radicalsOf(id),
                                [&](GlyphId radical) { return later.contains(radical); });
        if (isKept)
            drawn.push_back(id);
        return isKept;
    });
    if (drawn.empty())
        return {};
    const Font before = later;
    for (const GlyphId id : drawn)
        later.replaceAlone(*family.font(master).glyph(id));
    for (const GlyphId id : withRadicals(before, drawn)) {
        if (!base.contains(id) && !later.isRadical(id) && !later.identity(id).isEncoded())
            later.remove(id);
    }
    return {
        Message::tr("Not composed, since they are drawn in “%1”: %2. Draft Weight makes them here.")
            .arg(family.space().masters[0].name, labelsOf(base, drawn))};
}

} // namespace

bool isLongToFollow(const Family& family, MasterId master, const Font& later)
{
    if (family.isSingle())
        return false;
    const FontChange change = later.changeSince(family.font(master));
    return change.changed.size() > mostFollowedAtOnce ||
           !composedIn(family, master, later, change).empty();
}

Notices followEdit(Family& family, MasterId master, Font later, Progress& progress)
{
    if (family.isSingle()) {
        applyEdit(family, master, later, progress);
        return {};
    }
    FontChange change = later.changeSince(family.font(master));
    if (master != defaultMaster && rejectsDrafts(family.font(master), later, change)) {
        family.dropShapes(master, change.changed);
        return {};
    }
    std::vector<GlyphId> composed = composedIn(family, master, later, change);
    Notices notices =
        master == defaultMaster ? Notices() : takeBackDrawn(later, composed, family, master);
    change = later.changeSince(family.font(master));
    Family next = family;
    applyEdit(next, master, later, progress);
    notices << draftInOtherMasters(next, family, master, composed, progress);
    notices << mendFactored(next, family, master, brokenOf(change.changed, family, next), progress);
    if (const auto broken = brokenOf(change.changed, family, next); !broken.empty())
        notices << Message::tr(
                       "The masters of these no longer match: %1. Make Compatible may mend them.")
                       .arg(labelsOf(later, broken));
    family = std::move(next);
    return notices;
}

} // namespace zigen
