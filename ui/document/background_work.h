#pragma once

#include "core/base/progress.h"

#include <QThread>
#include <QTimer>

namespace zigen::ui {

/// Long work that goes on while the designer does something else. Destroying this cancels it.
class BackgroundWork : public QObject {
    Q_OBJECT

public:
    /// It runs on the window's thread, once the work is finished.
    using Sequel = std::function<void()>;
    /// It must hold copies of all that it reads.
    using Work = std::function<Sequel(Progress&)>;

    BackgroundWork();
    ~BackgroundWork() override;
    Q_DISABLE_COPY_MOVE(BackgroundWork)

    /// Does nothing while other work is running.
    void start(Work work);
    void cancel();
    bool isRunning() const { return thread_ != nullptr; }

signals:
    /// Several times a second.
    void advanced(const QString& stage, int percent);
    /// `message` is empty if the work was cancelled.
    void failed(const QString& message);

private:
    void finish();

    std::optional<Progress> progress_;
    std::unique_ptr<QThread> thread_;
    QTimer ticker_;
    Sequel sequel_;
    QString failure_;
};

} // namespace zigen::ui
