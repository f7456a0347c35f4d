#pragma once

#include <QObject>
#include <functional>
#include <memory>

namespace zigen::ui {

/// Carries calls from workers to the window's thread, in order. Those that have not been made when
/// it is destroyed are dropped, so a call may refer to the mailbox's owner.
class Mailbox : public QObject {
    Q_OBJECT

public:
    using Call = std::function<void()>;

    Mailbox();
    ~Mailbox() override;
    Q_DISABLE_COPY_MOVE(Mailbox)

    /// For any thread. It may outlive the mailbox.
    std::function<void(Call)> poster() const;

    /// Makes the calls that have arrived now, without waiting for the event loop.
    void deliver();

signals:
    void arrived();

private:
    struct Queue;
    std::shared_ptr<Queue> queue_;
};

} // namespace zigen::ui
