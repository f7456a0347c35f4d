// TrueType and WOFF2, and the other binary fonts that FreeType reads. A font is checked first, and
// replaces the old one in one step.

#include "core/base/files.h"
#include "core/exchange/export_checks.h"
#include "core/exchange/file_format.h"
#include "core/formats/layout/layout_survey.h"
#include "core/formats/sfnt/source_font.h"
#include "core/formats/sfnt/truetype_export.h"
#include "core/formats/sfnt/web_font.h"
#include "core/proof/font_check.h"
#include "core/store/glyph_cache.h"
#include <QFileInfo>

namespace zigen {
namespace {

using Packing = QByteArray (*)(const QByteArray&);

QStringList featuresInFile(const QByteArray& file)
{
    ImportedLayout layout{{}, 1};
    for (const auto& [tag, bytes] : readTables(file, 0, {}))
        layout.tables[tag] = bytes.toByteArray();
    return tagsOfLayout(layout).features;
}

/// A font that lacks some of its rules does not take the place of one that has them.
void requireNoLoss(const TrueTypeFile& file, const QString& path)
{
    QStringList lost;
    try {
        if (!file.lack.isEmpty() && QFileInfo::exists(path))
            lost = featuresInFile(readFontFile(path));
    } catch (const Error&) {
        return; // It is no font.
    }
    for (const QString& kept : lost.isEmpty() ? QStringList() : featuresInFile(file.bytes))
        lost.removeAll(kept);
    if (!lost.isEmpty())
        throw Error(Message::tr("“%1” is left as it is, since it would lose these features: %2. %3")
                        .arg(path, abbreviatedList(lost), file.lack));
}

ExportReport packAndWrite(const TrueTypeFile& file, const QString& path, Progress& progress,
                          Packing pack)
{
    requireNoLoss(file, path);
    progress.begin(Message::tr("Writing the font"), 0);
    const QByteArray bytes = pack ? pack(file.bytes) : file.bytes;
    progress.advance(0);
    writeFileAtomically(path, bytes);
    return {file.glyphCount, bytes.size(), file.savedBytes, file.notices};
}

ExportReport writeFontFile(const WriteRequest& request, Progress& progress, Packing pack)
{
    const auto& [font, glyphs, path, options, project] = request;
    requireWritablePlace(path);
    auto cache = project.isEmpty() ? nullptr : std::make_unique<GlyphCache>(project);
    TrueTypeFile file = compileTrueType(font, glyphs, options, progress, cache.get());
    std::vector<GlyphId> checked = ownGlyphs(font, glyphs);
    std::erase_if(checked,
                  [&](GlyphId id) { return font.identity(id).inclusion == Inclusion::Never; });
    file.notices << draftNotices(font, glyphs)
                 << checkNotices(font, checkFont(font, checked, progress, cache.get()), true);
    const size_t reused = cache ? cache->hits() : 0;
    if (cache)
        std::exchange(cache, nullptr)->save();
    ExportReport report = packAndWrite(file, path, progress, pack);
    report.reused = reused;
    return report;
}

ExportReport writeVariableFile(const Family& family, const WriteRequest& request,
                               Progress& progress, Packing pack)
{
    requireWritablePlace(request.path);
    TrueTypeFile file = compileVariable(family, request.glyphs, request.options.flatten, progress);
    file.notices << familyNotices(family, ownGlyphs(family.base(), request.glyphs));
    if (request.options.hints)
        file.notices << Message::tr("A variable font has no hints. Its static instances have.");
    return packAndWrite(file, request.path, progress, pack);
}

FileFormat trueTypeFormat()
{
    return {.title = Message::tr("TrueType font"),
            .suffixes = {"ttf", "otf", "ttc", "otc"},
            .holds = {.hints = true, .radicals = true, .outlines = true},
            .readsSubsets = true,
            .faces = faceNames,
            .read =
                [](const ReadRequest& request, Progress& progress) {
                    return importFont(request.path, request.options, progress);
                },
            .write = [](const WriteRequest& request,
                        Progress& progress) { return writeFontFile(request, progress, nullptr); },
            .readFamily =
                [](const ReadRequest& request, Progress& progress) {
                    return importFamily(request.path, request.options, progress);
                },
            .writeFamily =
                [](const Family& family, const WriteRequest& request, Progress& progress) {
                    return writeVariableFile(family, request, progress, nullptr);
                }};
}

FileFormat webFontFormat()
{
    FileFormat format = trueTypeFormat();
    format.title = Message::tr("Web font");
    format.suffixes = QStringList{"woff2", "woff"};
    format.write = [](const WriteRequest& request, Progress& progress) {
        return writeFontFile(request, progress, woff2Of);
    };
    format.writeFamily = [](const Family& family, const WriteRequest& request, Progress& progress) {
        return writeVariableFile(family, request, progress, woff2Of);
    };
    return format;
}

const FormatRegistration trueType(trueTypeFormat);
const FormatRegistration webFont(webFontFormat);

} // namespace
} // namespace zigen
