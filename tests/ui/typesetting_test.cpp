#include "core/family/family_edits.h"
#include "core/formats/features/feature_file.h"
#include "core/model/kerning.h"
#include "tests/support/editor_driver.h"
#include "tests/support/exchange_folder.h"
#include "tests/support/families.h"
#include "tests/support/fonts.h"
#include "tests/support/ruled_fonts.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"
#include "ui/panels/proof_sheet.h"
#include "ui/panels/spacing_line.h"
#include "ui/widgets/feature_editor.h"
#include "ui/widgets/picture_list.h"
#include <QtWidgets>

namespace zigen::test {

class TypesettingTest : public QObject {
    Q_OBJECT

    using Handle = ui::SpacingLine::Handle;

    static void dragIn(ui::SpacingLine& line, size_t glyph, Handle handle, QPoint by)
    {
        const QPoint from = line.mapTo(line.window(), line.placeOf(glyph, handle));
        QWindow* window = line.window()->windowHandle();
        QTest::mousePress(window, Qt::LeftButton, {}, from);
        QTest::mouseMove(window, from + by / 2);
        QTest::mouseRelease(window, Qt::LeftButton, {}, from + by);
    }

    static double kerningIn(const EditorDriver& d, const QString& first, const QString& second,
                            TextDirection direction = TextDirection::Horizontal)
    {
        return KerningIndex(d.font().info().rules, direction)
            .amountOf({{d.idOf(first)}, {d.idOf(second)}});
    }

private slots:
    void typedFeaturesShowTheirFaultAndAreKept()
    {
        EditorDriver d(letterFont());
        d.chooseFromMenu("features");
        auto& editor = d.find<ui::FeatureEditor>();
        QVERIFY(editor.hasFocus());
        editor.insertPlainText("feature ss01 {\nsub A by B;\n} ss01;");
        d.settle();
        QCOMPARE(editor.faultyLine(), 2);
        VERIFY_CONTAINS(d.find<QLabel>("featureVerdict").text(), "no glyph “B”");
        editor.find("B", QTextDocument::FindBackward | QTextDocument::FindCaseSensitively);
        QTest::keyClicks(&editor, "V");
        // What is still being typed is a step of its own.
        d.key("Ctrl+Z");
        VERIFY_CONTAINS(editor.toPlainText(), "by B;");
        d.chooseFromMenu("redo");
        d.settle();
        QCOMPARE(editor.faultyLine(), 0);
        d.workspace().document().apply({}, [&](Font& font) {
            font.edit(d.idOf("V"), [](Glyph& glyph) { glyph.name = "V2"; });
        });
        VERIFY_CONTAINS(editor.toPlainText(), "by V2;");
        editor.setFocus();
        editor.appendPlainText("# last");
        d.reopen();
        VERIFY_CONTAINS(featureText(d.font()), "by V2;\n} ss01;\n# last");
    }

    void theProofSwitchesFeaturesAndLanguages()
    {
        Font font = letterFont();
        setFeatures(font,
                    "languagesystem DFLT dflt; languagesystem latn dflt; languagesystem latn TRK;\n"
                    "feature ss01 { sub A by A.alt; } ss01; feature locl { script latn; language "
                    "TRK; sub A by W; } locl;");
        EditorDriver d(font);
        d.enter("proofText", "A");
        const auto shown = [&] {
            d.settle();
            return d.font()
                .identity(d.find<ui::ProofSheet>().lines().at(0).glyphs.at(0).id.value())
                .name;
        };
        QCOMPARE(shown(), "A");
        d.find<QToolButton>("proofFeatures").menu()->actions().constLast()->trigger();
        QCOMPARE(shown(), "A.alt");
        d.find<QToolButton>("proofFeatures").menu()->actions().constLast()->trigger();
        QTest::keyClick(&d.find<QComboBox>("proofLanguage"), Qt::Key_Down);
        QCOMPARE(shown(), "W");
        d.workspace().document().apply({}, [](Font& later) { setFeatures(later, "nonsense"); });
        QCOMPARE(shown(), "A");
        VERIFY_CONTAINS(d.find<QLabel>("proofLack").text(), "Line 1");
    }

    void theDesignerIsAskedBeforeImportedFeaturesAreReplaced()
    {
        EditorDriver d(importReal(noto, U"「」永"));
        QString question;
        d.fillDialog({});
        d.answerMessage(question, "No");
        d.onDialog([](QDialog& dialog) { dialog.reject(); });
        d.chooseFromMenu("generateFeatures");
        VERIFY_CONTAINS(question, "halt, palt, vhal, vpal");
        QCOMPARE(d.undoSteps(), 0);
    }

