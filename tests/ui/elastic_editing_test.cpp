#include "core/model/font_edits.h"
#include "core/model/resolve.h"
#include "core/radicals/forms.h"
#include "tests/support/editor_driver.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"
#include "ui/widgets/picture_list.h"

#include <QtWidgets>

namespace zigen::test {

class ElasticEditingTest : public QObject {
    Q_OBJECT

    static Contour barWithSerif(double right, double y)
    {
        return polygon(
            {{100, y}, {right, y}, {right - 70, y + 100}, {right - 120, y + 30}, {100, y + 30}});
    }

    /// 叶 and 吐 have the narrow form of a radical, 吓 has it as drawn, and 吁 has contours of its
    /// own.
    static Font withForm()
    {
        Font font = newFont("Test", 1000);
        const GlyphId radical =
            addGlyph(font, "radical", {barWithSerif(600, 400), rect(200, 0, 260, 415)});
        font.edit(radical, [](Glyph& glyph) {
            glyph.depicts = {"口", Position::Left, RadicalRole::Bushou};
            addForm(glyph, "narrow", {{}, {{0, 5, {{1, 3, {-100, 0}}, {4, 2, {}}}}}, {}});
        });
        addGlyph(font, "leaf", {rect(800, 0, 860, 800)}, U'叶',
                 {{radical, {}, false, {{{1}}, {}, {}}}});
        addGlyph(font, "spit", {}, U'吐', {{radical, {}, false, {{{1}}, {}, {}}}});
        addGlyph(font, "scare", {}, U'吓', {{radical}});
        addGlyph(font, "sigh", {barWithSerif(800, 200)}, U'吁');
        return font;
    }

    static Box strokeOf(const EditorDriver& d, const char* name, size_t fromLast)
    {
        return resolveOutline(d.font(), d.idOf(name))
            .rbegin()[static_cast<ptrdiff_t>(fromLast)]
            .bounds();
    }

    static void clickNamed(const EditorDriver& d, const char* name)
    {
        const auto& button = d.find<QAbstractButton>(name);
        QVERIFY2(button.isVisible() && button.isEnabled(), name);
        EditorDriver::click(button, button.rect().center());
    }

private slots:
    void aRadicalIsEditedInPlaceForWhomTheDesignerChooses()
    {
        EditorDriver d(withForm());
        d.openGlyph("leaf");
        const ui::Viewport view = d.canvas().viewport();
        d.doubleClick({230, 200});
        QVERIFY(d.find<QWidget>("placeBar").isVisible());
        QVERIFY(d.canvas().viewport() == view);
        QVERIFY(d.colourAt({830, 420}) != d.colourAt({720, 420}));
        d.clickButton("stroke");
        const auto ends = [&] {
            return std::array{strokeOf(d, "leaf", 1).max.x, strokeOf(d, "spit", 1).max.x,
                              strokeOf(d, "scare", 1).max.x};
        };
        size_t reached = 1;
        for (const char* scope : {"scopeCharacter", "scopeForm", "scopeEveryone"}) {
            clickNamed(d, scope);
            QCOMPARE(d.find<ui::GlyphGrid>("usersStrip").glyphs().size(), reached);
            const auto before = ends();
            d.drag({before[0], 415}, {before[0] + 60, 415});
            for (size_t i = 0; i < before.size(); ++i)
                COMPARE_NEAR(ends()[i] - before[i], i < reached ? 60 : 0,
                             i < reached ? 2 * d.clickError() : 0);
            ++reached;
        }
        QCOMPARE(strokeOf(d, "leaf", 1).size().y, 100);
        QCOMPARE(d.undoSteps(), 3);
        clickNamed(d, "leavePlace");
        QVERIFY(!d.find<QWidget>("placeBar").isVisible());
        QCOMPARE(d.selection().references, std::set{0});
        const Font edited = d.font();
        d.reopen();
        QCOMPARE(differenceBetween(d.font(), edited), "");
    }

