#include "core/formats/sfnt/truetype_export.h"

#include "core/family/family_edits.h"
#include "core/formats/layout/font_layout.h"
#include "core/formats/sfnt/coverage_bits.h"
#include "core/formats/sfnt/tables.h"
#include "core/formats/sfnt/variable_glyphs.h"
#include "core/hinting/font_standards.h"
#include "core/model/font_edits.h"
#include "core/model/font_names.h"
#include "core/model/inclusion.h"

namespace zigen {
namespace {

/// FreeType allows a program's loops 100 rounds for each glyph in the font, and `prep` needs more.
constexpr size_t fewestGlyphsForLoops = 4;

/// .notdef is added to the font if it has none.
std::vector<GlyphId> withNotdefFirst(Font& font, std::vector<GlyphId> glyphs)
{
    const auto found = font.findByName(notdefName);
    const GlyphId notdef = found ? *found : font.add(notdefGlyph(font.info()));
    return inFileOrder(font, std::move(glyphs), notdef);
}

/// A new font whose glyphs are all half or full width is fixed-pitch. An imported one has said
/// whether it is, which may no longer be true.
void settlePitch(FontInfo& info, const CompiledGlyphs& glyphs, Notices& notices)
{
    Advances advances;
    std::set<int> widths{0, info.unitsPerEm};
    for (const CompiledGlyph& glyph : glyphs) {
        for (const char32_t code : glyph.codePoints) {
            advances.emplace_back(code, glyph.advanceWidth);
            widths.insert(glyph.advanceWidth);
        }
    }
    const int half = info.unitsPerEm / 2;
    if (info.averageCharWidth == 0 && widths == std::set{0, half, info.unitsPerEm}) {
        markFixedPitch(info, half);
    } else if (isMarkedFixedPitch(info) && !hasOnePitch(advances)) {
        markFixedPitch(info, std::nullopt);
        notices << Message::tr(
            "The letters differ in width, so the font is not marked as fixed-pitch.");
    }
}

void widenClipping(FontInfo& info, int top, int depth, Notices& notices)
{
    if (top <= info.winAscent && depth <= info.winDescent)
        return;
    info.winAscent = std::max(info.winAscent, top);
    info.winDescent = std::max(info.winDescent, depth);
    notices << Message::tr(
                   "The Windows ascent and descent are %1 and %2, so that Windows clips no glyph.")
                   .arg(info.winAscent)
                   .arg(info.winDescent);
}

void noteLacks(const Font& font, const std::vector<GlyphId>& inOrder, const CompiledGlyphs& glyphs,
               Notices& notices)
{
    const auto note = [&](bool CompiledGlyph::*lack, const QString& sentence) {
        QStringList labels;
        for (size_t i = 0; i < inOrder.size(); ++i) {
            if (glyphs[i].*lack)
                labels << font.identity(inOrder[i]).label();
        }
        if (!labels.isEmpty())
            notices << sentence.arg(abbreviatedList(labels));
    };
    note(&CompiledGlyph::lacksHints,
         Message::tr("Too intricate to hint, and exported without hints: %1."));
    note(&CompiledGlyph::lacksOverlapFlag,
         Message::tr("These overlap, but are not flagged so, since FreeType could then not draw "
                     "their nearly level edges at large sizes: %1."));
}

CompiledGlyphs compileGlyphs(const Font& font, const GlyphLayout& layout, ExportOptions options,
                             const HintStandards& standards, TrueTypeFile& file, Progress& progress,
                             GlyphResults* cache = nullptr)
{
    CompiledGlyphs glyphs(layout.glyphs.size());
    runInParallel(options.hints ? Message::tr("Hinting glyphs") : Message::tr("Converting glyphs"),
                  glyphs.size(), progress, [&](size_t i) {
                      glyphs[i] = compileGlyph(font, layout, i, options, standards, cache);
                  });

    for (int i = 0; i < std::ssize(glyphs); ++i) {
        if (layout.glyphs[i].role == LaidOutGlyph::Role::Character)
            file.indices[layout.glyphs[i].source] = i;
        file.savedBytes += glyphs[i].flatBytes - glyphs[i].data.size();
    }
    while (options.hints && glyphs.size() < fewestGlyphsForLoops)
        glyphs.emplace_back().name = ".padding";
    return glyphs;
}

Tables drawingTables(const FontInfo& info, const CompiledGlyphs& glyphs,
                     const std::optional<HintStandards>& hints)
{
    Tables tables;
    addGlyphTables(tables, info, glyphs, hints.has_value());
    addMetricsTables(tables, info, glyphs);
    addHintingTables(tables, hints);
    tables["maxp"] = maxpTable(glyphs, hints.has_value());
    return tables;
}

struct FileGlyphs {
    std::vector<GlyphId> inOrder;
    /// Those that were asked for. A substitute may be a character too, but is not exported as one.
    std::set<GlyphId> chosen;
};

/// `compile` is given the chosen glyphs, and the font becomes what it returns.
FileGlyphs glyphsOfFile(Font& font, std::vector<GlyphId> glyphs, TrueTypeFile& file,
                        const std::function<CompiledRules(const std::vector<GlyphId>&)>& compile)
{
    // A radical without a code point is in the file only as a component, unless a rule leads to it.
    std::erase_if(glyphs,
                  [&](GlyphId id) { return font.isRadical(id) && !font.identity(id).isEncoded(); });
    glyphs = includedGlyphs(font, glyphs, file.notices);
    const CompiledRules rules = compile(glyphs);
    font = rules.font;
    file.notices << rules.notices;
    file.lack = rules.lack;
    std::set<GlyphId> chosen(glyphs.begin(), glyphs.end());
    std::vector<GlyphId> substitutes = withSubstitutes(font, glyphs, Features::All);
    std::erase_if(substitutes, [&](GlyphId id) { return chosen.contains(id); });
    Notices again;
    std::ranges::copy(includedGlyphs(font, substitutes, again), std::back_inserter(glyphs));
    return {withNotdefFirst(font, glyphs), std::move(chosen)};
}

/// Adds to `tables` all that static and variable fonts have alike, and makes the file of them.
void finishFile(TrueTypeFile& file, Tables tables, const Font& font, FontInfo info,
                const FileGlyphs& glyphs, CompiledGlyphs compiled,
                const std::optional<HintStandards>& hints)
{
    for (size_t i = 0; i < glyphs.inOrder.size(); ++i) {
        if (!glyphs.chosen.contains(glyphs.inOrder[i])) {
            compiled[i].codePoints.clear();
            compiled[i].variationSequences.clear();
        }
    }
    noteLacks(font, glyphs.inOrder, compiled, file.notices);
    settlePitch(info, compiled, file.notices);
    tables.merge(drawingTables(info, compiled, hints));
    tables["cmap"] = cmapTable(compiled, file.notices);
    tables["name"] = nameTable(info, file.notices);
    tables.merge(layoutTables(font, glyphs.inOrder, file.notices));
    if (!info.meta.isEmpty())
        tables["meta"] = info.meta;
    if (tables.contains("GSUB"))
        info.layout.longestContext = std::max(1, info.layout.longestContext);
    tables["post"] = postTable(info, compiled, file.notices);
    tables["OS/2"] = os2Table(info, compiled);
    file.bytes = assembleTables(tables);
    file.glyphCount = compiled.size();
}

/// Imported rules go on varying if the axes are still those that they were made for. Export fixes
/// the rules on whatever axes their own `fvar` has.
Font withVaryingRules(Font font, const DesignSpace& space, Notices& notices)
{
    FontInfo info = font.info();
    QMap<QByteArray, QByteArray>& tables = info.layout.tables;
    if (!tables.contains("fvar"))
        return font;
    const auto old = spaceOfAxisTables(tables["fvar"], tables.value("avar"), info).axes;
    if (std::ranges::equal(old, space.axes, [](const DesignAxis& a, const DesignAxis& b) {
            return std::tie(a.tag, a.minimum, a.usual, a.maximum) ==
                   std::tie(b.tag, b.minimum, b.usual, b.maximum);
        }))
        tables.remove("fvar");
    else
        notices << Message::tr(
            "The imported kerning and anchors do not vary, since the axes have changed.");
    font.setInfo(std::move(info));
    return font;
}

} // namespace

CompiledRules rulesOfVariableFont(const Family& family, const std::vector<GlyphId>& glyphs,
                                  Progress& progress)
{
    Notices notices;
    CompiledRules rules = withVariedRules(withVaryingRules(family.base(), family.space(), notices),
                                          family, glyphs, progress);
    rules.notices << notices;
    return rules;
}

TrueTypeFile compileTrueType(Font font, std::vector<GlyphId> glyphs, ExportOptions options,
                             Progress& progress, GlyphResults* cache)
{
    TrueTypeFile file;
    const FileGlyphs all = glyphsOfFile(font, std::move(glyphs), file, [&](const auto& chosen) {
        return withCompiledRules(font, chosen, RuleUse::Export, progress);
    });
    const GlyphLayout layout = layOutGlyphs(font, all.inOrder, options, file.notices, progress);
    const auto hints = options.hints ? std::optional(standardsOf(font)) : std::nullopt;
    CompiledGlyphs compiled = compileGlyphs(font, layout, options, hints.value_or(HintStandards{}),
                                            file, progress, cache);
    FontInfo info = withCompleteNames(font.info(), file.notices);
    widenClipping(info, std::ranges::max_element(compiled, {}, &CompiledGlyph::yMax)->yMax,
                  -std::ranges::min_element(compiled, {}, &CompiledGlyph::yMin)->yMin,
                  file.notices);
    finishFile(file, {}, font, std::move(info), all, std::move(compiled), hints);
    return file;
}

TrueTypeFile compileVariable(Family family, std::vector<GlyphId> glyphs, bool flatten,
                             Progress& progress)
{
    TrueTypeFile file;
    Font font = family.base();
    const FileGlyphs all = glyphsOfFile(font, std::move(glyphs), file, [&](const auto& chosen) {
        return rulesOfVariableFont(family, chosen, progress);
    });
    family.take(defaultMaster, font);
    VariableGlyphs varied =
        compileVariableGlyphs(family, all.inOrder, flatten, file.notices, progress);
    for (int index = 0; const GlyphId id : all.inOrder)
        file.indices[id] = index++;
    FontInfo info = withCompleteNames(staticFontAt(family, {}).info(), file.notices);
    if (!varied.reach.isEmpty())
        widenClipping(info, static_cast<int>(std::ceil(varied.reach.max.y)),
                      static_cast<int>(std::ceil(-varied.reach.min.y)), file.notices);
    progress.begin(Message::tr("Writing the font"), 0);
    Tables tables{{"gvar", gvarTable(varied.deltas, family.space().axes.size())}};
    addAxisTables(tables, family.space(), info);
    addMetricVariations(tables, varied.deltas, family);
    finishFile(file, std::move(tables), font, std::move(info), all, std::move(varied.glyphs),
               std::nullopt);
    return file;
}

TrueTypeFile compilePreview(Font font, const std::vector<GlyphId>& glyphs,
                            const std::optional<HintStandards>& hints, Progress& progress,
                            Shaping shaping)
{
    TrueTypeFile file;
    const std::vector<GlyphId> ordered = withNotdefFirst(font, glyphs);
    const ExportOptions options{.hints = hints.has_value()};
    const GlyphLayout layout = layOutGlyphs(font, ordered, options, file.notices, progress);
    const CompiledGlyphs compiled =
        compileGlyphs(font, layout, options, hints.value_or(HintStandards{}), file, progress);

    Tables tables = drawingTables(font.info(), compiled, hints);
    tables["cmap"] = cmapTable(compiled, file.notices);
    if (shaping == Shaping::WithLayoutRules)
        tables.merge(layoutTables(font, ordered, file.notices));
    file.bytes = assembleTables(tables);
    file.glyphCount = compiled.size();
    return file;
}

} // namespace zigen
