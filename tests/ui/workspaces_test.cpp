#include "core/base/files.h"
#include "core/base/language.h"
#include "core/base/unicode.h"
#include "tests/support/editor_driver.h"
#include "tests/support/suite.h"
#include "ui/dialogs/manual.h"
#include "ui/panels/live_panel.h"
#include "ui/panels/proof_sheet.h"
#include "ui/widgets/character_choice_field.h"
#include "ui/window/character_tabs.h"

#include <QtWidgets>

namespace zigen::test {

/// The window's arrangements, and the ways of finding a command or a page of the manual.
class WorkspacesTest : public QObject {
    Q_OBJECT

    static bool isSeen(const EditorDriver& d, const char* dock)
    {
        QCoreApplication::processEvents();
        return !d.find<QDockWidget>(dock).visibleRegion().isEmpty();
    }

private slots:
    void cleanup() { useLanguage("en"); }

    void inDrawTheEmFillsTheWindowBesideLivePanels()
    {
        for (const char* language : {"en", "zh_CN", "zh_TW", "ja"}) {
            useLanguage(language);
            EditorDriver d(importReal(droid, U"江河湖"));
            d.enter("search", "湖");
            d.chooseFromMenu("stroke");
            for (const QSize size : {QSize(1366, 768), QSize(1920, 1080), QSize(2560, 1440)}) {
                d.attach(size);
                d.chooseFromMenu("resetLayout");
                d.settle();
                QCOMPARE(d.window().size(), size);
                const double em = d.canvas().viewport().scale * d.font().info().unitsPerEm;
                QVERIFY2(em >= 0.7 * size.height(),
                         qPrintable(QString("%1 %2").arg(language).arg(em)));
                for (const char* dock : {"strokesDock", "regularizeDock", "pixelsDock"}) {
                    QVERIFY2(isSeen(d, dock), dock);
                    const auto& scroller =
                        EditorDriver::childOf<QScrollArea>(d.find<QDockWidget>(dock));
                    QVERIFY2(!scroller.verticalScrollBar()->isVisible() &&
                                 !scroller.horizontalScrollBar()->isVisible(),
                             qPrintable(language + QString(dock)));
                }
            }
        }
    }

    void eachIsOneKeyAwayAndIsRemembered()
    {
        EditorDriver d(smallFont());
        d.key("1");
        const auto& grid = d.find<ui::GlyphGrid>("characterGrid");
        QTRY_VERIFY(grid.width() > 1300);
        d.openGlyph("feng");
        QCOMPARE(d.window().layouts().current(), ui::WindowLayout::Draw);
        QVERIFY(d.canvas().hasFocus());
        d.key("3");
        QVERIFY(isSeen(d, "structureDock") && !isSeen(d, "hintsDock"));
        d.find<QDockWidget>("structureDock").close();
        d.key("4");
        QVERIFY(isSeen(d, "hintsDock") && isSeen(d, "proofDock"));
        d.key("F12");
        QVERIFY(!isSeen(d, "hintsDock") && !isSeen(d, "charactersDock"));
        QVERIFY(d.canvas().width() > 1200);
        d.reopen();
        QVERIFY(isSeen(d, "hintsDock"));
        d.key("3");
        QVERIFY(isSeen(d, "pixelsDock") && !isSeen(d, "structureDock"));
    }

    void theGridShowsTheSameGlyphsInEachWorkspace()
    {
        Font font = smallFont();
        for (char32_t code = 0x5000; code < 0x6000; ++code)
            addGlyph(font, nameForCodePoint(code), {}, code);
        EditorDriver d(font);
        auto& grid = d.find<ui::GlyphGrid>("characterGrid");
        const auto enter = [&](const char* key) {
            d.key(key);
            d.settle();
        };
        const auto shows = [&](const QModelIndex& index) {
            return grid.visualRect(index).intersects(grid.viewport()->rect());
        };
        enter("2");
        grid.verticalScrollBar()->setValue(grid.verticalScrollBar()->maximum() / 2);
        const QModelIndex top = grid.indexAt({1, 1});
        enter("1");
        QVERIFY(top.row() > 1000 && shows(top));
        enter("2");
        QCOMPARE(grid.indexAt({1, 1}), top);

        enter("1");
        const QModelIndex last =
            grid.indexAt(grid.viewport()->rect().bottomRight() - QPoint(60, 60));
        grid.setCurrentIndex(last);
        enter("2");
        QVERIFY(last.row() > top.row() + 100 && shows(last));
        grid.setPictureSize(120);
        QVERIFY(shows(last));
    }

    void aCommandIsFoundByItsWords()
    {
        EditorDriver d(smallFont());
        d.openGlyph("feng");
        d.fillDialog({{"command", "squares nine"}});
        d.key("Ctrl+Shift+P");
        QVERIFY(d.workspace().aids().nineSquares);
        // A whole name comes before those that only start with it, such as Dark Green.
        d.onDialog([](QDialog& dialog) {
            EditorDriver::childOf<QLineEdit>(dialog, "command").setText("dark");
            const QString first = EditorDriver::childOf<QTreeWidget>(dialog).currentItem()->text(0);
            dialog.reject();
            QCOMPARE(first, "Dark");
        });
        d.key("Ctrl+Shift+P");
    }

