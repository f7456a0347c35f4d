#include "core/base/error.h"
#include "tests/support/editor_driver.h"
#include "tests/support/suite.h"
#include "ui/base/latest_job.h"
#include "ui/widgets/long_work.h"

#include <QApplication>
#include <QProgressDialog>
#include <QPushButton>
#include <QTimer>
#include <latch>
#include <numeric>
#include <thread>

namespace zigen::test {

class WorkersTest : public QObject {
    Q_OBJECT

    static void workUntilCancelled(Progress& progress)
    {
        for (progress.begin("Waiting", 1);; progress.advance(0))
            std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }

private slots:
    void oneWorkerKeepsTheOrderAndFinishesBeforeItGoes()
    {
        std::vector<int> wanted(500);
        std::iota(wanted.begin(), wanted.end(), 0);
        std::vector<int> done;
        ui::Mailbox mailbox;
        {
            ui::Workers writer(1);
            for (const int number : wanted)
                writer.start(
                    [&, number] { mailbox.poster()([&, number] { done.push_back(number); }); });
        }
        QVERIFY(done.empty());
        QTRY_COMPARE(done, wanted);
    }

    void aCallMayDestroyItsMailbox()
    {
        auto mailbox = std::make_unique<ui::Mailbox>();
        const auto post = mailbox->poster();
        int late = 0;
        post([&] { mailbox.reset(); });
        post([&] { ++late; });
        QTRY_VERIFY(!mailbox);
        post([&] { ++late; });
        QCoreApplication::processEvents();
        QCOMPARE(late, 0);
    }

    void aJobRunsOnlyTheLatestAndMayBeOutlived()
    {
        std::vector<int> results;
        QString failure;
        auto job = std::make_unique<ui::LatestJob<int>>(
            [&](int result) { results.push_back(result); },
            [&](const QString& message) { failure = message; });
        for (int i = 0; i < 10; ++i)
            job->request([i] { return i; });
        QTRY_VERIFY(job->isIdle());
        QCOMPARE(results, std::vector({0, 9}));
        job->request([]() -> int { throw Error("No."); });
        QTRY_COMPARE(failure, "No.");

        std::latch started(1);
        std::latch destroyed(1);
        job->request([&] {
            started.count_down();
            destroyed.wait();
            return 10;
        });
        QTRY_VERIFY(started.try_wait());
        job.reset();
        destroyed.count_down();
        ui::panelWorkers().waitForDone();
        QCoreApplication::processEvents();
        QCOMPARE(results.size(), 2U);
    }

    void cancelledLongWorkChangesNothing()
    {
        EditorDriver driver(importFlat(droid, U"一"));
        QTimer patience;
        connect(&patience, &QTimer::timeout, [] {
            auto* dialog = qobject_cast<QProgressDialog*>(QApplication::activeModalWidget());
            if (dialog && dialog->labelText() == "Waiting")
                EditorDriver::childOf<QPushButton>(*dialog).click();
        });
        patience.start(10);
        QVERIFY(!ui::applyLongWork(driver.workspace().document(), &driver.window(), "Empty",
                                   [](Font& font, Progress& progress) {
                                       font = Font();
                                       workUntilCancelled(progress);
                                   }));
        QCOMPARE(driver.undoSteps(), 0);
    }
};

ZIGEN_SUITE(WorkersTest)

} // namespace zigen::test

#include "workers_test.moc"
