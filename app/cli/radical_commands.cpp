#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/master_project.h"
#include "core/han/description.h"
#include "core/han/han_data.h"
#include "core/radicals/factoring.h"
#include "core/radicals/forms.h"
#include "core/radicals/library.h"
#include "core/radicals/reuse.h"
#include "core/radicals/survey.h"

#include <QJsonArray>

namespace zigen::cli {
namespace {

void runFactor(const Arguments& arguments, Progress& progress)
{
    const FactoringOptions options{
        Ems(arguments.decimal("tolerance", 0, 100 * largestFactoringTolerance.count()) / 100),
        arguments.has("anew")};
    MasterProject project(arguments);
    Font font = project.font();
    if (!hasHanData())
        tell({missingHanDataMessage()});
    const std::vector<GlyphId> glyphs = arguments.glyphsIn(font);
    const Factoring plan = findRadicals(font, glyphs, options, progress);
    if (plan.passedOver > 0)
        tell({Text::tr("Characters left alone, since they have references or are radicals: %1.")
                  .arg(plan.passedOver)});
    const GlyphRemarks left = applyFactoring(font, plan, {}, progress);
    const FontChange change = font.changeSince(project.font());
    project.save(font, progress);
    const FontStatistics counts = measureFont(font, font.glyphIds(), progress);
    tell({Text::tr("Glyphs changed: %1. Radicals added: %2. Storage units: %3, against %4 flat.")
              .arg(change.changed.size())
              .arg(change.added.size())
              .arg(counts.storageUnits)
              .arg(counts.flatUnits)});
    tell(remarkSummary(font, left));
    if (arguments.has("json"))
        printJson({{"changed", jsonCount(change.changed.size())},
                   {"added", jsonCount(change.added.size())},
                   {"left", remarksJson(font, left)}});
}

QJsonArray tableJson(const ReuseReport::Table& table)
{
    QJsonArray rows;
    for (const auto& [byClass, radicals, uses] : table) {
        rows.append(QJsonObject{{"times_used", rows.size() + 1},
                                {"left_right", jsonCount(byClass[0])},
                                {"top_bottom", jsonCount(byClass[1])},
                                {"two_way_enclosed", jsonCount(byClass[2])},
                                {"three_way_enclosed", jsonCount(byClass[3])},
                                {"radicals", jsonCount(radicals)},
                                {"characters", jsonCount(uses)}});
    }
    return rows;
}

void runReuse(const Arguments& arguments, Progress& progress)
{
    requireHanData();
    const Font font = readAndTell(arguments);
    const ReuseReport report = reportReuse(font, arguments.glyphsIn(font), progress);
    if (arguments.has("json")) {
        printJson({{"storage_units", jsonCount(report.storage.storageUnits)},
                   {"flat_units", jsonCount(report.storage.flatUnits)},
                   {"two_part_characters", jsonCount(report.splittable)},
                   {"labelled_characters", jsonCount(report.labelled)},
                   {"shengpang", tableJson(report.shengpang)},
                   {"bushou", tableJson(report.bushou)}});
        return;
    }
    QString text;
    for (const QStringList& row : reuseRows(report)) {
        if (row.size() == 1 && !text.isEmpty())
            text += '\n';
        text += row.size() == 1 ? row.first() : row.first().leftJustified(20);
        for (const QString& cell : row.mid(1))
            text += ' ' + cell.rightJustified(12);
        text += '\n';
    }
    printResult(text);
}

QJsonObject variantJson(const Font& font, GlyphId radical)
{
    auto users = usersOfForms(font, radical);
    QJsonArray forms;
    for (const GlyphPtr glyph = font.glyph(radical); const Form& form : glyph->forms)
        forms.append(
            QJsonObject{{"name", form.name}, {"characters", jsonCount(users[form.key].size())}});
    return {{"name", font.identity(radical).name},
            {"characters", jsonCount(charactersUsing(font, radical).size())},
            {"forms", forms}};
}

void runRadicals(const Arguments& arguments, Progress& progress)
{
    const Font font = readAndTell(arguments);
    std::vector<PartVariants> library = radicalLibrary(font);
    if (arguments.has("part")) {
        requireHanData();
        std::erase_if(library,
                      [&](const auto& entry) { return entry.part != arguments.value("part"); });
        if (library.empty())
            throw Error(Text::tr("No radical is labelled %1.").arg(arguments.value("part")));
    }
    QJsonArray entries;
    QString text;
    progress.begin(Message::tr("Counting the uses of radicals"), library.size());
    for (const PartVariants& entry : library) {
        QJsonArray variants;
        for (const GlyphId id : entry.variants) {
            const QJsonObject variant = variantJson(font, id);
            variants.append(variant);
            QStringList forms;
            for (const QJsonArray all = variant["forms"].toArray(); const auto form : all)
                forms << form.toObject()["name"].toString();
            text += QString("%1\t%2\t%3\n")
                        .arg(font.identity(id).name, QString::number(variant["characters"].toInt()),
                             forms.join(", "));
        }
        QJsonObject object{{"part", entry.part},
                           {"position", positionKey(entry.position)},
                           {"variants", variants}};
        if (arguments.has("part")) {
            QString others;
            for (const GlyphId id : charactersWithout(font, entry))
                others += partDrawnBy(font.identity(id));
            object["without"] = others;
            if (!others.isEmpty())
                text += Text::tr("Not using %1: %2")
                            .arg(font.identity(entry.variants.front()).name, others) +
                        '\n';
        }
        entries.append(object);
        progress.advance();
    }
    if (arguments.has("json"))
        printJson({{"parts", entries}});
    else
        printResult(text);
}

} // namespace

Command radicalsCommand()
{
    return {
        "radicals",
        {"PROJECT"},
        Text::tr("List the radicals, with their forms and how many characters each reaches."),
        {{"part", Text::tr("Only this part, with the characters that have it but do not use it."),
          "PART"},
         {"json", Text::tr("Print JSON.")}},
        runRadicals};
}

Command factorCommand()
{
    return {"factor",
            {"PROJECT"},
            Text::tr("Find the radicals in flat glyphs, and put references in their place."),
            withCharacterOptions(
                {{"tolerance", Text::tr("How far an edge may move, in percent of the em."),
                  "PERCENT", QString::number(100 * usualFactoringTolerance.count())},
                 {"anew", Text::tr("Take apart the characters that have references, too.")},
                 {"json", Text::tr("Print JSON.")}}),
            runFactor};
}

Command reuseCommand()
{
    return {"reuse",
            {"PROJECT"},
            Text::tr("Report how often the Bushou and Shengpang are used."),
            withCharacterOptions({{"json", Text::tr("Print JSON.")}}),
            runReuse};
}

} // namespace zigen::cli
