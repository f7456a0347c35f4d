#include "core/base/files.h"

#include "core/base/error.h"

#include <QFileInfo>
#include <QSaveFile>
#include <QStringDecoder>
#include <filesystem>

namespace zigen {
namespace {

Error readFailure(const QString& path, const QString& cause)
{
    return Error(Message::tr("Cannot read “%1”: %2.").arg(path, cause));
}

Error writeFailure(const QString& path, const QString& cause)
{
    return Error(Message::tr("Cannot write “%1”: %2.").arg(path, cause));
}

QString missingFolder(const QFileInfo& file)
{
    return Message::tr("the folder “%1” does not exist").arg(file.path());
}

} // namespace

void requireReadableFile(const QString& path)
{
    const QFileInfo file(path);
    if (!QFileInfo(file.path()).isDir())
        throw readFailure(path, missingFolder(file));
    if (!file.exists())
        throw readFailure(path, Message::tr("there is no such file"));
    if (file.isDir())
        throw readFailure(path, Message::tr("it is a folder"));
    if (!file.isReadable())
        throw readFailure(path, Message::tr("permission is denied"));
}

void requireWritablePlace(const QString& path)
{
    const QFileInfo file(path);
    const QFileInfo folder(file.path());
    if (!folder.isDir())
        throw writeFailure(path, missingFolder(file));
    if (file.isDir())
        throw writeFailure(path, Message::tr("it is a folder"));
    if (!folder.isWritable())
        throw writeFailure(path, Message::tr("the folder “%1” is read-only").arg(file.path()));
    if (file.exists() && !file.isWritable())
        throw writeFailure(path, Message::tr("the file is read-only"));
}

bool isSameFile(const QString& a, const QString& b)
{
    std::error_code missing;
    return std::filesystem::equivalent(QFileInfo(a).filesystemFilePath(),
                                       QFileInfo(b).filesystemFilePath(), missing);
}

QByteArray readFile(const QString& path)
{
    requireReadableFile(path);
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw readFailure(path, file.errorString());
    QByteArray bytes = file.readAll();
    if (file.error() != QFile::NoError)
        throw readFailure(path, file.errorString());
    return bytes;
}

QString readTextFile(const QString& path)
{
    const QByteArray bytes = readFile(path);
    QStringDecoder decoder(
        QStringConverter::encodingForData(bytes).value_or(QStringConverter::Utf8),
        QStringConverter::Flag::Stateless);
    QString text = decoder(bytes);
    // Zeros are what UTF-16 without a mark looks like when it is read as UTF-8.
    if (decoder.hasError() || text.contains(QChar::Null))
        throw Error(Message::tr("“%1” is not UTF-8 text. Save it in that encoding.").arg(path));
    return text;
}

void writeFileAtomically(const QString& path, const QByteArray& bytes)
{
    requireWritablePlace(path);
    QSaveFile file(path);
    // Unbuffered, because QSaveFile::commit does not notice that its last flush failed.
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered) ||
        file.write(bytes) != bytes.size() || !file.commit()) {
        throw writeFailure(path, file.error() == QFile::ResourceError &&
                                         file.errorString() == qt_error_string(ENOSPC)
                                     ? Message::tr("the disk is full")
                                     : file.errorString());
    }
}

} // namespace zigen
