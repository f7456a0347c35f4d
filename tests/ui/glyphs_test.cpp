#include "core/model/resolve.h"
#include "tests/support/editor_driver.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

#include <QtWidgets>

namespace zigen::test {

class GlyphsTest : public QObject {
    Q_OBJECT

    QString namesIn(const char* grid)
    {
        QStringList names;
        for (const GlyphId id : d_->find<ui::GlyphGrid>(grid).glyphs())
            names << d_->font().identity(id).name;
        return names.join(' ');
    }

    void filterBy(const QString& title) { d_->find<QComboBox>("filter").setCurrentText(title); }

    std::optional<EditorDriver> d_;

private slots:
    void init() { d_.emplace(smallFont()); }
    void cleanup() { d_.reset(); }

    void searchOpensOrAddsACharacter()
    {
        for (const char* query : {"丰", "U+4E30", "fen"}) {
            EditorDriver::type(d_->find<QLineEdit>("search"), query);
            QCOMPARE(namesIn("characterGrid"), "feng");
            d_->key("Return");
        }
        QCOMPARE(d_->glyph().name, "feng");
        EditorDriver::type(d_->find<QLineEdit>("search"), "永");
        QTest::mouseClick(&d_->find<QPushButton>("addMissing"), Qt::LeftButton);
        QCOMPARE(d_->glyph().codePoints, std::vector{U'永'});
        d_->key("Ctrl+Z");
        QCOMPARE(d_->glyph().name, "feng");
        QCOMPARE(namesIn("characterGrid"), "");
    }

    void aClashKeepsTheDialogOpen()
    {
        d_->clickGlyph("stem");
        d_->fillDialog({{"name", "upright"}, {"characters", "丨 三"}});
        d_->onDialog([](QDialog& dialog) {
            VERIFY_CONTAINS(EditorDriver::childOf<QLabel>(dialog, "failure").text(), "bars");
            EditorDriver::type(EditorDriver::childOf<QLineEdit>(dialog, "characters"), "丨 U+2F01");
            dialog.accept();
        });
        d_->key("F2");
        QCOMPARE(d_->font().findByCodePoint(0x2F01), d_->idOf("upright"));
        QCOMPARE(d_->undoSteps(), 1);
    }

    void typingStartsInADialogsFirstField()
    {
        d_->openGlyph("bars");
        d_->key("Ctrl+A");
        for (const char* action :
             {"addGlyphs", "rename", "makeRadical", "transform", "export", "saveCopy", "new"}) {
            d_->onDialog([](QDialog& dialog) {
                // A dialog counts as active while its parent is, before it has the focus.
                QTRY_VERIFY(dialog.focusWidget());
                QVERIFY(!qobject_cast<QPushButton*>(dialog.focusWidget()));
                dialog.reject();
            });
            d_->chooseFromMenu(action);
        }
    }

    void deletingARadicalInUseOffersToDecompose()
    {
        d_->openGlyph("stem");
        const Outline shape = resolveOutline(d_->font(), d_->idOf("feng"));
        QString question;
        d_->clickGlyph("stem");
        d_->answerMessage(question, "Cancel");
        d_->key("Del");
        VERIFY_CONTAINS(question, "丰");
        QCOMPARE(d_->undoSteps(), 0);
        d_->answerMessage(question, "Decompose and Delete");
        d_->key("Del");
        QVERIFY(!d_->font().findByName("stem") && !d_->workspace().active());
        QCOMPARE(resolveOutline(d_->font(), d_->idOf("feng")), shape);
        d_->key("Ctrl+Z");
        QCOMPARE(namesIn("radicalGrid"), "stem bars");
    }

    void aCycleIsRefusedWithItsChain()
    {
        d_->openGlyph("stem");
        d_->clickGlyph("feng");
        d_->clickButton("copyRadical");
        QString message;
        d_->answerMessage(message);
        d_->clickButton("pasteRadical");
        QTRY_VERIFY(message.contains(QRegularExpression("stem.+feng.+stem")));
        QCOMPARE(d_->undoSteps(), 0);
    }

