#include "core/base/files.h"
#include "core/base/language.h"
#include "core/base/xml.h"
#include "tests/support/editor_driver.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"
#include "ui/base/settings.h"

#include <QtWidgets>

namespace zigen::test {

/// What must hold of every window, panel and dialog.
class InterfaceTest : public QObject {
    Q_OBJECT

    /// Shows each panel and each dialog that the menus lead to.
    static void tour(const std::function<void(const QWidget&)>& look)
    {
        EditorDriver d(importReal(droid, U"江河湖海林"));
        d.onEveryOtherDialog([&](QDialog& dialog) {
            if (!qobject_cast<QFileDialog*>(&dialog))
                look(dialog);
            dialog.reject();
        });
        const auto openRadical = [&] {
            d.workspace().open(d.font().findByCodePoint(U'湖').value());
            d.editor().select({{}, {0}, {}});
        };
        openRadical();
        for (QDockWidget* dock : d.window().findChildren<QDockWidget*>()) {
            dock->show();
            dock->raise();
            d.settle();
        }
        look(d.window());
        for (QAction* action : d.window().findChildren<QAction*>()) {
            if (action->text().contains(u'…') && !action->objectName().isEmpty()) {
                openRadical();
                action->trigger();
            }
        }
        d.closeProject();
        for (const QWidget* page : QApplication::topLevelWidgets()) {
            if (page->isVisible())
                look(*page);
        }
    }

    static QStringList textsIn(const QWidget& window)
    {
        QStringList texts;
        for (const QAction* action : window.findChildren<QAction*>())
            texts << action->text();
        for (const QWidget* widget : window.findChildren<QWidget*>()) {
            texts << widget->toolTip() << widget->accessibleName()
                  << widget->property("placeholderText").toString();
            if (qobject_cast<const QLabel*>(widget) || qobject_cast<const QAbstractButton*>(widget))
                texts << widget->property("text").toString();
            if (const auto* box = qobject_cast<const QComboBox*>(widget)) {
                for (int i = 0; i < box->count(); ++i)
                    texts << box->itemText(i);
            }
        }
        return texts;
    }

    /// From each source text to its translation.
    static QMap<QString, QString> messagesOf(const QString& path)
    {
        QMap<QString, QString> messages;
        for (const XmlElement& context : parseXml(readFile(path), path).children) {
            for (const XmlElement& message : context.children) {
                const XmlElement* translation = message.child("translation");
                if (translation)
                    messages[context.child("name")->text + ": " + message.child("source")->text] =
                        translation->attributes.contains("type") ? QString() : translation->text;
            }
        }
        return messages;
    }

private slots:
    void cleanup() { useLanguage("en"); }

    void everyStringIsTranslated()
    {
        const QTemporaryDir folder;
        const QString root = ZIGEN_SOURCE_DIR;
        const Outcome found =
            runProgram(QLibraryInfo::path(QLibraryInfo::BinariesPath) + "/lupdate",
                       {"-I", root, root + "/app", root + "/core", root + "/ui", "-ts",
                        folder.filePath("all.ts")});
        QCOMPARE(found.err, "");
        // A file that does not include a context's header gives its strings one that is never
        // asked.
        QVERIFY(!QString(readFile(folder.filePath("all.ts")))
                     .contains(QRegularExpression("<name>(?!zigen::)")));
        const QStringList sources = messagesOf(folder.filePath("all.ts")).keys();
        QVERIFY(sources.size() > 500);
        const auto placeholders = [](const QString& text) {
            std::set<QString> all;
            for (const QRegularExpressionMatch& match :
                 QRegularExpression("%L?\\d|--[a-z-]+").globalMatch(text))
                all.insert(match.captured());
            return all;
        };
        for (const char* language : {"zh_CN", "zh_TW", "ja"}) {
            const auto messages = messagesOf(root + "/translations/zigen_" + language + ".ts");
            for (const QString& source : sources) {
                const QString translation = messages.value(source);
                QVERIFY2(!translation.isEmpty() &&
                             placeholders(translation) == placeholders(source),
                         qPrintable(language + (' ' + source)));
            }
            QCOMPARE(messages.size(), sources.size());
        }
    }

    void noEnglishIsLeftOnTheScreen()
    {
        // Names of keys, fonts, formats and people have a capital, or stand alone.
        const QRegularExpression english("\\b[A-Za-z][a-z]+ [a-z]{2,}\\b|^&?[A-Z][a-z&]{3,}[:…]?$");
        const QStringList names{"English", "Unicode", "Zigen", "Regular",
                                importReal(droid, U"一").info().name(NameId::Copyright)};
        for (const char* language : {"zh_CN", "zh_TW", "ja"}) {
            useLanguage(language);
            QStringList left;
            tour([&](const QWidget& window) { left << textsIn(window).filter(english); });
            left.removeIf([&](const QString& text) { return names.contains(text); });
            left.removeDuplicates();
            QVERIFY2(left.isEmpty(), qPrintable(left.join('\n')));
        }
    }

