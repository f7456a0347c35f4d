#include "core/exchange/font_export.h"

#include "core/base/files.h"
#include "core/exchange/drawing_files.h"
#include "core/exchange/font_subset.h"
#include "core/formats/layout/font_layout.h"
#include "core/formats/sfnt/truetype_export.h"
#include "core/formats/sfnt/web_font.h"
#include "core/formats/ufo/ufo_export.h"
#include "core/proof/font_check.h"
#include "core/proof/proof_pdf.h"

#include <QDir>

namespace zigen {
namespace {

Notices checkNotices(const Font& font, const std::vector<Flaw>& flaws, bool dropsOpenContours)
{
    Notices notices;
    QStringList open;
    for (const Flaw& flaw : flaws) {
        if (flaw.kind == FlawKind::OpenContour)
            open << font.header(flaw.glyph).label();
    }
    if (dropsOpenContours && !open.isEmpty())
        notices << Message::tr("Open contours have no ink, and are left out of %1.")
                       .arg(abbreviatedList(open));
    if (!flaws.empty())
        notices << Message::tr("Check Font has more to say. %1").arg(flawSummary(flaws));
    return notices;
}

/// Without the radicals that are nothing else.
std::vector<GlyphId> ownGlyphs(const Font& font, std::vector<GlyphId> glyphs)
{
    std::erase_if(glyphs,
                  [&](GlyphId id) { return font.isRadical(id) && !font.header(id).isEncoded(); });
    return withSubstitutes(font, glyphs, Features::All);
}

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

ExportReport writeUfo(const Font& font, const std::vector<GlyphId>& glyphs, const QString& path,
                      ExportOptions options, Progress& progress)
{
    Font chosen = subsetOf(font, glyphs, Features::All);
    if (options.flatten || options.removeOverlap)
        chosen = flattened(chosen, ownGlyphs(chosen, chosen.glyphIds()), options, progress);
    ExportReport report{
        chosen.glyphCount(), 0, 0,
        checkNotices(chosen, checkFont(chosen, chosen.glyphIds(), progress), false)};
    report.bytes = exportUfo(chosen, path, report.notices, progress);
    return report;
}

ExportReport writeFont(const Font& font, const std::vector<GlyphId>& glyphs, const QString& path,
                       ExportOptions options, Progress& progress, const QString& project)
{
    auto cache = project.isEmpty() ? nullptr : std::make_unique<GlyphCache>(project);
    TrueTypeFile file = compileTrueType(font, glyphs, options, progress, cache.get());
    file.notices << checkNotices(
        font, checkFont(font, ownGlyphs(font, glyphs), progress, cache.get()), true);
    const size_t reused = cache ? cache->hits() : 0;
    if (cache)
        std::exchange(cache, nullptr)->save();
    progress.begin(Message::tr("Writing the font"), 0);
    const QByteArray bytes =
        exportFormatOf(path) == ExportFormat::Woff2 ? woff2Of(file.bytes) : file.bytes;
    progress.advance(0);
    writeFileAtomically(path, bytes);
    return {file.glyphCount, bytes.size(), file.savedBytes, file.notices, reused};
}

} // namespace

QStringList exportSuffixes()
{
    return {"ttf", "woff2", "ufo", "svg", "pdf"};
}

ExportFormat exportFormatOf(const QString& path)
{
    const QFileInfo file(QDir::cleanPath(path));
    if (const qsizetype index = exportSuffixes().indexOf(file.suffix().toLower()); index >= 0)
        return static_cast<ExportFormat>(index);
    if (file.isDir() || path.endsWith('/'))
        return ExportFormat::Svg;
    throw Error(
        Message::tr("Cannot export to “%1”: the name must end in .ttf, .woff2, .ufo, .svg or .pdf.")
            .arg(path));
}

QString ExportReport::summary(const QString& path) const
{
    QString text = Message::tr("Wrote “%1”. Glyphs: %2. Bytes: %3.")
                       .arg(path, QString("%L1").arg(glyphs), QString("%L1").arg(bytes));
    if (savedBytes > 0)
        text += ' ' + Message::tr("Radicals save %L1 bytes of outlines.").arg(savedBytes);
    return text;
}

ExportReport exportFont(const Font& font, const std::vector<GlyphId>& glyphs, const QString& path,
                        ExportOptions options, Progress& progress, const QString& project)
{
    const ExportFormat format = exportFormatOf(path);
    if (format == ExportFormat::Ufo)
        return writeUfo(font, glyphs, path, options, progress);
    if (format == ExportFormat::Svg)
        return {glyphs.size(), exportDrawings(font, glyphs, path, options, progress), 0, {}};
    requireWritablePlace(path);
    if (format != ExportFormat::Pdf)
        return writeFont(font, glyphs, path, options, progress, project);
    const std::vector<GlyphId> shown =
        glyphs.size() == font.glyphCount() ? ownGlyphs(font, glyphs) : glyphs;
    const QByteArray bytes = proofPdf(font, shown, progress);
    writeFileAtomically(path, bytes);
    return {shown.size(), bytes.size(), 0, {}};
}

} // namespace zigen
