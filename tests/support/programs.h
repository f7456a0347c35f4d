#pragma once

#include <QJsonObject>
#include <QStringList>

namespace zigen::test {

struct Outcome {
    /// -1 if the program did not start, or crashed.
    int status = -1;
    QString out;
    QString err;
};

/// `environment` holds additions such as "NAME=value".
Outcome runProgram(const QString& program, const QStringList& arguments,
                   const QStringList& environment = {});

QString cliPath();
/// The editor, working by itself: see puppet/main.cpp.
QString puppetPath();

/// With at most a gigabyte of address space.
Outcome runCliInLittleMemory(const QStringList& arguments);
Outcome runCli(const QStringList& arguments);

/// Unable to write a file of more than so many bytes, as after `ulimit -f`.
Outcome runCliWithFileLimit(const QStringList& arguments, qint64 bytes);

/// Bound by the permissions of files, also where the tests run as root.
Outcome runCliAsUser(const QStringList& arguments);

/// With room for only so many more bytes on the disk.
Outcome runCliOnFullDisk(const QStringList& arguments, int freeBytes);

/// What the OpenType Sanitizer or judge_font.py objects to, or nothing.
QString complaintAbout(const QString& fontPath);

/// Fails the running test, if there is one, on a complaint about a TrueType or WOFF2 file.
void requireSoundFont(const QString& path);

/// What fontTools finds in a font, and how it differs from `source`: see inspect_font.py.
QJsonObject inspectFont(const QString& path, const QString& source = {}, int face = 0);

/// What it prints. The run ends if it fails.
QString runPython(const QStringList& arguments);

/// Has fontTools write one of the sources of build_font.py.
void buildFont(const QString& kind, const QString& path);

/// What fontTools makes of a Python expression, in which `font` is the file.
QString evaluateInFont(const QString& path, const QString& expression);

/// The glyph names and places that hb-shape gives.
QString shaped(const QString& path, const QString& text, const QStringList& options = {});

} // namespace zigen::test