    void everyWindowFitsASmallScreenInEveryLanguage()
    {
        // Less a title bar and a desktop's panel.
        const QSize room(1366, 700);
        QStringList large;
        for (const char* language : {"en", "zh_CN", "zh_TW", "ja"}) {
            useLanguage(language);
            tour([&](const QWidget& window) {
                const QSize size =
                    window.inherits("QMainWindow") ? window.minimumSizeHint() : window.size();
                if (size.boundedTo(room) != size)
                    large << QString("%1 %2: %3 × %4")
                                 .arg(language, window.windowTitle())
                                 .arg(size.width())
                                 .arg(size.height());
            });
        }
        QVERIFY2(large.isEmpty(), qPrintable(large.join('\n')));
    }

    void theLanguageFollowsTheSystemOrThePreference()
    {
        for (const auto& [locale, code] : {std::pair("zh_CN", "zh_CN"),
                                           {"zh_SG", "zh_CN"},
                                           {"zh_HK", "zh_TW"},
                                           {"zh_TW", "zh_TW"},
                                           {"ja_JP", "ja"},
                                           {"de_DE", "en"}})
            QCOMPARE(languageFor(QLocale(locale)), code);
        VERIFY_CONTAINS(
            runProgram(cliPath(), {"info", "gone"}, {"LC_ALL=C.UTF-8", "LANGUAGE=ja"}).err,
            "ファイル");
        EditorDriver d(smallFont());
        d.onDialog([](QDialog& dialog) {
            EditorDriver::childOf<QComboBox>(dialog, "language").setCurrentText("繁體中文");
            dialog.accept();
        });
        d.chooseFromMenu("preferences");
        QCOMPARE(ui::chosenLanguage(), "zh_TW");
    }

    void everyControlHasAName()
    {
        QStringList nameless;
        int count = 0;
        tour([&](const QWidget& window) {
            for (QWidget* widget : window.findChildren<QWidget*>()) {
                const QWidget* parent = widget->parentWidget();
                const bool isInner =
                    widget->objectName().startsWith("qt_") || parent->inherits("QComboBox") ||
                    parent->inherits("QComboBoxPrivateContainer") || parent->inherits("QTabBar") ||
                    widget->inherits("QTabBar") || widget->inherits("QTabWidget") ||
                    widget->inherits("QScrollArea");
                if ((widget->focusPolicy() & Qt::TabFocus) == 0 || isInner)
                    continue;
                ++count;
                QAccessibleInterface* control = QAccessible::queryAccessibleInterface(widget);
                // A combo box gives its value as its name, and has its label as a relation.
                const bool isNamed =
                    !widget->accessibleName().isEmpty() ||
                    !control->relations(QAccessible::Label).isEmpty() ||
                    (!widget->inherits("QComboBox") && !control->text(QAccessible::Name).isEmpty());
                if (!isNamed)
                    nameless << QString("%1 %2 in %3")
                                    .arg(widget->metaObject()->className(), widget->objectName(),
                                         &window == parent || window.inherits("QDialog")
                                             ? window.windowTitle()
                                             : parent->metaObject()->className());
            }
        });
        QVERIFY(count > 200);
        QVERIFY2(nameless.isEmpty(), qPrintable(nameless.join('\n')));
    }

    void everyActionIsInAMenuAndNoKeyIsTakenTwice()
    {
        const EditorDriver d(smallFont());
        QList<QAction*> reachable = d.window().menuBar()->actions();
        for (qsizetype i = 0; i < reachable.size(); ++i) {
            if (const QMenu* menu = reachable[i]->menu())
                reachable << menu->actions();
        }
        for (const QToolBar* bar : d.window().findChildren<QToolBar*>()) {
            for (QAction* action : bar->actions())
                QVERIFY2(action->text().isEmpty() || reachable.contains(action),
                         qPrintable(action->text()));
        }
        QSet<QKeySequence> taken;
        for (const QAction* action : reachable) {
            for (const QKeySequence& keys : action->shortcuts()) {
                QVERIFY2(!taken.contains(keys), qPrintable(keys.toString()));
                taken << keys;
            }
        }
    }

    void theKeyboardReachesPanelsAndPoints()
    {
        EditorDriver d(smallFont());
        d.openGlyph("stem");
        d.settle();
        d.key(".");
        d.key(".");
        d.key("Right");
        QCOMPARE(d.glyph().contours[0].points[1].at, (Point{536, -70}));
        d.key(",");
        d.key(",");
        QCOMPARE(d.selection().points, (std::set<PointIndex>{{0, 3}}));
        d.key("Ctrl+Shift+A");
        QCOMPARE(d.selection().points.size(), 4U);

        QSet<QString> visited;
        for (int i = 0; i < 30; ++i) {
            d.key("F6");
            d.settle();
            for (const QWidget* each = QApplication::focusWidget(); each;
                 each = each->parentWidget())
                visited << each->objectName() << each->metaObject()->className();
        }
        for (const char* stop : {"zigen::ui::Canvas", "charactersDock", "pixelsDock", "strokesDock",
                                 "regularizeDock", "inspectorDock", "radicalsDock"})
            QVERIFY2(visited.contains(stop),
                     qPrintable(stop + visited.values().filter("Dock").join(' ')));
    }
};

ZIGEN_SUITE(InterfaceTest)

} // namespace zigen::test

#include "interface_test.moc"
