#include "core/store/rules_json.h"

#include "core/store/font_rows.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace zigen {
namespace {

QJsonValue jsonOfSide(const KernSide& side)
{
    return side.name.isEmpty() ? QJsonValue(static_cast<int>(side.glyph)) : side.name;
}

GlyphId idOfJson(const QJsonValue& value)
{
    return GlyphId{static_cast<int32_t>(std::clamp<qint64>(value.toInteger(), 0, largestGlyphId))};
}

KernSide sideOfJson(const QJsonValue& value)
{
    return {idOfJson(value), value.toString()};
}

QJsonArray jsonOfPairs(const KernPairs& pairs)
{
    QJsonArray list;
    for (const auto& [pair, amount] : pairs.asKeyValueRange())
        list << QJsonArray{jsonOfSide(pair.first), jsonOfSide(pair.second), amount};
    return list;
}

KernPairs pairsOfJson(const QJsonValue& list)
{
    KernPairs pairs;
    for (const QJsonValue each : list.toArray())
        pairs.insert(pairs.cend(), {sideOfJson(each[0]), sideOfJson(each[1])}, each[2].toDouble());
    return pairs;
}

} // namespace

QString jsonOfRules(const Rules& rules)
{
    QJsonArray names;
    for (const auto& [id, name] : rules.features.names.asKeyValueRange())
        names << QJsonArray{static_cast<int>(id), name};
    QJsonObject groups;
    for (const auto& [name, members] : rules.groups.asKeyValueRange()) {
        QJsonArray list;
        std::ranges::transform(members, std::back_inserter(list), jsonOfSide);
        groups[name] = list;
    }
    QJsonArray classes;
    for (const auto& [id, kind] : rules.classes.asKeyValueRange())
        classes << QJsonArray{static_cast<int>(id), static_cast<int>(kind)};
    return QJsonDocument(
               QJsonObject{{"features", rules.features.text},
                           {"names", names},
                           {"strangers", QJsonArray::fromStringList(rules.features.strangers)},
                           {"imported", rules.features.isImported},
                           {"groups", groups},
                           {"classes", classes},
                           {"last_glyph", static_cast<int>(rules.lastGlyph)}})
        .toJson(QJsonDocument::Compact);
}

Rules rulesOfJson(const QString& json)
{
    const QJsonDocument all = QJsonDocument::fromJson(json.toUtf8());
    Rules rules;
    rules.features = {all["features"].toString(),
                      {},
                      all["strangers"].toVariant().toStringList(),
                      all["imported"].toBool()};
    for (const QJsonValue each : all["names"].toArray())
        rules.features.names[idOfJson(each[0])] = each[1].toString();
    const QJsonObject groups = all["groups"].toObject();
    for (auto group = groups.begin(); group != groups.end(); ++group) {
        QList<KernSide>& members = rules.groups[group.key()];
        for (const QJsonValue member : group->toArray())
            members << sideOfJson(member);
    }
    for (const QJsonValue each : all["classes"].toArray())
        rules.classes[idOfJson(each[0])] =
            static_cast<GlyphClass>(std::clamp(each[1].toInt(), 1, 4));
    rules.lastGlyph = idOfJson(all["last_glyph"]);
    return rules;
}

QString jsonOfKerning(const Kerning& kerning)
{
    return QJsonDocument(QJsonObject{{"horizontal", jsonOfPairs(kerning.horizontal)},
                                     {"vertical", jsonOfPairs(kerning.vertical)}})
        .toJson(QJsonDocument::Compact);
}

Kerning kerningOfJson(const QString& json)
{
    const QJsonDocument all = QJsonDocument::fromJson(json.toUtf8());
    return {pairsOfJson(all["horizontal"]), pairsOfJson(all["vertical"])};
}

} // namespace zigen
