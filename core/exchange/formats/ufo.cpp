// A UFO is checked first, and replaces the old one in one step.

#include "core/exchange/export_checks.h"
#include "core/exchange/file_format.h"
#include "core/exchange/font_subset.h"
#include "core/formats/ufo/ufo_export.h"
#include "core/formats/ufo/ufo_import.h"
#include "core/proof/font_check.h"

namespace zigen {
namespace {

Font flattened(const Font& font, const std::vector<GlyphId>& glyphs, ExportOptions options,
               Progress& progress)
{
    std::vector<Font::Slot> flat(glyphs.size());
    runInParallel(Message::tr("Converting glyphs"), glyphs.size(), progress, [&](size_t i) {
        Glyph glyph = *font.glyph(glyphs[i]);
        glyph.contours = flatOutline(font, glyph.id, options);
        glyph.references.clear();
        flat[i] = std::make_shared<const GlyphSlot>(std::move(glyph));
    });
    return {font.info(), flat};
}

ExportReport writeUfo(const WriteRequest& request, Progress& progress)
{
    const auto& [font, glyphs, path, options, project] = request;
    Font chosen = subsetOf(font, glyphs, Features::All);
    if (options.flatten || options.removeOverlap)
        chosen = flattened(chosen, ownGlyphs(chosen, chosen.glyphIds()), options, progress);
    ExportReport report{
        chosen.glyphCount(), 0, 0,
        draftNotices(font, glyphs) +
            checkNotices(chosen, checkFont(chosen, chosen.glyphIds(), progress), false)};
    report.bytes = exportUfo(chosen, path, report.notices, progress);
    return report;
}

FileFormat ufoFormat()
{
    return {.title = Message::tr("UFO 3 source"),
            .kind = FileFormat::Kind::Folder,
            .suffixes = {"ufo"},
            .holds = {.radicals = true, .outlines = true},
            .recognises = looksLikeUfo,
            .read = [](const ReadRequest& request,
                       Progress& progress) { return importUfo(request.path, progress); },
            .write = writeUfo};
}

const FormatRegistration ufo(ufoFormat);

} // namespace
} // namespace zigen
