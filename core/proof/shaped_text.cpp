#include "core/proof/shaped_text.h"

#include "core/formats/features/compiled_rules.h"
#include "core/formats/layout/font_layout.h"
#include "core/formats/layout/harfbuzz_face.h"
#include "core/proof/preview_font.h"

namespace zigen {
namespace {

/// In font units, with y going up.
struct ShapedGlyph {
    int index = 0;
    char32_t character = 0;
    Vector offset;
    Vector advance;
};

std::vector<ShapedGlyph> shape(const QByteArray& file, const QString& text,
                               const ProofOptions& options)
{
    const auto face = harfBuzzFace(file);
    const HarfBuzzPtr<hb_font_t> font(hb_font_create(face.get()), hb_font_destroy);
    const HarfBuzzPtr<hb_buffer_t> buffer(hb_buffer_create(), hb_buffer_destroy);
    const QList<uint> codes = text.toUcs4();
    hb_buffer_add_utf32(buffer.get(), codes.constData(), static_cast<int>(codes.size()), 0, -1);
    if (options.direction == TextDirection::Vertical)
        hb_buffer_set_direction(buffer.get(), HB_DIRECTION_TTB);
    // Without one, HarfBuzz would take the system's.
    const QString language =
        "x-hbot" + (options.language.isEmpty() ? "dflt" : options.language.toLower());
    hb_buffer_set_language(buffer.get(), hb_language_from_string(qPrintable(language), -1));
    std::vector<hb_feature_t> features;
    for (const auto& [tag, isOn] : options.features.asKeyValueRange())
        features.push_back({hb_tag_from_string(qPrintable(tag), -1), isOn ? 1U : 0U,
                            HB_FEATURE_GLOBAL_START, HB_FEATURE_GLOBAL_END});
    hb_buffer_guess_segment_properties(buffer.get());
    hb_shape(font.get(), buffer.get(), features.data(), static_cast<unsigned>(features.size()));

    unsigned count = 0;
    const hb_glyph_info_t* infos = hb_buffer_get_glyph_infos(buffer.get(), &count);
    const hb_glyph_position_t* places = hb_buffer_get_glyph_positions(buffer.get(), nullptr);
    std::vector<ShapedGlyph> glyphs;
    glyphs.reserve(count);
    for (unsigned i = 0; i < count; ++i)
        glyphs.push_back({static_cast<int>(infos[i].codepoint),
                          codes[infos[i].cluster],
                          {1.0 * places[i].x_offset, 1.0 * places[i].y_offset},
                          {1.0 * places[i].x_advance, 1.0 * places[i].y_advance}});
    return glyphs;
}

} // namespace

TextReach reachOfText(const Font& font, const QString& text, const ProofOptions& options)
{
    // HarfBuzz composes and decomposes marks, and in vertical text takes the vertical forms.
    const std::u32string forms = (text + ' ' + text.normalized(QString::NormalizationForm_C) +
                                  text.normalized(QString::NormalizationForm_D))
                                     .toStdU32String();
    std::vector<char32_t> codes(forms.begin(), forms.end());
    if (options.direction == TextDirection::Vertical) {
        for (char32_t code = 0xFE10; code <= 0xFE48; ++code)
            codes.push_back(code);
    }
    std::set<GlyphId> ids;
    char32_t previous = 0;
    for (const char32_t code : codes) {
        for (const auto id : {font.findByCodePoint(code), font.findBySequence({previous, code})}) {
            if (id)
                ids.insert(*id);
        }
        previous = code;
    }
    Progress unwatched;
    const CompiledRules rules =
        withCompiledRules(font, {ids.begin(), ids.end()}, RuleUse::Preview, unwatched);
    const bool isUsual =
        options.features.isEmpty() && options.language.isEmpty() && !rules.font.info().layout.order;
    std::vector<GlyphId> glyphs = withSubstitutes(rules.font, {ids.begin(), ids.end()},
                                                  isUsual ? Features::Usual : Features::All);
    std::erase_if(glyphs, [&](GlyphId id) {
        return !ids.contains(id) && font.identity(id).inclusion == Inclusion::Never;
    });
    return {glyphs, rules.font.info(), rules.lack};
}

std::vector<ProofLine> setProof(Font font, const QString& text, const ProofOptions& options,
                                const TextReach& reach)
{
    const bool vertical = options.direction == TextDirection::Vertical;
    Progress unwatched;
    font.setInfo(reach.info);
    const PreviewFont preview(font, reach.glyphs, options.hints, unwatched,
                              Shaping::WithLayoutRules);
    QHash<int, GlyphId> ids;
    for (const auto& [id, index] : preview.file().indices.asKeyValueRange()) {
        if (index != 0)
            ids.insert(index, id);
    }
    const std::vector<ShapedGlyph> shaped = shape(preview.file().bytes, text, options);

    std::vector<ProofLine> lines;
    for (const int ppem : options.sizes) {
        const auto pixels = [&](double units) {
            return static_cast<int>(std::lround(units * ppem / font.info().unitsPerEm));
        };
        // An eighth of the em on each side leaves room for accents and descenders.
        const int margin = (ppem + 7) / 8;
        ProofLine line{ppem, ppem + 2 * margin, {}};
        const int axis = margin + (vertical ? pixels(font.info().unitsPerEm / 2.0)
                                            : pixels(font.info().emSquare().max.y));
        int pen = 0;
        for (const ShapedGlyph& glyph : shaped) {
            const int advance = pixels(vertical ? -glyph.advance.y : glyph.advance.x);
            line.glyphs.push_back(
                {ids.contains(glyph.index) ? std::optional(ids[glyph.index]) : std::nullopt,
                 glyph.character,
                 preview.face().render(glyph.index,
                                       {ppem, options.hints.has_value(), options.grey}),
                 (vertical ? axis : pen) + pixels(glyph.offset.x),
                 (vertical ? pen : axis) - pixels(glyph.offset.y), pen, pen + advance});
            pen += advance;
        }
        lines.push_back(std::move(line));
    }
    return lines;
}

} // namespace zigen
