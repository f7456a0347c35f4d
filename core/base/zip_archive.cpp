#include "core/base/zip_archive.h"

#include "core/base/files.h"

#include <QDateTime>
#include <QDirIterator>
#include <memory>
#include <zip.h>

namespace zigen {
namespace {

constexpr qint64 mostZipEntries = 500'000;
constexpr qint64 mostUnzippedBytes = 2'000'000'000;
/// Outlines shrink to about a tenth. Beyond this, an archive is made to fill the disk.
constexpr qint64 mostZipRatio = 200;
constexpr qint64 smallUnzippedBytes = 20'000'000;

using ZipPtr = std::unique_ptr<zip_t, decltype(&zip_discard)>;

ZipPtr openZip(const QString& path, int flags)
{
    int code = 0;
    ZipPtr zip(zip_open(QFile::encodeName(path).constData(), flags, &code), zip_discard);
    if (!zip)
        throw Error(Message::tr("“%1” is not a zip archive, or is damaged.").arg(path));
    return zip;
}

/// Never more than its stated size.
std::optional<QByteArray> entryOf(zip_t* zip, const zip_stat_t& entry)
{
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(
        zip_fopen_index(zip, entry.index, 0), zip_fclose);
    QByteArray bytes(static_cast<qsizetype>(entry.size), '\0');
    char beyond = 0;
    // The checksum is tested on reaching the end.
    if (!file || std::cmp_not_equal(zip_fread(file.get(), bytes.data(), entry.size), entry.size) ||
        zip_fread(file.get(), &beyond, 1) != 0)
        return std::nullopt;
    return bytes;
}

} // namespace

void unzip(const QString& archive, const QString& folder, Progress& progress)
{
    requireReadableFile(archive);
    const ZipPtr zip = openZip(archive, ZIP_RDONLY);
    const qint64 count = zip_get_num_entries(zip.get(), 0);
    qint64 room =
        std::clamp(QFileInfo(archive).size() * mostZipRatio, smallUnzippedBytes, mostUnzippedBytes);
    progress.begin(Message::tr("Unpacking"), count);
    for (qint64 i = 0; i < count; ++i, progress.advance()) {
        zip_stat_t entry;
        if (zip_stat_index(zip.get(), i, 0, &entry) != 0)
            throw Error(Message::tr("“%1” is not a zip archive, or is damaged.").arg(archive));
        const QString name = QString::fromUtf8(entry.name).replace('\\', '/');
        if (name.startsWith('/') || name.split('/').contains(".."))
            throw Error(Message::tr("“%1” in “%2” leads outside the archive.").arg(name, archive));
        if (count > mostZipEntries || std::cmp_greater(entry.size, std::min(room, largestTextFile)))
            throw Error(
                Message::tr("“%1” has too many files, or unpacks to too many bytes.").arg(archive));
        if (name.endsWith('/'))
            continue;
        room -= static_cast<qint64>(entry.size);
        const auto bytes = entryOf(zip.get(), entry);
        if (!bytes)
            throw Error(Message::tr("“%1” in “%2” is damaged or locked.").arg(name, archive));
        QFile file(folder + '/' + name);
        const auto open = [&] { return file.open(QIODevice::WriteOnly | QIODevice::Unbuffered); };
        if (!(open() || (QDir().mkpath(QFileInfo(file).path()) && open())))
            throw writeFailure(archive + '/' + name, errno);
        writeAll(file, *bytes, file.fileName());
    }
}

void zipFolder(const QString& folder, const QString& archive, Progress& progress)
{
    const QDir above = QFileInfo(folder).dir();
    QStringList files;
    for (QDirIterator each(folder, QDir::Files | QDir::Hidden, QDirIterator::Subdirectories);
         each.hasNext();)
        files << each.next();
    files.sort();
    ZipPtr zip = openZip(archive, ZIP_CREATE | ZIP_TRUNCATE);
    const auto failure = [&] { return writeFailure(archive, zip_strerror(zip.get())); };
    // An archive has local times.
    const auto date = QDateTime(QDate(1980, 1, 1), QTime(12, 0)).toSecsSinceEpoch();
    constexpr uint32_t plainFileMode = 0100644U << 16U;
    constexpr uint32_t usualEffort = 6;
    for (const QString& file : files) {
        zip_source_t* source =
            zip_source_file(zip.get(), QFile::encodeName(file).constData(), 0, 0);
        const zip_int64_t index =
            source ? zip_file_add(zip.get(), qUtf8Printable(above.relativeFilePath(file)), source,
                                  ZIP_FL_ENC_UTF_8)
                   : -1;
        if (index < 0) {
            zip_source_free(source);
            throw failure();
        }
        zip_file_set_mtime(zip.get(), index, date, 0);
        zip_file_set_external_attributes(zip.get(), index, 0, ZIP_OPSYS_UNIX, plainFileMode);
        zip_set_file_compression(zip.get(), index, ZIP_CM_DEFLATE, usualEffort);
    }
    progress.begin(Message::tr("Packing"), 0);
    const auto isCancelled = [](zip_t*, void* watched) {
        try {
            static_cast<Progress*>(watched)->advance(0);
            return 0;
        } catch (const Cancelled&) {
            return 1;
        }
    };
    zip_register_cancel_callback_with_state(zip.get(), isCancelled, nullptr, &progress);
    if (zip_close(zip.get()) != 0) {
        progress.advance(0);
        throw failure();
    }
    std::ignore = zip.release(); // Closing has freed it.
}

} // namespace zigen
