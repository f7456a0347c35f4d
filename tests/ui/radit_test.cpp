// The behaviour of RADIT, as sections 5.2 to 5.4 of Tung's thesis describe it.

#include "core/model/resolve.h"
#include "tests/support/editor_driver.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

#include <QtWidgets>

namespace zigen::test {

class RaditTest : public QObject {
    Q_OBJECT

    static Font sampleFont()
    {
        Font font = smallFont();
        addGlyph(font, "shapes",
                 {rect(100, 100, 300, 300),
                  {{{{600, 100}}, {{800, 100}}, {{700, 320}, PointKind::Quadratic}}},
                  polygon({{100, 600}, {250, 700}, {400, 600}, {550, 700}, {700, 600}}, false)});
        addGlyph(font, "blank", {});
        return font;
    }

    static std::set<PointIndex> points(std::initializer_list<PointIndex> list) { return list; }
    double scale() { return d_->canvas().viewport().scale; }
    QString counts() { return d_->find<QLabel>("counts").text(); }

    std::optional<EditorDriver> d_;

private slots:
    void init()
    {
        d_.emplace(sampleFont());
        d_->openGlyph("shapes");
    }

    void cleanup() { d_.reset(); }

    void severalWindowsAreOpenAtOnce()
    {
        d_->click({100, 100});
        d_->openGlyph("bars");
        d_->openGlyph("shapes");
        QCOMPARE(d_->find<QTabBar>("characterTabs").count(), 2);
        QCOMPARE(d_->selection().points, points({{0, 0}}));
        d_->chooseFromMenu("sideBySide");
        QCoreApplication::processEvents();
        const auto canvases = d_->window().findChildren<ui::Canvas*>();
        QVERIFY(canvases[0]->isVisible() && canvases[1]->isVisible());
        QVERIFY(!canvases[0]->geometry().intersects(canvases[1]->geometry()));
        EditorDriver::click(*canvases[1], {5, 5});
        QCOMPARE(d_->glyph().name, "bars");
        d_->key("Ctrl+W");
        QCOMPARE(d_->glyph().name, "shapes");
    }

    void thePaletteStartsWithTheEightButtons()
    {
        QStringList names;
        for (const QAction* action : d_->find<QToolBar>("toolsPalette").actions().first(8)) {
            QVERIFY(!action->icon().pixmap(20).isNull());
            names << action->objectName();
        }
        QCOMPARE(names.join(' '),
                 "pointer magnifier line bezier copyRadical pasteRadical zoomOut zoomIn");
    }

    void paletteAndToolbarCanBeHidden()
    {
        for (const char* name : {"toolsPalette", "toolbar"}) {
            d_->find<QToolBar>(name).toggleViewAction()->trigger();
            QVERIFY(!d_->find<QToolBar>(name).isVisible());
        }
        d_->reopen();
        QVERIFY(!d_->find<QToolBar>("toolsPalette").isVisible() &&
                !d_->find<QToolBar>("toolbar").isVisible());
    }

    void theToolbarCountsContoursAndPoints()
    {
        VERIFY_CONTAINS(counts(), "Contours: 3   Points: 12");
        d_->doubleClick({100, 100});
        d_->key("Del");
        VERIFY_CONTAINS(counts(), "Contours: 2   Points: 8");
    }

    void gridNumbersAndHandlesBelongToOneWindow()
    {
        for (const char* option : {"grid", "numbers", "handles"}) {
            d_->openGlyph("shapes");
            const QImage before = d_->canvas().grab().toImage();
            const bool was = d_->find<QAction>(option).isChecked();
            d_->clickButton(option);
            QVERIFY(d_->canvas().grab().toImage() != before);
            d_->openGlyph("blank");
            QCOMPARE(d_->find<QAction>(option).isChecked(), was);
        }
    }

    void withHandlesOffEditingIsOff()
    {
        d_->doubleClick({100, 100});
        d_->key("Ctrl+C");
        d_->clickButton("handles");
        d_->drag({100, 100}, {200, 400});
        for (const char* keys : {"Ctrl+A", "Del", "Ctrl+V", "Right", "Ctrl+Shift+O", "L"})
            d_->key(keys);
        d_->click({500, 500});
        QCOMPARE(d_->undoSteps(), 0);
        const double before = scale();
        d_->clickButton("magnifier");
        d_->click({500, 500});
        QVERIFY(scale() > before);
    }

