#include "core/hinting/hint_subject.h"

#include "core/analysis/analysis_choices.h"
#include "core/model/elastic.h"
#include "core/strokes/stroke_settings.h"

namespace zigen {
namespace {

/// Rounds halves away from zero, as fixed-point multiplication does.
double wholeProduct(double a, double b)
{
    const double product = a * b;
    return static_cast<double>(static_cast<int64_t>(product + std::copysign(0.5, product)));
}

Outline assembled(const std::vector<PlacedOutline>& parts)
{
    Outline outline;
    for (const PlacedOutline& part : parts) {
        for (const Contour& contour : part.outline) {
            for (ContourPoint& point : outline.emplace_back(contour).points)
                point.at = part.transform(point.at);
        }
    }
    return outline;
}

void gatherOverrides(const Font& font, const RadicalReference& use,
                     std::vector<HintOverride>& overrides)
{
    const Affine& map = use.transform;

    const GlyphPtr radical = font.glyph(use.radical);
    const auto gatherInner = [&](const Shape& shape) {
        for (const RadicalReference& inner : shape.references)
            gatherOverrides(font, {inner.radical, map * inner.transform, false, inner.adjustment},
                            overrides);
    };
    if (use.adjustment.isEmpty())
        gatherInner(*radical);
    else if (!radical->references.empty())
        gatherInner(adjusted(*radical, use.adjustment));
    inheritOverrides(adjustedOverrides(font, *radical, use.adjustment), map, overrides);
}

} // namespace

GlyphTraits traitsOf(const FontInfo& info)
{
    GlyphTraits traits{info.unitsPerEm};
    if (const auto chosen = AnalysisChoices::of(info).thresholds)
        traits.limits.emplace(*chosen, info.em());
    return traits;
}

GlyphTraits traitsOf(const Font& font, GlyphId id)
{
    const GlyphPtr glyph = font.glyph(id);
    GlyphTraits traits = traitsOf(font.info());
    traits.script = scriptOf(*glyph, font.info());
    traits.recordedWidths = glyph->strokeWidths;
    for (const RadicalReference& use : glyph->references)
        gatherOverrides(font, use, traits.overrides);
    std::ranges::copy(glyph->hintOverrides, std::back_inserter(traits.overrides));
    return traits;
}

HintSubject::HintSubject(const std::vector<PlacedOutline>& parts, GlyphTraits traits)
    : traits_(std::move(traits)), outline_(assembled(parts)),
      ink_(outline_, StrokeSettings{}.flattening * em())
{
    points_.reserve(zigen::pointCount(outline_));
    for (const PlacedOutline& part : parts) {
        for (const Contour& contour : part.outline) {
            const int first = pointCount();
            for (const ContourPoint& point : contour.points)
                points_.push_back({point.at, part.transform(point.at), point.isOnCurve(),
                                   transforms_.size(), first, first + contour.size() - 1});
        }
        transforms_.push_back(part.transform);
    }
}

double HintSubject::stretchAt(int point, Axis axis) const
{
    const Affine& m = transforms_[points_[point].part];
    return (axis == Axis::X ? Vector{m.xx, m.xy} : Vector{m.yx, m.yy}).length();
}

Subpixels HintSubject::scaled(int point, Axis axis, int ppem) const
{
    constexpr double fixedOne = 65536;
    const double scale = wholeProduct(1.0 * ppem * onePixel / em().units(), fixedOne) / fixedOne;
    const Affine& m = transforms_[points_[point].part];
    if (m == Affine())
        return static_cast<Subpixels>(wholeProduct(points_[point].local[axis], scale));
    const double x = wholeProduct(points_[point].local.x, scale);
    const double y = wholeProduct(points_[point].local.y, scale);
    return static_cast<Subpixels>(
        axis == Axis::X
            ? wholeProduct(x, m.xx) + wholeProduct(y, m.xy) + wholeProduct(m.dx, scale)
            : wholeProduct(x, m.yx) + wholeProduct(y, m.yy) + wholeProduct(m.dy, scale));
}

} // namespace zigen
