#include "core/editing/drawing.h"
#include "core/editing/outline_operation.h"
#include "core/editing/selection_edits.h"
#include "core/editing/snapping.h"
#include "core/model/resolve.h"
#include "tests/support/fonts.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

namespace zigen::test {

class SelectionEditsTest : public QObject {
    Q_OBJECT

private slots:
    void anyTwoEndsJoin()
    {
        for (const int from : {0, 1}) {
            for (const int to : {0, 1}) {
                Glyph glyph;
                glyph.contours = {polygon({{0, 9}, {9, 9}}, false),
                                  polygon({{0, 0}, {9, 0}}, false)};
                const Point start = pointOf(glyph, {1, from}).at;
                const Point end = pointOf(glyph, {0, to}).at;
                const PointIndex joint =
                    connectEnds(glyph, {1, from}, {0, to}, {2, {start, {5, 5}, end}});
                QCOMPARE(glyph.contours.size(), 1U);
                QCOMPARE(pointOf(glyph, joint).at, end);
                QCOMPARE(glyph.contours[0].size(), 5);
                QCOMPARE(glyph.contours[0].points[2].at, (Point{5, 5}));
                QVERIFY(glyph.contours[0].isWellFormed());
            }
        }
    }

    void closingFromEitherEndGivesTheSameContour()
    {
        Glyph forwards;
        forwards.contours = {polygon({{0, 0}, {9, 0}, {9, 9}}, false)};
        Glyph backwards = forwards;
        const Curve curve{3, {Point{9, 9}, {5, 9}, {0, 5}, {0, 0}}};
        connectEnds(forwards, {0, 2}, {0, 0}, curve);
        connectEnds(backwards, {0, 0}, {0, 2}, curve.part(1, 0));
        QVERIFY(forwards.contours[0].closed);
        QCOMPARE(backwards.contours, forwards.contours);
    }

    void distributingEvensTheGaps()
    {
        const Font font = smallFont();
        Glyph glyph;
        glyph.contours = {rect(0, 0, 10, 9), rect(200, 0, 230, 9), rect(20, 0, 40, 9),
                          rect(50, 0, 100, 9)};
        distributeSelection(font, glyph, Selection::all(glyph), Axis::X);
        COMPARE_NEAR(glyph.contours[2].bounds().min.x, 50, 1e-9);
        COMPARE_NEAR(glyph.contours[3].bounds().min.x, 110, 1e-9);
        QCOMPARE(glyph.contours[1].bounds().min.x, 200);
    }

    void aFlippedContourStaysInk()
    {
        Glyph glyph;
        glyph.contours = {rect(0, 0, 10, 20)};
        transformSelection(glyph, Selection::all(glyph), Affine::scaling(-1, 1));
        QCOMPARE(areaOf(glyph.contours), 200);
    }

    void operationsKeepToTheSelection()
    {
        Font font = smallFont();
        Glyph glyph = *font.glyph(font.findByName("feng").value());
        glyph.contours = {rect(0, 0, 50, 50), rect(25, 25, 75, 75), rect(40.4, 0, 45, 90)};
        const Selection two{{{0, 0}, {1, 2}}, {}, {}};
        const Glyph united = withOperation(font, glyph, OutlineOperation::RemoveOverlap, two);
        QCOMPARE(united.contours.size(), 2U);
        QCOMPARE(united.contours[0], glyph.contours[2]);
        QCOMPARE(united.references, glyph.references);
        QCOMPARE(withOperation(font, glyph, OutlineOperation::Round, two), glyph);
        QCOMPARE(withOperation(font, glyph, OutlineOperation::Round).contours[2],
                 rect(40, 0, 45, 90));
    }

    void radicalsThatMeetNothingStayReferences()
    {
        Font font = smallFont();
        Glyph glyph = *font.glyph(font.findByName("feng").value());
        const auto across = OutlineOperation::RemoveOverlapAcrossRadicals;
        QCOMPARE(withOperation(font, glyph, across).contours.size(), 1U);
        glyph.references[0].transform.dx = -450;
        QCOMPARE(withOperation(font, glyph, across), glyph);
    }

    void cancellingChangesNothing()
    {
        const Font before = smallFont();
        Font font = before;
        Progress progress;
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(
            Cancelled, applyOperation(font, font.glyphIds(), OutlineOperation::Reverse, progress));
        QCOMPARE(differenceBetween(font, before), "");
    }

    void snappingPrefersPointsThenLines()
    {
        const Font font = smallFont();
        Glyph glyph = *font.glyph(font.findByName("feng").value());
        glyph.guides = {{{300, 0}, 90}, {{0, 700}, 45}};
        const Snapper snapper(font, glyph, {});
        QCOMPARE(snapper.snap(Point{153, 657}, 8).at, (Point{150, 660}));
        QCOMPARE(snapper.snap(Point{304, 429}, 8).at, (Point{300, 434}));
        QCOMPARE(snapper.snap(Point{102, 798}, 8).at, (Point{100, 800}));
        QCOMPARE(snapper.snap(Point{250.4, 270.6}, 8).at, (Point{250, 271}));
        // What is being dragged does not catch itself.
        QCOMPARE(Snapper(font, glyph, {{}, {1}, {}}).snap(Point{153, 657}, 8).at,
                 (Point{153, 657}));
    }
};

ZIGEN_SUITE(SelectionEditsTest)

} // namespace zigen::test

#include "selection_edits_test.moc"
