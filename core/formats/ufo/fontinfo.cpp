#include "core/formats/ufo/fontinfo.h"

#include "core/base/unicode.h"
#include "core/formats/sfnt/table_meta.h"
#include "core/model/font_names.h"

#include <QDateTime>

namespace zigen {
namespace {

constexpr auto standardNumbers = std::to_array<FontInfoNumber>({
    {"unitsPerEm", &FontInfo::unitsPerEm},
    {"descender", &FontInfo::emBottom},
    {"xHeight", &FontInfo::xHeight},
    {"capHeight", &FontInfo::capHeight},
    {"openTypeHheaAscender", &FontInfo::ascender},
    {"openTypeHheaDescender", &FontInfo::descender},
    {"openTypeHheaLineGap", &FontInfo::lineGap},
    {"openTypeOS2TypoAscender", &FontInfo::typoAscender},
    {"openTypeOS2TypoDescender", &FontInfo::typoDescender},
    {"openTypeOS2TypoLineGap", &FontInfo::typoLineGap},
    {"openTypeOS2WinAscent", &FontInfo::winAscent},
    {"openTypeOS2WinDescent", &FontInfo::winDescent},
    {"openTypeVheaVertTypoAscender", &FontInfo::verticalAscender},
    {"openTypeVheaVertTypoDescender", &FontInfo::verticalDescender},
    {"openTypeVheaVertTypoLineGap", &FontInfo::verticalLineGap},
    {"postscriptUnderlinePosition", &FontInfo::underlinePosition},
    {"postscriptUnderlineThickness", &FontInfo::underlineThickness},
    {"openTypeOS2StrikeoutPosition", &FontInfo::strikeoutPosition},
    {"openTypeOS2StrikeoutSize", &FontInfo::strikeoutSize},
    {"openTypeOS2SubscriptXSize", &FontInfo::subscriptXSize},
    {"openTypeOS2SubscriptYSize", &FontInfo::subscriptYSize},
    {"openTypeOS2SubscriptXOffset", &FontInfo::subscriptXOffset},
    {"openTypeOS2SubscriptYOffset", &FontInfo::subscriptYOffset},
    {"openTypeOS2SuperscriptXSize", &FontInfo::superscriptXSize},
    {"openTypeOS2SuperscriptYSize", &FontInfo::superscriptYSize},
    {"openTypeOS2SuperscriptXOffset", &FontInfo::superscriptXOffset},
    {"openTypeOS2SuperscriptYOffset", &FontInfo::superscriptYOffset},
    {"openTypeOS2WeightClass", &FontInfo::weightClass},
    {"openTypeOS2WidthClass", &FontInfo::widthClass},
});

/// The English names that have keys, by name id.
const QMap<int, QString> nameKeys{{0, "copyright"},
                                  {1, "familyName"},
                                  {2, "styleName"},
                                  {3, "openTypeNameUniqueID"},
                                  {5, "openTypeNameVersion"},
                                  {6, "postscriptFontName"},
                                  {7, "trademark"},
                                  {8, "openTypeNameManufacturer"},
                                  {9, "openTypeNameDesigner"},
                                  {10, "openTypeNameDescription"},
                                  {11, "openTypeNameManufacturerURL"},
                                  {12, "openTypeNameDesignerURL"},
                                  {13, "openTypeNameLicense"},
                                  {14, "openTypeNameLicenseURL"},
                                  {16, "openTypeNamePreferredFamilyName"},
                                  {17, "openTypeNamePreferredSubfamilyName"},
                                  {19, "openTypeNameSampleText"}};

const QMap<int, QString> styleKeys{{regularSelection, "regular"},
                                   {italicSelection, "italic"},
                                   {boldSelection, "bold"},
                                   {boldSelection | italicSelection, "bold italic"}};

const QString dateFormat = "yyyy/MM/dd HH:mm:ss";

QDateTime fontEpoch()
{
    return QDate(1904, 1, 1).startOfDay(Qt::UTC);
}

int wholeOf(const QVariant& value)
{
    return static_cast<int>(std::lround(std::clamp(value.toDouble(), -1e6, 1e6)));
}

QVariantList bitsOf(quint64 value)
{
    QVariantList bits;
    for (int bit = 0; bit < 64; ++bit) {
        if ((value >> bit & 1) != 0)
            bits << bit;
    }
    return bits;
}

quint64 valueOfBits(const QVariant& bits)
{
    quint64 value = 0;
    for (const QVariant& bit : bits.toList())
        value |= quint64{1} << (wholeOf(bit) & 63);
    return value;
}

bool hasStandardKey(const FontInfoNumber& number)
{
    return std::ranges::count(standardNumbers, number.field, &FontInfoNumber::field) > 0 ||
           number.field == &FontInfo::fsType || number.field == &FontInfo::fsSelection ||
           number.field == &FontInfo::isFixedPitch;
}

void putNames(QVariantMap& map, const FontInfo& info)
{
    QVariantList records;
    for (const auto& [key, text] : info.names) {
        const auto id = static_cast<int>(key.first);
        if (key.second == english && nameKeys.contains(id))
            map[nameKeys[id]] = text;
        else
            records << QVariantMap{{"nameID", id},
                                   {"platformID", 3},
                                   {"encodingID", 1},
                                   {"languageID", key.second},
                                   {"string", text}};
    }
    if (!records.isEmpty())
        map["openTypeNameRecords"] = records;
    const FontInfo linked = withLinkedStyle(info);
    const auto whole = [&](NameId typographic, NameId plain) {
        const QString name = info.name(info.name(typographic).isEmpty() ? plain : typographic);
        return name.isEmpty() ? linked.name(plain) : name;
    };
    map["familyName"] = whole(NameId::TypographicFamily, NameId::Family);
    map["styleName"] = whole(NameId::TypographicStyle, NameId::Style);
    map["styleMapFamilyName"] = linked.name(NameId::Family);
    map["styleMapStyleName"] = linked.name(NameId::Style).toLower();
}

/// Where a UFO links its style otherwise than Zigen would, the link becomes names 1 and 2.
void takeStyleMap(FontInfo& info, const QVariantMap& map)
{
    const QString key = map["styleMapStyleName"].toString();
    const int selection = styleKeys.key(key, regularSelection);
    // A lone “regular” says nothing: some editors write it for every font.
    if (!map.contains("styleMapFamilyName") && selection == regularSelection)
        return;
    const FontInfo linked = withLinkedStyle(info);
    const QString family = map.value("styleMapFamilyName", info.name(NameId::Family)).toString();
    QString style = key.isEmpty() ? linked.name(NameId::Style) : styleKeys[selection];
    style.replace("regular", "Regular").replace("bold", "Bold").replace("italic", "Italic");
    const bool isAsDerived =
        family == linked.name(NameId::Family) && style == linked.name(NameId::Style);
    if (isAsDerived && info.name(NameId::TypographicStyle).isEmpty())
        return;
    if (family != info.name(NameId::Family))
        info.names.try_emplace({NameId::TypographicFamily, english}, info.name(NameId::Family));
    if (style != info.name(NameId::Style))
        info.names.try_emplace({NameId::TypographicStyle, english}, info.name(NameId::Style));
    info.names[{NameId::Family, english}] = family;
    info.names[{NameId::Style, english}] = style;
}

void takeNames(FontInfo& info, const QVariantMap& map)
{
    for (const auto& [id, key] : nameKeys.asKeyValueRange()) {
        if (const QString text = map[key].toString(); !text.isEmpty())
            info.names[{static_cast<NameId>(id), english}] = text;
    }
    for (const QVariant& each : map["openTypeNameRecords"].toList()) {
        if (const QVariantMap record = each.toMap(); wholeOf(record["platformID"]) == 3)
            info.names[{static_cast<NameId>(wholeOf(record["nameID"])),
                        static_cast<LanguageId>(wholeOf(record["languageID"]))}] =
                record["string"].toString();
    }
}

QVariantMap ownInfoOf(const FontInfo& info)
{
    QVariantMap own{{"region", static_cast<int>(info.region)}, {"analysis", info.analysis}};
    for (const FontInfoNumber& number : fontInfoNumbers()) {
        if (!hasStandardKey(number))
            own[number.key] = info.*number.field;
    }
    QVariantMap descriptions;
    for (const auto& [code, sequence] : info.descriptions.asKeyValueRange())
        descriptions[codePointLabel(code)] = sequence;
    QVariantMap lists;
    for (const auto& [name, characters] : info.characterLists.asKeyValueRange())
        lists[name] = characters;
    if (!info.idleVerticalForms.isEmpty())
        own["idle_vertical_forms"] = info.idleVerticalForms;
    own["descriptions"] = descriptions;
    own["character_lists"] = lists;
    return own;
}

void takeOwnInfo(FontInfo& info, const QVariantMap& own)
{
    for (const FontInfoNumber& number : fontInfoNumbers()) {
        if (!hasStandardKey(number) && own.contains(number.key))
            info.*number.field = wholeOf(own[number.key]);
    }
    info.region =
        static_cast<Region>(std::clamp(wholeOf(own["region"]), 0, static_cast<int>(Region::Korea)));
    info.analysis = own["analysis"].toString();
    info.idleVerticalForms = own["idle_vertical_forms"].toStringList();
    for (const QVariantMap map = own["descriptions"].toMap();
         const auto& [label, sequence] : map.asKeyValueRange()) {
        if (const auto code = parseCodePoint(label))
            info.descriptions[*code] = sequence.toString();
    }
    for (const QVariantMap map = own["character_lists"].toMap();
         const auto& [name, characters] : map.asKeyValueRange())
        info.characterLists[name] = characters.toString();
}

} // namespace

UfoInfo ufoInfoOf(const FontInfo& info)
{
    const auto thousandths =
        static_cast<int>(std::lround(std::clamp(info.version, 0.0, 32767.0) * 1000));
    QVariantList panose;
    for (const char digit : info.panose.leftJustified(10, '\0', true))
        panose << static_cast<int>(static_cast<uint8_t>(digit));
    QVariantMap map{
        {"ascender", info.emSquare().max.y},
        {"italicAngle", info.italicAngle},
        {"versionMajor", thousandths / 1000},
        {"versionMinor", thousandths % 1000},
        {"openTypeHeadCreated",
         fontEpoch().addSecs(std::clamp<qint64>(info.created, 0, 1LL << 37)).toString(dateFormat)},
        {"openTypeOS2Type", bitsOf(info.fsType & 0x030F)},
        {"openTypeOS2Selection", bitsOf(info.fsSelection & 0x039E)},
        {"openTypeOS2Panose", panose},
        {"openTypeOS2VendorID", info.vendor},
        {"postscriptIsFixedPitch", info.isFixedPitch != 0}};
    if (info.codePages != 0)
        map["openTypeOS2CodePageRanges"] = bitsOf(info.codePages);
    for (const FontInfoNumber& number : standardNumbers)
        map[number.key] = info.*number.field;
    putNames(map, info);
    return {map, ownInfoOf(info)};
}

FontInfo fontInfoOf(const UfoInfo& ufo, const QString& fallbackFamily)
{
    const QVariantMap& map = ufo.standard;
    FontInfo info = FontInfo::forNewFont(fallbackFamily, wholeOf(map.value("unitsPerEm", 1000)));
    if (map.contains("ascender") && map.contains("descender")) {
        info.ascender = info.typoAscender = info.winAscent = wholeOf(map["ascender"]);
        info.descender = info.typoDescender = wholeOf(map["descender"]);
        info.winDescent = std::abs(info.descender);
    }
    // The em square is centred on those two, which need not span an em.
    const int emBottom = (info.ascender + info.descender - info.unitsPerEm) / 2;
    for (const FontInfoNumber& number : standardNumbers)
        info.*number.field = wholeOf(map.value(number.key, info.*number.field));
    info.emBottom = emBottom;
    info.italicAngle = std::clamp(map["italicAngle"].toDouble(), -89.0, 89.0);
    info.version =
        (wholeOf(map.value("versionMajor", 1)) * 1000.0 + wholeOf(map["versionMinor"])) / 1000;
    if (const auto date =
            QDateTime::fromString(map["openTypeHeadCreated"].toString() + 'Z', dateFormat + 't');
        date.isValid())
        info.created = fontEpoch().secsTo(date);
    info.fsType = static_cast<uint16_t>(valueOfBits(map["openTypeOS2Type"]));
    info.fsSelection = static_cast<uint16_t>(valueOfBits(map["openTypeOS2Selection"])) |
                       styleKeys.key(map["styleMapStyleName"].toString(), regularSelection);
    const QVariantList panose = map["openTypeOS2Panose"].toList();
    for (qsizetype i = 0; i < std::min(panose.size(), info.panose.size()); ++i)
        info.panose[i] = static_cast<char>(wholeOf(panose[i]));
    info.vendor = map.value("openTypeOS2VendorID", info.vendor).toString();
    info.isFixedPitch = map["postscriptIsFixedPitch"].toBool() ? 1 : 0;
    info.codePages = valueOfBits(map["openTypeOS2CodePageRanges"]);
    takeNames(info, map);
    takeStyleMap(info, map);
    takeOwnInfo(info, ufo.own);
    return info;
}

QVariantMap ufoMetaOf(const QByteArray& table)
{
    QVariantMap map;
    for (const MetaEntries entries = metaEntries(table);
         const auto& [tag, data] : entries.asKeyValueRange()) {
        const QStringList languages =
            QString::fromUtf8(data).remove(' ').split(',', Qt::SkipEmptyParts);
        map[QString::fromLatin1(tag)] =
            tag == "dlng" || tag == "slng" ? QVariant(languages) : QVariant(data);
    }
    return map;
}

QByteArray metaTableOf(const QVariantMap& ufoMeta)
{
    MetaEntries entries;
    for (const auto& [tag, value] : ufoMeta.asKeyValueRange())
        entries[tag.toLatin1()] = value.typeId() == QMetaType::QByteArray
                                      ? value.toByteArray()
                                      : value.toStringList().join(',').toUtf8();
    return metaTable(entries);
}

bool isFontInfoKey(const QString& key)
{
    static const QVariantMap always = ufoInfoOf({}).standard;
    return always.contains(key) || nameKeys.key(key, -1) >= 0 || key == "openTypeNameRecords" ||
           key == "openTypeOS2CodePageRanges";
}

} // namespace zigen
