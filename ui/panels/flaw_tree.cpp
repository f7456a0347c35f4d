#include "ui/panels/flaw_tree.h"

#include "ui/base/text.h"
#include "ui/widgets/thumbnails.h"

namespace zigen::ui {
namespace {

constexpr int groupRole = Qt::UserRole;
constexpr int titleRole = Qt::UserRole + 1;
/// In pixels.
constexpr int flawPicture = 32;
/// A longer group starts closed, so that the first screen shows every cause.
constexpr size_t longestOpenGroup = 6;

/// Its picture is drawn when it is first seen.
class FlawRow : public QTreeWidgetItem {
public:
    FlawRow(const Font& font, const Flaw& flaw)
        : QTreeWidgetItem(QStringList{font.identity(flaw.glyph).label()}), font_(font),
          glyph_(flaw.glyph)
    {
        setSizeHint(0, {0, flawPicture + 2});
    }

    QVariant data(int column, int role) const override
    {
        if (role != Qt::DecorationRole)
            return QTreeWidgetItem::data(column, role);
        if (picture_.isNull())
            picture_ = glyphPicture(font_, glyph_, flawPicture, *treeWidget());
        return picture_;
    }

private:
    const Font& font_;
    GlyphId glyph_;
    mutable QPixmap picture_;
};

} // namespace

FlawTree::FlawTree()
{
    setObjectName("flaws");
    setAccessibleName(Text::tr("Check Font"));
    setHeaderHidden(true);
    setIndentation(14);
    connect(this, &QTreeWidget::itemExpanded, this, &FlawTree::fill);
}

void FlawTree::setGroups(const Font& font, std::vector<FlawGroup> groups)
{
    QHash<QString, bool> wasOpen;
    for (int row = 0; row < topLevelItemCount(); ++row)
        wasOpen[topLevelItem(row)->data(0, titleRole).toString()] = topLevelItem(row)->isExpanded();
    const QTreeWidgetItem* chosen = currentItem();
    const int chosenRow = chosen && chosen->parent() ? currentIndex().row() : -1;
    const QString chosenTitle =
        chosen ? (chosen->parent() ? chosen->parent() : chosen)->data(0, titleRole).toString()
               : QString();
    setCurrentItem(nullptr);
    clear();
    font_ = font;
    groups_ = std::move(groups);
    for (int i = 0; i < std::ssize(groups_); ++i) {
        const FlawGroup& group = groups_[i];
        if (i == 0 || groups_[i - 1].gravity != group.gravity) {
            auto* heading = new QTreeWidgetItem(this, {gravityTitle(group.gravity)});
            QFont bold = QWidget::font();
            bold.setBold(true);
            heading->setFont(0, bold);
            heading->setFlags(Qt::ItemIsEnabled);
        }
        const QString title = gravityKey(group.gravity) + group.title(font);
        auto* item = new QTreeWidgetItem(
            this, {QString("%1 (%L2)").arg(group.title(font)).arg(group.flaws.size())});
        item->setData(0, groupRole, i);
        item->setData(0, titleRole, title);
        item->setToolTip(0, item->text(0).toHtmlEscaped());
        item->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
        if (wasOpen.value(title, group.gravity == Gravity::Seen &&
                                     group.flaws.size() <= longestOpenGroup)) {
            fill(item);
            item->setExpanded(true);
        }
        if (title == chosenTitle)
            setCurrentItem(chosenRow < 0 || item->childCount() == 0
                               ? item
                               : item->child(std::min(chosenRow, item->childCount() - 1)));
    }
}

void FlawTree::fill(QTreeWidgetItem* item)
{
    if (item->childCount() > 0 || !item->data(0, groupRole).isValid())
        return;
    QList<QTreeWidgetItem*> rows;
    for (const Flaw& flaw : groups_.at(item->data(0, groupRole).toInt()).flaws)
        rows << new FlawRow(font_, flaw);
    item->addChildren(rows);
}

const FlawGroup* FlawTree::chosenGroup() const
{
    const QTreeWidgetItem* item = currentItem();
    const QVariant group =
        item ? (item->parent() ? item->parent() : item)->data(0, groupRole) : QVariant();
    return group.isValid() ? &groups_.at(group.toInt()) : nullptr;
}

const Flaw* FlawTree::chosenFlaw() const
{
    const FlawGroup* group = chosenGroup();
    return group && currentItem()->parent() ? &group->flaws.at(currentIndex().row()) : nullptr;
}

std::vector<Flaw> FlawTree::chosenFlaws() const
{
    if (const Flaw* flaw = chosenFlaw())
        return {*flaw};
    return chosenGroup() ? chosenGroup()->flaws : std::vector<Flaw>();
}

} // namespace zigen::ui
