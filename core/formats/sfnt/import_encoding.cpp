#include "core/formats/sfnt/import_encoding.h"

#include "core/base/unicode.h"
#include "core/formats/sfnt/legacy_encoding.h"
#include "core/model/glyph_rules.h"

#include <QSet>
#include <freetype/freetype.h>
#include <freetype/ftcid.h>
#include <freetype/tttables.h>

namespace zigen {
namespace {

/// FreeType makes up a character map from glyph names where the font has none. It has no format.
bool selectUnicodeMap(FT_Face face)
{
    return FT_Select_Charmap(face, FT_ENCODING_UNICODE) == 0 &&
           FT_Get_CMap_Format(face->charmap) >= 0;
}

std::vector<char32_t> untilZero(const FT_UInt32* codes)
{
    std::vector<char32_t> list;
    for (; codes && *codes != 0; ++codes)
        list.push_back(*codes);
    return list;
}

void readCharacterMap(FT_Face face, std::vector<GlyphIdentity>& glyphs)
{
    FT_UInt index = 0;
    for (FT_ULong code = FT_Get_First_Char(face, &index); index != 0 && code <= 0x10FFFF;
         code = FT_Get_Next_Char(face, code, &index)) {
        if (index < glyphs.size() && isScalarValue(static_cast<char32_t>(code)))
            glyphs[index].codePoints.push_back(static_cast<char32_t>(code));
    }
    for (const char32_t selector : untilZero(FT_Face_GetVariantSelectors(face))) {
        for (const char32_t base : untilZero(FT_Face_GetCharsOfVariant(face, selector))) {
            index = FT_Face_GetCharVariantIndex(face, base, selector);
            if (index != 0 && index < glyphs.size() && isScalarValue(base) &&
                isScalarValue(selector))
                glyphs[index].variationSequences.push_back({base, selector});
        }
    }
}

/// False if the font has no map in an encoding that can be read. One in a CJK encoding is preferred
/// to the Roman one that such a font has as well.
bool readLegacyMap(FT_Face face, std::vector<GlyphIdentity>& glyphs, Notices& notices)
{
    const auto encodingOf = [](FT_CharMap map) {
        return legacyEncoding(map->platform_id, map->encoding_id);
    };
    const std::span maps(face->charmaps, face->num_charmaps);
    const auto best = std::ranges::max_element(maps, {}, [&](FT_CharMap map) {
        return std::tuple(encodingOf(map) != nullptr, map->encoding_id != 0, map->platform_id);
    });
    if (best == maps.end() || !encodingOf(*best) || FT_Set_Charmap(face, *best) != 0)
        return false;
    constexpr size_t mostCodes = 200'000;
    std::set<char32_t> taken;
    size_t count = 0;
    FT_UInt index = 0;
    for (FT_ULong code = FT_Get_First_Char(face, &index); index != 0 && ++count < mostCodes;
         code = FT_Get_Next_Char(face, code, &index)) {
        const auto character = legacyCharacter(encodingOf(*best), static_cast<uint32_t>(code));
        if (character && index < glyphs.size() && taken.insert(*character).second)
            glyphs[index].codePoints.push_back(*character);
    }
    notices << Message::tr("The character map was in %1, and is now in Unicode.")
                   .arg(encodingOf(*best));
    if (taken.size() < count)
        notices
            << Message::tr(
                   "Codes that have no Unicode character of their own: %1. Their glyphs are kept.")
                   .arg(count - taken.size());
    return true;
}

QString storedName(FT_Face face, FT_UInt index)
{
    std::array<char, 256> name{};
    if (!FT_HAS_GLYPH_NAMES(face) || FT_Get_Glyph_Name(face, index, name.data(), name.size()) != 0)
        return {};
    return QString::fromLatin1(name.data());
}

QString derivedName(FT_Face face, FT_UInt index, const GlyphIdentity& glyph)
{
    if (const auto code = glyph.character())
        return nameForCodePoint(*code);
    if (!glyph.variationSequences.empty())
        return nameForCodePoint(glyph.variationSequences[0].base) + '_' +
               nameForCodePoint(glyph.variationSequences[0].selector);
    FT_UInt cid = 0;
    const bool keyed = FT_Get_CID_From_Glyph_Index(face, index, &cid) == 0;
    return QString(keyed ? "cid%1" : "glyph%1").arg(keyed ? cid : index, 5, 10, QChar('0'));
}

void nameGlyphs(FT_Face face, std::vector<GlyphIdentity>& glyphs)
{
    glyphs.at(0).name = notdefName;
    QSet<QString> taken{notdefName};
    // Stored names go first, so that no derived name takes one of them.
    for (FT_UInt i = 1; i < glyphs.size(); ++i) {
        if (const QString name = storedName(face, i);
            isValidGlyphName(name) && !taken.contains(name))
            taken.insert(glyphs[i].name = name);
    }
    for (FT_UInt i = 1; i < glyphs.size(); ++i) {
        if (!glyphs[i].name.isEmpty())
            continue;
        const QString stem = derivedName(face, i, glyphs[i]);
        QString name = stem;
        for (int number = 1; taken.contains(name); ++number)
            name = stem + '.' + QString::number(number);
        taken.insert(glyphs[i].name = name);
    }
}

} // namespace

std::vector<GlyphIdentity> importEncoding(const SourceFont& source, Notices& notices)
{
    FT_Face face = source.face().handle();
    if (face->num_glyphs < 1)
        throw Error(Message::tr("“%1” has no glyphs.").arg(source.face().shownName()));
    std::vector<GlyphIdentity> glyphs(face->num_glyphs);
    if (selectUnicodeMap(face) || FT_Select_Charmap(face, FT_ENCODING_MS_SYMBOL) == 0)
        readCharacterMap(face, glyphs);
    else if (!readLegacyMap(face, glyphs, notices))
        notices << Message::tr(
            "The font has no Unicode character map, so its glyphs have no code points.");
    for (int i = 0; i < std::ssize(glyphs); ++i) {
        glyphs[i].id = GlyphId{i + 1};
        // An ideograph comes before the Kangxi radical that it also stands for.
        std::ranges::sort(glyphs[i].codePoints, {},
                          [](char32_t code) { return std::pair(!isIdeograph(code), code); });
        std::sort(glyphs[i].variationSequences.begin(), glyphs[i].variationSequences.end());
    }
    nameGlyphs(face, glyphs);
    return glyphs;
}

} // namespace zigen
