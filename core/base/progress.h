#pragma once

#include <QString>
#include <atomic>
#include <functional>
#include <mutex>

namespace zigen {

/// Shared between long work, which advances it, and whoever watches or cancels from another thread.
class Progress {
public:
    struct State {
        QString stage;
        size_t done = 0;
        size_t total = 0;
    };

    /// Starts a stage of `total` steps. Like `advance`, throws Cancelled after `cancel`.
    void begin(const QString& stage, size_t total);
    void advance(size_t steps = 1);

    /// Safe to call from a signal handler.
    void cancel() { cancelled_ = true; }
    State state() const;

private:
    mutable std::mutex mutex_;
    QString stage_;
    size_t total_ = 0;
    std::atomic<size_t> done_ = 0;
    std::atomic<bool> cancelled_ = false;
};

/// Runs `work(0)` to `work(count - 1)` on every core, as one stage of `progress`. If several
/// steps throw, the lowest one's exception is passed on, so a failure is repeatable.
void runInParallel(const QString& stage, size_t count, Progress& progress,
                   const std::function<void(size_t)>& work);

} // namespace zigen
