#include "core/base/folder_draft.h"

#include "core/base/files.h"

#include <QDir>
#include <cstdio>
#include <filesystem>

#ifdef Q_OS_LINUX
#include <fcntl.h>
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

} // namespace

FolderDraft::FolderDraft(const QString& path) : shownPath_(path)
{
    const QFileInfo given(QDir::cleanPath(path));
    const QFileInfo place(given.exists() ? given.canonicalFilePath() : given.absoluteFilePath());
    if (place.exists() && !place.isDir())
        throw writeFailure(path, Message::tr("it is a file, and a folder is needed"));
    path_ = place.filePath();
    draft_ = place.dir().filePath('.' + place.fileName() + ".zigen-draft");
    // One that is there is what a killed run left.
    QDir(draft_).removeRecursively();
    requireWritablePlace(draft_, path);
    QDir().mkdir(draft_);
}

FolderDraft::~FolderDraft()
{
    std::error_code ignored;
    fs::remove_all(nativePath(draft_), ignored);
}

void FolderDraft::write(const QString& relativePath, const QByteArray& bytes) const
{
    QFile file(draft_ + '/' + relativePath);
    const auto open = [&] { return file.open(QIODevice::WriteOnly | QIODevice::Unbuffered); };
    if (!(open() || (QDir().mkpath(QFileInfo(file).path()) && open())) ||
        file.write(bytes) != bytes.size())
        throw writeFailure(shownPath_, file);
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
            if (!isStale(QString::fromStdU16String(relative.generic_u16string())) &&
                !fs::exists(fs::symlink_status(draft / relative)))
                carryOver(entry, draft / relative);
        }
        exchange(draft, old);
    } catch (const fs::filesystem_error& error) {
        throw writeFailure(shownPath_, QString::fromStdString(error.code().message()));
    }
}

} // namespace zigen
