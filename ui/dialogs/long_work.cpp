#include "ui/dialogs/long_work.h"

#include "ui/document/text.h"

#include <QEventLoop>
#include <QMessageBox>
#include <QProgressDialog>
#include <QThread>
#include <QTimer>

namespace zigen::ui {
namespace {

using namespace std::chrono_literals;

constexpr auto quietTime = 250ms;
constexpr auto refreshInterval = 50ms;
constexpr int barSteps = 1000;

void watchUntilFinished(QThread& thread, QWidget* parent, const QString& title, Progress& progress)
{
    QEventLoop loop;
    QObject::connect(&thread, &QThread::finished, &loop, &QEventLoop::quit);
    QTimer timer;
    QObject::connect(&timer, &QTimer::timeout, &loop, &QEventLoop::quit);
    thread.start();
    timer.start(quietTime);
    loop.exec(QEventLoop::ExcludeUserInputEvents);
    if (thread.wait(1))
        return;

    QProgressDialog dialog(title, Text::tr("Cancel"), 0, barSteps, parent);
    dialog.setWindowTitle(title);
    dialog.setWindowModality(Qt::ApplicationModal);
    dialog.setMinimumWidth(360);
    dialog.setAutoReset(false);
    // It stays up, and keeps the window from taking edits, until the work has really stopped.
    QObject::connect(&dialog, &QProgressDialog::canceled, &dialog, [&] { progress.cancel(); });
    for (timer.start(refreshInterval); !thread.isFinished(); loop.exec()) {
        const Progress::State state = progress.state();
        dialog.show();
        if (!state.stage.isEmpty())
            dialog.setLabelText(state.stage);
        dialog.setMaximum(state.total > 0 ? barSteps : 0);
        if (state.total > 0)
            dialog.setValue(static_cast<int>(state.done * barSteps / state.total));
    }
}

} // namespace

bool runLongWork(QWidget* parent, const QString& title, const std::function<void(Progress&)>& work)
{
    Progress progress;
    bool finished = false;
    QString failure;
    const std::unique_ptr<QThread> thread(QThread::create([&] {
        try {
            work(progress);
            finished = true;
        } catch (const Cancelled&) {
            // The designer asked for it, and needs no message.
        } catch (const std::exception& error) {
            failure = QString::fromUtf8(error.what());
        }
    }));
    watchUntilFinished(*thread, parent, title, progress);
    thread->wait();
    if (!failure.isEmpty())
        showFailure(parent, failure);
    return finished;
}

bool applyLongWork(Document& document, QWidget* parent, const QString& text,
                   const std::function<void(Font&, Progress&)>& change)
{
    Font font = document.committedFont();
    const bool finished = runLongWork(parent, text, [&](Progress& progress) {
        change(font, progress);
        // Work with no steps of its own heeds Cancel here.
        progress.advance(0);
    });
    if (finished)
        document.commit(text, font);
    return finished;
}

void showFailure(QWidget* parent, const QString& message)
{
    QMessageBox box(QMessageBox::Warning, "Zigen", message, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

void showNotices(QWidget* parent, const QString& headline, const Notices& notices)
{
    if (notices.isEmpty())
        return;
    QMessageBox box(QMessageBox::Information, "Zigen", headline + "\n\n• " + notices.join("\n• "),
                    QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

} // namespace zigen::ui
