#include "ui/dialogs/draft_review.h"

#include "core/base/unicode.h"
#include "core/compose/drafting.h"
#include "core/model/character_choice.h"
#include "core/model/draft_record.h"
#include "core/model/resolve.h"
#include "ui/base/text.h"
#include "ui/widgets/candidate_picker.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/picture.h"

#include <QDialogButtonBox>
#include <QPushButton>
#include <QShortcut>
#include <QTabWidget>

namespace zigen::ui {
namespace {

double confidenceOf(const GlyphIdentity& glyph)
{
    return glyph.draft ? glyph.draft->confidence : 0;
}

class DraftReview : public QDialog {
public:
    DraftReview(QWidget* parent, Workspace& workspace, const QStringList& notMade)
        : QDialog(parent), workspace_(workspace),
          firstStep_(workspace.document().undoStack().index()),
          sheet_(new PictureList(
              "drafts", 84, [this](size_t row) { return describe(row); },
              [this](Scene& scene, size_t row) { paint(scene, row); })),
          picker_(new CandidatePicker(workspace))
    {
        setWindowTitle(Text::tr("Review Drafts"));
        sheet_->setAccessibleName(Text::tr("Drafts"));
        for (const GlyphId id : font().glyphIds()) {
            if (isComposedDraft(font().identity(id)) && !font().identity(id).codePoints.empty())
                drafts_.push_back(id);
        }
        std::ranges::stable_sort(drafts_, {},
                                 [this](GlyphId id) { return confidenceOf(font().identity(id)); });
        layOut(notMade);
        addKeys();
        connect(sheet_, &PictureList::currentRowChanged, this, &DraftReview::showCurrent);
        connect(&workspace.document(), &Document::committed, this, &DraftReview::showCurrent);
        workspace.parts().refresh();
        sheet_->setCount(drafts_.size());
        sheet_->setCurrentRow(0);
        showCurrent();
        sheet_->setFocus();
    }

private:
    const Font& font() const { return workspace_.font(); }

    void layOut(const QStringList& notMade)
    {
        auto* page = new QGridLayout(new QWidget);
        page->addWidget(sheet_, 0, 0, 1, 2);
        page->addWidget(large_, 1, 0);
        page->addWidget(picker_, 1, 1);
        page->setRowStretch(0, 1);
        large_->setFixedSize(170, 170);
        picker_->setFixedHeight(large_->height());
        auto* tabs = new QTabWidget;
        tabs->setTabBarAutoHide(true);
        tabs->addTab(page->parentWidget(), Text::tr("Drafts"));
        if (!notMade.isEmpty()) {
            auto* text = new QPlainTextEdit(notMade.join('\n'));
            text->setObjectName("notMade");
            text->setReadOnly(true);
            tabs->addTab(text, Text::tr("Not Made (%L1)").arg(notMade.size()));
            tabs->setCurrentIndex(drafts_.empty() ? 1 : 0);
        }

        auto* buttons = new QDialogButtonBox;
        const auto addButton = [&](const char* name, const QString& text, auto action) {
            QPushButton* button = buttons->addButton(text, QDialogButtonBox::ActionRole);
            button->setObjectName(name);
            button->setAutoDefault(false);
            connect(button, &QPushButton::clicked, this, action);
        };
        addButton("acceptDraft", Text::tr("Accept"), [this] { judge(true); });
        addButton("rejectDraft", Text::tr("Reject"), [this] { judge(false); });
        addButton("acceptRest", Text::tr("Accept the Rest"), [this] { acceptRest(); });
        addButton("closeReview", Text::tr("Close"), [this] { accept(); });
        summary_->setObjectName("reviewSummary");
        auto* layout = new QGridLayout(this);
        layout->addWidget(tabs, 0, 0, 1, 2);
        layout->addWidget(summary_, 1, 0);
        layout->addWidget(buttons, 1, 1);
        layout->setColumnStretch(0, 1);
        resize(1180, 700);
    }

