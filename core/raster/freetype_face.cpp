#include "core/raster/freetype_face.h"

#include "core/base/error.h"
#include "core/raster/freetype_bitmap.h"

#include <freetype/ftlcdfil.h>

#include <freetype/freetype.h>

namespace zigen {
namespace {

/// FreeType's own words for an error. Distributions build FT_Error_String without them.
QString describeFailure(FT_Error code)
{
    static const std::map<int, const char*> texts =
#undef FTERRORS_H_
#define FT_ERROR_START_LIST {
#define FT_ERRORDEF(name, value, text) {value, text},
#define FT_ERROR_END_LIST                                                                          \
    }                                                                                              \
    ;
#include <freetype/fterrors.h>
        const auto found = texts.find(code);
    return found == texts.end() ? QString::number(code) : found->second;
}

PointKind kindOfTag(int tag)
{
    if (FT_CURVE_TAG(tag) == FT_CURVE_TAG_ON)
        return PointKind::OnCurve;
    return FT_CURVE_TAG(tag) == FT_CURVE_TAG_CUBIC ? PointKind::Cubic : PointKind::Quadratic;
}

} // namespace

FreeTypeFace::FreeTypeFace(QByteArray file, int face, QString shownName)
    : file_(std::move(file)), shownName_(std::move(shownName)), library_(nullptr, FT_Done_FreeType),
      face_(nullptr, FT_Done_Face)
{
    FT_Library library = nullptr;
    FT_Error failure = FT_Init_FreeType(&library);
    library_.reset(library);
    FT_Face opened = nullptr;
    if (failure == 0)
        failure = FT_New_Memory_Face(library, reinterpret_cast<const FT_Byte*>(file_.constData()),
                                     file_.size(), face, &opened);
    face_.reset(opened);
    if (failure != 0)
        throw Error(
            Message::tr("“%1” is a damaged font: %2.").arg(shownName_, describeFailure(failure)));
    if (!FT_IS_SCALABLE(opened))
        throw Error(Message::tr("“%1” has no outlines.").arg(shownName_));
}

int FreeTypeFace::unitsPerEm() const
{
    return face_->units_per_EM;
}

int FreeTypeFace::glyphIndex(char32_t code) const
{
    return static_cast<int>(FT_Get_Char_Index(face_.get(), code));
}

void FreeTypeFace::load(int glyph, int32_t flags) const
{
    if (const FT_Error failure = FT_Load_Glyph(face_.get(), glyph, flags); failure != 0)
        throw Error(Message::tr("Glyph %1 of “%2” is damaged: %3.")
                        .arg(QString::number(glyph), shownName_, describeFailure(failure)));
}

Outline FreeTypeFace::outline(int glyph) const
{
    // Both flags, or FreeType scales and hints the fonts that it knows to need their instructions.
    load(glyph, FT_LOAD_NO_SCALE | FT_LOAD_NO_AUTOHINT);
    Outline outline = loadedOutline(1);
    const bool postScript = (face_->glyph->outline.flags & FT_OUTLINE_REVERSE_FILL) != 0;
    for (Contour& contour : outline) {
        if (!postScript)
            contour.reverse();
        contour.inferSmoothPoints();
    }
    return outline;
}

Bitmap FreeTypeFace::render(int glyph, RasterOptions options) const
{
    loadAtSize(glyph, options);
    FT_GlyphSlot slot = face_->glyph;
    if (const FT_Error failure = FT_Render_Glyph(slot, renderModeOf(options)); failure != 0)
        throw Error(Message::tr("The glyph cannot be drawn: %1.").arg(describeFailure(failure)));
    Bitmap bitmap = bitmapOf(slot->bitmap, slot->bitmap_left, slot->bitmap_top);
    bitmap.advance = static_cast<int>((slot->advance.x + 32) / 64);
    return bitmap;
}

Outline FreeTypeFace::fittedOutline(int glyph, RasterOptions options) const
{
    loadAtSize(glyph, options);
    return loadedOutline(1.0 / 64);
}

void FreeTypeFace::loadAtSize(int glyph, RasterOptions options) const
{
    if (options.lcd)
        FT_Library_SetLcdFilter(library_.get(), FT_LCD_FILTER_DEFAULT);
    if (options.ppem < 1 || options.ppem > largestPpem)
        throw Error(Message::tr("A size of %1 ppem is not possible: it takes 1 to %2.")
                        .arg(options.ppem)
                        .arg(largestPpem));
    // Setting the size runs `prep` again.
    if (face_->size->metrics.y_ppem != options.ppem)
        FT_Set_Pixel_Sizes(face_.get(), 0, options.ppem);
    load(glyph, FT_LOAD_NO_BITMAP | FT_LOAD_NO_AUTOHINT | FT_LOAD_PEDANTIC |
                    (options.hinted ? 0 : FT_LOAD_NO_HINTING) |
                    FT_LOAD_TARGET_(renderModeOf(options)));
}

Outline FreeTypeFace::loadedOutline(double scale) const
{
    const FT_Outline& source = face_->glyph->outline;
    Outline outline(source.n_contours);
    int next = 0;
    for (int c = 0; c < source.n_contours; ++c) {
        outline[c].points.reserve(std::max(0, source.contours[c] + 1 - next));
        for (; next <= source.contours[c]; ++next) {
            outline[c].points.push_back({{static_cast<double>(source.points[next].x) * scale,
                                          static_cast<double>(source.points[next].y) * scale},
                                         kindOfTag(source.tags[next])});
        }
    }
    std::erase_if(outline, [](const Contour& contour) { return contour.points.empty(); });
    return outline;
}

} // namespace zigen
