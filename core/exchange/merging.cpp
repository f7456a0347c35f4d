#include "core/exchange/merging.h"

#include "core/formats/layout/font_layout.h"
#include "core/formats/sfnt/coverage_bits.h"
#include "core/hinting/script.h"
#include "core/model/character_choice.h"
#include "core/model/font_edits.h"
#include "core/model/inclusion.h"
#include "core/radicals/library.h"

namespace zigen {
namespace {

class Merger {
public:
    Merger(Font& font, const Font& source, IfDrawn ifDrawn)
        : font_(font), source_(source), ifDrawn_(ifDrawn), oldForms_(verticalForms(font)),
          scale_(1.0 * font.info().unitsPerEm / source.info().unitsPerEm)
    {
    }

    Merged merge(Progress& progress)
    {
        const Font before = font_;
        const std::map<GlyphId, GlyphId> forms = verticalForms(source_);
        std::set<GlyphId> isForm;
        for (const auto& [upright, form] : forms)
            isForm.insert(form);
        for (const GlyphId id : source_.glyphIds()) {
            const GlyphIdentity& glyph = source_.identity(id);
            const bool standsAlone = !source_.isRadical(id) && !isForm.contains(id) &&
                                     !source_.info().hasRulesFor(id) && glyph.name != notdefName;
            // A blank takes the place of nothing unasked, and one that was never drawn not at all.
            const bool mayReplace =
                isDrawn(source_, id) || (ifDrawn_ == IfDrawn::Replace && !isUndrawn(source_, id));
            if ((glyph.isEncoded() || standsAlone) && (mayReplace || !counterpartOf(glyph)))
                wanted_.insert(id);
        }
        progress.begin(Message::tr("Merging glyphs"), wanted_.size());
        for (const GlyphId id : wanted_) {
            if (const auto made = bringWanted(id); made && forms.contains(id))
                bringVerticalForm(forms.at(id), *made);
            progress.advance();
        }
        const std::set<GlyphId> merged(result_.glyphs.begin(), result_.glyphs.end());
        for (const auto& [upright, form] : oldForms_) {
            if (merged.contains(upright) && !merged.contains(form) && isDrawn(before, upright))
                result_.oldVerticalForms << font_.identity(upright).label();
        }
        removeAbandonedRadicals(font_, before);
        followCoverage(before);
        return result_;
    }

private:
    /// What the font's info says of its characters must hold for the new ones too.
    void followCoverage(const Font& before)
    {
        const auto pagesOf = [](const Font& font, bool asStated) {
            const std::vector<char32_t> codes = font.codePoints();
            const CharacterSet characters(codes.begin(), codes.end());
            return asStated ? codePageBits(font.info(), characters)
                            : derivedCodePages(font.info().region, characters);
        };
        FontInfo info = font_.info();
        if (info.codePages != 0 && font_.codePoints() != before.codePoints()) {
            const quint64 now = pagesOf(font_, false);
            info.codePages |= now & (~pagesOf(before, false) | pagesOf(source_, true));
        }
        Advances advances;
        for (const GlyphId id : font_.glyphIds()) {
            for (const char32_t code : font_.identity(id).codePoints)
                advances.emplace_back(code, font_.glyph(id)->advanceWidth);
        }
        if (!result_.glyphs.empty() && !hasOnePitch(advances))
            markFixedPitch(info, std::nullopt);
        if (info != font_.info())
            font_.setInfo(info);
    }

    std::optional<GlyphId> oldFormOf(std::optional<GlyphId> upright) const
    {
        return upright && oldForms_.contains(*upright) ? std::optional(oldForms_.at(*upright))
                                                       : std::nullopt;
    }

    Affine mapOf(GlyphId id) const
    {
        const GlyphPtr glyph = source_.glyph(id);
        const bool isFullWidth = glyph->advanceWidth == source_.info().unitsPerEm ||
                                 scriptOf(*glyph, source_.info()) < Script::Letter;
        return {
            scale_,
            0,
            0,
            scale_,
            0,
            isFullWidth ? std::round(font_.info().emBottom - scale_ * source_.info().emBottom) : 0};
    }

