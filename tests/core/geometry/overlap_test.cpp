#include "core/editing/outline_operation.h"
#include "core/geometry/contour_edits.h"
#include "core/geometry/overlap.h"
#include "core/model/resolve.h"
#include "tests/support/fonts.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

#include <numbers>

namespace zigen::test {

class OverlapTest : public QObject {
    Q_OBJECT

    static constexpr double tolerance = 0.02;

private slots:
    void polygons_data()
    {
        QTest::addColumn<Outline>("outline");
        QTest::addColumn<int>("contours");
        QTest::addColumn<int>("points");
        QTest::addColumn<double>("area");
        const Contour a = rect(0, 0, 100, 100);
        QTest::newRow("cross") << Outline{rect(0, 40, 100, 60), rect(40, 0, 60, 100)} << 1 << 12
                               << 3600.0;
        QTest::newRow("shared edge") << Outline{a, rect(100, 0, 200, 100)} << 1 << 4 << 20000.0;
        QTest::newRow("shared top") << Outline{a, rect(0, 100, 100, 200)} << 1 << 4 << 20000.0;
        QTest::newRow("part of an edge") << Outline{a, rect(100, 30, 200, 60)} << 1 << 8 << 13000.0;
        QTest::newRow("corner to corner")
            << Outline{a, rect(100, 100, 200, 200)} << 2 << 8 << 20000.0;
        QTest::newRow("twice the same") << Outline{a, a} << 1 << 4 << 10000.0;
        QTest::newRow("inside") << Outline{a, rect(20, 20, 40, 40)} << 1 << 4 << 10000.0;
        QTest::newRow("shared slant")
            << Outline{polygon({{0, 0}, {70, 0}, {70, 30}}), polygon({{0, 0}, {70, 30}, {0, 30}})}
            << 1 << 4 << 2100.0;
        QTest::newRow("abutting frame") << Outline{rect(0, 0, 10, 100), rect(90, 0, 100, 100),
                                                   rect(10, 0, 90, 10), rect(10, 90, 90, 100)}
                                        << 2 << 8 << 3600.0;
        QTest::newRow("bow tie") << Outline{polygon({{0, 0}, {100, 100}, {100, 0}, {0, 100}})} << 2
                                 << 6 << 5000.0;
        QTest::newRow("nothing") << Outline{} << 0 << 0 << 0.0;
    }

    void polygons()
    {
        QFETCH(Outline, outline);
        const Outline result = withoutOverlap(outline, tolerance);
        QTEST(static_cast<int>(result.size()), "contours");
        QTEST(static_cast<int>(pointCount(result)), "points");
        QTEST(areaOf(result), "area");
    }

    void rectanglesOnAGridGiveTheirCells()
    {
        Dice dice(1);
        for (int round = 0; round < 1500; ++round) {
            Outline outline;
            std::set<std::pair<int, int>> cells;
            for (int i = 0; i < 6; ++i) {
                const int x = dice.below(5);
                const int y = dice.below(5);
                const int width = 1 + dice.below(3);
                const int height = 1 + dice.below(3);
                outline.push_back(rect(x * 100, y * 100, (x + width) * 100, (y + height) * 100));
                for (int k = 0; k < width * height; ++k)
                    cells.emplace(x + k % width, y + k / width);
            }
            double perimeter = 0;
            for (const auto& [x, y] : cells) {
                for (const auto& next : {std::pair(x - 1, y), {x + 1, y}, {x, y - 1}, {x, y + 1}})
                    perimeter += cells.contains(next) ? 0 : 100;
            }
            const Outline result = withoutOverlap(outline, tolerance);
            QCOMPARE(areaOf(result), 10000.0 * static_cast<double>(cells.size()));
            // A shared edge that was left in would lengthen the contours.
            for (const Contour& contour : result) {
                for (const Segment& segment : contour.segments())
                    perimeter -= distance(segment.curve.start(), segment.curve.end());
            }
            QCOMPARE(perimeter, 0);
        }
    }

    void twoCirclesKeepTheirCurves()
    {
        const Outline result = withoutOverlap(
            {ellipseContour({{0, 0}, {400, 400}}), ellipseContour({{200, 0}, {600, 400}})},
            tolerance);
        QCOMPARE(result.size(), 1U);
        QCOMPARE(result[0].segments().size(), 8U);
        COMPARE_NEAR(areaOf(result), 40000 * (4 * std::numbers::pi / 3 + std::sqrt(3) / 2), 80);
    }

    void whatMeetsNothingIsUntouched()
    {
        Dice dice(2);
        for (int i = 0; i < 100; ++i) {
            const Outline outline{dice.blob(), polygon({{0, 0}, {900, 900}}, false),
                                  rect(-90, -90, -10, -10)};
            QCOMPARE(withoutOverlap(outline, tolerance), outline);
        }
    }

    void blobsKeepTheirInk()
    {
        Dice dice(3);
        int crossed = 0;
        for (int i = 0; i < 150; ++i) {
            Outline outline{dice.blob(), dice.blob(), dice.blob()};
            if (i % 3 == 0)
                outline[1].reverse();
            if (i % 5 == 0)
                outline[2] = outline[0];
            crossed += hasCrossing(outline, 0.1) ? 1 : 0;
            const Outline result = withoutOverlap(outline, tolerance);
            QVERIFY(std::ranges::all_of(result, &Contour::isWellFormed));
            QCOMPARE(inkDifference(outline, result, {{0, 0}, {1000, 1000}}), 0);
            QVERIFY(!hasCrossing(result, 0.1));
        }
        QVERIFY(crossed > 100);
    }

    void droidsCompositesKeepTheirInk()
    {
        const Font before = importReal(droid, everyNthCharacter(61));
        Font after = before;
        Progress progress;
        QVERIFY(applyOperation(after, before.glyphIds(),
                               OutlineOperation::RemoveOverlapAcrossRadicals, progress)
                    .empty());
        QVERIFY(after.changeSince(before).changed.size() > 10);
        for (const GlyphId id : before.glyphIds()) {
            const Outline was = resolveOutline(before, id);
            const Outline now = resolveOutline(after, id);
            const QByteArray name = before.identity(id).label().toUtf8();
            QVERIFY2(inkDifference(was, now, before.info().emSquare()) == 0, name);
            QVERIFY2(!hasCrossing(now, 0.02), name);
            QVERIFY2(pointCount(now) * 10 <= pointCount(was) * 13, name);
        }
    }
};

ZIGEN_SUITE(OverlapTest)

} // namespace zigen::test

#include "overlap_test.moc"
