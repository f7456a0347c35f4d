#include "core/exchange/font_source.h"

#include "core/exchange/font_subset.h"
#include "core/formats/layout/font_layout.h"
#include "core/formats/sfnt/source_font.h"
#include "core/formats/ufo/ufo_import.h"
#include "core/model/character_choice.h"
#include "core/model/font_edits.h"
#include "core/store/project_file.h"

#include <QDir>

namespace zigen {
namespace {

bool isFontFile(const QString& path)
{
    return !holdsDrawings(path) && !looksLikeUfo(path) && !looksLikeProject(path);
}

QString stemOf(const QString& path)
{
    return QFileInfo(QDir(path).absolutePath()).completeBaseName();
}

ImportedFont readDrawingSource(const QString& path, const ImportOptions& options,
                               const DrawingOptions& drawing, const Font* target,
                               Progress& progress)
{
    Font blank = newFont(stemOf(path), FontInfo().unitsPerEm);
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
        if (const auto same = blank.findByName(drawn.header(id).name))
            blank.edit(*same, [&](Glyph& glyph) {
                glyph.contours = drawn.glyph(id)->contours;
                glyph.advanceWidth = drawn.header(id).advanceWidth;
            });
        else
            blank.add(*drawn.glyph(id));
    }
    return {blank, notices};
}

} // namespace

bool holdsDrawings(const QString& path)
{
    return QFileInfo(path).isDir() ? !looksLikeUfo(path) : isDrawingFile(path);
}

QStringList facesOfSource(const QString& path)
{
    return isFontFile(path) ? faceNames(path) : QStringList{stemOf(path)};
}

ImportedFont readSource(const QString& path, const ImportOptions& options,
                        const DrawingOptions& drawing, const Font* target, Progress& progress)
{
    if (isFontFile(path))
        return importFont(path, options, progress);
    const auto project = [&] {
        Notices told;
        Font font = readProject(path, told);
        return ImportedFont{font, told};
    };
    auto [font, notices] = holdsDrawings(path)
                               ? readDrawingSource(path, options, drawing, target, progress)
                           : looksLikeUfo(path) ? importUfo(path, progress)
                                                : project();
    if (!options.characters)
        return {font, notices};
    const auto present =
        presentCharacters(font, {options.characters->begin(), options.characters->end()}, notices);
    return {subsetOf(font, glyphsOfCharacters(font, present), Features::Usual), notices};
}

} // namespace zigen
