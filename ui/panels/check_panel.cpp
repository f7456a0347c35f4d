#include "ui/panels/check_panel.h"

#include "core/proof/master_check.h"
#include "core/proof/stroke_check.h"
#include "ui/base/text.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/long_work.h"

#include <QGridLayout>
#include <QMenu>

namespace zigen::ui {

CheckPanel::CheckPanel(Workspace& workspace)
    : workspace_(workspace), chosenOnly_(new QCheckBox(Text::tr("Selected only"))),
      withGuide_(new QCheckBox(Text::tr("With the guide"))),
      dismiss_(new QPushButton(Text::tr("Dismiss"))),
      bringBack_(new QPushButton(Text::tr("Bring Back What Was Dismissed"))), summary_(hintLabel())
{
    auto* button = new QPushButton(Text::tr("Check"));
    withGuide_->setObjectName("checkWithGuide");
    withGuide_->setToolTip(Text::tr("Compare the strokes with those of a guide, too."));
    fix_->setObjectName("fixFlaws");
    dismiss_->setObjectName("dismissFlaws");
    dismiss_->setToolTip(Text::tr("Never report this in these glyphs again"));
    bringBack_->setObjectName("bringBackFlaws");
    summary_->setObjectName("checkSummary");
    summary_->setAlignment(Qt::AlignTop);
    summary_->setMinimumHeight(4 * fontMetrics().lineSpacing());
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(4, 4, 4, 4);
    layout->setSpacing(4);
    layout->addWidget(button, 0, 0, 2, 1);
    layout->addWidget(chosenOnly_, 0, 1);
    layout->addWidget(withGuide_, 1, 1);
    layout->addWidget(tree_, 2, 0, 1, 2);
    layout->addWidget(summary_, 3, 0, 1, 2);
    layout->addWidget(fix_, 4, 0);
    layout->addWidget(dismiss_, 4, 1);
    layout->addWidget(bringBack_, 5, 0, 1, 2);
    layout->setRowStretch(2, 1);
    connect(button, &QPushButton::clicked, this, &CheckPanel::check);
    connect(fix_, &QPushButton::clicked, this, &CheckPanel::fix);
    connect(dismiss_, &QPushButton::clicked, this, &CheckPanel::dismiss);
    connect(bringBack_, &QPushButton::clicked, this, [this] {
        workspace_.document().apply(bringBack_->text(), [](Font& font) {
            FontInfo info = font.info();
            info.dismissedFlaws.clear();
            font.setInfo(std::move(info));
        });
    });
    connect(tree_, &QTreeWidget::currentItemChanged, this, &CheckPanel::describeChoice);
    connect(tree_, &QTreeWidget::activated, this, &CheckPanel::open);
    connect(tree_, &QTreeWidget::clicked, this, &CheckPanel::open);
    tree_->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(tree_, &QWidget::customContextMenuRequested, this, &CheckPanel::showMenu);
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

std::vector<Flaw> CheckPanel::flawsToFix() const
{
    std::vector<Flaw> flaws =
        tree_->chosenGroup() ? tree_->chosenFlaws() : withoutDismissed(checked_, flaws_);
    std::erase_if(flaws, [](const Flaw& flaw) { return !flaw.fixable; });
    return flaws;
}

void CheckPanel::list()
{
    tree_->setGroups(checked_, groupedFlaws(withoutDismissed(checked_, flaws_)));
    bringBack_->setVisible(!checked_.info().dismissedFlaws.isEmpty());
    describeChoice();
}

void CheckPanel::describeChoice()
{
    const FlawGroup* group = tree_->chosenGroup();
    const size_t fixable = flawsToFix().size();
    fix_->setText(Text::tr("Fix (%L1)").arg(fixable));
    fix_->setEnabled(fixable > 0);
    dismiss_->setEnabled(group != nullptr);
    if (!standards_)
        summary_->setText(
            Text::tr("Check the font to list faults in its outlines, radicals and names."));
    else if (tree_->groups().empty())
        summary_->setText(flawSummary({}));
    else if (!group)
        summary_->setText(tree_->groups().front().gravity == Gravity::Seen
                              ? Text::tr("Choose a row to see why it matters.")
                              : Text::tr("Nothing was found that is sure to show in text."));
    else
        summary_->setText((tree_->chosenFlaw() ? tree_->chosenFlaw()->detail + '\n' : QString()) +
                          group->advice());
}

void CheckPanel::dismiss()
{
    workspace_.document().apply(dismiss_->text(), [flaws = tree_->chosenFlaws()](Font& font) {
        dismissFlaws(font, flaws);
    });
}

void CheckPanel::showMenu(const QPoint& place)
{
    std::vector<GlyphId> glyphs;
    std::ranges::transform(tree_->chosenFlaws(), std::back_inserter(glyphs), &Flaw::glyph);
    if (glyphs.empty())
        return;
    QMenu menu(this);
    menu.addAction(Text::tr("Show in the Grid"), [&] { emit workspace_.revealRequested(glyphs); });
    if (const auto cause = tree_->chosenFlaws().front().cause)
        menu.addAction(Text::tr("Open %1").arg(checked_.identity(*cause).label()),
                       [this, cause] { workspace_.open(*cause); });
    for (QPushButton* button : {fix_, dismiss_})
        menu.addAction(button->text(), button, &QPushButton::click)
            ->setEnabled(button->isEnabled());
    menu.exec(tree_->viewport()->mapToGlobal(place));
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
    // Mending a radical mends the characters that use it.
    for (const Flaw& flaw : flaws_) {
        if (flaw.cause && std::ranges::binary_search(change.changed, *flaw.cause) &&
            font.contains(flaw.glyph))
            touched.insert(flaw.glyph);
    }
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
                      [&, flaws = flawsToFix()](Font& font, Progress& progress) {
                          count = fixFlaws(font, flaws, progress);
                      })) {
        emit workspace_.announced(Text::tr("Glyphs fixed: %1.").arg(count));
        check();
    }
}

void CheckPanel::open()
{
    if (!tree_->chosenFlaw())
        return;
    const Flaw flaw = *tree_->chosenFlaw();
    if (!workspace_.open(flaw.glyph) || flaw.place.isEmpty())
        return;
    const double margin = Ems(0.012) * checked_.info().em();
    Outline frame{rectangleContour(flaw.place.grown(2 * margin)),
                  rectangleContour(flaw.place.grown(margin))};
    frame[1].reverse();
    workspace_.setHighlight(frame);
}

} // namespace zigen::ui
