#include "tests/support/analysis_checks.h"
#include "tests/support/editor_driver.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

#include <QtWidgets>

namespace zigen::test {

/// Drawing a character among its neighbours and relatives.
class ContextTest : public QObject {
    Q_OBJECT

    /// Each is a block of its own size.
    static Font blocks()
    {
        Font font = newFont("Test", 1000);
        for (int inset = 200; const char32_t code : std::u32string(U"江河湖林木")) {
            addGlyph(font, nameForCodePoint(code), {rect(inset, 180, 1000 - inset, 580)}, code);
            inset += 20;
        }
        return font;
    }

private slots:
    void aLineIsShownAndAnyOfItIsEdited()
    {
        EditorDriver d(blocks());
        d.enter("search", "河");
        d.enter("contextLine", "江河湖");
        const auto isInk = [&](Point at) { return d.colourAt(at).lightness() < 60; };
        QVERIFY(isInk({-780, 400}) && !isInk({1220, 400}) && isInk({1260, 400}));
        const QPointF before =
            d.canvas().mapTo(&d.window(), d.canvas().viewport().toView(Point{1000, 0}));
        d.doubleClick({1500, 400});
        QTRY_COMPARE(d.glyph().character(), U'湖');
        d.settle();
        QVERIFY((d.canvas().mapTo(&d.window(), d.canvas().viewport().toView(Point())) - before)
                    .manhattanLength() < 2);
        d.drag({240, 180}, {100, 180});
        COMPARE_NEAR(bounds(d.glyph().contours).min.x, 100, d.clickError());
        d.key("Alt+Left");
        QTRY_COMPARE(d.glyph().character(), U'河');
        d.find<QCheckBox>("contextVertical").click();
        d.key("Ctrl+0");
        QVERIFY(isInk({500, 1400}) && isInk({500, -600}) && !isInk({-500, 400}));
    }

    void aRelativeIsPutBehind()
    {
        EditorDriver d(blocks());
        d.enter("search", "湖");
        d.settle();
        const auto& strip = d.find<ui::GlyphGrid>("relativesStrip");
        QCOMPARE(strip.glyphs(), (std::vector{d.idOf("uni6CB3"), d.idOf("uni6C5F")}));
        const QColor bare = d.colourAt({228, 410});
        for (const bool isBehind : {true, false}) {
            EditorDriver::click(*strip.viewport(), QPoint(10, 10) * (isBehind ? 1 : 3));
            QCOMPARE(d.colourAt({228, 410}) != bare, isBehind);
        }
        d.enter("search", "林");
        d.settle();
        QCOMPARE(strip.glyphs(), std::vector{d.idOf("uni6728")});
    }

    void theGridPutsOutliersFirst()
    {
        Font font = importReal(noto, everyNthCharacter(101));
        const GlyphId small = ideographsOf(font).at(150);
        font.edit(small, [](Glyph& glyph) {
            glyph.contours =
                transformed(glyph.contours, Affine::scaling(0.7, 0.7).about({500, 380}));
        });
        EditorDriver d(font);
        auto& order = d.find<QComboBox>("gridOrder");
        QTest::keyClick(&order, Qt::Key_Down);
        const auto& grid = d.find<ui::GlyphGrid>("characterGrid");
        // A few of the font's simplest characters are smaller still.
        const auto row =
            static_cast<int>(std::ranges::find(grid.glyphs(), small) - grid.glyphs().begin());
        QVERIFY(row < 3);
        QVERIFY(grid.model()->index(row, 0).data().toString().startsWith("−"));
        QCOMPARE(grid.glyphs().size(), font.glyphCount());
    }

    void aSelectionIsRotatedAndSkewedByItsHandles()
    {
        EditorDriver d(blocks());
        d.enter("search", "江");
        d.chooseFromMenu("selectAll");
        const double clear = 30 / d.canvas().viewport().scale;
        const Vector arm{300 + clear, 200 + clear};
        const Point middle{500, 380};
        d.drag(middle + arm, middle + Vector{-arm.y, arm.x}, Qt::ShiftModifier);
        QCOMPARE(bounds(d.glyph().contours), (Box{{300, 80}, {700, 680}}));
        d.chooseFromMenu("undo");
        d.drag(middle + Vector{0, arm.y}, middle + Vector{arm.y, arm.y}, Qt::ShiftModifier);
        QCOMPARE(bounds(d.glyph().contours), (Box{{0, 180}, {1000, 580}}));
    }

    void aPinchZoomsAboutTheFingers()
    {
        EditorDriver d(blocks());
        d.enter("search", "江");
        const ui::Viewport before = d.canvas().viewport();
        const QPointF at(120, 90);
        QNativeGestureEvent pinch(Qt::ZoomNativeGesture, QPointingDevice::primaryPointingDevice(),
                                  2, at, at, at, 0.25, {});
        QCoreApplication::sendEvent(&d.canvas(), &pinch);
        QCOMPARE(d.canvas().viewport().scale, 1.25 * before.scale);
        QVERIFY(distance(d.canvas().viewport().toFont(at), before.toFont(at)) < 1e-6);
    }
};

ZIGEN_SUITE(ContextTest)

} // namespace zigen::test

#include "context_test.moc"
