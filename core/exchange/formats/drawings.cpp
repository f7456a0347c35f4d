// SVG files and scans. One glyph makes a file, and more a folder of them.

#include "core/exchange/file_format.h"
#include "core/exchange/font_source.h"
#include "core/formats/ufo/ufo_import.h"
#include "core/model/font_edits.h"

#include <QFileInfo>

namespace zigen {
namespace {

ImportedFont readDrawingSource(const ReadRequest& request, Progress& progress)
{
    const auto& [path, options, drawing, target] = request;
    Font blank = newFont(stemOfSource(path), FontInfo().unitsPerEm);
    const bool namesOne =
        options.characters && options.characters->size() == 1 && !QFileInfo(path).isDir();
    Notices notices;
    const Font drawn =
        readDrawings(target ? *target : blank, {path},
                     namesOne ? std::optional(*options.characters->begin()) : std::nullopt, drawing,
                     notices, progress);
    if (target)
        return {drawn, notices};
    for (const GlyphId id : drawn.glyphIds()) {
        if (const auto same = blank.findByName(drawn.identity(id).name))
            blank.edit(*same, [&](Glyph& glyph) { glyph.shape() = drawn.glyph(id)->shape(); });
        else
            blank.add(*drawn.glyph(id));
    }
    return {blank, notices};
}

ExportReport writeDrawings(const WriteRequest& request, Progress& progress)
{
    const auto& [font, glyphs, path, options, project] = request;
    return {glyphs.size(), exportDrawings(font, glyphs, path, options, progress), 0, {}};
}

FileFormat drawingsFormat()
{
    return {.title = Message::tr("A drawing for each glyph"),
            .kind = FileFormat::Kind::Drawing,
            .suffixes = drawingSuffixes(),
            .holds = {.outlines = true},
            .fillsFolders = true,
            .recognises =
                [](const QString& path) {
                    return QFileInfo(path).isDir() ? !looksLikeUfo(path) : isDrawingFile(path);
                },
            .read = readDrawingSource,
            .write = writeDrawings};
}

const FormatRegistration drawings(drawingsFormat);

} // namespace
} // namespace zigen
