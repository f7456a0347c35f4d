#include "core/formats/sfnt/legacy_encoding.h"

#include "core/base/text_file.h"

namespace zigen {

const char* legacyEncoding(int platform, int encoding)
{
    constexpr int macintosh = 1;
    constexpr int windows = 3;
    static const std::map<std::pair<int, int>, const char*> encodings{
        {{windows, 2}, "Shift_JIS"},   {{windows, 3}, "GB18030"},     {{windows, 4}, "Big5"},
        {{windows, 5}, "windows-949"}, {{macintosh, 0}, "macintosh"}, {{macintosh, 1}, "Shift_JIS"},
        {{macintosh, 2}, "Big5"},      {{macintosh, 3}, "EUC-KR"},    {{macintosh, 25}, "GB18030"}};
    const auto found = encodings.find({platform, encoding});
    return found == encodings.end() ? nullptr : found->second;
}

std::optional<char32_t> legacyCharacter(const char* encoding, uint32_t code)
{
    QByteArray bytes;
    for (; code != 0; code >>= 8)
        bytes.prepend(static_cast<char>(code));
    const QList<uint> characters = decodeText(bytes, encoding).value_or(QString()).toUcs4();
    return characters.size() == 1 ? std::optional<char32_t>(characters[0]) : std::nullopt;
}

std::optional<QString> legacyName(const char* encoding, QByteArrayView bytes)
{
    // Some fonts pad each single byte to two. Some say that they have such an encoding, and hold
    // UTF-16.
    const auto text = decodeText(bytes.toByteArray().replace('\0', QByteArrayView()), encoding);
    return text ? text : decodeText(bytes, "UTF-16BE");
}

} // namespace zigen
