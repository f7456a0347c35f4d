#include "core/compose/drafting.h"
#include "core/editing/selection.h"
#include "core/editing/selection_edits.h"
#include "core/radicals/factoring.h"
#include "tests/support/editor_driver.h"
#include "tests/support/families.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

#include <QtWidgets>

namespace zigen::test {

/// Plays seeded gestures and commands in the real window. The commands are whatever the menus
/// hold, so a new one takes part without being listed here.
class UndoPropertyTest : public QObject {
    Q_OBJECT

    static Point aim(EditorDriver& driver, Dice& dice)
    {
        std::vector<Point> targets;
        for (const Contour& contour : driver.glyph().contours) {
            for (const ContourPoint& point : contour.points)
                targets.push_back(point.at);
        }
        for (const ui::PlacedRadical& radical : driver.editor().radicals())
            targets.insert(targets.end(), {radical.frame.max, radical.frame.centre()});
        const QRectF area = QRectF(driver.canvas().rect()).adjusted(2, 2, -2, -2);
        const ui::Viewport& view = driver.canvas().viewport();
        std::erase_if(targets, [&](Point p) { return !area.contains(view.toView(p)); });
        if (targets.empty() || dice.below(3) == 0)
            return view.toFont(
                {dice.between(area.left(), area.right()), dice.between(area.top(), area.bottom())});
        return targets[dice.below(static_cast<int>(targets.size()))];
    }

    static void playGesture(EditorDriver& driver, Dice& dice)
    {
        constexpr int toolCount = static_cast<int>(ui::ToolKind::Measure) + 1;
        driver.workspace().setTool(dice.below(2) == 0
                                       ? ui::ToolKind::Pointer
                                       : static_cast<ui::ToolKind>(dice.below(toolCount)));
        for (int count = 1 + dice.below(4); count > 0; --count) {
            constexpr std::array held{Qt::NoModifier, Qt::NoModifier, Qt::ShiftModifier,
                                      Qt::AltModifier};
            const auto modifiers = held.at(dice.below(held.size()));
            QCoreApplication::processEvents();
            const Point from = aim(driver, dice);
            if (const int kind = dice.below(5); kind < 2)
                driver.click(from, modifiers);
            else if (kind == 2)
                driver.doubleClick(from, modifiers);
            else
                driver.drag(from, aim(driver, dice), modifiers);
        }
    }

    static QList<QAction*> commandsOf(EditorDriver& driver)
    {
        // These leave the project, or its character windows.
        const QStringList leaving{"new",  "open", "openFolder", "recover",     "closeProject",
                                  "quit", "help", "manual",     "findCommand", "fontLayout"};
        QList<QAction*> commands = driver.window().findChildren<QAction*>();
        commands.removeIf([&](const QAction* action) {
            return action->objectName().isEmpty() || action->objectName().startsWith("_q") ||
                   action->menu() || leaving.contains(action->objectName());
        });
        return commands;
    }

    static void answer(QDialog& dialog, Dice& dice)
    {
        if (qobject_cast<QFileDialog*>(&dialog))
            return dialog.reject();
        if (auto* box = qobject_cast<QMessageBox*>(&dialog)) {
            box->buttons().first()->click();
            return;
        }
        const std::map<QString, QString> entries{
            {"name", QString("g%1").arg(dice.below(40))},
            {"name1", QString("Family %1").arg(dice.below(40))},
            {"characters", QString(QChar(0x4E00 + dice.below(40)))},
            {"rotation", QString::number(dice.below(90))}};
        for (const auto& [name, text] : entries) {
            if (auto* field = dialog.findChild<QWidget*>(name))
                EditorDriver::type(*field, text);
        }
        dialog.accept();
        if (dialog.isVisible())
            dialog.reject();
    }

    /// Found radicals, which nest, and drafts that keep their weight.
    static Font composed(const RealFont& real)
    {
        Font font = importFlat(real, U"江河湖沽林柯枯杠胡糊粘可工古木米月");
        Progress progress;
        applyFactoring(font, findRadicals(font, font.glyphIds(), {}, progress), {}, progress);
        auto drafts = draftCharacters(font, PartIndex(font, progress),
                                      {U'楜', U'淋', U'森', U'沐', U'肛'}, {0}, progress);
        writeDrafts(font, drafts, {0}, progress);
        return font;
    }

private slots:
    void decomposingSelectsJustWhatItMade()
    {
        const Font font = composed(sungti);
        int nested = 0;
        for (const GlyphId id : font.glyphIds()) {
            Glyph glyph = *font.glyph(id);
            nested += static_cast<int>(
                std::ranges::count_if(glyph.references, [&](const RadicalReference& each) {
                    return each.keepsWeight && !font.glyph(each.radical)->references.empty();
                }));
            const Selection made = decomposeSelection(font, glyph, {});
            QCOMPARE(made.references, Selection::all(glyph).references);
        }
        QVERIFY(nested > 0);
    }

    void anySequenceUndoesRedoesAndReopens_data()
    {
        QTest::addColumn<unsigned>("seed");
        const int seeds =
            std::max(isSanitized ? 2 : 3, qEnvironmentVariableIntValue("ZIGEN_TEST_SEEDS"));
        for (int seed = isSanitized ? 2 : 1; seed <= seeds; ++seed)
            QTest::addRow("seed %d", seed) << static_cast<unsigned>(seed);
    }

    void anySequenceUndoesRedoesAndReopens()
    {
        QFETCH(unsigned, seed);
        Dice dice(seed);
        const Font first = seed % 3 != 1
                               ? composed(seed % 2 == 0 ? sungti : noto)
                               : importReal(seed % 2 == 0 ? droid : noto, U"江河湖海永字十田");
        EditorDriver driver(first);
        driver.onEveryOtherDialog([&](QDialog& dialog) { answer(dialog, dice); });
        // Each command has its turn twice, in a random order.
        for (QList<QAction*> commands = commandsOf(driver) + commandsOf(driver);
             !commands.isEmpty();) {
            const std::vector<GlyphId> ids = driver.font().glyphIds();
            const auto anyGlyph = [&] { return ids[dice.below(static_cast<int>(ids.size()))]; };
            const int kind = dice.below(12);
            if (kind >= 5 || ids.empty())
                commands.takeAt(dice.below(static_cast<int>(commands.size())))->trigger();
            else if (kind == 0 || !driver.workspace().active())
                driver.workspace().open(anyGlyph());
            else if (kind == 1)
                emit driver.workspace().revealRequested({anyGlyph(), anyGlyph()});
            else
                playGesture(driver, dice);
            QCoreApplication::processEvents();
        }

        driver.settle();
        QUndoStack& stack = driver.workspace().document().undoStack();
        stack.setIndex(stack.count());
        QVERIFY(stack.count() > 15);
        const auto family = [&] { return driver.workspace().document().family(); };
        const Family last = family();
        const auto saved = [&] {
            driver.workspace().document().finishSaving();
            Notices notices;
            return readFamily(driver.projectPath(), notices);
        };
        QCOMPARE(differenceBetween(saved(), last), "");
        stack.setIndex(0);
        QCOMPARE(differenceBetween(family(), Family(first)), "");
        QCOMPARE(differenceBetween(saved(), Family(first)), "");
        stack.setIndex(stack.count());
        QCOMPARE(differenceBetween(family(), last), "");
        driver.reopen();
        QCOMPARE(differenceBetween(family(), last), "");
    }
};

ZIGEN_SUITE(UndoPropertyTest)

} // namespace zigen::test

#include "undo_property_test.moc"
