#pragma once

#include "ui/base/latest_job.h"
#include "ui/window/action_set.h"

#include <QToolButton>

namespace zigen::ui {

/// A button in the status bar for what the font most needs next.
class NextStep : public QToolButton {
    Q_OBJECT

public:
    explicit NextStep(const ActionSet& actions);

    bool isSettled() const { return job_.isIdle(); }

private:
    void consider();
    void offer(const QString& name);

    const ActionSet& actions_;
    QAction* offered_ = nullptr;
    LatestJob<QString> job_{[this](const QString& name) { offer(name); },
                            [this](const QString& /*failure*/) { offer({}); }};
};

} // namespace zigen::ui
