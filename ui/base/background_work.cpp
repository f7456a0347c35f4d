#include "ui/base/background_work.h"

#include "core/base/error.h"
#include "ui/base/failure.h"
#include "ui/base/workers.h"

namespace zigen::ui {

BackgroundWork::BackgroundWork(Pace pace) : pace_(pace)
{
    ticker_.setInterval(std::chrono::milliseconds(100));
    connect(&ticker_, &QTimer::timeout, this, [this] {
        const Progress::State state = progress_ ? progress_->state() : Progress::State();
        emit advanced(state.stage,
                      state.total > 0 ? static_cast<int>(100 * state.done / state.total) : 0);
    });
}

BackgroundWork::~BackgroundWork()
{
    cancel();
}

void BackgroundWork::start(Work work)
{
    if (isRunning())
        return;
    thread_ = std::jthread([this, work = std::move(work), &progress = progress_.emplace()] {
        if (pace_ == Pace::Yielding)
            yieldToWindow();
        Sequel sequel;
        try {
            sequel = work(progress);
        } catch (const Cancelled&) {
            sequel = [this] { emit failed({}); };
        } catch (const std::exception& error) {
            sequel = [this, message = explanationOf(error)] { emit failed(message); };
        }
        mailbox_.poster()([this, sequel = std::move(sequel)] {
            ticker_.stop();
            thread_.join();
            sequel();
        });
    });
    ticker_.start();
}

void BackgroundWork::cancel()
{
    if (progress_)
        progress_->cancel();
}

} // namespace zigen::ui
