#include "ui/dialogs/two_ways_dialog.h"

#include "core/compose/two_ways.h"
#include "core/model/resolve.h"
#include "ui/base/text.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/long_work.h"
#include "ui/widgets/picture.h"
#include "ui/widgets/picture_list.h"

#include <QListWidget>
#include <QPushButton>

namespace zigen::ui {
namespace {

class TwoWaysDialog : public QDialog {
public:
    TwoWaysDialog(QWidget* parent, Workspace& workspace, std::vector<TwoWays> parts)
        : QDialog(parent), workspace_(workspace), index_(workspace.parts().index()),
          parts_(std::move(parts))
    {
        setWindowTitle(Text::tr("Parts Written in Two Ways"));
        list_->setObjectName("twoWayParts");
        list_->setAccessibleName(Text::tr("Part"));
        list_->setFixedWidth(150);
        auto* layout = new QGridLayout(this);
        layout->addWidget(list_, 0, 0, 4, 1);
        for (const size_t side : {0U, 1U})
            addSide(*layout, side);
        layout->addWidget(hintLabel(index_->guideNotice()), 4, 0, 1, 3);
        layout->setColumnStretch(1, 1);
        for (const TwoWays& each : parts_)
            list_->addItem(QString("%1   %L2 : %L3")
                               .arg(each.part)
                               .arg(each.sides[0].size())
                               .arg(each.sides[1].size()));
        connect(list_, &QListWidget::currentRowChanged, this, [this] {
            for (const size_t side : {0U, 1U})
                sheets_.at(side)->setCount(shown().sides.at(side).size());
        });
        list_->setCurrentRow(0);
        resize(1000, 680);
    }

private:
    const TwoWays& shown() const { return parts_.at(list_->currentRow()); }

    void addSide(QGridLayout& layout, size_t side)
    {
        const QString title =
            side == 0 ? Text::tr("As the guide writes it") : Text::tr("In another way");
        PictureList* sheet = sheets_.at(side) = new PictureList(
            side == 0 ? "asGuide" : "otherWay", 120,
            [this, side](size_t row) {
                return PictureList::Cell{
                    workspace_.font().identity(shown().sides.at(side)[row]).label()};
            },
            [this, side](Scene& scene, size_t row) {
                fitEmSquare(scene, workspace_.font().info().emSquare(), {});
                scene.fill(resolveOutline(workspace_.font(), shown().sides.at(side)[row]),
                           scene.colours.ink);
            });
        sheet->setAccessibleName(title);
        auto* keep = new QPushButton(Text::tr("Write All Like These"));
        keep->setObjectName(side == 0 ? "keepGuideWay" : "keepOtherWay");
        keep->setAutoDefault(false);
        connect(keep, &QPushButton::clicked, this, [this, side] { unify(side); });
        const int row = 2 * static_cast<int>(side);
        layout.addWidget(new QLabel(title), row, 1);
        layout.addWidget(keep, row, 2);
        layout.addWidget(sheet, row + 1, 1, 1, 2);
    }

    void unify(size_t kept)
    {
        std::vector<GlyphId> left;
        applyLongWork(workspace_.document(), this, Text::tr("Unify Part"),
                      [&, ways = shown()](Font& font, Progress& progress) {
                          left = unifyPart(font, *index_, ways, kept, progress);
                      });
        QStringList labels;
        for (const GlyphId id : left)
            labels << index_->font().identity(id).label();
        showNotices(this, Text::tr("These could not be changed."), labels);
        sheets_.at(1 - kept)->viewport()->update();
    }

    Workspace& workspace_;
    IndexKeeper::Index index_;
    std::vector<TwoWays> parts_;
    QListWidget* list_ = new QListWidget;
    std::array<PictureList*, 2> sheets_{};
};

} // namespace

void showTwoWays(QWidget* parent, Workspace& workspace)
{
    IndexKeeper::Index index;
    std::vector<TwoWays> parts;
    if (!runLongWork(parent, Text::tr("Parts Written in Two Ways"),
                     [&, make = workspace.parts().maker()](Progress& progress) {
                         parts = partsInTwoWays(*(index = make(progress)));
                     }))
        return;
    workspace.parts().adopt(index);
    if (parts.empty())
        showNotices(parent, Text::tr("No part is written in two ways."), {index->guideNotice()});
    else
        TwoWaysDialog(parent, workspace, std::move(parts)).exec();
}

} // namespace zigen::ui
