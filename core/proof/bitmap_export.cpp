#include "core/proof/bitmap_export.h"

#include "core/base/files.h"
#include "core/formats/bdf/bdf_writer.h"
#include "core/hinting/font_standards.h"

#include <QFileInfo>

namespace zigen {
namespace {

constexpr double largestSheetPixels = 5e8;

/// Cells of one size, each large enough for the em square and for every glyph.
class SheetLayout {
public:
    SheetLayout(const FontInfo& info, int ppem, size_t count) : margin_(std::max(2, ppem / 8))
    {
        const double scale = PixelScale(ppem, info.em()).perUnit();
        reach_ = {{0, std::floor(info.emBottom * scale)},
                  {1.0 * ppem, std::ceil(info.emSquare().max.y * scale)}};
        constexpr size_t shortestRow = 20;
        columns_ = std::min(
            count, std::max(shortestRow, static_cast<size_t>(std::ceil(std::sqrt(count)))));
        rows_ = (count + columns_ - 1) / columns_;
        requireRoom();
    }

    Bitmap draw(const std::vector<const Bitmap*>& glyphs)
    {
        for (const Bitmap* g : glyphs)
            reach_.add(Box{{1.0 * g->left, 1.0 * g->top - g->height},
                           {1.0 * g->left + g->width, 1.0 * g->top}});
        requireRoom();
        const Vector size = sheetSize();
        Bitmap sheet = Bitmap::blank(static_cast<int>(size.x), static_cast<int>(size.y));
        for (size_t i = 0; i < glyphs.size(); ++i) {
            const size_t row = i / columns_;
            sheet.draw(
                *glyphs[i],
                static_cast<int>(margin_ + static_cast<double>(i % columns_) * pitch().x -
                                 reach_.min.x),
                static_cast<int>(margin_ + static_cast<double>(row) * pitch().y + reach_.max.y));
        }
        return sheet;
    }

private:
    Vector pitch() const { return reach_.size() + Vector{margin_, margin_}; }

    Vector sheetSize() const
    {
        return {margin_ + static_cast<double>(columns_) * pitch().x,
                margin_ + static_cast<double>(rows_) * pitch().y};
    }

    void requireRoom() const
    {
        if (sheetSize().x * sheetSize().y > largestSheetPixels)
            throw Error(
                Message::tr(
                    "That would take %1 by %2 pixels. Choose fewer characters or a smaller size.")
                    .arg(sheetSize().x)
                    .arg(sheetSize().y));
    }

    double margin_;
    Box reach_;
    size_t columns_ = 1;
    size_t rows_ = 1;
};

std::map<char32_t, Bitmap> drawCharacters(const Font& font, const std::vector<char32_t>& characters,
                                          RenderOptions options, Progress& progress)
{
    std::map<char32_t, GlyphId> glyphOf;
    std::vector<GlyphId> ids;
    for (const char32_t code : characters) {
        if (const auto id = font.findByCodePoint(code))
            ids.push_back(glyphOf[code] = *id);
    }
    GlyphRenderer renderer(
        font, ids, options.fit == FitMethod::Auto ? std::optional(standardsOf(font)) : std::nullopt,
        {}, progress);
    progress.begin(Message::tr("Drawing"), glyphOf.size());
    std::map<char32_t, Bitmap> bitmaps;
    for (const auto& [code, id] : glyphOf) {
        bitmaps[code] = renderer.render(id, options).bitmap;
        progress.advance();
    }
    return bitmaps;
}

} // namespace

void exportBitmaps(const Font& font, const std::vector<char32_t>& characters, RenderOptions options,
                   const QString& path, Progress& progress)
{
    const QString format = QFileInfo(path).suffix().toLower();
    if (format != "png" && format != "bdf")
        throw Error(Message::tr("Cannot write “%1”: the name must end in .png or .bdf.").arg(path));
    if (format == "bdf" &&
        (options.rasterizer == Rasterizer::Grey || options.rasterizer == Rasterizer::Lcd))
        throw Error(Message::tr("A BDF font is black and white, and cannot hold grey bitmaps."));
    if (characters.empty())
        throw Error(Message::tr("There are no characters to draw."));
    requireWritablePlace(path);

    SheetLayout layout(font.info(), options.ppem, characters.size());
    const auto bitmaps = drawCharacters(font, characters, options, progress);
    if (format == "bdf") {
        writeFileAtomically(path, bdfFont(font.info(), options.ppem, bitmaps));
        return;
    }
    std::vector<const Bitmap*> inOrder;
    inOrder.reserve(characters.size());
    for (const char32_t code : characters)
        inOrder.push_back(&bitmaps.at(code));
    writeFileAtomically(path, layout.draw(inOrder).toPng());
}

} // namespace zigen
