#include "core/geometry/cleanup.h"
#include "core/geometry/contour_edits.h"
#include "core/geometry/curve_chain.h"
#include "core/geometry/directions.h"
#include "core/geometry/knife.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

namespace zigen::test {

class ContourEditsTest : public QObject {
    Q_OBJECT

    static Contour circle() { return ellipseContour({{100, 100}, {900, 900}}); }

private slots:
    void insertingAPointKeepsTheShape()
    {
        Dice dice(1);
        for (int i = 0; i < 150; ++i) {
            const Contour before = dice.blob();
            Contour after = before;
            const auto segment =
                static_cast<size_t>(dice.below(static_cast<int>(before.segments().size())));
            const int index = insertPoint(after, segment, 0.4);
            QVERIFY(after.isWellFormed() && after.points[index].isOnCurve());
            QVERIFY(distance(after.points[index].at, before.segments()[segment].curve.at(0.4)) <
                    1e-9);
            COMPARE_NEAR(after.area(), before.area(), 1e-6);
        }
    }

    void deletingAnInsertedPointGivesTheCurveBack()
    {
        Contour contour = circle();
        const int index = insertPoint(contour, 1, 0.3);
        const Contour rest = withoutPoints(contour, {index}, 1).value();
        QCOMPARE(rest.size(), circle().size());
        QVERIFY(distanceBetween({rest}, {circle()}) < 0.5);
    }

    void deletingACubicHandleLeavesALine()
    {
        const Contour rest = withoutPoints(circle(), {1}, 1).value();
        QCOMPARE(rest.segments().front().curve.degree, 1);
        QVERIFY(!rest.points[0].smooth);
    }

    void anyDeletionOrMoveLeavesWellFormedContours()
    {
        Dice dice(2);
        for (int i = 0; i < 2000; ++i) {
            Contour contour = dice.blob();
            if (i % 2 == 1)
                contour = contourOf(chainOf(contour), false);
            std::set<int> points;
            for (int count = 1 + dice.below(i % 5 == 0 ? 30 : 3); count > 0; --count)
                points.insert(dice.below(contour.size()));
            for (const Contour& piece : withoutSegmentsAt(contour, points))
                QVERIFY(piece.isWellFormed() && !piece.closed);
            const auto rest = withoutPoints(contour, points, 1);
            QVERIFY(!rest || rest->isWellFormed());
            setSmooth(contour, *points.begin(), true);
            movePoints(contour, points, {13, -7});
            QVERIFY(contour.isWellFormed());
        }
    }

    void smoothPointsStaySmooth()
    {
        for (int moved = 0; moved < circle().size(); ++moved) {
            Contour contour = circle();
            movePoints(contour, {moved}, {70, 40});
            QCOMPARE(contour.points[moved].at, circle().points[moved].at + (Vector{70, 40}));
            for (int i = 0; i < contour.size(); i += 3) {
                const Point at = contour.points[i].at;
                COMPARE_NEAR(dot(unit(at - contour.points[contour.step(i, -1)].at),
                                 unit(contour.points[i + 1].at - at)),
                             1, 1e-12);
            }
        }
    }

    void extremaMakeThePointsSpanTheBounds()
    {
        const Contour turned = transformed({circle()}, Affine::rotation(0.5)).front();
        const Contour result = withExtrema(turned, 0.5);
        Box corners;
        for (const ContourPoint& point : result.points) {
            if (point.isOnCurve())
                corners.add(point.at);
        }
        QVERIFY(distance(corners.min, turned.bounds().min) +
                    distance(corners.max, turned.bounds().max) <
                1e-6);
        QCOMPARE(result.size(), 24);
        QCOMPARE(withExtrema(result, 0.5), result);
    }

    void simplifyTakesOutAddedPoints()
    {
        for (const Contour& plain : {circle(), rect(0, 0, 500, 300)}) {
            Contour crowded = plain;
            for (const size_t segment : {3, 2, 2, 0})
                insertPoint(crowded, segment, 0.45);
            const Contour result = simplified(crowded, 1);
            QCOMPARE(result.size(), plain.size());
            QVERIFY(distanceBetween({result}, {plain}) < 1);
        }
    }

    void cleanUpsStayWithinTheirTolerance()
    {
        Dice dice(3);
        for (int i = 0; i < 40; ++i) {
            const Contour blob = dice.blob();
            QVERIFY(distanceBetween({simplified(blob, 2)}, {blob}) < 2.3);
            const Contour cubic = withCubicCurves(blob, 0.5);
            QVERIFY(distanceBetween({cubic}, {blob}) < 0.7);
            QCOMPARE(std::ranges::count(cubic.points, PointKind::Quadratic, &ContourPoint::kind),
                     0);
        }
    }

    void directionsAlternateInwards()
    {
        Outline rings{rect(40, 40, 60, 60), rect(0, 0, 100, 100), rect(20, 20, 80, 80),
                      rect(90, 40, 200, 60)};
        rings[3].reverse();
        const Outline result = withCorrectDirections(rings, 0.1);
        QVERIFY(result[0].area() > 0 && result[1].area() > 0 && result[2].area() < 0);
        QVERIFY(result[3].area() > 0);
    }

    void knifeHalvesARing()
    {
        Contour counter = rect(30, 30, 70, 70);
        counter.reverse();
        const Outline halves =
            cutByLine({rect(0, 0, 100, 100), counter}, {50, -10}, {50, 110}, 0.01);
        QCOMPARE(halves.size(), 2U);
        for (const Contour& half : halves) {
            QCOMPARE(half.size(), 8);
            COMPARE_NEAR(half.area(), 4200, 1e-6);
        }
    }

    void knifeThroughCornersOrAlongAnEdge()
    {
        const Outline square{rect(0, 0, 100, 100)};
        const Outline triangles = cutByLine(square, {-10, -10}, {110, 110}, 0.01);
        QCOMPARE(triangles.size(), 2U);
        QCOMPARE(pointCount(triangles), 6U);
        for (const double y : {0, 100}) {
            const Outline same = cutByLine(square, {-10, y}, {110, y}, 0.01);
            QCOMPARE(same.size(), 1U);
            COMPARE_NEAR(areaOf(same), 10000, 1e-6);
        }
        const Outline nicked = cutByLine(square, {-10, 50}, {50, 50}, 0.01);
        QCOMPARE(pointCount(nicked), 5U);
    }

    void knifeKeepsTheInk()
    {
        Dice dice(4);
        size_t pieces = 0;
        for (int i = 0; i < 200; ++i) {
            const Outline before{dice.blob(), dice.blob()};
            const Outline after = cutByLine(before, dice.point(), dice.point(), 0.01);
            QVERIFY(std::ranges::all_of(after, &Contour::isWellFormed));
            COMPARE_NEAR(areaOf(after), areaOf(before), 1e-3);
            pieces += after.size() - before.size();
        }
        QVERIFY(pieces > 50);
    }
};

ZIGEN_SUITE(ContourEditsTest)

} // namespace zigen::test

#include "contour_edits_test.moc"
