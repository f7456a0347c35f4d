#pragma once
// A thin owner of SQLite's handles. Every failure becomes an Error that names file and cause.

#include "core/base/error.h"

#include <QByteArray>
#include <memory>
#include <optional>

struct sqlite3;
struct sqlite3_stmt;

namespace zigen {

/// What is left of such a project may be salvaged.
class DamagedProject : public Error {
public:
    using Error::Error;
};

class Database {
public:
    enum class Access {
        ReadWrite,
        Create,
        /// Reads the file without its log, and takes no lock.
        Immutable,
        /// Reads the file with its log, changes neither, and takes no lock.
        Inspect,
        /// Has no path, and goes when it is closed.
        Scratch,
    };

    /// Messages call the file `shownPath`.
    Database(const QString& path, Access access, QString shownPath);

    void execute(const char* sql);
    qint64 queryInteger(const char* sql);

    /// Runs `work` as one transaction, which is rolled back if it throws.
    void transact(const std::function<void()>& work);

    DamagedProject damage(const QString& detail) const;

    /// Whether its file has been renamed, moved or deleted since it was opened.
    bool hasMoved() const;

    /// Copies the log into the file itself and empties it, as far as readers allow. After a failure
    /// the file is whole only with its log.
    void checkpoint();

    /// The log is then left as it is when the database closes.
    void keepLogOnClose();

    /// Throws unless the file could grow to what the open transaction makes of it.
    void reserveRoom();

private:
    friend class Statement;

    void check(int result) const;

    QString path_;
    QString shownPath_;
    std::unique_ptr<sqlite3, int (*)(sqlite3*)> handle_;
};

class Statement {
public:
    Statement(Database& database, const char* sql);

    /// Starts over with these values for the statement's parameters.
    template <typename... Values>
    Statement& with(const Values&... values)
    {
        reset();
        int index = 0;
        (bind(++index, values), ...);
        return *this;
    }

    /// Runs a statement that gives no rows.
    template <typename... Values>
    void run(const Values&... values)
    {
        with(values...).next();
    }

    /// The same with the columns of another's row as its parameters.
    void runWithRow(const Statement& source);

    /// Steps to the next row, if there is one.
    bool next();

    /// Ends a query early, and with it the read lock that it holds.
    void reset();

    qint64 integer(int column) const;
    double real(int column) const;
    std::optional<double> optionalReal(int column) const;
    QString text(int column) const;

    /// A number that is out of range becomes the nearest that is not.
    template <typename Enum>
    Enum choice(int column, Enum last) const
    {
        return static_cast<Enum>(std::clamp<qint64>(integer(column), 0, static_cast<qint64>(last)));
    }

    QByteArray blob(int column) const;

private:
    template <typename Whole>
        requires std::is_integral_v<Whole> || std::is_enum_v<Whole>
    void bind(int index, Whole value)
    {
        bindInteger(index, static_cast<qint64>(value));
    }

    void bindInteger(int index, qint64 value);
    void bind(int index, std::optional<double> value);
    void bind(int index, const QString& value);
    void bind(int index, const QByteArray& value);

    Database& database_;
    std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> handle_;
};

} // namespace zigen
