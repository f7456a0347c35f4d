#include "ui/document/background_work.h"

#include "core/base/error.h"
#include "ui/document/latest_job.h"

namespace zigen::ui {

BackgroundWork::BackgroundWork()
{
    ticker_.setInterval(std::chrono::milliseconds(100));
    connect(&ticker_, &QTimer::timeout, this, [this] {
        const Progress::State state = progress_ ? progress_->state() : Progress::State();
        emit advanced(state.stage,
                      static_cast<int>(100 * state.done / std::max<size_t>(state.total, 1)));
    });
}

BackgroundWork::~BackgroundWork()
{
    cancel();
    if (thread_)
        thread_->wait();
}

void BackgroundWork::start(Work work)
{
    if (isRunning())
        return;
    thread_.reset(QThread::create([this, work = std::move(work), &progress = progress_.emplace()] {
        yieldToWindow();
        try {
            sequel_ = work(progress);
        } catch (const Cancelled&) {
            // The designer asked for it, and needs no message.
        } catch (const std::exception& error) {
            failure_ = QString::fromUtf8(error.what());
        }
    }));
    connect(thread_.get(), &QThread::finished, this, &BackgroundWork::finish);
    thread_->start();
    ticker_.start();
}

void BackgroundWork::cancel()
{
    if (progress_)
        progress_->cancel();
}

void BackgroundWork::finish()
{
    ticker_.stop();
    thread_->wait();
    thread_.reset();
    if (const Sequel sequel = std::exchange(sequel_, nullptr))
        sequel();
    else
        emit failed(std::exchange(failure_, {}));
}

} // namespace zigen::ui
