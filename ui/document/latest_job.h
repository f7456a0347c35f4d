#pragma once

#include <QFutureWatcher>
#include <QTimer>
#include <QtConcurrentRun>
#include <functional>
#include <optional>

namespace zigen::ui {

/// Not the global pool: Qt fills large shapes on that one, so painting would queue behind a panel.
QThreadPool& panelWorkers();

/// Makes the calling thread give way to the window's when cores are short.
void yieldToWindow();

/// Runs a panel's work on a worker thread, one piece at a time. Of the pieces that are asked for
/// meanwhile only the last is run, so a panel keeps up with a drag however slow its work is.
template <typename Result>
class LatestJob {
public:
    /// It must hold copies of all that it reads, since it may outlive the panel.
    using Work = std::function<Result()>;

    /// Both are called on the thread of the window.
    LatestJob(const std::function<void(Result)>& deliver,
              const std::function<void(const QString&)>& fail)
    {
        rest_.setSingleShot(true);
        rest_.setInterval(shortestCycle);
        QObject::connect(&rest_, &QTimer::timeout, &rest_, [this] { startNext(); });
        QObject::connect(&watcher_, &QFutureWatcherBase::finished, &watcher_, [=, this] {
            Outcome outcome = watcher_.future().takeResult();
            const bool wanted = wanted_;
            running_ = false;
            startNext();
            if (wanted && outcome.result)
                deliver(std::move(*outcome.result));
            else if (wanted)
                fail(outcome.failure);
        });
    }

    void request(Work work)
    {
        next_ = std::move(work);
        startNext();
    }

    /// Drops what was asked for, and the result of what is running.
    void abandon()
    {
        next_ = nullptr;
        wanted_ = false;
    }

    bool isIdle() const { return !running_ && !next_; }

private:
    /// A panel needs fewer frames than the character window, and must leave it the time.
    static constexpr std::chrono::milliseconds shortestCycle{40};

    struct Outcome {
        std::optional<Result> result;
        QString failure;
    };

    void startNext()
    {
        if (running_ || rest_.isActive() || !next_)
            return;
        rest_.start();
        running_ = wanted_ = true;
        watcher_.setFuture(
            QtConcurrent::run(&panelWorkers(), [work = std::exchange(next_, nullptr)]() -> Outcome {
                yieldToWindow();
                try {
                    return {work(), {}};
                } catch (const std::exception& error) {
                    return {std::nullopt, QString::fromUtf8(error.what())};
                }
            }));
    }

    QFutureWatcher<Outcome> watcher_;
    QTimer rest_;
    Work next_;
    bool running_ = false;
    bool wanted_ = false;
};

} // namespace zigen::ui
