#include "core/exchange/font_export.h"

#include <QDir>

namespace zigen {

FileFormat exportFormatOf(const QString& path)
{
    const QFileInfo file(QDir::cleanPath(path));
    const std::vector<FileFormat> formats = writableFormats();
    auto found = std::ranges::find(formats, file.suffix().toLower(), [](const FileFormat& format) {
        return format.suffixes.front();
    });
    if (found == formats.end() && (file.isDir() || path.endsWith('/')))
        found = std::ranges::find_if(formats, &FileFormat::fillsFolders);
    if (found == formats.end())
        throw Error(Message::tr("Cannot export to “%1”: the name must end in %2.")
                        .arg(path, suffixList(formats)));
    return *found;
}

ExportReport exportFont(const Font& font, const std::vector<GlyphId>& glyphs, const QString& path,
                        ExportOptions options, Progress& progress, const QString& project)
{
    return exportFormatOf(path).write({font, glyphs, path, options, project}, progress);
}

} // namespace zigen
