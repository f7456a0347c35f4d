#include "core/radicals/library.h"
#include "ui/base/text.h"
#include "ui/commands/glyph_commands.h"
#include "ui/dialogs/character_data_dialogs.h"
#include "ui/dialogs/factoring_dialog.h"
#include "ui/dialogs/glyph_dialogs.h"
#include "ui/dialogs/radical_dialogs.h"
#include "ui/panels/forms_panel.h"
#include "ui/panels/structure_panel.h"
#include "ui/window/menus.h"

namespace zigen::ui {
namespace {

/// The selected radical, or else the target glyph.
std::optional<GlyphId> radicalInQuestion(const Workspace& workspace)
{
    const GlyphEditor* editor = workspace.targetEditor();
    if (editor && !editor->selection().references.empty())
        return editor->glyph().references[*editor->selection().references.begin()].radical;
    if (!workspace.gridIsTarget())
        return workspace.active()->entered() ? workspace.active()->entered()->radical
                                             : workspace.active()->id();
    const auto& chosen = workspace.chosenGlyphs();
    return chosen.size() == 1 ? std::optional(chosen.front()) : std::nullopt;
}

std::function<bool()> whenUsedRadical(const Workspace& workspace)
{
    return [&] {
        const auto radical = radicalInQuestion(workspace);
        return radical && workspace.font().isRadical(*radical);
    };
}

void addRadicalActions(QMenu* menu, ActionSet& actions)
{
    Workspace& workspace = actions.workspace();
    actions.add(menu, {"makeRadical", Text::tr("&Make Radical…"), "Ctrl+R",
                       [&] { askMakeRadical(actions.window(), workspace); },
                       [&] {
                           const GlyphEditor* editor = workspace.targetEditor();
                           return editor && !editor->entered() &&
                                  !copySelection(editor->glyph(), editor->selection()).isBlank();
                       }});
    actions.add(menu, {"decompose", Text::tr("D&ecompose"), "Ctrl+Shift+D",
                       [&] { decompose(workspace, actions.window()); }, actions.whenEditable()});
    actions.add(
        menu,
        {"enterRadical", Text::tr("Edit in &Place"), "I",
         [&] { workspace.active()->enter(*workspace.active()->selection().references.begin()); },
         actions.whenRadicalSelected()});
    actions.add(menu, {"openRadical", Text::tr("&Open Radical"), "Ctrl+Return",
                       [&] {
                           if (const auto radical = radicalInQuestion(workspace))
                               workspace.open(*radical);
                       },
                       actions.whenRadicalSelected()});
    actions.add(menu, {"selectUsers", Text::tr("Select Its &Users"), "Ctrl+U",
                       [&] {
                           if (const auto radical = radicalInQuestion(workspace)) {
                               const std::set<GlyphId> users =
                                   workspace.font().allUsersOf(*radical);
                               emit workspace.revealRequested({users.begin(), users.end()});
                           }
                       },
                       whenUsedRadical(workspace)});
}

bool selectionKeepsWeight(const Workspace& workspace)
{
    const GlyphEditor* editor = workspace.targetEditor();
    return editor && !editor->selection().references.empty() &&
           std::ranges::all_of(editor->selection().references,
                               [&](int i) { return editor->glyph().references[i].keepsWeight; });
}

void toggleKeepWeight(Workspace& workspace)
{
    const bool keeps = !selectionKeepsWeight(workspace);
    workspace.active()->edit(Text::tr("Keep Weight"), [keeps](Glyph& glyph, Selection& selection) {
        for (const int i : selection.references)
            glyph.references[i].keepsWeight = keeps;
    });
}

void useBetterVariants(Workspace& workspace, QWidget* parent)
{
    std::atomic<int> swapped = 0;
    editGlyphs(workspace, parent, Text::tr("Use Better Variants"),
               [&](const Font& font, Glyph& glyph) {
                   for (RadicalReference& reference : glyph.references) {
                       if (const auto better = betterVariant(font, glyph.id, reference)) {
                           reference = withVariant(font, reference, *better);
                           ++swapped;
                       }
                   }
               });
    emit workspace.announced(Text::tr("Variants swapped: %1.").arg(swapped.load()));
}

void addVariantActions(QMenu* menu, ActionSet& actions)
{
    Workspace& workspace = actions.workspace();
    const auto onRadical = [&](void (*ask)(QWidget*, Workspace&, GlyphId)) {
        return [&, ask] {
            if (const auto radical = radicalInQuestion(workspace))
                ask(actions.window(), workspace, *radical);
        };
    };
    actions.add(menu, {"forms", Text::tr("Ble&nd Forms"), "",
                       [&] { raisedPanel<FormsPanel>(actions); }, actions.whenOpen()});
    actions.add(menu, {"stretching",
                       Text::tr("Sc&aling Keeps Strokes"),
                       "",
                       [&] {
                           DrawingAids aids = workspace.aids();
                           aids.stretching = !aids.stretching;
                           workspace.setAids(aids);
                       },
                       {},
                       [&] { return workspace.aids().stretching; }});
    actions.add(menu, {"keepWeight", Text::tr("&Keep Weight"), "Ctrl+Shift+K",
                       [&] { toggleKeepWeight(workspace); }, actions.whenRadicalSelected(),
                       [&] { return selectionKeepsWeight(workspace); }});
    actions.add(menu,
                {"swapVariant", Text::tr("&Swap Variant"), "",
                 [&] { raisedPanel<StructurePanel>(actions); }, actions.whenRadicalSelected()});
    actions.add(menu,
                {"betterVariants", Text::tr("Use &Better Variants"), "",
                 [&] { useBetterVariants(workspace, actions.window()); }, actions.whenEditable()});
    actions.add(menu, {"forkVariant", Text::tr("Fork &Variant…"), "", onRadical(askForkVariant),
                       whenUsedRadical(workspace)});
    actions.add(menu,
                {"mergeVariants", Text::tr("Mer&ge Variants…"), "",
                 [&] { askMergeVariants(actions.window(), workspace, workspace.targetGlyphs()); },
                 [&] {
                     return workspace.gridIsTarget() && workspace.chosenGlyphs().size() > 1 &&
                            std::ranges::all_of(workspace.chosenGlyphs(), [&](GlyphId id) {
                                return workspace.font().isRadical(id) ||
                                       workspace.font().identity(id).depicts;
                            });
                 }});
    actions.add(menu, {"labelRadical", Text::tr("&Label Radical…"), "", onRadical(askLabelRadical),
                       [&] { return radicalInQuestion(workspace).has_value(); }});
}

} // namespace

void fillRadicalsMenu(QMenu* menu, ActionSet& actions)
{
    const auto addDialog = [&](const char* name, const QString& text,
                               void (*ask)(QWidget*, Workspace&)) {
        actions.add(menu, {name, text, "",
                           [&actions, ask] { ask(actions.window(), actions.workspace()); }});
    };
    addDialog("findRadicals", Text::tr("&Find Radicals…"), askFindRadicals);
    addDialog("reuseReport", Text::tr("&Reuse Report"), showReuseReport);
    menu->addSeparator();
    addRadicalActions(menu, actions);
    menu->addSeparator();
    addVariantActions(menu, actions);
    menu->addSeparator();
    addDialog("characterLists", Text::tr("Character L&ists…"), askCharacterList);
    addDialog("loadDescriptions", Text::tr("Load &Descriptions…"), askLoadDescriptions);
}

} // namespace zigen::ui
