#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/base/writer_lock.h"
#include "core/family/family.h"
#include "core/model/glyph_version.h"

#include <QDeadlineTimer>

namespace zigen {

class ProjectConnection;

enum class IfExists { Refuse, Replace };

/// Throws unless `createProject` could write to `path`. Long work calls it first.
void requireRoomForProject(const QString& path, IfExists ifExists);

/// Writes `family` as a closed project. The file appears whole or not at all. One that it replaces
/// is backed up, or else kept under another name, and the notices say where.
Notices createProject(const QString& path, const Family& family, IfExists ifExists,
                      Progress& progress);

/// The project as it is now, whatever a writer does afterwards. Takes no lock.
Family readFamily(const QString& path, Notices& notices);
/// Its default master.
Font readProject(const QString& path, Notices& notices);
Font readProject(const QString& path);

/// Whether the file starts as a project does, and not as a font, say.
bool looksLikeProject(const QString& path);

/// A project that is open for writing.
class ProjectFile {
public:
    explicit ProjectFile(const QString& path);

    const QString& path() const { return path_; }

    /// What opening it had to tell.
    const Notices& notices() const { return notices_; }

    /// What the file holds.
    const Family& family() const { return saved_; }
    const Font& font() const { return saved_.base(); }

    /// Writes how `family`, a later or earlier version of `family()`, differs from it, as one
    /// transaction. After a failure the next call writes that difference too. A backup is made
    /// first if one is due; the notices say if that failed.
    Notices save(const Family& family, Progress& progress);
    /// The same for an edit of the default master, which the others follow.
    Notices save(const Font& font, Progress& progress);
    Notices save(const Font& font);

    /// Newest first.
    std::vector<GlyphVersion> earlierVersions(GlyphId id, MasterId master = defaultMaster) const;

private:
    QString path_;
    WriterLock lock_;
    Notices notices_;
    std::shared_ptr<ProjectConnection> connection_;
    Family saved_;
    /// Until then, the backups need no looking at.
    QDeadlineTimer nextBackup_{0};
};

} // namespace zigen