    void handlesAreSquaresAndCirclesHollowWhenSelected()
    {
        const QColor paper = ui::Colours(d_->canvas().palette()).paper;
        const auto cornerIsFilled = [&](Point at) {
            return d_->colourAt(at + Vector{-3, 3} * (1 / scale())) == d_->colourAt(at);
        };
        QVERIFY(cornerIsFilled({100, 300}));
        QVERIFY(!cornerIsFilled({700, 320}));
        for (const Point at : {Point{100, 300}, {700, 320}}) {
            QVERIFY(d_->colourAt(at) != paper);
            d_->click(at);
            QCOMPARE(d_->colourAt(at), paper);
        }
    }

    void clicksSelect()
    {
        d_->click({100, 100});
        d_->click({300, 100});
        QCOMPARE(d_->selection().points, points({{0, 1}}));
        d_->click({700, 320}, Qt::ShiftModifier);
        QCOMPARE(d_->selection().points, points({{0, 1}, {1, 2}}));
        d_->click({300, 100}, Qt::ShiftModifier);
        QCOMPARE(d_->selection().points, points({{1, 2}}));
        d_->click({900, 450});
        QVERIFY(d_->selection().isEmpty());
    }

    void doubleClicksSelectContours()
    {
        d_->doubleClick({100, 100});
        QCOMPARE(d_->selection().points.size(), 4U);
        d_->doubleClick({600, 100}, Qt::ShiftModifier);
        QCOMPARE(d_->selection().points.size(), 7U);
    }

    void draggingOneSelectedHandleMovesThemAll()
    {
        d_->click({100, 100});
        d_->click({800, 100}, Qt::ShiftModifier);
        d_->drag({100, 100}, {140, 220}, Qt::ControlModifier);
        const Vector moved = pointOf(d_->glyph(), {0, 0}).at - Point{100, 100};
        QVERIFY((moved - Vector{40, 120}).length() <= 2 * d_->clickError());
        QCOMPARE(pointOf(d_->glyph(), {1, 1}).at, (Point{800, 100} + moved));
        QCOMPARE(d_->undoSteps(), 1);
    }

    void linesAreAppendedAndCloseOnTheStart()
    {
        d_->openGlyph("blank");
        d_->clickButton("line");
        for (const Point at : {Point{200, 200}, {300, 700}, {700, 250}})
            d_->click(at);
        QVERIFY(!d_->glyph().contours.at(0).closed);
        d_->click({200, 200});
        QCOMPARE(d_->glyph().contours.size(), 1U);
        QVERIFY(d_->glyph().contours[0].closed);
        QCOMPARE(d_->glyph().contours[0].size(), 3);
        // Drawn clockwise, it would cut a hole in any radical that it crossed.
        QVERIFY(d_->glyph().contours[0].area() > 0);
    }

    void aNewCurveIsQuadraticAndStraight()
    {
        d_->click({700, 600});
        d_->clickButton("bezier");
        d_->click({900, 450});
        const Curve added = d_->glyph().contours[2].segments().back().curve;
        QCOMPARE(added.degree, 2);
        QCOMPARE(added.start(), (Point{700, 600}));
        QCOMPARE(added.points[1], lerp(added.start(), added.end(), 0.5));
    }

    void drawingGoesOnFromEitherSelectedEnd()
    {
        d_->click({100, 600});
        d_->clickButton("line");
        d_->click({150, 450});
        const Contour& contour = d_->glyph().contours[2];
        QCOMPARE(contour.size(), 6);
        QVERIFY(distance(contour.points.front().at, {150, 450}) <= 2 * d_->clickError());
        QCOMPARE(contour.points.back().at, (Point{700, 600}));
    }

    void deleteOpensAClosedContour()
    {
        d_->click({300, 100});
        d_->key("Del");
        QCOMPARE(d_->glyph().contours[0], polygon({{300, 300}, {100, 300}, {100, 100}}, false));
    }

    void deleteSplitsAnOpenContour()
    {
        d_->click({400, 600});
        d_->key("Del");
        QCOMPARE(d_->glyph().contours.at(2), polygon({{100, 600}, {250, 700}}, false));
        QCOMPARE(d_->glyph().contours.at(3), polygon({{550, 700}, {700, 600}}, false));
    }

    void wholeContoursAreCutCopiedAndPasted_data()
    {
        QTest::addColumn<QByteArrayList>("keys");
        QTest::newRow("RADIT's") << QByteArrayList{"Ctrl+Ins", "Shift+Del", "Shift+Ins", "Alt+Del"};
        QTest::newRow("usual") << QByteArrayList{"Ctrl+C", "Ctrl+X", "Ctrl+V", "Ctrl+Z"};
    }

