#include "core/family/carrying.h"

#include "core/base/error.h"
#include "core/family/compatibility.h"
#include "core/family/reshaping.h"
#include "core/geometry/ink_guard.h"
#include "core/geometry/point_trace.h"
#include "core/model/draft_record.h"
#include "core/model/font_edits.h"
#include "core/model/reference_rules.h"
#include "core/model/renumbering.h"

namespace zigen {
namespace {

/// An edit keeps a look if no edge moves farther than the first. Where radicals come into it, that
/// is the second, as Find Radicals allows.
constexpr Ems reachOfSameLook{0.005};
constexpr Ems reachOfSharedLook{0.02};

/// Whether at least half of the points of the lesser outline are in the other too.
bool sharesPoints(const Outline& a, const Outline& b)
{
    std::set<std::pair<double, double>> places;
    size_t shared = 0;
    for (const Outline* outline : {&a, &b}) {
        for (const Contour& contour : *outline) {
            for (const ContourPoint& point : contour.points) {
                if (outline == &a)
                    places.emplace(point.at.x, point.at.y);
                else
                    shared += places.count({point.at.x, point.at.y});
            }
        }
    }
    return shared > 0 && 2 * shared >= std::min(pointCount(a), pointCount(b));
}

/// What an edit did to one glyph, to be done again in other masters.
class CarriedEdit {
public:
    CarriedEdit(const Font& before, const Font& after, GlyphId id)
        : old_(before.glyph(id)), now_(after.glyph(id)), em_(before.info().em()),
          oldInk_(inkedOutline(before, *old_)), ink_(inkedOutline(after, *now_)),
          reach_((old_->radicals() == now_->radicals() ? reachOfSameLook : reachOfSharedLook) *
                 em_),
          keepsLook_((old_->radicals() != now_->radicals() ||
                      old_->contours.size() != now_->contours.size()) &&
                     !oldInk_.empty() && !InkGuard(oldInk_, em_, reach_).harmIn(ink_))
    {
    }

    struct Outcome {
        Glyph glyph;
        /// What its `inkedOutline` should be, if new references have taken over old ink.
        std::optional<Outline> outline;
    };

    /// `before` is the other master, and `glyph` its glyph with what all masters share.
    std::optional<Outcome> doneTo(const Font& before, Glyph glyph) const
    {
        const Outline own = inkedOutline(before, glyph);
        if (incompatibilityOf(*old_, glyph, em_) || !hasSamePoints(oldInk_, own))
            return std::nullopt;
        const std::optional<Outline> outline = carried(own);
        if (!outline)
            return std::nullopt;
        const std::vector<int> kept = referencesKept(*old_, *now_);
        std::vector<RadicalReference> references = now_->references;
        for (size_t i = 0; i < kept.size(); ++i)
            references[i] = kept[i] < 0 ? references[i] : glyph.references[kept[i]];
        glyph.references = std::move(references);
        glyph.contours.assign(outline->begin(), outline->begin() + std::ssize(now_->contours));
        const bool takesOver = keepsLook_ && std::ranges::count(kept, -1) > 0;
        return {{std::move(glyph), takesOver ? outline : std::nullopt}};
    }

private:
    std::optional<Outline> carried(const Outline& own) const
    {
        const std::vector<Vector> offsets = offsetsBetween(oldInk_, own);
        const PointTrace trace = traceBetween(oldInk_, ink_);
        Outline outline = withOffsets(ink_, trace.carried(offsets));
        if (keepsLook_) {
            const InkGuard guard(own, em_, reach_);
            if (!guard.harmIn(outline))
                return outline;
            // A contour may have been taken for another with the same kinds of points.
            Outline traced = oldInk_;
            outline = withOffsets(
                ink_, traceEdit(traced, reach_, [&] { traced = ink_; }).carried(offsets));
            return guard.harmIn(outline) ? std::nullopt : std::optional(outline);
        }
        if (!oldInk_.empty() && !sharesPoints(oldInk_, ink_))
            return std::nullopt;
        // A new stroke is the same in every master, until the designer changes it there.
        auto first = trace.kept.begin();
        for (size_t c = 0; c < ink_.size(); first += ink_[c++].size()) {
            if (std::count(first, first + ink_[c].size(), -1) == ink_[c].size())
                outline[c] = ink_[c];
        }
        return outline;
    }

