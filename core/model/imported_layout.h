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
    /// Where on its axes the font is, if the tables vary. It is never stored.
    QMap<QString, double> place = {};
    /// Tables that were compiled for one export have indices of their own. These are then the
    /// glyphs from index 1 on, rising. It is never stored.
    std::optional<QList<GlyphId>> order = {};

    bool knows(GlyphId id) const { return indexIn(id) >= 0; }

    /// Negative for a glyph that they do not know.
    int indexIn(GlyphId id) const
    {
        if (!order)
            return static_cast<int>(id) <= glyphCount ? indexOf(id) : -1;
        const auto found = std::lower_bound(order->begin(), order->end(), id);
        return found != order->end() && *found == id ? static_cast<int>(found - order->begin()) + 1
                                                     : -1;
    }

    /// The font need not have it.
    GlyphId glyphAt(int index) const
    {
        return order ? order->value(index - 1) : index < glyphCount ? idOf(index) : GlyphId{};
    }

    static int indexOf(GlyphId id) { return static_cast<int>(id) - 1; }
    static GlyphId idOf(int index) { return GlyphId{index + 1}; }

    bool operator==(const ImportedLayout&) const = default;
};

} // namespace zigen
