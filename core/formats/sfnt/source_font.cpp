#include "core/formats/sfnt/source_font.h"

#include "core/base/files.h"

#include <freetype/freetype.h>

namespace zigen {

SourceFont::SourceFont(const QString& path, int face)
    : file_(readFile(path)), tables_(readTables(file_, face, path)), face_(file_, face, path)
{
}

QStringList faceNames(const QString& path)
{
    const QByteArray file = readFile(path);
    QStringList names;
    for (int index = 0; index < countFaces(file, path); ++index) {
        readTables(file, index, path);
        const FreeTypeFace face(file, index, path);
        names << (QString(face.handle()->family_name) + ' ' + face.handle()->style_name).trimmed();
    }
    return names;
}

} // namespace zigen
