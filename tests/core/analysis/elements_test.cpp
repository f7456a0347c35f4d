#include "core/analysis/analysis_choices.h"
#include "core/analysis/font_profile.h"
#include "core/geometry/contour_edits.h"
#include "core/geometry/overlap.h"
#include "core/model/resolve.h"
#include "core/splitting/whole_strokes.h"
#include "tests/support/fonts.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

namespace zigen::test {

class ElementsTest : public QObject {
    Q_OBJECT

    static Analysis analysisOf(const Outline& outline)
    {
        return analyze(outline, {Limits({}, 1000), {}});
    }

    static Analysis analysisOf(const Font& font, char32_t code)
    {
        return analyze(resolveOutline(font, font.findByCodePoint(code).value()),
                       styleOf(font).settings);
    }

    static QString classesAt(const Analysis& analysis, Point at)
    {
        for (size_t i = 0; i < analysis.classes.size(); ++i) {
            if (distance(analysis.outline.links[i].from, at) < 1)
                return symbolsOf(analysis.classes[i]).join(' ');
        }
        return "no point";
    }

    static ptrdiff_t count(const Analysis& analysis, ElementKind kind)
    {
        return std::ranges::count(analysis.elements, kind, &Element::kind);
    }

    static Contour reversed(Contour contour)
    {
        contour.reverse();
        return contour;
    }

private slots:
    void everyClassOfPoint()
    {
        const Analysis corners = analysisOf({polygon({{0, 0},
                                                      {400, 3},
                                                      {600, 200},
                                                      {500, 300},
                                                      {900, 700},
                                                      {300, 500},
                                                      {200, 600},
                                                      {4, 400}})});
        QCOMPARE(classesAt(corners, {0, 0}), "C VR HR LR");
        QCOMPARE(classesAt(corners, {400, 3}), "C HR");
        QCOMPARE(classesAt(corners, {600, 200}), "C CV");
        QCOMPARE(classesAt(corners, {900, 700}), "C CV CH S");
        QCOMPARE(classesAt(corners, {200, 600}), "C CH");
        QCOMPARE(classesAt(corners, {4, 400}), "C VR");

        // None of these is among the drawn points.
        const Analysis circle = analysisOf(
            transformed({ellipseContour({{-300, -300}, {300, 300}})}, Affine::rotation(0.6)));
        QCOMPARE(circle.classes.size(), 4U);
        QCOMPARE(classesAt(circle, {300, 0}), "CT V");
        QCOMPARE(classesAt(circle, {0, -300}), "CT H");
        const Analysis wave = analysisOf({{{{{0, 0}},
                                            {{300, 0}},
                                            {{600, 0}, PointKind::Cubic},
                                            {{500, 400}, PointKind::Cubic},
                                            {{800, 400}},
                                            {{0, 700}}}}});
        QCOMPARE(classesAt(wave, {300, 0}), "T");
        QCOMPARE(classesAt(wave, {550, 200}), "CT I");
    }

    void theCanonicalOutlineSeesPastHowAShapeIsDrawn()
    {
        const Outline overlapping{rect(100, 460, 900, 540), rect(460, 100, 540, 900)};
        const Outline united = withoutOverlap(overlapping, 0.01);
        Dice dice(1);
        Contour traced;
        for (const Segment& side : united[0].segments()) {
            for (int i = 0; i < 16; ++i)
                traced.points.push_back({side.curve.at(i / 16.0) +
                                         Vector{dice.between(-0.8, 0.8), dice.between(-0.8, 0.8)}});
        }
        for (const Outline& outline :
             {overlapping, united, Outline{reversed(united[0])}, Outline{traced}}) {
            const Analysis cross = analysisOf(outline);
            QCOMPARE(cross.outline.links.size(), 12U);
            QCOMPARE(cross.stems.hidden.size(), 4U);
            QCOMPARE(count(cross, ElementKind::Stem), 1);
            QCOMPARE(count(cross, ElementKind::Bar), 1);
            QCOMPARE(cross.strokes.size(), 2U);
            QCOMPARE(cross.decomposition.strokes.size(), 2U);
        }
    }

    void blackAndWhiteStemsAtAnySlope()
    {
        for (const double degrees : {0, 17, 45, 90, 122}) {
            const Analysis pair =
                analysisOf(transformed({rect(0, 0, 600, 70), rect(0, 200, 600, 270)},
                                       Affine::rotation(radiansOf(degrees))));
            QCOMPARE(pair.stems.stems.size(), 3U);
            for (const SlopedStem& stem : pair.stems.stems) {
                COMPARE_NEAR(stem.width, stem.black ? 70 : 130, 1e-6);
                COMPARE_NEAR(stem.length(), 600, 1e-6);
            }
            QCOMPARE(count(pair, ElementKind::Slant), std::fmod(degrees, 90) == 0 ? 0 : 2);
        }
    }

