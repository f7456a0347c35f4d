#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/master_project.h"
#include "core/model/statistics.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace zigen::cli {
namespace {

void runInfo(const Arguments& arguments, Progress& progress)
{
    const Font font = readAndTell(arguments);
    const FontStatistics counts = measureFont(font, arguments.glyphsIn(font), progress);

    const std::vector<std::tuple<QString, QString, QJsonValue>> rows{
        {"family", Text::tr("Family"), font.info().name(NameId::Family)},
        {"units_per_em", Text::tr("Units per em"), font.info().unitsPerEm},
        {"glyphs", Text::tr("Glyphs"), jsonCount(counts.glyphs)},
        {"characters", Text::tr("Characters"), jsonCount(counts.characters)},
        {"radicals", Text::tr("Radicals"), jsonCount(counts.radicals)},
        {"references", Text::tr("References"), jsonCount(counts.references)},
        {"storage_units", Text::tr("Storage units"), jsonCount(counts.storageUnits)},
        {"flat_units", Text::tr("Units if decomposed"), jsonCount(counts.flatUnits)},
    };
    QJsonObject json;
    QString table;
    for (const auto& [key, title, value] : rows) {
        json[key] = value;
        table += QString("%1 %2\n").arg(title, -20).arg(value.toVariant().toString());
    }
    printResult(arguments.has("json") ? QString(QJsonDocument(json).toJson()) : table);
}

} // namespace

Command infoCommand()
{
    return {"info",
            {"PROJECT"},
            Text::tr("Count a project’s glyphs, references and storage."),
            withCharacterOptions({{"json", Text::tr("Print JSON.")}}),
            runInfo};
}

} // namespace zigen::cli
