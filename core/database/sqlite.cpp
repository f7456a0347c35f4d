#include "core/database/sqlite.h"

#include "core/base/files.h"
#include "core/database/file_locks.h"

#include <QFileInfo>
#include <QUrl>
#include <cerrno>
#include <fcntl.h>
#include <mutex>
#include <sqlite3.h>

namespace zigen {
namespace {

constexpr int lockPatienceInMilliseconds = 3000;

} // namespace

Database::Database(const QString& path, Access access, QString shownPath)
    : path_(path), shownPath_(std::move(shownPath)), handle_(nullptr, sqlite3_close_v2)
{
    // Counting its memory has SQLite take a lock for each allocation. This comes before all else.
    static std::once_flag once;
    std::call_once(once, [] { sqlite3_config(SQLITE_CONFIG_MEMSTATUS, 0); });
    makeSqliteLocksLast();
    QByteArray uri = QUrl::fromLocalFile(QFileInfo(path).absoluteFilePath()).toEncoded();
    int flags = SQLITE_OPEN_URI | SQLITE_OPEN_NOMUTEX;
    if (access == Access::Immutable) {
        uri += "?immutable=1";
        flags |= SQLITE_OPEN_READONLY;
    } else if (access == Access::Inspect) {
        uri += "?vfs=unix-none";
        flags |= SQLITE_OPEN_READONLY;
    } else if (access == Access::Scratch) {
        uri.clear();
        flags |= SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE;
    } else {
        flags |= SQLITE_OPEN_READWRITE | (access == Access::Create ? SQLITE_OPEN_CREATE : 0);
    }
    sqlite3* opened = nullptr;
    const int result = sqlite3_open_v2(uri.constData(), &opened, flags, nullptr);
    handle_.reset(opened);
    check(result);

    // A project may come from a stranger, so none of the SQL that a file can carry is run.
    sqlite3_db_config(opened, SQLITE_DBCONFIG_ENABLE_TRIGGER, 0, nullptr);
    sqlite3_db_config(opened, SQLITE_DBCONFIG_ENABLE_VIEW, 0, nullptr);
    sqlite3_db_config(opened, SQLITE_DBCONFIG_TRUSTED_SCHEMA, 0, nullptr);
    sqlite3_busy_timeout(opened, lockPatienceInMilliseconds);
    if (access == Access::Inspect) {
        keepLogOnClose();
        // The log's index is then kept in memory.
        execute("PRAGMA locking_mode = EXCLUSIVE");
    }
    // A checkpoint that runs into this limit would leave the file half changed.
    if (const auto limit = fileSizeLimit(); limit && access == Access::ReadWrite) {
        const qint64 log = QFileInfo(QFileInfo(path).canonicalFilePath() + "-wal").size();
        if (log > 0 && QFileInfo(path).size() + log > *limit)
            keepLogOnClose();
    }
}

void Database::execute(const char* sql)
{
    check(sqlite3_exec(handle_.get(), sql, nullptr, nullptr, nullptr));
}

qint64 Database::queryInteger(const char* sql)
{
    Statement query(*this, sql);
    return query.next() ? query.integer(0) : 0;
}

void Database::transact(const std::function<void()>& work)
{
    execute("BEGIN IMMEDIATE");
    try {
        work();
        execute("COMMIT");
    } catch (...) {
        // After some failures SQLite has rolled back already, and this one fails harmlessly.
        sqlite3_exec(handle_.get(), "ROLLBACK", nullptr, nullptr, nullptr);
        throw;
    }
}

DamagedProject Database::damage(const QString& detail) const
{
    return DamagedProject(Message::tr("The project “%1” is damaged: %2").arg(shownPath_, detail));
}

bool Database::hasMoved() const
{
    int moved = 0;
    sqlite3_file_control(handle_.get(), "main", SQLITE_FCNTL_HAS_MOVED, &moved);
    return moved != 0;
}

void Database::checkpoint()
{
    sqlite3_busy_timeout(handle_.get(), 0);
    const int result = sqlite3_wal_checkpoint_v2(handle_.get(), "main", SQLITE_CHECKPOINT_TRUNCATE,
                                                 nullptr, nullptr);
    sqlite3_busy_timeout(handle_.get(), lockPatienceInMilliseconds);
    if (result != SQLITE_BUSY && result != SQLITE_LOCKED)
        check(result);
}

void Database::keepLogOnClose()
{
    sqlite3_db_config(handle_.get(), SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 1, nullptr);
}

void Database::reserveRoom()
{
    const qint64 needed = queryInteger("PRAGMA page_count") * queryInteger("PRAGMA page_size");
    if (needed > fileSizeLimit().value_or(needed))
        throw writeFailure(shownPath_, EFBIG);
    QFile file(path_);
    const qint64 size = file.size();
    // Some file systems cannot reserve room. There a failure shows at the checkpoint.
    if (needed > size && file.open(QIODevice::ReadWrite | QIODevice::ExistingOnly) &&
        fallocate(file.handle(), FALLOC_FL_KEEP_SIZE, size, needed - size) != 0 &&
        (errno == ENOSPC || errno == EDQUOT))
        throw writeFailure(shownPath_, errno);
}

void Database::check(int result) const
{
    if (result == SQLITE_OK || result == SQLITE_ROW || result == SQLITE_DONE)
        return;
    const int systemError = sqlite3_system_errno(handle_.get());
    const bool fromSystem =
        (result == SQLITE_IOERR || result == SQLITE_CANTOPEN) && systemError != 0;
    const QString detail = fromSystem ? qt_error_string(systemError)
                                      : QString::fromUtf8(sqlite3_errmsg(handle_.get()));
    if (result == SQLITE_FULL || (fromSystem && systemError == ENOSPC))
        throw writeFailure(shownPath_, ENOSPC);
    // SQLite does not always keep the system's error.
    const int exactly = sqlite3_extended_errcode(handle_.get());
    if (fileSizeLimit() && (exactly == SQLITE_IOERR_WRITE || exactly == SQLITE_IOERR_SHMSIZE ||
                            exactly == SQLITE_IOERR_SHMOPEN || exactly == SQLITE_IOERR_TRUNCATE))
        throw writeFailure(shownPath_, EFBIG);
    if (result == SQLITE_NOMEM)
        throw std::bad_alloc();
    if (result == SQLITE_NOTADB)
        throw Error(Message::tr("“%1” is not a Zigen project.").arg(shownPath_));
    if (result == SQLITE_CORRUPT || result == SQLITE_ERROR)
        throw damage(detail + '.');
    throw Error(Message::tr("Cannot use the project “%1”: %2.").arg(shownPath_, detail));
}

Statement::Statement(Database& database, const char* sql)
    : database_(database), handle_(nullptr, sqlite3_finalize)
{
    sqlite3_stmt* prepared = nullptr;
    database_.check(sqlite3_prepare_v2(database_.handle_.get(), sql, -1, &prepared, nullptr));
    handle_.reset(prepared);
}

void Statement::runWithRow(const Statement& source)
{
    reset();
    for (int i = 0; i < sqlite3_column_count(source.handle_.get()); ++i)
        database_.check(sqlite3_bind_value(handle_.get(), i + 1,
                                           sqlite3_column_value(source.handle_.get(), i)));
    next();
}

bool Statement::next()
{
    const int result = sqlite3_step(handle_.get());
    database_.check(result);
    return result == SQLITE_ROW;
}

void Statement::reset()
{
    sqlite3_reset(handle_.get());
}

qint64 Statement::integer(int column) const
{
    return sqlite3_column_int64(handle_.get(), column);
}

double Statement::real(int column) const
{
    return sqlite3_column_double(handle_.get(), column);
}

std::optional<double> Statement::optionalReal(int column) const
{
    if (sqlite3_column_type(handle_.get(), column) == SQLITE_NULL)
        return std::nullopt;
    return real(column);
}

QString Statement::text(int column) const
{
    const auto* bytes = static_cast<const char*>(sqlite3_column_blob(handle_.get(), column));
    return QString::fromUtf8(bytes, sqlite3_column_bytes(handle_.get(), column));
}

QByteArray Statement::blob(int column) const
{
    const auto* bytes = static_cast<const char*>(sqlite3_column_blob(handle_.get(), column));
    return {bytes, sqlite3_column_bytes(handle_.get(), column)};
}

void Statement::bindInteger(int index, qint64 value)
{
    database_.check(sqlite3_bind_int64(handle_.get(), index, value));
}

void Statement::bind(int index, std::optional<double> value)
{
    database_.check(value ? sqlite3_bind_double(handle_.get(), index, *value)
                          : sqlite3_bind_null(handle_.get(), index));
}

void Statement::bind(int index, const QString& value)
{
    const QByteArray bytes = value.toUtf8();
    database_.check(sqlite3_bind_text64(handle_.get(), index, bytes.constData(), bytes.size(),
                                        SQLITE_TRANSIENT, SQLITE_UTF8));
}

void Statement::bind(int index, const QByteArray& value)
{
    database_.check(sqlite3_bind_blob64(handle_.get(), index, value.constData(), value.size(),
                                        SQLITE_TRANSIENT));
}

} // namespace zigen
