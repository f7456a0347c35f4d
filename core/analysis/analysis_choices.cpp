#include "core/analysis/analysis_choices.h"

#include "core/analysis/font_profile.h"
#include "core/base/error.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace zigen {
namespace {

/// Fewer glyphs with strokes than this say too little about those still to be drawn.
constexpr size_t fewestToMeasure = 8;

/// They let through the strokes of any style.
Thresholds openThresholds()
{
    Thresholds open;
    open.thinnestHorizontal = open.thinnestVertical = StrokeSettings{}.thinnestStroke;
    open.widestHorizontal = open.widestVertical = Ems(120 / 512.0);
    return open;
}

} // namespace

AnalysisChoices AnalysisChoices::of(const FontInfo& info)
{
    AnalysisChoices choices;
    const QJsonDocument document = QJsonDocument::fromJson(info.analysis.toUtf8());
    if (!info.analysis.isEmpty() && !document.isObject())
        throw Error(Message::tr("The project's analysis settings are not a JSON object."));
    if (document["thresholds"].isObject()) {
        Thresholds& thresholds = choices.thresholds.emplace();
        for (const ThresholdField& each : thresholdFields()) {
            const double value = document["thresholds"][each.key].toDouble(each.in(thresholds));
            if (value < 0.0001 || value > (each.isAngle() ? 90 : 1))
                throw Error(Message::tr("The threshold “%1” is out of range.").arg(each.key));
            each.set(thresholds, value);
        }
    }
    choices.serifsSwitchedOff = document["serifs_off"].toVariant().toStringList();
    for (const auto& serif : document["serifs"].toArray())
        choices.taughtSerifs.push_back(SerifDefinition::fromJson(serif.toObject()));
    return choices;
}

void AnalysisChoices::keepIn(Font& font) const
{
    QJsonObject json;
    if (thresholds) {
        QJsonObject values;
        for (const ThresholdField& each : thresholdFields())
            values[each.key] = each.in(*thresholds);
        json["thresholds"] = values;
    }
    if (!serifsSwitchedOff.isEmpty())
        json["serifs_off"] = QJsonArray::fromStringList(serifsSwitchedOff);
    QJsonArray serifs;
    std::ranges::transform(taughtSerifs, std::back_inserter(serifs), &SerifDefinition::toJson);
    if (!serifs.isEmpty())
        json["serifs"] = serifs;
    FontInfo info = font.info();
    info.analysis =
        json.isEmpty() ? QByteArray() : QJsonDocument(json).toJson(QJsonDocument::Compact);
    font.setInfo(info);
}

std::vector<SerifDefinition> AnalysisChoices::allSerifs() const
{
    std::vector<SerifDefinition> all = taughtSerifs;
    std::ranges::copy(builtInSerifs(), std::back_inserter(all));
    return all;
}

FontStyle styleOf(const Font& font)
{
    const Em em = font.info().em();
    const AnalysisChoices choices = AnalysisChoices::of(font.info());
    Progress unwatched;
    const FontProfile profile =
        profileFont(font, sampleOfFont(font), Limits(openThresholds(), em), unwatched);
    const StrokeWidths widths = profile.referenceWidths();
    const Thresholds measured =
        widths.horizontal && widths.vertical && profile.glyphs.size() >= fewestToMeasure
            ? thresholdsForWidths(*widths.horizontal / em, *widths.vertical / em)
            : openThresholds();
    std::vector<SerifDefinition> serifs = choices.allSerifs();
    std::erase_if(serifs,
                  [&](auto& serif) { return choices.serifsSwitchedOff.contains(serif.name); });
    return {{Limits(choices.thresholds.value_or(measured), em), std::move(serifs)},
            measured,
            widths,
            {profile.verticalReferences, profile.horizontalReferences}};
}

void teachSerif(Font& font, const Outline& outline, const std::vector<Point>& places,
                const QString& name, const Limits& limits)
{
    AnalysisChoices choices = AnalysisChoices::of(font.info());
    if (name.isEmpty() || std::ranges::count(choices.allSerifs(), name, &SerifDefinition::name) > 0)
        throw Error(Message::tr("The serif needs a name that no other has."));
    const Analysis example = analyze(outline, {limits, {}});
    choices.taughtSerifs.push_back(
        serifFromExample(example.outline, example.classes, places, name, limits));
    choices.keepIn(font);
}

} // namespace zigen