    void aRoundCounterInASquareHasCurveStemsAndBars()
    {
        const Analysis analysis =
            analysisOf({rect(0, 0, 600, 600), reversed(ellipseContour({{80, 60}, {520, 540}}))});
        QCOMPARE(count(analysis, ElementKind::CurveStem), 2);
        QCOMPARE(count(analysis, ElementKind::CurveBar), 2);
        for (const Element& element : analysis.elements)
            COMPARE_NEAR(element.width, element.kind == ElementKind::CurveStem ? 80 : 60, 1e-6);
    }

    void aLadderNeedsEqualWidthsLengthsAndGaps()
    {
        const auto ladders = [](const Contour& third) {
            return count(analysisOf({rect(0, 0, 600, 60), rect(0, 200, 600, 260), third}),
                         ElementKind::BarLadder);
        };
        QCOMPARE(ladders(rect(0, 404, 600, 466)), 1);
        QCOMPARE(ladders(rect(0, 480, 600, 540)), 0);
        QCOMPARE(ladders(rect(0, 380, 600, 480)), 0);
        QCOMPARE(ladders(rect(0, 400, 200, 460)), 0);
    }

    void latinLettersHaveTheirTextbookElements()
    {
        const Font font = importReal(noto, U"moB");
        QCOMPARE(count(analysisOf(font, U'm'), ElementKind::StemLadder), 1);
        const Analysis o = analysisOf(font, U'o');
        QCOMPARE(count(o, ElementKind::Bow), 2);
        QCOMPARE(count(o, ElementKind::Arc), 2);
        const Analysis b = analysisOf(font, U'B');
        QCOMPARE(count(b, ElementKind::Stem), 1);
        QCOMPARE(std::ranges::find(b.elements, ElementKind::Stem, &Element::kind)->contours, 3);
    }

    void widthsClusterAsInParkAndMaengsExample()
    {
        Histogram widths;
        for (const int width : {22, 24, 23, 23, 21, 35, 37, 37})
            widths.add(width, 1);
        QCOMPARE(widths.peaks(4, 0.1), (std::vector<double>{23, 37}));
    }

    void theProfileFindsWidthsLinesAndSlant()
    {
        for (const double slant : {0, 12}) {
            Font font = newFont("Test", 1000);
            std::vector<GlyphId> ids;
            for (int i = 0; i < 30; ++i) {
                const double width = i == 7 ? 120 : 79 + i % 3;
                ids.push_back(addGlyph(font, QString("g%1").arg(i),
                                       transformed({rect(100, 0, 100 + width, 700),
                                                    rect(300, 100 + 15 * i, 700, 150 + 15 * i)},
                                                   {1, 0, std::tan(radiansOf(slant))})));
            }
            Progress progress;
            const FontProfile profile = profileFont(font, ids, Limits({}, 1000), progress);
            QCOMPARE(profile.horizontalReferences, std::vector<double>{50});
            QCOMPARE(profile.verticalReferences,
                     slant == 0 ? std::vector<double>{80} : std::vector<double>{});
            QCOMPARE(profile.referenceLines, (std::vector<double>{0, 700}));
            COMPARE_NEAR(profile.slantAngle, slant, 0.1);
        }
    }

    void anyScribbleIsAnalysed()
    {
        Dice dice(2);
        size_t strokes = 0;
        for (int i = 0; i < 600; ++i) {
            Outline outline{dice.blob(), polygon({dice.point()}),
                            polygon({dice.point(), dice.point()}, i % 2 == 0)};
            for (ContourPoint& point : outline[0].points) {
                if (dice.below(3) == 0)
                    point.at = dice.below(2) == 0 ? dice.point() : outline[0].points[0].at;
            }
            const double size = std::pow(10, dice.between(-3, 1));
            outline = transformed(outline, Affine::scaling(size, i % 7 == 0 ? 0 : size));
            const Limits limits({}, 1000);
            strokes += analyze(outline, {limits, builtInSerifs()}).decomposition.strokes.size();
            QVERIFY(std::ranges::all_of(wholeStrokes(outline, limits), &Contour::isWellFormed));
        }
        QVERIFY(strokes > 300);
    }
};

ZIGEN_SUITE(ElementsTest)

} // namespace zigen::test

#include "elements_test.moc"
