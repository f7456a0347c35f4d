#pragma once

#include "ui/base/latest_job.h"
#include "ui/document/workspace.h"
#include "ui/widgets/picture.h"

#include <QLabel>
#include <QVBoxLayout>

namespace zigen::ui {

/// A panel that follows the active glyph while it can be seen.
class LivePanel : public QWidget {
    Q_OBJECT

public:
    /// Whether what is shown is up to date.
    virtual bool isSettled() const = 0;

    /// A panel behind another's tab counts as visible, so its dock has to say.
    void setInFront(bool inFront);

protected:
    /// `purpose` is shown while no character is open.
    LivePanel(Workspace& workspace, const QString& purpose);

    Workspace& workspace() const { return workspace_; }
    bool isInFront() const { return inFront_; }
    QVBoxLayout& content() const { return *content_; }

    /// Calls `follow`, or shows the purpose.
    void refresh();
    virtual void follow(const GlyphEditor& editor) = 0;
    /// Another glyph is active, or none, or the panel is hidden: what is being worked out is of no
    /// use.
    virtual void forget() = 0;

    /// In place of the content, until `showContent`.
    void showMessage(const QString& text);
    void showContent();

private:
    Workspace& workspace_;
    QString purpose_;
    QLabel* message_;
    QVBoxLayout* content_;
    std::optional<GlyphId> followed_;
    bool inFront_ = false;
};

/// A live panel whose content is one result of a worker's.
template <typename Result>
class WorkerPanel : public LivePanel {
public:
    const std::optional<Result>& result() const { return result_; }
    bool isSettled() const override { return job_.isIdle(); }

protected:
    using LivePanel::LivePanel;

    void request(typename LatestJob<Result>::Work work) { job_.request(std::move(work)); }
    virtual void present(const Result& result) = 0;

    void forget() override { job_.abandon(); }

private:
    std::optional<Result> result_;
    LatestJob<Result> job_{[this](Result result) {
                               present(result_.emplace(std::move(result)));
                               showContent();
                           },
                           [this](const QString& failure) { showMessage(failure); }};
};

} // namespace zigen::ui
