#pragma once
// SQLite takes POSIX locks, and a process loses all of those on a file as soon as any of its code
// closes that file: a file dialog that peeks into it, say. Other programs then take the project for
// unused, and delete its log. So its locks are made to belong to an open file instead (Linux's
// “open file description locks”). Both kinds see each other.

#include <QFile>

namespace zigen {

/// To be called before SQLite opens a file.
void makeSqliteLocksLast();

/// Keeps every SQLite connection out of a database while it lives, if none was in it.
class SoleUse {
public:
    explicit SoleUse(const QString& database);
    ~SoleUse();
    Q_DISABLE_COPY_MOVE(SoleUse)

    /// False if the database is in use, or read-only.
    bool isGranted() const { return isGranted_; }

private:
    QFile file_;
    bool isGranted_ = false;
};

} // namespace zigen
