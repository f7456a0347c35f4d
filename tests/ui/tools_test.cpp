#include "core/geometry/contour_edits.h"
#include "tests/support/editor_driver.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"
#include "ui/dialogs/backdrop_dialogs.h"

#include <QtWidgets>

namespace zigen::test {

class ToolsTest : public QObject {
    Q_OBJECT

    static Contour circle() { return ellipseContour({{200, 100}, {800, 700}}); }

    std::optional<EditorDriver> d_;

private slots:
    void aDragRepaintsLittleAndLeavesNothingBehind()
    {
        EditorDriver driver(importReal(noto, U"鬱"));
        driver.workspace().open(driver.font().findByCodePoint(U'鬱').value());
        struct Watcher : QObject {
            QRegion painted;
            bool eventFilter(QObject* /*watched*/, QEvent* event) override
            {
                if (const auto* paint = dynamic_cast<QPaintEvent*>(event))
                    painted += paint->region();
                return false;
            }
        } watcher;
        driver.canvas().installEventFilter(&watcher);
        Dice dice(1);
        int small = 0;
        for (int round = 0; round < 12; ++round) {
            const Contour contour = driver.glyph().contours[round % driver.glyph().contours.size()];
            const Point start = contour.points[dice.below(contour.size())].at;
            driver.press(start);
            driver.moveTo(start + Vector{20, 20}, Qt::ControlModifier);
            driver.settle();
            const QImage before = driver.canvas().grab().toImage();
            watcher.painted = {};
            driver.moveTo(start + Vector{dice.below(80) - 40.0, -30}, Qt::ControlModifier);
            QCoreApplication::processEvents();
            const QRegion painted = watcher.painted;
            small += painted.boundingRect().height() < driver.canvas().height() / 2 ? 1 : 0;
            const QImage after = driver.canvas().grab().toImage();
            QVERIFY(after != before);
            for (const QRect& rest : QRegion(after.rect()) - painted)
                QCOMPARE(after.copy(rest), before.copy(rest));
            driver.key("Esc");
            driver.release(start);
        }
        QVERIFY(small >= 8);
    }

    void init()
    {
        Font font = smallFont();
        addGlyph(font, "circle", {circle()});
        addGlyph(font, "blank", {}, U'一');
        d_.emplace(font);
    }

    void cleanup() { d_.reset(); }

    void thePenDragsOutSmoothHandles()
    {
        d_->openGlyph("blank");
        d_->key("P");
        d_->click({200, 200});
        d_->drag({500, 650}, {650, 650});
        d_->click({800, 200});
        d_->click({200, 200});
        const Contour& contour = d_->glyph().contours.at(0);
        QVERIFY(contour.closed);
        QCOMPARE(contour.size(), 7);
        const auto top = std::ranges::find(contour.points, true, &ContourPoint::smooth);
        QCOMPARE(std::ranges::count(contour.points, true, &ContourPoint::smooth), 1);
        QCOMPARE(lerp(top[-1].at, top[1].at, 0.5), top->at);
        COMPARE_NEAR(distance(top[-1].at, top[1].at), 300, 4 * d_->clickError());
    }

    void undoingAPointLetsDrawingGoOn()
    {
        d_->openGlyph("blank");
        d_->key("L");
        for (const Point at : {Point{200, 200}, {300, 700}, {700, 250}})
            d_->click(at);
        d_->key("Ctrl+Z");
        d_->click({800, 600});
        QCOMPARE(d_->glyph().contours.size(), 1U);
        QCOMPARE(d_->glyph().contours[0].size(), 3);
        d_->key("Esc");
        d_->click({100, 450});
        QCOMPARE(d_->glyph().contours.size(), 2U);
    }

    void aPointIsInsertedAndDeletedKeepingTheShape()
    {
        d_->openGlyph("circle");
        d_->key("P");
        d_->click(circle().segments()[0].curve.at(0.5));
        QCOMPARE(d_->glyph().contours[0].size(), 15);
        d_->key("Backspace");
        QCOMPARE(d_->glyph().contours[0].size(), 12);
        QVERIFY(distanceBetween(d_->glyph().contours, {circle()}) < 0.5);
    }

