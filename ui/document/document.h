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
    /// That of the master that edits go to.
    const Font& committedFont() const { return family_.font(master_); }

    const Family& family() const { return family_; }
    MasterId master() const { return master_; }
    /// What is shown there can be looked at, and not edited.
    bool isBetweenMasters() const { return between_.has_value(); }
    static QString betweenMastersMessage();
    AxisValues place() const { return between_.value_or(family_.space().master(master_).place); }
    /// The master's name, or else the place.
    QString placeName() const;
    /// If a master is there, edits go to it.
    void showPlace(const AxisValues& place);
    /// The same for a step of a slider, in a time that does not grow with the font. Only `watched`
    /// and their radicals follow, until `showPlace` is called.
    void glideTo(const AxisValues& place, const std::vector<GlyphId>& watched);

    /// Makes `change` one undo step. If it throws, nothing changes, and `refused` says why.
    bool apply(const QString& text, const std::function<void(Font&)>& change);

    /// Makes a later version of `committedFont` one undo step, if it differs. The other masters
    /// follow it.
    void commit(const QString& text, const Font& font, std::optional<EditPlace> place = {});

    /// The same for a later version of `family`. It shows `master`, if one is given.
    void commitFamily(const QString& text, const Family& family,
                      std::optional<MasterId> master = {});

    /// Runs work without freezing the window, and returns whether it was finished.
    using LongRunner = std::function<bool(const QString&, const std::function<void(Progress&)>&)>;
    /// For when the other masters need long to follow an edit.
    void setLongRunner(LongRunner runner) { runLong_ = std::move(runner); }

    void preview(const Font& font);
    void cancelPreview() { preview(committedFont()); }

    /// Waits for the writes under way and repeats one that failed. Returns `saveFailure`.
    QString finishSaving();

    /// Why the file is behind the font, or empty.
    const QString& saveFailure() const { return saveFailure_; }

    std::vector<GlyphVersion> earlierVersions(GlyphId id);

signals:
    void changed(const zigen::FontChange& change);
    /// A step was made, undone or redone, or edits go to another master.
    void committed();
    void placeChanged();
    void revisited(zigen::GlyphId glyph, const zigen::Selection& selection);
    void refused(const QString& message);
    void saveFailureChanged();
    void noticed(const QString& message);

private:
    friend class EditCommand;

    void moveTo(const Family& family, MasterId master);
    void showMaster(MasterId master);
    void show(const Font& font);
    void startSaving();

    std::unique_ptr<ProjectFile> file_;
    Family family_;
    MasterId master_ = defaultMaster;
    std::optional<AxisValues> between_;
    bool isGliding_ = false;
    Font shown_;
    LongRunner runLong_;
    QString saveFailure_;
    QUndoStack undoStack_;
    Mailbox mailbox_;
    /// Last, so that it finishes before the rest is destroyed.
    Workers writer_{1};
};

} // namespace zigen::ui
