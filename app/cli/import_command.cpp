#include "app/cli/command.h"
#include "app/cli/console.h"
#include "core/base/files.h"
#include "core/formats/sfnt/font_import.h"
#include "core/formats/sfnt/source_font.h"
#include "core/store/project_file.h"

#include <QFileInfo>

namespace zigen::cli {
namespace {

void listFaces(const QString& source)
{
    const QStringList faces = faceNames(source);
    if (faces.size() < 2)
        return;
    tell({Text::tr("This is a collection. Face 0 is imported; --face chooses another:")});
    for (qsizetype i = 0; i < faces.size(); ++i)
        tell({QString("  %1  %2").arg(i).arg(faces[i])});
}

void runImport(const Arguments& arguments, Progress& progress)
{
    const QString source = arguments.operand(0);
    const QString project = arguments.operand(1);
    ImportOptions options;
    options.face = arguments.number("face", 0, 0xFFFF);
    if (const auto characters = arguments.characters())
        options.characters.emplace(characters->begin(), characters->end());
    if (isSameFile(source, project))
        throw Error(Text::tr("The project cannot take the place of its source, “%1”.").arg(source));
    if (!arguments.has("force") && QFileInfo(project).isFile())
        throw Error(Text::tr("“%1” already exists. Add --force to replace it.").arg(project));
    const IfExists ifExists = arguments.has("force") ? IfExists::Replace : IfExists::Refuse;
    requireRoomForProject(project, ifExists);
    if (!arguments.has("face"))
        listFaces(source);

    const auto [font, notices] = importFont(source, options, progress);
    createProject(project, font, ifExists, progress);
    tell(notices);
    tell({Text::tr("Wrote “%1”. Glyphs: %2. Characters: %3.")
              .arg(project, QString::number(font.glyphCount()),
                   QString::number(font.codePoints().size()))});
}

} // namespace

Command importCommand()
{
    return {"import",
            {"SOURCE", "PROJECT"},
            Text::tr("Make a project from a TTF, an OTF or a collection."),
            withCharacterOptions(
                {{"face", Text::tr("The face of a collection, counted from 0."), "N", "0"},
                 {"force", Text::tr("Replace the project if it exists.")}}),
            runImport};
}

} // namespace zigen::cli
