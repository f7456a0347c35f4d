#include "core/base/files.h"
#include "tests/full_disk/full_disk.h"
#include "tests/support/editor_driver.h"
#include "tests/support/suite.h"
#include "ui/widgets/long_work.h"
#include "ui/window/character_tabs.h"
#include "ui/window/welcome_page.h"

#include <QtWidgets>

namespace zigen::test {

class WindowTest : public QObject {
    Q_OBJECT

    void dropFile(const QString& path)
    {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(path)});
        QDragEnterEvent enter({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&d_->window(), &enter);
        QCoreApplication::sendEvent(&d_->window(), &drop);
    }

    std::optional<EditorDriver> d_;

private slots:
    void init() { d_.emplace(smallFont()); }

    void cleanup()
    {
        zigenSetFreeBytes(-1);
        d_.reset();
    }

    void theWelcomePageReopensARecentProject()
    {
        d_->closeProject();
        for (QWidget* page : QApplication::topLevelWidgets()) {
            if (qobject_cast<ui::WelcomePage*>(page)) {
                auto& list = EditorDriver::childOf<QListWidget>(*page);
                list.setCurrentRow(0);
                QTest::keyClick(&list, Qt::Key_Return);
            }
        }
        QTRY_COMPARE(d_->launcher().windows().size(), 1U);
    }

    void layoutAndTabsAreRemembered()
    {
        for (const char* name : {"feng", "stem", "bars", "stem"})
            d_->openGlyph(name);
        const auto tabs = d_->window().tabs().openGlyphs();
        d_->find<QDockWidget>("pixelsDock").close();
        d_->reopen();
        QCOMPARE(d_->window().tabs().openGlyphs(), tabs);
        const auto& bar = d_->find<QTabBar>("characterTabs");
        QVERIFY(bar.height() >= bar.fontMetrics().height());
        QCOMPARE(d_->glyph().name, "stem");
        QVERIFY(!d_->find<QDockWidget>("pixelsDock").isVisible());
        d_->chooseFromMenu("resetLayout");
        QVERIFY(d_->find<QDockWidget>("pixelsDock").isVisible());
    }

