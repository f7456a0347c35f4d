#include "ui/widgets/long_work.h"

#include "ui/base/background_work.h"
#include "ui/base/text.h"

#include <QEventLoop>
#include <QMessageBox>
#include <QProgressDialog>
#include <QTimer>

namespace zigen::ui {
namespace {

constexpr std::chrono::milliseconds quietTime{250};

/// `loop` is quit when the work ends.
void watchUntilFinished(BackgroundWork& work, QEventLoop& loop, QWidget* parent,
                        const QString& title)
{
    QTimer quiet;
    QObject::connect(&quiet, &QTimer::timeout, &loop, &QEventLoop::quit);
    quiet.start(quietTime);
    loop.exec(QEventLoop::ExcludeUserInputEvents);
    if (!work.isRunning())
        return;

    QProgressDialog dialog(title, Text::tr("Cancel"), 0, 0, parent);
    dialog.setWindowTitle(title);
    dialog.setWindowModality(Qt::ApplicationModal);
    dialog.setMinimumWidth(360);
    dialog.setAutoReset(false);
    QObject::connect(&dialog, &QProgressDialog::canceled, &work, &BackgroundWork::cancel);
    QObject::connect(&dialog, &QProgressDialog::canceled, &loop, &QEventLoop::quit);
    QObject::connect(&work, &BackgroundWork::advanced, &dialog,
                     [&dialog](const QString& stage, int percent) {
                         if (!stage.isEmpty())
                             dialog.setLabelText(stage);
                         dialog.setMaximum(percent > 0 ? 100 : 0);
                         dialog.setValue(percent);
                     });
    // It stays up, and keeps the window from taking edits, until the work has really stopped.
    for (; work.isRunning(); loop.exec())
        dialog.show();
}

} // namespace

bool runLongWork(QWidget* parent, const QString& title, const std::function<void(Progress&)>& work)
{
    QEventLoop loop;
    std::optional<QString> failure;
    BackgroundWork background(BackgroundWork::Pace::Full);
    QObject::connect(&background, &BackgroundWork::failed, &loop, [&](const QString& message) {
        failure = message;
        loop.quit();
    });
    background.start([&](Progress& progress) {
        work(progress);
        return [&loop] { loop.quit(); };
    });
    watchUntilFinished(background, loop, parent, title);
    if (failure && !failure->isEmpty())
        showFailure(parent, *failure);
    return !failure;
}

bool applyLongWork(Document& document, QWidget* parent, const QString& text,
                   const std::function<void(Font&, Progress&)>& change)
{
    // It is for the master that edits go to, so that is what must be seen to change.
    document.showPlace(document.family().space().master(document.master()).place);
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

bool changeFamily(Document& document, QWidget* parent, const QString& text,
                  const std::function<void(Family&, Progress&)>& change)
{
    Family family = document.family();
    const bool finished =
        runLongWork(parent, text, [&](Progress& progress) { change(family, progress); });
    if (finished)
        document.commitFamily(text, family);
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
