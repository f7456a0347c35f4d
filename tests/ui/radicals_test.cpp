#include "core/han/lexicon.h"
#include "core/model/resolve.h"
#include "core/radicals/library.h"
#include "tests/support/editor_driver.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"
#include "ui/widgets/picture_list.h"

#include <QtWidgets>

namespace zigen::test {

class RadicalsTest : public QObject {
    Q_OBJECT

    /// 江 and 湖 share a wide 氵, which 湖 squeezes. A narrow one is unused.
    static Font withVariants()
    {
        Font font = smallFont();
        const auto addWater = [&](const char* name, double width) {
            const GlyphId id = addGlyph(font, name, {rect(0, 0, width, 60), rect(0, 100, 80, 700)});
            font.edit(id, [](Glyph& glyph) {
                glyph.depicts = {"氵", Position::Left, RadicalRole::Bushou};
            });
            return id;
        };
        const GlyphId wide = addWater("wide", 400);
        addWater("narrow", 250);
        addGlyph(font, "river", {}, U'江', {{wide, {}}});
        addGlyph(font, "lake", {}, U'湖', {{wide, {0.6, 0, 0, 1, 100, 0}}});
        return font;
    }

    static void clickRow(const QAbstractItemView& list, int row)
    {
        EditorDriver::click(*list.viewport(),
                            list.visualRect(list.model()->index(row, 0)).center());
    }

private slots:
    void findRadicalsIsReviewedAndIsOneUndoStep()
    {
        EditorDriver d(importFlat(sungti, U"江河湖沽林柯枯杠胡糊可工古"));
        const Font before = d.font();
        d.fillDialog({{"tolerance", "1.5"}});
        d.onDialog([](QDialog& review) {
            EditorDriver::childOf<QComboBox>(review, "order").setCurrentIndex(1);
            EditorDriver::type(EditorDriver::childOf<QWidget>(review, "part"), "氵");
            auto& groups = EditorDriver::childOf<ui::PictureList>(review, "groups");
            QVERIFY(groups.count() > 0);
            for (size_t row = 0; row < groups.count(); ++row) {
                groups.setCurrentRow(row);
                EditorDriver::childOf<QPushButton>(review, "toggleGroup").click();
            }
            review.accept();
        });
        d.chooseFromMenu("findRadicals");
        QStringList parts;
        for (const PartVariants& entry : radicalLibrary(d.font()))
            parts << entry.part;
        QVERIFY(parts.contains("木") && !parts.contains("氵"));
        QCOMPARE(d.find<QTreeWidget>("radicalParts").topLevelItemCount(), parts.size() + 1);
        QCOMPARE(d.undoSteps(), 1);
        d.chooseFromMenu("undo");
        QCOMPARE(differenceBetween(d.font(), before), "");
    }

    void aSetShowsItsMissingCharactersAndCoverage()
    {
        EditorDriver d(withVariants());
        const auto& grid = d.find<ui::GlyphGrid>("characterGrid");
        auto& sets = d.find<QComboBox>("characterSet");
        sets.setCurrentIndex(sets.findData("gb2312"));
        QCOMPARE(grid.glyphs().size(), 6763);
        VERIFY_CONTAINS(d.find<QLabel>("coverage").text(), "5 of");
        d.find<QPushButton>("moreFilters").click();
        d.enter("containsFilter", "氵胡");
        QCOMPARE(grid.glyphs(), std::vector{d.idOf("lake")});
        d.enter("containsFilter", "氵可");
        d.enter("readingFilter", "hé");
        d.find<ui::GlyphGrid>("characterGrid").openCell(grid.glyphs().at(0));
        QCOMPARE(d.glyph().codePoints, std::vector{U'河'});
    }

    void theStructurePanelOffersABetterVariant()
    {
        EditorDriver d(withVariants());
        d.openGlyph("lake");
        d.click({120, 400});
        d.chooseFromMenu("swapVariant");
        d.settle();
        const auto& tree = d.find<QTreeWidget>("structureTree");
        QCOMPARE(tree.topLevelItem(1)->text(0), "胡");
        QCOMPARE(tree.topLevelItem(1)->child(0)->text(0), "古");
        VERIFY_CONTAINS(d.find<QLabel>("variantAdvice").text(), "narrow");
        clickRow(d.find<ui::PictureList>("variants"), 0);
        QCOMPARE(d.glyph().references[0].radical, d.idOf("narrow"));
        d.enter("description", "⿲氵古月");
        QCOMPARE(tree.topLevelItemCount(), 3);
        d.reopen();
        QCOMPARE(Lexicon(d.font().info()).describe(U'湖').text(), "⿲氵古月");
    }

    void keepWeightGivesTheStrokeItsWidthBack()
    {
        EditorDriver d(withVariants());
        d.openGlyph("lake");
        d.click({120, 400});
        const auto stemWidth = [&] {
            return bounds({resolveOutline(d.font(), d.idOf("lake"))[1]}).size().x;
        };
        COMPARE_NEAR(stemWidth(), 48, 0.01);
        d.chooseFromMenu("keepWeight");
        COMPARE_NEAR(stemWidth(), 80, 1);
        d.chooseFromMenu("undo");
        COMPARE_NEAR(stemWidth(), 48, 0.01);
    }

    void aForkIsMergedAgain()
    {
        EditorDriver d(withVariants());
        const auto radicalOf = [&](const char* name) {
            return d.font().glyph(d.idOf(name))->references[0].radical;
        };
        d.openGlyph("lake");
        d.click({120, 400});
        d.fillDialog({});
        d.chooseFromMenu("forkVariant");
        QVERIFY(radicalOf("lake") != radicalOf("river"));
        d.clickGlyph("wide");
        d.clickGlyph(d.font().identity(radicalOf("lake")).name, Qt::ControlModifier);
        d.fillDialog({});
        d.onDialog([](QDialog& preview) {
            QCOMPARE(EditorDriver::childOf<ui::PictureList>(preview, "changed").count(), 1U);
            preview.accept();
        });
        d.chooseFromMenu("mergeVariants");
        QCOMPARE(radicalOf("lake"), radicalOf("river"));
        QCOMPARE(d.undoSteps(), 2);
    }
};

ZIGEN_SUITE(RadicalsTest)

} // namespace zigen::test

#include "radicals_test.moc"
