// A UFO is checked first, and replaces the old one in one step.

#include "core/base/files.h"
#include "core/base/zip_archive.h"
#include "core/exchange/export_checks.h"
#include "core/exchange/file_format.h"
#include "core/exchange/font_subset.h"
#include "core/formats/ufo/ufo_export.h"
#include "core/formats/ufo/ufo_import.h"
#include "core/proof/font_check.h"
#include <QTemporaryDir>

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
    Font chosen = subsetOf(font, glyphs, Features::All, progress);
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

/// A zipped UFO, unpacked for as long as this lives.
class UnpackedUfo {
public:
    UnpackedUfo(const QString& archive, bool isThere, Progress& progress) : archive_(archive)
    {
        if (!scratch_.isValid())
            throw writeFailure(QDir::tempPath(), scratch_.errorString());
        const QDir top(scratch_.filePath("in"));
        top.mkpath(".");
        path_ = top.filePath(QFileInfo(archive).completeBaseName() + ".ufo");
        if (!isThere)
            return;
        unzip(archive, top.path(), progress);
        QStringList folders = top.entryList(QDir::Dirs | QDir::NoDotAndDotDot) << ".";
        folders.removeIf(
            [&](const QString& each) { return !top.exists(each + "/metainfo.plist"); });
        if (folders.size() != 1)
            throw Error(Message::tr("“%1” must hold one UFO, and holds %2.")
                            .arg(archive)
                            .arg(folders.size()));
        path_ = QDir::cleanPath(top.filePath(folders[0]));
    }

    /// Runs `work` on the folder. Its errors name the archive.
    template <typename Work>
    auto use(const Work& work) const
    {
        try {
            return work(path_);
        } catch (const Cancelled&) {
            throw;
        } catch (const Error& error) {
            throw Error(error.message().replace(path_, archive_));
        }
    }

    void pack(Progress& progress) const
    {
        zipFolder(path_, scratch_.filePath("out.zip"), progress);
        writeFileAtomically(archive_, readFile(scratch_.filePath("out.zip")));
    }

private:
    QString archive_;
    QTemporaryDir scratch_;
    QString path_;
};

ExportReport writeZippedUfo(const WriteRequest& request, Progress& progress)
{
    requireWritablePlace(request.path);
    const UnpackedUfo unpacked(request.path, QFileInfo(request.path).size() > 0, progress);
    ExportReport report = unpacked.use([&](const QString& path) {
        return writeUfo({request.font, request.glyphs, path, request.options, {}}, progress);
    });
    unpacked.pack(progress);
    report.bytes = QFileInfo(request.path).size();
    return report;
}

FileFormat zippedUfoFormat()
{
    return {.title = Message::tr("Zipped UFO"),
            .suffixes = {"ufoz"},
            .holds = {.radicals = true, .outlines = true},
            .recognises =
                [](const QString& path) { return path.endsWith(".ufoz", Qt::CaseInsensitive); },
            .read =
                [](const ReadRequest& request, Progress& progress) {
                    return UnpackedUfo(request.path, true, progress).use([&](const QString& path) {
                        return importUfo(path, progress);
                    });
                },
            .write = writeZippedUfo};
}

const FormatRegistration ufo(ufoFormat);
const FormatRegistration zippedUfo(zippedUfoFormat);

} // namespace
} // namespace zigen
