#include "core/analysis/serif_definition.h"

#include "core/base/error.h"
#include "core/base/files.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace zigen {
namespace {

constexpr int mostRepeats = 16;

std::optional<Span> rangeIn(const QJsonObject& json, const char* key)
{
    if (!json.contains(key))
        return std::nullopt;
    const QJsonArray pair = json[key].toArray();
    if (pair.size() != 2 || !pair[0].isDouble() || !pair[1].isDouble() ||
        pair[0].toDouble() > pair[1].toDouble())
        throw Error(Message::tr("“%1” must be two rising numbers.").arg(key));
    return Span{pair[0].toDouble(), pair[1].toDouble()};
}

SerifStep stepFromJson(const QJsonObject& json)
{
    SerifStep step;
    for (const QString& symbol : json["class"].toString().split(' ', Qt::SkipEmptyParts)) {
        const auto known = classOfSymbol(symbol);
        if (!known)
            throw Error(Message::tr("“%1” is not a class of point.").arg(symbol));
        step.classes |= *known;
    }
    step.turn = rangeIn(json, "turn").value_or(step.turn);
    step.arrives = rangeIn(json, "arrives");
    step.leaves = rangeIn(json, "leaves");
    step.length = rangeIn(json, "length").value_or(step.length);
    const Span count = rangeIn(json, "count").value_or(Span{1, 1});
    if (count.low < 0 || count.high < 1 || count.high > mostRepeats)
        throw Error(Message::tr("“count” must be within 0 to %1.").arg(mostRepeats));
    step.least = static_cast<int>(count.low);
    step.most = static_cast<int>(count.high);
    return step;
}

QJsonArray pairOf(Span span)
{
    return {span.low, span.high};
}

QJsonObject stepToJson(const SerifStep& step)
{
    QJsonObject json{{"class", symbolsOf(step.classes).join(' ')},
                     {"turn", pairOf(step.turn)},
                     {"length", pairOf(step.length)},
                     {"count", QJsonArray{step.least, step.most}}};
    if (step.arrives)
        json["arrives"] = pairOf(*step.arrives);
    if (step.leaves)
        json["leaves"] = pairOf(*step.leaves);
    return json;
}

} // namespace

SerifDefinition SerifDefinition::fromJson(const QJsonObject& json)
{
    SerifDefinition serif;
    serif.name = json["name"].toString();

    serif.partOf = json["part_of"].toString();
    try {
        serif.size = rangeIn(json, "size").value_or(serif.size);
        for (const auto& sequence : json["sequences"].toArray()) {
            auto& steps = serif.sequences.emplace_back();
            for (const auto& step : sequence.toArray())
                steps.push_back(stepFromJson(step.toObject()));
            if (steps.size() < 2 || steps.front().least == 0 || steps.back().least == 0)
                throw Error(Message::tr("A sequence needs a first and a last point."));
        }
        if (serif.name.isEmpty() || serif.sequences.empty())
            throw Error(Message::tr("It needs a name and a sequence."));
    } catch (const Error& error) {
        throw Error(
            Message::tr("The serif “%1” cannot be read. %2").arg(serif.name, error.message()));
    }
    return serif;
}

QJsonObject SerifDefinition::toJson() const
{
    QJsonArray all;
    for (const auto& sequence : sequences) {
        QJsonArray steps;
        std::ranges::transform(sequence, std::back_inserter(steps), stepToJson);
        all.append(steps);
    }
    return {{"name", name},

            {"part_of", partOf},
            {"size", pairOf(size)},
            {"sequences", all}};
}

QString serifTitle(const SerifDefinition& serif)
{
    const QHash<QString, QString> titles{{"song-bar-end", Message::tr("Song bar end")},
                                         {"song-shoulder", Message::tr("Song shoulder")},
                                         {"song-stem-head", Message::tr("Song stem head")},
                                         {"roman-serif", Message::tr("Roman serif")},
                                         {"roman-half-serif", Message::tr("Roman half serif")}};
    return titles.value(serif.name, serif.name);
}

const std::vector<SerifDefinition>& builtInSerifs()
{
    static const std::vector<SerifDefinition> serifs = [] {
        std::vector<SerifDefinition> read;
        for (const auto& serif :
             QJsonDocument::fromJson(readFile(":/analysis/serifs.json")).array())
            read.push_back(SerifDefinition::fromJson(serif.toObject()));
        return read;
    }();
    return serifs;
}

} // namespace zigen