    void generatingShowsTheNewText()
    {
        Font font = importReal(sungti, U"「」永");
        setFeatures(font, QString("# A line of the designer's.\n").repeated(60));
        EditorDriver d(font);
        d.fillDialog({});
        d.chooseFromMenu("generateFeatures");
        const QTextCursor cursor = d.find<ui::FeatureEditor>().textCursor();
        QVERIFY(cursor.blockNumber() >= 59);
        VERIFY_CONTAINS(featureText(d.font()).mid(cursor.position()), "feature halt");
    }

    void punctuationIsAddedAloneOrWithTheFeatures()
    {
        EditorDriver d(smallFont());
        d.chooseFromMenu("addPunctuation");
        QVERIFY(d.font().findByCodePoint(U'。'));
        d.key("Ctrl+Z");
        QVERIFY(!d.font().findByCodePoint(U'。'));
        d.fillDialog({});
        d.chooseFromMenu("generateFeatures");
        VERIFY_CONTAINS(featureText(d.font()), "feature chws");
        d.key("Ctrl+Z");
        QVERIFY(!d.font().findByCodePoint(U'。') && featureText(d.font()).isEmpty());
    }

    void draggingKernsPairsOrGroupsAndMovesBearings()
    {
        EditorDriver d(letterFont());
        d.chooseFromMenu("spacing");
        QVERIFY(d.find<QLineEdit>("spacingText").hasFocus());
        EditorDriver::type(d.find<QLineEdit>("spacingText"), "AVAW");
        d.settle();
        auto& line = d.find<ui::SpacingLine>();
        for (const size_t glyph : {3, 1}) {
            EditorDriver::click(line, line.placeOf(glyph, Handle::Kerning));
            auto& group = *d.find<QComboBox>("secondGroup").lineEdit();
            EditorDriver::type(group, "vee");
            d.key("Return");
        }
        dragIn(line, 1, Handle::Kerning, {-12, 0});
        const double dragged = kerningIn(d, "A", "V");
        QVERIFY(dragged < -30);
        QCOMPARE(kerningIn(d, "A", "W"), dragged);
        EditorDriver::click(d.find<QCheckBox>("kerningException"), {6, 8});
        d.enter("kerning", "-15");
        QCOMPARE((std::pair{kerningIn(d, "A", "V"), kerningIn(d, "A", "W")}),
                 (std::pair{-15.0, dragged}));
        QCOMPARE(d.undoSteps(), 5);
        dragIn(line, 1, Handle::Before, {-12, 0});
        QCOMPARE(bearingsOf(d.font(), d.idOf("V"), TextDirection::Horizontal),
                 (Bearings{100 - dragged, 100}));
        d.chooseFromMenu("undo");
        QCOMPARE(d.font().glyph(d.idOf("V"))->advanceWidth, 600);

        d.find<QCheckBox>("spacingVertical").click();
        d.settle();
        dragIn(line, 1, Handle::Kerning, {0, -12});
        QCOMPARE(kerningIn(d, "A", "V", TextDirection::Vertical), -100);
    }

    void anAnchorIsAddedAndDraggedInEveryMasterAndItsMarkFollows()
    {
        EditorDriver d(letterFont());
        Family family = withEmptyBold(d.font());
        addShapesAt(family, {{"wght", 700}}, {d.idOf("V")});
        d.workspace().document().commitFamily({}, family);
        d.openGlyph("V");
        const QColor paper = d.colourAt({600, 300});
        d.fillDialog({});
        d.chooseFromMenu("addAnchor");
        QCOMPARE(d.glyph().anchors, (std::vector<Anchor>{{"top", {300, 700}}}));
        d.drag({300, 700}, {250, 550}, Qt::ControlModifier);
        QVERIFY(distance(d.glyph().anchors[0].at, {250, 550}) <= 2 * d.clickError());
        d.settle();
        QVERIFY(d.colourAt({600, 300}) != paper);
        d.raisePanel("inspectorDock");
        d.enter("anchorName", "bottom");
        const auto inBold = [&] {
            return d.workspace().document().family().font(boldMaster).glyph(d.idOf("V"))->anchors;
        };
        QCOMPARE(inBold(), (std::vector<Anchor>{{"bottom", {300, 700}}}));
        d.chooseFromMenu("delete");
        QVERIFY(d.glyph().anchors.empty() && inBold().empty());
    }

    void aVariantIsAddedFromThePanelAndOpened()
    {
        EditorDriver d(smallFont());
        d.openGlyph("feng");
        d.chooseFromMenu("variants");
        d.settle();
        d.find<QPushButton>("addVariant").menu()->actions().at(3)->trigger();
        d.settle();
        QCOMPARE(d.glyph().name, "feng.jp");
        QCOMPARE(d.find<ui::PictureList>("variantList").currentRow(), 1U);
        d.chooseFromMenu("undo");
        d.settle();
        QCOMPARE(featureText(d.font()), "");
        QCOMPARE(d.find<ui::PictureList>("variantList").count(), 1U);
    }
};

ZIGEN_SUITE(TypesettingTest)

} // namespace zigen::test

#include "typesetting_test.moc"
