// The keys are those of a UFO's fontinfo.plist or have one there, so they are read by way of that.

#include "core/formats/glyphs/source_info.h"

#include "core/formats/ufo/fontinfo.h"

#include <QRegularExpression>

namespace zigen {
namespace {

const QMap<QString, QString> numberParameters{
    {"hheaAscender", "openTypeHheaAscender"},
    {"hheaDescender", "openTypeHheaDescender"},
    {"hheaLineGap", "openTypeHheaLineGap"},
    {"typoAscender", "openTypeOS2TypoAscender"},
    {"typoDescender", "openTypeOS2TypoDescender"},
    {"typoLineGap", "openTypeOS2TypoLineGap"},
    {"winAscent", "openTypeOS2WinAscent"},
    {"winDescent", "openTypeOS2WinDescent"},
    {"vheaVertAscender", "openTypeVheaVertTypoAscender"},
    {"vheaVertDescender", "openTypeVheaVertTypoDescender"},
    {"vheaVertLineGap", "openTypeVheaVertTypoLineGap"},
    {"vheaVertTypoAscender", "openTypeVheaVertTypoAscender"},
    {"vheaVertTypoDescender", "openTypeVheaVertTypoDescender"},
    {"vheaVertTypoLineGap", "openTypeVheaVertTypoLineGap"},
    {"underlinePosition", "postscriptUnderlinePosition"},
    {"underlineThickness", "postscriptUnderlineThickness"},
    {"strikeoutPosition", "openTypeOS2StrikeoutPosition"},
    {"strikeoutSize", "openTypeOS2StrikeoutSize"},
    {"weightClass", "openTypeOS2WeightClass"},
    {"isFixedPitch", "postscriptIsFixedPitch"}};

/// A property of version 3 has an s at its end if it comes in several languages.
const QMap<QString, int> nameParameters{
    {"copyright", 0},        {"familyName", 1},   {"uniqueID", 3}, {"versionString", 5},
    {"trademark", 7},        {"manufacturer", 8}, {"designer", 9}, {"description", 10},
    {"manufacturerURL", 11}, {"designerURL", 12}, {"license", 13}, {"licenseURL", 14},
    {"sampleText", 19}};

const QStringList otherUsedParameters{"Axes",
                                      "Axis Location",
                                      "Axis Mappings",
                                      "codePageRanges",
                                      "fsType",
                                      "glyphOrder",
                                      "Master Name",
                                      "Name Table Entry",
                                      "panose",
                                      "Use Typo Metrics",
                                      "vendorID",
                                      "Variable Font Origin",
                                      "Variation Font Origin"};

/// Its bit in `OS/2`.
const QMap<int, int> bitOfCodePage{{1252, 0}, {1250, 1}, {1251, 2}, {1253, 3}, {1254, 4},
                                   {1255, 5}, {1256, 6}, {1257, 7}, {1258, 8}, {874, 16},
                                   {932, 17}, {936, 18}, {949, 19}, {950, 20}, {1361, 21}};

void putNameRecord(QVariantList& records, int id, int language, const QString& text)
{
    if (!text.isEmpty())
        records << QVariantMap{
            {"nameID", id}, {"platformID", 3}, {"languageID", language}, {"string", text}};
}

QVariantList nameRecordsOf(const TextDict& font, const TextDict& parameters)
{
    QVariantList records;
    for (const auto& [key, id] : nameParameters.asKeyValueRange())
        putNameRecord(records, id, english, (font.has(key) ? font : parameters)[key].text());
    for (const TextPlist& each : font["properties"].items()) {
        const TextDict property = each.dict();
        const QString key = property["key"].text();
        const int id =
            nameParameters.value(key, nameParameters.value(key.left(key.size() - 1), -1));
        if (id >= 0)
            putNameRecord(records, id, english, property["value"].text());
        for (const TextPlist& value :
             id < 0 ? std::vector<TextPlist>() : property["values"].items()) {
            if (const auto language = languageIdOf(value.dict()["language"].text()))
                putNameRecord(records, id, *language, value.dict()["value"].text());
        }
    }
    static const QRegularExpression entry(R"(^\s*(\d+)(?:\s+3(?:\s+\d+\s+(\w+))?)?\s*;\s*(.*)$)");
    for (const auto& [key, value] : parameters.entries) {
        if (const auto match = entry.match(value.text());
            key == "Name Table Entry" && match.hasMatch())
            putNameRecord(records, match.captured(1).toInt(),
                          match.captured(2).isEmpty() ? english
                                                      : match.captured(2).toInt(nullptr, 0),
                          match.captured(3));
    }
    return records;
}

QVariantMap metricsOf(const TextDict& font, const TextDict& master)
{
    static const QMap<QString, QString> keys{{"ascender", "ascender"},
                                             {"descender", "descender"},
                                             {"cap height", "capHeight"},
                                             {"x-height", "xHeight"},
                                             {"italic angle", "italicAngle"}};
    QVariantMap map;
    for (const QString& key : keys) {
        if (master.has(key))
            map[key] = master[key].number();
    }
    const std::vector<TextPlist> values = master["metricValues"].items();
    for (size_t i = 0; const TextPlist& each : font["metrics"].items()) {
        const QString key = keys.value(each.dict()["type"].text());
        if (i++ < values.size() && !key.isEmpty() && !each.dict().has("filter") &&
            !map.contains(key))
            map[key] = values[i - 1].dict()["pos"].number();
    }
    map["italicAngle"] = 0 - map["italicAngle"].toDouble();
    return map;
}

/// The master's come first, and so are the ones that are found.
TextDict allParameters(const TextDict& font, const TextDict& master)
{
    TextDict all = parametersOf(master);
    std::ranges::copy(parametersOf(font).entries, std::back_inserter(all.entries));
    for (const TextPlist& each : font["properties"].items())
        all.entries.emplace_back(each.dict()["key"].text(), each.dict()["value"]);
    return all;
}

} // namespace

TextDict parametersOf(const TextDict& owner)
{
    TextDict parameters;
    for (const TextPlist& each : owner["customParameters"].items()) {
        if (const TextDict one = each.dict(); one["disabled"].number() == 0)
            parameters.entries.emplace_back(one["name"].text(), one["value"]);
    }
    return parameters;
}

std::optional<LanguageId> languageIdOf(const QString& tag)
{
    static const QMap<QString, LanguageId> ids{{"dflt", english}, {"ENG", english}, {"ZHS", 0x804},
                                               {"ZHT", 0x404},    {"ZHH", 0xC04},   {"JPN", 0x411},
                                               {"JAN", 0x411},    {"KOR", 0x412},   {"DEU", 0x407},
                                               {"FRA", 0x40C},    {"RUS", 0x419},   {"VIT", 0x42A}};
    return ids.contains(tag) ? std::optional(ids[tag]) : std::nullopt;
}

FontInfo infoOfMaster(const TextDict& font, const TextDict& master, const QString& name)
{
    const TextDict parameters = allParameters(font, master);
    QVariantMap map = metricsOf(font, master);
    map.insert({{"unitsPerEm", font["unitsPerEm"].number(1000)},
                {"styleName", name},
                {"versionMajor", font["versionMajor"].number(1)},
                {"versionMinor", font["versionMinor"].number()},
                {"openTypeHeadCreated", font["date"].text().left(19).replace('-', '/')},
                {"openTypeNameRecords", nameRecordsOf(font, parameters)}});
    for (const auto& [key, there] : numberParameters.asKeyValueRange()) {
        if (parameters.has(key))
            map[there] = parameters[key].number();
    }
    const auto listOf = [&](const char* key) {
        const std::vector<double> numbers = parameters[key].numbers();
        return QVariantList(numbers.begin(), numbers.end());
    };
    map["openTypeOS2Panose"] = listOf("panose");
    map["openTypeOS2Type"] = listOf("fsType");
    QVariantList pages;
    for (const TextPlist& page : parameters["codePageRanges"].items()) {
        if (bitOfCodePage.contains(page.text().toInt()))
            pages << bitOfCodePage[page.text().toInt()];
    }
    map["openTypeOS2CodePageRanges"] = pages;
    constexpr int typoMetricsBit = 7;
    if (parameters["Use Typo Metrics"].number() != 0)
        map["openTypeOS2Selection"] = QVariantList{typoMetricsBit};
    if (parameters.has("vendorID"))
        map["openTypeOS2VendorID"] = parameters["vendorID"].text();
    return fontInfoOf({map, {}}, "Untitled");
}

QStringList unusedParameters(const TextDict& font)
{
    QStringList names;
    const auto add = [&](const TextDict& owner, bool isInstance) {
        for (const auto& entry : parametersOf(owner).entries) {
            const QString& name = entry.first;
            if (isInstance ? name != "Axis Location" && name != "weightClass"
                           : !numberParameters.contains(name) && !nameParameters.contains(name) &&
                                 !otherUsedParameters.contains(name))
                names << name;
        }
    };
    add(font, false);
    for (const QString key : {"fontMaster", "instances"}) {
        for (const TextPlist& each : font[key].items())
            add(each.dict(), key == "instances");
    }
    names.removeDuplicates();
    return names;
}

} // namespace zigen
