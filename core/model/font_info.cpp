#include "core/model/font_info.h"

#include <QDateTime>
#include <array>

namespace zigen {

FontInfo FontInfo::forNewFont(const QString& family, int unitsPerEm)
{
    constexpr qint64 secondsFrom1904To1970 = 2082844800;
    const auto share = [&](double ofEm) {
        return static_cast<int>(std::lround(ofEm * unitsPerEm));
    };
    FontInfo info;
    info.names[{NameId::Family, english}] = family;
    info.names[{NameId::Style, english}] = "Regular";
    info.created = QDateTime::currentSecsSinceEpoch() + secondsFrom1904To1970;
    info.unitsPerEm = unitsPerEm;
    info.emBottom = info.descender = info.typoDescender = -share(0.12);
    info.ascender = info.typoAscender = info.winAscent = unitsPerEm + info.emBottom;
    info.winDescent = -info.emBottom;
    info.verticalAscender = unitsPerEm / 2;
    info.verticalDescender = info.verticalAscender - unitsPerEm;
    info.xHeight = share(0.52);
    info.capHeight = share(0.72);
    info.underlinePosition = -share(0.125);
    info.underlineThickness = info.strikeoutSize = share(0.05);
    info.strikeoutPosition = share(0.38);
    info.subscriptXSize = info.subscriptYSize = share(0.65);
    info.superscriptXSize = info.superscriptYSize = share(0.65);
    info.subscriptYOffset = share(0.08);
    info.superscriptYOffset = share(0.35);
    return info;
}

QString FontInfo::name(NameId id) const
{
    auto found = names.find({id, english});
    if (found == names.end())
        found = names.lower_bound({id, 0});
    return found != names.end() && found->first.first == id ? found->second : QString();
}

Box FontInfo::emSquare() const
{
    const double side = unitsPerEm;
    return {{0, static_cast<double>(emBottom)}, {side, emBottom + side}};
}

std::optional<Box> FontInfo::faceFrame(char32_t code) const
{
    const auto frame = [&](int thousandths) {
        return emSquare().grown(-std::round(unitsPerEm * (1000 - thousandths) / 2000.0));
    };
    switch (QChar::script(code)) {
    case QChar::Script_Han:
        return frame(hanFace);
    case QChar::Script_Hiragana:
    case QChar::Script_Katakana:
        return frame(kanaFace);
    case QChar::Script_Hangul:
        return frame(hangulFace);
    case QChar::Script_Bopomofo:
        return frame(bopomofoFace);
    default:
        return std::nullopt;
    }
}

std::span<const FontInfoNumber> fontInfoNumbers()
{
    static constexpr auto numbers = std::to_array<FontInfoNumber>({
        {"units_per_em", &FontInfo::unitsPerEm},
        {"em_bottom", &FontInfo::emBottom},
        {"han_face", &FontInfo::hanFace},
        {"kana_face", &FontInfo::kanaFace},
        {"hangul_face", &FontInfo::hangulFace},
        {"bopomofo_face", &FontInfo::bopomofoFace},
        {"ascender", &FontInfo::ascender},
        {"descender", &FontInfo::descender},
        {"line_gap", &FontInfo::lineGap},
        {"typo_ascender", &FontInfo::typoAscender},
        {"typo_descender", &FontInfo::typoDescender},
        {"typo_line_gap", &FontInfo::typoLineGap},
        {"win_ascent", &FontInfo::winAscent},
        {"win_descent", &FontInfo::winDescent},
        {"vertical_ascender", &FontInfo::verticalAscender},
        {"vertical_descender", &FontInfo::verticalDescender},
        {"vertical_line_gap", &FontInfo::verticalLineGap},
        {"x_height", &FontInfo::xHeight},
        {"cap_height", &FontInfo::capHeight},
        {"underline_position", &FontInfo::underlinePosition},
        {"underline_thickness", &FontInfo::underlineThickness},
        {"strikeout_position", &FontInfo::strikeoutPosition},
        {"strikeout_size", &FontInfo::strikeoutSize},
        {"subscript_x_size", &FontInfo::subscriptXSize},
        {"subscript_y_size", &FontInfo::subscriptYSize},
        {"subscript_x_offset", &FontInfo::subscriptXOffset},
        {"subscript_y_offset", &FontInfo::subscriptYOffset},
        {"superscript_x_size", &FontInfo::superscriptXSize},
        {"superscript_y_size", &FontInfo::superscriptYSize},
        {"superscript_x_offset", &FontInfo::superscriptXOffset},
        {"superscript_y_offset", &FontInfo::superscriptYOffset},
        {"weight_class", &FontInfo::weightClass},
        {"width_class", &FontInfo::widthClass},
        {"family_class", &FontInfo::familyClass},
        {"fs_type", &FontInfo::fsType},
        {"fs_selection", &FontInfo::fsSelection},
        {"is_fixed_pitch", &FontInfo::isFixedPitch},
        {"average_char_width", &FontInfo::averageCharWidth},
    });
    return numbers;
}

} // namespace zigen
