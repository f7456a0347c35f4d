#include "core/pen/stroke_styles.h"

#include "core/base/unicode.h"
#include "core/family/compatibility.h"
#include "core/model/font_edits.h"

namespace zigen {
namespace {

/// In thousandths of the em: a regular weight's strokes, and in a Song face its verticals.
constexpr double modelWidth = 64;
/// A model is as it came if no point has moved farther, beyond what a change of weight explains.
constexpr double unchangedModel = 3;
/// The share of the designer's own contours that must have been drawn from the models.
constexpr double shareOfModelled = 0.7;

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

bool hasModelsOf(const Font& font, StrokeStyle style)
{
    const double scale = font.info().em().thousandthsPerUnit();
    const auto modelIn = [&](StrokeType type) {
        const auto id = font.findByName(modelStrokeName(type));
        const Outline own = id ? font.glyph(*id)->contours : Outline();
        return own.size() == 1 ? transformed(own, Affine::scaling(scale, scale))[0] : Contour();
    };
    const auto stem = findSpine(modelIn(StrokeType::Shu), 1000);
    for (int i = 0; stem && i < static_cast<int>(StrokeType::Zhe); ++i) {
        const auto type = static_cast<StrokeType>(i);
        if (!std::ranges::equal(modelIn(type).points, modelStroke(type, style).points,
                                [&](const ContourPoint& a, const ContourPoint& b) {
                                    return distance(a.at, b.at) <
                                           unchangedModel + std::abs(stem->width - modelWidth);
                                }))
            return false;
    }
    return stem.has_value();
}

/// A stroke that is bent from a model keeps its points.
bool isDrawnFromModels(const Font& font, StrokeStyle style)
{
    Outline models;
    for (int i = 0; i < static_cast<int>(StrokeType::Zhe); ++i)
        models.push_back(modelStroke(static_cast<StrokeType>(i), style));
    double balance = 0;
    for (const GlyphId id : font.glyphIds()) {
        const GlyphIdentity& identity = font.identity(id);
        if (identity.draft || !(identity.depicts || isIdeograph(identity.character().value_or(0))))
            continue;
        const GlyphPtr glyph = font.glyph(id);
        for (const Contour& contour : glyph->contours) {
            const auto isItsModel = [&](const Contour& model) {
                return hasSamePoints(contour, model);
            };
            balance += (std::ranges::any_of(models, isItsModel) ? 1 : 0) - shareOfModelled;
        }
    }
    return balance > 0;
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

std::optional<StrokeStyle> penStyleOf(const Font& font)
{
    for (const StrokeStyle style : {StrokeStyle::Gothic, StrokeStyle::Rounded, StrokeStyle::Song}) {
        if (hasModelsOf(font, style) && isDrawnFromModels(font, style))
            return style;
    }
    return std::nullopt;
}

} // namespace zigen
