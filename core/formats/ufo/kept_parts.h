#pragma once
// What a UFO has that Zigen does not edit: other layers, data, pictures, and other programs' keys.
// A project keeps it all, and hands it on to the UFOs that it exports.

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/formats/ufo/glif.h"
#include "core/formats/ufo/ufo_folder.h"

namespace zigen {

struct KeptParts {
    /// By their paths from the top of the UFO.
    QMap<QString, QByteArray> files;
    /// The foreign keys of fontinfo.plist and of lib.plist.
    QVariantMap info;
    QVariantMap lib;
    QMap<GlyphId, GlifExtras> glyphs;

    static KeptParts of(const FontInfo& font);
    void storeIn(FontInfo& font) const;
};

QMap<QString, QByteArray> foreignFilesOf(const QString& path, Notices& notices, Progress& progress);

/// The glyphs of other layers get the present names of the font's, and go with those that are gone.
QMap<QString, QByteArray> withLayersRenamed(QMap<QString, QByteArray> files, const FontInfo& info,
                                            const UfoNames& names);

} // namespace zigen
