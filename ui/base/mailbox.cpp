#include "ui/base/mailbox.h"

#include <deque>
#include <mutex>

namespace zigen::ui {

struct Mailbox::Queue {
    std::mutex mutex;
    std::deque<Call> calls;
    Mailbox* owner = nullptr;

    Call take()
    {
        const std::scoped_lock lock(mutex);
        if (!owner || calls.empty())
            return nullptr;
        Call call = std::move(calls.front());
        calls.pop_front();
        return call;
    }
};

Mailbox::Mailbox() : queue_(std::make_shared<Queue>())
{
    queue_->owner = this;
    connect(this, &Mailbox::arrived, this, &Mailbox::deliver, Qt::QueuedConnection);
}

Mailbox::~Mailbox()
{
    const std::scoped_lock lock(queue_->mutex);
    queue_->owner = nullptr;
}

std::function<void(Mailbox::Call)> Mailbox::poster() const
{
    return [queue = queue_](Call call) {
        const std::scoped_lock lock(queue->mutex);
        if (!queue->owner)
            return;
        queue->calls.push_back(std::move(call));
        emit queue->owner->arrived();
    };
}

void Mailbox::deliver()
{
    // A call may destroy this mailbox.
    const std::shared_ptr<Queue> queue = queue_;
    while (const Call call = queue->take())
        call();
}

} // namespace zigen::ui
