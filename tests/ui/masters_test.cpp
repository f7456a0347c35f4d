#include "core/base/files.h"
#include "core/exchange/font_export.h"
#include "core/family/family_edits.h"
#include "core/model/resolve.h"
#include "tests/support/editor_driver.h"
#include "tests/support/families.h"
#include "tests/support/programs.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

#include <QToolButton>
#include <QtWidgets>

namespace zigen::test {

class MastersTest : public QObject {
    Q_OBJECT

    static const Family& familyIn(const EditorDriver& d)
    {
        return d.workspace().document().family();
    }

    static double stemShown(const EditorDriver& d)
    {
        return bounds(d.font().glyph(d.idOf("stem"))->contours).size().x;
    }

    static void openStemOf(EditorDriver& d, const Family& family)
    {
        Progress progress;
        createProject(d.projectPath(), family, IfExists::Refuse, progress);
        d.launcher().open(d.projectPath(), nullptr);
        d.attach();
        d.openGlyph("stem");
        d.raisePanel("mastersDock");
    }

private slots:
    void aDraggedSliderMovesWhatIsOpenAndThenTheRest()
    {
        EditorDriver d;
        const Family family = smallFamily();
        openStemOf(d, family);
        auto& slider = d.find<QSlider>("slider-wght");
        const auto isAt = [&](const char* name, double weight) {
            return d.font().glyph(d.idOf(name))->shape() ==
                   family.at({{"wght", weight}}).glyph(d.idOf(name))->shape();
        };
        slider.setSliderDown(true);
        slider.setSliderPosition(slider.maximum() / 2);
        QVERIFY(isAt("stem", 550) && !isAt("bars", 550));
        slider.setSliderDown(false);
        QVERIFY(isAt("stem", 550) && isAt("bars", 550));
        slider.setSliderDown(true);
        slider.setSliderPosition(slider.maximum());
        slider.setSliderDown(false);
        QVERIFY(isAt("bars", 700) && !d.workspace().document().isBetweenMasters());
        QCOMPARE(d.workspace().document().master(), boldMaster);
    }

    void withoutSamplesTheWidthsThatAreOfferedFollowTheWeight()
    {
        for (const auto& [place, least, most] :
             {std::tuple("wght=700", 95, 125), std::tuple("wght=200", 30, 55)}) {
            EditorDriver d(smallFont());
            d.fillDialog({{"place", place}});
            d.chooseFromMenu("addMaster");
            d.fillDialog({});
            d.chooseFromMenu("draftWeight");
            QVERIFY(stemShown(d) > least && stemShown(d) < most);
        }
    }

    void aMasterIsAddedDraftedUndoneAndKept()
    {
        EditorDriver d(smallFont());
        d.fillDialog({});
        d.chooseFromMenu("addMaster");
        QCOMPARE(d.workspace().document().master(), boldMaster);
        d.settle();
        d.fillDialog({{"horizontal", "100"}, {"vertical", "130"}});
        d.find<QToolButton>("nextStep").click();
        d.settle();
        COMPARE_NEAR(stemShown(d), 130, 2);
        QCOMPARE(d.undoSteps(), 2);
        d.key("Ctrl+Z");
        QCOMPARE(stemShown(d), 70);
        d.key("Ctrl+Z");
        QVERIFY(familyIn(d).isSingle());
        d.chooseFromMenu("redo");
        d.chooseFromMenu("redo");
        const Family made = familyIn(d);
        d.reopen();
        QCOMPARE(differenceBetween(familyIn(d), made), "");
    }

    void aKeySwitchesMastersAndUndoLeadsBack()
    {
        EditorDriver d;
        openStemOf(d, smallFamily());
        d.key("F4");
        QCOMPARE(stemShown(d), 140);
        d.drag({570, 830}, {600, 830});
        COMPARE_NEAR(stemShown(d), 170, d.clickError());
        d.key("F4");
        QCOMPARE(stemShown(d), 70);
        d.key("Ctrl+Z");
        QCOMPARE(stemShown(d), 140);
    }

    void aPointIsInsertedInEveryMaster()
    {
        EditorDriver d;
        openStemOf(d, smallFamily());
        d.clickButton("pen");
        d.click({535, 400});
        for (const MasterId master : {defaultMaster, boldMaster})
            QCOMPARE(familyIn(d).font(master).glyph(d.idOf("stem"))->contours.at(0).size(), 5);
        QCOMPARE(d.undoSteps(), 1);
    }

