#include "core/formats/sfnt/compiled_glyph.h"

#include "core/formats/sfnt/byte_writer.h"
#include "core/formats/sfnt/overlap_flag.h"
#include "core/formats/sfnt/table_glyf.h"
#include "core/hinting/glyph_program.h"
#include "core/model/shape_encoding.h"

namespace zigen {
namespace {

using Role = LaidOutGlyph::Role;

/// All that takes time to work out of a glyph. It does not depend on where any other is in the
/// file.
struct GlyphBody {
    std::array<int, 4> bounds{};
    int points = 0;
    int contours = 0;
    int stackDepth = 0;
    int flatBytes = 0;
    bool overlaps = false;
    bool isComposite = false;
    bool lacksHints = false;
    bool lacksOverlapFlag = false;
    QByteArray instructions;
    /// The whole entry, unless it is a composite.
    QByteArray simple;

    template <typename Visit>
    void visitFields(Visit visit)
    {
        visit(bounds[0], bounds[1], bounds[2], bounds[3], points, contours, stackDepth, flatBytes,
              overlaps, isComposite, lacksHints, lacksOverlapFlag, instructions, simple);
    }
};

GlyphRecipe recipeInRole(const Font& font, const LaidOutGlyph& entry, ExportOptions options)
{
    if (entry.weighting || !entry.adjustment.isEmpty())
        return {{},
                {{derivedComponent(font, entry.source, entry.adjustment, entry.weighting), {}}}};
    if (entry.role == Role::Component)
        return {{}, {{font.glyph(entry.source), {}}}};
    options.flatten = options.flatten || entry.flattened;
    GlyphRecipe recipe = recipeFor(font, entry.source, options);
    if (entry.role == Role::BakedParts)
        recipe.placed.clear();
    return recipe;
}

/// Nothing for a glyph that cannot be hinted.
std::optional<GlyphProgram> programOf(const HintSubject& subject, const HintStandards& standards)
{
    constexpr int mostOfEither = 0xFFFF;
    try {
        if (GlyphProgram program = compileHints(subject, planHints(subject, standards));
            program.bytes.size() <= mostOfEither && program.stackDepth <= mostOfEither)
            return program;
    } catch (const Error&) {
        // One such glyph must not keep a font from being exported.
    }
    return std::nullopt;
}

GlyphBody bodyOf(const Font& font, const LaidOutGlyph& laidOut, ExportOptions options,
                 const HintStandards& standards)
{
    const GlyphRecipe recipe = recipeInRole(font, laidOut, options);
    const HintSubject subject(trueTypeParts(recipe), traitsOf(font, laidOut.source));
    if (subject.outline().empty())
        return {};
    GlyphBody body;
    body.bounds = boundsOfPoints(subject.outline());
    body.points = static_cast<int>(pointCount(subject.outline()));
    body.contours = static_cast<int>(subject.outline().size());
    GlyphEntry entry{font.identity(laidOut.source).label(), body.bounds, {}, false};
    // Before hinting, whose arithmetic relies on what the file can hold.
    requireEncodable(entry);
    ByteWriter(Message::tr("the count of the points of %1").arg(entry.label))
        .put<uint16_t>(body.points);
    if (laidOut.role == Role::Character && subject.ink().overlapsItself()) {
        body.overlaps = entry.overlaps = bearsOverlapFlag(subject.outline(), font.info().em());
        body.lacksOverlapFlag = !body.overlaps;
    }
    if (options.hints && laidOut.role == Role::Character) {
        const auto program = programOf(subject, standards);
        body.lacksHints = !program;
        body.instructions = entry.instructions = program ? program->bytes : QByteArray();
        body.stackDepth = program ? program->stackDepth : 0;
    }
    const QByteArray simple = encodeSimpleGlyph(entry, subject.outline());
    body.isComposite = !recipe.placed.empty();
    body.simple = body.isComposite ? QByteArray() : simple;
    body.flatBytes = laidOut.role == Role::Character ? static_cast<int>(simple.size()) : 0;
    return body;
}

GlyphBody cachedBodyOf(const Font& font, const LaidOutGlyph& laidOut, ExportOptions options,
                       const HintStandards& standards, GlyphResults& cache)
{
    const Weighting w = laidOut.weighting.value_or(Weighting{0, 0});
    QByteArray purpose = packed(laidOut.role, laidOut.flattened, w.scaleX, w.scaleY,
                                w.horizontalWidth, w.verticalWidth, options.hints, options.flatten,
                                options.removeOverlap, font.info().emBottom);
    if (!laidOut.adjustment.isEmpty())
        purpose += encodeShape({.forms = {{.change = laidOut.adjustment}}});
    if (options.hints && laidOut.role == Role::Character) {
        purpose += packed(standards.strokeSteps[0], standards.strokeSteps[1],
                          standards.letterSteps[0], standards.letterSteps[1], font.info().analysis);
        for (const Zone& zone : standards.zones)
            purpose += packed(zone.holdsLetters, zone.isTop, zone.level, zone.lean);
    }
    QDataStream in(cache.fetch(font, laidOut.source, "glyf" + purpose, [&] {
        QByteArray bytes;
        bodyOf(font, laidOut, options, standards).visitFields([&](const auto&... fields) {
            bytes = packed(fields...);
        });
        return bytes;
    }));
    GlyphBody body;
    body.visitFields([&](auto&... fields) { (in >> ... >> fields); });
    return body;
}

} // namespace

CompiledGlyph describedGlyph(const Glyph& source, Role role)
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

std::array<int, 4> boundsOfPoints(const Outline& outline)
{
    Box box;
    for (const Contour& contour : outline) {
        for (const ContourPoint& point : contour.points)
            box.add(rounded(point.at));
    }
    const auto whole = [](double value) { return static_cast<int>(std::clamp(value, -1e9, 1e9)); };
    return {whole(box.min.x), whole(box.min.y), whole(box.max.x), whole(box.max.y)};
}

CompiledGlyph compileGlyph(const Font& font, const GlyphLayout& layout, size_t index,
                           ExportOptions options, const HintStandards& standards,
                           GlyphResults* cache)
{
    const LaidOutGlyph& laidOut = layout.glyphs[index];
    const GlyphPtr held = font.glyph(laidOut.source);
    const Glyph& source = *held;
    CompiledGlyph glyph = describedGlyph(source, laidOut.role);
    if (laidOut.weighting)
        glyph.name += ".weighted";
    else if (!laidOut.adjustment.isEmpty())
        glyph.name += ".fit";
    const GlyphBody body = cache ? cachedBodyOf(font, laidOut, options, standards, *cache)
                                 : bodyOf(font, laidOut, options, standards);
    std::tie(glyph.xMin, glyph.yMin, glyph.xMax, glyph.yMax) = std::tuple_cat(body.bounds);
    glyph.points = body.points;
    glyph.contours = body.contours;
    glyph.instructionBytes = static_cast<int>(body.instructions.size());
    glyph.stackDepth = body.stackDepth;
    glyph.flatBytes = body.flatBytes;
    glyph.lacksHints = body.lacksHints;
    glyph.lacksOverlapFlag = body.lacksOverlapFlag;
    glyph.data = body.simple;
    if (!body.isComposite)
        return glyph;

    const GlyphRecipe recipe = recipeFor(font, source.id, options, Weighing::Skip);
    std::vector<GlyphComponent> components;
    components.reserve(recipe.placed.size() + 1);
    for (const Part& part : recipe.placed)
        components.push_back({layout.components.at(ComponentKey::of(part)), part.transform});
    if (!recipe.baked.empty())
        components.push_back({layout.bakedParts[source.id], {}});
    glyph.components = static_cast<int>(components.size());
    glyph.data = encodeCompositeGlyph(
        {source.label(), body.bounds, body.instructions, body.overlaps}, components);
    return glyph;
}

} // namespace zigen
