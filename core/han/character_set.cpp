#include "core/han/character_set.h"

#include "core/base/error.h"
#include "core/base/unicode.h"

#include <QRegularExpression>
#include <QStringDecoder>
#include <array>

namespace zigen {
namespace {

/// A standard's ideographs are found by decoding a range of its two-byte codes.
struct Standard {
    const char* key;
    const char* title;
    const char* encoding;
    std::array<std::pair<int, int>, 2> codes;
    int firstTrailByte;
};

constexpr auto standards = std::to_array<Standard>({
    {"gb2312", "GB 2312", "GBK", {{{0xB0A1, 0xF7FE}}}, 0xA1},
    {"gbk", "GBK", "GBK", {{{0x8140, 0xFE4F}}}, 0x40},
    {"big5", "Big5", "Big5", {{{0xA440, 0xC67E}, {0xC940, 0xF9D5}}}, 0x40},
    {"jisx0208", "JIS X 0208", "EUC-JP", {{{0xB0A1, 0xF4A6}}}, 0xA1},
    {"ksx1001", "KS X 1001", "EUC-KR", {{{0xCAA1, 0xFDFE}}}, 0xA1},
});

CharacterSet decodeStandard(const Standard& standard)
{
    QStringDecoder decoder(standard.encoding);
    if (!decoder.isValid())
        throw Error(Message::tr("This system cannot decode %1.").arg(standard.title));
    CharacterSet characters;
    for (const auto& [first, last] : standard.codes) {
        for (int code = first; code <= last; ++code) {
            if ((code & 0xFF) < standard.firstTrailByte)
                continue;
            const std::array bytes{static_cast<char>(code >> 8), static_cast<char>(code & 0xFF)};
            decoder.resetState();
            const QString text = decoder(QByteArrayView(bytes.data(), bytes.size()));
            if (text.size() == 1 && isIdeograph(text[0].unicode()))
                characters.insert(text[0].unicode());
        }
    }
    return characters;
}

} // namespace

std::vector<NamedCharacterSet> namedCharacterSets()
{
    std::vector<NamedCharacterSet> sets;
    sets.reserve(standards.size());
    for (const Standard& standard : standards)
        sets.push_back({standard.key, standard.title});
    return sets;
}

CharacterSet characterSet(const QString& key)
{
    const QString wanted = key.toLower().remove(QRegularExpression("[-_ ]"));
    QStringList keys;
    for (const Standard& standard : standards) {
        if (wanted == standard.key)
            return decodeStandard(standard);
        keys << standard.key;
    }
    throw Error(
        Message::tr("There is no character set “%1”. The sets are %2.").arg(key, keys.join(", ")));
}

} // namespace zigen
