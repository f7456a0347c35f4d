#include "core/family/space_json.h"

#include <QJsonArray>

namespace zigen {
namespace {

QJsonObject jsonOfPlace(const AxisValues& place)
{
    QJsonObject json;
    for (const auto& [tag, value] : place.asKeyValueRange())
        json[tag] = value;
    return json;
}

AxisValues placeOfJson(const QJsonObject& json)
{
    AxisValues place;
    for (const QString& tag : json.keys())
        place[tag] = json[tag].toDouble();
    return place;
}

} // namespace

QJsonObject jsonOfSpace(const DesignSpace& space)
{
    QJsonArray axes;
    for (const DesignAxis& axis : space.axes) {
        QJsonArray map;
        for (const auto& [user, design] : axis.map)
            map << QJsonArray{user, design};
        axes << QJsonObject{{"tag", axis.tag},         {"name", axis.name},
                            {"minimum", axis.minimum}, {"default", axis.usual},
                            {"maximum", axis.maximum}, {"map", map}};
    }
    QJsonArray masters;
    for (const Master& master : space.masters)
        masters << QJsonObject{{"id", static_cast<int>(master.id)},
                               {"name", master.name},
                               {"at", jsonOfPlace(master.place)},
                               {"partial", master.isPartial}};
    QJsonArray instances;
    for (const NamedInstance& instance : space.instances)
        instances << QJsonObject{{"name", instance.name}, {"at", jsonOfPlace(instance.place)}};
    return {{"axes", axes}, {"masters", masters}, {"instances", instances}};
}

DesignSpace spaceOfJson(const QJsonObject& json)
{
    DesignSpace space;
    for (const auto& each : json["axes"].toArray()) {
        const QJsonValue axis = each;
        space.axes.push_back({axis["tag"].toString(), axis["name"].toString(),
                              axis["minimum"].toDouble(), axis["default"].toDouble(),
                              axis["maximum"].toDouble()});
        for (const auto& pair : axis["map"].toArray())
            space.axes.back().map.emplace_back(pair.toArray().at(0).toDouble(),
                                               pair.toArray().at(1).toDouble());
    }
    for (const auto& each : json["masters"].toArray()) {
        const QJsonValue master = each;
        space.masters.push_back({MasterId{master["id"].toInt()}, master["name"].toString(),
                                 placeOfJson(master["at"].toObject()), master["partial"].toBool()});
    }
    for (const auto& each : json["instances"].toArray()) {
        const QJsonValue instance = each;
        space.instances.push_back(
            {instance["name"].toString(), placeOfJson(instance["at"].toObject())});
    }
    return space;
}

} // namespace zigen
