#include "core/radicals/library.h"

#include "core/base/error.h"
#include "core/geometry/placement.h"
#include "core/han/description.h"
#include "core/han/lexicon.h"
#include "core/model/character_choice.h"
#include "core/model/font_edits.h"
#include "core/model/glyph_rules.h"
#include "core/model/resolve.h"
#include "core/radicals/outline_match.h"
#include "core/radicals/survey.h"

namespace zigen {

QString RadicalNames::next(const Font& font, const std::optional<Depiction>& depicts)
{
    QString stem = "shape";
    if (depicts) {
        stem = depicts->part.simplified().remove(' ').left(longestGlyphName / 2);
        if (!stem.isEmpty() && stem.back().isHighSurrogate())
            stem.chop(1);
        if (depicts->position != Position::Anywhere)
            stem += '.' + positionKey(depicts->position);
    }
    QString name;
    while (name.isEmpty() || font.findByName(name))
        name = stem + '.' + QString::number(++lastNumbers_[stem]);
    return name;
}

std::vector<PartVariants> radicalLibrary(const Font& font, std::optional<RadicalRole> role)
{
    std::map<std::pair<QString, Position>, PartVariants> byPart;
    for (const GlyphId id : font.glyphIds()) {
        const std::optional<Depiction>& depicts = font.identity(id).depicts;
        if (!depicts || role.value_or(depicts->role) != depicts->role)
            continue;
        PartVariants& entry = byPart[{depicts->part, depicts->position}];
        entry.part = depicts->part;
        entry.position = depicts->position;
        entry.variants.push_back(id);
        entry.uses += font.usersOf(id).size();
    }
    std::vector<PartVariants> library;
    library.reserve(byPart.size());
    for (auto& entry : byPart) {
        std::ranges::stable_sort(entry.second.variants, std::greater(),
                                 [&](GlyphId id) { return font.usersOf(id).size(); });
        library.push_back(std::move(entry.second));
    }
    std::ranges::stable_sort(library, std::greater(), &PartVariants::uses);
    return library;
}

std::set<GlyphId> charactersUsing(const Font& font, GlyphId radical)
{
    std::set<GlyphId> users = font.allUsersOf(radical);
    std::erase_if(users,
                  [&](GlyphId id) { return font.isRadical(id) && !font.identity(id).isEncoded(); });
    return users;
}

std::vector<GlyphId> charactersWithout(const Font& font, const PartVariants& entry)
{
    const Lexicon lexicon(font.info());
    const std::set<GlyphId> users = font.allUsersOf(entry.variants.at(0));
    std::vector<GlyphId> others = font.glyphIds();
    std::erase_if(others, [&](GlyphId id) {
        if (!font.identity(id).isEncoded() || users.contains(id))
            return true;
        const Description description = lexicon.describe(partDrawnBy(font.identity(id)));
        for (size_t i = 0; i < description.parts.size(); ++i) {
            if (description.parts[i] == entry.part && (entry.position == Position::Anywhere ||
                                                       description.positionOf(i) == entry.position))
                return !isDrawn(font, id);
        }
        return true;
    });
    return others;
}

std::vector<GlyphId> variantsOf(const Font& font, GlyphId radical)
{
    const QString part = partDrawnBy(font.identity(radical));
    std::vector<GlyphId> variants;
    for (const GlyphId id : font.glyphIds()) {
        const std::optional<Depiction>& depicts = font.identity(id).depicts;
        if (depicts && depicts->part == part)
            variants.push_back(id);
    }
    const auto character = font.findByCodePoint(characterOfPart(part));
    if (character && characterOfPart(part) != 0 && !font.identity(*character).depicts &&
        !resolveParts(font, *character).empty())
        variants.push_back(*character);
    sortVariants(font, variants);
    return variants;
}

void sortVariants(const Font& font, std::vector<GlyphId>& variants)
{
    std::map<GlyphId, std::pair<Position, double>> keys;
    for (const GlyphId id : variants) {
        const Box box = bounds(resolveOutline(font, id));
        keys[id] = {font.identity(id).depicts.value_or(Depiction()).position,
                    box.isEmpty() ? 0 : std::atan2(box.size().x, box.size().y)};
    }
    std::ranges::stable_sort(variants, {}, [&](GlyphId id) { return keys[id]; });
}

double scalingOf(const Affine& transform)
{
    const Placement placement = Placement::of(transform);
    return std::max(std::abs(std::abs(placement.scaleX) - 1),
                    std::abs(std::abs(placement.scaleY) - 1));
}

bool isOverscaled(const RadicalReference& reference)
{
    return reference.isPlain() && scalingOf(reference.transform) > mostScaling + 1e-6;
}

RadicalReference withVariant(const Font& font, RadicalReference reference, GlyphId variant)
{
    if (variant == reference.radical)
        return reference;
    const Box place = bounds(unplacedOutline(font, reference));
    const Box box = bounds(resolveOutline(font, variant));
    if (!place.isEmpty() && !box.isEmpty()) {
        Affine& map = reference.transform;
        map = map * mapBetween(box, place);
        const Vector offset = rounded(Vector{map.dx, map.dy});
        map.dx = offset.x;
        map.dy = offset.y;
    }
    reference.radical = variant;
    reference.adjustment = {};
    return reference;
}

bool mayReferTo(const Font& font, GlyphId user, GlyphId radical)
{
    return radical != user && std::ranges::all_of(font.radicalsOf(radical), [&](GlyphId each) {
               return mayReferTo(font, user, each);
           });
}

std::optional<GlyphId> betterVariant(const Font& font, GlyphId user,
                                     const RadicalReference& reference)
{
    if (!isOverscaled(reference))
        return std::nullopt;
    const auto positionOf = [&](GlyphId id) {
        return font.identity(id).depicts.value_or(Depiction()).position;
    };
    std::optional<GlyphId> best;
    double least = scalingOf(reference.transform);
    for (const GlyphId variant : variantsOf(font, reference.radical)) {
        // A variant for another position may differ in its strokes, so it must be clearly better.
        const double scaling =
            scalingOf(withVariant(font, reference, variant).transform) +
            (positionOf(variant) == positionOf(reference.radical) ? 0 : mostScaling);
        if (scaling < least && mayReferTo(font, user, variant)) {
            least = scaling;
            best = variant;
        }
    }
    return best;
}

GlyphId forkVariant(Font& font, GlyphId radical, const std::vector<GlyphId>& users,
                    InnerRadicals inner)
{
    Glyph copy = *font.glyph(radical);
    if (const QString part = partDrawnBy(copy); !copy.depicts && !part.isEmpty())
        copy.depicts = Depiction{part};
    copy.name =
        copy.depicts ? RadicalNames().next(font, copy.depicts) : unusedName(font, copy.name);
    copy.codePoints.clear();
    copy.variationSequences.clear();
    const GlyphId fork = font.add(std::move(copy));
    for (const GlyphId user : users) {
        Glyph glyph = *font.glyph(user);
        for (RadicalReference& reference : glyph.references)
            reference.radical = reference.radical == radical ? fork : reference.radical;
        font.replaceAlone(std::move(glyph));
    }
    while (inner == InnerRadicals::Copy && !font.radicalsOf(fork).empty())
        font.edit(fork, [&](Glyph& glyph) { decomposeReference(font, glyph, 0); });
    return fork;
}

void removeAbandonedRadicals(Font& font, const Font& before)
{
    const FontChange change = font.changeSince(before);
    std::vector<GlyphId> losers = change.changed;
    std::ranges::copy(change.removed, std::back_inserter(losers));
    while (!losers.empty()) {
        const GlyphId loser = losers.back();
        losers.pop_back();
        for (const GlyphId id : before.radicalsOf(loser)) {
            if (font.contains(id) && !font.isRadical(id) && !font.identity(id).isEncoded() &&
                font.identity(id).name != notdefName) {
                font.remove(id);
                losers.push_back(id);
            }
        }
    }
}

} // namespace zigen
