#include "core/model/character_choice.h"

#include "core/base/unicode.h"

namespace zigen {

bool isDrawn(const Font& font, GlyphId id)
{
    return !font.radicalsOf(id).empty() || !font.glyph(id)->contours.empty();
}

std::vector<char32_t> presentCharacters(const Font& font, const std::vector<char32_t>& characters,
                                        Notices& notices)
{
    std::vector<char32_t> present;
    std::set<char32_t> missing;
    for (const char32_t code : characters) {
        if (font.findByCodePoint(code))
            present.push_back(code);
        else
            missing.insert(code);
    }
    if (present.empty())
        throw Error(Message::tr("The font has none of the characters that were asked for."));
    if (!missing.empty())
        notices << Message::tr("The font lacks %1.")
                       .arg(characterList({missing.begin(), missing.end()}));
    return present;
}

std::vector<GlyphId> glyphsOfCharacters(const Font& font, const std::vector<char32_t>& characters)
{
    const std::set<char32_t> wanted(characters.begin(), characters.end());
    const auto isWanted = [&](char32_t code) { return wanted.contains(code); };
    std::vector<GlyphId> ids = font.glyphIds();
    std::erase_if(ids, [&](GlyphId id) {
        return std::ranges::none_of(font.identity(id).codePoints, isWanted) &&
               std::ranges::none_of(font.identity(id).variationSequences, isWanted,
                                    &VariationSequence::base);
    });
    return ids;
}

std::vector<GlyphId> glyphsWithStatus(const Font& font, std::vector<GlyphId> glyphs,
                                      const std::set<GlyphStatus>& statuses)
{
    std::erase_if(glyphs, [&](GlyphId id) { return !statuses.contains(font.identity(id).status); });
    if (glyphs.empty())
        throw Error(Message::tr("None of the glyphs has that status."));
    return glyphs;
}

std::vector<GlyphId> withRadicals(const Font& font, std::vector<GlyphId> glyphs)
{
    std::set<GlyphId> found;
    while (!glyphs.empty()) {
        const GlyphId id = glyphs.back();
        glyphs.pop_back();
        if (found.insert(id).second)
            std::ranges::copy(font.radicalsOf(id), std::back_inserter(glyphs));
    }
    return {found.begin(), found.end()};
}

} // namespace zigen
