#include "core/mastering/matching.h"

#include "core/analysis/analysis_choices.h"
#include "core/base/unicode.h"
#include "core/family/family_edits.h"
#include "core/geometry/directions.h"
#include "core/hinting/script.h"
#include "core/mastering/outline_matching.h"
#include "core/mastering/preparing.h"
#include "core/model/character_choice.h"
#include "core/model/resolve.h"

namespace zigen {
namespace {

/// What each glyph should look like in a master, with no references.
using WantedShapes = std::map<GlyphId, Shape>;

std::optional<GlyphId> counterpartIn(const Font& font, const GlyphIdentity& glyph)
{
    for (const char32_t code : glyph.codePoints) {
        if (const auto id = font.findByCodePoint(code))
            return id;
    }
    for (const VariationSequence sequence : glyph.variationSequences) {
        if (const auto id = font.findBySequence(sequence))
            return id;
    }
    // The radicals of two libraries may have one name and still be other drawings.
    const auto id = glyph.isEncoded() || glyph.depicts ? std::nullopt : font.findByName(glyph.name);
    return id && !font.identity(*id).isEncoded() ? id : std::nullopt;
}

/// Full-width glyphs go from em square to em square, and letters stay on the baseline.
Shape flatShapeFor(const FontInfo& info, const Font& source, GlyphId id)
{
    const GlyphPtr glyph = source.glyph(id);
    const double scale = 1.0 * info.unitsPerEm / source.info().unitsPerEm;
    const bool isFullWidth = glyph->advanceWidth == source.info().unitsPerEm ||
                             scriptOf(*glyph, source.info()) < Script::Letter;
    const double rise =
        isFullWidth ? std::round(info.emBottom - scale * source.info().emBottom) : 0;
    const Affine map{scale, 0, 0, scale, 0, rise};
    std::vector<Anchor> anchors = glyph->anchors;
    for (Anchor& anchor : anchors)
        anchor.at = map(anchor.at);
    return {.contours = transformed(resolveOutline(source, id), map),
            .advanceWidth = std::round(scale * glyph->advanceWidth),
            .advanceHeight = std::round(scale * glyph->advanceHeight),
            .verticalOrigin = std::round(scale * glyph->verticalOrigin) + rise,
            .anchors = anchors};
}

class MasterMatcher {
public:
    MasterMatcher(Family& family, MasterId master, Limits ofOther, Progress& progress)
        : family_(family), master_(master), progress_(progress),
          limits_{styleOf(family.base()).settings.limits, ofOther}
    {
    }

    void match(const WantedShapes& wanted, MatchReport& report)
    {
        std::vector<GlyphId> flat;
        std::vector<GlyphId> composite;
        for (const auto& entry : wanted)
            (family_.base().radicalsOf(entry.first).empty() ? flat : composite)
                .push_back(entry.first);
        matchFlat(flat, wanted, report);
        fixKeptWeights(family_, defaultMaster, composite, progress_);
        matchComposite(composite, wanted, report);
    }

private:
    std::vector<MasterId> agreeingMasters(GlyphId id) const
    {
        std::vector<MasterId> masters = compatibleMastersOf(family_, id);
        std::erase(masters, master_);
        return masters;
    }

    Latitude latitudeOf(GlyphId id) const
    {
        const Font& base = family_.base();
        if (!mayChangePoints(family_, id))
            return Latitude::None;
        const auto code = base.identity(id).baseCharacter();
        return code && isIdeograph(*code) && agreeingMasters(id).size() == 1 ? Latitude::Split
                                                                             : Latitude::AddPoints;
    }

    void note(MatchReport& report, GlyphId id, bool isMatched) const
    {
        if (isMatched)
            ++report.matched;
        else
            report.unmatched.push_back(
                {id, "unmatched",
                 Message::tr(
                     "Its strokes in “%1” could not be matched, so it does not interpolate.")
                     .arg(family_.space().master(master_).name)});
    }

    void matchFlat(const std::vector<GlyphId>& ids, const WantedShapes& wanted, MatchReport& report)
    {
        std::vector<std::optional<OutlineMatch>> matches(ids.size());
        runInParallel(Message::tr("Matching glyphs"), ids.size(), progress_, [&](size_t i) {
            std::vector<Outline> known;
            for (const MasterId master : agreeingMasters(ids[i]))
                known.push_back(family_.font(master).glyph(ids[i])->contours);
            matches[i] =
                matchOutlines(known, wanted.at(ids[i]).contours, latitudeOf(ids[i]), limits_);
        });
        std::map<MasterId, std::map<GlyphId, Shape>> shapes;
        for (size_t i = 0; i < ids.size(); ++i) {
            Shape& shape = shapes[master_][ids[i]] = wanted.at(ids[i]);
            note(report, ids[i], matches[i].has_value());
            if (!matches[i])
                continue;
            shape.contours = std::move(matches[i]->other);
            const GlyphPtr usual = family_.base().glyph(ids[i]);
            shape.forms = usual->forms;
            const std::vector<MasterId> masters = agreeingMasters(ids[i]);
            for (size_t k = 0; k < masters.size(); ++k) {
                Shape known = *family_.font(masters[k]).glyph(ids[i]);
                if (std::exchange(known.contours, matches[i]->known[k]) != matches[i]->known[k])
                    shapes[masters[k]][ids[i]] = std::move(known);
            }
            matches[i].reset();
        }
        for (auto& [master, each] : shapes)
            giveShapes(family_, master, std::move(each));
    }

