#include "app/cli/source_options.h"

#include "app/cli/console.h"
#include "ui/base/picture_decoder.h"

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

ImportOptions importOptionsOf(const Arguments& arguments, const QString& source,
                              const OwnLists& lists)
{
    ImportOptions options;
    options.face = arguments.number("face", 0, 0xFFFF);
    if (const auto characters = arguments.characters(lists))
        options.characters.emplace(characters->begin(), characters->end());
    if (!arguments.has("face"))
        listFaces(source);
    return options;
}

DrawingOptions drawingOptionsOf(const Arguments& arguments)
{
    return {arguments.has("fit") ? DrawingScale::Face : DrawingScale::Page, ui::decodePicture};
}

} // namespace

QList<QCommandLineOption> withSourceOptions(QList<QCommandLineOption> options)
{
    options.append({{"face", Text::tr("The face of a collection, counted from 0."), "N", "0"},
                    {"fit", Text::tr("Scale each drawing's ink to the face frame.")}});
    return withCharacterOptions(options);
}

ImportedFont readChosen(const Arguments& arguments, const QString& source, const Font& target,
                        Progress& progress)
{
    return readSource(source, importOptionsOf(arguments, source, target.info().characterLists),
                      drawingOptionsOf(arguments), &target, progress);
}

ImportedFamily readChosenFamily(const Arguments& arguments, const QString& source,
                                Progress& progress)
{
    return readFamilySource(source, importOptionsOf(arguments, source, {}),
                            drawingOptionsOf(arguments), progress);
}

} // namespace zigen::cli
