#pragma once

#include "ui/base/failure.h"
#include "ui/base/mailbox.h"
#include "ui/base/workers.h"

#include <QTimer>
#include <utility>

namespace zigen::ui {

/// Runs a panel's work on a worker thread, one piece at a time. Of the pieces that are asked for
/// meanwhile only the last is run, so a panel keeps up with a drag however slow its work is.
template <typename Result>
class LatestJob {
public:
    /// It must hold copies of all that it reads, since it may outlive the panel.
    using Work = std::function<Result()>;

    /// Both are called on the thread of the window.
    LatestJob(std::function<void(Result)> deliver, std::function<void(const QString&)> fail)
        : deliver_(std::move(deliver)), fail_(std::move(fail))
    {
        rest_.setSingleShot(true);
        QObject::connect(&rest_, &QTimer::timeout, &rest_, [this] {
            if (const auto wait = next_ && !running_ ? waitForTurn() : std::chrono::milliseconds();
                wait.count() > 0)
                rest_.start(wait);
            else
                startNext();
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

    void startNext()
    {
        if (running_ || rest_.isActive() || !next_)
            return;
        rest_.start(shortestCycle);
        running_ = wanted_ = true;
        panelWorkers().start(
            [this, work = std::exchange(next_, nullptr), post = mailbox_.poster()] {
                yieldToWindow();
                try {
                    post([this, result = std::make_shared<Result>(work())] {
                        if (finish())
                            deliver_(std::move(*result));
                    });
                } catch (const std::exception& error) {
                    post([this, failure = explanationOf(error)] {
                        if (finish())
                            fail_(failure);
                    });
                }
            });
    }

    /// Returns whether what has just ended is still wanted.
    bool finish()
    {
        const bool wanted = wanted_;
        running_ = false;
        startNext();
        return wanted;
    }

    std::function<void(Result)> deliver_;
    std::function<void(const QString&)> fail_;
    Mailbox mailbox_;
    QTimer rest_;
    Work next_;
    bool running_ = false;
    bool wanted_ = false;
};

} // namespace zigen::ui
