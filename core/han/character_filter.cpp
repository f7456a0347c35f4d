#include "core/han/character_filter.h"

#include "core/base/unicode.h"
#include "core/han/han_data.h"

namespace zigen {

bool CharacterFilter::matches(const Lexicon& lexicon, char32_t code) const
{
    const CharacterFacts& facts = characterFacts(code);
    const auto isContained = [&](char32_t part) {
        return QChar::isSpace(part) || lexicon.contains(characterText(code), characterText(part));
    };
    return (bushou == 0 || facts.radical == bushou) && facts.strokes >= fewestStrokes &&
           (mostStrokes == 0 || (facts.strokes > 0 && facts.strokes <= mostStrokes)) &&
           (structures.empty() ||
            (isIdeograph(code) && structures.contains(lexicon.describe(code).structure))) &&
           (reading.isEmpty() || hasReading(code, reading)) &&
           std::ranges::all_of(parts.toUcs4(), isContained);
}

} // namespace zigen
