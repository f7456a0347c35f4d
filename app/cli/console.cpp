#include "app/cli/console.h"

#include "app/cli/command.h"
#include "core/base/unicode.h"

#include <QJsonDocument>
#include <csignal>
#include <cstdio>
#include <unistd.h>

namespace zigen::cli {
namespace {

// A signal handler can reach nothing but globals.
std::atomic<Progress*> watched = nullptr;

void cancelWatched(int /*signal*/)
{
    if (Progress* progress = watched)
        progress->cancel();
}

bool errorsGoToTerminal()
{
    return isatty(STDERR_FILENO) != 0;
}

void writeOverProgress(const QString& text)
{
    static_cast<void>(
        std::fputs(((errorsGoToTerminal() ? "\r\x1B[K" : "") + text.toUtf8()).constData(), stderr));
}

void showProgress(const std::stop_token& stop, const Progress& progress)
{
    using namespace std::chrono_literals;
    std::mutex mutex;
    std::condition_variable_any pause;
    std::unique_lock lock(mutex);
    while (!pause.wait_for(lock, stop, errorsGoToTerminal() ? 200ms : 5000ms,
                           [&] { return stop.stop_requested(); })) {
        const auto [stage, done, total] = progress.state();
        const QString line =
            total == 0 ? stage
                       : QString("%1: %2%").arg(stage).arg(100 * std::min(done, total) / total);
        writeOverProgress(errorsGoToTerminal() ? line : line + '\n');
    }
    writeOverProgress({});
}

} // namespace

void tell(const QStringList& lines)
{
    for (const QString& line : lines)
        writeOverProgress(line + '\n');
}

void hideLibraryChatter()
{
#ifdef __GLIBC__
    const auto pass = [](void*, const char* text, size_t size) {
        const bool isChatter = std::string_view(text, size).starts_with("Compressed ");
        return isChatter ? static_cast<ssize_t>(size)
                         : std::max<ssize_t>(write(STDERR_FILENO, text, size), 0);
    };
    if (FILE* filtered = fopencookie(nullptr, "w", {nullptr, pass, nullptr, nullptr})) {
        std::ignore = setvbuf(filtered, nullptr, _IONBF, 0);
        stderr = filtered;
    }
#endif
}

void printResult(const QString& text)
{
    writeOverProgress({});
    if (std::fputs(text.toUtf8().constData(), stdout) < 0 || std::fflush(stdout) != 0)
        throw Error(Text::tr("Cannot write the result: %1.").arg(qt_error_string(errno)));
}

void printJson(const QJsonObject& json)
{
    printResult(QJsonDocument(json).toJson());
}

QJsonArray remarksJson(const Font& font, const GlyphRemarks& remarks)
{
    QJsonArray list;
    for (const auto& [id, key, message] : remarks) {
        const auto code = font.identity(id).character();
        list.append(QJsonObject{{"glyph", font.identity(id).name},
                                {"char", code ? characterText(*code) : QJsonValue()},
                                {"why", key},
                                {"message", message}});
    }
    return list;
}

ProgressWatcher::ProgressWatcher(Progress& progress) : thread_(showProgress, std::cref(progress))
{
    watched = &progress;
    for (const int signal : {SIGINT, SIGTERM})
        static_cast<void>(std::signal(signal, cancelWatched));
}

ProgressWatcher::~ProgressWatcher()
{
    watched = nullptr;
}

} // namespace zigen::cli
