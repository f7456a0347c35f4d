#include "core/database/file_locks.h"

#include <cstdarg>
#include <fcntl.h>
#include <map>
#include <mutex>
#include <set>
#include <sqlite3.h>
#include <sys/stat.h>
#include <unistd.h>

namespace zigen {
namespace {

/// A length of 0 reaches to the end.
bool setRangeLock(int file, short type, off_t start, off_t length)
{
    struct flock range {};
    range.l_type = type;
    range.l_whence = SEEK_SET;
    range.l_start = start;
    range.l_len = length;
    return fcntl(file, F_OFD_SETLK, &range) == 0;
}

/// SQLite takes a file's locks through whichever of its descriptors, and counts on their having one
/// owner. So all go through one more descriptor, which lives until SQLite has closed its own.
class LockHolders {
public:
    static LockHolders& instance()
    {
        // Never destroyed, since a static object may close a database.
        static auto* const holders = new LockHolders;
        return *holders;
    }

    int lock(int file, int command, struct flock* range)
    {
        struct stat status {};
        if (fstat(file, &status) != 0)
            return -1;
        const std::scoped_lock guard(mutex_);
        Holder& holder = holders_[{status.st_dev, status.st_ino}];
        holder.users.insert(file);
        if (holder.file < 0)
            holder.file = fcntl(file, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
        range->l_pid = 0;
        return fcntl(holder.file, command, range);
    }

    void release(int file)
    {
        const std::scoped_lock guard(mutex_);
        for (auto each = holders_.begin(); each != holders_.end(); ++each) {
            Holder& holder = each->second;
            if (holder.users.erase(file) == 0 || !holder.users.empty())
                continue;
            // A child that is between fork and exec shares the descriptor, and would keep the
            // locks.
            setRangeLock(holder.file, F_UNLCK, 0, 0);
            close(holder.file);
            holders_.erase(each);
            return;
        }
    }

private:
    struct Holder {
        int file = -1;
        std::set<int> users;
    };

    std::mutex mutex_;
    std::map<std::pair<dev_t, ino_t>, Holder> holders_;
};

// NOLINTNEXTLINE(cert-dcl50-cpp): SQLite calls it as it calls fcntl.
int controlWithLastingLocks(int file, int command, ...)
{
    va_list rest;
    va_start(rest, command);
    void* argument = va_arg(rest, void*); // NOLINT(clang-analyzer-valist.Uninitialized)
    va_end(rest);
    if (command != F_SETLK && command != F_GETLK)
        return fcntl(file, command, argument);
    return LockHolders::instance().lock(file, command == F_SETLK ? F_OFD_SETLK : F_OFD_GETLK,
                                        static_cast<struct flock*>(argument));
}

int closeWithLastingLocks(int file)
{
    LockHolders::instance().release(file);
    return close(file);
}

// The bytes that stand for SQLite's locks: https://sqlite.org/fileformat2.html#the_lock_byte_page
constexpr off_t firstLockByte = 0x40000000;
constexpr off_t lockByteCount = 512;

} // namespace

void makeSqliteLocksLast()
{
    static std::once_flag once;
    std::call_once(once, [] {
        sqlite3_vfs* system = sqlite3_vfs_find("unix");
        system->xSetSystemCall(system, "fcntl",
                               reinterpret_cast<sqlite3_syscall_ptr>(controlWithLastingLocks));
        system->xSetSystemCall(system, "close",
                               reinterpret_cast<sqlite3_syscall_ptr>(closeWithLastingLocks));
    });
}

SoleUse::SoleUse(const QString& database)
    : file_(database),
      isGranted_(file_.open(QIODevice::ReadWrite | QIODevice::ExistingOnly) &&
                 setRangeLock(file_.handle(), F_WRLCK, firstLockByte, lockByteCount))
{
}

SoleUse::~SoleUse()
{
    if (isGranted_)
        setRangeLock(file_.handle(), F_UNLCK, 0, 0);
}

} // namespace zigen
