#include "ui/window/tool_bars.h"

#include "ui/base/text.h"

#include <QLabel>
#include <QToolButton>

namespace zigen::ui {
namespace {

QToolBar* barOf(const ActionSet& actions, const char* name, const QString& title,
                const QString& buttons)
{
    auto* bar = new QToolBar(title);
    bar->setObjectName(name);
    bar->setIconSize({20, 20});
    bar->setMovable(false);
    for (const QString& button : buttons.split(' '))
        bar->addAction(actions[button]);
    return bar;
}

QString countsOf(const GlyphEditor* editor)
{
    if (!editor)
        return {};
    const Glyph& glyph = editor->glyph();
    return Text::tr("Contours: %1   Points: %2   Radicals: %3")
        .arg(glyph.contours.size())
        .arg(pointCount(glyph.contours))
        .arg(glyph.references.size());
}

} // namespace

QToolBar* makeToolsPalette(const ActionSet& actions)
{
    return barOf(actions, "toolsPalette", Text::tr("Tools &Palette"),
                 "pointer magnifier line bezier copyRadical pasteRadical zoomOut zoomIn - pen "
                 "rectangle ellipse stroke knife measure");
}

QToolBar* makeToolbar(const ActionSet& actions)
{
    QToolBar* bar = barOf(actions, "toolbar", Text::tr("&Toolbar"),
                          "grid numbers handles - alignLeft alignCentre alignRight alignTop "
                          "alignMiddle alignBottom distributeAcross distributeDown - flipAcross "
                          "flipDown removeOverlap -");
    for (const char* name : {"grid", "numbers", "handles"})
        qobject_cast<QToolButton*>(bar->widgetForAction(actions[name]))
            ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    auto* counts = new QLabel;
    counts->setObjectName("counts");
    counts->setIndent(8);
    bar->addWidget(counts);
    const Workspace& workspace = actions.workspace();
    QObject::connect(&workspace, &Workspace::activeGlyphChanged, counts,
                     [counts, &workspace] { counts->setText(countsOf(workspace.active())); });
    return bar;
}

void showContextMenu(const ActionSet& actions, const QPoint& place)
{
    const QString names =
        actions.workspace().gridIsTarget()
            ? "copyRadical copy paste - addGlyphs rename duplicate deleteGlyphs - statuses colours "
              "versions "
              "selectUsers labelRadical forkVariant mergeVariants - decompose removeOverlap"
            : "cut copy paste pasteRadical delete deleteKeepingShape - smooth reverse "
              "removeOverlap "
              "alignments transform - makeRadical enterRadical openRadical decompose selectUsers - "
              "keepWeight swapVariant forkVariant - guides addAnchor";
    QMenu menu(actions.window());
    for (const QString& name : names.split(' ')) {
        if (name == "-")
            menu.addSeparator();
        else if (actions[name]->isEnabled())
            menu.addAction(actions[name]);
    }
    menu.exec(place);
}

} // namespace zigen::ui
