#pragma once

#include "core/formats/sfnt/table_directory.h"
#include "core/raster/freetype_face.h"

namespace zigen {

/// A web font is unpacked.
QByteArray readFontFile(const QString& path);

/// One face of a TTF, an OTF or a collection, checked to be whole.
class SourceFont {
public:
    SourceFont(const QString& path, int face);

    /// The same with a face of its own, for another thread.
    SourceFont another() const;

    const FreeTypeFace& face() const { return face_; }
    const QByteArray& file() const { return file_; }
    const TableViews& tables() const { return tables_; }
    bool has(const char* tag) const { return tables_.contains(tag); }

    /// Empty if the font lacks it.
    QByteArrayView table(const char* tag) const
    {
        return has(tag) ? tables_.at(tag) : QByteArrayView();
    }

private:
    SourceFont(QByteArray file, int face, const QString& path);

    QByteArray file_;
    TableViews tables_;
    FreeTypeFace face_;
};

/// The family and style of each face in a font file.
QStringList faceNames(const QString& path);

} // namespace zigen
