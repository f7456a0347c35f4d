#include "ui/dialogs/draft_review.h"

#include "core/base/unicode.h"
#include "core/model/character_choice.h"
#include "core/model/draft_record.h"
#include "core/model/resolve.h"
#include "ui/base/settings.h"
#include "ui/base/text.h"
#include "ui/widgets/candidate_picker.h"
#include "ui/widgets/draft_view.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/long_work.h"
#include "ui/widgets/picture.h"

#include <QCheckBox>
#include <QListWidget>
#include <QMessageBox>
#include <QProgressBar>
#include <QPushButton>
#include <QShortcut>
#include <QTabWidget>

namespace zigen::ui {
namespace {

/// Accepting so many that were never on the screen asks first.
constexpr int mostUnseen = 100;
constexpr size_t mostGroupsListed = 400;
constexpr Ems stepOfNudge{0.005};

PictureList::Cell cellOfDraft(const Font& font, GlyphId id)
{
    const GlyphIdentity& glyph = font.identity(id);
    const auto code = glyph.baseCharacter();
    QString caption = code ? characterText(*code) : glyph.name;
    if (glyph.draft)
        caption = Text::tr("%1 %2%").arg(caption).arg(std::lround(100 * glyph.draft->confidence));
    if (!glyph.draft || isComposedDraft(glyph))
        return {caption, {}, !isDrawn(font, id)};
    return {(glyph.status == GlyphStatus::Done ? "✓ " : "✎ ") + caption,
            statusColour(glyph.status)};
}

} // namespace

DraftReview::DraftReview(QWidget* parent, Workspace& workspace)
    : QDialog(parent), workspace_(workspace), groupList_(new QListWidget),
      withAccepted_(new QCheckBox(Text::tr("With accepted"))),
      sheet_(new PictureList(
          "drafts", 100, [this](size_t row) { return cellOfDraft(font(), shown_[row]); },
          [this](Scene& scene, size_t row) {
              seen_.insert(shown_[row]);
              fitEmSquare(scene, font().info().emSquare(), {});
              scene.fill(resolveOutline(font(), shown_[row]), scene.colours.ink);
          })),
      view_(new DraftView(workspace)), picker_(new CandidatePicker(workspace)),
      notMade_(new QPlainTextEdit), tabs_(new QTabWidget), bar_(new QProgressBar),
      summary_(hintLabel())
{
    setWindowTitle(Text::tr("Review Drafts"));
    layOut();
    addKeys();
    connect(sheet_, &PictureList::currentRowChanged, this, &DraftReview::showCurrent);
    connect(sheet_, &PictureList::doubleClicked, this, [this] { edit(current()); });
    connect(groupList_, &QListWidget::currentRowChanged, this, [this] {
        listDrafts();
        // The weakest that still waits. From any other, Accept the Rest would leave some out.
        const auto first = std::ranges::find_if(
            shown_, [this](GlyphId id) { return isComposedDraft(font().identity(id)); });
        if (first != shown_.end())
            sheet_->setCurrentRow(first - shown_.begin());
    });
    connect(withAccepted_, &QCheckBox::toggled, this, &DraftReview::listGroups);
    connect(&workspace.document(), &Document::changed, this, &DraftReview::followCommit);
}

void DraftReview::layOut()
{
    const auto name = [](QWidget* widget, const char* object, const QString& title) {
        widget->setObjectName(object);
        widget->setAccessibleName(title);
    };
    name(groupList_, "draftGroups", Text::tr("Shared parts"));
    name(withAccepted_, "withAccepted", withAccepted_->text());
    name(notMade_, "notMade", Text::tr("Not made"));
    name(bar_, "reviewProgress", Text::tr("Accepted"));
    summary_->setObjectName("reviewSummary");
    sheet_->setAccessibleName(Text::tr("Drafts"));
    sheet_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    groupList_->setFixedWidth(170);
    groupList_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    notMade_->setReadOnly(true);
    picker_->setFixedHeight(156);
    bar_->setFixedWidth(170);
    auto* left = new QVBoxLayout;
    left->addWidget(groupList_);
    left->addWidget(withAccepted_);
    auto* page = new QGridLayout(new QWidget);
    page->setContentsMargins(4, 4, 4, 4);
    page->addLayout(left, 0, 0);
    page->addWidget(sheet_, 0, 1);
    page->addWidget(view_, 0, 2, Qt::AlignTop);
    page->addWidget(picker_, 1, 0, 1, 3);
    page->setColumnStretch(1, 1);
    tabs_->setTabBarAutoHide(true);
    tabs_->addTab(page->parentWidget(), Text::tr("Drafts"));
    tabs_->addTab(notMade_, {});
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(6, 6, 6, 6);
    layout->addWidget(tabs_, 0, 0, 1, 3);
    layout->addWidget(bar_, 1, 0);
    layout->addWidget(summary_, 1, 1);
    layout->addWidget(makeButtons(), 1, 2);
    layout->setColumnStretch(1, 1);
    resize(1300, 710);
}

QWidget* DraftReview::makeButtons()
{
    auto* row = new QHBoxLayout(new QWidget);
    row->setContentsMargins({});
    const auto add = [&](const char* name, const QString& text, const QString& keys, auto action) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        button->setAutoDefault(false);
        button->setFocusPolicy(Qt::TabFocus);
        connect(button, &QPushButton::clicked, this, action);
        row->addWidget(button);
        if (!keys.isEmpty()) {
            button->setText(Text::tr("%1 (%2)").arg(text, keys));
            connect(new QShortcut(QKeySequence(keys), sheet_), &QShortcut::activated, this, action);
        }
    };
    add("acceptDraft", Text::tr("Accept"), "A", [this] { acceptDrafts(chosen()); });
    add("rejectDraft", Text::tr("Reject"), "R", [this] { rejectChosen(); });
    add("markDraft", Text::tr("Needs Work"), "W",
        [this] { setStatus(chosen(), GlyphStatus::InProgress); });
    add("editDraft", Text::tr("Edit"), "E", [this] { edit(current()); });
    add("editPart", Text::tr("Edit Part"), "D", [this] { edit(view_->part()); });
    add("acceptRest", Text::tr("Accept the Rest"), {}, [this] {
        std::vector<GlyphId> rest(shown_.begin() +
                                      static_cast<ptrdiff_t>(sheet_->currentRow().value_or(0)),
                                  shown_.end());
        std::erase_if(rest, [this](GlyphId id) { return !isComposedDraft(font().identity(id)); });
        acceptDrafts(rest);
    });
    return row->parentWidget();
}

