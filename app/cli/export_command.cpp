#include "app/cli/command.h"
#include "app/cli/console.h"
#include "core/base/files.h"
#include "core/formats/sfnt/truetype_export.h"
#include "core/store/project_file.h"

namespace zigen::cli {
namespace {

void runExport(const Arguments& arguments, Progress& progress)
{
    const QString out = arguments.operand(1);
    if (isSameFile(arguments.operand(0), out))
        throw Error(Text::tr("The font cannot take the place of its project, “%1”.").arg(out));
    const Font font = readProject(arguments.operand(0));
    const ExportOptions options{.hints = !arguments.has("no-hints"),
                                .flatten = arguments.has("flatten")};
    const TrueTypeFile file = exportFont(font, arguments.glyphsIn(font), out, options, progress);
    tell(file.notices);
    tell({Text::tr("Wrote “%1”. Glyphs: %2. Bytes: %3.")
              .arg(out, QString::number(file.glyphCount), QString::number(file.bytes.size()))});
}

} // namespace

Command exportCommand()
{
    return {"export",
            {"PROJECT", "OUT"},
            Text::tr("Write a hinted TrueType font (.ttf)."),
            withCharacterOptions({{"no-hints", Text::tr("Leave out the instructions.")},
                                  {"flatten", Text::tr("Decompose every radical.")}}),
            runExport};
}

} // namespace zigen::cli
