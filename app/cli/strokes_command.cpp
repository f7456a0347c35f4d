#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/master_project.h"
#include "core/base/unicode.h"
#include "core/model/resolve.h"
#include "core/spines/skeleton.h"
#include "core/spines/stroke_type.h"
#include "core/splitting/whole_strokes.h"

#include <QJsonArray>
#include <QJsonObject>

namespace zigen::cli {
namespace {

QJsonObject spineJson(const Spine& spine, std::optional<StrokeType> turn, Em em)
{
    QJsonArray nodes;
    for (const Point node : spine.nodes)
        nodes.append(QJsonArray{std::round(node.x), std::round(node.y)});
    const StrokeType type = typeOf(spine, em);
    return {{"type", strokeTypeKey(type)},
            {"name", strokeTypeName(type)},
            {"turn", turn ? QJsonValue(strokeTypeKey(*turn)) : QJsonValue()},
            {"width", std::round(spine.width)},
            {"spine", nodes}};
}

void runStrokes(const Arguments& arguments, Progress& progress)
{
    const Font font = readAndTell(arguments);
    const Limits limits = arguments.analysisSettings(font).limits;
    const std::vector<char32_t> codes = arguments.charactersIn(font);
    std::vector<QJsonArray> strokes(codes.size());
    std::vector<size_t> others(codes.size());
    runInParallel(Message::tr("Finding strokes"), codes.size(), progress, [&](size_t i) {
        const Outline outline = resolveOutline(font, *font.findByCodePoint(codes[i]));
        const Skeleton skeleton(
            pointCount(outline) <= mostSplitPoints ? strokesAsDrawn(outline, limits) : outline,
            limits.em);
        const auto turns = turnsAmong(skeleton.spines(), limits.em);
        for (size_t k = 0; k < turns.size(); ++k) {
            if (const auto& spine = skeleton.spines()[k])
                strokes[i].append(spineJson(*spine, turns[k], limits.em));
            else
                ++others[i];
        }
    });
    QJsonArray glyphs;
    QString text;
    for (size_t i = 0; i < codes.size(); ++i) {
        glyphs.append(QJsonObject{{"character", characterText(codes[i])},
                                  {"strokes", strokes[i]},
                                  {"other_contours", jsonCount(others[i])}});
        text += characterText(codes[i]) + ':';
        for (const auto stroke : std::as_const(strokes[i]))
            text += ' ' + stroke.toObject()["name"].toString();
        text += QString(" ?").repeated(static_cast<qsizetype>(others[i])) + '\n';
    }
    if (arguments.has("json"))
        printJson({{"glyphs", glyphs}});
    else
        printResult(text);
}

} // namespace

Command strokesCommand()
{
    return {"strokes",
            {"PROJECT"},
            Text::tr("Name the whole strokes of characters, and give their spines."),
            withCharacterOptions({styleOption(), {"json", Text::tr("Print JSON.")}}),
            runStrokes};
}

} // namespace zigen::cli
