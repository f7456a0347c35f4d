#include "ui/panels/check_panel.h"

#include "core/proof/master_check.h"
#include "core/proof/stroke_check.h"
#include "ui/base/text.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/long_work.h"

#include <QBoxLayout>

namespace zigen::ui {

class FlawTable : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void setFlaws(const Font& font, std::vector<Flaw> flaws)
    {
        beginResetModel();
        font_ = font;
        flaws_ = std::move(flaws);
        endResetModel();
    }

    const Flaw& flawAt(const QModelIndex& index) const { return flaws_.at(index.row()); }

    int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(flaws_.size());
    }
    int columnCount(const QModelIndex& /*parent*/) const override { return 4; }

    QVariant headerData(int section, Qt::Orientation /*orientation*/, int role) const override
    {
        const QStringList titles{Text::tr("Glyph"), Text::tr("Kind"), Text::tr("Safe to fix"),
                                 Text::tr("What was found")};
        return role == Qt::DisplayRole ? titles.value(section) : QVariant();
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        if (role != Qt::DisplayRole)
            return {};
        const Flaw& flaw = flawAt(index);
        return QStringList{font_.identity(flaw.glyph).label(), flawTitle(flaw.kind),
                           flaw.fixable ? "✓" : "", flaw.detail}
            .value(index.column());
    }

private:
    Font font_;
    std::vector<Flaw> flaws_;
};

CheckPanel::CheckPanel(Workspace& workspace)
    : workspace_(workspace), chosenOnly_(new QCheckBox(Text::tr("Selected only"))),
      withGuide_(new QCheckBox(Text::tr("With the guide"))),
      fix_(new QPushButton(Text::tr("Fix What Is Safe"))),
      summary_(hintLabel(
          Text::tr("Check the font to list faults in its outlines, radicals and names."))),
      table_(new FlawTable(this))
{
    auto* button = new QPushButton(Text::tr("Check"));
    kind_->setObjectName("flawKind");
    kind_->setAccessibleName(Text::tr("Kind"));
    kind_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    kind_->setMinimumContentsLength(18);
    for (int row = 0; row <= flawKindCount; ++row)
        kind_->addItem({});
    withGuide_->setObjectName("checkWithGuide");
    withGuide_->setToolTip(Text::tr("Compare the strokes with those of a guide, too."));
    fix_->setObjectName("fixFlaws");
    summary_->setObjectName("checkSummary");
    view_->setObjectName("flaws");
    view_->setAccessibleName(Text::tr("Check Font"));
    view_->setModel(table_);
    view_->setRootIsDecorated(false);
    view_->setUniformRowHeights(true);
    view_->setColumnWidth(0, 130);
    view_->setColumnWidth(1, 150);
    auto* top = new QHBoxLayout;
    for (QWidget* widget :
         std::initializer_list<QWidget*>{button, chosenOnly_, withGuide_, kind_, fix_})
        top->addWidget(widget);
    top->addWidget(summary_, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 0);
    layout->setSpacing(4);
    layout->addLayout(top);
    layout->addWidget(view_);
    connect(button, &QPushButton::clicked, this, &CheckPanel::check);
    connect(fix_, &QPushButton::clicked, this, &CheckPanel::fix);
    connect(kind_, &QComboBox::currentIndexChanged, this, &CheckPanel::list);
    connect(view_, &QTreeView::activated, this, &CheckPanel::open);
    connect(&workspace.document(), &Document::committed, this, &CheckPanel::followCommit);
    list();
}

void CheckPanel::check()
{
    const Font font = workspace_.document().committedFont();
    const std::vector<GlyphId> ids =
        chosenOnly_->isChecked() ? workspace_.targetGlyphs() : font.glyphIds();
    std::vector<Flaw> flaws;
    std::optional<CheckStandards> standards;
    const Family family = workspace_.document().family();
    const MasterId master = workspace_.document().master();
    const bool withGuide = withGuide_->isChecked();
    const auto makeIndex = workspace_.parts().maker();
    if (!runLongWork(this, Text::tr("Check Font"), [&](Progress& progress) {
            standards.emplace(font);
            flaws = checkFont(font, ids, progress);
            std::ranges::copy(checkMasters(family, master, ids, progress),
                              std::back_inserter(flaws));
            if (withGuide)
                std::ranges::copy(checkStrokes(*makeIndex(progress), ids),
                                  std::back_inserter(flaws));
            std::ranges::stable_sort(flaws, {}, &Flaw::glyph);
        }))
        return;
    checked_ = font;
    standards_ = standards;
    flaws_ = std::move(flaws);
    list();
}

