#include "core/base/progress.h"

#include "core/base/error.h"

#include <thread>
#include <vector>

namespace zigen {

void Progress::begin(const QString& stage, size_t total)
{
    {
        const std::scoped_lock lock(mutex_);
        stage_ = stage;
        total_ = total;
        done_ = 0;
    }
    advance(0);
}

void Progress::advance(size_t steps)
{
    if (cancelled_)
        throw Cancelled();
    done_ += steps;
}

Progress::State Progress::state() const
{
    const std::scoped_lock lock(mutex_);
    return {stage_, done_, total_};
}

void runInParallel(const QString& stage, size_t count, Progress& progress,
                   const std::function<void(size_t)>& work)
{
    progress.begin(stage, count);
    std::atomic<size_t> next = 0;
    std::mutex mutex;
    std::exception_ptr failure;
    size_t failedStep = count;
    const auto takeSteps = [&] {
        for (size_t step = next++; step < count; step = next++) {
            try {
                work(step);
                progress.advance();
            } catch (...) {
                next = count;
                const std::scoped_lock lock(mutex);
                if (step < failedStep) {
                    failedStep = step;
                    failure = std::current_exception();
                }
            }
        }
    };
    {
        std::vector<std::jthread> helpers;
        for (size_t i = 1; i < std::min<size_t>(std::thread::hardware_concurrency(), count); ++i)
            helpers.emplace_back(takeSteps);
        takeSteps();
    }
    if (failure)
        std::rethrow_exception(failure);
}

} // namespace zigen
