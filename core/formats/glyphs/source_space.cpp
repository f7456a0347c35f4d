#include "core/formats/glyphs/source_space.h"

#include "core/formats/glyphs/source_info.h"

namespace zigen {
namespace {

QString nameOfMaster(const TextDict& master)
{
    if (const QString name = parametersOf(master)["Master Name"].text() + master["name"].text();
        !name.trimmed().isEmpty())
        return master.has("name") ? master["name"].text() : name;
    QStringList words{master["width"].text(), master["weight"].text(), master["custom"].text()};
    words.removeIf([](const QString& word) { return word.isEmpty() || word == "Regular"; });
    words.removeAll("Medium (normal)");
    return words.isEmpty() ? "Regular" : words.join(' ');
}

/// Of a master or an instance, with a value for as many axes as there may be.
std::vector<double> designOf(const TextDict& owner)
{
    std::vector<double> values = owner["axesValues"].numbers();
    if (values.empty())
        values = {owner.either("weightValue", "interpolationWeight").number(100),
                  owner.either("widthValue", "interpolationWidth").number(100),
                  owner.either("customValue", "interpolationCustom").number(),
                  owner.either("customValue1", "interpolationCustom1").number(),
                  owner.either("customValue2", "interpolationCustom2").number(),
                  owner.either("customValue3", "interpolationCustom3").number()};
    values.resize(mostAxes);
    return values;
}

std::optional<double> statedLocation(const TextDict& owner, const QString& axis)
{
    for (const TextPlist& each : parametersOf(owner)["Axis Location"].items()) {
        if (each.dict()["Axis"].text() == axis)
            return each.dict()["Location"].number();
    }
    return std::nullopt;
}

/// Version 2 has names for the classes of weight, and version 3 numbers.
double weightOfInstance(const TextDict& instance)
{
    static const QMap<QString, double> classes{
        {"Thin", 100},      {"ExtraLight", 200}, {"UltraLight", 200}, {"Light", 300},
        {"Medium", 500},    {"SemiBold", 600},   {"DemiBold", 600},   {"Bold", 700},
        {"ExtraBold", 800}, {"UltraBold", 800},  {"Black", 900},      {"Heavy", 900}};
    const TextPlist stated = instance["weightClass"];
    return parametersOf(instance)["weightClass"].number(
        stated.number(classes.value(stated.text(), 400)));
}

QString ownName(QString name, const auto& named, const AxisValues& place)
{
    const bool isTaken = std::ranges::any_of(
        named, [&](const auto& each) { return each.name.compare(name, Qt::CaseInsensitive) == 0; });
    return isTaken || name.trimmed().isEmpty() ? (name + ' ' + placeText(place)).trimmed() : name;
}

} // namespace

SourceSpace::SourceSpace(const TextDict& font, Notices& notices) : font_(font)
{
    for (const TextPlist& each : font["fontMaster"].items())
        masters_.push_back(each.dict());
    for (const TextPlist& each : font["instances"].items()) {
        if (const TextDict one = each.dict();
            one.either("exports", "active").number(1) != 0 && one["type"].text() != "variable")
            instances_.push_back(one);
    }
    if (masters_.empty() || masters_.size() > mostMasters || instances_.size() > mostInstances)
        throw Error(Message::tr("It needs 1 to %1 masters, and at most %2 instances.")
                        .arg(mostMasters)
                        .arg(mostInstances));
    putDefaultFirst();
    readAxes();
    QStringList unplaced;
    for (auto each = masters_.begin(); each != masters_.end();) {
        const AxisValues place = placeOf(designOf(*each)).value_or(AxisValues());
        if (space_.masterAt(place)) {
            unplaced << nameOfMaster(*each);
            each = masters_.erase(each);
        } else {
            space_.masters.push_back(
                {space_.unusedId(), ownName(nameOfMaster(*each++), space_.masters, place), place});
        }
    }
    for (const TextDict& instance : instances_) {
        const auto place = placeOf(designOf(instance));
        if (place && std::ranges::count(space_.instances, *place, &NamedInstance::place) == 0)
            space_.instances.push_back(
                {ownName(instance["name"].text(), space_.instances, *place), *place});
        else
            unplaced << instance["name"].text();
    }
    if (space_.axes.empty())
        space_.instances.clear();
    space_.requireSound();
    if (!unplaced.isEmpty())
        notices << Message::tr("Left out, since they have no place of their own on the axes: %1.")
                       .arg(abbreviatedList(unplaced));
}

void SourceSpace::putDefaultFirst()
{
    const QString origin =
        parametersOf(font_).either("Variable Font Origin", "Variation Font Origin").text();
    const auto rank = [&](const TextDict& master) {
        const QString name = nameOfMaster(master);
        if (!origin.isEmpty() && (master["id"].text() == origin || name == origin))
            return 0;
        return name == "Regular" || name == "Italic" ? 1 : 2;
    };
    const auto usual = std::ranges::min_element(masters_, {}, rank);
    std::rotate(masters_.begin(), usual, usual + 1);
}

void SourceSpace::readAxes()
{
    std::vector<DesignAxis> all;
    for (const TextPlist& each :
         (font_.has("axes") ? font_["axes"] : parametersOf(font_)["Axes"]).items())
        all.push_back(
            {each.dict().either("tag", "Tag").text(), each.dict().either("name", "Name").text()});
    if (all.empty())
        all = {{"wght", "Weight"}, {"wdth", "Width"}, {"XXXX", "Custom"}};
    for (size_t index = 0; index < std::min(all.size(), mostAxes); ++index) {
        std::vector<double> values;
        values.reserve(masters_.size());
        for (const TextDict& master : masters_)
            values.push_back(designOf(master)[index]);
        const auto [least, most] = std::ranges::minmax(values);
        if (least == most)
            continue;
        DesignAxis axis = all[index];
        axis.map = mappingOf(axis, index);
        const auto user = [&](double design) {
            return std::round(axis.userValue(design) * 1e6) / 1e6;
        };
        std::tie(axis.minimum, axis.usual, axis.maximum) =
            std::tuple(user(least), user(values[0]), user(most));
        space_.axes.push_back(axis);
        axisIndices_.push_back(index);
    }
}

/// The file may give it outright, or by the places of masters and instances, or else by the classes
/// of the instances' weights. One that does not rise is of no use.
std::vector<std::pair<double, double>> SourceSpace::mappingOf(const DesignAxis& axis,
                                                              size_t index) const
{
    std::map<double, double> pairs;
    for (const auto& [user, design] :
         parametersOf(font_)["Axis Mappings"].dict()[axis.tag].dict().entries)
        pairs[std::isfinite(user.toDouble()) ? user.toDouble() : 0] = design.number();
    const bool isGiven = !pairs.empty();
    for (const auto* owners : {&masters_, &instances_}) {
        for (const TextDict& owner : *owners) {
            if (const auto user = statedLocation(owner, axis.name); user && !isGiven)
                pairs.emplace(*user, designOf(owner)[index]);
        }
    }
    if (pairs.empty() && axis.tag == "wght") {
        for (const TextDict& instance : instances_)
            pairs[weightOfInstance(instance)] = designOf(instance)[index];
    }
    std::vector<std::pair<double, double>> map(pairs.begin(), pairs.end());
    const bool rises = std::ranges::adjacent_find(map, std::greater_equal(),
                                                  &std::pair<double, double>::second) == map.end();
    const bool changes =
        std::ranges::any_of(map, [](const auto& pair) { return pair.first != pair.second; });
    if (map.size() < 2 || !rises || !changes)
        map.clear();
    return map;
}

std::optional<AxisValues> SourceSpace::placeOf(const std::vector<double>& design) const
{
    AxisValues place;
    for (size_t i = 0; i < space_.axes.size(); ++i) {
        const DesignAxis& axis = space_.axes[i];
        const double value = place[axis.tag] =
            std::round(axis.userValue(design[axisIndices_[i]]) * 1e6) / 1e6;
        if (!(value >= axis.minimum && value <= axis.maximum))
            return std::nullopt;
    }
    return place;
}

std::optional<MasterId> SourceSpace::masterBetween(std::vector<double> design, const QString& under)
{
    const auto owner =
        std::ranges::find(masters_, under, [](const TextDict& each) { return each["id"].text(); });
    const std::vector<double> usual = designOf(owner == masters_.end() ? masters_[0] : *owner);
    while (design.size() < usual.size())
        design.push_back(usual[design.size()]);
    const auto place = placeOf(design);
    if (const Master* there = place ? space_.masterAt(*place) : nullptr)
        return there->isPartial ? std::optional(there->id) : std::nullopt;
    if (!place || space_.masters.size() == mostMasters)
        return std::nullopt;
    space_.masters.push_back({space_.unusedId(), placeText(*place), *place, true});
    return space_.masters.back().id;
}

} // namespace zigen
