#include "tests/support/programs.h"

#include <QCoreApplication>
#include <QJsonDocument>
#include <QProcess>

namespace zigen::test {

Outcome runProgram(const QString& program, const QStringList& arguments,
                   const QStringList& environment)
{
    QProcess process;
    process.setEnvironment(QProcess::systemEnvironment() + environment);
    process.start(program, arguments);
    if (!process.waitForFinished(-1) || process.exitStatus() != QProcess::NormalExit)
        return {-1, {}, program + ": " + process.errorString()};
    return {process.exitCode(), process.readAllStandardOutput(), process.readAllStandardError()};
}

QString cliPath()
{
    return QCoreApplication::applicationDirPath() + "/zigen-cli";
}

Outcome runCli(const QStringList& arguments)
{
    return runProgram(cliPath(), arguments);
}

Outcome runCliOnFullDisk(const QStringList& arguments, int freeBytes)
{
    return runProgram(
        cliPath(), arguments,
        {"LD_PRELOAD=" + QCoreApplication::applicationDirPath() + "/../tests/libzigen-full-disk.so",
         QString("ZIGEN_TEST_FREE_BYTES=%1").arg(freeBytes)});
}

QString sanitizerComplaint(const QString& fontPath)
{
    const Outcome outcome = runProgram("ots-sanitize", {fontPath});
    return outcome.status == 0 ? outcome.err : "failed: " + outcome.err;
}

QJsonObject inspectFont(const QString& path, const QString& source, int face)
{
    QStringList arguments{ZIGEN_SOURCE_DIR "/tests/support/inspect_font.py", path};
    if (!source.isEmpty())
        arguments << source << QString::number(face);
    const Outcome outcome = runProgram("/usr/bin/python3", arguments);
    if (outcome.status != 0)
        qFatal("fontTools could not read %s: %s", qPrintable(path), qPrintable(outcome.err));
    return QJsonDocument::fromJson(outcome.out.toUtf8()).object();
}

} // namespace zigen::test
