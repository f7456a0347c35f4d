#include "core/model/font_edits.h"

#include "core/model/elastic.h"
#include "core/model/glyph_rules.h"
#include "core/model/resolve.h"

namespace zigen {

Font newFont(const QString& family, int unitsPerEm)
{
    Font font(FontInfo::forNewFont(family, unitsPerEm));
    font.add(notdefGlyph(font.info()));
    Glyph space = blankGlyph(font.info(), "space");
    space.codePoints = {U' '};
    space.advanceWidth = std::round(unitsPerEm / 4.0);
    font.add(space);
    return font;
}

Glyph blankGlyph(const FontInfo& info, const QString& name)
{
    Glyph glyph;
    glyph.name = name;
    glyph.advanceWidth = glyph.advanceHeight = info.unitsPerEm;
    glyph.verticalOrigin = info.emSquare().max.y;
    return glyph;
}

Glyph notdefGlyph(const FontInfo& info)
{
    const double margin = std::round(Ems(0.1) * info.em());
    const double stroke = std::round(Ems(0.05) * info.em());
    Glyph glyph = blankGlyph(info, notdefName);
    glyph.contours = {rectangleContour(info.emSquare().grown(-margin)),
                      rectangleContour(info.emSquare().grown(-margin - stroke))};
    glyph.contours[1].reverse();
    return glyph;
}

QString unusedName(const Font& font, const QString& wanted)
{
    QString name = wanted;
    for (int number = 1; font.findByName(name); ++number) {
        const QString suffix = '.' + QString::number(number);
        name = wanted.left(longestGlyphName - suffix.size()) + suffix;
    }
    return name;
}

GlyphId addCharacter(Font& font, char32_t code)
{
    Glyph glyph = blankGlyph(font.info(), unusedName(font, nameForCodePoint(code)));
    glyph.codePoints = {code};
    return font.add(std::move(glyph));
}

void decomposeReference(const Font& font, Glyph& glyph, size_t index)
{
    const RadicalReference reference = glyph.references.at(index);
    const GlyphPtr radical = derivedGlyph(font, reference.radical, reference.adjustment, {});
    // Weight is kept over the radical's whole tree, so none of that can stay a reference.
    const bool whole = reference.keepsWeight;
    std::ranges::move(whole ? resolveOutline(font, reference, glyph.strokeWidths)
                            : transformed(radical->contours, reference.transform),
                      std::back_inserter(glyph.contours));
    std::vector<HintOverride> inherited;
    inheritOverrides(adjustedOverrides(font, *font.glyph(reference.radical), reference.adjustment),
                     reference.transform, inherited);
    glyph.hintOverrides.insert(glyph.hintOverrides.begin(), inherited.begin(), inherited.end());
    auto place = glyph.references.erase(glyph.references.begin() + index);
    if (whole)
        return;
    for (const RadicalReference& inner : radical->references) {
        if (inner.keepsWeight) {
            std::ranges::move(transformed(resolveOutline(font, inner, radical->strokeWidths),
                                          reference.transform),
                              std::back_inserter(glyph.contours));
        } else {
            place = glyph.references.insert(place,
                                            {inner.radical, reference.transform * inner.transform,
                                             false, inner.adjustment}) +
                    1;
        }
    }
}

std::vector<GlyphId> usersOutside(const Font& font, const std::vector<GlyphId>& ids)
{
    std::set<GlyphId> users;
    for (const GlyphId id : ids)
        std::ranges::copy(font.usersOf(id), std::inserter(users, users.end()));
    for (const GlyphId id : ids)
        users.erase(id);
    return {users.begin(), users.end()};
}

void decomposeUsersOf(Font& font, const std::vector<GlyphId>& ids)
{
    const std::set<GlyphId> doomed(ids.begin(), ids.end());
    for (const GlyphId user : usersOutside(font, ids)) {
        font.edit(user, [&](Glyph& glyph) {
            for (size_t i = 0; i < glyph.references.size();) {
                if (doomed.contains(glyph.references[i].radical))
                    decomposeReference(font, glyph, i);
                else
                    ++i;
            }
        });
    }
}

void removeGlyphs(Font& font, const std::vector<GlyphId>& ids)
{
    decomposeUsersOf(font, ids);
    // Users go before their radicals.
    for (std::set<GlyphId> left(ids.begin(), ids.end()); !left.empty();) {
        for (auto id = left.begin(); id != left.end();) {
            if (font.isRadical(*id)) {
                ++id;
            } else {
                font.remove(*id);
                id = left.erase(id);
            }
        }
    }
}

} // namespace zigen
