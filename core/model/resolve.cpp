#include "core/model/resolve.h"

namespace zigen {
namespace {

void collectParts(const Font& font, GlyphId id, const Affine& transform, std::vector<Part>& parts)
{
    const GlyphPtr glyph = font.glyph(id);
    if (!glyph->contours.empty())
        parts.push_back({glyph, transform});
    for (const RadicalReference& reference : glyph->references)
        collectParts(font, reference.radical, transform * reference.transform, parts);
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
    return resolveOutline(font, RadicalReference{id, {}});
}

Outline resolveOutline(const Font& font, const RadicalReference& reference)
{
    std::vector<Part> parts;
    collectParts(font, reference.radical, reference.transform, parts);
    Outline outline;
    for (const Part& part : parts)
        std::ranges::move(transformed(part.glyph->contours, part.transform),
                          std::back_inserter(outline));
    return outline;
}

} // namespace zigen
