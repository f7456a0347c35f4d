#include "ui/base/text.h"
#include "ui/commands/glyph_commands.h"
#include "ui/dialogs/glyph_dialogs.h"
#include "ui/window/menus.h"

namespace zigen::ui {
namespace {

QString withoutMnemonic(const QString& text)
{
    return QAction(text).iconText();
}

void addOperations(QMenu* menu, ActionSet& actions)
{
    using enum OutlineOperation;
    const auto add = [&](const char* name, const QString& text, const char* keys,
                         OutlineOperation operation) {
        actions.add(menu, {name, text, keys,
                           [&actions, text, operation] {
                               runOutlineOperation(actions.workspace(), actions.window(),
                                                   withoutMnemonic(text), operation);
                           },
                           actions.whenEditable()});
    };
    add("removeOverlap", Text::tr("Remove &Overlap"), "Ctrl+Shift+O", RemoveOverlap);
    add("removeAllOverlap", Text::tr("Remove Overlap Across Rad&icals"), "",
        RemoveOverlapAcrossRadicals);
    add("addExtrema", Text::tr("Add &Extrema"), "Ctrl+Shift+E", AddExtrema);
    add("correctDirections", Text::tr("Correct &Directions"), "Ctrl+Shift+R", CorrectDirections);
    add("reverse", Text::tr("Re&verse Contours"), "", Reverse);
    add("simplify", Text::tr("&Simplify"), "Ctrl+Shift+M", Simplify);
    add("round", Text::tr("&Round to Units"), "Ctrl+Shift+U", Round);
    add("toCubic", Text::tr("Convert to &Cubic"), "", ToCubic);
    add("toQuadratic", Text::tr("Convert to &Quadratic"), "", ToQuadratic);
}

void fillAlignMenu(QMenu* menu, ActionSet& actions)
{
    const auto add = [&](const char* name, const QString& text, Axis axis,
                         std::optional<Side> side) {
        const auto run = [&actions, text, axis, side] {
            GlyphEditor& editor = *actions.workspace().active();
            editor.edit(withoutMnemonic(text), [&](Glyph& glyph, Selection& selection) {
                Box body = editor.font().info().emSquare();
                body.max.x = glyph.advanceWidth;
                if (side)
                    alignSelection(editor.font(), glyph, selection, axis, *side, body);
                else
                    distributeSelection(editor.font(), glyph, selection, axis);
            });
        };
        actions.add(menu, {name, text, "", run, actions.whenSelected()});
    };
    add("alignLeft", Text::tr("Align &Left"), Axis::X, Side::Low);
    add("alignCentre", Text::tr("Align &Centres"), Axis::X, Side::Middle);
    add("alignRight", Text::tr("Align &Right"), Axis::X, Side::High);
    add("alignTop", Text::tr("Align &Top"), Axis::Y, Side::High);
    add("alignMiddle", Text::tr("Align &Middles"), Axis::Y, Side::Middle);
    add("alignBottom", Text::tr("Align &Bottom"), Axis::Y, Side::Low);
    menu->addSeparator();
    add("distributeAcross", Text::tr("Distribute &Horizontally"), Axis::X, std::nullopt);
    add("distributeDown", Text::tr("Distribute &Vertically"), Axis::Y, std::nullopt);
}

void addTransforms(QMenu* menu, ActionSet& actions)
{
    Workspace& workspace = actions.workspace();
    const auto add = [&](const char* name, const QString& text, const Affine& map) {
        actions.add(menu, {name, text, "",
                           [&workspace, text, map] {
                               transformInPlace(*workspace.active(), withoutMnemonic(text), map);
                           },
                           actions.whenEditing()});
    };
    add("flipAcross", Text::tr("Flip &Horizontally"), Affine::scaling(-1, 1));
    add("flipDown", Text::tr("&Flip Vertically"), Affine::scaling(1, -1));
    add("rotateLeft", Text::tr("Rotate &Left"), {0, 1, -1, 0});
    actions.add(menu, {"transform", Text::tr("&Transform…"), "Ctrl+T",
                       [&] { askTransform(actions.window(), *workspace.active()); },
                       actions.whenEditing()});
}

} // namespace

void fillOutlineMenu(QMenu* menu, ActionSet& actions)
{
    Workspace& workspace = actions.workspace();
    actions.add(menu,
                {"smooth", Text::tr("S&mooth or Corner"), "S",
                 [&] { workspace.active()->edit(Text::tr("Smooth or Corner"), toggleSmooth); },
                 actions.whenSelected()});
    menu->addSeparator();
    addOperations(menu, actions);
    menu->addSeparator();
    QMenu* align = menu->addMenu(Text::tr("&Align and Distribute"));
    align->menuAction()->setObjectName("alignments");
    fillAlignMenu(align, actions);
    addTransforms(menu, actions);
}

} // namespace zigen::ui
