#include "core/han/commonness.h"

#include "core/han/han_data.h"

#include <QHash>
#include <QStringEncoder>

namespace zigen {

std::vector<char32_t> commonestFirst(std::vector<char32_t> characters, Region region)
{
    QHash<char32_t, qsizetype> ranks;
    const auto add = [&](char32_t first, char32_t last) {
        for (char32_t code = first; code <= last; ++code)
            ranks.insert(code, ranks.value(code, ranks.size()));
    };
    add(0x20, 0x7E);
    for (const char32_t code : std::u32string_view(
             U"\u00A0·×—‘’“”…\u3000、。〈〉《》「」『』【】・！％（），．／：；？～"))
        add(code, code);
    if (region == Region::Japan) {
        add(U'々', U'々');
        add(U'ぁ', U'ー');
    }
    if (QStringEncoder encoder("EUC-KR"); region == Region::Korea && encoder.isValid()) {
        // The 2,350 syllables of KS X 1001 have two bytes from 0xA1 on.
        for (char32_t code = U'가'; code <= U'힣'; ++code) {
            const QByteArray bytes = encoder(QString(QChar(code)));
            if (bytes.size() == 2 && std::ranges::all_of(bytes, [](char each) {
                    return static_cast<uint8_t>(each) >= 0xA1;
                }))
                add(code, code);
        }
    }
    for (const char* key :
         {std::array{"cn", "cn", "tw", "tw", "jp", "kr"}.at(static_cast<size_t>(region)), "cn",
          "tw", "jp"}) {
        for (const char32_t code : ideographsByUse(key))
            add(code, code);
    }
    std::ranges::sort(characters, {}, [&](char32_t code) {
        return std::pair(ranks.value(code, ranks.size()), code);
    });
    return characters;
}

} // namespace zigen
