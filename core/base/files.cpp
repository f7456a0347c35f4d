#include "core/base/files.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QDirIterator>
#include <QRegularExpression>
#include <QSaveFile>

#include <csignal>
#include <dirent.h>
#include <filesystem>
#include <sys/resource.h>
#include <unistd.h>

namespace zigen {
namespace {

Error readFailure(const QString& path, const QString& cause)
{
    return Error(Message::tr("Cannot read “%1”: %2.").arg(path, cause));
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

void requireWritablePlace(const QString& place, const QString& shownPath)
{
    const QString& path = shownPath.isEmpty() ? place : shownPath;
    const QFileInfo file(place);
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

QString digestOfPath(const QString& path)
{
    const QFileInfo file(path);
    const QString name =
        file.exists() ? file.canonicalFilePath()
                      : QDir(QFileInfo(file.path()).canonicalFilePath()).filePath(file.fileName());
    return QCryptographicHash::hash(name.toUtf8(), QCryptographicHash::Sha1).toHex();
}

void shrinkFolder(const QString& folder, qint64 mostBytes)
{
    QFileInfoList files;
    for (QDirIterator each(folder, QDir::Files | QDir::NoSymLinks, QDirIterator::Subdirectories);
         each.hasNext();)
        files << each.nextFileInfo();
    std::ranges::sort(files, std::greater(),
                      [](const QFileInfo& file) { return file.lastModified(); });
    qint64 total = 0;
    for (const QFileInfo& file : files) {
        total += file.size();
        if (total > mostBytes)
            QFile::remove(file.filePath());
    }
}

QByteArray readFile(const QString& path, qint64 mostBytes)
{
    requireReadableFile(path);
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw readFailure(path, file.errorString());
    QByteArray bytes;
    // A pipe or a device has no size to ask for.
    constexpr qint64 step = 1 << 20;
    for (QByteArray more; file.size() <= mostBytes && bytes.size() <= mostBytes &&
                          !(more = file.read(file.size() > 0 ? file.size() : step)).isEmpty();)
        bytes += more;
    if (std::max<qint64>(file.size(), bytes.size()) > mostBytes)
        throw readFailure(
            path, Message::tr("it is larger than the limit of %L1 MB").arg(mostBytes / 1'000'000));
    if (file.error() != QFile::NoError)
        throw readFailure(path, file.errorString());
    return bytes;
}

void writeFileAtomically(const QString& path, const QByteArray& bytes)
{
    requireWritablePlace(path);
    QSaveFile file(path);
    // Unbuffered, because QSaveFile::commit does not notice that its last flush failed.
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered))
        throw writeFailure(path, file.errorString());
    writeAll(file, bytes, path);
    if (!file.commit())
        throw writeFailure(path, errno);
}

Error writeFailure(const QString& path, const QString& cause)
{
    return Error(Message::tr("Cannot write “%1”: %2.").arg(path, cause));
}

Error writeFailure(const QString& path, int systemError)
{
    if (systemError == ENOSPC)
        return writeFailure(path, Message::tr("the disk is full"));
    if (const auto limit = fileSizeLimit(); limit && systemError == EFBIG)
        return writeFailure(path, Message::tr("this process may write no file larger than %L1 "
                                              "bytes (see “ulimit -f”)")
                                      .arg(*limit));
    return writeFailure(path, qt_error_string(systemError));
}

std::optional<qint64> fileSizeLimit()
{
    rlimit limit{};
    if (getrlimit(RLIMIT_FSIZE, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY)
        return std::nullopt;
    return static_cast<qint64>(limit.rlim_cur);
}

void surviveFileSizeLimit()
{
    static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
}

void writeAll(QFileDevice& file, const QByteArray& bytes, const QString& shownPath)
{
    // Qt reports a write that stops short without its cause. The next one fails with it.
    for (qint64 done = 0; done < bytes.size();) {
        const qint64 written = file.write(bytes.constData() + done, bytes.size() - done);
        if (written <= 0)
            throw writeFailure(shownPath, errno);
        done += written;
    }
}

void renameFile(const QString& from, const QString& to, const QString& shownPath)
{
    if (std::rename(QFile::encodeName(from), QFile::encodeName(to)) != 0)
        throw writeFailure(shownPath, errno);
    if (DIR* folder = opendir(QFile::encodeName(QFileInfo(to).path()))) {
        fsync(dirfd(folder));
        closedir(folder);
    }
}

QString unusedPathBeside(const QString& path, const QString& mark)
{
    const QFileInfo file(path);
    const QString ending = file.suffix().isEmpty() ? QString() : '.' + file.suffix();
    const QString stem = path.chopped(ending.size()) + '.' + mark;
    QString unused = stem + ending;
    for (int number = 2; QFileInfo::exists(unused); ++number)
        unused = stem + '-' + QString::number(number) + ending;
    return unused;
}

QString safeFileName(const QString& name)
{
    static const QRegularExpression forbidden(R"(^\.|[\x00-\x1F\x7F"*+/:<>?\[\]\\|])");
    static const QRegularExpression device(R"(^(?=(con|prn|aux|nul|com\d|lpt\d)(\.|$)))",
                                           QRegularExpression::CaseInsensitiveOption);
    return QString(name).replace(forbidden, "_").replace(device, "_");
}

QString FileNames::take(const QString& name)
{
    QString unique = safeFileName(name);
    for (int number = 1; taken_.contains(unique.toLower()); ++number)
        unique = safeFileName(name) + '~' + QString::number(number);
    taken_.insert(unique.toLower());
    return unique;
}

} // namespace zigen
