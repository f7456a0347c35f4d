// https://learn.microsoft.com/typography/opentype/spec/name

#include "core/formats/sfnt/byte_writer.h"
#include "core/formats/sfnt/tables.h"

#include <QCryptographicHash>
#include <QRegularExpression>

namespace zigen {
namespace {

constexpr int longestWindowsFamily = 31;
constexpr int longestPostScriptName = 63;

QString postScriptName(const QString& family, const QString& style)
{
    static const QRegularExpression forbidden("[^A-Za-z0-9._-]");
    QString stem = QString(family).remove(forbidden);
    // A family named in Chinese alone still needs a name of its own here.
    if (stem.isEmpty())
        stem = "Font" +
               QCryptographicHash::hash(family.toUtf8(), QCryptographicHash::Sha1).toHex().left(8);
    return (stem + '-' + QString(style).remove(forbidden)).left(longestPostScriptName);
}

/// The font's names, with those that systems require derived where they are absent.
decltype(FontInfo::names) completeNames(const FontInfo& info)
{
    auto names = info.names;
    std::erase_if(names, [](const auto& entry) { return entry.second.isEmpty(); });
    const auto supply = [&](NameId id, const QString& fallback) {
        const QString given = info.name(id);
        return names.try_emplace({id, english}, given.isEmpty() ? fallback : given).first->second;
    };
    const QString family = supply(NameId::Family, "Untitled");
    const QString style = supply(NameId::Style, "Regular");
    const QString version = QString::number(info.version, 'f', 3);
    const QString postScript = supply(NameId::PostScript, postScriptName(family, style));
    supply(NameId::FullName, style == "Regular" ? family : family + ' ' + style);
    supply(NameId::Version, "Version " + version);
    supply(NameId::UniqueId, version + ';' + info.vendor + ';' + postScript);
    return names;
}

} // namespace

QByteArray nameTable(const FontInfo& info, Notices& notices)
{
    std::map<std::pair<LanguageId, NameId>, QString> inRecordOrder;
    for (const auto& [key, text] : completeNames(info)) {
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
