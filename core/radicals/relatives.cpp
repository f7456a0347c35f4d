#include "core/radicals/relatives.h"

#include "core/base/unicode.h"
#include "core/han/han_data.h"
#include "core/han/lexicon.h"
#include "core/model/character_choice.h"
#include "core/model/draft_record.h"

namespace zigen {

std::vector<GlyphId> relativesOf(const Font& font, GlyphId id, size_t most)
{
    const auto own = font.identity(id).character();
    if (!own || !isIdeograph(*own))
        return {};
    const Lexicon lexicon(font.info());
    // Each part, where it stands. A character without parts is its own, wherever that stands.
    std::vector<std::pair<QString, std::optional<Position>>> parts;
    const Description description = lexicon.describe(*own);
    for (size_t i = 0; i < description.parts.size(); ++i)
        parts.emplace_back(description.parts[i], description.positionOf(i));
    if (description.structure == Structure::Single)
        parts.assign(1, {characterText(*own), std::nullopt});

    constexpr int farthestInStrokes = 100;
    std::vector<std::vector<std::tuple<bool, int, GlyphId>>> byPart(parts.size());
    for (size_t i = 0; i < parts.size(); ++i) {
        if (const auto alone = font.findByCodePoint(characterOfPart(parts[i].first)))
            byPart[i].emplace_back(isComposedDraft(font.identity(*alone)), farthestInStrokes,
                                   *alone);
    }
    for (const char32_t code : font.codePoints()) {
        const Description other =
            isIdeograph(code) && code != *own ? lexicon.describe(code) : Description();
        for (size_t k = 0; k < other.parts.size(); ++k) {
            for (size_t i = 0; i < parts.size(); ++i) {
                if (other.parts[k] != parts[i].first ||
                    parts[i].second.value_or(other.positionOf(k)) != other.positionOf(k))
                    continue;
                const GlyphId relative = font.findByCodePoint(code).value_or(id);
                byPart[i].emplace_back(
                    isComposedDraft(font.identity(relative)),
                    std::abs(characterFacts(code).strokes - characterFacts(*own).strokes),
                    relative);
            }
        }
    }
    std::vector<std::tuple<bool, size_t, GlyphId>> turns;
    for (auto& ofPart : byPart) {
        std::ranges::sort(ofPart);
        for (size_t turn = 0; turn < ofPart.size(); ++turn)
            turns.emplace_back(get<0>(ofPart[turn]), turn, get<2>(ofPart[turn]));
    }
    std::ranges::sort(turns);
    std::vector<GlyphId> found;
    for (const auto& [isDraft, turn, relative] : turns) {
        if (found.size() < most && relative != id && std::ranges::count(found, relative) == 0 &&
            isDrawn(font, relative))
            found.push_back(relative);
    }
    return found;
}

} // namespace zigen
