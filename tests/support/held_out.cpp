#include "tests/support/held_out.h"

#include "core/han/character_set.h"
#include "tests/support/fonts.h"
#include "tests/support/shapes.h"

namespace zigen::test {

Font importGb2312(const RealFont& font)
{
    const CharacterSet set = characterSet("gb2312");
    return importFlat(font, {set.begin(), set.end()});
}

std::vector<char32_t> chosenAtRandom(std::vector<char32_t> all, size_t count, unsigned seed)
{
    Dice dice(seed);
    for (size_t i = 0; i < count; ++i)
        std::swap(all.at(i), all[i + dice.below(static_cast<int>(all.size() - i))]);
    all.resize(count);
    return all;
}

Font without(Font font, const std::vector<char32_t>& characters)
{
    for (const char32_t code : characters)
        font.remove(font.findByCodePoint(code).value());
    return font;
}

std::vector<Drafted> composeInto(Font& font, const std::vector<char32_t>& characters,
                                 const DraftingOptions& options, const ComposeSetup& setup)
{
    Progress progress;
    std::vector<Drafted> drafts =
        draftCharacters(font, PartIndex(font, progress, setup), characters, options, progress);
    writeDrafts(font, drafts, options, progress);
    return drafts;
}

std::vector<char32_t> madeOf(const std::vector<Drafted>& drafts)
{
    std::vector<char32_t> made;
    for (const Drafted& each : drafts) {
        if (each.outcome == Drafted::Outcome::Made)
            made.push_back(each.code);
    }
    return made;
}

} // namespace zigen::test
