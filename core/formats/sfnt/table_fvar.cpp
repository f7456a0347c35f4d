// https://learn.microsoft.com/typography/opentype/spec/fvar, and likewise avar and STAT.

#include "core/formats/sfnt/byte_reader.h"
#include "core/formats/sfnt/byte_writer.h"
#include "core/formats/sfnt/variation_tables.h"

namespace zigen {
namespace {

constexpr int firstOwnNameId = 256;
constexpr int axisRecordSize = 20;

int nameIdFor(FontInfo& info, const QString& text)
{
    for (int id = firstOwnNameId;; ++id) {
        const std::pair key{static_cast<NameId>(id), english};
        const auto taken = info.names.lower_bound({key.first, LanguageId{}});
        if (taken == info.names.end() || taken->first.first != key.first)
            info.names[key] = text;
        if (info.names.contains(key) && info.names[key] == text)
            return id;
    }
}

double evenShare(const DesignAxis& axis, double value)
{
    return value == axis.usual
               ? 0
               : (value - axis.usual) /
                     std::abs((value < axis.usual ? axis.minimum : axis.maximum) - axis.usual);
}

QByteArray fvarTable(const DesignSpace& space, FontInfo& info)
{
    const std::vector<NamedInstance> instances = space.instancesOrMasters();
    ByteWriter out = tableWriter("fvar");
    out.put<uint16_t>(1, 0, 16, 2, space.axes.size(), axisRecordSize, instances.size(),
                      4 + 4 * space.axes.size());
    for (const DesignAxis& axis : space.axes) {
        out.putBytes(axis.tag.toLatin1()).putFixed(axis.minimum).putFixed(axis.usual);
        out.putFixed(axis.maximum).put<uint16_t>(0, nameIdFor(info, axis.name));
    }
    for (const NamedInstance& instance : instances) {
        out.put<uint16_t>(nameIdFor(info, instance.name), 0);
        for (const DesignAxis& axis : space.axes)
            out.putFixed(instance.place.value(axis.tag, axis.usual));
    }
    return out.bytes();
}

/// Empty if it would change nothing.
QByteArray avarTable(const DesignSpace& space)
{
    bool bends = false;
    ByteWriter out = tableWriter("avar");
    out.put<uint16_t>(1, 0, 0, space.axes.size());
    for (const DesignAxis& axis : space.axes) {
        const long one = f2Dot14(1);
        std::map<long, long> pairs{{-one, -one}, {0, 0}, {one, one}};
        for (const auto& [user, design] : axis.map) {
            if (user > axis.minimum && user < axis.maximum)
                pairs.try_emplace(f2Dot14(evenShare(axis, user)), f2Dot14(axis.normalized(user)));
        }
        out.put<uint16_t>(pairs.size());
        for (const auto& [from, to] : pairs) {
            out.put<int16_t>(from, to);
            bends = bends || from != to;
        }
    }
    return bends ? out.bytes() : QByteArray();
}

/// What the instances call each value of an axis: the words that all those there have in common.
/// Where other values of the axis have them too, as "Bold" is at every width, they are left out.
std::map<double, QString> valueNamesOf(const DesignSpace& space, const DesignAxis& axis)
{
    std::map<double, QStringList> common;
    const std::vector<NamedInstance> instances = space.instancesOrMasters();
    const auto valueOf = [&](const NamedInstance& each) {
        return each.place.value(axis.tag, axis.usual);
    };
    for (const NamedInstance& instance : instances) {
        const QStringList words = instance.name.split(' ');
        common.try_emplace(valueOf(instance), words)
            .first->second.removeIf([&](const QString& word) { return !words.contains(word); });
    }
    std::map<double, QString> names;
    for (auto& [value, words] : common) {
        for (const NamedInstance& other : instances) {
            if (space.axes.size() > 1 && valueOf(other) != value)
                words.removeIf(
                    [&](const auto& word) { return other.name.split(' ').contains(word); });
        }
        names[value] = words.isEmpty() ? "Regular" : words.join(' ');
    }
    return names;
}

QByteArray statTable(const DesignSpace& space, FontInfo& info)
{
    constexpr int elidable = 2;
    constexpr int headerSize = 20;
    constexpr double regularWeight = 400;
    constexpr double boldWeight = 700;
    ByteWriter axes = tableWriter("STAT");
    QByteArrayList values;
    for (size_t i = 0; i < space.axes.size(); ++i) {
        const DesignAxis& axis = space.axes[i];
        axes.putBytes(axis.tag.toLatin1()).put<uint16_t>(nameIdFor(info, axis.name), i);
        const std::map<double, QString> names = valueNamesOf(space, axis);
        for (const auto& [value, name] : names) {
            const bool isLinked =
                axis.tag == "wght" && value == regularWeight && names.contains(boldWeight);
            ByteWriter out = tableWriter("STAT");
            out.put<uint16_t>(isLinked ? 3 : 1, i, name == "Regular" ? elidable : 0,
                              nameIdFor(info, name));
            out.putFixed(value);
            values << (isLinked ? out.putFixed(boldWeight) : out).bytes();
        }
    }
    ByteWriter out = tableWriter("STAT");
    out.put<uint16_t>(1, 1, 8, space.axes.size()).put<uint32_t>(headerSize);
    out.put<uint16_t>(values.size()).put<uint32_t>(headerSize + axes.size());
    out.put<uint16_t>(nameIdFor(info, "Regular")).putBytes(axes.bytes());
    qsizetype offset = 2 * values.size();
    for (const QByteArray& value : values)
        out.put<uint16_t>(std::exchange(offset, offset + value.size()));
    return out.putBytes(values.join()).bytes();
}

/// The design values are made to run between the same ends as the user's.
void readAxisMaps(QByteArrayView avar, std::vector<DesignAxis>& axes)
{
    const ByteReader in(avar, Message::tr("The table “%1” is damaged.").arg("avar"));
    qint64 at = 8;
    for (DesignAxis& axis : axes) {
        const auto valueAt = [&](qint64 offset) {
            const double share = in.at<int16_t>(offset) / partsOfF2Dot14;
            return DesignAxis{{}, {}, axis.minimum, axis.usual, axis.maximum}.ofNormalized(share);
        };
        const qint64 end = at + 2 + 4 * qint64{in.at<uint16_t>(at)};
        for (at += 2; at < end; at += 4) {
            if (axis.map.empty() || valueAt(at) > axis.map.back().first)
                axis.map.emplace_back(valueAt(at), valueAt(at + 2));
        }
        if (std::ranges::all_of(axis.map,
                                [](const auto& pair) { return pair.first == pair.second; }))
            axis.map.clear();
    }
}

} // namespace

void addAxisTables(Tables& tables, const DesignSpace& space, FontInfo& info)
{
    tables["fvar"] = fvarTable(space, info);
    tables["STAT"] = statTable(space, info);
    if (const QByteArray avar = avarTable(space); !avar.isEmpty())
        tables["avar"] = avar;
}

DesignSpace spaceOfAxisTables(QByteArrayView fvar, QByteArrayView avar, const FontInfo& info)
{
    const ByteReader in(fvar, Message::tr("The table “%1” is damaged.").arg("fvar"));
    const auto fixedAt = [&](qint64 at) { return std::round(in.at<int32_t>(at) / 65.536) / 1000; };
    const auto nameAt = [&](qint64 at) {
        return info.name(static_cast<NameId>(in.at<uint16_t>(at))).trimmed();
    };
    DesignSpace space;
    QSet<QString> taken;
    const auto isNew = [&](const QString& name) {
        const qsizetype before = taken.size();
        taken << name.toCaseFolded();
        return !name.isEmpty() && taken.size() > before;
    };
    qint64 at = in.at<uint16_t>(4);
    for (int i = 0; i < in.at<uint16_t>(8); ++i, at += in.at<uint16_t>(10)) {
        const QString tag = QString::fromLatin1(in.range(at, 4));
        space.axes.push_back({tag, isNew(nameAt(at + 18)) ? nameAt(at + 18) : usualAxisName(tag),
                              fixedAt(at + 4), fixedAt(at + 8), fixedAt(at + 12)});
    }
    space.masters = {{defaultMaster, "Regular"}};
    space.requireSound();
    taken.clear();
    for (size_t i = 0; i < std::min<size_t>(in.at<uint16_t>(12), mostInstances);
         ++i, at += in.at<uint16_t>(14)) {
        NamedInstance instance{nameAt(at)};
        for (qint64 k = 0; const DesignAxis& axis : space.axes)
            instance.place[axis.tag] =
                std::clamp(fixedAt(at + 4 + 4 * k++), axis.minimum, axis.maximum);
        if (isNew(instance.name))
            space.instances.push_back(std::move(instance));
    }
    if (!avar.isEmpty())
        readAxisMaps(avar, space.axes);
    return space;
}

} // namespace zigen
