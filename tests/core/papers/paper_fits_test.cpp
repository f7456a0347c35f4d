#include "core/analysis/analysis.h"
#include "core/papers/base_point_fit.h"
#include "core/papers/centreline_fit.h"
#include "core/papers/medial_axis_fit.h"
#include "core/proof/glyph_renderer.h"
#include "tests/support/fonts.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

namespace zigen::test {

class PaperFitsTest : public QObject {
    Q_OBJECT

    static Limits gothic() { return {{}, 1000}; }

    static QString sidesOf(const Outline& outline)
    {
        QStringList sides;
        for (const Contour& contour : outline)
            sides << QString("%1-%2").arg(contour.bounds().min.x).arg(contour.bounds().max.x);
        sides.sort();
        return sides.join(' ');
    }

private slots:
    void tungsExamples()
    {
        // At 40 ppem these run from 1.8 to 4.4 pixels, and as a scaled radical's from 2 to 4.3.
        QCOMPARE(sidesOf(fitByCentrelines({rect(45, 0, 110, 800)}, {}, gothic(), 40)), "2-5");
        const Outline scaled{rect(50, 0, 107.5, 800)};
        QCOMPARE(sidesOf(fitByCentrelines(scaled, {{}, 65}, gothic(), 40)), "2-5");
        QCOMPARE(sidesOf(fitByCentrelines(scaled, {}, gothic(), 40)), "2-4");
    }

    void medialAxesGoToSymmetricalPositions()
    {
        // Stems 1.4 and 2.2 pixels wide, with their axes at 2.7 and 12.4, and a dot midway between.
        const Outline fitted =
            fitByMedialAxes({rect(100, 0, 170, 800), rect(565, 0, 675, 800),
                             polygon({{367.5, 400}, {387.5, 420}, {367.5, 440}, {347.5, 420}})},
                            gothic(), 20);
        QCOMPARE(sidesOf({fitted[0], fitted[1]}), "1.8-3.2 10.9-13.1");
        COMPARE_NEAR(fitted[2].points[0].at.x, 7.35 - 0.3, 1e-9);
    }

    void parkAndMaengsExamples()
    {
        using Pixels = std::vector<int>;
        QCOMPARE(relocatePrimaries({12, 34, 55, 81}, 0.1), (Pixels{1, 3, 5, 8}));
        QCOMPARE(relocatePrimaries({16, 41, 62, 84}, 0.1), (Pixels{2, 5, 7, 9}));
        QCOMPARE(relocatePrimaries({27, 41, 53, 64}, 0.1), (Pixels{3, 5, 6, 7}));
        QCOMPARE(relocatePrimaries({14, 29, 49, 67}, 0.1), (Pixels{1, 2, 4, 6}));
    }

    void stemsTakeTheTablesWidthsAndNeverVanish()
    {
        const Outline stems{rect(100, 0, 172, 800), rect(330, 0, 408, 800)};
        QCOMPARE(sidesOf(fitByBasePoints(stems, {}, gothic(), 20)), "2-3 6-8");
        QCOMPARE(sidesOf(fitByBasePoints(stems, {{{70, 130}, {}}}, gothic(), 20)), "2-3 7-8");
        QCOMPARE(sidesOf(fitByBasePoints({stems[0]}, {}, gothic(), 6)), "0-1");
    }

    void everyAttributeIsAssigned()
    {
        using enum PointAttribute;
        const Outline shape{
            rect(100, 0, 180, 800), rect(150, 400, 900, 480), rect(0, 200, 150, 280),
            polygon({{500, 700}, {560, 640}, {620, 700}, {560, 760}}), rect(150, 600, 300, 680)};
        const auto strokes = analyze(shape, {gothic(), {}}).decomposition.strokes;
        const BasePointHints hints = assignAttributes(strokes, Axis::X, gothic());
        QCOMPARE(hints.ordered.size(), 1U);
        QCOMPARE(hints.table[hints.ordered[0]].primary, 180);
        std::map<double, std::set<PointAttribute>> byX;
        auto tag = hints.tags.begin();
        for (const BasicStroke& stroke : strokes) {
            for (const ContourPoint& point : stroke.outline[0].points)
                byX[point.at.x].insert((tag++)->attribute);
        }
        QCOMPARE(byX[180], (std::set{Primary, RelativeToPrimary}));
        QCOMPARE(byX[100], (std::set{Secondary, RelativeToSecondary}));
        QCOMPARE(byX[0], std::set{RelativeToSecondary});
        QCOMPARE(byX[300], std::set{RelativeToPrimary});
        QCOMPARE(byX[900], std::set{Isolated});
    }

    void everyMethodKeepsRealGlyphsInPlace()
    {
        for (const RealFont& real : realFonts) {
            const Font font = importReal(real, everyNthCharacter(331));
            Progress progress;
            GlyphRenderer renderer(font, font.glyphIds(), HintStandards{}, {}, progress);
            for (const char32_t code : font.codePoints()) {
                const GlyphId id = font.findByCodePoint(code).value();
                const int ppem = 12 + static_cast<int>(code % 37);
                const Box designed = bounds(renderer.render(id, {ppem, FitMethod::None}).outline);
                for (const FitMethod method : allFitMethods) {
                    const Rendering fitted =
                        renderer.render(id, {ppem, method, static_cast<Rasterizer>(code % 6)});
                    // Herz and Hersch's moves add up from stem to stem.
                    const Box allowed = designed.grown(method == FitMethod::MedialAxis ? 4 : 2.5);
                    QVERIFY2(designed.isEmpty() || (allowed.contains(bounds(fitted.outline).min) &&
                                                    allowed.contains(bounds(fitted.outline).max)),
                             qPrintable(QString("%1 by %2")
                                            .arg(font.identity(id).label())
                                            .arg(static_cast<int>(method))));
                }
            }
        }
    }
};

ZIGEN_SUITE(PaperFitsTest)

} // namespace zigen::test

#include "paper_fits_test.moc"