    void aDroppedFontIsImportedWithItsChoices()
    {
        d_->onDialog([](QDialog& dialog) {
            EditorDriver::childOf<QComboBox>(dialog, "face").setCurrentIndex(noto.face);
        });
        d_->fillDialog({{"typedCharacters", "永字"}, {"path", d_->pathOf("noto")}});
        QString report;
        d_->answerMessage(report);
        dropFile(noto.path);
        QTRY_VERIFY_WITH_TIMEOUT(report.contains("Left out"), 60'000);
        d_->attach();
        QCOMPARE(d_->font().info().name(NameId::Family), "Noto Sans CJK SC");
        QCOMPARE(d_->font().codePoints(), (std::vector{U'字', U'永'}));
        QVERIFY(QFile::exists(d_->pathOf("noto.zigen")));
    }

    void aFileThatCannotBeOpenedSaysWhy()
    {
        writeFileAtomically(d_->pathOf("cut.ttf"), readFile(droid.path).left(5000));
        writeFileAtomically(d_->pathOf("bad.zigen"), "This is no project at all.");
        for (const auto& [name, cause] :
             {std::pair("cut.ttf", "truncated"), {"bad.zigen", "not a Zigen project"}}) {
            QString message;
            d_->answerMessage(message);
            QVERIFY(!d_->launcher().open(d_->pathOf(name), &d_->window()));
            VERIFY_CONTAINS(message, cause);
        }
    }

    void saveACopyAsksBeforeReplacing()
    {
        const QString path = d_->pathOf("copy.zigen");
        writeFileAtomically(path, "precious");
        QString question;
        d_->fillDialog({{"path", path}});
        d_->answerMessage(question, "No");
        d_->onDialog([&](QDialog& dialog) {
            QCOMPARE(readFile(path), "precious");
            dialog.accept();
        });
        d_->answerMessage(question, "Yes");
        QString outcome;
        d_->answerMessage(outcome);
        d_->key("Ctrl+Shift+S");
        QCOMPARE(differenceBetween(readProject(path), d_->font()), "");
        VERIFY_CONTAINS(outcome, "copy.replaced.zigen");
        QCOMPARE(readFile(d_->pathOf("copy.replaced.zigen")), "precious");
    }

    void aFullDiskIsShownAndNoEditIsLost()
    {
        d_->openGlyph("bars");
        zigenSetFreeBytes(0);
        d_->drag({150, 600}, {50, 500});
        QTRY_VERIFY(d_->find<QFrame>("saveBanner").isVisible());
        QString question;
        d_->answerMessage(question, "Cancel");
        QVERIFY(!d_->window().close());
        VERIFY_CONTAINS(question, "full");
        zigenSetFreeBytes(-1);
        d_->key("Ctrl+S");
        QVERIFY(!d_->find<QFrame>("saveBanner").isVisible());
        QCOMPARE(differenceBetween(readProject(d_->projectPath()), d_->font()), "");
    }

    void fontInfoIsOneUndoStep()
    {
        d_->workspace().document().apply({}, [](Font& font) {
            FontInfo info = font.info();
            info.names[{NameId::PostScript, english}] = "Small-Regular";
            font.setInfo(info);
        });
        const FontInfo before = d_->font().info();
        d_->onDialog([](QDialog& dialog) {
            EditorDriver::type(EditorDriver::childOf<QLineEdit>(dialog, "name1"), "Large");
            EditorDriver::childOf<QComboBox>(dialog, "language").setCurrentText("日本語");
            EditorDriver::childOf<QComboBox>(dialog, "region").setCurrentText("Japan");
            EditorDriver::type(EditorDriver::childOf<QWidget>(dialog, "licence"), "Free for all");
        });
        d_->fillDialog({{"name1", "大字"}, {"ascender", "900"}, {"kana_face", "700"}});
        d_->key("Ctrl+I");
        const FontInfo info = d_->font().info();
        QCOMPARE(info.names.at({NameId::Family, 0x0411}), "大字");
        QCOMPARE(info.name(NameId::Licence), "Free for all");
        QCOMPARE(info.name(NameId::PostScript), "");
        QCOMPARE(info.region, Region::Japan);
        QCOMPARE(info.ascender, 900);
        QCOMPARE(info.faceFrame(U'あ').value().size().x, 700);
        VERIFY_CONTAINS(d_->window().windowTitle(), "Large");
        d_->key("Ctrl+Z");
        QCOMPARE(d_->font().info(), before);
    }

    void longWorkShowsProgressAndCanBeCancelled()
    {
        QTimer canceller;
        connect(&canceller, &QTimer::timeout, this, [] {
            auto* dialog = qobject_cast<QProgressDialog*>(QApplication::activeModalWidget());
            if (dialog && dialog->labelText() == "Waiting")
                EditorDriver::childOf<QPushButton>(*dialog).click();
        });
        canceller.start(10);
        QVERIFY(!ui::applyLongWork(d_->workspace().document(), &d_->window(), "Work",
                                   [](Font& font, Progress& progress) {
                                       addCharacter(font, U'永');
                                       progress.begin("Waiting", 3000);
                                       for (int i = 0; i < 3000; ++i) {
                                           QThread::msleep(10);
                                           progress.advance();
                                       }
                                   }));
        QCOMPARE(d_->undoSteps(), 0);
    }

    void everyShortcutIsListedAndHasOneMeaning()
    {
        QStringList listed;
        d_->onDialog([&](QDialog& dialog) {
            for (QTreeWidgetItemIterator item(&EditorDriver::childOf<QTreeWidget>(dialog)); *item;
                 ++item)
                listed << (*item)->text(1).split(",  ");
            dialog.reject();
        });
        d_->key("Ctrl+/");
        QVERIFY(listed.size() > 60);
        for (const QAction* action : d_->window().findChildren<QAction*>()) {
            for (const QKeySequence& keys : action->shortcuts())
                QVERIFY2(listed.count(keys.toString(QKeySequence::NativeText)) == 1,
                         qPrintable(keys.toString()));
        }
    }

    void nothingIsClippedOnASmallScreen()
    {
        d_->openGlyph("feng");
        d_->click({300, 630});
        for (const char* dock : {"strokesDock", "regularizeDock", "inspectorDock"}) {
            d_->raisePanel(dock);
            d_->settle();
            QCOMPARE(d_->window().size(), QSize(1366, 768));
            for (const QWidget* widget : d_->window().findChildren<QWidget*>()) {
                const bool isControl = qobject_cast<const QCheckBox*>(widget) ||
                                       qobject_cast<const QPushButton*>(widget) ||
                                       qobject_cast<const QLabel*>(widget);
                if (isControl && widget->isVisible())
                    QVERIFY(widget->width() >= widget->minimumSizeHint().width());
                if (widget->objectName() == "qt_toolbar_ext_button")
                    QVERIFY(!widget->isVisible());
            }
        }
        QVERIFY(d_->canvas().height() >= 400);
    }

    void anEmptyWindowSaysWhatWouldFillIt()
    {
        const auto labels = d_->window().tabs().findChildren<QLabel*>();
        QVERIFY(std::ranges::any_of(labels, [](const QLabel* label) {
            return label->text().startsWith("Double-click") &&
                   label->visibleRegion().boundingRect().height() >= label->sizeHint().height();
        }));
    }

    void drawingsFollowThePalette()
    {
        d_->openGlyph("feng");
        d_->chooseFromMenu("dark");
        QTRY_VERIFY(d_->colourAt({50, 50}).lightness() < 80);
        d_->chooseFromMenu("light");
        QTRY_VERIFY(d_->colourAt({50, 50}).lightness() > 200);
    }
};

ZIGEN_SUITE(WindowTest)

} // namespace zigen::test

#include "window_test.moc"