    void pointsAreNotDeletedForOneCharacter()
    {
        EditorDriver d(withForm());
        d.openGlyph("leaf");
        d.doubleClick({230, 200});
        d.click({200, 0});
        QString message;
        d.answerMessage(message);
        d.chooseFromMenu("deleteKeepingShape");
        QTRY_VERIFY(!message.isEmpty());
        VERIFY_CONTAINS(message, "every user");
        QCOMPARE(d.undoSteps(), 0);
    }

    /// Whatever a command does with the selection, that is of the entered radical's points.
    void everyCommandOnTheSelectionIsSafeInPlace()
    {
        EditorDriver d(withForm());
        d.openGlyph("spit");
        const Font before = d.font();
        d.onEveryOtherDialog([](QDialog& dialog) { dialog.reject(); });
        for (const char* scope : {"scopeCharacter", "scopeEveryone"}) {
            for (const char* name :
                 {"copy", "paste", "cut", "delete", "smooth", "reverse", "removeOverlap",
                  "flipAcross", "alignLeft", "decompose", "split", "copyRadical", "replaceEnd"}) {
                d.editor().leaveAll();
                QVERIFY(d.editor().enter(0));
                clickNamed(d, scope);
                d.doubleClick({200, 0});
                d.chooseFromMenu(name);
                while (d.undoSteps() > 0)
                    d.chooseFromMenu("undo");
                QVERIFY2(differenceBetween(d.font(), before).isEmpty(), name);
            }
        }
        d.doubleClick({200, 0});
        d.chooseFromMenu("copy");
        d.openGlyph("sigh");
        d.chooseFromMenu("paste");
        QCOMPARE(d.glyph().contours.back(), rect(200, 0, 260, 415));
    }

    void undoingThePlacingOfARadicalLeavesIt()
    {
        EditorDriver d(withForm());
        d.clickGlyph("radical");
        d.chooseFromMenu("copyRadical");
        d.openGlyph("sigh");
        d.chooseFromMenu("pasteRadical");
        d.chooseFromMenu("enterRadical");
        QVERIFY(d.editor().entered());
        d.chooseFromMenu("undo");
        QVERIFY(!d.editor().entered() && !d.find<QWidget>("placeBar").isVisible());
    }

    void theStrokeToolMovesAStrokeWithThoseThatEndInIt()
    {
        EditorDriver d(withForm());
        d.openGlyph("scare");
        d.key("T");
        d.drag({380, 415}, {380, 615});
        COMPARE_NEAR(strokeOf(d, "scare", 1).min.y, 600, 2 * d.clickError());
        COMPARE_NEAR(strokeOf(d, "scare", 0).max.y, strokeOf(d, "scare", 1).min.y + 15, 1);
        QCOMPARE(strokeOf(d, "spit", 1).min.y, 400);

        d.click({230, 100});
        const Point handle{260 + 10 / d.canvas().viewport().scale,
                           strokeOf(d, "scare", 0).centre().y};
        d.drag(handle, handle + Vector{20, 0});
        COMPARE_NEAR(strokeOf(d, "scare", 0).size().x, 100, 4 * d.clickError());
        COMPARE_NEAR(strokeOf(d, "scare", 0).centre().x, 230, 0.5);
    }

    void aNewStrokeIsDrawnInTheFontsStyle()
    {
        EditorDriver d(withForm());
        d.openGlyph("sigh");
        d.chooseFromMenu("heng");
        d.drag({100, 615}, {500, 615}, Qt::ShiftModifier);
        QVERIFY(distanceBetween({d.glyph().contours.at(1)}, {barWithSerif(500, 600)}) < 12);
        QCOMPARE(strokeOf(d, "sigh", 0).size().y, 100);
        // It goes on in a blank glyph, and not in one that has ink.
        d.enter("search", "鑫");
        QVERIFY(d.workspace().drawnStroke());
        d.openGlyph("sigh");
        QVERIFY(!d.workspace().drawnStroke());
    }

