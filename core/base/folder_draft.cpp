#include "core/base/folder_draft.h"

#include "core/base/files.h"

#include <QDir>
#include <cstdio>
#include <filesystem>

#ifdef Q_OS_LINUX
#include <fcntl.h>
#include <unistd.h>
#endif

namespace zigen {
namespace {

namespace fs = std::filesystem;

fs::path nativePath(const QString& path)
{
    return QFileInfo(path).filesystemFilePath();
}

void exchange(const fs::path& a, const fs::path& b)
{
#ifdef Q_OS_LINUX
    if (renameat2(AT_FDCWD, a.c_str(), AT_FDCWD, b.c_str(), RENAME_EXCHANGE) == 0)
        return;
#endif
    // Between these steps, the old folder is whole under another name.
    const fs::path aside = fs::path(a) += "-old";
    fs::rename(b, aside);
    fs::rename(a, b);
    fs::rename(aside, a);
}

void carryOver(const fs::directory_entry& entry, const fs::path& to)
{
    fs::create_directories(to.parent_path());
    std::error_code unlinkable;
    if (entry.is_symlink())
        fs::copy_symlink(entry, to);
    else if (entry.is_directory())
        fs::create_directory(to);
    else if (fs::create_hard_link(entry, to, unlinkable); unlinkable)
        fs::copy_file(entry, to);
}

/// Also one that holds read-only folders.
void removeTree(const fs::path& folder)
{
    std::error_code failure;
    if (fs::remove_all(folder, failure); !failure)
        return;
    fs::permissions(folder, fs::perms::owner_all, fs::perm_options::add, failure);
    for (fs::recursive_directory_iterator each(folder, failure); !failure && each != end(each);
         each.increment(failure)) {
        if (!each->is_symlink(failure) && each->is_directory(failure))
            fs::permissions(*each, fs::perms::owner_all, fs::perm_options::add, failure);
    }
    fs::remove_all(folder, failure);
}

QString hiddenBeside(const QString& path, const char* ending)
{
    const QFileInfo place(path);
    return place.dir().filePath('.' + place.fileName() + ending);
}

/// Where the folder really is. Throws unless it may be replaced.
QString replaceableFolder(const QString& path)
{
    const QFileInfo given(QDir::cleanPath(path));
    const QFileInfo place(given.exists() ? given.canonicalFilePath() : given.absoluteFilePath());
    if (place.exists() && !place.isDir())
        throw writeFailure(path, Message::tr("it is a file, and a folder is needed"));
    if (place.exists() && !place.isWritable())
        throw writeFailure(path, Message::tr("the folder “%1” is read-only").arg(path));
    requireWritablePlace(hiddenBeside(place.filePath(), ".lock"), path);
    return place.filePath();
}

} // namespace

FolderDraft::FolderDraft(const QString& path)
    : shownPath_(path), path_(replaceableFolder(path)), draft_(hiddenBeside(path_, ".zigen-draft")),
      lock_(path, hiddenBeside(path_, ".lock"))
{
    // The lock makes this name ours, so one that is there is what a killed run left.
    removeTree(nativePath(draft_));
    std::error_code failure;
    if (!fs::create_directory(nativePath(draft_), failure))
        throw writeFailure(draft_, failure ? failure.value() : EEXIST);
}

FolderDraft::~FolderDraft()
{
    removeTree(nativePath(draft_));
}

void FolderDraft::write(const QString& relativePath, const QByteArray& bytes) const
{
    QFile file(draft_ + '/' + relativePath);
    const auto open = [&] { return file.open(QIODevice::WriteOnly | QIODevice::Unbuffered); };
    if (!(open() || (QDir().mkpath(QFileInfo(file).path()) && open())))
        throw writeFailure(shownPath_, errno);
    writeAll(file, bytes, shownPath_);
}

void FolderDraft::commit(const std::function<bool(const QString&)>& isStale)
{
    const fs::path old = nativePath(path_);
    const fs::path draft = nativePath(draft_);
    try {
        if (!fs::exists(old))
            return fs::rename(draft, old);
        for (const fs::directory_entry& entry : fs::recursive_directory_iterator(old)) {
            const fs::path relative = entry.path().lexically_relative(old);
            const QString name = QString::fromStdU16String(relative.generic_u16string());
            if (!isStale(name) && !fs::exists(fs::symlink_status(draft / relative)))
                carryOver(entry, draft / relative);
            else if (!entry.is_symlink() && access(entry.path().c_str(), W_OK) != 0)
                throw writeFailure(shownPath_, Message::tr("“%1” in it is read-only").arg(name));
        }
        fs::permissions(draft, fs::status(old).permissions());
        exchange(draft, old);
    } catch (const fs::filesystem_error& error) {
        throw writeFailure(shownPath_, error.code().value());
    }
}

} // namespace zigen
