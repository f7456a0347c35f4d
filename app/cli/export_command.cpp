#include "app/cli/command.h"
#include "app/cli/console.h"
#include "core/base/files.h"
#include "core/exchange/font_export.h"
#include "core/model/character_choice.h"
#include "core/store/project_file.h"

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
    const Font font = readAndTell(arguments.operand(0));
    std::vector<GlyphId> glyphs = arguments.glyphsIn(font);
    if (arguments.has("status"))
        glyphs = glyphsWithStatus(font, glyphs, statusesIn(arguments.value("status")));
    const ExportOptions options{.hints = !arguments.has("no-hints"),
                                .flatten = arguments.has("flatten"),
                                .removeOverlap = arguments.has("remove-overlap")};
    const ExportReport report =
        exportFont(font, glyphs, out, options, progress,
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
                 {"no-cache", Text::tr("Neither use nor keep the glyphs of earlier exports.")},
                 {"flatten", Text::tr("Decompose every radical.")},
                 {"remove-overlap", Text::tr("Decompose every radical, and unite what overlaps.")},
                 {"status", Text::tr("Only glyphs with a status, as in review,done."), "LIST"}}),
            runExport};
}

} // namespace zigen::cli
