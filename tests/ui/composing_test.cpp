#include "core/base/files.h"
#include "core/han/lexicon.h"
#include "core/model/character_choice.h"
#include "core/model/draft_record.h"
#include "core/model/resolve.h"
#include "tests/support/editor_driver.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"
#include "ui/dialogs/draft_review.h"
#include "ui/widgets/candidate_picker.h"
#include "ui/widgets/character_choice_field.h"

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

    void composeAndReview(const QString& characters)
    {
        d_->fillDialog({{"typedCharacters", characters}});
        d_->chooseFromMenu("composeCharacters");
        d_->settle();
        QTRY_COMPARE(QApplication::activeWindow(), &d_->find<ui::DraftReview>());
    }

    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) const
    {
        const auto& review = d_->find<ui::DraftReview>();
        QTRY_VERIFY_WITH_TIMEOUT(EditorDriver::childOf<ui::CandidatePicker>(review).isSettled() &&
                                     !d_->workspace().parts().work().isRunning(),
                                 60'000);
        QTest::keyClick(review.windowHandle(), key, modifiers);
    }

private slots:
    void init()
    {
        d_.emplace(importFlat(sungti, U"江河湖沽林柯枯杠胡糊粘可工古木米月"));
        d_->chooseFromMenu("composeLayout");
    }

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
        composeAndReview("楜沐沝蝴江");
        VERIFY_CONTAINS(d_->find<QPlainTextEdit>("notMade").toPlainText(), "蝴 lacks 虫");
        std::vector<char32_t> order{U'楜', U'沐'};
        std::ranges::stable_sort(
            order, {}, [this](char32_t code) { return character(code).draft->confidence; });
        press(Qt::Key_R);
        const auto first = character(order[1]).references;
        press(Qt::Key_2);
        QVERIFY(character(order[1]).references != first);
        press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(character(order[1]).references, first);
        press(Qt::Key_A);
        QVERIFY(!isDrawn(d_->font(), character(order[0]).id));
        QCOMPARE(character(order[1]).status, GlyphStatus::Done);
        QCOMPARE(d_->undoSteps(), 3);
    }

    void aPartOfManyDraftsIsNudgedAndEditedWithoutLeavingTheReview()
    {
        composeAndReview("朋棚淜沐");
        d_->find<QListWidget>("draftGroups").setCurrentRow(1);
        const std::vector<DraftGroup> groups = groupsAmong(d_->font(), draftsIn(d_->font()));
        QVERIFY(!groups.empty());
        QCOMPARE(d_->find<ui::PictureList>("drafts").count(), groups.at(0).drafts.size());
        const Font before = d_->font();
        press(Qt::Key_A, Qt::ControlModifier);
        press(Qt::Key_Up, Qt::ControlModifier);
        std::vector<GlyphId> users = groups[0].drafts;
        std::ranges::sort(users);
        QCOMPARE(d_->font().changeSince(before).changed, users);
        press(Qt::Key_D);
        QCOMPARE(d_->editor().id(), groups[0].radical);
        // On this small screen it steps aside, and comes back where it was.
        QVERIFY(!d_->find<ui::DraftReview>().isVisible());
        d_->settle();
        d_->find<QToolButton>("nextStep").click();
        QVERIFY(d_->find<ui::DraftReview>().isVisible());
        QCOMPARE(static_cast<size_t>(d_->find<ui::PictureList>("drafts").count()), users.size());
        // The drafts themselves go, from under the review.
        d_->workspace().document().undoStack().setIndex(0);
        QCOMPARE(d_->find<ui::PictureList>("drafts").count(), 0U);
    }

    void theRestAreAllThatWaitAfterALookAtOnePart()
    {
        composeAndReview("朋棚淜沐淋");
        auto& groups = d_->find<QListWidget>("draftGroups");
        groups.setCurrentRow(1);
        press(Qt::Key_End);
        groups.setCurrentRow(0);
        d_->find<QPushButton>("acceptRest").click();
        for (const GlyphId id : draftsIn(d_->font()))
            QCOMPARE(d_->font().identity(id).status, GlyphStatus::Done);
    }

    void theReviewKeepsItsPlaceWhenTheProjectIsReopened()
    {
        composeAndReview("沐淋楜蝴");
        press(Qt::Key_A);
        press(Qt::Key_W);
        press(Qt::Key_Escape);
        d_->reopen();
        d_->chooseFromMenu("reviewDrafts");
        VERIFY_CONTAINS(d_->find<QLabel>("reviewSummary").text(),
                        "Accepted: 1. Needing work: 1. Waiting: 1.");
        QCOMPARE(d_->find<ui::PictureList>("drafts").currentRow(), 1U);
        VERIFY_CONTAINS(d_->find<QPlainTextEdit>("notMade").toPlainText(), "蝴");
    }

    void acceptingManyUnseenAsksFirst()
    {
        d_->workspace().document().apply("Draft", [](Font& font) {
            for (char32_t code = 0x9000; code < 0x9100; ++code)
                font.edit(addGlyph(font, nameForCodePoint(code), {rect(0, 0, 500, 500)}, code),
                          [](Glyph& glyph) {
                              glyph.status = GlyphStatus::Draft;
                              recordAsComposed(glyph, 0.5, {});
                          });
        });
        d_->chooseFromMenu("reviewDrafts");
        for (const auto& [answer, waiting] : {std::pair("No", 256U), {"Yes", 0U}}) {
            QString question;
            d_->answerMessage(question, answer);
            d_->find<QPushButton>("acceptRest").click();
            VERIFY_CONTAINS(question, "You have not seen");
            QCOMPARE(reviewProgressOf(d_->font(), d_->font().glyphIds()).waiting, waiting);
        }
    }

    void aGuideIsChosenAndACorrectionImprovesTheOtherDrafts()
    {
        const QString path = d_->pathOf("guide.ttf");
        writeFileAtomically(
            path, compileWhole(importFlat(notoSerif, U"江河湖沽林柯枯杠胡糊粘可工古木米月汁汗蝴"),
                               {.hints = false})
                      .bytes);
        const GuideSource source{path, 0, "Small"};
        d_->workspace().parts().setGuide({GuideChoice::Kind::Named, source});
        d_->reopen();
        composeAndReview("汁汗蝴");
        const Glyph butterfly = character(U'蝴');
        VERIFY_CONTAINS(butterfly.draft.value().reasons, "The structure follows Noto Serif");
        d_->find<QListWidget>("draftGroups").setCurrentRow(1);
        const Font before = d_->font();
        for (int i = 0; i < 4; ++i)
            press(Qt::Key_Left, Qt::ControlModifier);
        press(Qt::Key_A);
        d_->settle();
        QCOMPARE(d_->workspace().document().undoStack().undoText(), "Improve Drafts");
        for (const char32_t code : {U'汁', U'汗', U'蝴'})
            QCOMPARE(*before.glyph(character(code).id) == character(code), code == U'蝴');
    }

    void aPartInTwoWaysIsUnifiedAndThatIsUndone()
    {
        Font font = importFlat(noto, U"永江林叶吐明社祈祀");
        const Font japanese = importFlat({"", noto.path, 0}, U"神祝");
        for (const char32_t code : {U'神', U'祝'})
            addGlyph(font, nameForCodePoint(code),
                     resolveOutline(japanese, japanese.findByCodePoint(code).value()), code);
        d_.reset();
        d_.emplace(font);
        d_->workspace().parts().setGuide({GuideChoice::Kind::Named, {droid.path, 0, "Droid"}});
        const Font before = d_->font();
        const std::vector odd{character(U'神').id, character(U'祝').id};
        d_->onDialog([](QDialog& dialog) {
            QCOMPARE(EditorDriver::childOf<QListWidget>(dialog, "twoWayParts").item(0)->text(),
                     "礻   3 : 2");
            EditorDriver::childOf<QPushButton>(dialog, "keepGuideWay").click();
            dialog.reject();
        });
        d_->chooseFromMenu("twoWays");
        QCOMPARE(d_->font().changeSince(before).changed, odd);
        d_->workspace().document().undoStack().undo();
        QCOMPARE(differenceBetween(d_->font(), before), "");
    }

    void composeCharactersStartsOnASetThatLacksSomething()
    {
        d_->onDialog([](QDialog& dialog) {
            QCOMPARE(
                EditorDriver::childOf<ui::CharacterChoiceField>(dialog).characters().value().size(),
                500U);
            dialog.reject();
        });
        d_->chooseFromMenu("composeCharacters");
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
