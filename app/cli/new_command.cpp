#include "app/cli/command.h"
#include "core/model/font_edits.h"
#include "core/pen/stroke_styles.h"
#include "core/store/project_file.h"

#include <QFileInfo>

namespace zigen::cli {
namespace {

void runNew(const Arguments& arguments, Progress& progress)
{
    const QString path = arguments.operand(0);
    const QString family =
        arguments.has("family") ? arguments.value("family") : QFileInfo(path).completeBaseName();
    const int unitsPerEm =
        arguments.number("upm", FontInfo::fewestUnitsPerEm, FontInfo::mostUnitsPerEm);
    Font font = newFont(family, unitsPerEm);
    if (const QStringList styles{"gothic", "rounded", "song"}; arguments.has("strokes"))
        addModelStrokes(
            font, static_cast<StrokeStyle>(styles.indexOf(arguments.oneOf("strokes", styles))));
    tell(createProject(path, font, IfExists::Refuse, progress));
}

} // namespace

Command newCommand()
{
    return {"new",
            {"PROJECT"},
            Text::tr("Start an empty project."),
            {{"family", Text::tr("The family name. By default, the file’s name."), "NAME"},
             {"upm", Text::tr("Units per em. By default, 1000."), "N", "1000"},
             {"strokes", Text::tr("Strokes to draw with: gothic, rounded or song."), "STYLE"}},
            runNew};
}

} // namespace zigen::cli
