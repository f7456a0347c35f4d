#pragma once

#include <QLockFile>

namespace zigen {

/// The right to write a project or a folder, held by one program at a time. A dead holder's lock is
/// taken over.
class WriterLock {
public:
    /// Throws an Error that names the holder if `path` is taken. The lock is the file `lockPath`.
    WriterLock(const QString& path, const QString& lockPath);

    /// The same with the lock beside `path`.
    explicit WriterLock(const QString& path);

private:
    QLockFile file_;
};

} // namespace zigen
