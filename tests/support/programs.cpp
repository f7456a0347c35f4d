#include "tests/support/programs.h"

#include <QCoreApplication>
#include <QJsonDocument>
#include <QProcess>
#include <QTest>
#include <unistd.h>

namespace zigen::test {

Outcome runProgram(const QString& program, const QStringList& arguments,
                   const QStringList& environment)
{
    QProcess process;
    QProcessEnvironment variables = QProcessEnvironment::systemEnvironment();
    for (const QString& each : environment)
        variables.insert(each.section('=', 0, 0), each.section('=', 1));
    process.setProcessEnvironment(variables);
    process.start(program, arguments);
    if (!process.waitForFinished(-1) || process.exitStatus() != QProcess::NormalExit)
        return {
            -1, {}, program + ": " + process.errorString() + '\n' + process.readAllStandardError()};
    return {process.exitCode(), process.readAllStandardOutput(), process.readAllStandardError()};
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
#ifdef __SANITIZE_ADDRESS__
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

namespace {

QString runPython(const QStringList& arguments)
{
    const Outcome outcome = runProgram("/usr/bin/python3", arguments, {"PYTHONUTF8=1"});
    if (outcome.status != 0)
        qFatal("%s failed: %s", qPrintable(arguments.join(' ')), qPrintable(outcome.err));
    return outcome.out.trimmed();
}

} // namespace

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