std::vector<Flaw> CheckPanel::shownFlaws() const
{
    std::vector<Flaw> shown;
    std::ranges::copy_if(flaws_, std::back_inserter(shown),
                         [row = kind_->currentIndex()](const Flaw& flaw) {
                             return row == 0 || static_cast<int>(flaw.kind) == row - 1;
                         });
    return shown;
}

void CheckPanel::list()
{
    kind_->setItemText(0, Text::tr("Every kind (%L1)").arg(flaws_.size()));
    for (int i = 0; i < flawKindCount; ++i) {
        const auto kind = static_cast<FlawKind>(i);
        kind_->setItemText(i + 1, QString("%1 (%L2)")
                                      .arg(flawTitle(kind))
                                      .arg(std::ranges::count(flaws_, kind, &Flaw::kind)));
    }
    std::vector<Flaw> shown = shownFlaws();
    const auto fixable = std::ranges::count(shown, true, &Flaw::fixable);
    fix_->setEnabled(fixable > 0);
    if (standards_)
        summary_->setText(
            flaws_.empty() ? flawSummary({})
                           : Text::tr("Safe to fix: %L1 of %L2.").arg(fixable).arg(shown.size()));
    const int row = std::min(view_->currentIndex().row(), static_cast<int>(shown.size()) - 1);
    table_->setFlaws(checked_, std::move(shown));
    view_->setCurrentIndex(table_->index(row, 0));
}

void CheckPanel::followCommit()
{
    // More than these would hold up the window.
    constexpr size_t mostRechecked = 30;
    if (!standards_)
        return;
    const Font& font = workspace_.document().committedFont();
    const FontChange change = font.changeSince(checked_);
    workspace_.setHighlight({});
    std::set<GlyphId> touched(change.changed.begin(), change.changed.end());
    touched.insert(change.added.begin(), change.added.end());
    const bool isSmall = touched.size() <= mostRechecked;
    std::erase_if(flaws_, [&](const Flaw& flaw) {
        return !font.contains(flaw.glyph) || (isSmall && touched.contains(flaw.glyph));
    });
    checked_ = font;
    for (const GlyphId id : isSmall ? touched : std::set<GlyphId>()) {
        std::vector<Flaw> found = checkGlyph(font, id, *standards_);
        if (const auto mismatch =
                mismatchFlawOf(workspace_.document().family(), workspace_.document().master(), id))
            found.push_back(*mismatch);
        flaws_.insert(std::ranges::lower_bound(flaws_, id, {}, &Flaw::glyph), found.begin(),
                      found.end());
    }
    list();
    if (!isSmall)
        summary_->setText(Text::tr("Many glyphs have changed. Check again."));
}

void CheckPanel::fix()
{
    size_t count = 0;
    if (applyLongWork(workspace_.document(), this, Text::tr("Fix Glyphs"),
                      [&, flaws = shownFlaws()](Font& font, Progress& progress) {
                          count = fixFlaws(font, flaws, progress);
                      })) {
        emit workspace_.announced(Text::tr("Glyphs fixed: %1.").arg(count));
        check();
    }
}

void CheckPanel::open(const QModelIndex& row)
{
    const Flaw flaw = table_->flawAt(row);
    if (!workspace_.open(flaw.glyph) || flaw.place.isEmpty())
        return;
    const double margin = Ems(0.012) * checked_.info().em();
    Outline frame{rectangleContour(flaw.place.grown(2 * margin)),
                  rectangleContour(flaw.place.grown(margin))};
    frame[1].reverse();
    workspace_.setHighlight(frame);
}

} // namespace zigen::ui
