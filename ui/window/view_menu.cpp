#include "ui/base/text.h"
#include "ui/dialogs/backdrop_dialogs.h"
#include "ui/window/character_tabs.h"
#include "ui/window/menus.h"

#include <QSettings>

namespace zigen::ui {
namespace {

void addWindowOptions(QMenu* menu, ActionSet& actions)
{
    Workspace& workspace = actions.workspace();
    const auto add = [&](const char* name, const QString& text, const char* keys,
                         bool WindowOptions::*option) {
        actions.add(menu, {name, text, keys,
                           [&workspace, option] {
                               WindowOptions options = workspace.active()->options();
                               options.*option = !(options.*option);
                               workspace.active()->setOptions(options);
                           },
                           actions.whenOpen(),
                           [&workspace, option] {
                               return workspace.active() && workspace.active()->options().*option;
                           }});
    };
    add("grid", Text::tr("&Grid"), "G", &WindowOptions::grid);
    add("numbers", Text::tr("&Numbers"), "N", &WindowOptions::numbers);
    add("handles", Text::tr("&Handles"), "H", &WindowOptions::handles);
}

void addDrawingAids(QMenu* menu, ActionSet& actions)
{
    Workspace& workspace = actions.workspace();
    const auto add = [&](const char* name, const QString& text, bool DrawingAids::*aid) {
        const QString key = QString("aids/") + name;
        const auto set = [&workspace, aid](bool on) {
            DrawingAids aids = workspace.aids();
            aids.*aid = on;
            workspace.setAids(aids);
        };
        const auto isOn = [&workspace, aid] { return workspace.aids().*aid; };
        set(QSettings().value(key, isOn()).toBool());
        actions.add(menu, {name,
                           text,
                           "",
                           [=] {
                               set(!isOn());
                               QSettings().setValue(key, isOn());
                           },
                           {},
                           isOn});
    };
    add("faceFrame", Text::tr("Fa&ce Frame (字面)"), &DrawingAids::faceFrame);
    add("riceGrid", Text::tr("米 Gri&d"), &DrawingAids::riceGrid);
    add("nineSquares", Text::tr("Nine S&quares"), &DrawingAids::nineSquares);
    add("backdrops", Text::tr("&Picture and Reference Font"), &DrawingAids::backdrops);
    add("otherMasters", Text::tr("Ot&her Masters"), &DrawingAids::otherMasters);
    add("measures", Text::tr("Si&ze, Balance and Greyness"), &DrawingAids::measures);
    add("snapping", Text::tr("&Snapping"), &DrawingAids::snapping);
}

} // namespace

void fillToolsMenu(QMenu* menu, ActionSet& actions)
{
    Workspace& workspace = actions.workspace();
    const auto add = [&](const char* name, const QString& text, const char* key, ToolKind kind) {
        actions.add(menu, {name,
                           text,
                           key,
                           [&workspace, kind] { workspace.setTool(kind); },
                           {},
                           [&workspace, kind] { return workspace.tool() == kind; }});
    };
    add("pointer", Text::tr("&Pointer"), "V", ToolKind::Pointer);
    add("magnifier", Text::tr("Ma&gnifier"), "Z", ToolKind::Magnifier);
    add("line", Text::tr("&Line"), "L", ToolKind::Line);
    add("bezier", Text::tr("&Bézier"), "B", ToolKind::Bezier);
    add("pen", Text::tr("Pe&n"), "P", ToolKind::Pen);
    add("rectangle", Text::tr("&Rectangle"), "R", ToolKind::Rectangle);
    add("ellipse", Text::tr("&Ellipse"), "E", ToolKind::Ellipse);
    add("stroke", Text::tr("&Stroke"), "T", ToolKind::Stroke);
    add("knife", Text::tr("&Knife"), "K", ToolKind::Knife);
    add("measure", Text::tr("&Measure"), "M", ToolKind::Measure);
}

void fillViewMenu(QMenu* menu, ActionSet& actions, CharacterTabs& tabs)
{
    Workspace& workspace = actions.workspace();
    actions.add(menu, {"zoomIn", Text::tr("Zoom &In"), "Ctrl+= Ctrl++",
                       [&] { tabs.currentCanvas()->zoomBy(zoomStep); }, actions.whenOpen()});
    actions.add(menu, {"zoomOut", Text::tr("Zoom &Out"), "Ctrl+-",
                       [&] { tabs.currentCanvas()->zoomBy(1 / zoomStep); }, actions.whenOpen()});
    actions.add(menu, {"zoomToFit", Text::tr("Zoom to &Fit"), "Ctrl+0",
                       [&] { tabs.currentCanvas()->zoomToFit(); }, actions.whenOpen()});
    actions.add(menu, {"sideBySide",
                       Text::tr("Windows Side &by Side"),
                       "Ctrl+\\",
                       [&] { tabs.setTiled(!tabs.isTiled()); },
                       {},
                       [&] { return tabs.isTiled(); }});
    menu->addSeparator();
    addWindowOptions(menu, actions);
    menu->addSeparator();
    addDrawingAids(menu, actions);
    menu->addSeparator();
    actions.add(menu, {"typeLine", Text::tr("Type a &Line"), "Ctrl+L", [&] { tabs.startTyping(); },
                       [&] { return tabs.isVisible() && workspace.active(); }});
    const auto hasLine = [&] { return workspace.active() && !workspace.line().text.isEmpty(); };
    actions.add(menu, {"previousInLine", Text::tr("Previous in the Line"), "Alt+Left",
                       [&] { tabs.currentCanvas()->stepInLine(-1); }, hasLine});
    actions.add(menu, {"nextInLine", Text::tr("Next in the Line"), "Alt+Right",
                       [&] { tabs.currentCanvas()->stepInLine(1); }, hasLine});
    QObject::connect(&workspace, &Workspace::lineChanged, &actions, &ActionSet::refresh);
    actions.add(menu,
                {"putBehind", Text::tr("Put Behind the Open Character"), "",
                 [&] {
                     workspace.setBehind(workspace.behind() && !workspace.gridIsTarget()
                                             ? std::nullopt
                                             : std::optional(workspace.targetGlyphs().front()));
                 },
                 [&] {
                     return workspace.active() &&
                            (workspace.gridIsTarget() ? workspace.chosenGlyphs().size() == 1
                                                      : workspace.behind().has_value());
                 },
                 [&] { return workspace.behind() && !workspace.gridIsTarget(); }});
    actions.add(menu, {"referenceFont", Text::tr("&Reference Font…"), "",
                       [&] { askReferenceFont(actions.window(), workspace); }});
    actions.add(menu, {"noReferenceFont", Text::tr("Remo&ve Reference Font"), "",
                       [&] { useReferenceFont(workspace, {}, 0); },
                       [&] { return workspace.referenceFont() != nullptr; }});
}

} // namespace zigen::ui
