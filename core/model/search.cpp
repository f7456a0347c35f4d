#include "core/model/search.h"

#include "core/base/unicode.h"

#include <QSet>

namespace zigen {

std::vector<GlyphId> searchGlyphs(const Font& font, const QString& query)
{
    const QStringList words = query.simplified().split(' ', Qt::SkipEmptyParts);
    if (words.isEmpty())
        return font.glyphIds();

    std::vector<GlyphId> found;
    QSet<GlyphId> seen;
    const auto take = [&](std::optional<GlyphId> id) {
        if (id && !seen.contains(*id)) {
            seen.insert(*id);
            found.push_back(*id);
        }
    };
    QStringList fragments;
    for (const QString& word : words) {
        const auto characters = word.toUcs4();
        const bool ascii = std::ranges::all_of(characters, [](uint c) { return c < 0x80; });
        take(font.findByName(word));
        if (const auto code = parseCodePoint(word))
            take(font.findByCodePoint(*code));
        if (!ascii || characters.size() == 1) {
            for (const char32_t code : characters)
                take(font.findByCodePoint(code));
        }
        // One ASCII letter is part of nearly every name.
        if (!ascii || characters.size() > 1)
            fragments << word;
    }
    for (const GlyphId id : fragments.isEmpty() ? std::vector<GlyphId>() : font.glyphIds()) {
        const QString& name = font.identity(id).name;
        if (std::ranges::any_of(fragments, [&](const QString& fragment) {
                return name.contains(fragment, Qt::CaseInsensitive);
            }))
            take(id);
    }
    return found;
}

} // namespace zigen
