#include "core/han/character_list.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/unicode.h"

#include <QRegularExpression>

namespace zigen {

std::vector<char32_t> parseCharacterList(const QString& text)
{
    static const QRegularExpression item(R"([Uu]\+[0-9A-Fa-f]{4,6}|[^\s\p{Cc}\x{FEFF}])",
                                         QRegularExpression::UseUnicodePropertiesOption);
    std::vector<char32_t> characters;
    for (auto matches = item.globalMatch(text); matches.hasNext();) {
        const QString found = matches.next().captured();
        const auto code = found.size() > 2 ? parseCodePoint(found) : found.toUcs4().first();
        if (!code)
            throw Error(Message::tr("%1 is not a Unicode character.").arg(found));
        characters.push_back(*code);
    }
    return characters;
}

std::vector<char32_t> readCharacterList(const QString& path)
{
    return parseCharacterList(readTextFile(path));
}

} // namespace zigen
