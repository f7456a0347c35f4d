#include "core/model/resolve.h"

#include "core/geometry/placement.h"
#include "core/model/elastic.h"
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

    void collect(GlyphId id, const Adjustment& adjustment, const Affine& transform)
    {
        const GlyphPtr drawn = font_.glyph(id);
        const GlyphPtr glyph =
            adjustment.isEmpty() ? drawn : derivedGlyph(font_, id, adjustment, {});
        if (glyph != drawn && glyph->contours != drawn->contours)
            add({glyph, transform, {}, adjustment});
        else if (!glyph->contours.empty())
            add({drawn, transform});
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
                add({derivedGlyph(font_, reference.radical, reference.adjustment, weighting,
                                  weighing_),
                     outer * rest.map(), weighting, reference.adjustment});
                return;
            }
        }
        collect(reference.radical, reference.adjustment, outer * reference.transform);
    }

    std::vector<Part> take() { return std::move(parts_); }

private:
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
    collector.collect(id, {}, {});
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

Outline unplacedOutline(const Font& font, const RadicalReference& reference)
{
    return resolveOutline(font, {reference.radical, {}, false, reference.adjustment}, {});
}

GlyphPtr derivedGlyph(const Font& font, GlyphId radical, const Adjustment& adjustment,
                      const std::optional<Weighting>& weighting, Weighing weighing)
{
    if (!weighting)
        return std::make_shared<const Glyph>(
            Glyph{font.identity(radical), adjusted(*font.glyph(radical), adjustment)});
    PartCollector collector(font, radical, weighing);
    collector.collect(radical, adjustment, {});
    Outline outline = joined(collector.take());
    if (weighing == Weighing::Do)
        outline = scaledWithWeight(outline, *weighting, font.info().unitsPerEm);
    return std::make_shared<const Glyph>(Glyph{font.identity(radical), {std::move(outline)}});
}

} // namespace zigen