    GlyphPtr old_;
    GlyphPtr now_;
    Em em_;
    Outline oldInk_;
    Outline ink_;
    double reach_;
    bool keepsLook_;
};

/// An anchor that was added, removed or renamed in one master is so in the others.
void followAnchors(Font& other, const Glyph& old, const Glyph& now)
{
    if (std::ranges::equal(old.anchors, now.anchors, {}, &Anchor::name, &Anchor::name))
        return;
    other.edit(now.id, [&](Glyph& glyph) {
        for (const Anchor& anchor : now.anchors) {
            if (old.anchor(anchor.name) || glyph.anchor(anchor.name))
                continue;
            const auto was = std::ranges::find_if(old.anchors, [&](const Anchor& each) {
                return each.at == anchor.at && !now.anchor(each.name);
            });
            const Anchor* own = was == old.anchors.end() ? nullptr : glyph.anchor(was->name);
            glyph.anchors.push_back({anchor.name, own ? own->at : anchor.at});
        }
        std::erase_if(glyph.anchors, [&](const Anchor& each) {
            return old.anchor(each.name) && !now.anchor(each.name);
        });
    });
}

void offerNewForms(Font& other, const Glyph& old, const Glyph& now)
{
    for (const Form& form : now.forms) {
        const auto lacks = [&](const Shape& shape) {
            return std::ranges::count(shape.forms, form.key, &Form::key) == 0;
        };
        if (lacks(old) && lacks(*other.glyph(now.id)))
            other.edit(now.id, [&](Glyph& glyph) { glyph.forms.push_back(form); });
    }
}

/// `family` has taken the edit of `master`, and `before` is what it was.
void carryTo(Family& family, MasterId other, const Family& before, MasterId master,
             const FontChange& change, Progress& progress)
{
    const Font& old = before.font(master);
    const Font after = family.font(master);
    Font font = family.font(other);
    std::vector<GlyphId> ids = change.changed;
    // A glyph with no shape of its own may still have varied, through radicals that it has now
    // lost.
    std::erase_if(ids, [&](GlyphId id) {
        return !before.hasShape(other, id) &&
               (old.radicalsOf(id) == after.radicalsOf(id) ||
                std::ranges::count(before.mastersOfTree(id), other) == 0);
    });
    for (const GlyphId id : ids) {
        offerNewForms(font, *old.glyph(id), *after.glyph(id));
        followAnchors(font, *old.glyph(id), *after.glyph(id));
    }
    std::erase_if(ids, [&](GlyphId id) { return !isRenumbered(*old.glyph(id), *after.glyph(id)); });
    // Users go first, since they follow their radicals' new numbers by themselves.
    std::ranges::stable_sort(ids, std::greater(),
                             [&](GlyphId id) { return nestingDepth(old, id); });
    std::vector<std::optional<CarriedEdit::Outcome>> outcomes(ids.size());
    runInParallel(Message::tr("Changing the other masters"), ids.size(), progress, [&](size_t i) {
        Glyph glyph = *font.glyph(ids[i]);
        if (!before.hasShape(other, ids[i]))
            glyph.shape() = *before.font(other).glyph(ids[i]);
        outcomes[i] = CarriedEdit(old, after, ids[i]).doneTo(before.font(other), std::move(glyph));
    });
    Reshaping reshaping{{}, {change.added.begin(), change.added.end()}};
    std::vector<GlyphId> dropped;
    for (size_t i = 0; i < ids.size(); ++i) {
        const GlyphPtr own = font.glyph(ids[i]);
        auto& outcome = outcomes[i];
        // What nobody has drawn is missing from now on, and can be drafted again.
        if (other != defaultMaster && master == defaultMaster &&
            (own->isBlank() || (!outcome && isComposedDraft(*own) && isAsComposed(*own)))) {
            dropped.push_back(ids[i]);
        } else if (outcome) {
            if (outcome->outline)
                reshaping.outlines[ids[i]] = *outcome->outline;
            font.replace(std::move(outcome->glyph));
        }
    }
    std::erase_if(reshaping.outlines, [&](const auto& entry) {
        return !hasSamePoints(entry.second, inkedOutline(font, *font.glyph(entry.first)));
    });
    if (!reshaping.outlines.empty())
        reshape(font, family, other, std::move(reshaping), progress);
    family.take(other, font);
    family.dropShapes(other, dropped);
}

/// The glyphs that an edit has removed, put back under names that nothing else needs.
Font withRemovedKept(Font later, const Font& before, const std::vector<GlyphId>& removed)
{
    std::vector<Font::Slot> kept;
    for (const GlyphId id : removed) {
        Glyph glyph = *before.glyph(id);
        glyph.name = unusedName(later, QString("removed%1").arg(static_cast<int>(id)));
        glyph.codePoints.clear();
        glyph.variationSequences.clear();
        kept.push_back(std::make_shared<const GlyphSlot>(std::move(glyph)));
    }
    later.replaceSlots(kept);
    return later;
}

} // namespace

void applyEdit(Family& family, MasterId master, const Font& later, Progress& progress)
{
    if (family.isSingle()) {
        family.take(master, later);
        return;
    }
    const FontChange change = later.changeSince(family.font(master));
    Family next = family;
    next.take(master, withRemovedKept(later, family.font(master), change.removed));
    for (const Master& other : family.space().masters) {
        if (other.id != master)
            carryTo(next, other.id, family, master, change, progress);
    }
    if (!change.removed.empty()) {
        // A shape that did not follow may still use them, and must keep its ink.
        for (const Master& each : family.space().masters) {
            Font font = next.font(each.id);
            decomposeUsersOf(font, change.removed);
            next.take(each.id, font);
        }
        Font font = next.base();
        removeGlyphs(font, change.removed);
        next.take(defaultMaster, font);
    }
    family = std::move(next);
}

} // namespace zigen
