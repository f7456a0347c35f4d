#pragma once
// What a font's layout tables do, as HarfBuzz reads them. Glyphs are indices.

#include "core/model/imported_layout.h"

#include <set>

namespace zigen {

/// Each list is sorted.
struct LayoutTags {
    QStringList features;
    QStringList languages;

    void add(const LayoutTags& other);
};

LayoutTags tagsOfLayout(const ImportedLayout& layout);

struct Substitute {
    QString feature;
    /// Empty if it holds whatever the language.
    QString language;
    int glyph = 0;
};

/// What each feature can put in the place of a glyph that stands alone.
std::vector<Substitute> substitutesOf(const ImportedLayout& layout, int glyph);

/// The glyphs of each lookup that needs several side by side, such as a ligature or kerning.
std::vector<std::set<int>> joinedGlyphs(const ImportedLayout& layout);

} // namespace zigen