    void whatTheSliderShowsIsEditedOnlyOnceItIsAShape()
    {
        EditorDriver d;
        openStemOf(d, smallFamily());
        const QColor white = d.colourAt({456, 300});
        auto& slider = d.find<QSlider>("slider-wght");
        slider.setValue(slider.maximum() / 2);
        QCOMPARE(stemShown(d), 105);
        QVERIFY(d.colourAt({456, 300}) != white);
        d.drag({552.5, 830}, {600, 830});
        VERIFY_CONTAINS(d.window().statusBar()->currentMessage(), "cannot be edited");
        QCOMPARE(d.undoSteps(), 0);
        QCOMPARE(stemShown(d), 105);
        d.chooseFromMenu("addShapeHere");
        d.drag({552.5, 830}, {600, 830});
        QVERIFY(stemShown(d) > 140);
        QCOMPARE(familyIn(d).mastersOf(d.idOf("stem")).size(), 3U);
        QCOMPARE(familyIn(d).mastersOf(d.idOf("bars")).size(), 2U);
    }

    void anIncompatibilityIsToldAndRepairedWithOneClick()
    {
        Family family = smallFamily();
        Font bold = family.font(boldMaster);
        bold.edit(bold.findByName("stem").value(), [](Glyph& glyph) {
            glyph.contours = {
                polygon({{430, -70}, {570, -70}, {570, 790}, {530, 830}, {430, 830}})};
        });
        family.take(boldMaster, bold);
        EditorDriver d;
        openStemOf(d, family);
        VERIFY_CONTAINS(d.find<QLabel>("masterNote").text(), "4 points in one and 5");
        const auto& repair = d.find<QPushButton>("repairGlyph");
        EditorDriver::click(repair, repair.rect().center());
        QVERIFY(mismatchesOf(familyIn(d), d.idOf("stem")).empty());
        QVERIFY(!repair.isVisible());
    }

    void fontInfoEditsTheAxesAndInstances()
    {
        EditorDriver d;
        openStemOf(d, smallFamily());
        d.onDialog([](QDialog& dialog) {
            EditorDriver::childOf<QTableWidget>(dialog, "axes")
                .item(0, 5)
                ->setText("400=0 500=50 700=100");
            EditorDriver::childOf<QTableWidget>(dialog, "masterTable").item(1, 0)->setText("Heavy");
            EditorDriver::childOf<QPushButton>(dialog, "add-instances").click();
            const auto& instances = EditorDriver::childOf<QTableWidget>(dialog, "instances");
            instances.item(0, 0)->setText("Medium");
            instances.item(0, 1)->setText("wght=500");
            dialog.accept();
        });
        d.chooseFromMenu("fontInfo");
        QCOMPARE(familyIn(d).space().masters[1].name, "Heavy");
        QCOMPARE(familyIn(d).space().instances.at(0).name, "Medium");
        d.settle();
        d.enter("value-wght", "500");
        QCOMPARE(stemShown(d), 105);
        QCOMPARE(d.undoSteps(), 1);
    }

    void eachWeightIsExportedToAFileOfItsOwn()
    {
        EditorDriver d;
        openStemOf(d, smallFamily());
        d.onEveryOtherDialog([](QDialog& dialog) { dialog.accept(); });
        d.chooseFromMenu("export");
        const QByteArray regular = readFile(d.pathOf("test.ttf"));
        d.key("F4");
        d.chooseFromMenu("export");
        QCOMPARE(readFile(d.pathOf("test.ttf")), regular);
        QVERIFY(readFile(d.pathOf("test-Bold.ttf")) != regular);
    }

    void instancesReplaceOtherFontsInTheirFolderOnlyWhenAllowed()
    {
        EditorDriver d;
        openStemOf(d, smallFamily());
        const QString theirs = d.pathOf("test-fonts/" + instanceFileNames(smallFamily()).back());
        QVERIFY(QDir().mkpath(d.pathOf("test-fonts")));
        writeFileAtomically(theirs, "someone's font");
        d.onDialog([](QDialog& dialog) {
            EditorDriver::childOf<QComboBox>(dialog, "masters").setCurrentIndex(2);
            dialog.accept();
            dialog.reject();
        });
        QString question;
        d.answerMessage(question, "No");
        d.chooseFromMenu("export");
        QVERIFY2(question.contains(theirs), qPrintable(question));
        QCOMPARE(readFile(theirs), "someone's font");
    }

    void theExportDialogWritesAVariableFont()
    {
        EditorDriver d;
        openStemOf(d, smallFamily());
        d.onDialog([](QDialog& dialog) {
            EditorDriver::childOf<QComboBox>(dialog, "masters").setCurrentIndex(1);
            dialog.accept();
        });
        QString message;
        d.answerMessage(message);
        d.chooseFromMenu("export");
        requireSoundFont(d.pathOf("test-VF.ttf"));
        COMPARE_NEAR(farthestBetween(instanceOf(d.pathOf("test-VF.ttf"), {{"wght", 700}}),
                                     smallFamily().font(boldMaster)),
                     0, 0.5);
    }
};

ZIGEN_SUITE(MastersTest)

} // namespace zigen::test

#include "masters_test.moc"
