#pragma once

#include "core/compose/drafting.h"
#include "ui/document/workspace.h"

#include <QProgressBar>

namespace zigen::ui {

/// Composes many characters in the background. It is seen in the status bar while it does.
class SetComposer : public QWidget {
    Q_OBJECT

public:
    explicit SetComposer(Workspace& workspace);

    /// Asks which characters, and starts.
    void ask();
    bool isBusy() const { return !isHidden(); }

private:
    void start(std::vector<char32_t> characters, const DraftingOptions& options);
    void writeWhenIdle();
    void improve(const std::vector<char32_t>& characters);

    Workspace& workspace_;
    QProgressBar* bar_ = new QProgressBar;
    DraftingOptions options_;
    /// The one that the drafts are for.
    MasterId master_ = defaultMaster;
    /// Whether the work under way only improves drafts, and those that wait for it to end.
    bool isImproving_ = false;
    std::set<char32_t> toImprove_;
    std::vector<Drafted> drafts_;
    BackgroundWork work_;
};

} // namespace zigen::ui
