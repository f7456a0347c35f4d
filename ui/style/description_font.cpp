#include "ui/style/description_font.h"

#include "core/formats/sfnt/truetype_export.h"
#include "core/model/font_edits.h"

#include <QFontDatabase>

namespace zigen::ui {
namespace {

constexpr double descriptionLine = 70;
constexpr Box descriptionFrame{{60, -80}, {940, 800}};

/// A part's box, in twelfths of the frame: left, bottom, right and top.
using Twelfths = std::array<int, 4>;

Box boxOfTwelfths(const Twelfths& box)
{
    const auto at = [](int x, int y) {
        return rounded(descriptionFrame.min +
                       Vector{1.0 * x, 1.0 * y} * (descriptionFrame.size().x / 12));
    };
    return {at(box[0], box[1]), at(box[2], box[3])};
}

QByteArray descriptionFontFile(const QString& family)
{
    constexpr Twelfths whole{0, 0, 12, 12};
    // From U+2FF0 on.
    constexpr auto boxes = std::to_array<std::array<Twelfths, 2>>({{whole, {0, 0, 6, 12}},
                                                                   {whole, {0, 6, 12, 12}},
                                                                   {whole, {4, 0, 8, 12}},
                                                                   {whole, {0, 4, 12, 8}},
                                                                   {whole, {3, 3, 9, 9}},
                                                                   {whole, {3, 0, 9, 8}},
                                                                   {whole, {3, 4, 9, 12}},
                                                                   {whole, {4, 3, 12, 9}},
                                                                   {whole, {4, 0, 12, 8}},
                                                                   {whole, {0, 0, 8, 8}},
                                                                   {whole, {4, 4, 12, 12}},
                                                                   {{{0, 4, 8, 12}, {4, 0, 12, 8}}},
                                                                   {whole, {0, 3, 8, 9}},
                                                                   {whole, {0, 4, 8, 12}}});
    Font font = newFont(family, 1000);
    std::vector<GlyphId> ids;
    for (char32_t code = U'⿰'; const auto& pair : boxes) {
        font.edit(ids.emplace_back(addCharacter(font, code++)), [&](Glyph& glyph) {
            glyph.advanceWidth = font.info().unitsPerEm;
            // One part is solid, or ⿱ would read as 日.
            const Box frame = boxOfTwelfths(pair[0]);
            glyph.contours = {rectangleContour(frame),
                              rectangleContour(frame.grown(-descriptionLine)),
                              rectangleContour(boxOfTwelfths(pair[1]))};
            glyph.contours[1].reverse();
        });
    }
    Progress unwatched;
    return compileTrueType(font, ids, {}, unwatched).bytes;
}

} // namespace

QString descriptionFamily()
{
    QString family = "Zigen Descriptions";
    [[maybe_unused]] static const int added =
        QFontDatabase::addApplicationFontFromData(descriptionFontFile(family));
    return family;
}

} // namespace zigen::ui
