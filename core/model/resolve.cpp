#include "core/model/resolve.h"

#include "core/geometry/placement.h"
#include "core/model/glyph_rules.h"

namespace zigen {
namespace {

Outline joined(const std::vector<Part>& parts)
{
    Outline outline;
    for (const Part& part : parts)
        std::ranges::move(transformed(part.glyph->contours, part.transform),
                          std::back_inserter(outline));
    return outline;
}

class PartCollector {
public:
    PartCollector(const Font& font, GlyphId root, Weighing weighing)
        : font_(font), root_(root), weighing_(weighing)
    {
    }

    void collect(GlyphId id, const Affine& transform)
    {
        const GlyphPtr glyph = font_.glyph(id);
        if (!glyph->contours.empty())
            add({glyph, transform});
        for (const RadicalReference& reference : glyph->references)
            collect(reference, glyph->strokeWidths, transform);
    }

    void collect(const RadicalReference& reference, const StrokeWidths& widths, const Affine& outer)
    {
        if (reference.keepsWeight && reference.transform.determinant() != 0) {
            Placement rest = Placement::of(reference.transform);
            const Weighting weighting{std::abs(rest.scaleX), std::abs(rest.scaleY),
                                      widths.horizontal.value_or(0), widths.vertical.value_or(0)};
            // Beyond these there is no weight to keep, and the arithmetic would fail.
            const auto isSane = [](double scale) { return scale >= 0.01 && scale <= 100; };
            if (weighting != Weighting() && isSane(weighting.scaleX) && isSane(weighting.scaleY)) {
                rest.scaleX /= weighting.scaleX;
                rest.scaleY /= weighting.scaleY;
                add({standIn(reference.radical, weighting), outer * rest.map(), weighting});
                return;
            }
        }
        collect(reference.radical, outer * reference.transform);
    }

    std::vector<Part> take() { return std::move(parts_); }

private:
    GlyphPtr standIn(GlyphId radical, const Weighting& weighting) const
    {
        if (weighing_ == Weighing::Do)
            return weightedGlyph(font_, radical, weighting);
        return std::make_shared<const Glyph>(
            Glyph{font_.identity(radical), {joined(resolveParts(font_, radical, weighing_))}});
    }

    void add(Part part)
    {
        requireFewPoints(font_.identity(root_), points_ += pointCount(part.glyph->contours));
        parts_.push_back(std::move(part));
    }

    const Font& font_;
    GlyphId root_;
    Weighing weighing_;
    std::vector<Part> parts_;
    size_t points_ = 0;
};

} // namespace

std::vector<Part> resolveParts(const Font& font, GlyphId id, Weighing weighing)
{
    PartCollector collector(font, id, weighing);
    collector.collect(id, {});
    return collector.take();
}

Outline resolveOutline(const Font& font, GlyphId id)
{
    return joined(resolveParts(font, id));
}

Outline resolveOutline(const Font& font, const RadicalReference& reference,
                       const StrokeWidths& widths)
{
    PartCollector collector(font, reference.radical, Weighing::Do);
    collector.collect(reference, widths, {});
    return joined(collector.take());
}

Outline resolveOutline(const Font& font, const Shape& shape)
{
    Outline outline = shape.contours;
    for (const RadicalReference& reference : shape.references)
        std::ranges::move(resolveOutline(font, reference, shape.strokeWidths),
                          std::back_inserter(outline));
    return outline;
}

GlyphPtr weightedGlyph(const Font& font, GlyphId radical, const Weighting& weighting)
{
    return std::make_shared<const Glyph>(Glyph{
        font.identity(radical),
        {scaledWithWeight(resolveOutline(font, radical), weighting, font.info().unitsPerEm)}});
}

} // namespace zigen
