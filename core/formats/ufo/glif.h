#pragma once
// https://unifiedfontobject.org/versions/ufo3/glyphs/glif/

#include "core/model/font.h"

#include <QVariantMap>

namespace zigen {

/// What each glyph is called in a UFO.
using UfoNames = QHash<GlyphId, QString>;

/// Where a glyph's backdrop is kept, from the top of the UFO.
QString backdropPath(const Backdrop& backdrop);

/// What other programs have put into a glyph's file.
struct GlifExtras {
    QVariantMap lib = {};
    /// The names, colours and identifiers of its elements, as XML, each under a key that says which
    /// element it is.
    QVariantMap attributes = {};
    /// The file leaves these to their defaults.
    bool omitsHeight = false;
    bool omitsOrigin = false;
    /// Its outer contours run so, as in a UFO that was made from a TrueType font.
    bool isClockwise = false;
};

QByteArray glifOf(const Font& font, const Glyph& glyph, const UfoNames& names,
                  const GlifExtras& extras = {});

/// That of the stand-in for a reference.
QByteArray standInGlif(const Font& font, const RadicalReference& reference, const UfoNames& names,
                       bool isClockwise);

struct Glif {
    /// Without its id, its references' radicals, or its backdrop's image.
    Glyph glyph = {};
    /// The UFO's name for the radical of each reference.
    QStringList radicals = {};
    /// From the top of the UFO. Empty if it has no backdrop.
    QString picture = {};
    /// Takes the pixels of a picture that another program placed to the glyph.
    std::optional<Affine> pictureMap = {};
    /// What a project has no place for.
    QStringList unread = {};
    GlifExtras extras = {.omitsHeight = true, .omitsOrigin = true};
    /// Zigen wrote it as a character that is yet to be drawn.
    bool awaitsInk = false;
    /// If it is a stand-in that no one has changed: the UFO's name for its radical, and how that is
    /// adjusted.
    QString standsFor = {};
    Adjustment adjustment = {};
};

Glif parseGlif(const QByteArray& bytes, const QString& shownName, const FontInfo& info);

/// The size in pixels of a PNG file, or nothing if it is not one.
std::optional<Vector> pngSize(const QByteArray& file);

} // namespace zigen
