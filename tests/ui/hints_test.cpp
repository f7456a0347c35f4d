#include "tests/support/editor_driver.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"
#include "ui/panels/hints_panel.h"
#include "ui/panels/pixels_panel.h"

#include <QtWidgets>

namespace zigen::test {

class HintsTest : public QObject {
    Q_OBJECT

    using Kind = HintOverride::Kind;

    std::optional<EditorDriver> d_;

    QPoint inPicture(Point at) const
    {
        return d_->find<ui::HintPicture>().view().toView(at).toPoint();
    }

    void clickStroke(Point at, Qt::KeyboardModifiers modifiers = {})
    {
        EditorDriver::click(d_->find<ui::HintPicture>(), inPicture(at), modifiers);
    }

    void press(const char* name)
    {
        auto& button = d_->find<QToolButton>(name);
        EditorDriver::click(button, button.rect().center());
        d_->settle();
    }

    Bitmap shownBitmap() const
    {
        return d_->find<ui::PixelsPanel>().result().value().renderings.back().bitmap;
    }

    Bitmap exportedBitmap(char32_t code) const
    {
        const FreeTypeFace face(compileWhole(d_->font()).bytes, 0, "test");
        return face.render(face.glyphIndex(code), {d_->workspace().ppem()});
    }

private slots:
    void init()
    {
        d_.emplace(smallFont());
        d_->openGlyph("bars");
        d_->chooseFromMenu("correctHints");
        d_->workspace().setPpem(20);
        d_->settle();
        d_->find<ui::HintPicture>().repaint();
    }

    void cleanup() { d_.reset(); }

    void aNudgeMadeInARadicalReachesItsOtherUsers()
    {
        d_->workspace().document().apply("Add", [this](Font& font) {
            addGlyph(font, "other", {}, U'亖', {{d_->idOf("bars"), Affine::translation({20, 10})}});
        });
        const Bitmap before = exportedBitmap(U'亖');
        d_->openGlyph("feng");
        const auto& radicals = d_->font().radicalsOf(d_->idOf("feng"));
        d_->editor().enter(
            static_cast<int>(std::ranges::find(radicals, d_->idOf("bars")) - radicals.begin()));
        d_->editor().setScope(EditScope::Everyone);
        d_->settle();
        d_->find<ui::HintPicture>().repaint();
        clickStroke({300, d_->glyph().contours.at(1).bounds().centre().y});
        d_->key("Up");
        QCOMPARE(d_->font().identity(d_->idOf("bars")).hintOverrides.size(), 1U);
        QVERIFY(d_->font().identity(d_->idOf("feng")).hintOverrides.empty());
        QVERIFY(exportedBitmap(U'亖') != before);
        d_->chooseFromMenu("undo");
        QCOMPARE(exportedBitmap(U'亖'), before);
    }

    void aNudgeIsShownSavedExportedAndUndone()
    {
        const Bitmap before = shownBitmap();
        clickStroke({300, 400});
        const QPoint button = d_->find<QToolButton>("nudgeUp").pos();
        press("nudgeUp");
        d_->key("Up");
        d_->settle();
        QCOMPARE(d_->find<QToolButton>("nudgeUp").pos(), button);
        QCOMPARE(d_->glyph().hintOverrides.size(), 1U);
        QCOMPARE(d_->glyph().hintOverrides[0].amount, 2);
        QVERIFY(shownBitmap() != before);
        QCOMPARE(shownBitmap(), exportedBitmap(U'三'));
        const auto saved = d_->glyph().hintOverrides;
        d_->key("Ctrl+Z");
        d_->key("Ctrl+Z");
        d_->settle();
        QCOMPARE(shownBitmap(), before);
        d_->chooseFromMenu("redo");
        d_->chooseFromMenu("redo");
        d_->reopen();
        QCOMPARE(d_->font().identity(d_->idOf("bars")).hintOverrides, saved);
    }

    void eachControlMakesItsCorrection()
    {
        const auto last = [&] { return d_->glyph().hintOverrides.back(); };
        clickStroke({300, 630});
        QVERIFY(!d_->find<QToolButton>("ladder").isEnabled());
        clickStroke({300, 400}, Qt::ShiftModifier);
        press("mergeLast");
        QCOMPARE(last().kind, Kind::MergeLast);
        clickStroke({300, 400});
        const bool wasLadder = d_->find<QToolButton>("ladder").isChecked();
        press("ladder");
        QCOMPARE(d_->find<QToolButton>("ladder").isChecked(), !wasLadder);
        d_->enter("widthClass", "150");
        d_->settle();
        QCOMPARE(last().amount, 150);
        press("ignoreStroke");
        QCOMPARE(d_->find<ui::HintsPanel>().result()->plan.strokes.size(), 2U);
        VERIFY_CONTAINS(d_->find<QListWidget>("hintCorrections").item(0)->text(), "no stroke");

        auto& picture = d_->find<ui::HintPicture>();
        picture.repaint();
        QTest::mousePress(&picture, Qt::LeftButton, {}, inPicture({170, 340}));
        QTest::mouseMove(&picture, inPicture({830, 470}));
        QTest::mouseRelease(&picture, Qt::LeftButton, {}, inPicture({830, 470}));
        d_->settle();
        QCOMPARE(d_->find<ui::HintsPanel>().result()->plan.strokes.size(), 3U);
        for (size_t left = d_->glyph().hintOverrides.size(); left > 0; --left)
            press("removeCorrection");
        QVERIFY(d_->glyph().hintOverrides.empty());
    }

    void theStripMarksFaultySizesAndLeadsToThem()
    {
        auto& strip = d_->find<ui::SizeStrip>();
        const auto isFaulty = [&](int ppem) {
            return !strip.faults().at(ppem - ui::SizeStrip::sizes.smallest).isClean();
        };
        QVERIFY(!isFaulty(20));
        clickStroke({300, 400});
        press("nudgeDown");
        press("nudgeDown");
        press("nudgeDown");
        QVERIFY(isFaulty(20) && !isFaulty(21));
        EditorDriver::click(strip, strip.cellOf(33).center().toPoint());
        QCOMPARE(d_->find<QSpinBox>("ppem").value(), 33);

        d_->openGlyph("stem");
        d_->chooseFromMenu("hintReport");
        auto& list = d_->find<QTreeWidget>("hintReport");
        list.setFocus();
        list.setCurrentItem(list.topLevelItem(0));
        d_->key("Return");
        QCOMPARE(d_->glyph().name, "bars");
        QCOMPARE(d_->find<QSpinBox>("ppem").value(), 20);
    }

    void pixelsFollowTheStandardsThatOtherGlyphsSet()
    {
        d_->workspace().setPpem(24);
        d_->settle();
        const Bitmap before = shownBitmap();
        d_->workspace().document().apply("Add", [](Font& font) {
            for (char32_t code = U'乙'; code < U'乙' + 9; ++code)
                addGlyph(font, nameForCodePoint(code),
                         {rect(100, 0, 900, 88), rect(100, 700, 900, 788)}, code);
        });
        d_->settle();
        QVERIFY(shownBitmap() != before);
        QCOMPARE(shownBitmap(), exportedBitmap(U'三'));
    }
};

ZIGEN_SUITE(HintsTest)

} // namespace zigen::test

#include "hints_test.moc"
