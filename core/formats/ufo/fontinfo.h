#pragma once
// https://unifiedfontobject.org/versions/ufo3/fontinfo.plist/

#include "core/model/font_info.h"

#include <QVariantMap>

namespace zigen {

struct UfoInfo {
    QVariantMap standard;
    /// What fontinfo.plist has no key for. It goes into the font's `lib`.
    QVariantMap own;
};

UfoInfo ufoInfoOf(const FontInfo& info);
FontInfo fontInfoOf(const UfoInfo& ufo, const QString& fallbackFamily);

/// The table `meta` to and from the value of public.openTypeMeta in lib.plist.
QVariantMap ufoMetaOf(const QByteArray& table);
QByteArray metaTableOf(const QVariantMap& ufoMeta);

/// Whether `ufoInfoOf` decides this key of fontinfo.plist, if only by leaving it out.
bool isFontInfoKey(const QString& key);

} // namespace zigen
