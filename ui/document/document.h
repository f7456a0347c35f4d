#pragma once

#include "core/editing/selection.h"
#include "core/store/project_file.h"
#include "ui/base/mailbox.h"
#include "ui/base/workers.h"

#include <QUndoStack>

namespace zigen::ui {

/// Where an edit was made, so that undoing it can lead back there.
struct EditPlace {
    GlyphId glyph{};
    Selection before;
    Selection after;
    /// Joins the undo step before it, if that did the same thing to the same selection.
    bool repeats = false;
};

/// An open project. Only undo commands change it, and each change is written to the file at once,
/// in order, on a thread of its own.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(std::unique_ptr<ProjectFile> file);

    const QString& path() const { return file_->path(); }
    QUndoStack& undoStack() { return undoStack_; }

    /// What views show: the font, with the drag that is under way.
    const Font& font() const { return shown_; }
    const Font& committedFont() const { return committed_; }

    /// Makes `change` one undo step. If it throws, nothing changes, and `refused` says why.
    bool apply(const QString& text, const std::function<void(Font&)>& change);

    /// Makes a later version of `committedFont` one undo step, if it differs.
    void commit(const QString& text, const Font& font, std::optional<EditPlace> place = {});

    void preview(const Font& font) { show(font); }
    void cancelPreview() { show(committed_); }

    /// Waits for the writes under way and repeats one that failed. Returns `saveFailure`.
    QString finishSaving();

    /// Why the file is behind the font, or empty.
    const QString& saveFailure() const { return saveFailure_; }

    std::vector<GlyphVersion> earlierVersions(GlyphId id);

signals:
    void changed(const zigen::FontChange& change);
    /// A step was made, undone or redone.
    void committed();
    void revisited(zigen::GlyphId glyph, const zigen::Selection& selection);
    void refused(const QString& message);
    void saveFailureChanged();
    void noticed(const QString& message);

private:
    friend class EditCommand;

    void moveTo(const Font& font);
    void show(const Font& font);
    void startSaving();

    std::unique_ptr<ProjectFile> file_;
    Font committed_;
    Font shown_;
    QString saveFailure_;
    QUndoStack undoStack_;
    Mailbox mailbox_;
    /// Last, so that it finishes before the rest is destroyed.
    Workers writer_{1};
};

} // namespace zigen::ui
