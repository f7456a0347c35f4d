#include "tests/support/programs.h"

#include <QCoreApplication>
#include <QJsonDocument>
#include <QProcessEnvironment>
#include <QTest>
#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

namespace zigen::test {

namespace {

/// A list of strings as a program is given one.
class ArgumentVector {
public:
    explicit ArgumentVector(const QStringList& strings)
    {
        for (const QString& each : strings)
            bytes_.push_back(each.toLocal8Bit());
        for (QByteArray& each : bytes_)
            pointers_.push_back(each.data());
        pointers_.push_back(nullptr);
    }

    char* const* data() const { return pointers_.data(); }

private:
    std::vector<QByteArray> bytes_;
    std::vector<char*> pointers_;
};

/// All that comes through two pipes, which are then closed.
std::array<QByteArray, 2> drained(int first, int second)
{
    std::array<QByteArray, 2> contents;
    std::array<pollfd, 2> pipes{{{first, POLLIN, 0}, {second, POLLIN, 0}}};
    std::array<char, 16384> buffer{};
    while (pipes[0].fd >= 0 || pipes[1].fd >= 0) {
        const bool isReady = poll(pipes.data(), pipes.size(), -1) > 0;
        for (size_t i = 0; isReady && i < pipes.size(); ++i) {
            pollfd& each = pipes.at(i);
            if (each.revents == 0)
                continue;
            if (const ssize_t count = read(each.fd, buffer.data(), buffer.size()); count > 0)
                contents.at(i).append(buffer.data(), count);
            else
                close(std::exchange(each.fd, -1));
        }
    }
    return contents;
}

} // namespace

// QProcess is not used: it starts a program in a way that makes ThreadSanitizer take this process
// for the child of a fork, and from then on miss its locks.
Outcome runProgram(const QString& program, const QStringList& arguments,
                   const QStringList& environment)
{
    QProcessEnvironment variables = QProcessEnvironment::systemEnvironment();
    for (const QString& each : environment)
        variables.insert(each.section('=', 0, 0), each.section('=', 1));
    std::array<int, 2> out{};
    std::array<int, 2> err{};
    if (pipe2(out.data(), O_CLOEXEC) != 0 || pipe2(err.data(), O_CLOEXEC) != 0)
        qFatal("No pipe could be made.");
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_adddup2(&actions, out[1], STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, err[1], STDERR_FILENO);
    pid_t child = 0;
    const int failure = posix_spawnp(&child, qPrintable(program), &actions, nullptr,
                                     ArgumentVector(QStringList(program) + arguments).data(),
                                     ArgumentVector(variables.toStringList()).data());
    posix_spawn_file_actions_destroy(&actions);
    close(out[1]);
    close(err[1]);
    const auto [output, complaints] = drained(out[0], err[0]);
    int status = 0;
    while (failure == 0 && waitpid(child, &status, 0) < 0 && errno == EINTR) {
    }
    if (failure != 0)
        return {-1, {}, program + ": " + qt_error_string(failure)};
    if (!WIFEXITED(status))
        return {-1, {}, program + ": crashed\n" + complaints};
    return {WEXITSTATUS(status), output, complaints};
}

QString cliPath()
{
    return QCoreApplication::applicationDirPath() + "/zigen-cli";
}

QString puppetPath()
{
    return QCoreApplication::applicationDirPath() + "/zigen-puppet";
}

Outcome runCliInLittleMemory(const QStringList& arguments)
{
#ifdef ZIGEN_ADDRESS_SANITIZER
    // The sanitizer reserves terabytes of addresses and holds freed memory back, so it is the
    // memory in use that is limited.
    return runProgram(
        cliPath(), arguments,
        {"ASAN_OPTIONS=" + qEnvironmentVariable("ASAN_OPTIONS") + ":hard_rss_limit_mb=2000"});
#else
    // Otherwise each thread reserves room that it never uses.
    return runProgram("prlimit", QStringList{"--as=1000000000", cliPath()} + arguments,
                      {"MALLOC_ARENA_MAX=2"});
#endif
}

Outcome runCli(const QStringList& arguments)
{
    Outcome outcome = runProgram(cliPath(), arguments);
    if (outcome.status == 0 && arguments.value(0) == "export")
        requireSoundFont(arguments.value(2));
    return outcome;
}

Outcome runCliWithFileLimit(const QStringList& arguments, qint64 bytes)
{
    return runProgram("prlimit",
                      QStringList{QString("--fsize=%1").arg(bytes), cliPath()} + arguments);
}

Outcome runCliAsUser(const QStringList& arguments)
{
    const QString rights = "-dac_override,-dac_read_search";
    return geteuid() != 0 ? runCli(arguments)
                          : runProgram("setpriv", QStringList{"--bounding-set=" + rights,
                                                              "--inh-caps=" + rights, cliPath()} +
                                                      arguments);
}

Outcome runCliOnFullDisk(const QStringList& arguments, int freeBytes)
{
    return runProgram(
        cliPath(), arguments,
        {"LD_PRELOAD=" + QCoreApplication::applicationDirPath() + "/../tests/libzigen-full-disk.so",
         QString("ZIGEN_TEST_FREE_BYTES=%1").arg(freeBytes)});
}

QString complaintAbout(const QString& fontPath)
{
    const Outcome outcome = runProgram("ots-sanitize", {fontPath});
    if (outcome.status != 0)
        return "failed: " + outcome.err;
    const Outcome judged =
        runProgram("/usr/bin/python3", {ZIGEN_SOURCE_DIR "/tests/support/judge_font.py", fontPath},
                   {"PYTHONUTF8=1"});
    return outcome.err + judged.out + (judged.status == 0 ? QString() : "failed: " + judged.err);
}

void requireSoundFont(const QString& path)
{
    if (!QTest::currentTestFunction() || !(path.endsWith(".ttf") || path.endsWith(".woff2")))
        return;
    if (const QString complaint = complaintAbout(path); !complaint.isEmpty())
        QTest::qFail(qPrintable(complaint), __FILE__, __LINE__);
}

QString runPython(const QStringList& arguments)
{
    const Outcome outcome = runProgram("/usr/bin/python3", arguments, {"PYTHONUTF8=1"});
    if (outcome.status != 0)
        qFatal("%s failed: %s", qPrintable(arguments.join(' ')), qPrintable(outcome.err));
    return outcome.out.trimmed();
}

void buildFont(const QString& kind, const QString& path)
{
    runPython({ZIGEN_SOURCE_DIR "/tests/support/build_font.py", kind, path});
}

QString evaluateInFont(const QString& path, const QString& expression)
{
    return runPython(
        {"-c",
         "import sys; from fontTools.ttLib import TTFont; font = TTFont(sys.argv[1]); print(" +
             expression + ")",
         path});
}

QString shaped(const QString& path, const QString& text, const QStringList& options)
{
    QStringList codes;
    for (const uint code : text.toUcs4())
        codes << QString::number(code, 16);
    const Outcome outcome = runProgram(
        "hb-shape", options + QStringList{"--no-clusters", "--unicodes=" + codes.join(','), path});
    if (outcome.status != 0)
        qFatal("hb-shape failed: %s", qPrintable(outcome.err));
    return outcome.out.trimmed();
}

QJsonObject inspectFont(const QString& path, const QString& source, int face)
{
    QStringList arguments{ZIGEN_SOURCE_DIR "/tests/support/inspect_font.py", path};
    if (!source.isEmpty())
        arguments << source << QString::number(face);
    return QJsonDocument::fromJson(runPython(arguments).toUtf8()).object();
}

} // namespace zigen::test
