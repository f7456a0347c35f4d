#include "core/typesetting/vertical_forms.h"

#include "core/formats/features/compiled_rules.h"
#include "core/formats/layout/font_layout.h"
#include "core/han/lexicon.h"
#include "core/model/glyph_rules.h"
#include "core/model/resolve.h"

namespace zigen {
namespace {

constexpr std::u32string_view turnedSigns =
    U"〈〉《》「」『』【】〔〕〖〗〘〙〚〛（）［］｛｝｟｠‘’“”‐–—―‥…‖＝＿｜－￣゠";
/// They are mirrored too, so that the brush starts at the top left.
constexpr std::u32string_view turnedWaves = U"ー〜～〰";
constexpr std::u32string_view cornerStops = U"、。，．";
constexpr std::u32string_view uprightStops = U"：；！？";
constexpr std::u32string_view smallKana =
    U"ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶㇰㇱㇲㇳㇴㇵㇶㇷㇸㇹㇺㇻㇼㇽㇾㇿ";

/// Ink whose middle is nearer than this to that of the em is centred, as Taiwan sets its stops.
constexpr Ems offCentre{0.1};

/// Nothing if the glyph serves in vertical text as it is.
std::optional<Affine> verticalMapOf(const Font& font, GlyphId id)
{
    const auto isAmong = [&](std::u32string_view list) {
        return std::ranges::any_of(font.identity(id).codePoints,
                                   [&](char32_t code) { return list.find(code) != list.npos; });
    };
    const Box ink = bounds(resolveOutline(font, id));
    const Point middle = font.info().emSquare().centre();
    const Vector off = ink.centre() - middle;
    const bool isAtLeft = off.x < -(offCentre * font.info().em());
    const Region region = regionOf(font.info());
    if (ink.isEmpty() || font.glyph(id)->advanceWidth != font.info().unitsPerEm)
        return std::nullopt;
    if (isAmong(turnedWaves))
        return Affine{0, -1, -1, 0, 0, 0}.about(middle);
    if (isAmong(turnedSigns) ||
        (isAmong(U"：") && !isAtLeft && (region == Region::Japan || region == Region::Korea)))
        return Affine{0, -1, 1, 0, 0, 0}.about(middle);
    if (isAtLeft && isAmong(cornerStops))
        return Affine::translation(rounded(off * -2));
    if (isAtLeft && isAmong(uprightStops))
        return Affine::translation(rounded(Vector{-2 * off.x, -off.y}));
    // A small kana sits on the line's foot. In a column it goes as far to the right, and to the
    // middle.
    if (isAmong(smallKana))
        return Affine::translation(rounded(Vector{-off.y - off.x, -off.y}));
    return std::nullopt;
}

} // namespace

std::map<GlyphId, GlyphId> allVerticalForms(const Font& font, Progress& progress)
{
    std::map<GlyphId, GlyphId> forms = verticalForms(withCompiledText(font, progress).font);
    if (!font.info().layout.tables.isEmpty())
        forms.merge(verticalForms(font));
    return forms;
}

std::vector<GlyphId> lackingVerticalForms(const Font& font, Progress& progress)
{
    const std::map<GlyphId, GlyphId> forms = allVerticalForms(font, progress);
    std::set<GlyphId> lacking;
    for (const std::u32string_view list :
         {turnedSigns, turnedWaves, cornerStops, uprightStops, smallKana}) {
        for (const char32_t code : list) {
            const auto id = font.findByCodePoint(code);
            if (id && !forms.contains(*id) && verticalMapOf(font, *id) &&
                !font.findByName(verticalFormName(font.identity(*id).name)))
                lacking.insert(*id);
        }
    }
    return {lacking.begin(), lacking.end()};
}

GlyphId addVerticalForm(Font& font, GlyphId upright)
{
    const GlyphPtr glyph = font.glyph(upright);
    Glyph form;
    form.name = verticalFormName(glyph->name);
    if (const auto code = glyph->character(); code && !isValidGlyphName(form.name))
        form.name = verticalFormName(nameForCodePoint(*code));
    form.shape() =
        glyph->withInkOf({{}, {{upright, verticalMapOf(font, upright).value_or(Affine())}}});
    form.anchors.clear();
    form.status = GlyphStatus::Review;
    const GlyphId id = font.add(form);
    useVerticalForm(font, form.name, true);
    return id;
}

} // namespace zigen
