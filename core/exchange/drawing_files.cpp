#include "core/exchange/drawing_files.h"

#include "core/base/files.h"
#include "core/base/unicode.h"
#include "core/formats/layout/font_layout.h"
#include "core/model/font_edits.h"

#include <QDir>
#include <QUrl>

namespace zigen {
namespace {

QStringList filesIn(const QStringList& paths)
{
    QStringList files;
    for (const QString& path : paths) {
        if (!QFileInfo(path).isDir()) {
            files << path;
            continue;
        }
        const QFileInfoList found =
            QDir(path).entryInfoList(drawingPatterns(), QDir::Files, QDir::Name);
        if (found.isEmpty())
            throw Error(
                Message::tr("The folder “%1” holds no SVG files and no pictures.").arg(path));
        for (const QFileInfo& file : found)
            files << file.filePath();
    }
    return files;
}

/// The glyph that a file is a drawing of, without a shape.
Glyph subjectOf(const Font& font, const QString& path, std::optional<char32_t> character)
{
    const QString stem = QUrl::fromPercentEncoding(QFileInfo(path).completeBaseName().toUtf8());
    std::optional<GlyphId> id = character ? std::nullopt : font.findByName(stem);
    if (!id && !character) {
        // Some file systems store が as か and a mark.
        character = codePointOfName(stem);
        character =
            character ? character : codePointOfName(stem.normalized(QString::NormalizationForm_C));
        character = character ? character : parseCodePoint(stem);
    }
    if (character)
        id = font.findByCodePoint(*character);
    if (!id && !character && !isVerticalFormName(stem))
        throw Error(Message::tr("“%1” is not named after a character, a code point or a glyph, as "
                                "永.svg and U+6C38.svg are.")
                        .arg(path));
    Glyph glyph = blankGlyph(font.info(), character ? nameForCodePoint(*character) : stem);
    glyph.advanceWidth = -1;
    if (id) {
        const GlyphHeader& old = font.header(*id);
        glyph.name = old.name;
        glyph.codePoints = old.codePoints;
        glyph.variationSequences = old.variationSequences;
        glyph.advanceWidth = old.advanceWidth;
        glyph.advanceHeight = old.advanceHeight;
        glyph.verticalOrigin = old.verticalOrigin;
    } else if (character) {
        glyph.codePoints = {*character};
    }
    return glyph;
}

/// Whatever is not safe in a file's name is spelled with per cent signs, so that it reads back.
QString stemFor(const GlyphHeader& glyph)
{
    if (const auto code = glyph.character())
        return nameForCodePoint(*code);
    QString stem;
    for (const QChar unit : glyph.name) {
        const bool isSafe = unit != u'%' && safeFileName(stem + unit).endsWith(unit);
        stem += isSafe ? QString(unit) : '%' + QString::number(unit.unicode(), 16).toUpper();
    }
    return stem;
}

} // namespace

QStringList drawingPatterns()
{
    return {"*.svg", "*.png", "*.jpg", "*.jpeg", "*.bmp", "*.gif",
            "*.pbm", "*.pgm", "*.ppm", "*.tif",  "*.tiff"};
}

bool isSvgFile(const QString& path)
{
    return path.endsWith(".svg", Qt::CaseInsensitive);
}

bool isDrawingFile(const QString& path)
{
    return drawingPatterns().contains("*." + QFileInfo(path).suffix().toLower());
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
    const QStringList files = filesIn(paths);
    struct Outcome {
        std::optional<Glyph> glyph;
        Notices notices;
    };
    std::vector<Outcome> outcomes(files.size());
    runInParallel(Message::tr("Reading drawings"), outcomes.size(), progress, [&](size_t i) {
        const QString& path = files.at(static_cast<qsizetype>(i));
        try {
            requireReadableFile(path);
            Glyph glyph = subjectOf(font, path, character);
            const Drawing drawing =
                readDrawing(path, font.info(), options, outcomes[i].notices, progress);
            glyph.contours = drawing.contours;
            glyph.advanceWidth = glyph.advanceWidth < 0 ? drawing.advance : glyph.advanceWidth;
            outcomes[i].glyph = std::move(glyph);
        } catch (const Error& error) {
            outcomes[i].notices = {error.message()};
        }
    });
    FontInfo info = font.info();
    info.layout = {};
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
                            : QDir(path).filePath(names.take(stemFor(font.header(id))) + ".svg"));
    std::atomic<qint64> total = 0;
    runInParallel(Message::tr("Writing glyphs"), glyphs.size(), progress, [&](size_t i) {
        const GlyphHeader& glyph = font.header(glyphs[i]);
        const QByteArray bytes = svgOf({flatOutline(font, glyph.id, options), glyph.advanceWidth},
                                       font.info(), glyph.label());
        writeFileAtomically(files.at(static_cast<qsizetype>(i)), bytes);
        total += bytes.size();
    });
    return total;
}

} // namespace zigen
