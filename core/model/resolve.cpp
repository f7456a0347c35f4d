#include "core/model/resolve.h"

#include "core/geometry/placement.h"

namespace zigen {
namespace {

void collectParts(const Font& font, GlyphId id, const Affine& transform, std::vector<Part>& parts);

void collectParts(const Font& font, const RadicalReference& reference, const StrokeWidths& widths,
                  const Affine& outer, std::vector<Part>& parts)
{
    if (reference.keepsWeight && reference.transform.determinant() != 0) {
        Placement rest = Placement::of(reference.transform);
        const Weighting weighting{std::abs(rest.scaleX), std::abs(rest.scaleY),
                                  widths.horizontal.value_or(0), widths.vertical.value_or(0)};
        if (weighting != Weighting()) {
            rest.scaleX /= weighting.scaleX;
            rest.scaleY /= weighting.scaleY;
            parts.push_back(
                {weightedGlyph(font, reference.radical, weighting), outer * rest.map(), weighting});
            return;
        }
    }
    collectParts(font, reference.radical, outer * reference.transform, parts);
}

void collectParts(const Font& font, GlyphId id, const Affine& transform, std::vector<Part>& parts)
{
    const GlyphPtr glyph = font.glyph(id);
    if (!glyph->contours.empty())
        parts.push_back({glyph, transform});
    for (const RadicalReference& reference : glyph->references)
        collectParts(font, reference, glyph->strokeWidths, transform, parts);
}

Outline joined(const std::vector<Part>& parts)
{
    Outline outline;
    for (const Part& part : parts)
        std::ranges::move(transformed(part.glyph->contours, part.transform),
                          std::back_inserter(outline));
    return outline;
}

} // namespace

std::vector<Part> resolveParts(const Font& font, GlyphId id)
{
    std::vector<Part> parts;
    collectParts(font, id, {}, parts);
    return parts;
}

Outline resolveOutline(const Font& font, GlyphId id)
{
    return joined(resolveParts(font, id));
}

Outline resolveOutline(const Font& font, const RadicalReference& reference,
                       const StrokeWidths& widths)
{
    std::vector<Part> parts;
    collectParts(font, reference, widths, {}, parts);
    return joined(parts);
}

GlyphPtr weightedGlyph(const Font& font, GlyphId radical, const Weighting& weighting)
{
    return std::make_shared<const Glyph>(
        Glyph{font.header(radical),
              scaledWithWeight(resolveOutline(font, radical), weighting, font.info().unitsPerEm),
              {}});
}

} // namespace zigen
