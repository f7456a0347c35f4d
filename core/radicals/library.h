#pragma once
// The library is the glyphs that say which part they depict. Those of one part are its
// variants.

#include "core/model/font.h"

#include <QHash>

namespace zigen {

/// Makes names such as "氵.left.2", or "shape.2" for a radical that depicts no part.
class RadicalNames {
public:
    QString next(const Font& font, const std::optional<Depiction>& depicts);

private:
    QHash<QString, int> lastNumbers_;
};

struct PartVariants {
    QString part;
    Position position = Position::Anywhere;
    /// The most used first.
    std::vector<GlyphId> variants = {};
    /// The references to them all.
    size_t uses = 0;
};

/// Each part in each position that has a variant, the most used first. With a role, only the
/// variants in it.
std::vector<PartVariants> radicalLibrary(const Font& font, std::optional<RadicalRole> role = {});

/// The glyphs that an edit of a radical reaches, but for those that are only radicals themselves.
std::set<GlyphId> charactersUsing(const Font& font, GlyphId radical);
/// The drawn characters whose description has the part in that position, and that an edit of the
/// entry's first variant does not reach.
std::vector<GlyphId> charactersWithout(const Font& font, const PartVariants& entry);
/// The variants of the part that `radical` depicts, itself among them if it says so. The
/// character itself counts too, if it is drawn.
std::vector<GlyphId> variantsOf(const Font& font, GlyphId radical);

/// By position, and then from narrow to wide.
void sortVariants(const Font& font, std::vector<GlyphId>& variants);

/// The greater change of scale of the two axes: 0.2 for 80% or 120%.
double scalingOf(const Affine& transform);

/// Whether a reference is plainly scaled so far that its strokes have visibly the wrong weight.
bool isOverscaled(const RadicalReference& reference);

/// A reference to `variant` that fills the same rectangle as `reference`.
RadicalReference withVariant(const Font& font, RadicalReference reference, GlyphId variant);

/// The variant that would be scaled least in the place of an overscaled reference of `user`, if
/// one would be scaled less.
std::optional<GlyphId> betterVariant(const Font& font, GlyphId user,
                                     const RadicalReference& reference);

/// Whether `user` could refer to `radical` without a cycle.
bool mayReferTo(const Font& font, GlyphId user, GlyphId radical);

/// Whether a fork has the contours of the radicals inside it, or goes on sharing them.
enum class InnerRadicals { Copy, Share };
/// Gives `users` a copy of `radical`, and returns the copy. Their ink stays the same.
GlyphId forkVariant(Font& font, GlyphId radical, const std::vector<GlyphId>& users,
                    InnerRadicals inner = InnerRadicals::Copy);
/// Deletes the glyphs that served only as radicals in `before`, and have no users now.
void removeAbandonedRadicals(Font& font, const Font& before);

} // namespace zigen