    void matchComposite(const std::vector<GlyphId>& ids, const WantedShapes& wanted,
                        MatchReport& report)
    {
        const Font base = family_.base();
        std::vector<std::optional<OutlineMatch>> matches(ids.size());
        runInParallel(Message::tr("Matching glyphs"), ids.size(), progress_, [&](size_t i) {
            if (radicalsAgree(family_, master_, ids[i]))
                matches[i] = matchOutlines({inkedOutline(base, *base.glyph(ids[i]))},
                                           wanted.at(ids[i]).contours, Latitude::None, limits_);
        });
        std::map<GlyphId, Shape> shapes;
        std::map<GlyphId, Outline> outlines;
        for (size_t i = 0; i < ids.size(); ++i) {
            note(report, ids[i], matches[i].has_value());
            const Shape& flat = wanted.at(ids[i]);
            shapes[ids[i]] = matches[i] ? flat.withInkOf(*base.glyph(ids[i])) : flat;
            if (matches[i])
                outlines[ids[i]] = std::move(matches[i]->other);
        }
        giveShapes(family_, master_, std::move(shapes));
        giveOutlines(family_, master_, std::move(outlines), progress_);
    }

    Family& family_;
    MasterId master_;
    Progress& progress_;
    MatchingLimits limits_;
};

} // namespace

Notices MatchReport::summary(const Font& font) const
{
    Notices notices{
        Message::tr("Glyphs matched: %L1 of %L2.").arg(matched).arg(matched + unmatched.size())};
    notices << remarkSummary(font, unmatched);
    if (!strangers.isEmpty())
        notices << Message::tr(
                       "The default master has no drawing of these, so they are left out: %1.")
                       .arg(abbreviatedList(strangers));
    return notices;
}

MatchReport matchMaster(Family& family, MasterId master, const Font& source, Progress& progress)
{
    if (master == defaultMaster)
        throw Error(
            Message::tr("The other masters are matched to the default one. Choose one of them."));
    const Font& base = family.base();
    MatchReport report;
    WantedShapes wanted;
    progress.begin(Message::tr("Reading glyphs"), source.glyphCount());
    for (const GlyphId id : source.glyphIds()) {
        progress.advance();
        const GlyphIdentity& glyph = source.identity(id);
        const auto own = counterpartIn(base, glyph);
        if (own && isDrawn(base, *own) == isDrawn(source, id))
            wanted.emplace(*own, flatShapeFor(base.info(), source, id));
        else if (glyph.isEncoded() && isDrawn(source, id))
            report.strangers << glyph.label();
    }
    if (std::ranges::all_of(wanted, [&](const auto& entry) {
            return base.identity(entry.first).name == notdefName;
        }))
        throw Error(Message::tr("The source has none of the project’s drawn glyphs."));
    const Limits limits(styleOf(source).measuredThresholds, base.info().unitsPerEm);
    Family next = family;
    MasterMatcher(next, master, limits, progress).match(wanted, report);
    family = std::move(next);
    return report;
}

MatchReport repairMasters(Family& family, const std::vector<GlyphId>& glyphs, Progress& progress)
{
    std::map<MasterId, WantedShapes> wanted;
    for (const GlyphId id : withRadicals(family.base(), glyphs)) {
        for (const Mismatch& mismatch : mismatchesOf(family, id)) {
            const Font& font = family.font(mismatch.master);
            wanted[mismatch.master][id] = font.glyph(id)->withInkOf(
                {withCorrectDirectionsAndSameInk(resolveOutline(font, id), font.info().em())});
        }
    }
    MatchReport report;
    Family next = family;
    for (const auto& [master, shapes] : wanted) {
        const Family before = next;
        const size_t earlier = report.unmatched.size();
        MasterMatcher(next, master, styleOf(next.font(master)).settings.limits, progress)
            .match(shapes, report);
        Family::Shapes untouched;
        for (const GlyphRemark& remark : std::span(report.unmatched).subspan(earlier))
            untouched[master].push_back(before.font(master).slotOf(remark.glyph));
        next.setShapes(untouched);
    }
    family = std::move(next);
    return report;
}

} // namespace zigen
