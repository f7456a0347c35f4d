#include "core/editing/outline_operation.h"
#include "core/editing/stroke_drawing.h"
#include "ui/base/text.h"
#include "ui/dialogs/analysis_dialogs.h"
#include "ui/dialogs/end_dialog.h"
#include "ui/panels/hint_report_panel.h"
#include "ui/panels/hints_panel.h"
#include "ui/panels/widths_panel.h"
#include "ui/widgets/long_work.h"
#include "ui/widgets/remarks_dialog.h"
#include "ui/window/menus.h"

namespace zigen::ui {
namespace {

void splitTargets(Workspace& workspace, QWidget* parent)
{
    const QString text = Text::tr("Split into Strokes");
    const Font before = workspace.font();
    std::vector<GlyphId> ids = workspace.editableGlyphs();
    if (const GlyphEditor* editor = workspace.targetEditor(); editor && editor->entered()) {
        requireEveryone(editor->scope());
        ids = {editor->entered()->radical};
    }
    GlyphRemarks left;
    if (!applyLongWork(workspace.document(), parent, text,
                       [&, style = workspace.style().future()](Font& font, Progress& progress) {
                           left = splitGlyphs(font, ids, style.get().settings.limits, progress);
                       }))
        return;
    reportOutcome(parent, workspace,
                  Text::tr("%1. Glyphs changed: %2 of %3.")
                      .arg(text)
                      .arg(workspace.font().changeSince(before).changed.size())
                      .arg(ids.size()),
                  left);
    if (GlyphEditor* editor = workspace.targetEditor())
        editor->select({});
}

void chooseStrokeToDraw(Workspace& workspace, QWidget* parent, StrokeType type)
{
    std::vector<Spine> samples;
    if (!runLongWork(
            parent, Text::tr("Draw Stroke"),
            [&, font = workspace.font(), style = workspace.style().future()](Progress& progress) {
                samples = strokeSamples(font, type, style.get().settings.limits, progress);
            }))
        return;
    workspace.drawStrokes(type, std::move(samples));
    emit workspace.announced(
        Text::tr("Drag from where the stroke starts to where it finishes. Esc stops drawing."));
}

void addStrokeTypes(QMenu* menu, ActionSet& actions)
{
    for (int i = 0; i < static_cast<int>(StrokeType::Zhe); ++i) {
        const auto type = static_cast<StrokeType>(i);
        actions.add(menu, {strokeTypeKey(type), strokeTypeTitle(type), "",
                           [&actions, type] {
                               chooseStrokeToDraw(actions.workspace(), actions.window(), type);
                           },
                           actions.whenEditing(),
                           [&actions, type] { return actions.workspace().drawnStroke() == type; }});
    }
}

} // namespace

void fillStrokesMenu(QMenu* menu, ActionSet& actions)
{
    QMainWindow* window = actions.window();
    Workspace& workspace = actions.workspace();
    actions.add(menu, {"regularize", Text::tr("&Regularize…"), "Ctrl+Shift+L",
                       [&, window] { askRegularize(window, workspace); }});
    actions.add(menu, {"split", Text::tr("&Split into Strokes"), "Ctrl+K",
                       [&, window] { splitTargets(workspace, window); }, actions.whenEditable()});
    addStrokeTypes(menu->addMenu(Text::tr("&Draw Stroke")), actions);
    actions.add(menu, {"replaceEnd", Text::tr("Replace &End…"), "",
                       [&, window] { askReplaceEnd(window, workspace); },
                       [&] {
                           const GlyphEditor* editor = workspace.targetEditor();
                           return editor && editor->selection().contours().size() == 1;
                       }});
    actions.add(menu, {"widths", Text::tr("Measure the Font's &Widths"), "",
                       [&] { raisedPanel<WidthsPanel>(actions).measure(); }});
    menu->addSeparator();
    actions.add(menu, {"correctHints", Text::tr("Correct &Hints"), "Ctrl+Shift+H",
                       [&] { raisedPanel<HintsPanel>(actions).setFocus(); }, actions.whenOpen()});
    actions.add(menu, {"hintReport", Text::tr("&Judge the Font's Hints"), "",
                       [&] { raisedPanel<HintReportPanel>(actions).judge(); }});
    menu->addSeparator();
    actions.add(menu, {"teachSerif", Text::tr("&Teach Serif…"), "",
                       [&, window] { askTeachSerif(window, workspace); },
                       [&] {
                           const GlyphEditor* editor = workspace.targetEditor();
                           return editor && editor->selection().points.size() >= 3;
                       }});
    actions.add(menu, {"analysisSettings", Text::tr("&Analysis Settings…"), "",
                       [&, window] { askAnalysisSettings(window, workspace); }});
}

} // namespace zigen::ui
