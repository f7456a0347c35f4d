#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/master_project.h"
#include "app/cli/source_options.h"
#include "core/base/files.h"
#include "core/base/memory.h"
#include "core/exchange/font_source.h"
#include "core/exchange/merging.h"

#include <QFileInfo>

namespace zigen::cli {
namespace {

void runImport(const Arguments& arguments, Progress& progress)
{
    const QString source = arguments.operand(0);
    const QString project = arguments.operand(1);
    if (isSameFile(source, project))
        throw Error(Text::tr("The project cannot take the place of its source, “%1”.").arg(source));
    if (!arguments.has("force") && QFileInfo(project).isFile())
        throw Error(Text::tr("“%1” already exists. Add --force to replace it.").arg(project));
    const IfExists ifExists = arguments.has("force") ? IfExists::Replace : IfExists::Refuse;
    requireRoomForProject(project, ifExists);

    const auto [family, notices] = readChosenFamily(arguments, source, progress);
    const Font& font = family.base();
    tell(createProject(project, family, ifExists, progress));
    tell(notices);
    tell({Text::tr("Wrote “%1”. Glyphs: %2. Characters: %3.")
              .arg(project, QString::number(font.glyphCount()),
                   QString::number(font.codePoints().size()))});
    if (!family.isSingle())
        tell({Text::tr("Masters: %1.").arg(family.space().masters.size())});
    keepUntilExit(std::make_shared<Family>(family));
}

void runMerge(const Arguments& arguments, Progress& progress)
{
    MasterProject project(arguments, 1);
    Font font = project.font();
    const auto [source, notices] = readChosen(arguments, arguments.operand(0), font, progress);
    const Merged merged = mergeFont(
        font, source, arguments.has("replace") ? IfDrawn::Replace : IfDrawn::Keep, progress);
    project.save(font, progress);
    tell(notices);
    tell({merged.summary()});
    if (!merged.kept.isEmpty())
        tell({Text::tr("Add --replace to replace them.")});
}

} // namespace

Command importCommand()
{
    return {"import",
            {"SOURCE", "PROJECT"},
            Text::tr("Make a project from a file or a folder, such as %1.")
                .arg(suffixList(readableFormats())),
            withSourceOptions({{"force", Text::tr("Replace the project if it exists.")}}),
            runImport};
}

Command mergeCommand()
{
    return {"merge",
            {"SOURCE", "PROJECT"},
            Text::tr("Add glyphs from a file or a folder, such as %1.")
                .arg(suffixList(readableFormats())),
            withSourceOptions({{"replace", Text::tr("Replace glyphs that are already drawn.")}}),
            runMerge};
}

} // namespace zigen::cli