    void wholeContoursAreCutCopiedAndPasted()
    {
        QFETCH(QByteArrayList, keys);
        const Outline original = d_->glyph().contours;
        d_->click({100, 100});
        d_->key(keys[0]);
        d_->key(keys[2]);
        QCOMPARE(d_->glyph().contours.at(3), original[0]);
        d_->key(keys[3]);
        QCOMPARE(d_->glyph().contours, original);
        d_->click({800, 100});
        d_->key(keys[1]);
        QCOMPARE(d_->glyph().contours.size(), 2U);
        d_->openGlyph("blank");
        d_->key(keys[2]);
        QCOMPARE(d_->glyph().contours, Outline{original[1]});
    }

    void aRadicalIsGreyAndFollowsItsGlyph()
    {
        d_->clickGlyph("stem");
        d_->clickButton("copyRadical");
        d_->clickButton("pasteRadical");
        d_->click({900, 450});
        QCOMPARE(d_->colourAt({500, 420}).rgb(), ui::Colours(d_->canvas().palette()).radical.rgb());
        d_->openGlyph("stem");
        d_->key("Ctrl+A");
        d_->key("Ctrl+Left");
        d_->openGlyph("shapes");
        QCOMPARE(d_->editor().radicals().at(0).frame.min.x, 365);
        QCOMPARE(d_->colourAt({400, 420}).rgb(), ui::Colours(d_->canvas().palette()).radical.rgb());
    }

    void aCornerScalesARadical()
    {
        d_->openGlyph("feng");
        d_->drag({900, 660}, {700, 760}, Qt::ControlModifier);
        const Box frame = d_->editor().radicals()[1].frame;
        QVERIFY(distance(frame.min, {100, 130}) < 1e-9);
        QVERIFY(distance(frame.max, {700, 760}) <= 2 * d_->clickError());
    }

    void aDoubleClickedCornerMovesARadical()
    {
        d_->openGlyph("feng");
        d_->doubleClick({900, 660});
        d_->drag({100, 130}, {160, 30}, Qt::ControlModifier);
        const Affine map = d_->glyph().references[1].transform;
        QCOMPARE(map.determinant(), 1);
        QVERIFY(distance(Point{map.dx, map.dy}, {60, -100}) <= 2 * d_->clickError());
    }

    void cutRadicalTakesItAndDeleteLeavesTheClipboard()
    {
        d_->openGlyph("feng");
        d_->drag({300, 630}, {300, 700});
        const RadicalReference moved = d_->glyph().references[1];
        d_->chooseFromMenu("cutRadical");
        d_->click({500, 0});
        d_->key("Del");
        QVERIFY(d_->glyph().references.empty());
        d_->clickButton("pasteRadical");
        QCOMPARE(d_->glyph().references, std::vector{moved});
    }

    void radicalsGoThroughTheOrdinaryClipboardToo()
    {
        d_->openGlyph("feng");
        const auto references = d_->glyph().references;
        d_->key("Ctrl+A");
        d_->key("Ctrl+Ins");
        d_->openGlyph("blank");
        d_->key("Shift+Ins");
        QCOMPARE(d_->glyph().references, references);
    }

    void aWindowOpensOnTheEmSquareAndZoomsInSteps()
    {
        const QRectF em = d_->canvas().viewport().toView(d_->font().info().emSquare());
        QVERIFY(QRectF(d_->canvas().rect()).contains(em));
        QVERIFY(em.height() > 0.8 * std::min(d_->canvas().width(), d_->canvas().height()));
        const double fitted = scale();
        d_->clickButton("zoomIn");
        QCOMPARE(scale(), fitted * 1.5);
        d_->clickButton("zoomOut");
        QCOMPARE(scale(), fitted);
    }

    void theMagnifierZoomsToAnAreaAndADoubleClickFits()
    {
        const double fitted = scale();
        d_->clickButton("magnifier");
        d_->drag({100, 100}, {300, 300});
        const QRectF shown = d_->canvas().viewport().toView(Box{{100, 100}, {300, 300}});
        COMPARE_NEAR(shown.height(), d_->canvas().height(), 12);
        COMPARE_NEAR(shown.center().x(), d_->canvas().width() / 2.0, 8);
        d_->doubleClick({200, 200});
        QCOMPARE(scale(), fitted);
    }
};

ZIGEN_SUITE(RaditTest)

} // namespace zigen::test

#include "radit_test.moc"
