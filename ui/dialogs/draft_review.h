#pragma once

#include "core/compose/review.h"
#include "ui/document/workspace.h"

#include <QDialog>

class QCheckBox;
class QLabel;
class QListWidget;
class QPlainTextEdit;
class QProgressBar;
class QTabWidget;

namespace zigen::ui {

class CandidatePicker;
class DraftView;
class PictureList;

/// The font's drafts, least confident first, to accept, correct or reject. It stays open beside the
/// project's window, and keeps its place for the next time.
class DraftReview : public QDialog {
    Q_OBJECT

public:
    DraftReview(QWidget* parent, Workspace& workspace);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    friend void reviewDrafts(QWidget*, Workspace&, const std::optional<QStringList>&);

    const Font& font() const { return workspace_.font(); }
    void layOut();
    QWidget* makeButtons();
    void addKeys();

    void listGroups();
    void listDrafts();
    void showNotMade(const QStringList& sentences);
    void followCommit();
    void showCurrent();

    std::optional<GlyphId> current() const;
    std::vector<GlyphId> chosen() const;
    void stepOn();
    void setStatus(const std::vector<GlyphId>& drafts, GlyphStatus status);
    void acceptDrafts(const std::vector<GlyphId>& drafts);
    void rejectChosen();
    void swapChosen(size_t candidate);
    void nudge(Vector way);
    void edit(std::optional<GlyphId> glyph);

    Workspace& workspace_;
    /// Those of the last listing, so that a draft stays in its place once it is judged.
    std::vector<GlyphId> all_;
    std::vector<DraftGroup> groups_;
    std::vector<GlyphId> shown_;
    /// Those that have been on the screen.
    std::set<GlyphId> seen_;
    QListWidget* groupList_;
    QCheckBox* withAccepted_;
    PictureList* sheet_;
    DraftView* view_;
    CandidatePicker* picker_;
    QPlainTextEdit* notMade_;
    QTabWidget* tabs_;
    QProgressBar* bar_;
    QLabel* summary_;
};

/// Shows the window's review. `notMade` has a sentence for each character that was just asked for
/// in vain; without it the last list stays.
void reviewDrafts(QWidget* window, Workspace& workspace,
                  const std::optional<QStringList>& notMade = {});

} // namespace zigen::ui
