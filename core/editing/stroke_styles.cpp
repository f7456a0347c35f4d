#include "core/editing/stroke_styles.h"

#include "core/model/font_edits.h"

namespace zigen {
namespace {

/// In thousandths of the em: a regular weight's strokes, and in a Song face its verticals.
constexpr double modelWidth = 64;
/// As a share of that.
constexpr double songTip = 0.14;

/// With the widths that it has in a Song face.
PenPath modelPathOf(StrokeType type)
{
    using enum StrokeType;
    switch (type) {
    case Heng:
        return {{100, 380}, {{{900, 380}, songBar, songBar}}};
    case Pie:
        return {{620, 760}, {{{140, -10}, 1.1, songTip, Point{530, 220}}}};
    case Na:
        return {{380, 740}, {{{880, 10}, 0.25, 1.5, Point{500, 190}}}};
    case Dian:
        return {{410, 510}, {{{580, 320}, 0.2, 1.35, Point{515, 440}}}};
    case Ti:
        return {{280, 200}, {{{720, 380}, 1.2, songTip}}};
    case HengGou:
        return {{120, 600}, {{{870, 600}, songBar, songBar}, {{790, 420}, 1.1, songTip}}};
    case ShuGou:
        return {{560, 800},
                {{{560, 60}}, {{485, -15}, 1, 1.1, Point{560, -15}}, {{370, -15}, 1.1, 0.2}}};
    case XieGou:
        return {{380, 800},
                {{{770, 10}, 1, 1, Point{420, 180}},
                 {{858, 55}, 1, 0.9, Point{850, -28}},
                 {{868, 165}, 0.9, 0.2}}};
    case ShuTi:
        return {{380, 780}, {{{380, 30}}, {{720, 190}, 1.1, songTip}}};
    case ShuWan:
        return {{260, 760}, {{{260, 100}}, {{350, 10}, 1, 1, Point{260, 10}}, {{880, 10}}}};
    case ShuWanGou:
        return {{260, 780},
                {{{260, 85}},
                 {{345, 0}, 1, 1, Point{260, 0}},
                 {{770, 0}},
                 {{858, 80}, 1, 0.9, Point{848, 0}},
                 {{873, 200}, 0.9, 0.2}}};
    case HengZhe:
        return {{160, 680}, {{{820, 680}, songBar, songBar}, {{820, 40}}}};
    case HengZheGou:
        return {{160, 700},
                {{{820, 700}, songBar, songBar},
                 {{820, 60}},
                 {{745, -15}, 1, 1.1, Point{820, -15}},
                 {{630, -15}, 1.1, 0.2}}};
    case HengPie:
        return {{160, 700},
                {{{780, 700}, songBar, songBar}, {{120, -10}, 1.1, songTip, Point{640, 190}}}};
    case PieZhe:
        return {{480, 780}, {{{230, 120}, 1.1, 0.7, Point{390, 420}}, {{800, 170}, 0.9, songBar}}};
    case Shu:
    case Zhe:
        break;
    }
    return {{500, 800}, {{{500, -40}}}};
}

} // namespace

QString modelStrokeName(StrokeType type)
{
    return QString("stroke.") + strokeTypeKey(type);
}

std::optional<StrokeType> typeOfModelStroke(const QString& name)
{
    for (int i = 0; name.startsWith("stroke.") && i < static_cast<int>(StrokeType::Zhe); ++i) {
        if (name == modelStrokeName(static_cast<StrokeType>(i)))
            return static_cast<StrokeType>(i);
    }
    return std::nullopt;
}

Contour modelStroke(StrokeType type, StrokeStyle style)
{
    const PenPath path = modelPathOf(type);
    return penStroke(style == StrokeStyle::Song ? path : path.untapered(), modelWidth, style, type);
}

void addModelStrokes(Font& font, StrokeStyle style)
{
    const double scale = 1 / font.info().em().thousandthsPerUnit();
    for (int i = 0; i < static_cast<int>(StrokeType::Zhe); ++i) {
        const auto type = static_cast<StrokeType>(i);
        Glyph glyph = blankGlyph(font.info(), modelStrokeName(type));
        glyph.inclusion = Inclusion::Never;
        glyph.contours = {modelStroke(type, style)};
        for (ContourPoint& point : glyph.contours[0].points)
            point.at = rounded(Point{point.at.x * scale, point.at.y * scale});
        font.add(std::move(glyph));
    }
}

} // namespace zigen
