#include "core/han/own_data.h"

#include "core/base/unicode.h"
#include "core/han/character_list.h"
#include "core/han/character_set.h"
#include "core/han/description_file.h"
#include "core/han/lexicon.h"

namespace zigen {

void setDescription(Font& font, char32_t code, const QString& sequence)
{
    FontInfo info = font.info();
    info.descriptions.remove(code);
    if (!sequence.isEmpty()) {
        const Lexicon lexicon(info);
        for (const QString& part : parseDescription(sequence).parts) {
            if (lexicon.contains(part, characterText(code)))
                throw Error(Message::tr("%1 cannot be a part of itself.").arg(characterText(code)));
        }
        info.descriptions[code] = sequence;
    }
    font.setInfo(info);
}

qsizetype loadDescriptions(Font& font, const QString& path, Notices& notices,
                           const QString& encoding)
{
    FontInfo info = font.info();
    const auto loaded = readDescriptions(path, encoding, regionOf(info), notices);
    info.descriptions.insert(loaded);
    font.setInfo(info);
    return loaded.size();
}

void setCharacterList(Font& font, const QString& name, const std::vector<char32_t>& characters)
{
    const QString title = name.simplified();
    if (title.isEmpty())
        throw Error(Message::tr("Give the list a name."));
    FontInfo info = font.info();
    info.characterLists.remove(title);
    if (!characters.empty() && hasCharacterSet(title, info.characterLists))
        throw Error(Message::tr("There is a character set named “%1” already.").arg(title));
    if (!characters.empty())
        info.characterLists[title] = characterListText(characters);
    font.setInfo(info);
}

} // namespace zigen
