#pragma once

#include "core/base/progress.h"
#include "ui/base/mailbox.h"

#include <QTimer>
#include <optional>
#include <thread>

namespace zigen::ui {

/// Long work that goes on while the designer does something else. Destroying this cancels it.
class BackgroundWork : public QObject {
    Q_OBJECT

public:
    /// It runs on the window's thread, once the work is finished.
    using Sequel = std::function<void()>;
    /// It must hold copies of all that it reads.
    using Work = std::function<Sequel(Progress&)>;

    /// Work that the designer waits for need not give way to the window.
    enum class Pace { Yielding, Full };

    explicit BackgroundWork(Pace pace = Pace::Yielding);
    ~BackgroundWork() override;
    Q_DISABLE_COPY_MOVE(BackgroundWork)

    /// Does nothing while other work is running.
    void start(Work work);
    void cancel();
    bool isRunning() const { return thread_.joinable(); }

signals:
    /// Several times a second.
    void advanced(const QString& stage, int percent);
    /// `message` is empty if the work was cancelled.
    void failed(const QString& message);

private:
    Pace pace_;
    std::optional<Progress> progress_;
    QTimer ticker_;
    Mailbox mailbox_;
    /// Last, so that it is joined before the rest is destroyed.
    std::jthread thread_;
};

} // namespace zigen::ui
