#include "core/editing/punctuation.h"

#include "core/analysis/analysis_choices.h"
#include "core/analysis/font_profile.h"
#include "core/geometry/contour_edits.h"
#include "core/geometry/curve_chain.h"
#include "core/han/lexicon.h"
#include "core/model/character_choice.h"
#include "core/model/font_edits.h"
#include "core/model/resolve.h"
#include "core/pen/stroke_styles.h"

#include <ranges>

namespace zigen {
namespace {

// Marks are drawn on an em of 1000 that starts at -120.
constexpr Point middleOfMarks{500, 380};
/// Of the stems of a font that has none, and the range beyond which the marks would not hold.
constexpr double stemOfBlankFont = 64;
constexpr Span stemsOfMarks{16, 150};
/// Stems that are this many times as wide as the bars are those of a Song face.
constexpr double contrastOfSongMarks = 1.3;

Outline together(Outline first, const Outline& second)
{
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

Outline movedBy(const Outline& outline, Vector by)
{
    return transformed(outline, Affine::translation(by));
}

Outline halfTurned(const Outline& outline, Point about)
{
    return transformed(outline, Affine::scaling(-1, -1).about(about));
}

Contour asCounter(Contour contour)
{
    contour.reverse();
    return contour;
}

/// Draws the marks where mainland China has them.
class MarkDrawer {
public:
    MarkDrawer(double stem, double bar, bool tapers, bool isRounded)
        : stem_(stem), line_(0.85 * std::min(stem, std::midpoint(stem, bar))),
          radius_(36 + 0.5 * stem), tapers_(tapers),
          style_(isRounded && !tapers ? StrokeStyle::Rounded : StrokeStyle::Gothic)
    {
    }

    std::map<char32_t, Outline> marks() const
    {
        const double commaLevel = 2.6 * radius_ - 85;
        const Outline quote = transformed(comma({}), {0.85, 0, 0, 0.85, 50 + radius_, 730});
        const Outline quotes = together(quote, movedBy(quote, {20 + 2 * radius_, 0}));
        std::map<char32_t, Outline> marks{
            {U'\u3000', {}},
            {U'，', comma({240, commaLevel})},
            {U'。', fullStop()},
            {U'、', listComma()},
            {U'：', together(dot({250, 520}), dot({250, 60}))},
            {U'；', together(dot({250, 520}), comma({250, commaLevel}))},
            {U'！', together(exclamation(), dot({250, 50}))},
            {U'？', together(question(), dot({250, 50}))},
            {U'·', dot(middleOfMarks)},
            {U'…', together(together(dot({167, 380}), dot({500, 380})), dot({833, 380}))},
            {U'—', {rectangleContour({{0, 380 - line_ / 2}, {1000, 380 + line_ / 2}})}},
            {U'’', quote},
            {U'”', quotes},
            {U'‘', halfTurned(quote, {500, 690})},
            {U'“', halfTurned(quotes, {500, 690})}};
        for (const auto& [pair, opening] : brackets()) {
            marks[pair.front()] = opening;
            marks[pair.back()] = halfTurned(opening, middleOfMarks);
        }
        return marks;
    }

private:
    Contour pen(const PenPath& path, double width) const
    {
        return penStroke(tapers_ ? path : path.untapered(), width, style_);
    }

    static Contour disc(Point centre, double radius)
    {
        return ellipseContour(Box{centre, centre}.grown(radius));
    }

    Outline dot(Point centre) const { return {disc(centre, radius_)}; }

    Outline fullStop() const
    {
        const double radius = 100 + 0.5 * stem_;
        return {disc({220, 80}, radius), asCounter(disc({220, 80}, radius - 0.9 * line_))};
    }

    /// `centre` is that of its ball.
    Outline comma(Point centre) const
    {
        // In radii: round the ball from its foot, down the tail, and back.
        const double tip = tapers_ ? 0.25 : 0.55;
        const Chain chain{
            {3, {Point{1.1, -0.3}, {1.1, 0.5}, {0.65, 1}, {0, 1}}},
            {3, {Point{0, 1}, {-0.55, 1}, {-1, 0.6}, {-1, 0.05}}},
            {3, {Point{-1, 0.05}, {-1, -0.55}, {-0.5, -0.95}, {0.2, -0.88}}},
            {3, {Point{0.2, -0.88}, {0.15, -1.4}, {-0.3, tip - 2.35}, {-1, tip - 2.6}}},
            {1, {Point{-1, tip - 2.6}, {-0.82, -2.6}}},
            {3, {Point{-0.82, -2.6}, {0.4, -2.2}, {1.1, -1.4}, {1.1, -0.3}}}};
        return transformed({contourOf(chain, true)}, {radius_, 0, 0, radius_, centre.x, centre.y});
    }

    Outline listComma() const
    {
        const PenPath path{{100, 220}, {{{300, 0}, 0.3, 1.5, Point{220, 125}}}};
        return {tapers_ ? penStroke(path, stem_, StrokeStyle::Rounded) : pen(path, 1.15 * stem_)};
    }

    double aboveDot() const
    {
        return 140 + radius_ + (style_ == StrokeStyle::Rounded ? 0.4 * stem_ : 0);
    }

    Outline exclamation() const
    {
        const PenPath path{{250, 740}, {{{250, aboveDot()}, 1.35, tapers_ ? 0.5 : 0.8}}};
        return {penStroke(path, stem_, tapers_ ? StrokeStyle::Rounded : style_)};
    }

    Outline question() const
    {
        return {pen({{85, 650},
                     {{{255, 735}, 0.5, 0.6, Point{150, 735}},
                      {{415, 585}, 0.6, 1.15, Point{415, 735}},
                      {{335, 435}, 1.15, 0.9, Point{415, 510}},
                      {{250, aboveDot()}, 0.9, 0.5, Point{250, 355}}}},
                    std::min(stem_, 60 + 0.4 * stem_))};
    }

    Outline angle(double x) const
    {
        return {pen(PenPath{{x + 215, 810}, {{{x, 380}}, {{x + 215, -50}}}}, 0.9 * line_)};
    }

    Outline whiteCorner() const
    {
        const double wall = 12 + 0.35 * line_;
        const auto corner = [&](double inset) {
            const double arm = 2 * wall + 70 - inset;
            Contour contour{{}, true};
            for (const Point at : {Point{600 + inset, 840 - inset},
                                   {600 + inset, 200 + inset},
                                   {600 + arm, 200 + inset},
                                   {600 + arm, 840 - arm},
                                   {950 - inset, 840 - arm},
                                   {950 - inset, 840 - inset}})
                contour.points.push_back({at});
            return contour;
        };
        return {corner(0), asCounter(corner(wall))};
    }

    Outline lens() const
    {
        const double waist = 700 + stem_;
        return {contourOf({{1, {Point{950, 830}, {660, 830}}},
                           {1, {Point{660, 830}, {660, -70}}},
                           {1, {Point{660, -70}, {950, -70}}},
                           {3, {Point{950, -70}, {850, 30}, {waist, 190}, {waist, 380}}},
                           {3, {Point{waist, 380}, {waist, 570}, {850, 730}, {950, 830}}}},
                          true)};
    }

    /// Each pair, with its opening one.
    std::vector<std::pair<std::u32string_view, Outline>> brackets() const
    {
        const PenPath bow{
            {920, 825},
            {{{725, 380}, 0.5, 1.4, Point{725, 635}}, {{920, -65}, 1.4, 0.5, Point{725, 125}}}};
        return {{U"（）", {pen(bow, line_)}},
                {U"〈〉", angle(690)},
                {U"《》", together(angle(710), angle(670 - line_))},
                {U"「」", {pen({{950, 815}, {{{680, 815}}, {{680, 200}}}}, line_)}},
                {U"『』", whiteCorner()},
                {U"【】", lens()}};
    }

    double stem_;
    /// The width of a bracket.
    double line_;
    /// Of a dot.
    double radius_;
    bool tapers_;
    StrokeStyle style_;
};

/// Taiwan and Hong Kong centre all their stops, and Japan and Korea the tall ones.
Vector moveInRegion(char32_t code, const Box& ink, Region region)
{
    const bool centresAll = region == Region::Taiwan || region == Region::HongKong;
    const Vector toMiddle = middleOfMarks - ink.centre();
    if (centresAll && std::u32string_view(U"，。、").find(code) != std::u32string_view::npos)
        return toMiddle;
    if (region != Region::China &&
        std::u32string_view(U"：；！？").find(code) != std::u32string_view::npos)
        return {toMiddle.x, code == U'：' || code == U'；' ? 90.0 : 0.0};
    return {};
}

/// Whether its plainest bar has curves.
bool hasRoundEnds(const Font& font)
{
    const auto model = font.findByName(modelStrokeName(StrokeType::Heng));
    const auto bar = model ? model : font.findByCodePoint(U'一');
    return bar && std::ranges::any_of(resolveOutline(font, *bar), [](const Contour& contour) {
               return !std::ranges::all_of(contour.points, &ContourPoint::isOnCurve);
           });
}

/// In thousandths of the em.
struct MarkWeight {
    double stem = 0;
    double bar = 0;
};

MarkWeight markWeightOf(const Font& font, const std::vector<GlyphId>& sample, Progress& progress)
{
    const StrokeWidths widths =
        profileFont(font, sample, styleOf(font).settings.limits, progress).referenceWidths();
    const double scale = font.info().em().thousandthsPerUnit();
    const double stem = std::clamp(widths.vertical.value_or(stemOfBlankFont / scale) * scale,
                                   stemsOfMarks.low, stemsOfMarks.high);
    return {stem, widths.horizontal.value_or(stem / scale) * scale};
}

std::map<char32_t, Outline> marksOnEm(const MarkDrawer& drawer, const FontInfo& info)
{
    const double scale = 1 / info.em().thousandthsPerUnit();
    const Affine toEm = Affine::translation(info.emSquare().centre() - Point()) *
                        Affine::scaling(scale, scale) *
                        Affine::translation(Point() - middleOfMarks);
    std::map<char32_t, Outline> marks = drawer.marks();
    for (auto& [code, mark] : marks) {
        mark = transformed(movedBy(mark, moveInRegion(code, bounds(mark), regionOf(info))), toEm);
        for (Contour& contour : mark) {
            for (ContourPoint& point : contour.points)
                point.at = rounded(point.at);
        }
    }
    return marks;
}

void giveMark(Font& font, GlyphId id, const Outline& mark)
{
    font.edit(id, [&](Glyph& glyph) {
        glyph.contours = mark;
        glyph.advanceWidth = font.info().unitsPerEm;
        glyph.status = GlyphStatus::Review;
    });
}

} // namespace

bool lacksPunctuation(const Font& font)
{
    return !font.findByCodePoint(U'。') && !font.findByCodePoint(U'，');
}

std::vector<GlyphId> addPunctuation(Family& family, Progress& progress)
{
    Font base = family.base();
    const std::vector<GlyphId> sample = sampleOfFont(base);
    const MarkWeight usual = markWeightOf(base, sample, progress);
    // The style is the default master's in all, so that their points match.
    const auto marksIn = [&, isRounded = hasRoundEnds(base)](const MarkWeight& weight) {
        return marksOnEm(
            {weight.stem, weight.bar, usual.stem > contrastOfSongMarks * usual.bar, isRounded},
            base.info());
    };
    std::vector<GlyphId> made;
    for (const auto& [code, mark] : marksIn(usual)) {
        const auto there = base.findByCodePoint(code);
        const auto isDrawnIn = [&](MasterId master) {
            return isDrawn(family.font(master), *there);
        };
        if (there && (mark.empty() || std::ranges::any_of(family.mastersOf(*there), isDrawnIn)))
            continue;
        giveMark(base, made.emplace_back(there ? *there : addCharacter(base, code)), mark);
    }
    Family next = family;
    next.take(defaultMaster, base);
    for (const Master& master : family.space().masters | std::views::drop(1)) {
        next.dropShapes(master.id, made);
        std::vector<GlyphId> own = sample;
        std::erase_if(own, [&](GlyphId id) { return !family.hasShape(master.id, id); });
        if (own.empty() || master.isPartial)
            continue;
        Font font = next.font(master.id);
        for (const auto& [code, mark] : marksIn(markWeightOf(font, own, progress))) {
            const GlyphId id = font.findByCodePoint(code).value();
            if (std::ranges::count(made, id) > 0 && hasSamePoints(mark, base.glyph(id)->contours))
                giveMark(font, id, mark);
        }
        next.take(master.id, font);
    }
    family = std::move(next);
    return made;
}

} // namespace zigen
