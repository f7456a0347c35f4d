#include "core/model/label_colours.h"
#include "ui/base/text.h"
#include "ui/commands/glyph_commands.h"
#include "ui/dialogs/backdrop_dialogs.h"
#include "ui/dialogs/glyph_dialogs.h"
#include "ui/dialogs/merge_dialogs.h"
#include "ui/dialogs/versions_dialog.h"
#include "ui/style/theme.h"
#include "ui/window/menus.h"

#include <QtMath>

namespace zigen::ui {
namespace {

void fillStatusMenu(QMenu* menu, ActionSet& actions)
{
    constexpr std::array names{"statusNone", "statusDraft", "statusInProgress", "statusReview",
                               "statusDone"};
    for (const GlyphStatus status : allStatuses) {
        const auto number = static_cast<size_t>(status);
        const auto run = [&actions, status] {
            editGlyphs(actions.workspace(), actions.window(), Text::tr("Set Status"),
                       [status](const Font&, Glyph& glyph) { glyph.status = status; });
        };
        actions
            .add(menu, {names.at(number), statusName(status), QString("Alt+%1").arg(number), run,
                        actions.whenEditable()})
            ->setIcon(statusIcon(status));
    }
}

void fillColourMenu(QMenu* menu, ActionSet& actions)
{
    for (const LabelColour& label :
         QList<LabelColour>{{Text::tr("No Colour"), {}}} + labelColours()) {
        QPixmap swatch(16, 16);
        swatch.fill(label.value.isEmpty() ? Qt::transparent : labelColour(label.value));
        const QAction* action = menu->addAction(swatch, label.title);
        QObject::connect(action, &QAction::triggered, menu, [&actions, value = label.value] {
            editGlyphs(actions.workspace(), actions.window(), Text::tr("Set Colour"),
                       [value](const Font&, Glyph& glyph) { glyph.colour = value; });
        });
    }
}

/// Through the selection's middle or the em square's; along two points, if two are selected.
void addGuide(GlyphEditor& editor, std::optional<double> degrees)
{
    editor.edit(Text::tr("Add Guide"), [&](Glyph& glyph, Selection& selection) {
        const Box box = selectionBounds(editor.font(), glyph, selection);
        Guide guide{rounded((box.isEmpty() ? editor.font().info().emSquare() : box).centre()),
                    degrees.value_or(0)};
        if (!degrees) {
            guide.through = pointOf(glyph, *selection.points.begin()).at;
            const Vector along = pointOf(glyph, *selection.points.rbegin()).at - guide.through;
            guide.degrees = qRadiansToDegrees(std::atan2(along.y, along.x));
        }
        selection = {{}, {}, {static_cast<int>(glyph.guides.size())}};
        glyph.guides.push_back(guide);
    });
}

void addGuideActions(QMenu* menu, ActionSet& actions)
{
    Workspace& workspace = actions.workspace();
    QMenu* guides = menu->addMenu(Text::tr("Add &Guide"));
    guides->menuAction()->setObjectName("guides");
    actions.add(guides, {"horizontalGuide", Text::tr("&Horizontal"), "",
                         [&] { addGuide(*workspace.active(), 0); }, actions.whenEditing()});
    actions.add(guides, {"verticalGuide", Text::tr("&Vertical"), "",
                         [&] { addGuide(*workspace.active(), 90); }, actions.whenEditing()});
    actions.add(guides, {"slantedGuide", Text::tr("Through &Two Points"), "",
                         [&] { addGuide(*workspace.active(), std::nullopt); },
                         [&] {
                             const GlyphEditor* editor = workspace.targetEditor();
                             return editor && editor->selection().points.size() == 2;
                         }});
    actions.add(menu, {"importDrawing", Text::tr("I&mport Drawing…"), "",
                       [&] { askDrawing(actions.window(), *workspace.active()); },
                       actions.whenEditing()});
    actions.add(menu, {"placePicture", Text::tr("Place &Picture…"), "",
                       [&] { askPicture(actions.window(), *workspace.active()); },
                       actions.whenEditing()});
    const auto hasPicture = [&] {
        return workspace.targetEditor() && workspace.active()->glyph().backdrop;
    };
    actions.add(menu, {"tracePicture", Text::tr("&Trace Picture"), "",
                       [&] { traceBackdrop(actions.window(), *workspace.active()); }, hasPicture});
    actions.add(menu,
                {"removePicture", Text::tr("Remove Picture"), "",
                 [&] {
                     workspace.active()->edit(Text::tr("Remove Picture"),
                                              [](Glyph& g, Selection&) { g.backdrop.reset(); });
                 },
                 hasPicture});
}

/// Opens the glyph next in glyph order in place of the active one.
void stepThroughGlyphs(Workspace& workspace, int step)
{
    const std::vector<GlyphId> ids = workspace.font().glyphIds();
    const GlyphId from = workspace.active()->id();
    const auto index = std::ranges::lower_bound(ids, from) - ids.begin() + step;
    if (index >= 0 && index < std::ssize(ids) && workspace.open(ids[index]))
        workspace.close(from);
}

} // namespace

void fillGlyphMenu(QMenu* menu, ActionSet& actions)
{
    QMainWindow* window = actions.window();
    Workspace& workspace = actions.workspace();
    actions.add(menu, {"addGlyphs", Text::tr("&Add Glyphs…"), "Ctrl+G",
                       [&, window] { askAddGlyphs(window, workspace); }});
    actions.add(menu, {"rename", Text::tr("&Rename and Encode…"), "F2",
                       [&, window] {
                           askRenameAndEncode(window, workspace, workspace.targetGlyphs().front());
                       },
                       actions.whenOneTarget()});
    actions.add(menu, {"duplicate", Text::tr("Dupli&cate"), "Ctrl+D",
                       [&] { duplicateGlyphs(workspace); }, actions.whenTargets()});
    actions.add(menu, {"deleteGlyphs", Text::tr("&Delete Glyphs"), "",
                       [&, window] { deleteGlyphs(workspace, window); }, actions.whenTargets()});
    QMenu* status = menu->addMenu(Text::tr("&Status"));
    status->menuAction()->setObjectName("statuses");
    fillStatusMenu(status, actions);
    QMenu* colours = menu->addMenu(Text::tr("C&olour"));
    colours->menuAction()->setObjectName("colours");
    fillColourMenu(colours, actions);
    actions.add(menu, {"versions", Text::tr("Earlier &Versions…"), "Ctrl+H",
                       [&, window] {
                           askRestoreVersion(window, workspace, workspace.targetGlyphs().front());
                       },
                       actions.whenOneTarget()});
    menu->addSeparator();
    addGuideActions(menu, actions);
    menu->addSeparator();
    actions.add(menu, {"previousGlyph", Text::tr("Prev&ious Glyph"), "Ctrl+[",
                       [&] { stepThroughGlyphs(workspace, -1); }, actions.whenOpen()});
    actions.add(menu, {"nextGlyph", Text::tr("&Next Glyph"), "Ctrl+]",
                       [&] { stepThroughGlyphs(workspace, 1); }, actions.whenOpen()});
}

} // namespace zigen::ui