    void aCornersHandlesMoveApart()
    {
        d_->openGlyph("circle");
        const Point handle = circle().points[1].at;
        d_->drag(handle, handle + Vector{80, 0});
        QVERIFY(pointOf(d_->glyph(), {0, 11}).at.x < 790);
        d_->key("Ctrl+Z");
        d_->click({800, 400});
        d_->key("S");
        d_->drag(handle, handle + Vector{80, 0});
        QCOMPARE(d_->glyph().contours[0].points[11], circle().points[11]);
    }

    void altClickBendsALine()
    {
        d_->openGlyph("stem");
        d_->click({535, 300}, Qt::AltModifier);
        QCOMPARE(d_->glyph().contours[0].segments()[1].curve.degree, 3);
    }

    void shapesAreDraggedOutAndOneInsideIsACounter()
    {
        d_->openGlyph("blank");
        d_->key("R");
        d_->drag({800, 700}, {200, 100});
        d_->key("E");
        d_->drag({350, 250}, {650, 450}, Qt::ShiftModifier);
        const Outline& contours = d_->glyph().contours;
        COMPARE_NEAR(contours.at(0).area(), 360000, 1200 * 2 * d_->clickError());
        QCOMPARE(contours.at(1).bounds().size().x, contours[1].bounds().size().y);
        QVERIFY(contours[1].area() < 0);
    }

    void theKnifeCuts()
    {
        d_->openGlyph("circle");
        d_->key("K");
        d_->drag({100, 250}, {900, 600});
        QCOMPARE(d_->glyph().contours.size(), 2U);
        COMPARE_NEAR(areaOf(d_->glyph().contours), circle().area(), 0.01);
    }

    void theRulerMeasuresBlackAndWhite()
    {
        d_->openGlyph("feng");
        d_->key("M");
        d_->drag({300, 50}, {310, 760}, Qt::ShiftModifier);
        VERIFY_CONTAINS(d_->window().statusBar()->currentMessage(), "56 · 184 · 64 · 166 · 60");
        QCOMPARE(d_->undoSteps(), 0);
    }

    void marqueeAndNudges()
    {
        d_->openGlyph("bars");
        d_->drag({700, 300}, {950, 750});
        QCOMPARE(d_->selection().points.size(), 4U);
        for (const char* keys : {"Right", "Shift+Right", "Ctrl+Up", "Down"})
            d_->key(keys);
        QCOMPARE(pointOf(d_->glyph(), {0, 1}).at, (Point{861, 699}));
        QCOMPARE(d_->undoSteps(), 1);
    }

    void escapeCancelsADragAndKeysWaitForIt()
    {
        d_->openGlyph("bars");
        const Glyph before = d_->glyph();
        d_->press({150, 600});
        d_->moveTo({50, 500});
        QVERIFY(d_->glyph() != before);
        d_->key("Del");
        d_->key("Esc");
        d_->release({50, 500});
        QCOMPARE(d_->glyph(), before);
        QCOMPARE(d_->undoSteps(), 0);
    }

    void theWheelZoomsAtThePointer()
    {
        d_->openGlyph("bars");
        const ui::Viewport before = d_->canvas().viewport();
        const QPointF at = before.toView(Point{150, 600});
        QWheelEvent wheel(at, d_->canvas().mapToGlobal(at), {}, {0, 240}, {}, {}, Qt::NoScrollPhase,
                          false);
        QCoreApplication::sendEvent(&d_->canvas(), &wheel);
        QVERIFY(d_->canvas().viewport().scale > before.scale * 1.2);
        QVERIFY(distance(d_->canvas().viewport().toFont(at), {150, 600}) < 1e-6);
    }