    void aRadicalIsDraggedFromTheGrid()
    {
        d_->openGlyph("bars");
        const QAbstractItemModel& model = *d_->find<ui::GlyphGrid>("radicalGrid").model();
        const std::unique_ptr<QMimeData> data(model.mimeData({model.index(0, 0)}));
        const QPoint at = d_->canvas().viewport().toView(Point{250, 390}).toPoint();
        QDragEnterEvent enter(at, Qt::CopyAction, data.get(), Qt::LeftButton, {});
        QDragMoveEvent move(at, Qt::CopyAction, data.get(), Qt::LeftButton, {});
        QDropEvent drop(at, Qt::CopyAction, data.get(), Qt::LeftButton, {});
        for (QEvent* event : std::initializer_list<QEvent*>{&enter, &move, &drop})
            QCoreApplication::sendEvent(&d_->canvas(), event);
        QCOMPARE(d_->glyph().references.size(), 1U);
        COMPARE_NEAR(d_->glyph().references[0].transform.dx, -250, d_->clickError());
        QCOMPARE(d_->glyph().references[0].transform.dy, 0);
    }

    void aRadicalIsMadeEnteredAndDecomposed()
    {
        d_->openGlyph("bars");
        const Outline shape = d_->editor().wholeOutline();
        d_->click({100, 130});
        d_->fillDialog({{"name", "base"}});
        d_->key("Ctrl+R");
        QCOMPARE(d_->editor().wholeOutline(), shape);
        QCOMPARE(d_->glyph().contours.size(), 2U);
        d_->doubleClick({300, 158});
        QCOMPARE(d_->editor().entered().value().radical, d_->idOf("base"));
        QCOMPARE(d_->editor().wholeOutline().size(), shape.size());
        d_->key("Esc");
        d_->key("Ctrl+Return");
        QCOMPARE(d_->glyph().name, "base");
        QCOMPARE(namesIn("usersStrip"), "bars feng");
        auto& strip = d_->find<ui::GlyphGrid>("usersStrip");
        EditorDriver::doubleClick(*strip.viewport(),
                                  strip.visualRect(strip.model()->index(0, 0)).center());
        QCOMPARE(d_->glyph().name, "bars");
        d_->key("Ctrl+Shift+D");
        QCOMPARE(d_->glyph().contours, shape);
    }

    void theStripShowsUsersChangingDuringADrag()
    {
        d_->openGlyph("stem");
        auto& strip = d_->find<ui::GlyphGrid>("usersStrip");
        const QImage before = strip.grab().toImage();
        d_->press({535, 830});
        d_->moveTo({900, 830});
        QVERIFY(strip.isVisible() && strip.grab().toImage() != before);
        d_->release({900, 830});
        d_->key("Ctrl+U");
        QCOMPARE(d_->workspace().targetGlyphs(), std::vector{d_->idOf("feng")});
    }

    void anOperationOnManyGlyphsIsOneStep()
    {
        const Font before = d_->font();
        d_->clickGlyph("stem");
        d_->key("Ctrl+A");
        d_->chooseFromMenu("reverse");
        QCOMPARE(d_->font().changeSince(before).changed.size(), 3U);
        d_->key("Ctrl+Z");
        QCOMPARE(differenceBetween(d_->font(), before), "");
    }

    void statusesAndNotesFilterTheGrid()
    {
        d_->clickGlyph("stem");
        d_->clickGlyph("feng", Qt::ControlModifier);
        d_->key("Alt+4");
        d_->openGlyph("bars");
        d_->raisePanel("inspectorDock");
        d_->enter("note", "too wide");
        filterBy("With a note");
        QCOMPARE(namesIn("characterGrid"), "bars");
        filterBy("Done");
        QCOMPARE(namesIn("characterGrid"), "stem feng");
        // A glyph that leaves the list is no longer a target.
        d_->clickGlyph("stem");
        d_->key("Alt+1");
        QCOMPARE(namesIn("characterGrid"), "feng");
        QVERIFY(d_->workspace().targetGlyphs().empty());
    }

    void anEarlierVersionIsRestoredAfterReopening()
    {
        d_->openGlyph("bars");
        const Outline first = d_->glyph().contours;
        d_->drag({150, 600}, {50, 500});
        d_->drag({850, 600}, {950, 500});
        d_->reopen();
        d_->onDialog([](QDialog& dialog) {
            auto& list = EditorDriver::childOf<QListWidget>(dialog);
            QCOMPARE(list.count(), 2);
            QVERIFY(!list.item(1)->icon().isNull());
            list.setCurrentRow(1);
            dialog.accept();
        });
        d_->key("Ctrl+H");
        QCOMPARE(d_->glyph().contours, first);
        QCOMPARE(d_->undoSteps(), 1);
    }
};

ZIGEN_SUITE(GlyphsTest)

} // namespace zigen::test

#include "glyphs_test.moc"