void DraftReview::addKeys()
{
    const auto addKey = [this](const QKeySequence& keys, auto action) {
        connect(new QShortcut(keys, sheet_), &QShortcut::activated, this, action);
    };
    for (int i = 0; i < static_cast<int>(offeredCandidates); ++i)
        addKey(Qt::Key_1 + i, [this, i] { swapChosen(i); });
    addKey(Qt::Key_P, [this] { view_->chooseNextPart(); });
    for (const auto& [key, way] : {std::pair(Qt::Key_Left, Vector{-1, 0}),
                                   {Qt::Key_Right, {1, 0}},
                                   {Qt::Key_Up, {0, 1}},
                                   {Qt::Key_Down, {0, -1}}})
        addKey(Qt::CTRL | key, [this, way = way] { nudge(way); });
    addKey(QKeySequence::Undo, [this] { workspace_.document().undoStack().undo(); });
    addKey(QKeySequence::Redo, [this] { workspace_.document().undoStack().redo(); });
}

void DraftReview::hideEvent(QHideEvent* event)
{
    ProjectSettings settings(workspace_.document().path());
    const int row = groupList_->currentRow();
    const auto id = current();
    settings.setValue("reviewGroup", row > 0 ? static_cast<int>(groups_[row - 1].radical) : 0);
    settings.setValue("reviewPlace", id ? static_cast<int>(*id) : 0);
    QDialog::hideEvent(event);
}

