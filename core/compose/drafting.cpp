#include "core/compose/drafting.h"

#include "core/base/error.h"
#include "core/base/unicode.h"
#include "core/family/compatibility.h"
#include "core/guiding/patterns.h"
#include "core/model/character_choice.h"
#include "core/model/draft_record.h"
#include "core/model/elastic.h"
#include "core/model/font_edits.h"

namespace zigen {

namespace {

using Outcome = Drafted::Outcome;

/// A radical that the designer drew or changed stays, even without users.
void removeLiftedRadicals(Font& font, const Font& before)
{
    for (const GlyphId id : font.changeSince(before).changed) {
        for (const GlyphId radical : before.radicalsOf(id)) {
            if (font.contains(radical) && !font.isRadical(radical) &&
                !font.identity(radical).isEncoded() && isAsComposed(*font.glyph(radical)))
                font.remove(radical);
        }
    }
}

bool isUntouched(const Font& font, GlyphId draft)
{
    return isAsComposed(*font.glyph(draft)) &&
           std::ranges::none_of(font.radicalsOf(draft), [&](GlyphId each) {
               return font.identity(each).draft && !font.identity(each).isEncoded() &&
                      !isAsComposed(*font.glyph(each));
           });
}

} // namespace

DraftWriter::DraftWriter(Font& font) : font_(font), before_(font)
{
    for (const GlyphId id : font.glyphIds()) {
        if (const auto& depicts = font.identity(id).depicts)
            variants_[depicts->part].push_back(id);
    }
}

GlyphId DraftWriter::addRadical(const Composition::Member& member, const Outline& contours)
{
    std::vector<GlyphId>& variants = variants_[member.slot.part];
    for (const GlyphId id : variants) {
        if (font_.radicalsOf(id).empty() && font_.glyph(id)->contours == contours)
            return id;
    }
    const Depiction depicts{member.slot.part, member.drawnFor, member.role};
    Glyph radical = blankGlyph(font_.info(), names_.next(font_, depicts));
    radical.depicts = depicts;
    radical.contours = contours;
    radical.status = member.isBuilt ? GlyphStatus::Draft : GlyphStatus::None;
    recordAsComposed(radical, 1,
                     member.isBuilt ? QStringList{sourceSentence(font_, member)} : QStringList());
    return variants.emplace_back(font_.add(std::move(radical)));
}

RadicalReference DraftWriter::referenceTo(const Composition::Member& member)
{
    if (member.radical || member.strokes.empty())
        return {member.radical ? *member.radical : addRadical(member, member.outline),
                member.transform, member.keepsWeight, member.adjustment};
    // A built radical is drawn as its first user has it. A user that bends a line has other points.
    std::vector<GlyphId>& made = built_[{member.slot.part, member.strokes}];
    const auto found = std::ranges::find_if(
        made, [&](GlyphId id) { return hasSamePoints(font_.glyph(id)->contours, member.outline); });
    const GlyphPtr radical =
        font_.glyph(found != made.end()
                        ? *found
                        : made.emplace_back(addRadical(member, member.isBuilt ? member.outline
                                                                              : member.drawing)));
    const Vector move =
        rounded(bounds(member.outline).centre() - bounds(radical->contours).centre());
    return {radical->id, Affine::translation(move), false,
            adjustedTo(font_, *radical, {}, transformed(member.outline, Affine::translation(-move)),
                       wholeOffsets)};
}

GlyphId DraftWriter::write(char32_t code, const Composition& composition)
{
    const auto existing = font_.findByCodePoint(code);
    const GlyphId id = existing ? *existing : addCharacter(font_, code);
    Glyph glyph = *font_.glyph(id);
    glyph.shape() = glyph.withInkOf({});
    glyph.hintOverrides.clear();
    for (const Composition::Member& member : composition.members)
        glyph.references.push_back(referenceTo(member));
    glyph.strokeWidths = composition.strokeWidths;
    glyph.status = GlyphStatus::Draft;
    recordAsComposed(glyph, composition.confidence, composition.reasons);
    font_.replace(std::move(glyph));
    return id;
}

void DraftWriter::finish()
{
    removeLiftedRadicals(font_, before_);
}

void rejectDrafts(Font& font, const std::vector<GlyphId>& drafts)
{
    const Font before = font;
    for (const GlyphId id : drafts) {
        font.edit(id, [](Glyph& glyph) {
            glyph.shape() = glyph.withInkOf({});
            glyph.status = GlyphStatus::None;
            glyph.draft.reset();
        });
    }
    removeLiftedRadicals(font, before);
}

std::optional<Outcome> reasonToKeep(const Font& font, char32_t code, bool replacesTouched)
{
    const auto id = font.findByCodePoint(code);
    if (!id || !isDrawn(font, *id))
        return std::nullopt;
    if (!isComposedDraft(font.identity(*id)))
        return Outcome::Drawn;
    // Other glyphs would change with a draft that they use.
    if (font.isRadical(*id) || (!replacesTouched && !isUntouched(font, *id)))
        return Outcome::Touched;
    return std::nullopt;
}

bool isStillThere(const Font& font, const Composition::Member& member)
{
    return !member.radical ||
           (font.contains(*member.radical) &&
            isAdjustmentOf(font, *font.glyph(*member.radical), member.adjustment));
}

std::vector<char32_t> ideographsIn(const Font& font)
{
    std::vector<char32_t> own = font.codePoints();
    std::erase_if(own, std::not_fn(isIdeograph));
    return own;
}

std::set<GlyphId> outdatedRadicals(const PartIndex& index, const Font& font,
                                   const std::set<char32_t>& replaced)
{
    std::set<GlyphId> radicals;
    std::set<GlyphId> learnt;
    for (const Guidance* guidance : {index.guidance(), index.secondGuidance()}) {
        for (size_t i = 0; guidance && i < guidance->lessons().size(); ++i)
            learnt.insert(guidance->lessons()[i].glyph);
    }
    for (const GlyphId id : learnt) {
        if (const GlyphIdentity& glyph = index.font().identity(id); !glyph.draft || !glyph.depicts)
            continue;
        const auto isReplaced = [&](GlyphId user) {
            return replaced.contains(font.identity(user).character().value_or(0));
        };
        if (!font.contains(id) || font.treeRevision(id) != index.font().treeRevision(id) ||
            (std::ranges::all_of(font.usersOf(id), isReplaced) && isAsComposed(*font.glyph(id))))
            radicals.insert(id);
    }
    return radicals;
}

std::vector<Drafted> draftCharacters(const Font& font, const PartIndex& index,
                                     const std::vector<char32_t>& characters,
                                     const DraftingOptions& options, Progress& progress)
{
    requirePinnedParts(index, options.pins);
    std::vector<char32_t> open = characters;
    std::erase_if(open, [&](char32_t code) {
        return reasonToKeep(font, code, options.replacesTouched).has_value();
    });
    std::optional<Patterns> patterns;
    if (index.guidance())
        patterns.emplace(*index.guidance(), open, progress);
    const std::set<GlyphId> outdated = outdatedRadicals(index, font, {open.begin(), open.end()});
    const Company company{patterns ? &*patterns : nullptr, &outdated};
    std::vector<Drafted> drafts(characters.size());
    runInParallel(Message::tr("Composing"), characters.size(), progress, [&](size_t i) {
        const char32_t code = characters[i];
        if (const auto reason = reasonToKeep(font, code, options.replacesTouched)) {
            drafts[i] = {code, *reason};
        } else if (auto found = compose(index, characterText(code), options.candidate + 1,
                                        options.pins, options.candidate == 0 ? company : Company());
                   found.empty()) {
            drafts[i] = {code, Outcome::Lacking, {}, lackingParts(index, characterText(code))};
        } else {
            const bool isSure = found.back().confidence >= options.leastConfidence;
            drafts[i] = {code, isSure ? Outcome::Made : Outcome::Unsure, std::move(found.back())};
        }
    });
    return drafts;
}

void writeDrafts(Font& font, std::vector<Drafted>& drafts, const DraftingOptions& options,
                 Progress& progress)
{
    Font result = font;
    DraftWriter writer(result);
    progress.begin(Message::tr("Writing drafts"), drafts.size());
    for (Drafted& each : drafts) {
        progress.advance();
        if (each.outcome != Outcome::Made)
            continue;
        for (const Composition::Member& member : each.composition.members) {
            if (!isStillThere(result, member))
                each.lacking << member.slot.part;
        }
        each.outcome = reasonToKeep(font, each.code, options.replacesTouched)
                           .value_or(each.lacking.isEmpty() ? Outcome::Made : Outcome::Lacking);
        if (each.outcome == Outcome::Made)
            writer.write(each.code, each.composition);
    }
    writer.finish();
    font = result;
}

QString whyNotMade(const Drafted& drafted)
{
    const QString character = characterText(drafted.code);
    switch (drafted.outcome) {
    case Outcome::Drawn:
        return Message::tr("%1 is drawn already.").arg(character);
    case Outcome::Touched:
        return Message::tr("%1 is a draft that you have changed or used.").arg(character);
    case Outcome::Unsure:
        if (drafted.composition.differs)
            return Message::tr("%1 did not come out with the guide’s strokes.").arg(character);
        return Message::tr("%1 is too unsure, at %2%.")
            .arg(character)
            .arg(std::lround(100 * drafted.composition.confidence));
    case Outcome::Lacking:
        return drafted.lacking == QStringList{character}
                   ? Message::tr("%1 has no parts to be made of.").arg(character)
                   : Message::tr("%1 lacks %2.").arg(character, drafted.lacking.join(' '));
    default:
        return {};
    }
}

QStringList excusesFor(const std::vector<Drafted>& drafts)
{
    QStringList sentences;
    for (const Drafted& each : drafts) {
        if (each.outcome != Outcome::Made && each.outcome != Outcome::Drawn)
            sentences << whyNotMade(each);
    }
    return sentences;
}

QString draftingSummary(const std::vector<Drafted>& drafts)
{
    const auto count = [&](Outcome outcome) {
        return std::ranges::count(drafts, outcome, &Drafted::outcome);
    };
    QStringList sentences{Message::tr("Composed: %L1.").arg(count(Outcome::Made))};
    for (const auto& [outcome, sentence] :
         {std::pair(Outcome::Lacking, Message::tr("Lacking a part: %L1.")),
          {Outcome::Unsure, Message::tr("Too unsure: %L1.")},
          {Outcome::Touched, Message::tr("Changed drafts left alone: %L1.")},
          {Outcome::Drawn, Message::tr("Drawn already: %L1.")}}) {
        if (count(outcome) > 0)
            sentences << sentence.arg(count(outcome));
    }
    return sentences.join(' ');
}

} // namespace zigen
