#include "core/exchange/drawing_files.h"

#include "core/base/files.h"
#include "core/exchange/drawing_names.h"
#include "core/model/inclusion.h"

#include <QDirIterator>

namespace zigen {
namespace {

/// Hidden files and folders, and links to folders, are passed over.
QStringList filesIn(const QStringList& paths, Notices& notices)
{
    QStringList files;
    QStringList others;
    for (const QString& path : paths) {
        if (!QFileInfo(path).isDir()) {
            files << path;
            continue;
        }
        QStringList found;
        for (QDirIterator each(path, QDir::Files, QDirIterator::Subdirectories); each.hasNext();) {
            const QString file = each.next();
            (isDrawingFile(file) ? found : others) << file;
        }
        if (found.isEmpty())
            throw Error(
                Message::tr("The folder “%1” holds no SVG files and no pictures.").arg(path));
        // Of two drawings of one glyph, the one nearer the top is taken.
        std::ranges::sort(found, {},
                          [](const QString& file) { return std::pair(file.count('/'), file); });
        files << found;
    }
    others.sort();
    if (!others.isEmpty())
        notices << Message::tr("Neither SVG files nor pictures, and passed over: %1.")
                       .arg(abbreviatedList(others));
    return files;
}

/// A space may have a blank page, which gives its width.
Glyph drawnGlyph(Glyph glyph, const QString& path, const FontInfo& info,
                 const DrawingOptions& options, Notices& notices, Progress& progress)
{
    const bool mayBeBlank = glyph.isEncoded() && !needsInk(glyph) && isSvgFile(path);
    const Drawing drawing = mayBeBlank ? readSvg(readFile(path, largestTextFile), path, info,
                                                 DrawingScale::Page, notices)
                                       : readDrawing(path, info, options, notices, progress);
    glyph.contours = drawing.contours;
    if (glyph.advanceWidth < 0 || drawing.contours.empty())
        glyph.advanceWidth = drawing.advance;
    return glyph;
}

} // namespace

QStringList drawingSuffixes()
{
    return {"svg", "png", "jpg", "jpeg", "bmp", "gif", "pbm", "pgm", "ppm", "tif", "tiff"};
}

bool isSvgFile(const QString& path)
{
    return path.endsWith(".svg", Qt::CaseInsensitive);
}

bool isDrawingFile(const QString& path)
{
    return drawingSuffixes().contains(QFileInfo(path).suffix().toLower());
}

Drawing readDrawing(const QString& path, const FontInfo& info, const DrawingOptions& options,
                    Notices& notices, Progress& progress)
{
    if (isSvgFile(path)) {
        Drawing drawing =
            readSvg(readFile(path, largestTextFile), path, info, options.scale, notices);
        if (drawing.contours.empty())
            throw Error(Message::tr("“%1” has no paths or shapes that show.").arg(path));
        return drawing;
    }
    const GreyPicture picture = options.decodePicture(readFile(path), path);
    try {
        return {traceScan(picture, info, options.scale, progress), 1.0 * info.unitsPerEm};
    } catch (const Cancelled&) {
        throw;
    } catch (const Error& error) {
        throw Error(Message::tr("Cannot read “%1”. %2").arg(path, error.message()));
    }
}

Font readDrawings(const Font& font, const QStringList& paths, std::optional<char32_t> character,
                  const DrawingOptions& options, Notices& notices, Progress& progress)
{
    const QStringList files = filesIn(paths, notices);
    const NameRadix radix = character ? NameRadix::Hexadecimal : radixOfNames(files, notices);
    struct Outcome {
        std::optional<Glyph> glyph;
        Notices notices;
    };
    std::vector<Outcome> outcomes(files.size());
    runInParallel(Message::tr("Reading drawings"), outcomes.size(), progress, [&](size_t i) {
        const QString& path = files.at(static_cast<qsizetype>(i));
        try {
            requireReadableFile(path);
            outcomes[i].glyph = drawnGlyph(subjectOfDrawing(font, path, radix, character), path,
                                           font.info(), options, outcomes[i].notices, progress);
        } catch (const Cancelled&) {
            throw;
        } catch (const Error& error) {
            outcomes[i].notices = {error.message()};
        }
    });
    FontInfo info = font.info();
    info.layout = {};
    info.rules = {};
    info.idleVerticalForms.clear();
    Font drawn(info);
    Notices all;
    for (qsizetype i = 0; i < files.size(); ++i) {
        all << outcomes[i].notices;
        try {
            if (const auto& glyph = outcomes[i].glyph)
                drawn.add(*glyph);
        } catch (const Error& error) {
            all << Message::tr("“%1” is passed over. %2").arg(files[i], error.message());
        }
    }
    if (drawn.glyphCount() == 0)
        throw Error(all.value(0));
    constexpr qsizetype mostNotices = 20;
    notices << all.mid(0, mostNotices);
    if (all.size() > mostNotices)
        notices << Message::tr("Further notices of this kind: %L1.").arg(all.size() - mostNotices);
    return drawn;
}

qint64 exportDrawings(const Font& font, const std::vector<GlyphId>& glyphs, const QString& path,
                      ExportOptions options, Progress& progress)
{
    const bool isOneFile = glyphs.size() == 1 && isSvgFile(path) && !QFileInfo(path).isDir();
    if (!isOneFile && !QFileInfo(path).isDir()) {
        requireWritablePlace(QDir::cleanPath(path));
        if (!QDir().mkdir(path))
            throw writeFailure(path, Message::tr("it is a file, and a folder is needed"));
    }
    FileNames names;
    QStringList files;
    for (const GlyphId id : glyphs)
        files << (isOneFile ? path
                            : QDir(path).filePath(names.take(drawingNameFor(font.identity(id))) +
                                                  ".svg"));
    std::atomic<qint64> total = 0;
    runInParallel(Message::tr("Writing glyphs"), glyphs.size(), progress, [&](size_t i) {
        const GlyphIdentity& glyph = font.identity(glyphs[i]);
        const QByteArray bytes =
            svgOf({flatOutline(font, glyph.id, options), font.glyph(glyph.id)->advanceWidth},
                  font.info(), glyph.label());
        writeFileAtomically(files.at(static_cast<qsizetype>(i)), bytes);
        total += bytes.size();
    });
    return total;
}

} // namespace zigen
