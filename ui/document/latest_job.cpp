#include "ui/document/latest_job.h"

#ifdef Q_OS_LINUX
#include <sys/resource.h>
#include <unistd.h>
#endif

namespace zigen::ui {

QThreadPool& panelWorkers()
{
    static QThreadPool pool;
    return pool;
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