    void aKeyCanBeChangedAndIsTakenFromItsOldCommand()
    {
        EditorDriver d(smallFont());
        d.openGlyph("feng");
        d.onDialog([](QDialog& dialog) {
            auto& tree = EditorDriver::childOf<QTreeWidget>(dialog);
            tree.setCurrentItem(tree.findItems("Knife", Qt::MatchRecursive).at(0));
            QTest::keyClick(&EditorDriver::childOf<QKeySequenceEdit>(dialog), Qt::Key_R);
            dialog.reject();
        });
        d.chooseFromMenu("shortcuts");
        d.reopen();
        d.key("R");
        QCOMPARE(d.workspace().tool(), ui::ToolKind::Knife);
        QVERIFY(d.find<QAction>("rectangle").shortcuts().isEmpty());
        d.onDialog([](QDialog& dialog) {
            EditorDriver::childOf<QDialogButtonBox>(dialog)
                .button(QDialogButtonBox::RestoreDefaults)
                ->click();
            dialog.reject();
        });
        d.chooseFromMenu("shortcuts");
        d.key("R");
        QCOMPARE(d.workspace().tool(), ui::ToolKind::Rectangle);
    }

    void theTabThatWasLeftLongestAgoMakesRoom()
    {
        EditorDriver d(importReal(sungti, U"一二三四五六七八九十"));
        const auto visit = [&](const QString& characters) {
            for (const QChar each : characters)
                d.enter("search", each);
        };
        visit("一二三四五六七八一九十");
        QString open;
        for (const GlyphId id : d.find<ui::CharacterTabs>().openGlyphs())
            open += characterText(d.font().identity(id).character().value());
        QCOMPARE(open, "一四五六七八九十");
    }

    void aSearchEndsWhenItsOnlyFindIsOpened()
    {
        EditorDriver d(smallFont());
        d.enter("search", "丰");
        QCOMPARE(d.glyph().name, "feng");
        QCOMPARE(d.find<QLineEdit>("search").text(), "");
        QVERIFY(!d.workspace().gridIsTarget());
        d.enter("search", "丨三");
        QCOMPARE(d.find<ui::GlyphGrid>("characterGrid").glyphs().size(), 2U);
    }

    void aGlyphOfTheProofHasAMenuOfItsOwn()
    {
        EditorDriver d(smallFont());
        d.openGlyph("feng");
        d.enter("proofText", "丰三");
        d.settle();
        auto& sheet = d.find<ui::ProofSheet>();
        QTimer::singleShot(0, [] {
            auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
            menu->actions().at(1)->trigger();
            menu->close();
        });
        const QPoint at = sheet.cellOf(0, 1).center().toPoint();
        QContextMenuEvent event(QContextMenuEvent::Mouse, at, sheet.mapToGlobal(at));
        QCoreApplication::sendEvent(&sheet, &event);
        QVERIFY(d.workspace().behind() == d.idOf("bars"));
    }

    void everyPanelHasAMenuAndAPageOfTheManual()
    {
        EditorDriver d(smallFont());
        d.openGlyph("feng");
        for (QDockWidget* dock : d.window().findChildren<QDockWidget*>()) {
            d.reveal(*dock);
            QWidget* panel =
                EditorDriver::childOf<QScrollArea>(*dock).widget()->layout()->itemAt(0)->widget();
            QTimer::singleShot(0, [] {
                auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
                menu->actions().at(menu->actions().size() - 2)->trigger();
                menu->close();
            });
            QContextMenuEvent event(QContextMenuEvent::Mouse, {2, 2},
                                    panel->mapToGlobal(QPoint(2, 2)));
            QCoreApplication::sendEvent(panel, &event);
            const auto& manual = d.find<ui::Manual>();
            QVERIFY2(manual.source().toString().endsWith(ui::manualPageOf(panel)) &&
                         manual.toPlainText().size() > 500 &&
                         manual.heading().isEmpty() != manual.source().hasFragment(),
                     qPrintable(ui::manualPageOf(panel)));
        }
    }

    void everyLinkAndPictureInTheManualIsThere()
    {
        QWidget parent;
        int count = 0;
        for (const QString& page : QDir(":/docs").entryList({"*.md"})) {
            const QString text = QString::fromUtf8(readFile(":/docs/" + page));
            for (const QRegularExpressionMatch& link :
                 QRegularExpression(R"(\]\((?!http)([^)#]*)(#[^)]*)?\))").globalMatch(text)) {
                const QString file = link.captured(1).isEmpty() ? page : link.captured(1);
                QVERIFY2(
                    QFile::exists(":/docs/" + file) &&
                        (link.captured(2).isEmpty() ||
                         !ui::showManual(&parent, file + link.captured(2)).heading().isEmpty()),
                    qPrintable(page + ' ' + link.captured()));
                ++count;
            }
        }
        QVERIFY(count > 50);
    }

    void pastingIntoAChoiceOfCharactersChoosesThem()
    {
        ui::CharacterChoiceField field({}, "叶");
        field.show();
        field.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&field));
        field.setFocus();
        QApplication::clipboard()->setText("江湖");
        QTest::keySequence(QApplication::focusWidget(), QKeySequence::Paste);
        QVERIFY(field.characters() == std::vector<char32_t>({U'江', U'湖'}));
    }

    void descriptionCharactersAreDarkEnoughToRead()
    {
        const QFont before = QApplication::font();
        ui::preferFontsOf("en");
        const QFont font = QApplication::font();
        QApplication::setFont(before);
        QSet<QByteArray> pictures;
        for (char16_t code = u'⿰'; code <= u'⿻'; ++code) {
            QImage image(32, 32, QImage::Format_Grayscale8);
            image.fill(Qt::white);
            QPainter painter(&image);
            painter.setFont(font);
            painter.drawText(4, 24, QChar(code));
            painter.end();
            const QByteArray pixels(reinterpret_cast<const char*>(image.constBits()),
                                    image.sizeInBytes());
            QVERIFY(std::ranges::count_if(pixels, [](uchar grey) { return grey < 150; }) >= 30);
            pictures << pixels;
        }
        QCOMPARE(pictures.size(), 12);
    }
};

ZIGEN_SUITE(WorkspacesTest)

} // namespace zigen::test

#include "workspaces_test.moc"
