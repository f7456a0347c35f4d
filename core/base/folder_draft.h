#pragma once

#include "core/base/writer_lock.h"

#include <functional>

namespace zigen {

/// Writes a folder beside `path`, and then puts it in the place of that in one step. While it
/// lives, no other draft of that folder can be made.
class FolderDraft {
public:
    explicit FolderDraft(const QString& path);
    ~FolderDraft();
    Q_DISABLE_COPY_MOVE(FolderDraft)

    /// May be called from several threads.
    void write(const QString& relativePath, const QByteArray& bytes) const;

    /// The old folder's files stay, unless they were written anew or `isStale` says so of their
    /// relative path.
    void commit(const std::function<bool(const QString&)>& isStale);

private:
    QString shownPath_;
    QString path_;
    QString draft_;
    WriterLock lock_;
};

} // namespace zigen
