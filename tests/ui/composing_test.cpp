#include "core/han/lexicon.h"
#include "core/model/character_choice.h"
#include "core/model/draft_record.h"
#include "tests/support/editor_driver.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"
#include "ui/widgets/candidate_picker.h"

#include <QtWidgets>

namespace zigen::test {

class ComposingTest : public QObject {
    Q_OBJECT

    std::optional<EditorDriver> d_;

    QString reasons() const { return d_->find<QPlainTextEdit>("composeReasons").toPlainText(); }

    void clickCandidate(int row)
    {
        d_->settle();
        const auto& list = d_->find<ui::PictureList>("candidates");
        QVERIFY(list.isVisible());
        EditorDriver::click(*list.viewport(),
                            list.visualRect(list.model()->index(row, 0)).center());
    }

    Glyph character(char32_t code) const
    {
        return *d_->font().glyph(d_->font().findByCodePoint(code).value());
    }

private slots:
    void init() { d_.emplace(importFlat(sungti, U"江河湖沽林柯枯杠胡糊粘可工古木米月")); }
    void cleanup() { d_.reset(); }

    void openingAnEmptyCharacterOffersCandidates()
    {
        d_->enter("search", "楜");
        const Font empty = d_->font();
        clickCandidate(0);
        QVERIFY(isComposedDraft(d_->glyph()));
        QCOMPARE(d_->glyph().references.size(), 2);

        d_->find<QComboBox>("composePart").setCurrentIndex(1);
        d_->enter("composeSource", "江");
        d_->settle();
        VERIFY_CONTAINS(reasons(), "胡 was not found in 江");
        d_->enter("composeSource", "胡");
        clickCandidate(0);
        QCOMPARE(d_->glyph().references[1].radical, character(U'胡').id);
        d_->chooseFromMenu("undo");
        d_->chooseFromMenu("undo");
        QCOMPARE(differenceBetween(d_->font(), empty), "");
    }

    void thePanelGivesWayWhenItHasNothingToOffer()
    {
        const auto isInFront = [this](const char* name) {
            d_->settle();
            return !d_->find<QDockWidget>(name).visibleRegion().isEmpty();
        };
        d_->enter("search", "楜");
        QVERIFY(isInFront("composeDock") && !isInFront("proofDock"));
        d_->enter("search", "江");
        QVERIFY(isInFront("proofDock") && !isInFront("composeDock"));
    }

    void aTypedDescriptionIsComposedAndKept()
    {
        d_->enter("search", "蝴");
        d_->settle();
        VERIFY_CONTAINS(reasons(), "lacks 虫");
        d_->enter("composeDescription", "⿰木");
        VERIFY_CONTAINS(reasons(), "⿰木");
        d_->enter("composeDescription", "⿰米可");
        clickCandidate(0);
        QCOMPARE(partDrawnBy(d_->font().identity(d_->glyph().references.at(1).radical)), "可");
        QCOMPARE(Lexicon(d_->font().info()).describe(U'蝴').text(), "⿰米可");
    }

    void aSetIsComposedAndReviewedFromTheKeyboard()
    {
        d_->fillDialog({{"typedCharacters", "楜沐沝蝴江"}});
        std::vector<char32_t> order{U'楜', U'沐'};
        d_->onDialog([&](QDialog& review) {
            VERIFY_CONTAINS(EditorDriver::childOf<QPlainTextEdit>(review, "notMade").toPlainText(),
                            "蝴 lacks 虫");
            QTRY_COMPARE(QApplication::activeWindow(), &review);
            std::ranges::stable_sort(
                order, {}, [this](char32_t code) { return character(code).draft->confidence; });
            const auto press = [&](Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
                QTRY_VERIFY(EditorDriver::childOf<ui::CandidatePicker>(review).isSettled());
                QTest::keyClick(review.windowHandle(), key, modifiers);
            };
            press(Qt::Key_R);
            const auto first = character(order[1]).references;
            press(Qt::Key_2);
            QVERIFY(character(order[1]).references != first);
            press(Qt::Key_Z, Qt::ControlModifier);
            QCOMPARE(character(order[1]).references, first);
            press(Qt::Key_A);
            press(Qt::Key_Escape);
        });
        d_->chooseFromMenu("composeCharacters");
        d_->settle();
        QVERIFY(!isDrawn(d_->font(), character(order[0]).id));
        QCOMPARE(character(order[1]).status, GlyphStatus::Done);
        QCOMPARE(d_->undoSteps(), 3);
    }

    void whatIsDrawnMeanwhileIsNotOverwritten()
    {
        d_->fillDialog({{"typedCharacters", "楜"}});
        // The work has its copy of the font when the command returns, and has written nothing yet.
        d_->find<QAction>("composeCharacters").trigger();
        d_->workspace().document().apply(
            "Draw", [](Font& font) { addGlyph(font, "mine", {rect(0, 0, 9, 9)}, U'楜'); });
        d_->settle();
        QVERIFY(character(U'楜').references.empty());
        QCOMPARE(d_->undoSteps(), 1);
    }

    void thePlannerListsWhatToDraw()
    {
        d_->chooseFromMenu("planDrawing");
        const auto& steps = d_->find<QListWidget>("planSteps");
        QCOMPARE(steps.count(), 500);
        VERIFY_CONTAINS(d_->find<QLabel>("planSummary").text(), "17 are drawn");
        d_->find<QPushButton>("savePlan").click();
        QCOMPARE(d_->font().info().characterLists["Draw next"].size(), 500);
        const QPoint first = steps.visualItemRect(steps.item(0)).center();
        EditorDriver::click(*steps.viewport(), first);
        d_->key("Return");
        QCOMPARE(partDrawnBy(d_->glyph()), steps.item(0)->text().left(1));
    }
};

ZIGEN_SUITE(ComposingTest)

} // namespace zigen::test

#include "composing_test.moc"
