// https://learn.microsoft.com/typography/opentype/spec/name

#include "core/formats/sfnt/byte_writer.h"
#include "core/formats/sfnt/tables.h"

namespace zigen {
namespace {

constexpr int longestWindowsFamily = 31;

} // namespace

QByteArray nameTable(const FontInfo& info, Notices& notices)
{
    std::map<std::pair<LanguageId, NameId>, QString> inRecordOrder;
    for (const auto& [key, text] : info.names) {
        inRecordOrder[{key.second, key.first}] = text;
        if (key.first == NameId::Family && text.size() > longestWindowsFamily)
            notices << Message::tr("Windows cuts the family name “%1” at %2 characters.")
                           .arg(text)
                           .arg(longestWindowsFamily);
    }
    ByteWriter out = tableWriter("name");
    ByteWriter strings = tableWriter("name");
    out.put<uint16_t>(0, inRecordOrder.size(), 6 + 12 * inRecordOrder.size());
    QHash<QString, qsizetype> offsets;
    for (const auto& [key, text] : inRecordOrder) {
        if (!offsets.contains(text)) {
            offsets[text] = strings.size();
            for (const QChar unit : text)
                strings.put<uint16_t>(unit.unicode());
        }
        out.put<uint16_t>(3, 1, key.first, key.second, 2 * text.size(), offsets[text]);
    }
    return out.putBytes(strings.bytes()).bytes();
}

} // namespace zigen
