#include "app/cli/command.h"
#include "app/cli/console.h"
#include "core/base/files.h"
#include "core/exchange/font_source.h"
#include "core/exchange/merging.h"
#include "core/store/project_file.h"
#include "ui/base/picture_decoder.h"

#include <QFileInfo>

namespace zigen::cli {
namespace {

void listFaces(const QString& source)
{
    const QStringList faces = facesOfSource(source);
    if (faces.size() < 2)
        return;
    tell({Text::tr("This is a collection. Face 0 is imported; --face chooses another:")});
    for (qsizetype i = 0; i < faces.size(); ++i)
        tell({QString("  %1  %2").arg(i).arg(faces[i])});
}

QList<QCommandLineOption> withSourceOptions(QList<QCommandLineOption> options)
{
    options.append({{"face", Text::tr("The face of a collection, counted from 0."), "N", "0"},
                    {"fit", Text::tr("Scale each drawing's ink to the face frame.")}});
    return withCharacterOptions(options);
}

ImportedFont readChosen(const Arguments& arguments, const QString& source, const Font* target,
                        Progress& progress)
{
    ImportOptions options;
    options.face = arguments.number("face", 0, 0xFFFF);
    if (const auto characters =
            arguments.characters(target ? target->info().characterLists : OwnLists()))
        options.characters.emplace(characters->begin(), characters->end());
    if (!arguments.has("face"))
        listFaces(source);
    const DrawingOptions drawing{arguments.has("fit") ? DrawingScale::Face : DrawingScale::Page,
                                 ui::decodePicture};
    return readSource(source, options, drawing, target, progress);
}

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

    const auto [font, notices] = readChosen(arguments, source, nullptr, progress);
    tell(createProject(project, font, ifExists, progress));
    tell(notices);
    tell({Text::tr("Wrote “%1”. Glyphs: %2. Characters: %3.")
              .arg(project, QString::number(font.glyphCount()),
                   QString::number(font.codePoints().size()))});
}

void runMerge(const Arguments& arguments, Progress& progress)
{
    ProjectFile project(arguments.operand(1));
    tell(project.notices());
    Font font = project.font();
    const auto [source, notices] = readChosen(arguments, arguments.operand(0), &font, progress);
    const Merged merged = mergeFont(
        font, source, arguments.has("replace") ? IfDrawn::Replace : IfDrawn::Keep, progress);
    tell(project.save(font, progress));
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
