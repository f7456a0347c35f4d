#include "core/analysis/report.h"
#include "core/geometry/path_data.h"

#include <QJsonArray>

namespace zigen {
namespace {

double hundredths(double value)
{
    return std::round(value * 100) / 100 + 0.0;
}

QJsonArray pointJson(Point p)
{
    return {hundredths(p.x), hundredths(p.y)};
}

QJsonArray boxJson(const Box& box)
{
    return {hundredths(box.min.x), hundredths(box.min.y), hundredths(box.max.x),
            hundredths(box.max.y)};
}

template <typename Items, typename Convert>
QJsonArray listJson(const Items& items, Convert convert)
{
    QJsonArray list;
    for (const auto& item : items)
        list.append(convert(item));
    return list;
}

QJsonObject basicStrokeJson(const BasicStroke& stroke)
{
    constexpr std::array kinds{"horizontal", "vertical", "semi_horizontal", "semi_vertical",
                               "other"};
    return {{"kind", kinds.at(static_cast<size_t>(stroke.kind))},
            {"width", stroke.width > 0 ? hundredths(stroke.width) : QJsonValue()},
            {"box", boxJson(bounds(stroke.outline))},
            {"path", pathDataOf(stroke.outline)}};
}

QJsonObject elementJson(const Element& element)
{
    constexpr std::array kinds{"stem",       "bar",       "slant",       "bow",       "arc",
                               "curve_stem", "curve_bar", "stem_ladder", "bar_ladder"};
    Box box;
    for (const Point corner : element.corners)
        box.add(corner);
    QJsonObject json{{"kind", kinds.at(static_cast<size_t>(element.kind))},
                     {"width", hundredths(element.width)},
                     {"box", boxJson(box)},
                     {"contours", element.contours}};
    if (!element.rungs.empty())
        json["rungs"] = listJson(element.rungs, [](int index) { return index; });
    return json;
}

void addDetail(QJsonObject& json, const Analysis& analysis)
{
    const std::vector<Link>& links = analysis.outline.links;
    QJsonArray points;
    for (size_t i = 0; i < links.size(); ++i)
        points.append(
            QJsonObject{{"at", pointJson(links[i].from)},
                        {"contour", links[i].contour},
                        {"classes", QJsonArray::fromStringList(symbolsOf(analysis.classes[i]))}});
    json["points"] = points;
    json["hidden_segments"] = listJson(analysis.stems.hidden, [](const HiddenSegment& hidden) {
        return QJsonArray{hidden.from, hidden.to};
    });
    json["cuts"] = listJson(analysis.decomposition.cuts, [](const auto& cut) {
        return QJsonArray{cut.first, cut.second};
    });
    json["stems"] = listJson(analysis.stems.stems, [](const SlopedStem& stem) {
        return QJsonObject{{"black", stem.black},
                           {"width", hundredths(stem.width)},
                           {"corners", listJson(stem.corners, pointJson)}};
    });
}

} // namespace

QJsonObject analysisJson(const Analysis& analysis, const AnalysisSettings& settings, bool detail)
{
    QJsonObject json;
    for (const Axis axis : {Axis::Y, Axis::X}) {
        QJsonArray strokes;
        for (const Stroke& stroke : analysis.strokes) {
            if (stroke.axis == axis)
                strokes.append(QJsonObject{{"width", hundredths(stroke.width())},
                                           {"centre", hundredths(stroke.body.middle())},
                                           {"box", boxJson(stroke.box())},
                                           {"segments", static_cast<int>(stroke.segments.size())}});
        }
        json[axis == Axis::Y ? "horizontal" : "vertical"] = strokes;
    }
    json["basic_strokes"] = listJson(analysis.decomposition.strokes, basicStrokeJson);
    QJsonArray elements = listJson(analysis.elements, elementJson);
    for (const Serif& serif : analysis.serifs)
        elements.append(
            QJsonObject{{"kind", "serif"},
                        {"name", settings.serifs[serif.definition].name},
                        {"box", boxJson(serifShape(analysis.outline, serif).bounds())}});
    json["elements"] = elements;
    if (detail)
        addDetail(json, analysis);
    return json;
}

QJsonObject profileJson(const FontProfile& profile)
{
    const auto binJson = [](const auto& bin) {
        return QJsonArray{bin.first, std::round(bin.second)};
    };
    return {{"horizontal_widths", listJson(profile.horizontalReferences, hundredths)},
            {"vertical_widths", listJson(profile.verticalReferences, hundredths)},
            {"reference_lines", listJson(profile.referenceLines, hundredths)},
            {"slant_angle", hundredths(profile.slantAngle)},
            {"horizontal_histogram", listJson(profile.horizontalWidths.bins, binJson)},
            {"vertical_histogram", listJson(profile.verticalWidths.bins, binJson)}};
}

} // namespace zigen
