#include "ui/dialogs/help_dialogs.h"

#include "ui/base/commands.h"
#include "ui/base/text.h"
#include "ui/widgets/form_dialog.h"

#include <QDialogButtonBox>
#include <QHeaderView>
#include <QKeySequenceEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace zigen::ui {
namespace {

QList<QStringList> canvasGestures()
{
    return {{Text::tr("Pan, and see the filled shape"), Text::tr("Hold Space")},
            {Text::tr("Zoom at the pointer"), Text::tr("Wheel, or pinch")},
            {Text::tr("Edit a neighbour in the line"), Text::tr("Double-click it")},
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

/// Takes one key at once, where Qt's own would wait for more.
class KeyField : public QKeySequenceEdit {
protected:
    void keyPressEvent(QKeyEvent* event) override
    {
        QKeySequenceEdit::keyPressEvent(event);
        if (!keySequence().isEmpty())
            emit keySequenceChanged(keySequence());
    }
};

class ShortcutsDialog : public QDialog {
public:
    explicit ShortcutsDialog(QMainWindow& window) : QDialog(&window), window_(window)
    {
        setWindowTitle(Text::tr("Shortcuts"));
        tree_->setAccessibleName(windowTitle());
        tree_->setHeaderLabels({Text::tr("Command"), Text::tr("Keys")});
        tree_->setAlternatingRowColors(true);
        listCommands();
        key_->setObjectName("newKey");
        key_->setAccessibleName(Text::tr("New key"));
        auto* buttons =
            new QDialogButtonBox(QDialogButtonBox::Close | QDialogButtonBox::RestoreDefaults);
        auto* row = new QHBoxLayout;
        row->addWidget(new QLabel(key_->accessibleName()));
        row->addWidget(key_, 1);
        row->addWidget(remove_);
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(tree_);
        layout->addLayout(row);
        layout->addWidget(note_);
        layout->addWidget(buttons);
        resize(620, 600);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(buttons->button(QDialogButtonBox::RestoreDefaults), &QPushButton::clicked, this,
                [this] {
                    forgetChosenKeys();
                    showKeys();
                });
        connect(tree_, &QTreeWidget::currentItemChanged, this, [this] { showKeys(); });
        connect(tree_, &QTreeWidget::itemClicked, key_, qOverload<>(&QWidget::setFocus));
        connect(key_, &QKeySequenceEdit::keySequenceChanged, this,
                [this](const QKeySequence& keys) {
                    if (!keys.isEmpty())
                        give(keys[0]);
                });
        connect(remove_, &QPushButton::clicked, this, [this] { give({}); });
        showKeys();
    }

private:
    void listCommands()
    {
        auto* group = new QTreeWidgetItem(tree_, {Text::tr("In a character window")});
        for (const QStringList& row : canvasGestures())
            new QTreeWidgetItem(group, row);
        for (const auto& [action, menus] : commandsOf(window_)) {
            if (group->text(0) != menus.first())
                group = new QTreeWidgetItem(tree_, menus.first(1));
            if (!action->objectName().isEmpty())
                actions_[new QTreeWidgetItem(
                    group, {(menus.mid(1) << action->iconText()).join(" ▸ ")})] = action;
        }
        tree_->expandAll();
        tree_->header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    }

    void showKeys()
    {
        for (const auto& [item, action] : actions_)
            item->setText(1, keysText(*action));
        key_->clear();
        for (QWidget* control : std::initializer_list<QWidget*>{key_, remove_})
            control->setEnabled(actions_.contains(tree_->currentItem()));
        note_->setText(Text::tr("To change a key, click its command and press the new one."));
    }

    void give(const QKeySequence& key)
    {
        const QAction* action = actions_.at(tree_->currentItem());
        // A character window uses these itself.
        if (QStringList{"Esc", "Space", "Return", "Left", "Right", "Up", "Down"}.contains(
                key.toString())) {
            key_->clear();
            note_->setText(Text::tr("That key cannot be given to a command."));
            return;
        }
        const auto holder = std::ranges::find_if(actions_, [&](const auto& each) {
            return each.second != action && each.second->shortcuts().contains(key);
        });
        chooseKey(window_, *action, key);
        showKeys();
        tree_->setFocus();
        if (holder != actions_.end())
            note_->setText(
                Text::tr("“%1” had that key, and has lost it.").arg(holder->second->iconText()));
    }

    QMainWindow& window_;
    std::map<QTreeWidgetItem*, const QAction*> actions_;
    QTreeWidget* tree_ = new QTreeWidget;
    QKeySequenceEdit* key_ = new KeyField;
    QPushButton* remove_ = new QPushButton(Text::tr("No Key"));
    QLabel* note_ = hintLabel();
};

} // namespace

void showShortcuts(QMainWindow& window)
{
    ShortcutsDialog(window).exec();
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
