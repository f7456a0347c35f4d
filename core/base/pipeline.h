#pragma once

#include <QScopeGuard>
#include <condition_variable>
#include <deque>
#include <functional>
#include <future>
#include <vector>

namespace zigen {

/// Runs `produce` on another thread, and `consume` on this one for each item that it gives, in
/// order. An exception from either is passed on, once both have stopped.
template <typename Item>
void runPipeline(const std::function<void(const std::function<void(Item)>&)>& produce,
                 const std::function<void(Item)>& consume)
{
    constexpr size_t batchSize = 256;
    constexpr size_t mostWaiting = 4;
    struct Abandoned {};
    std::mutex mutex;
    std::condition_variable changed;
    std::deque<std::vector<Item>> waiting;
    bool isOver = false;
    const auto end = [&] {
        const std::scoped_lock lock(mutex);
        isOver = true;
        changed.notify_all();
    };
    std::future<void> producer = std::async(std::launch::async, [&] {
        const auto ending = qScopeGuard(end);
        std::vector<Item> batch;
        const auto pass = [&] {
            std::unique_lock lock(mutex);
            changed.wait(lock, [&] { return isOver || waiting.size() < mostWaiting; });
            if (isOver)
                throw Abandoned();
            waiting.push_back(std::exchange(batch, {}));
            changed.notify_all();
        };
        produce([&](Item item) {
            batch.reserve(batchSize);
            batch.push_back(std::move(item));
            if (batch.size() == batchSize)
                pass();
        });
        pass();
    });
    const auto ending = qScopeGuard(end);
    for (std::unique_lock lock(mutex);
         changed.wait(lock, [&] { return isOver || !waiting.empty(); }), !waiting.empty();
         lock.lock()) {
        std::vector<Item> batch = std::move(waiting.front());
        waiting.pop_front();
        changed.notify_all();
        lock.unlock();
        for (Item& item : batch)
            consume(std::move(item));
    }
    producer.get();
}

} // namespace zigen