    void formsAreBlendedMadeAndReset()
    {
        EditorDriver d(withForm());
        d.openGlyph("scare");
        d.click({230, 200});
        d.chooseFromMenu("forms");
        d.settle();
        auto& slider = d.find<QSlider>("formAmount1");
        slider.setSliderDown(true);
        slider.setValue(20);
        slider.setValue(50);
        QCOMPARE(strokeOf(d, "scare", 1).max.x, 550);
        QCOMPARE(d.undoSteps(), 0);
        slider.setSliderDown(false);
        QCOMPARE(d.undoSteps(), 1);

        d.fillDialog({{"name", "half"}});
        clickNamed(d, "makeForm");
        QCOMPARE(d.find<QSlider>("formAmount2").value(), 100);
        QCOMPARE(d.find<QSlider>("formAmount1").value(), 0);
        QCOMPARE(strokeOf(d, "scare", 1).max.x, 550);
        clickNamed(d, "resetAdjustment");
        QCOMPARE(strokeOf(d, "scare", 1).max.x, 600);

        d.find<QToolButton>("formName1").menu()->actions().last()->trigger();
        QTRY_COMPARE(d.font().glyph(d.idOf("radical"))->forms.size(), 1U);
        QCOMPARE(strokeOf(d, "leaf", 1).max.x, 500);
    }

    void scalingKeepsTheWeightUnlessThatIsSwitchedOff()
    {
        EditorDriver d(withForm());
        d.openGlyph("scare");
        for (const double width : {60, 36}) {
            d.click({230, 200});
            d.drag({600, 250}, {400, 250});
            COMPARE_NEAR(strokeOf(d, "scare", 1).max.x, 400, 2 * d.clickError());
            COMPARE_NEAR(strokeOf(d, "scare", 0).size().x, width, 1.5);
            d.chooseFromMenu("undo");
            d.chooseFromMenu("stretching");
        }
    }

    void aRedrawnSerifIsPreviewedAndGivenToItsLike()
    {
        EditorDriver d(withForm());
        d.openGlyph("sigh");
        d.drag({730, 300}, {730, 340}, Qt::ShiftModifier);
        const double height = strokeOf(d, "sigh", 0).size().y;
        d.fillDialog({});
        d.onDialog([](QDialog& preview) {
            QCOMPARE(EditorDriver::childOf<ui::PictureList>(preview, "changed").count(), 1U);
            preview.accept();
        });
        d.chooseFromMenu("replaceEnd");
        COMPARE_NEAR(strokeOf(d, "leaf", 1).size().y, height, 2);
        COMPARE_NEAR(strokeOf(d, "leaf", 1).max.x, 500, 2);
        QCOMPARE(d.undoSteps(), 2);
    }

    void theRadicalsPanelListsFormsAndTheCharactersWithout()
    {
        EditorDriver d(withForm());
        auto& parts = d.find<QTreeWidget>("radicalParts");
        const auto& grid = d.find<ui::GlyphGrid>("radicalGrid");
        QTreeWidgetItem* entry = parts.topLevelItem(1);
        parts.setCurrentItem(entry);
        QTRY_COMPARE(entry->childCount(), 2);
        QCOMPARE(entry->child(0)->text(0), "narrow");
        parts.setCurrentItem(entry->child(0));
        QTRY_COMPARE(grid.glyphs(), (std::vector{d.idOf("leaf"), d.idOf("spit")}));
        parts.setCurrentItem(entry->child(1));
        QTRY_COMPARE(grid.glyphs(), std::vector{d.idOf("sigh")});
    }

    void aRadicalSaysThatItsPartsAreSharedFurther()
    {
        Font font = withForm();
        const GlyphId outer = addGlyph(font, "outer", {}, 0, {{*font.findByName("radical")}});
        addGlyph(font, "only", {}, U'吕', {{outer}});
        EditorDriver d(font);
        d.openGlyph("outer");
        QCOMPARE(d.find<QLabel>("usersHeading").text().simplified(),
                 "Used by 1 Its parts by 3 more");
    }
};

ZIGEN_SUITE(ElasticEditingTest)

} // namespace zigen::test

#include "elastic_editing_test.moc"
