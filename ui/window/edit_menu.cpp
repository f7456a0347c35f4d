#include "ui/base/text.h"
#include "ui/commands/clipboard_commands.h"
#include "ui/commands/glyph_commands.h"
#include "ui/panels/characters_panel.h"
#include "ui/window/menus.h"

#include <QApplication>

namespace zigen::ui {
namespace {

void addUndoActions(QMenu* menu, QUndoStack& stack)
{
    QAction* undo = stack.createUndoAction(menu, Text::tr("&Undo"));
    undo->setObjectName("undo");
    undo->setShortcuts(
        {QKeySequence("Ctrl+Z"), QKeySequence("Alt+Del"), QKeySequence("Alt+Backspace")});
    QAction* redo = stack.createRedoAction(menu, Text::tr("&Redo"));
    redo->setObjectName("redo");
    redo->setShortcuts({QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")});
    menu->addActions({undo, redo});
}

void deleteSelected(GlyphEditor& editor, Deletion how)
{
    editor.edit(Text::tr("Delete"), [&](Glyph& glyph, Selection& selection) {
        deleteSelection(editor.font().info(), glyph, std::exchange(selection, {}), how);
    });
}

} // namespace

void fillEditMenu(QMenu* menu, ActionSet& actions, CharactersPanel& characters)
{
    QMainWindow* window = actions.window();
    Workspace& workspace = actions.workspace();
    addUndoActions(menu, workspace.document().undoStack());
    menu->addSeparator();
    actions.add(menu, {"cut", Text::tr("Cu&t"), "Ctrl+X Shift+Del",
                       [&] { cutToClipboard(*workspace.active()); }, actions.whenSelected()});
    actions.add(menu, {"copy", Text::tr("&Copy"), "Ctrl+C Ctrl+Ins",
                       [&] { copyToClipboard(workspace); }, actions.whenOneTarget()});
    actions.add(menu,
                {"paste", Text::tr("&Paste"), "Ctrl+V Shift+Ins",
                 [&, window] { pasteFromClipboard(workspace, window); }, actions.whenEditable()});
    actions.add(menu, {"delete", Text::tr("&Delete"), "Del",
                       [&, window] {
                           if (workspace.gridIsTarget())
                               deleteGlyphs(workspace, window);
                           else
                               deleteSelected(*workspace.active(), Deletion::BreakContours);
                       },
                       [&] {
                           return workspace.gridIsTarget() ? !workspace.chosenGlyphs().empty()
                                                           : actions.whenSelected()();
                       }});
    actions.add(menu, {"deleteKeepingShape", Text::tr("Delete, &Keeping the Shape"), "Backspace",
                       [&] { deleteSelected(*workspace.active(), Deletion::KeepShape); },
                       actions.whenSelected()});
    menu->addSeparator();
    actions.add(menu, {"cutRadical", Text::tr("Cut Radical"), "Ctrl+Shift+X",
                       [&] { cutRadical(*workspace.active()); }, actions.whenRadicalSelected()});
    actions.add(menu, {"copyRadical", Text::tr("C&opy Radical"), "Ctrl+Shift+C",
                       [&] { copyRadical(workspace); }, actions.whenTargets()});
    actions.add(menu,
                {"pasteRadical", Text::tr("Past&e Radical"), "Ctrl+Shift+V",
                 [&] { pasteRadical(workspace); },
                 [&] { return workspace.active() && workspace.active()->options().handles; }});
    menu->addSeparator();
    actions.add(menu, {"selectAll", Text::tr("Select &All"), "Ctrl+A", [&] {
                           auto* grid = qobject_cast<GlyphGrid*>(QApplication::focusWidget());
                           if (workspace.gridIsTarget())
                               (grid ? grid : &characters.grid())->selectAll();
                           else if (GlyphEditor* editor = workspace.targetEditor())
                               editor->select(Selection::all(editor->glyph()));
                       }});
    const auto addStep = [&](const char* name, const QString& text, const char* keys, int step) {
        actions.add(menu, {name, text, keys,
                           [&workspace, step] {
                               GlyphEditor& editor = *workspace.active();
                               editor.select(neighbourOf(editor.glyph(), editor.selection(), step));
                           },
                           actions.whenEditing()});
    };
    addStep("selectNext", Text::tr("Select the &Next Point or Radical"), ".", 1);
    addStep("selectPrevious", Text::tr("Select the Pre&vious"), ",", -1);
    actions.add(menu, {"selectContours", Text::tr("Select &Whole Contours"), "Ctrl+Shift+A",
                       [&] {
                           GlyphEditor& editor = *workspace.active();
                           Selection selection = editor.selection();
                           for (const int contour : editor.selection().contours())
                               selection.addContour(editor.glyph(), contour);
                           editor.select(selection);
                       },
                       actions.whenSelected()});
    actions.add(menu, {"find", Text::tr("&Find Glyph"), "Ctrl+F",
                       [&] { raisedPanel<CharactersPanel>(actions).startSearch(); }});
}

} // namespace zigen::ui
