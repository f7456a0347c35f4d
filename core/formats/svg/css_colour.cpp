#include "core/formats/svg/css_colour.h"

#include <QHash>
#include <QRegularExpression>
#include <numbers>

namespace zigen {
namespace {

constexpr const char* namedColours =
    "aliceblue#f0f8ff antiquewhite#faebd7 aqua#00ffff aquamarine#7fffd4 azure#f0ffff "
    "beige#f5f5dc bisque#ffe4c4 black#000000 blanchedalmond#ffebcd blue#0000ff "
    "blueviolet#8a2be2 brown#a52a2a burlywood#deb887 cadetblue#5f9ea0 chartreuse#7fff00 "
    "chocolate#d2691e coral#ff7f50 cornflowerblue#6495ed cornsilk#fff8dc crimson#dc143c "
    "cyan#00ffff darkblue#00008b darkcyan#008b8b darkgoldenrod#b8860b darkgray#a9a9a9 "
    "darkgreen#006400 darkgrey#a9a9a9 darkkhaki#bdb76b darkmagenta#8b008b darkolivegreen#556b2f "
    "darkorange#ff8c00 darkorchid#9932cc darkred#8b0000 darksalmon#e9967a darkseagreen#8fbc8f "
    "darkslateblue#483d8b darkslategray#2f4f4f darkslategrey#2f4f4f darkturquoise#00ced1 "
    "darkviolet#9400d3 deeppink#ff1493 deepskyblue#00bfff dimgray#696969 dimgrey#696969 "
    "dodgerblue#1e90ff firebrick#b22222 floralwhite#fffaf0 forestgreen#228b22 fuchsia#ff00ff "
    "gainsboro#dcdcdc ghostwhite#f8f8ff gold#ffd700 goldenrod#daa520 gray#808080 green#008000 "
    "greenyellow#adff2f grey#808080 honeydew#f0fff0 hotpink#ff69b4 indianred#cd5c5c "
    "indigo#4b0082 ivory#fffff0 khaki#f0e68c lavender#e6e6fa lavenderblush#fff0f5 "
    "lawngreen#7cfc00 lemonchiffon#fffacd lightblue#add8e6 lightcoral#f08080 lightcyan#e0ffff "
    "lightgoldenrodyellow#fafad2 lightgray#d3d3d3 lightgreen#90ee90 lightgrey#d3d3d3 "
    "lightpink#ffb6c1 lightsalmon#ffa07a lightseagreen#20b2aa lightskyblue#87cefa "
    "lightslategray#778899 lightslategrey#778899 lightsteelblue#b0c4de lightyellow#ffffe0 "
    "lime#00ff00 limegreen#32cd32 linen#faf0e6 magenta#ff00ff maroon#800000 "
    "mediumaquamarine#66cdaa mediumblue#0000cd mediumorchid#ba55d3 mediumpurple#9370db "
    "mediumseagreen#3cb371 mediumslateblue#7b68ee mediumspringgreen#00fa9a "
    "mediumturquoise#48d1cc mediumvioletred#c71585 midnightblue#191970 mintcream#f5fffa "
    "mistyrose#ffe4e1 moccasin#ffe4b5 navajowhite#ffdead navy#000080 oldlace#fdf5e6 "
    "olive#808000 olivedrab#6b8e23 orange#ffa500 orangered#ff4500 orchid#da70d6 "
    "palegoldenrod#eee8aa palegreen#98fb98 paleturquoise#afeeee palevioletred#db7093 "
    "papayawhip#ffefd5 peachpuff#ffdab9 peru#cd853f pink#ffc0cb plum#dda0dd powderblue#b0e0e6 "
    "purple#800080 rebeccapurple#663399 red#ff0000 rosybrown#bc8f8f royalblue#4169e1 "
    "saddlebrown#8b4513 salmon#fa8072 sandybrown#f4a460 seagreen#2e8b57 seashell#fff5ee "
    "sienna#a0522d silver#c0c0c0 skyblue#87ceeb slateblue#6a5acd slategray#708090 "
    "slategrey#708090 snow#fffafa springgreen#00ff7f steelblue#4682b4 tan#d2b48c teal#008080 "
    "thistle#d8bfd8 tomato#ff6347 turquoise#40e0d0 violet#ee82ee wheat#f5deb3 white#ffffff "
    "whitesmoke#f5f5f5 yellow#ffff00 yellowgreen#9acd32 ";

using Rgb = std::array<double, 3>;

double darknessOf(const Rgb& rgb)
{
    const auto channel = [&](size_t i) { return std::clamp(rgb[i], 0.0, 1.0); };
    return 1 - 0.299 * channel(0) - 0.587 * channel(1) - 0.114 * channel(2);
}

std::optional<Shade> hexShade(QString digits)
{
    static const QRegularExpression hex("^([0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})$");
    static const QRegularExpression digit("(.)");
    if (!digits.contains(hex))
        return std::nullopt;
    digits = (digits.size() < 6 ? digits.replace(digit, R"(\1\1)") : digits) + "ff";
    const auto channel = [&](qsizetype i) {
        return digits.mid(2 * i, 2).toInt(nullptr, 16) / 255.0;
    };
    return Shade{darknessOf({channel(0), channel(1), channel(2)}), channel(3)};
}

/// The pure colour of a hue, mixed to lie between `least` and `most`.
Rgb rgbOfHue(double turns, double least, double most)
{
    Rgb rgb;
    for (size_t i = 0; i < rgb.size(); ++i) {
        const double away = std::abs(std::remainder(turns - static_cast<double>(i) / 3, 1.0));
        rgb[i] = std::lerp(least, most, std::clamp(2 - 6 * away, 0.0, 1.0));
    }
    return rgb;
}

std::optional<Shade> functionShade(const QString& name, const QStringList& arguments)
{
    static const QRegularExpression number(
        R"(^(?:none|([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d{1,2})?)(%|deg|grad|rad|turn|))$)");
    static const QHash<QString, double> wholes{
        {"%", 100}, {"deg", 360}, {"grad", 400}, {"rad", 2 * std::numbers::pi}, {"turn", 1}};
    if (arguments.size() < 3 || arguments.size() > 4 ||
        arguments.filter(number).size() != arguments.size())
        return std::nullopt;
    const auto share = [&](qsizetype i, double whole) {
        const auto match = number.match(arguments[i]);
        return match.captured(1).toDouble() / wholes.value(match.captured(2), whole);
    };
    const auto bounded = [&](qsizetype i, double whole) {
        return std::clamp(share(i, whole), 0.0, 1.0);
    };
    Shade shade{1, arguments.size() == 4 ? bounded(3, 1) : 1};
    if (name == "rgb" || name == "rgba" || name == "color") {
        const double whole = name == "color" ? 1 : 255;
        shade.darkness = darknessOf({share(0, whole), share(1, whole), share(2, whole)});
    } else if (name == "hsl" || name == "hsla") {
        const double light = bounded(2, 100);
        const double swing = bounded(1, 100) * std::min(light, 1 - light);
        shade.darkness = darknessOf(rgbOfHue(share(0, 360), light - swing, light + swing));
    } else if (name == "hwb") {
        const double sum = std::max(1.0, bounded(1, 100) + bounded(2, 100));
        shade.darkness =
            darknessOf(rgbOfHue(share(0, 360), bounded(1, 100) / sum, 1 - bounded(2, 100) / sum));
    } else if (QStringList{"lab", "lch", "oklab", "oklch"}.contains(name)) {
        shade.darkness = 1 - bounded(0, name.startsWith("ok") ? 1 : 100);
    } else {
        return std::nullopt;
    }
    return shade;
}

} // namespace

std::optional<Shade> parseColour(const QString& text)
{
    static const QHash<QString, QString> named = [] {
        QHash<QString, QString> all{
            {"transparent", "0000"}, {"canvas", "fff"}, {"canvastext", "000"}};
        for (const QString& entry : QString(namedColours).split(' ', Qt::SkipEmptyParts))
            all[entry.section('#', 0, 0)] = entry.section('#', 1);
        return all;
    }();
    static const QRegularExpression printing(R"(\s*(icc-color|device-cmyk)\(.*)");
    static const QRegularExpression function(R"(^(\w+)\((.*)\)$)");
    static const QRegularExpression separator("[ ,/]+");
    const QString colour = text.simplified().toLower().remove(printing);
    if (colour.startsWith('#') || named.contains(colour))
        return hexShade(named.value(colour, colour.mid(1)));
    const auto match = function.match(colour);
    // The first argument of color() names the colour space.
    return functionShade(match.captured(1), match.captured(2)
                                                .split(separator, Qt::SkipEmptyParts)
                                                .mid(match.captured(1) == "color" ? 1 : 0));
}

} // namespace zigen
