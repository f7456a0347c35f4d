#include "core/formats/sfnt/source_font.h"

#include "core/base/files.h"
#include "core/formats/sfnt/web_font.h"

#include <freetype/freetype.h>

namespace zigen {

QByteArray readFontFile(const QString& path)
{
    return unpackedFont(readFile(path), path);
}

SourceFont::SourceFont(const QString& path, int face) : SourceFont(readFontFile(path), face, path)
{
}

SourceFont::SourceFont(QByteArray file, int face, const QString& path)
    : file_(std::move(file)), tables_(readTables(file_, face, path)), face_(file_, face, path)
{
}

SourceFont SourceFont::another() const
{
    return {file_, static_cast<int>(face_.handle()->face_index), face_.shownName()};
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
