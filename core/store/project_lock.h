#pragma once

#include <QLockFile>

namespace zigen {

/// The right to write a project, held by one program at a time. A dead holder's lock is taken over.
class ProjectLock {
public:
    /// Throws an Error that names the holder if the project is taken.
    explicit ProjectLock(const QString& projectPath);

private:
    QLockFile file_;
};

} // namespace zigen
