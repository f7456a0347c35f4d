#include "core/formats/sfnt/compiled_glyph.h"

#include "core/formats/sfnt/table_glyf.h"
#include "core/hinting/glyph_program.h"

namespace zigen {
namespace {

using Role = LaidOutGlyph::Role;

CompiledGlyph describe(const GlyphHeader& source, Role role)
{
    CompiledGlyph glyph;
    glyph.name = source.name;
    glyph.advanceWidth = static_cast<int>(std::lround(source.advanceWidth));
    glyph.advanceHeight = static_cast<int>(std::lround(source.advanceHeight));
    glyph.verticalOrigin = static_cast<int>(std::lround(source.verticalOrigin));
    if (role == Role::Character) {
        glyph.codePoints = source.codePoints;
        glyph.variationSequences = source.variationSequences;
    } else if (role == Role::BakedParts) {
        glyph.name += ".baked";
    } else if (source.isEncoded()) {
        glyph.name += ".shape";
    }
    return glyph;
}

void measure(CompiledGlyph& glyph, const Outline& outline)
{
    Box box;
    for (const Contour& contour : outline) {
        for (const ContourPoint& point : contour.points)
            box.add(rounded(point.at));
    }
    const auto whole = [](double value) { return static_cast<int>(std::clamp(value, -1e9, 1e9)); };
    glyph.xMin = whole(box.min.x);
    glyph.yMin = whole(box.min.y);
    glyph.xMax = whole(box.max.x);
    glyph.yMax = whole(box.max.y);
    glyph.points = static_cast<int>(pointCount(outline));
    glyph.contours = static_cast<int>(outline.size());
}

GlyphRecipe recipeInRole(const Font& font, const LaidOutGlyph& entry, ExportOptions options)
{
    if (entry.weighting)
        return {{}, {{weightedGlyph(font, entry.source, *entry.weighting), {}}}};
    if (entry.role == Role::Shape)
        return {{}, {{font.glyph(entry.source), {}}}};
    options.flatten = options.flatten || entry.flattened;
    GlyphRecipe recipe = recipeFor(font, entry.source, options);
    if (entry.role == Role::BakedParts)
        recipe.placed.clear();
    return recipe;
}

} // namespace

CompiledGlyph compileGlyph(const Font& font, const GlyphLayout& layout, size_t index,
                           ExportOptions options, const HintStandards& standards)
{
    const LaidOutGlyph& entry = layout.glyphs[index];
    const GlyphHeader& source = font.header(entry.source);
    CompiledGlyph glyph = describe(source, entry.role);
    if (entry.weighting)
        glyph.name += ".weighted";

    const GlyphRecipe recipe = recipeInRole(font, entry, options);
    const HintSubject subject(trueTypeParts(recipe), traitsOf(font, entry.source));
    if (subject.outline().empty())
        return glyph;
    measure(glyph, subject.outline());

    GlyphEntry body{source.label(),
                    {glyph.xMin, glyph.yMin, glyph.xMax, glyph.yMax},
                    {},
                    subject.ink().overlapsItself()};
    // Before hinting, whose arithmetic relies on coordinates that the file can hold.
    requireEncodable(body);
    if (options.hints && entry.role == Role::Character) {
        const GlyphProgram program = compileHints(subject, planHints(subject, standards));
        body.instructions = program.bytes;
        glyph.instructionBytes = static_cast<int>(program.bytes.size());
        glyph.stackDepth = program.stackDepth;
    }

    std::vector<GlyphComponent> components;
    components.reserve(recipe.placed.size() + 1);
    for (const Part& part : recipe.placed)
        components.push_back({layout.shapes.at({part.glyph->id, part.weighting}), part.transform});
    if (!components.empty() && !recipe.baked.empty())
        components.push_back({layout.bakedParts[entry.source], {}});
    glyph.components = static_cast<int>(components.size());
    glyph.data = components.empty() ? encodeSimpleGlyph(body, subject.outline())
                                    : encodeCompositeGlyph(body, components);
    if (entry.role == Role::Character)
        glyph.flatBytes = static_cast<int>(
            (components.empty() ? glyph.data : encodeSimpleGlyph(body, subject.outline())).size());
    return glyph;
}

} // namespace zigen
