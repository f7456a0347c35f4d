#include "core/formats/sfnt/glyph_recipe.h"

#include "core/geometry/overlap.h"
#include "core/geometry/quadratic.h"

namespace zigen {
namespace {

/// How far a converted cubic may be from the drawn one, in font units.
constexpr double quadraticTolerance = 1;

/// Scaling about the origin, or an adjustment, can carry a component far out of the em, and the
/// font's box and line spacing with it. This move brings it to about the middle.
Vector homewardMove(const Font& font, const Part& part)
{
    const Box box = bounds(part.weighting ? derivedGlyph(font, part.glyph->id, part.adjustment,
                                                         part.weighting, Weighing::Skip)
                                                ->contours
                                          : part.glyph->contours);
    const Box em = font.info().emSquare();
    if (box.isEmpty() || (!part.weighting && box.min.y >= em.min.y && box.max.y <= em.max.y))
        return {};
    return {0, std::round(em.centre().y -
                          box.centre().y * part.weighting.value_or(Weighting()).scaleY)};
}

GlyphPtr movedGlyph(Glyph glyph, Vector by)
{
    glyph.contours = transformed(glyph.contours, Affine::translation(by));
    return std::make_shared<const Glyph>(std::move(glyph));
}

} // namespace

bool hasInk(const Contour& contour)
{
    return contour.closed && contour.size() > 1;
}

std::optional<Affine> componentTransform(Affine map)
{
    constexpr double one = 16384;
    for (double* coefficient : {&map.xx, &map.yx, &map.xy, &map.yy}) {
        *coefficient = std::round(*coefficient * one) / one;
        if (*coefficient < -2 || *coefficient >= 2)
            return std::nullopt;
    }
    for (double* offset : {&map.dx, &map.dy}) {
        *offset = std::floor(*offset + 0.5);
        if (std::abs(*offset) > std::numeric_limits<int16_t>::max())
            return std::nullopt;
    }
    return map.determinant() > 0 ? std::optional(map) : std::nullopt;
}

GlyphPtr derivedComponent(const Font& font, GlyphId radical, const Adjustment& adjustment,
                          const std::optional<Weighting>& weighting)
{
    const GlyphPtr glyph = derivedGlyph(font, radical, adjustment, weighting);
    return movedGlyph(*glyph, homewardMove(font, {glyph, {}, weighting, adjustment}));
}

Outline flatOutline(const Font& font, GlyphId id, ExportOptions options)
{
    constexpr Ems overlapTolerance{5e-5};
    const Outline outline = resolveOutline(font, id);
    return options.removeOverlap ? withoutOverlap(outline, overlapTolerance * font.info().em())
                                 : outline;
}

GlyphRecipe recipeFor(const Font& font, GlyphId id, ExportOptions options, Weighing weighing)
{
    if (options.removeOverlap)
        return {{},
                {{std::make_shared<const Glyph>(
                      Glyph{font.identity(id), {flatOutline(font, id, options)}}),
                  {}}}};
    GlyphRecipe recipe;
    for (Part& part : resolveParts(font, id, weighing)) {
        if (std::ranges::none_of(part.glyph->contours, hasInk))
            continue;
        if (part.isDerived() && !options.flatten) {
            const Vector move = homewardMove(font, part);
            part.glyph = movedGlyph(*part.glyph, move);
            part.transform = part.transform * Affine::translation(-move);
        }
        if (const auto map = options.flatten ? std::nullopt : componentTransform(part.transform))
            recipe.placed.push_back({part.glyph, *map, part.weighting, part.adjustment});
        else
            recipe.baked.push_back(std::move(part));
    }
    const bool ownContoursOnly = recipe.placed.size() == 1 && recipe.placed[0].glyph->id == id;
    if (ownContoursOnly && !(options.hints && font.isRadical(id))) {
        recipe.baked.insert(recipe.baked.begin(), recipe.placed[0]);
        recipe.placed.clear();
    }
    return recipe;
}

std::vector<Outline> trueTypeOutlines(std::span<const Outline> masters)
{
    std::vector<Outline> converted(masters.size());
    std::vector<const Contour*> contours(masters.size());
    for (size_t c = 0; c < masters[0].size(); ++c) {
        if (!hasInk(masters[0][c]))
            continue;
        std::ranges::transform(masters, contours.begin(),
                               [&](const Outline& each) { return &each[c]; });
        for (auto outline = converted.begin();
             Contour & contour :
             withQuadraticCurves(contours, quadraticTolerance, Rounding::WholeUnits))
            (outline++)->emplace_back(std::move(contour)).reverse();
    }
    return converted;
}

Outline trueTypeOutline(const Outline& outline)
{
    return std::move(trueTypeOutlines({&outline, 1})[0]);
}

std::vector<PlacedOutline> trueTypeParts(const GlyphRecipe& recipe)
{
    std::vector<PlacedOutline> parts;
    parts.reserve(recipe.placed.size() + 1);
    for (const Part& part : recipe.placed)
        parts.push_back({trueTypeOutline(part.glyph->contours), part.transform});
    if (!recipe.baked.empty()) {
        Outline& baked = parts.emplace_back().outline;
        for (const Part& part : recipe.baked)
            std::ranges::move(trueTypeOutline(transformed(part.glyph->contours, part.transform)),
                              std::back_inserter(baked));
    }
    return parts;
}

} // namespace zigen