    void addKeys()
    {
        const auto addKey = [this](const QKeySequence& keys, auto action) {
            connect(new QShortcut(keys, sheet_), &QShortcut::activated, this, action);
        };
        connect(sheet_, &PictureList::doubleClicked, this, [this] {
            if (const auto id = current()) {
                workspace_.open(*id);
                accept();
            }
        });
        addKey(Qt::Key_A, [this] { judge(true); });
        addKey(Qt::Key_R, [this] { judge(false); });
        for (int i = 0; i < static_cast<int>(offeredCandidates); ++i)
            addKey(Qt::Key_1 + i, [this, i] { picker_->pick(i); });
        // Going back further would take away the glyphs that are listed.
        addKey(QKeySequence::Undo, [this] {
            if (QUndoStack& steps = workspace_.document().undoStack(); steps.index() > firstStep_)
                steps.undo();
        });
    }

    std::optional<GlyphId> current() const
    {
        const auto row = sheet_->currentRow();
        return row ? std::optional(drafts_[*row]) : std::nullopt;
    }

    bool isAccepted(GlyphId id) const { return font().identity(id).status == GlyphStatus::Done; }

    void showCurrent()
    {
        const auto id = current();
        picker_->setCharacter(id && !isAccepted(*id) ? font().identity(*id).character().value_or(0)
                                                     : 0);
        const auto left = std::ranges::count_if(
            drafts_, [this](GlyphId each) { return isComposedDraft(font().identity(each)); });
        summary_->setText(
            Text::tr("%L1 of %L2 left. A accepts, R rejects, 1 to 5 swap, and Ctrl+Z takes back.")
                .arg(left)
                .arg(drafts_.size()));
        sheet_->viewport()->update();
        large_->update();
    }

    void acceptDrafts(const std::vector<GlyphId>& ids)
    {
        workspace_.document().apply(Text::tr("Accept Drafts"), [&](Font& font) {
            for (const GlyphId id : ids) {
                if (isComposedDraft(font.identity(id)))
                    font.edit(id, [](Glyph& glyph) { glyph.status = GlyphStatus::Done; });
            }
        });
    }

    void judge(bool accepted)
    {
        const auto row = sheet_->currentRow();
        if (!row)
            return;
        if (accepted)
            acceptDrafts({drafts_[*row]});
        else
            workspace_.document().apply(Text::tr("Reject Draft"),
                                        [&](Font& font) { rejectDrafts(font, {drafts_[*row]}); });
        sheet_->setCurrentRow(std::min(*row + 1, drafts_.size() - 1));
    }

    void acceptRest()
    {
        acceptDrafts({drafts_.begin() + static_cast<ptrdiff_t>(sheet_->currentRow().value_or(0)),
                      drafts_.end()});
    }

    using Cell = PictureList::Cell;

    Cell describe(size_t row) const
    {
        const GlyphIdentity& glyph = font().identity(drafts_[row]);
        const auto code = glyph.baseCharacter();
        QString caption = code ? characterText(*code) : glyph.name;
        if (glyph.draft)
            caption = Text::tr("%1 %2%").arg(caption).arg(std::lround(100 * confidenceOf(glyph)));
        if (isAccepted(glyph.id))
            return {"✓ " + caption, statusColour(GlyphStatus::Done)};
        return {caption, {}, !isDrawn(font(), glyph.id)};
    }

    void paint(Scene& scene, size_t row) const
    {
        fitEmSquare(scene, font().info().emSquare(), {});
        scene.fill(resolveOutline(font(), drafts_[row]), scene.colours.ink);
    }

    Workspace& workspace_;
    int firstStep_;
    std::vector<GlyphId> drafts_;
    PictureList* sheet_;
    CandidatePicker* picker_;
    QLabel* summary_ = hintLabel();
    Picture* large_ = new Picture([this](Scene& scene) {
        if (const auto row = sheet_->currentRow())
            paint(scene, *row);
    });
};

} // namespace

void reviewDrafts(QWidget* parent, Workspace& workspace, const QStringList& notMade)
{
    DraftReview(parent, workspace, notMade).exec();
}

} // namespace zigen::ui
