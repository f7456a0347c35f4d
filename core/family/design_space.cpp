// https://learn.microsoft.com/typography/opentype/spec/otvaroverview

#include "core/family/design_space.h"

#include "core/base/error.h"
#include "core/base/xml.h"

#include <QRegularExpression>
#include <set>

namespace zigen {
namespace {

/// A font holds a normalized value as a whole number of these parts, and a user's as 16.16 bits.
constexpr double normalizedGrain = 16384;
constexpr double largestAxisValue = 32767;

using AxisMap = std::vector<std::pair<double, double>>;

/// Beyond its ends, a map goes on as its last piece does.
double mappedThrough(const AxisMap& map, double value)
{
    if (map.size() < 2)
        return map.empty() ? value : value - map[0].first + map[0].second;
    const auto after = std::find_if(map.begin() + 1, map.end() - 1,
                                    [&](const auto& pair) { return pair.first >= value; });
    const auto& [from, onto] = *(after - 1);
    return after->first == from
               ? onto
               : std::lerp(onto, after->second, (value - from) / (after->first - from));
}

void requireSoundAxis(const DesignAxis& axis)
{
    static const QRegularExpression tag(R"(\A[A-Za-z][A-Za-z0-9]{3}\z)");
    if (!axis.tag.contains(tag))
        throw Error(Message::tr("“%1” cannot be the tag of an axis. That has four letters or "
                                "digits, as wght has.")
                        .arg(axis.tag));
    if (!(-largestAxisValue <= axis.minimum && axis.minimum <= axis.usual &&
          axis.usual <= axis.maximum && axis.maximum <= largestAxisValue))
        throw Error(Message::tr("The axis %1 needs a minimum, a default and a maximum in that "
                                "order, within ±%2.")
                        .arg(axis.tag, shortestNumber(largestAxisValue)));
    for (size_t i = 0; i < axis.map.size(); ++i) {
        const auto& [user, design] = axis.map[i];
        if (!(std::abs(user) <= largestAxisValue && std::abs(design) <= largestAxisValue) ||
            (i > 0 && (user <= axis.map[i - 1].first || design < axis.map[i - 1].second)))
            throw Error(Message::tr("The values in the mapping of %1 must rise.").arg(axis.tag));
    }
}

void requireOwnNames(const auto& named)
{
    std::set<QString> names;
    for (const auto& each : named) {
        if (each.name.trimmed().isEmpty())
            throw Error(Message::tr("Every axis, master and instance needs a name."));
        if (!names.insert(each.name.toCaseFolded()).second)
            throw Error(Message::tr("The name “%1” is used twice.").arg(each.name));
    }
}

} // namespace

double DesignAxis::designValue(double value) const
{
    return mappedThrough(map, value);
}

double DesignAxis::userValue(double design) const
{
    AxisMap back = map;
    for (auto& [from, to] : back)
        std::swap(from, to);
    return mappedThrough(back, design);
}

double DesignAxis::normalized(double value) const
{
    const double middle = designValue(usual);
    const double reach = std::abs(designValue(value < usual ? minimum : maximum) - middle);
    const double share = reach == 0 ? 0 : (designValue(value) - middle) / reach;
    return std::round(std::clamp(share, -1.0, 1.0) * normalizedGrain) / normalizedGrain;
}

double DesignAxis::ofNormalized(double share) const
{
    const double end = share < 0 ? minimum : maximum;
    if (share == 0 || std::abs(share) >= 1)
        return share == 0 ? usual : end;
    const double exact =
        std::clamp(userValue(std::lerp(designValue(usual), designValue(end), std::abs(share))),
                   minimum, maximum);
    // The designer most likely gave a round number.
    for (const double step : {1.0, 100.0}) {
        if (const double round = std::round(exact * step) / step; normalized(round) == share)
            return std::clamp(round, minimum, maximum);
    }
    return exact;
}

const Master& DesignSpace::master(MasterId id) const
{
    const auto found = std::ranges::find(masters, id, &Master::id);
    if (found == masters.end())
        throw Error(Message::tr("The family has no master number %1.").arg(static_cast<int>(id)));
    return *found;
}

const Master& DesignSpace::masterNamed(const QString& name) const
{
    QStringList names;
    for (const Master& each : masters) {
        if (each.name.compare(name, Qt::CaseInsensitive) == 0)
            return each;
        names << each.name;
    }
    throw Error(
        Message::tr("There is no master “%1”. The masters are: %2.").arg(name, names.join(", ")));
}

const Master* DesignSpace::masterAt(const AxisValues& place) const
{
    const Normalized wanted = normalized(place);
    const auto found = std::ranges::find(
        masters, wanted, [&](const Master& each) { return normalized(each.place); });
    return found == masters.end() ? nullptr : &*found;
}

MasterId DesignSpace::unusedId() const
{
    int32_t number = 0;
    while (std::ranges::count(masters, MasterId{number}, &Master::id) > 0)
        ++number;
    return MasterId{number};
}

AxisValues DesignSpace::completed(const AxisValues& place) const
{
    AxisValues whole;
    for (const DesignAxis& axis : axes) {
        const double value = whole[axis.tag] = place.value(axis.tag, axis.usual);
        if (!(value >= axis.minimum && value <= axis.maximum))
            throw Error(Message::tr("%1 is not on the axis %2, which runs from %3 to %4.")
                            .arg(QString::number(value), axis.tag, shortestNumber(axis.minimum),
                                 shortestNumber(axis.maximum)));
    }
    for (const QString& tag : place.keys()) {
        if (!whole.contains(tag))
            throw Error(Message::tr("The family has no axis “%1”.").arg(tag));
    }
    return whole;
}

Normalized DesignSpace::normalized(const AxisValues& place) const
{
    Normalized shares;
    for (const DesignAxis& axis : axes)
        shares.push_back(axis.normalized(place.value(axis.tag, axis.usual)));
    return shares;
}

std::vector<NamedInstance> DesignSpace::instancesOrMasters() const
{
    std::vector<NamedInstance> all = instances;
    for (const Master& each : masters) {
        if (instances.empty() && !each.isPartial)
            all.push_back({each.name, each.place});
    }
    return all;
}

void DesignSpace::requireSound() const
{
    if (axes.size() > mostAxes || masters.size() > mostMasters || instances.size() > mostInstances)
        throw Error(Message::tr("A family has at most %1 axes, %2 masters and %3 instances.")
                        .arg(mostAxes)
                        .arg(mostMasters)
                        .arg(mostInstances));
    std::set<QString> tags;
    for (const DesignAxis& axis : axes) {
        requireSoundAxis(axis);
        if (!tags.insert(axis.tag).second)
            throw Error(Message::tr("The name “%1” is used twice.").arg(axis.tag));
    }
    requireOwnNames(axes);
    requireOwnNames(masters);
    requireOwnNames(instances);
    if (masters.empty() || masters[0].id != defaultMaster || masters[0].isPartial ||
        completed(masters[0].place) != completed({}))
        throw Error(Message::tr("The first master must have every glyph, and lie at the default "
                                "of each axis."));
    for (const Master& each : masters) {
        if (const Master* first = masterAt(completed(each.place));
            first != &each || &master(each.id) != &each)
            throw Error(Message::tr("The masters “%1” and “%2” are at the same place.")
                            .arg(first->name, each.name));
    }
    for (const NamedInstance& each : instances)
        completed(each.place);
}

QString placeText(const AxisValues& place)
{
    QStringList parts;
    for (const auto& [tag, value] : place.asKeyValueRange())
        parts << tag + '=' + shortestNumber(value);
    return parts.join(',');
}

AxisValues parsePlace(const QString& text)
{
    AxisValues place;
    for (const QString& part : text.split(',')) {
        bool isNumber = false;
        const QString tag = part.section('=', 0, 0).trimmed();
        const double value = part.section('=', 1).toDouble(&isNumber);
        if (!isNumber || !std::isfinite(value) || tag.isEmpty() || place.contains(tag))
            throw Error(Message::tr("“%1” is not a place such as wght=700.").arg(text));
        place[tag] = value;
    }
    return place;
}

QString usualAxisName(const QString& tag)
{
    static const QMap<QString, QString> names{{"wght", "Weight"},
                                              {"wdth", "Width"},
                                              {"opsz", "Optical Size"},
                                              {"slnt", "Slant"},
                                              {"ital", "Italic"}};
    return names.value(tag, tag);
}

} // namespace zigen
