#include "core/formats/sfnt/source_font.h"

#include "core/base/files.h"
#include "core/formats/sfnt/web_font.h"

#include <freetype/freetype.h>

namespace zigen {

QByteArray readFontFile(const QString& path)
{
    return unpackedFont(readFile(path), path);
}

SourceFont::SourceFont(const QString& path, int face)
    : file_(readFontFile(path)), tables_(readTables(file_, face, path)), face_(file_, face, path)
{
}

QStringList faceNames(const QString& path)
{
    const QByteArray file = readFontFile(path);
    QStringList names;
    for (int index = 0; index < countFaces(file, path); ++index) {
        readTables(file, index, path);
        const FreeTypeFace face(file, index, path);
        names << (QString(face.handle()->family_name) + ' ' + face.handle()->style_name).trimmed();
    }
    return names;
}

} // namespace zigen