    void convert(Adjustment& adjustment, GlyphId radical) const
    {
        for (ContourOffsets& offsets : adjustment.offsets) {
            for (OffsetRun& run : offsets.runs)
                run.by = run.by * scale_;
        }
        const std::vector<GlyphId>& radicals = source_.radicalsOf(radical);
        for (InnerAdjustment& inner : adjustment.inner) {
            if (inner.reference < 0 || inner.reference >= std::ssize(radicals))
                continue;
            const double rise = mapOf(radicals[inner.reference]).dy;
            inner.move = inner.move * scale_ - Vector{inner.shear.x, inner.stretch.y} * rise;
            convert(inner.adjustment, radicals[inner.reference]);
        }
    }

    /// In the font's units, with its radicals brought in.
    Glyph converted(GlyphId id)
    {
        Glyph glyph = *source_.glyph(id);
        const Affine map = mapOf(id);
        glyph.contours = transformed(glyph.contours, map);
        for (RadicalReference& reference : glyph.references) {
            // The radical has been scaled too, so only the offset changes.
            const Vector offset = map(reference.transform(Point())) - Point() -
                                  reference.transform(mapOf(reference.radical)(Point()) - Point());
            reference.transform.dx = offset.x;
            reference.transform.dy = offset.y;
            convert(reference.adjustment, reference.radical);
            reference.radical = bringRadical(reference.radical);
        }
        for (Form& form : glyph.forms)
            convert(form.change, id);
        const auto whole = [this](double units) { return scale_ == 1 ? units : std::round(units); };
        glyph.advanceWidth = whole(glyph.advanceWidth * scale_);
        glyph.advanceHeight = whole(glyph.advanceHeight * scale_);
        glyph.verticalOrigin = whole(font_.info().emBottom +
                                     scale_ * (glyph.verticalOrigin - source_.info().emBottom));
        for (const Axis axis : {Axis::X, Axis::Y}) {
            if (auto& width = glyph.strokeWidths.on(axis))
                *width *= scale_;
        }
        for (Anchor& anchor : glyph.anchors)
            anchor.at = map(anchor.at);
        for (Guide& guide : glyph.guides)
            guide.through = map(guide.through);
        for (HintOverride& each : glyph.hintOverrides) {
            each.first = map(each.first);
            each.second = map(each.second);
            each.amount *= each.kind == HintOverride::Kind::Width ? scale_ : 1;
        }
        if (glyph.backdrop)
            glyph.backdrop->place = {map(glyph.backdrop->place.min),
                                     map(glyph.backdrop->place.max)};
        glyph.draft.reset();
        return glyph;
    }

    GlyphId bringRadical(GlyphId id)
    {
        if (const auto known = radicals_.constFind(id); known != radicals_.cend())
            return *known;
        if (const auto made = wanted_.contains(id) ? bringWanted(id) : std::nullopt)
            return radicals_[id] = *made;
        Glyph glyph = converted(id);
        const QString stem = glyph.name.left(50) + (glyph.isEncoded() ? ".shape" : "");
        glyph.codePoints.clear();
        glyph.variationSequences.clear();
        glyph.name = stem;
        for (int number = 1; const auto taken = font_.findByName(glyph.name); ++number) {
            if (const GlyphPtr old = font_.glyph(*taken);
                old->shape() == glyph.shape() && !old->isEncoded())
                return radicals_[id] = *taken;
            glyph.name = stem + '.' + QString::number(number);
        }
        ++result_.radicals;
        return radicals_[id] = font_.add(std::move(glyph));
    }

    std::optional<GlyphId> counterpartOf(const GlyphIdentity& glyph) const
    {
        std::optional<GlyphId> found =
            glyph.isEncoded() ? std::nullopt : oldFormOf(uprightGlyphOf(font_, glyph.name));
        found = found || glyph.isEncoded() ? found : font_.findByName(glyph.name);
        for (const char32_t code : glyph.codePoints)
            found = found ? found : font_.findByCodePoint(code);
        for (const VariationSequence sequence : glyph.variationSequences)
            found = found || !glyph.codePoints.empty() ? found : font_.findBySequence(sequence);
        return found;
    }