void DraftReview::listGroups()
{
    const ProjectSettings settings(workspace_.document().path());
    const int row = groupList_->currentRow();
    const GlyphId radical = row > 0    ? groups_[row - 1].radical
                            : row == 0 ? GlyphId{}
                                       : GlyphId{settings.value("reviewGroup").toInt()};
    all_ = draftsIn(font());
    std::erase_if(all_, [this](GlyphId id) {
        return font().identity(id).status == GlyphStatus::Done && !withAccepted_->isChecked();
    });
    groups_ = groupsAmong(font(), all_);
    groups_.resize(std::min(groups_.size(), mostGroupsListed));
    const QSignalBlocker blocker(groupList_);
    groupList_->clear();
    groupList_->addItem(Text::tr("All drafts (%L1)").arg(all_.size()));
    groupList_->setCurrentRow(0);
    for (const DraftGroup& group : groups_) {
        const GlyphIdentity& glyph = font().identity(group.radical);
        const QString title = glyph.depicts ? glyph.name : glyph.label();
        groupList_->addItem(
            (isComposedDraft(glyph) ? Text::tr("%1, built (%L2)") : Text::tr("%1 (%L2)"))
                .arg(title)
                .arg(group.drafts.size()));
        if (group.radical == radical)
            groupList_->setCurrentRow(groupList_->count() - 1);
    }
    listDrafts();
}

void DraftReview::listDrafts()
{
    const GlyphId place = current().value_or(
        GlyphId{ProjectSettings(workspace_.document().path()).value("reviewPlace").toInt()});
    const int row = groupList_->currentRow();
    sheet_->setCount(0);
    view_->setDraft({}, {});
    shown_ = row > 0 ? groups_[row - 1].drafts : all_;
    sheet_->setCount(shown_.size());
    const auto found = std::ranges::find(shown_, place);
    sheet_->setCurrentRow(found == shown_.end() ? 0 : found - shown_.begin());
    showCurrent();
}

void DraftReview::showNotMade(const QStringList& sentences)
{
    notMade_->setPlainText(sentences.join('\n'));
    tabs_->setTabText(1, Text::tr("Not Made (%L1)").arg(sentences.size()));
    tabs_->setTabVisible(1, !sentences.isEmpty());
    tabs_->setCurrentIndex(all_.empty() && !sentences.isEmpty() ? 1 : 0);
}

void DraftReview::followCommit()
{
    const auto isGone = [this](GlyphId id) { return !font().contains(id); };
    if (std::ranges::any_of(all_, isGone)) {
        sheet_->setCount(0);
        listGroups();
    } else if (isVisible()) {
        showCurrent();
    }
}

std::optional<GlyphId> DraftReview::current() const
{
    const auto row = sheet_->currentRow();
    return row ? std::optional(shown_[*row]) : std::nullopt;
}

std::vector<GlyphId> DraftReview::chosen() const
{
    std::vector<GlyphId> drafts;
    for (const size_t row : sheet_->selectedRows())
        drafts.push_back(shown_[row]);
    return drafts.empty() && current() ? std::vector{*current()} : drafts;
}

void DraftReview::showCurrent()
{
    const auto id = current();
    const bool isOpen = id && (isComposedDraft(font().identity(*id)) || !isDrawn(font(), *id));
    picker_->setCharacter(isOpen ? font().identity(*id).character().value_or(0) : 0);
    const int row = groupList_->currentRow();
    view_->setDraft(id, row > 0 ? std::optional(groups_[row - 1].radical) : std::nullopt);
    const auto [accepted, marked, waiting] = reviewProgressOf(font(), font().glyphIds());
    bar_->setRange(0, static_cast<int>(std::max<size_t>(1, accepted + marked + waiting)));
    bar_->setValue(static_cast<int>(accepted));
    summary_->setText(Text::tr("Accepted: %L1. Needing work: %L2. Waiting: %L3.")
                          .arg(accepted)
                          .arg(marked)
                          .arg(waiting) +
                      '\n' +
                      Text::tr("1 to 5 swap. P chooses a part, and Ctrl with an arrow nudges it."));
    sheet_->viewport()->update();
}

