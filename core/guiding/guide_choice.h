#pragma once
// Which installed font makes the best guide for a project.

#include "core/base/progress.h"
#include "core/guiding/guide_font.h"
#include "core/model/font.h"

namespace zigen {

struct GuideChoice {
    enum class Kind { None, Nearest, Named };

    Kind kind = Kind::None;
    GuideSource source = {};

    bool operator==(const GuideChoice&) const = default;
};

/// The fonts with ideographs that fontconfig knows, by name. If ZIGEN_GUIDES is set, they are the
/// faces of the files that it lists instead, as PATH lists folders.
std::vector<GuideSource> installedGuides();

/// Of those that are openly licensed and drawn for the font's region, the one that has most of
/// `wanted` and whose strokes are most like the font's. It is never of the font's own family.
std::optional<GuideSource> nearestGuide(const Font& font, const std::vector<char32_t>& wanted,
                                        Progress& progress);

} // namespace zigen
