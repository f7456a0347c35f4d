#pragma once

#include <QtGlobal>
#include <chrono>
#include <condition_variable>
#include <deque>
#include <functional>
#include <thread>
#include <vector>

namespace zigen::ui {

/// Threads that take tasks in the order given. They are not a QThreadPool because ThreadSanitizer
/// cannot see a hand-over inside Qt, and would report each as a race.
class Workers {
public:
    explicit Workers(size_t mostThreads) : mostThreads_(mostThreads) {}
    /// Finishes every task first.
    ~Workers();
    Q_DISABLE_COPY_MOVE(Workers)

    /// The task must not throw.
    void start(std::function<void()> task);
    void waitForDone();

private:
    void serve();

    const size_t mostThreads_;
    std::mutex mutex_;
    std::condition_variable changed_;
    std::deque<std::function<void()>> waiting_;
    size_t unfinished_ = 0;
    bool isClosing_ = false;
    std::vector<std::jthread> threads_;
};

/// One for each core, shared by all panels.
Workers& panelWorkers();

/// Makes the calling thread give way to the window's when cores are short.
void yieldToWindow();

/// Panels that follow a drag take turns, so that no frame has to paint them all. Gives how long to
/// wait before asking again, or zero for a turn now. For the window's thread.
std::chrono::milliseconds waitForTurn();

} // namespace zigen::ui
