#include "ui/widgets/remarks_dialog.h"

#include "ui/base/text.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace zigen::ui {
namespace {

constexpr const char* remarksName = "remarks";

QTreeWidget* remarksTable(const Font& font, const GlyphRemarks& remarks)
{
    auto* table = new QTreeWidget;
    table->setHeaderLabels({Text::tr("Glyph"), Text::tr("Why")});
    table->setAccessibleName(Text::tr("Glyphs to look at"));
    table->setRootIsDecorated(false);
    table->setUniformRowHeights(true);
    QList<QTreeWidgetItem*> rows;
    for (const GlyphRemark& remark : remarks) {
        rows << new QTreeWidgetItem({font.identity(remark.glyph).label(), remark.message});
        rows.last()->setData(0, Qt::UserRole, static_cast<int>(remark.glyph));
    }
    table->addTopLevelItems(rows);
    table->header()->setStretchLastSection(false);
    table->resizeColumnToContents(0);
    table->resizeColumnToContents(1);
    return table;
}

} // namespace

void reportOutcome(QWidget* parent, Workspace& workspace, const QString& outcome,
                   const GlyphRemarks& remarks)
{
    emit workspace.announced(outcome);
    delete parent->window()->findChild<QDialog*>(remarksName);
    if (remarks.empty())
        return;
    auto* dialog = new QDialog(parent->window());
    dialog->setObjectName(remarksName);
    dialog->setWindowTitle(Text::tr("Glyphs to look at"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAttribute(Qt::WA_ShowWithoutActivating);
    auto* headline = new QLabel(outcome + ' ' + Text::tr("Double-click a glyph to open it."));
    headline->setWordWrap(true);
    QTreeWidget* table = remarksTable(workspace.font(), remarks);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton* select =
        buttons->addButton(Text::tr("&Select These Glyphs"), QDialogButtonBox::ActionRole);
    auto* layout = new QVBoxLayout(dialog);
    for (QWidget* widget : std::initializer_list<QWidget*>{headline, table, buttons})
        layout->addWidget(widget);

    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(
        table, &QTreeWidget::itemActivated, &workspace, [&workspace](const QTreeWidgetItem* row) {
            if (const GlyphId id{row->data(0, Qt::UserRole).toInt()}; workspace.font().contains(id))
                workspace.open(id);
        });
    QObject::connect(select, &QPushButton::clicked, &workspace, [&workspace, remarks] {
        std::set<GlyphId> ids;
        for (const GlyphRemark& remark : remarks) {
            if (workspace.font().contains(remark.glyph))
                ids.insert(remark.glyph);
        }
        emit workspace.revealRequested({ids.begin(), ids.end()});
    });
    for (QPushButton* button : buttons->findChildren<QPushButton*>())
        button->setAutoDefault(false);
    // In a corner, so that a glyph that it opens can be seen.
    constexpr int mostRowsShown = 8;
    table->setMinimumHeight(table->sizeHintForRow(0) * 3);
    dialog->resize(480, 160 + table->sizeHintForRow(0) *
                                  std::min(table->topLevelItemCount(), mostRowsShown));
    dialog->move(parent->window()->geometry().bottomRight() - dialog->rect().bottomRight() -
                 QPoint(8, 56));
    dialog->show();
}

} // namespace zigen::ui
