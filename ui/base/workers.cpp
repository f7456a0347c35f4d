#include "ui/base/workers.h"

#include <QThread>

#ifdef Q_OS_LINUX
#include <sys/resource.h>
#include <unistd.h>
#endif

namespace zigen::ui {

Workers::~Workers()
{
    const std::scoped_lock lock(mutex_);
    isClosing_ = true;
    changed_.notify_all();
}

void Workers::start(std::function<void()> task)
{
    const std::scoped_lock lock(mutex_);
    waiting_.push_back(std::move(task));
    if (threads_.size() < std::min(++unfinished_, mostThreads_))
        threads_.emplace_back(&Workers::serve, this);
    changed_.notify_all();
}

void Workers::waitForDone()
{
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [this] { return unfinished_ == 0; });
}

void Workers::serve()
{
    std::unique_lock lock(mutex_);
    while (true) {
        changed_.wait(lock, [this] { return isClosing_ || !waiting_.empty(); });
        if (waiting_.empty())
            return;
        std::function<void()> task = std::move(waiting_.front());
        waiting_.pop_front();
        lock.unlock();
        task();
        task = nullptr;
        lock.lock();
        --unfinished_;
        changed_.notify_all();
    }
}

Workers& panelWorkers()
{
    static Workers workers(std::max(QThread::idealThreadCount(), 1));
    return workers;
}

std::chrono::milliseconds waitForTurn()
{
    using namespace std::chrono;
    constexpr milliseconds turn{16};
    static steady_clock::time_point next;
    const auto now = steady_clock::now();
    if (now < next)
        return ceil<milliseconds>(next - now);
    next = now + turn;
    return {};
}

void yieldToWindow()
{
#ifdef Q_OS_LINUX
    // Qt's priorities do nothing here, but for the idle one, which any other program can starve.
    constexpr int niceness = 10;
    setpriority(PRIO_PROCESS, static_cast<id_t>(gettid()), niceness);
#else
    QThread::currentThread()->setPriority(QThread::LowPriority);
#endif
}

} // namespace zigen::ui
