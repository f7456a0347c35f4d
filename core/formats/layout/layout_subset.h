#pragma once
// The imported layout tables, as HarfBuzz follows and cuts them. Glyphs are indices in their font.

#include "core/base/error.h"
#include "core/formats/sfnt/table_directory.h"
#include "core/model/imported_layout.h"

#include <set>

namespace zigen {

enum class Features {
    /// Those that a shaper applies unasked, in either direction, but for regional forms.
    Usual,
    All,
};

/// `glyphs`, and all that substitutions may turn them into.
std::set<int> reachableGlyphs(const ImportedLayout& layout, const std::set<int>& glyphs,
                              Features features);

/// The tables for a font that starts with just `glyphs`, in order. 0 is among them. A table that
/// cannot be kept gets a notice.
Tables subsetLayout(const ImportedLayout& layout, const std::set<int>& glyphs, Notices& notices);

} // namespace zigen
