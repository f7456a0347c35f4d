#include "ui/dialogs/help_dialogs.h"

#include "ui/base/text.h"

#include <QDialogButtonBox>
#include <QHeaderView>
#include <QMenuBar>
#include <QMessageBox>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace zigen::ui {
namespace {

void listKeys(QTreeWidgetItem* group, const QMenu& menu)
{
    for (const QAction* action : menu.actions()) {
        if (const QMenu* inner = action->menu())
            listKeys(group, *inner);
        QStringList keys;
        for (const QKeySequence& key : action->shortcuts())
            keys << key.toString(QKeySequence::NativeText);
        if (!keys.isEmpty())
            new QTreeWidgetItem(group, {action->iconText(), keys.join(",  ")});
    }
}

QList<QStringList> canvasGestures()
{
    return {{Text::tr("Pan, and see the filled shape"), Text::tr("Hold Space")},
            {Text::tr("Zoom at the pointer"), Text::tr("Wheel")},
            {Text::tr("Nudge by 1, 10 or 100 units"), Text::tr("Arrow, Shift+Arrow, Ctrl+Arrow")},
            {Text::tr("Add to the selection"), Text::tr("Shift+click")},
            {Text::tr("Select a contour"), Text::tr("Double-click it")},
            {Text::tr("Open a radical"), Text::tr("Double-click it")},
            {Text::tr("Turn a line into a curve"), Text::tr("Alt+click it")},
            {Text::tr("Insert a point"), Text::tr("Click a segment with the pen")},
            {Text::tr("Keep the direction or the proportions"), Text::tr("Shift+drag")},
            {Text::tr("Scale or draw from the centre"), Text::tr("Alt+drag")},
            {Text::tr("Drag without snapping"), Text::tr("Ctrl+drag")},
            {Text::tr("Cancel a drag, or leave a contour open"), Text::tr("Esc")}};
}

} // namespace

void showShortcuts(QWidget* parent, const QMenuBar& menus)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Shortcuts"));
    auto* tree = new QTreeWidget;
    tree->setHeaderLabels({Text::tr("Command"), Text::tr("Keys")});
    tree->setAlternatingRowColors(true);
    auto* gestures = new QTreeWidgetItem(tree, {Text::tr("In a character window")});
    for (const QStringList& row : canvasGestures())
        new QTreeWidgetItem(gestures, row);
    for (const QAction* menu : menus.actions())
        listKeys(new QTreeWidgetItem(tree, {menu->iconText()}), *menu->menu());
    tree->expandAll();
    tree->header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(tree);
    layout->addWidget(buttons);
    dialog.resize(620, 600);
    dialog.exec();
}

void showAbout(QWidget* parent)
{
    QMessageBox::about(
        parent, Text::tr("About Zigen"),
        Text::tr("<h3>Zigen 字根 %1</h3><p>A font editor for CJK type designers, under the MIT "
                 "licence.</p><p>It descends from Tung's RADIT editor, and uses Qt, FreeType, "
                 "HarfBuzz, SQLite, Clipper, Eigen, libpng, woff2 and Potrace.</p><p>Character "
                 "data: the Unihan "
                 "database, "
                 "© Unicode, Inc., under the Unicode License v3, and Andrew West's BabelStone "
                 "descriptions, as packed in Ryusei Yamaguchi's Mojidata (MIT licence).</p>")
            .arg(ZIGEN_VERSION));
}

} // namespace zigen::ui
