#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/master_project.h"
#include "core/base/files.h"
#include "core/exchange/font_export.h"
#include "core/model/character_choice.h"

namespace zigen::cli {
namespace {

std::set<GlyphStatus> statusesIn(const QString& list)
{
    std::set<GlyphStatus> statuses;
    for (const QString& key : list.split(',')) {
        const qsizetype number = glyphStatusKeys().indexOf(key.trimmed());
        if (number < 0)
            throw UsageError(Text::tr("--%1 takes one of %2, not “%3”.")
                                 .arg("status", glyphStatusKeys().join(", "), key));
        statuses.insert(static_cast<GlyphStatus>(number));
    }
    return statuses;
}

void runExport(const Arguments& arguments, Progress& progress)
{
    const QString out = arguments.operand(1);
    if (isSameFile(arguments.operand(0), out))
        throw Error(Text::tr("The font cannot take the place of its project, “%1”.").arg(out));
    const AxisValues place = arguments.place("at");
    if (std::ranges::count_if(std::array{"master", "at", "variable", "instances"},
                              [&](const char* option) { return arguments.has(option); }) > 1)
        throw UsageError(Text::tr("Give only one of --master, --at, --variable and --instances."));
    const Family family = readFamilyAndTell(arguments);
    const AxisValues where =
        arguments.has("at") ? place : family.space().master(chosenMaster(arguments, family)).place;
    const Font font = family.at(where);
    std::vector<GlyphId> glyphs = arguments.glyphsIn(font);
    if (arguments.has("status"))
        glyphs = glyphsWithStatus(font, glyphs, statusesIn(arguments.value("status")));
    const ExportOptions options{.hints = !arguments.has("no-hints"),
                                .flatten = arguments.has("flatten"),
                                .removeOverlap = arguments.has("remove-overlap")};
    ExportReport report;
    if (arguments.has("instances"))
        report = exportInstances(family, glyphs, out, options, progress);
    else if (arguments.has("variable") || !exportFormatOf(out).write)
        report = exportFamily(family, glyphs, out, options, progress);
    else
        report = exportAt(family, where, glyphs, out, options, progress,
                          arguments.has("no-cache") ? QString() : arguments.operand(0));
    tell(report.notices);
    tell({report.summary(out)});
}

} // namespace

Command exportCommand()
{
    return {"export",
            {"PROJECT", "OUT"},
            Text::tr("Write a hinted font, a source or a proof: %1.")
                .arg(suffixList(writableFormats())),
            withCharacterOptions(
                {{"no-hints", Text::tr("Leave out the instructions.")},
                 {"variable", Text::tr("Write every master, as a variable font.")},
                 {"at", Text::tr("Write the static font at a place, as in wght=500."), "PLACE"},
                 {"instances", Text::tr("Write each named instance into the folder OUT.")},
                 {"no-cache", Text::tr("Neither use nor keep the glyphs of earlier exports.")},
                 {"flatten", Text::tr("Decompose every radical.")},
                 {"remove-overlap", Text::tr("Decompose every radical, and unite what overlaps.")},
                 {"status", Text::tr("Only glyphs with a status, as in review,done."), "LIST"}}),
            runExport};
}

} // namespace zigen::cli
