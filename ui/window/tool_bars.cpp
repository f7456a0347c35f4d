#include "ui/window/tool_bars.h"

#include "core/pen/stroke_styles.h"
#include "ui/base/text.h"
#include "ui/painting/viewport.h"

#include <QLabel>
#include <QPainter>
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

QIcon iconOfOutline(const Outline& outline)
{
    constexpr int side = 80;
    QPixmap picture(side, side);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    // This grey shows on a light window and on a dark one.
    const QColor grey(0x78, 0x7a, 0x7e);
    painter.setPen(QPen(grey, 3));
    painter.setBrush(grey);
    painter.drawPath(Viewport::fitting({{50, -70}, {950, 830}}, picture.rect()).path(outline));
    painter.end();
    return picture;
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

QToolBar* makeStrokesPalette(const ActionSet& actions)
{
    QStringList names;
    for (int i = 0; i < static_cast<int>(StrokeType::Zhe); ++i) {
        const auto type = static_cast<StrokeType>(i);
        names << strokeTypeKey(type);
        actions[names.last()]->setIcon(iconOfOutline({modelStroke(type, StrokeStyle::Gothic)}));
    }
    QToolBar* bar = barOf(actions, "strokesPalette", Text::tr("Draw Stroke"), names.join(' '));
    bar->setOrientation(Qt::Vertical);
    bar->hide();
    const Workspace& workspace = actions.workspace();
    QObject::connect(&workspace, &Workspace::toolChanged, bar,
                     [bar, &workspace] { bar->setVisible(workspace.tool() == ToolKind::Stroke); });
    return bar;
}

QToolBar* makeToolbar(const ActionSet& actions)
{
    QToolBar* bar = barOf(actions, "toolbar", Text::tr("&Toolbar"),
                          "fontLayout drawLayout composeLayout hintLayout - grid numbers handles - "
                          "alignLeft alignCentre alignRight alignTop "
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
            ? "copyRadical copy paste putBehind - addGlyphs rename duplicate deleteGlyphs - "
              "statuses colours "
              "versions "
              "selectUsers labelRadical forkVariant mergeVariants - decompose removeOverlap"
            : "cut copy paste pasteRadical delete deleteKeepingShape - smooth reverse "
              "removeOverlap "
              "alignments transform - makeRadical enterRadical openRadical decompose selectUsers - "
              "keepWeight swapVariant forkVariant - guides addAnchor";
    QMenu menu(actions.window());
    addEnabledActions(menu, *actions.window(), names);
    menu.exec(place);
}

void addEnabledActions(QMenu& menu, const QMainWindow& window, const QString& names)
{
    for (const QString& name : names.split(' ')) {
        if (name == "-")
            menu.addSeparator();
        else if (auto* action = window.findChild<QAction*>(name); action->isEnabled())
            menu.addAction(action);
    }
}

} // namespace zigen::ui
