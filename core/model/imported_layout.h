#pragma once

#include "core/model/glyph.h"

#include <QMap>

namespace zigen {

/// The layout tables of the font that a project came from, as they were. They know a glyph by its
/// index in that font, which is its id less one. No other glyph ever gets one of those ids.
struct ImportedLayout {
    /// By tag.
    QMap<QByteArray, QByteArray> tables;
    int glyphCount = 0;
    /// `usMaxContext` in `OS/2`.
    int longestContext = 0;
    /// They were made from a UFO's kerning.plist, and can be made from it again.
    bool isOfUfoKerning = false;
    /// Where on its axes the font is, if the tables vary. It is never stored.
    QMap<QString, double> place = {};

    bool knows(GlyphId id) const { return static_cast<int>(id) <= glyphCount; }
    static int indexOf(GlyphId id) { return static_cast<int>(id) - 1; }
    static GlyphId idOf(int index) { return GlyphId{index + 1}; }

    bool operator==(const ImportedLayout&) const = default;
};

} // namespace zigen
