#include "core/exchange/font_source.h"

#include "core/exchange/font_subset.h"
#include "core/model/character_choice.h"

#include <QDir>

namespace zigen {
namespace {

std::vector<GlyphId> chosenGlyphsOf(const Font& font, const CharacterSet& characters,
                                    Notices& notices)
{
    return glyphsOfCharacters(
        font, presentCharacters(font, {characters.begin(), characters.end()}, notices));
}

} // namespace

FileFormat sourceFormatOf(const QString& path)
{
    const std::vector<FileFormat> formats = readableFormats();
    const auto found = std::ranges::find_if(formats, [&](const FileFormat& format) {
        return format.recognises && format.recognises(path);
    });
    // The reader of fonts says what is wrong with a file that is none.
    return found != formats.end() ? *found
                                  : *std::ranges::find(formats, nullptr, &FileFormat::recognises);
}

QString stemOfSource(const QString& path)
{
    return QFileInfo(QDir(path).absolutePath()).completeBaseName();
}

QStringList facesOfSource(const QString& path)
{
    const FileFormat format = sourceFormatOf(path);
    return format.faces ? format.faces(path) : QStringList{stemOfSource(path)};
}

ImportedFont readSource(const QString& path, const ImportOptions& options,
                        const DrawingOptions& drawing, const Font* target, Progress& progress)
{
    const FileFormat format = sourceFormatOf(path);
    auto [font, notices] = format.read({path, options, drawing, target}, progress);
    if (options.characters && !format.readsSubsets)
        font = subsetOf(font, chosenGlyphsOf(font, *options.characters, notices), Features::Usual,
                        progress);
    return {font, notices};
}

ImportedFamily readFamilySource(const QString& path, const ImportOptions& options,
                                const DrawingOptions& drawing, Progress& progress)
{
    const FileFormat format = sourceFormatOf(path);
    if (!format.readFamily) {
        const auto [font, notices] = readSource(path, options, drawing, nullptr, progress);
        return {font, notices};
    }
    auto [family, notices] = format.readFamily({path, options, drawing}, progress);
    if (options.characters && !format.readsSubsets)
        family = subsetOf(family, chosenGlyphsOf(family.base(), *options.characters, notices),
                          Features::Usual, progress);
    return {family, notices};
}

} // namespace zigen