    void spacePansAndFills()
    {
        d_->openGlyph("bars");
        const QPointF origin = d_->canvas().viewport().origin;
        QTest::keyPress(d_->window().windowHandle(), Qt::Key_Space);
        QCOMPARE(d_->colourAt({300, 630}), ui::Colours(d_->canvas().palette()).ink);
        d_->press({150, 600});
        d_->moveTo({350, 600});
        d_->release({150, 600});
        QTest::keyRelease(d_->window().windowHandle(), Qt::Key_Space);
        COMPARE_NEAR(d_->canvas().viewport().origin.x() - origin.x(),
                     200 * d_->canvas().viewport().scale, 1.5);
        QCOMPARE(d_->undoSteps(), 0);
    }

    void dragsSnapToPointsGuidesAndStrokeEdges()
    {
        d_->openGlyph("bars");
        d_->drag({150, 600}, {207, 441});
        QCOMPARE(pointOf(d_->glyph(), {0, 0}).at, (Point{200, 434}));
        d_->key("Ctrl+Z");
        d_->drag({150, 600}, {700, 193});
        QCOMPARE(pointOf(d_->glyph(), {0, 0}).at.y, 186);
        d_->key("Ctrl+Z");
        d_->key("Esc");
        d_->chooseFromMenu("verticalGuide");
        d_->drag({500, 800}, {333, 800}, Qt::ControlModifier);
        const double guide = d_->glyph().guides.at(0).through.x;
        COMPARE_NEAR(guide, 333, 2 * d_->clickError());
        d_->drag({150, 600}, {guide + 7, 520});
        QCOMPARE(pointOf(d_->glyph(), {0, 0}).at.x, guide);
    }

    void alignAndDistributeButtons()
    {
        d_->openGlyph("bars");
        d_->key("Ctrl+A");
        d_->clickButton("alignLeft");
        d_->clickButton("distributeDown");
        QCOMPARE(d_->glyph().contours[1], rect(100, 361, 700, 425));
    }

    void gripsScaleWholeContours()
    {
        d_->openGlyph("stem");
        d_->key("Ctrl+A");
        const double clear = 14 / d_->canvas().viewport().scale;
        d_->drag({535 + clear, 380}, {735 + clear, 300}, Qt::ControlModifier);
        const Box box = bounds(d_->glyph().contours);
        QCOMPARE(box.min, (Point{465, -70}));
        QCOMPARE(box.max.y, 830);
        COMPARE_NEAR(box.max.x, 735, 2 * d_->clickError());
    }

    void eachGuideGridIsDrawn()
    {
        d_->openGlyph("blank");
        for (const char* aid : {"faceFrame", "riceGrid", "nineSquares"}) {
            const QImage before = d_->canvas().grab().toImage();
            d_->chooseFromMenu(aid);
            QVERIFY2(d_->canvas().grab().toImage() != before, aid);
        }
    }

    void aPictureOrAFontLiesBehindTheGlyph()
    {
        d_->openGlyph("blank");
        d_->clickButton("grid");
        const QColor paper = d_->colourAt({300, 400});
        ui::useReferenceFont(d_->workspace(), noto.path, noto.face);
        QVERIFY(d_->colourAt({300, 400}) != paper);
        QCOMPARE(d_->colourAt({300, 700}), paper);

        QImage green(40, 40, QImage::Format_RGB32);
        green.fill(Qt::green);
        QVERIFY(green.save(d_->pathOf("scan.png")));
        d_->fillDialog({{"fileNameEdit", d_->pathOf("scan.png")}});
        d_->chooseFromMenu("placePicture");
        QVERIFY(QFile::remove(d_->pathOf("scan.png")));
        d_->reopen();
        QVERIFY(d_->workspace().referenceFont());
        QVERIFY(d_->colourAt({300, 700}).green() > d_->colourAt({300, 700}).red() + 40);
    }
};

ZIGEN_SUITE(ToolsTest)

} // namespace zigen::test

#include "tools_test.moc"
