#include "ui/panels/hint_report_panel.h"

#include "core/hinting/hint_plan.h"
#include "core/proof/hint_report.h"
#include "ui/base/text.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/long_work.h"

#include <QBoxLayout>
#include <QPushButton>

namespace zigen::ui {
namespace {

enum ReportColumn { RankColumn, GlyphColumn, SizeColumn, FaultsColumn, CleanColumn, CountColumn };

QList<QTreeWidgetItem*> rowsOf(const Font& font, const HintReport& report)
{
    const auto worst = report.worstBitmaps();
    QHash<GlyphId, int> ranks;
    for (int i = 0; i < std::ssize(worst); ++i)
        ranks[worst[i].id] = i;
    QList<QTreeWidgetItem*> rows;
    for (const HintReport::Entry& glyph : report.glyphs) {
        auto* row = rows.emplace_back(new QTreeWidgetItem);
        const auto set = [&](int column, const QVariant& value) {
            row->setData(column, Qt::DisplayRole, value);
        };
        const int rank = ranks.value(glyph.id, static_cast<int>(worst.size()));
        set(RankColumn, rank + 1);
        set(GlyphColumn, font.identity(glyph.id).label());
        row->setData(GlyphColumn, Qt::UserRole, static_cast<int>(glyph.id));
        if (rank < std::ssize(worst)) {
            set(SizeColumn, worst[rank].ppem);
            set(FaultsColumn, worst[rank].faults.list(faultName).join(", "));
        }
        if (const auto clean = report.smallestCleanSize(glyph))
            set(CleanColumn, *clean);
        set(CountColumn, report.sizes.count() - static_cast<int>(std::ranges::count_if(
                                                    glyph.faults, &FaultCounts::isClean)));
    }
    return rows;
}

} // namespace

HintReportPanel::HintReportPanel(Workspace& workspace)
    : workspace_(workspace), chosenOnly_(new QCheckBox(Text::tr("Selected only"))),
      summary_(hintLabel(Text::tr("Judge the font to list its worst bitmaps.")))
{
    auto* top = new QHBoxLayout;
    auto* button = new QPushButton(Text::tr("Judge"));
    connect(button, &QPushButton::clicked, this, &HintReportPanel::judge);
    top->addWidget(button);
    for (QSpinBox* size : {smallest_, largest_}) {
        size->setRange(1, largestHintedPpem);
        top->addWidget(size);
    }
    smallest_->setValue(SizeRange{}.smallest);
    smallest_->setPrefix(Text::tr("from "));
    smallest_->setAccessibleName(Text::tr("Smallest size"));
    largest_->setValue(SizeRange{}.largest);
    largest_->setPrefix(Text::tr("to "));
    largest_->setAccessibleName(Text::tr("Largest size"));
    top->addWidget(chosenOnly_);
    top->addWidget(summary_, 1);

    list_->setObjectName("hintReport");
    list_->setAccessibleName(Text::tr("Hint Report"));
    list_->setHeaderLabels({Text::tr("Rank"), Text::tr("Glyph"), Text::tr("Worst size"),
                            Text::tr("Faults there"), Text::tr("Smallest clean size"),
                            Text::tr("Faulty sizes")});
    list_->setRootIsDecorated(false);
    list_->setUniformRowHeights(true);
    list_->setSortingEnabled(true);
    list_->sortByColumn(RankColumn, Qt::AscendingOrder);
    connect(list_, &QTreeWidget::itemActivated, this, &HintReportPanel::open);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 0);
    layout->setSpacing(4);
    layout->addLayout(top);
    layout->addWidget(list_);
}

void HintReportPanel::judge()
{
    const Font font = workspace_.font();
    std::vector<GlyphId> ids =
        chosenOnly_->isChecked() ? workspace_.targetGlyphs() : font.glyphIds();
    if (!chosenOnly_->isChecked())
        std::erase_if(ids, [&](GlyphId id) { return !font.identity(id).isEncoded(); });
    const auto [smallest, largest] = std::minmax({smallest_->value(), largest_->value()});
    HintReport report{{smallest, largest}, {}};
    if (!runLongWork(this, Text::tr("Hint Report"),
                     [&, hints = workspace_.style().hints()](Progress& progress) {
                         report = reportHints(font, ids, hints.get(), report.sizes, progress);
                     }))
        return;
    summary_->setText(Text::tr("%L1% of %L2 bitmaps are clean.")
                          .arg(100 * report.shareWith({}), 0, 'f', 1)
                          .arg(report.glyphs.size() * report.sizes.count()));
    list_->clear();
    list_->addTopLevelItems(rowsOf(font, report));
    for (int column = 0; column < CountColumn; ++column)
        list_->resizeColumnToContents(column);
}

void HintReportPanel::open(const QTreeWidgetItem* row)
{
    const GlyphId id{row->data(GlyphColumn, Qt::UserRole).toInt()};
    if (!workspace_.font().contains(id))
        return;
    if (const int ppem = row->data(SizeColumn, Qt::DisplayRole).toInt(); ppem > 0)
        workspace_.setPpem(ppem);
    workspace_.open(id);
}

} // namespace zigen::ui
