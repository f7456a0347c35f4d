#include "ui/dialogs/command_search.h"

#include "ui/base/commands.h"
#include "ui/base/text.h"

#include <QDialog>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace zigen::ui {
namespace {

class CommandSearch : public QDialog {
public:
    explicit CommandSearch(QMainWindow& window) : QDialog(&window), commands_(commandsOf(window))
    {
        setWindowTitle(Text::tr("Find a Command"));
        words_->setObjectName("command");
        words_->setAccessibleName(windowTitle());
        words_->setPlaceholderText(Text::tr("Type some words of its name"));
        list_->setAccessibleName(Text::tr("Command"));
        list_->setColumnCount(3);
        list_->setHeaderHidden(true);
        list_->setRootIsDecorated(false);
        list_->setFocusPolicy(Qt::NoFocus);
        list_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(words_);
        layout->addWidget(list_);
        resize(640, 420);
        connect(words_, &QLineEdit::textChanged, this, [this] { list(); });
        connect(list_, &QTreeWidget::itemClicked, this, [this] { take(); });
        list();
    }

    QAction* chosen() const
    {
        const QTreeWidgetItem* item = list_->currentItem();
        return item && !item->isDisabled() ? item->data(0, Qt::UserRole).value<QAction*>()
                                           : nullptr;
    }

protected:
    void keyPressEvent(QKeyEvent* event) override
    {
        if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down) {
            const int row = list_->currentIndex().row() + (event->key() == Qt::Key_Up ? -1 : 1);
            if (QTreeWidgetItem* item = list_->topLevelItem(row); item && !item->isDisabled())
                list_->setCurrentItem(item);
        } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
            take();
        } else {
            QDialog::keyPressEvent(event);
        }
    }

private:
    void take()
    {
        if (chosen())
            accept();
    }

    void list()
    {
        const QStringList words = words_->text().split(' ', Qt::SkipEmptyParts);
        const auto isIn = [&](const QString& text) {
            return std::ranges::all_of(words, [&](const QString& word) {
                return text.contains(word, Qt::CaseInsensitive);
            });
        };
        std::vector<MenuCommand> found = commands_;
        // An action's own name is English, and so finds it in any language.
        std::erase_if(found, [&](const MenuCommand& each) {
            return !isIn(each.menus.join(' ') + ' ' + each.action->iconText() + ' ' +
                         each.action->objectName());
        });
        std::ranges::stable_sort(found, {}, [&](const MenuCommand& each) {
            const QString title = each.action->iconText();
            return std::tuple(!each.action->isEnabled(), !isIn(title),
                              title.compare(words.join(' '), Qt::CaseInsensitive) != 0,
                              !title.startsWith(words.value(0), Qt::CaseInsensitive));
        });
        list_->clear();
        for (const auto& [action, menus] : found) {
            auto* item = new QTreeWidgetItem(
                list_, {action->iconText(), menus.join(" ▸ "), keysText(*action)});
            item->setData(0, Qt::UserRole, QVariant::fromValue(action));
            item->setDisabled(!action->isEnabled());
        }
        if (found.empty())
            (new QTreeWidgetItem(list_, {Text::tr("No command has all of those words.")}))
                ->setDisabled(true);
        list_->setCurrentItem(list_->topLevelItem(0));
    }

    std::vector<MenuCommand> commands_;
    QLineEdit* words_ = new QLineEdit;
    QTreeWidget* list_ = new QTreeWidget;
};

} // namespace

void askCommand(QMainWindow& window)
{
    CommandSearch search(window);
    if (search.exec() == QDialog::Accepted && search.chosen())
        search.chosen()->trigger();
}

} // namespace zigen::ui
