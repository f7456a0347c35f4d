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

/// Up to two of those that are openly licensed, are drawn for the font's region and have most of
/// `wanted`. The first has the strokes that are most like the font's, and is never of its family.
/// The second puts its strokes most as the font does, and is by neither the font's maker nor the
/// first one's.
std::vector<GuideSource> nearestGuides(const Font& font, const std::vector<char32_t>& wanted,
                                       Progress& progress);

} // namespace zigen
