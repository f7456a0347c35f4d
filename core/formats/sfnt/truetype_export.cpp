#include "core/formats/sfnt/truetype_export.h"

#include "core/base/files.h"
#include "core/formats/sfnt/tables.h"
#include "core/hinting/font_standards.h"
#include "core/model/font_edits.h"

#include <QFileInfo>

namespace zigen {
namespace {

/// FreeType allows a program's loops 100 rounds for each glyph in the font, and `prep` needs more.
constexpr size_t fewestGlyphsForLoops = 4;

/// `glyphs` in glyph order, after .notdef, which is added to the font if it has none.
std::vector<GlyphId> withNotdefFirst(Font& font, std::vector<GlyphId> glyphs)
{
    const auto found = font.findByName(notdefName);
    const GlyphId notdef = found ? *found : font.add(notdefGlyph(font.info()));
    std::ranges::sort(glyphs);
    glyphs.erase(std::unique(glyphs.begin(), glyphs.end()), glyphs.end());
    std::erase(glyphs, notdef);
    glyphs.insert(glyphs.begin(), notdef);
    return glyphs;
}

CompiledGlyphs compileGlyphs(const Font& font, const GlyphLayout& layout, ExportOptions options,
                             const HintStandards& standards, TrueTypeFile& file, Progress& progress)
{
    CompiledGlyphs glyphs(layout.glyphs.size());
    runInParallel(options.hints ? Message::tr("Hinting glyphs") : Message::tr("Converting glyphs"),
                  glyphs.size(), progress,
                  [&](size_t i) { glyphs[i] = compileGlyph(font, layout, i, options, standards); });
    QStringList open;
    for (int i = 0; i < std::ssize(glyphs); ++i) {
        if (layout.glyphs[i].role == LaidOutGlyph::Role::Character)
            file.indices[layout.glyphs[i].source] = i;
        if (glyphs[i].lostOpenContours)
            open << font.header(layout.glyphs[i].source).label();
    }
    while (options.hints && glyphs.size() < fewestGlyphsForLoops)
        glyphs.emplace_back().name = ".padding";
    open.removeDuplicates();
    if (!open.isEmpty())
        file.notices << Message::tr("Open contours have no ink, and are left out of %1.")
                            .arg(abbreviatedList(open));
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

} // namespace

TrueTypeFile compileTrueType(Font font, std::vector<GlyphId> glyphs, ExportOptions options,
                             Progress& progress)
{
    TrueTypeFile file;
    // A radical without a code point is in the file only as a shape.
    std::erase_if(glyphs,
                  [&](GlyphId id) { return font.isRadical(id) && !font.header(id).isEncoded(); });
    glyphs = withNotdefFirst(font, std::move(glyphs));
    const GlyphLayout layout = layOutGlyphs(font, glyphs, options, file.notices, progress);
    const auto hints = options.hints ? std::optional(standardsOf(font)) : std::nullopt;
    const CompiledGlyphs compiled =
        compileGlyphs(font, layout, options, hints.value_or(HintStandards{}), file, progress);
    Tables tables = drawingTables(font.info(), compiled, hints);
    tables["cmap"] = cmapTable(compiled, file.notices);
    tables["name"] = nameTable(font.info(), file.notices);
    tables["post"] = postTable(font.info(), compiled, file.notices);
    tables["OS/2"] = os2Table(font.info(), compiled);
    file.bytes = assembleTables(tables);
    file.glyphCount = compiled.size();
    return file;
}

TrueTypeFile compilePreview(Font font, const std::vector<GlyphId>& glyphs,
                            const std::optional<HintStandards>& hints, Progress& progress)
{
    TrueTypeFile file;
    const ExportOptions options{.hints = hints.has_value()};
    const GlyphLayout layout =
        layOutGlyphs(font, withNotdefFirst(font, glyphs), options, file.notices, progress);
    const CompiledGlyphs compiled =
        compileGlyphs(font, layout, options, hints.value_or(HintStandards{}), file, progress);

    Tables tables = drawingTables(font.info(), compiled, hints);
    tables["cmap"] = cmapTable(compiled, file.notices);
    file.bytes = assembleTables(tables);
    file.glyphCount = compiled.size();
    return file;
}

void requireExportablePath(const QString& path)
{
    if (QFileInfo(path).suffix().toLower() != "ttf")
        throw Error(Message::tr("Cannot export to “%1”: the name must end in .ttf.").arg(path));
    requireWritablePlace(path);
}

TrueTypeFile exportFont(const Font& font, const std::vector<GlyphId>& glyphs, const QString& path,
                        ExportOptions options, Progress& progress)
{
    requireExportablePath(path);
    TrueTypeFile file = compileTrueType(font, glyphs, options, progress);
    progress.begin(Message::tr("Writing the font"), 1);
    writeFileAtomically(path, file.bytes);
    return file;
}

} // namespace zigen
