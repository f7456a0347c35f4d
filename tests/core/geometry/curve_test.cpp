#include "core/geometry/contour_edits.h"
#include "core/geometry/curve_fit.h"
#include "core/geometry/ink.h"
#include "core/geometry/placement.h"
#include "core/geometry/quadratic.h"
#include "core/raster/coverage.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

#include <numbers>

namespace zigen::test {

class CurveTest : public QObject {
    Q_OBJECT

private slots:
    void parabolaHasTwoThirdsOfItsBox()
    {
        const Contour arch{{{{0, 0}}, {{100, 0}}, {{50, 200}, PointKind::Quadratic}}};
        COMPARE_NEAR(arch.area(), 100 * 100 * 2 / 3.0, 1e-9);
        QCOMPARE(arch.bounds(), (Box{{0, 0}, {100, 100}}));
    }

    void ellipseHasItsArea()
    {
        COMPARE_NEAR(ellipseContour({{0, 0}, {400, 200}}).area(), std::numbers::pi * 200 * 100, 20);
    }

    void partsAndNearestPointsAgreeWithTheCurve()
    {
        Dice dice(1);
        for (int i = 0; i < 300; ++i) {
            const Curve curve{1 + i % 3, {dice.point(), dice.point(), dice.point(), dice.point()}};
            const double from = dice.between(0, 1);
            const double to = dice.between(0, 1);
            QVERIFY(distance(curve.part(from, to).at(0.3), curve.at(std::lerp(from, to, 0.3))) <
                    1e-6);
            QVERIFY(distance(curve.raised().at(from), curve.at(from)) < 1e-9);
            QVERIFY(curve.bounds().grown(1e-9).contains(curve.at(from)));
            const Point target = dice.point();
            QVERIFY(distance(curve.at(curve.nearest(target)), target) <=
                    distance(curve.at(from), target) + 1e-3);
        }
    }

    void degenerateCurvesGiveNumbers()
    {
        const Curve dot{3, {Point{5, 5}, {5, 5}, {5, 5}, {5, 5}}};
        QCOMPARE(dot.at(dot.nearest({9, 9})), (Point{5, 5}));
        QCOMPARE(startDirection(dot), Vector{});
        QCOMPARE(fitCubic({dot}).curve.at(0.5), (Point{5, 5}));
    }

    void cubicsConvertWithinAUnit()
    {
        Dice dice(2);
        for (int i = 0; i < 60; ++i) {
            const Contour blob = dice.blob();
            const Contour converted = withQuadraticCurves(blob, 1, Rounding::WholeUnits);
            QVERIFY(distanceBetween({blob}, {converted}) <= 1.05);
            for (const ContourPoint& point : converted.points)
                QVERIFY(point.kind != PointKind::Cubic && point.at == rounded(point.at));
        }
    }

    void fitRecoversASplitCubic()
    {
        const Curve whole{3, {Point{0, 0}, {40, 180}, {260, 230}, {400, 100}}};
        const auto [first, second] = whole.split(0.35);
        const CurveFit fit = fitCubic({first, second});
        QVERIFY(fit.error < 0.3);
        QVERIFY(distanceBetween({contourOf({fit.curve}, false)}, {contourOf({whole}, false)}) <
                0.3);
    }

    void inkIsWhereTheWindingIsNotZero()
    {
        Contour hole = rect(20, 20, 40, 40);
        hole.reverse();
        const Ink ink({rect(0, 0, 100, 100), hole, rect(80, 0, 150, 100)}, 0.1);
        QCOMPARE(ink.winding({90, 50}), 2);
        QVERIFY(!ink.contains({30, 30}));
        const auto spans = ink.spans(Axis::X, {0, 30});
        QCOMPARE(spans.size(), 2U);
        QCOMPARE(spans[1].low, 40);
        QCOMPARE(spans[1].high, 150);
    }

    void coverageAddsUpToTheArea()
    {
        Dice dice(4);
        for (int i = 0; i < 30; ++i) {
            const Contour blob = dice.blob();
            double covered = 0;
            QVERIFY(fillCoverage({blob}, 1000, 1000, [&](const CoverageRun& run) {
                covered += run.length * run.coverage / 255.0;
            }));
            COMPARE_NEAR(covered / blob.area(), 1, 0.003);
        }
        QVERIFY(!fillCoverage({rect(0, 0, 1e6, 9)}, 9, 9, [](const CoverageRun&) {}));
    }

    void placementDescribesEveryMap()
    {
        Dice dice(3);
        for (int i = 0; i < 200; ++i) {
            const auto any = [&] { return dice.between(-2, 2); };
            const Affine map{any(), any(), any(), any(), any(), any()};
            const Point p = dice.point();
            QVERIFY(distance(Placement::of(map).map()(p), map(p)) < 1e-6);
        }
        const Placement flipped = Placement::of(Affine::scaling(-0.5, 2));
        QCOMPARE(flipped.scaleX, -0.5);
        QCOMPARE(flipped.rotation + 1, 1);
    }
};

ZIGEN_SUITE(CurveTest)

} // namespace zigen::test

#include "curve_test.moc"
