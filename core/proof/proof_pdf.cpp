#include "core/proof/proof_pdf.h"

#include "core/base/error.h"
#include "core/base/unicode.h"
#include "core/formats/pdf/pdf_writer.h"
#include "core/model/resolve.h"

namespace zigen {
namespace {

// In points.
constexpr Vector a4{595, 842};
constexpr double margin = 47;
constexpr double cellSide = 46;
constexpr Vector pitch{50.5, 58};
constexpr double gridTop = a4.y - 70;
constexpr double textSize = 10;

constexpr size_t columns = 10;
constexpr size_t rows = 11;

/// Puts the em square's bottom left corner at `corner`.
Affine placing(const FontInfo& info, Point corner, double size)
{
    const double scale = size / info.unitsPerEm;
    return {scale, 0, 0, scale, corner.x, corner.y - scale * info.emBottom};
}

void drawPage(PdfWriter& pdf, const Font& font, std::span<const GlyphId> glyphs)
{
    Point pen{margin, gridTop - rows * pitch.y - 2 * textSize};
    for (size_t i = 0; i < glyphs.size(); ++i) {
        const GlyphIdentity& glyph = font.identity(glyphs[i]);
        const auto code = glyph.character();
        const int shape = pdf.addShape(resolveOutline(font, glyph.id));
        const size_t row = i / columns;
        const Point corner{margin + static_cast<double>(i % columns) * pitch.x,
                           gridTop - static_cast<double>(row) * pitch.y - cellSide};
        const double width =
            std::clamp(font.glyph(glyph.id)->advanceWidth / font.info().unitsPerEm, 0.0, 3.0);
        pdf.frame({corner, corner + Vector{cellSide, cellSide}});
        pdf.fill(shape,
                 placing(font.info(), corner + Vector{std::max(0.0, 1 - width) * cellSide / 2, 0},
                         cellSide));
        pdf.label(corner - Vector{0, 7}, 6,
                  code ? codePointLabel(*code) : productionName(glyph.name).left(14));
        if (pen.x + width * textSize > a4.x - margin)
            pen = {margin, pen.y - 1.6 * textSize};
        pdf.fill(shape, placing(font.info(), pen, textSize));
        pen.x += width * textSize;
    }
}

} // namespace

QByteArray proofPdf(const Font& font, std::vector<GlyphId> glyphs, Progress& progress)
{
    std::ranges::stable_sort(glyphs, {}, [&](GlyphId id) {
        return font.identity(id).character().value_or(std::numeric_limits<char32_t>::max());
    });
    const FontInfo& info = font.info();
    const QString title = info.name(NameId::Family) + ' ' + info.name(NameId::Style);
    constexpr size_t perPage = columns * rows;
    const size_t pages = std::max<size_t>(1, (glyphs.size() + perPage - 1) / perPage);
    PdfWriter pdf(a4, title);
    progress.begin(Message::tr("Drawing pages"), pages);
    for (size_t page = 0; page < pages; ++page) {
        pdf.label({margin, gridTop + 14}, 10,
                  QString("%1 %2").arg(title, QString::number(info.version, 'f', 3)).trimmed());
        pdf.label({a4.x - margin - 40, gridTop + 14}, 8,
                  QString("%1 / %2").arg(page + 1).arg(pages));
        drawPage(pdf, font,
                 std::span(glyphs).subspan(page * perPage,
                                           std::min(perPage, glyphs.size() - page * perPage)));
        pdf.endPage();
        progress.advance();
    }
    return pdf.finish();
}

} // namespace zigen
