#include "core/store/sqlite.h"

#include <QFileInfo>
#include <QUrl>
#include <cerrno>
#include <sqlite3.h>

namespace zigen {

Database::Database(const QString& path, Access access, QString shownPath)
    : shownPath_(std::move(shownPath)), handle_(nullptr, sqlite3_close_v2)
{
    QByteArray uri = QUrl::fromLocalFile(QFileInfo(path).absoluteFilePath()).toEncoded();
    int flags = SQLITE_OPEN_URI | SQLITE_OPEN_NOMUTEX;
    if (access == Access::Immutable) {
        uri += "?immutable=1";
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
    constexpr int patienceInMilliseconds = 3000;
    sqlite3_busy_timeout(opened, patienceInMilliseconds);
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

void Database::checkpoint(bool emptyingTheLog)
{
    sqlite3_wal_checkpoint_v2(
        handle_.get(), "main",
        emptyingTheLog ? SQLITE_CHECKPOINT_TRUNCATE : SQLITE_CHECKPOINT_PASSIVE, nullptr, nullptr);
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
        throw Error(Message::tr("Cannot write “%1”: the disk is full.").arg(shownPath_));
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
