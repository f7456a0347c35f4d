#include "core/radicals/stretching.h"

#include "core/geometry/span.h"
#include "core/model/elastic.h"
#include "core/model/resolve.h"
#include "core/spines/skeleton.h"

namespace zigen {
namespace {

/// In font units: a stretched radical's offsets are whole, and miss by no more than that needs.
constexpr double stretchTolerance = 0.8;

} // namespace

void stretchReference(const Font& font, RadicalReference& reference, const Affine& transform)
{
    const Affine old = std::exchange(reference.transform, transform);
    const Vector from{Vector{old.xx, old.yx}.length(), Vector{old.xy, old.yy}.length()};
    const Vector to{Vector{transform.xx, transform.yx}.length(),
                    Vector{transform.xy, transform.yy}.length()};
    const Vector scale{to.x / from.x, to.y / from.y};
    // Beyond these there is no weight to keep.
    const Span sane{0.05, 20};
    if (reference.keepsWeight || (scale - Vector{1, 1}).length() < 1e-6 ||
        !sane.contains(scale.x) || !sane.contains(scale.y))
        return;
    const GlyphPtr radical = font.glyph(reference.radical);
    const Outline drawn = elasticOutline(font, *radical, reference.adjustment);
    if (drawn != unplacedOutline(font, reference))
        return;
    const Outline ink =
        stretched(transformed(drawn, Affine::scaling(from.x, from.y)), scale, font.info().em());
    reference.adjustment =
        adjustedTo(font, *radical, reference.adjustment,
                   transformed(ink, Affine::scaling(1 / to.x, 1 / to.y)), stretchTolerance);
}

} // namespace zigen