    bool mustKeep(std::optional<GlyphId> old)
    {
        if (!old || ifDrawn_ == IfDrawn::Replace || !isDrawn(font_, *old))
            return false;
        result_.kept << font_.identity(*old).label();
        return true;
    }

    /// The glyph that it replaces keeps its name and characters, and whatever the new one lacks.
    GlyphId put(Glyph glyph, std::optional<GlyphId> oldId)
    {
        std::erase_if(glyph.codePoints, [&](char32_t code) { return font_.findByCodePoint(code); });
        std::erase_if(glyph.variationSequences,
                      [&](VariationSequence each) { return font_.findBySequence(each); });
        if (!oldId) {
            glyph.name = unusedName(font_, glyph.name);
            return result_.glyphs.emplace_back(font_.add(std::move(glyph)));
        }
        const GlyphPtr old = font_.glyph(*oldId);
        glyph.id = old->id;
        glyph.name = old->name;
        glyph.codePoints.insert(glyph.codePoints.begin(), old->codePoints.begin(),
                                old->codePoints.end());
        glyph.inclusion = old->inclusion == Inclusion::Never ? old->inclusion : glyph.inclusion;
        std::ranges::copy(old->variationSequences, std::back_inserter(glyph.variationSequences));
        glyph.note = old->note.isEmpty() ? glyph.note : old->note;
        glyph.guides = old->guides.empty() ? glyph.guides : old->guides;
        glyph.backdrop = old->backdrop ? old->backdrop : glyph.backdrop;
        glyph.depicts = old->depicts ? old->depicts : glyph.depicts;
        font_.replace(std::move(glyph));
        return result_.glyphs.emplace_back(*oldId);
    }

    /// Nothing if the font keeps its own.
    std::optional<GlyphId> bringWanted(GlyphId id)
    {
        if (!brought_.contains(id)) {
            const auto old = counterpartOf(source_.identity(id));
            const auto made = mustKeep(old) ? std::nullopt : std::optional(put(converted(id), old));
            brought_[id] = made;
            if (const QString& name = source_.identity(id).name;
                made && source_.info().idleVerticalForms.contains(name))
                useVerticalForm(font_, font_.identity(*made).name, false);
        }
        return brought_[id];
    }

    void bringVerticalForm(GlyphId form, GlyphId upright)
    {
        const QString name = verticalFormName(font_.identity(upright).name.left(58));
        const auto used = oldFormOf(upright);
        if (const auto old = used ? used : font_.findByName(name); !mustKeep(old)) {
            useVerticalForm(font_, name, true);
            Glyph glyph = converted(form);
            glyph.name = name;
            glyph.codePoints.clear();
            glyph.variationSequences.clear();
            put(std::move(glyph), old);
        }
    }

    Font& font_;
    const Font& source_;
    IfDrawn ifDrawn_;
    const std::map<GlyphId, GlyphId> oldForms_;
    double scale_;
    std::set<GlyphId> wanted_;
    QHash<GlyphId, std::optional<GlyphId>> brought_;
    QHash<GlyphId, GlyphId> radicals_;
    Merged result_;
};

} // namespace

QString Merged::summary() const
{
    QString text =
        Message::tr("Glyphs merged: %1. Radicals added: %2.").arg(glyphs.size()).arg(radicals);
    if (!kept.isEmpty())
        text += ' ' +
                Message::tr("Already drawn, and left as they are: %1.").arg(abbreviatedList(kept));
    if (!oldVerticalForms.isEmpty())
        text +=
            ' ' + Message::tr("The source has no vertical form of these, so the old one stays: %1.")
                      .arg(abbreviatedList(oldVerticalForms));
    return text;
}

Merged mergeFont(Font& font, const Font& source, IfDrawn ifDrawn, Progress& progress)
{
    Font result = font;
    Merged merged = Merger(result, source, ifDrawn).merge(progress);
    font = result;
    return merged;
}

} // namespace zigen