void DraftReview::stepOn()
{
    const std::vector<size_t> rows = sheet_->selectedRows();
    const size_t last = rows.empty() ? sheet_->currentRow().value_or(0) : rows.back();
    sheet_->clearSelection();
    if (!shown_.empty())
        sheet_->setCurrentRow(std::min(last + 1, shown_.size() - 1));
}

void DraftReview::setStatus(const std::vector<GlyphId>& drafts, GlyphStatus status)
{
    workspace_.document().apply(
        status == GlyphStatus::Done ? Text::tr("Accept Drafts") : Text::tr("Mark Drafts"),
        [&](Font& font) {
            for (const GlyphId id : drafts) {
                if (font.identity(id).draft && font.identity(id).status != status)
                    font.edit(id, [&](Glyph& glyph) { glyph.status = status; });
            }
        });
    stepOn();
}

void DraftReview::acceptDrafts(const std::vector<GlyphId>& drafts)
{
    const auto unseen =
        std::ranges::count_if(drafts, [this](GlyphId id) { return !seen_.contains(id); });
    if (unseen >= mostUnseen &&
        QMessageBox::question(this, windowTitle(),
                              Text::tr("You have not seen %L1 of these drafts. Once accepted, they "
                                       "are copied as your own drawings are. Accept them?")
                                  .arg(unseen),
                              QMessageBox::Yes | QMessageBox::No,
                              QMessageBox::No) != QMessageBox::Yes)
        return;
    setStatus(drafts, GlyphStatus::Done);
    if (const std::vector<char32_t> waiting = draftsToImprove(font(), drafts); !waiting.empty())
        emit workspace_.improvementRequested(waiting);
}

void DraftReview::rejectChosen()
{
    std::vector<GlyphId> drafts = chosen();
    std::erase_if(drafts, [this](GlyphId id) {
        return !font().identity(id).draft || font().identity(id).status == GlyphStatus::Done;
    });
    workspace_.document().apply(Text::tr("Reject Draft"),
                                [&](Font& font) { rejectDrafts(font, drafts); });
    stepOn();
}

void DraftReview::swapChosen(size_t candidate)
{
    const std::vector<GlyphId> drafts = chosen();
    const IndexKeeper::Index index = workspace_.parts().index();
    if (drafts.size() < 2 || !index)
        return picker_->pick(candidate);
    std::vector<char32_t> characters;
    characters.reserve(drafts.size());
    for (const GlyphId id : drafts)
        characters.push_back(font().identity(id).character().value_or(0));
    applyLongWork(workspace_.document(), this, Text::tr("Compose"),
                  [&, pins = picker_->pins()](Font& font, Progress& progress) {
                      const DraftingOptions options{0, true, pins, candidate};
                      std::vector<Drafted> made =
                          draftCharacters(font, *index, characters, options, progress);
                      writeDrafts(font, made, options, progress);
                  });
}

void DraftReview::nudge(Vector way)
{
    const auto part = view_->part();
    if (!part)
        return;
    const double step = std::max(1.0, std::round(stepOfNudge * font().info().em()));
    workspace_.document().apply(Text::tr("Nudge Part"), [&](Font& font) {
        nudgePart(font, chosen(), partDrawnBy(font.identity(*part)), way * step);
    });
}

void DraftReview::edit(std::optional<GlyphId> glyph)
{
    if (glyph && workspace_.open(*glyph)) {
        // It stays in front of the window, so where there is no room for both it steps aside.
        if (frameGeometry().contains(parentWidget()->geometry().center()))
            hide();
        parentWidget()->raise();
        parentWidget()->activateWindow();
    }
}

void reviewDrafts(QWidget* window, Workspace& workspace, const std::optional<QStringList>& notMade)
{
    auto* review = window->findChild<DraftReview*>();
    if (!review)
        review = new DraftReview(window, workspace);
    ProjectSettings settings(workspace.document().path());
    if (notMade)
        settings.setValue("notMade", *notMade);
    workspace.parts().refresh();
    review->listGroups();
    review->showNotMade(settings.value("notMade").toStringList());
    review->show();
    review->raise();
    review->activateWindow();
    review->sheet_->setFocus();
}

} // namespace zigen::ui
