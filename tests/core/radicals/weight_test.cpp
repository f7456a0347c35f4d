#include "core/base/files.h"
#include "core/formats/sfnt/font_import.h"
#include "core/geometry/curve_chain.h"
#include "core/model/resolve.h"
#include "core/strokes/strokes.h"
#include "tests/support/fonts.h"

#include "tests/support/programs.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

namespace zigen::test {

class WeightTest : public QObject {
    Q_OBJECT

    /// 十, with a vertical stroke of 80 and a horizontal one of 40.
    const Outline cross_{polygon({{460, 0},
                                  {540, 0},
                                  {540, 380},
                                  {900, 380},
                                  {900, 420},
                                  {540, 420},
                                  {540, 800},
                                  {460, 800},
                                  {460, 420},
                                  {100, 420},
                                  {100, 380},
                                  {460, 380}})};

    static std::vector<Point> pointsOf(const Outline& outline)
    {
        std::vector<Point> points;
        for (const Contour& contour : outline)
            std::ranges::transform(contour.points, std::back_inserter(points), &ContourPoint::at);
        return points;
    }

private slots:
    void theWhiteTakesTheScaling()
    {
        const Outline scaled = scaledWithWeight(cross_, {0.6, 1.4}, 1000);
        COMPARE_NEAR(bounds(scaled).size().x, 480, 1);
        COMPARE_NEAR(bounds(scaled).size().y, 1120, 1);
        COMPARE_NEAR(areaOf(scaled), 80 * 1120 + 40 * (480 - 80), 300);
    }

    void strokesTakeTheCharactersWidths()
    {
        Font font = smallFont();
        const GlyphId radical = addGlyph(font, "cross", cross_);
        const Outline scaled =
            resolveOutline(font, {radical, {0.7, 0, 0, 0.7, 10, 20}, true}, {30, 60});
        COMPARE_NEAR(areaOf(scaled), 60 * 560 + 30 * (560 - 60), 300);
        COMPARE_NEAR(bounds(scaled).min.x, 80, 1);
        QCOMPARE(font.glyph(radical)->contours, cross_);
    }

    void anyScaleGivesFinitePoints()
    {
        Font font = smallFont();
        const GlyphId radical = addGlyph(font, "cross", cross_);
        for (const double scale : {0.0, 1e-310, 1e-160, 1e-9, 0.01, -0.011, 100.0, 1e6}) {
            for (const Point point :
                 pointsOf(resolveOutline(font, {radical, Affine::scaling(scale, 1), true}, {})))
                QVERIFY(std::isfinite(point.x + point.y));
        }
    }

    void aSlantingStrokeKeepsItsThickness()
    {
        const Outline slant{polygon({{100, 50}, {150, 0}, {850, 700}, {800, 750}})};
        const std::vector<Point> at = pointsOf(scaledWithWeight(slant, {0.6, 1}, 1000));
        COMPARE_NEAR(std::abs(cross(unit(at[2] - at[1]), at[0] - at[1])), 50 * std::sqrt(2.0), 5);
    }

    void realStrokesKeepTheirWidthsAndNothingCrosses()
    {
        Dice dice(6);
        int unmatched = 0;
        int cases = 0;
        for (const RealFont& real : realFonts) {
            const Font font = importReal(real, U"木口日言糸金門馬魚女心衣走食革骨鳥足貝車胡青我");
            const int em = font.info().unitsPerEm;
            for (const char32_t code : font.codePoints()) {
                const Outline outline = resolveOutline(font, *font.findByCodePoint(code));
                for (const Weighting weighting :
                     {Weighting{0.6, 0.6},
                      {0.6, 1.4},
                      {1.4, 0.6},
                      {dice.between(0.6, 1.4), dice.between(0.6, 1.4)}}) {
                    const Outline scaled = scaledWithWeight(outline, weighting, em);
                    const QByteArray where = QString("%1 %2 %3×%4")
                                                 .arg(real.name)
                                                 .arg(QChar(code))
                                                 .arg(weighting.scaleX)
                                                 .arg(weighting.scaleY)
                                                 .toUtf8();
                    for (const Contour& contour : scaled)
                        QVERIFY2(!hasCrossing({contour}, em / 1000.0), where);
                    const std::vector<Point> before = pointsOf(outline);
                    const std::vector<Point> after = pointsOf(scaled);
                    // Where overlap had to be removed, the points cannot be matched up.
                    const bool matches =
                        std::ranges::equal(outline, scaled, {}, &Contour::size, &Contour::size);
                    unmatched += !matches;
                    ++cases;
                    for (const Stroke& stroke : findStrokes(outline, {.em = em})) {
                        if (!matches || !stroke.straight || stroke.lowCore.points.empty() ||
                            stroke.highCore.points.empty())
                            continue;
                        const auto apart = [&](const std::vector<Point>& at) {
                            return (at[stroke.highCore.points.front()] -
                                    at[stroke.lowCore.points.front()])[stroke.axis];
                        };
                        // On a stroke that slopes, two points also differ by the slope, which
                        // scales.
                        const double scale =
                            Vector{weighting.scaleX, weighting.scaleY}[stroke.axis];
                        const double width =
                            apart(after) - scale * (apart(before) - stroke.width());
                        QVERIFY2(std::abs(width - stroke.width()) <=
                                     std::max(1.0, 0.03 * stroke.width()),
                                 where);
                    }
                }
            }
        }
        QVERIFY2(unmatched < cases / 20, qPrintable(QString::number(unmatched)));
    }

    void exportSharesAShapeThatRepeats()
    {
        Font font = smallFont();
        const GlyphId radical = addGlyph(font, "cross", cross_);
        const auto addUser = [&](char32_t code, double x) {
            addGlyph(font, nameForCodePoint(code), {}, code,
                     {{radical, {0.6, 0, 0, 1, x, 0}, true}});
        };
        const QTemporaryDir folder;
        const auto throughExport = [&] {
            writeFileAtomically(folder.filePath("a.ttf"), compileWhole(font).bytes);
            Progress progress;
            return importFont(folder.filePath("a.ttf"), {}, progress).font;
        };
        addUser(U'什', 0);
        addUser(U'汁', 300);
        const Font back = throughExport();
        QCOMPARE(complaintAbout(folder.filePath("a.ttf")), "");
        const auto referencesOf = [&](char32_t code) {
            return back.glyph(*back.findByCodePoint(code))->references;
        };
        QCOMPARE(referencesOf(U'什').size(), 1);
        QCOMPARE(referencesOf(U'什').at(0).radical, referencesOf(U'汁').at(0).radical);
        QVERIFY(distanceBetween(resolveOutline(font, *font.findByCodePoint(U'汁')),
                                resolveOutline(back, *back.findByCodePoint(U'汁'))) < 1);
    }
};

ZIGEN_SUITE(WeightTest)

} // namespace zigen::test

#include "weight_test.moc"
