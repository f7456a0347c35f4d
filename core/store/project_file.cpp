#include "core/store/project_file.h"

#include "core/base/files.h"
#include "core/base/pipeline.h"
#include "core/family/carrying.h"
#include "core/model/shape_encoding.h"
#include "core/store/backups.h"
#include "core/store/font_rows.h"
#include "core/store/info_rows.h"
#include "core/store/master_rows.h"
#include "core/store/project_log.h"
#include "core/store/schema.h"
#include "core/store/version_rows.h"

#include <QFileInfo>
#include <QScopeGuard>
#include <unistd.h>

namespace zigen {

/// The one connection to a project. It lives as long as a glyph might still be read through it.
class ProjectConnection : public GlyphSource,
                          public std::enable_shared_from_this<ProjectConnection> {
public:
    ProjectConnection(const QString& path, Database::Access access, const char* setup)
        : path_(path), database_(path, access, path)
    {
        requireKnownSchema(database_, path);
        database_.execute(setup);
        shapeRows_ = std::make_unique<ShapeRows>(database_);
    }

    ~ProjectConnection() override
    {
        // SQLite leaves a moved file's log behind.
        try {
            if (database_.hasMoved())
                database_.checkpoint();
            else if (!stamps_.empty() && isOverwritten())
                database_.keepLogOnClose();
        } catch (const std::exception&) {
            // The log stays, and is set aside if another file takes the project's place.
        }
    }
    Q_DISABLE_COPY_MOVE(ProjectConnection)

    void beginWriting()
    {
        stamps_ = {stampOf(database_)};
        if (const auto stamp = stampInFile(path_))
            stamps_.insert(*stamp);
    }

    void requireInPlace()
    {
        const std::scoped_lock lock(mutex_);
        if (database_.hasMoved()) {
            database_.checkpoint();
            throw Error(
                Message::tr("“%1” has been moved, renamed or deleted. Put it back, or save a copy.")
                    .arg(path_));
        }
        if (isOverwritten())
            throw Error(Message::tr("Another file has been copied over “%1” while it was open, and "
                                    "is left as it is. Save a copy to keep your edits.")
                            .arg(path_));
    }

    Font readFont()
    {
        FontInfo info = readInfoRows(database_);
        const auto count =
            std::clamp<qint64>(database_.queryInteger("SELECT max(id) FROM glyphs"), 0, 0x10000);
        const auto self = shared_from_this();
        try {
            // Indexing the glyphs takes as long as reading them.
            return {std::move(info), static_cast<size_t>(count), [&](const auto& take) {
                        runPipeline<GlyphHead>(
                            [&](const auto& give) { readHeadRows(database_, give); },
                            [&](GlyphHead head) {
                                take(std::make_shared<GlyphSlot>(std::move(head), self));
                            });
                    }};
        } catch (const DamagedProject&) {
            throw;
        } catch (const Error& error) {
            throw database_.damage(error.message());
        }
    }

    Family readFamily()
    {
        Family family = readFont();
        const auto sourceOf = [this](MasterId master) {
            return std::make_shared<const MasterSource>(shared_from_this(), master);
        };
        try {
            if (readMasterInfoRows(database_, family))
                family.setShapes(readMasterHeadRows(database_, family, sourceOf));
        } catch (const DamagedProject&) {
            throw;
        } catch (const Error& error) {
            throw database_.damage(error.message());
        }
        return family;
    }

    void write(const Family& before, const Family& family, Progress& progress)
    {
        const std::scoped_lock lock(mutex_);
        std::unique_ptr<ShapeRows> upgraded;
        database_.transact([&] {
            if (formatOf(database_) < projectFormatVersion) {
                upgradeSchema(database_);
                upgraded = std::make_unique<ShapeRows>(database_);
            }
            FontChange change = family.changeSince(before, defaultMaster);
            change.info = change.info || upgraded;
            writeVersionRows(database_, before.base(), family.base(), change, defaultMaster);
            writeRows(database_, family.base(), change, progress);
            writeMasterRows(database_, before, family, progress);
            stamps_.insert(restamp(database_));
            database_.reserveRoom();
        });
        if (upgraded)
            shapeRows_ = std::move(upgraded);
        isBehindLog_ = true;
    }

    /// So that whoever copies or moves the one file has every edit.
    void catchUpWithLog()
    {
        const std::scoped_lock lock(mutex_);
        if (!isBehindLog_)
            return;
        try {
            database_.checkpoint();
        } catch (const Error& error) {
            throw Error(Message::tr("%1 The change is in “%2”. Keep that file beside the project "
                                    "until the project has been opened again.")
                            .arg(error.message(), logOf(path_)));
        }
        isBehindLog_ = false;
        if (QFileInfo(logOf(path_)).size() == 0)
            stamps_ = {stampOf(database_)};
    }

    std::vector<GlyphVersion> versions(GlyphId id, MasterId master)
    {
        const std::scoped_lock lock(mutex_);
        return readVersionRows(database_, id, master);
    }

    Glyph load(const GlyphHead& head) const override { return load(head, defaultMaster); }

private:
    class MasterSource : public GlyphSource {
    public:
        MasterSource(std::shared_ptr<const ProjectConnection> connection, MasterId master)
            : connection_(std::move(connection)), master_(master)
        {
        }

        Glyph load(const GlyphHead& head) const override
        {
            return connection_->load(head, master_);
        }

    private:
        std::shared_ptr<const ProjectConnection> connection_;
        MasterId master_;
    };

    Glyph load(const GlyphHead& head, MasterId master) const
    {
        QByteArray bytes;
        std::optional<Backdrop> backdrop;
        {
            const std::scoped_lock lock(mutex_);
            bytes = shapeRows_->shapeOf(head.identity.id, master);
            backdrop = shapeRows_->backdropOf(head.identity.id);
        }
        auto shape = decodeShape(bytes);
        // The font has checked the head's radicals for cycles, and no others.
        if (!shape || shape->radicals() != head.radicals)
            throw database_.damage(
                Message::tr("the shape of %1 cannot be read.").arg(head.identity.label()));
        return {head.identity, std::move(*shape), std::move(backdrop)};
    }

    bool isOverwritten() const
    {
        const auto stamp = stampInFile(path_);
        // While readers hold a checkpoint up, the file alone may be in no state at all.
        return stamp ? !stamps_.contains(*stamp) : QFileInfo(logOf(path_)).size() == 0;
    }

    mutable std::mutex mutex_;
    QString path_;
    Database database_;
    std::unique_ptr<ShapeRows> shapeRows_;
    /// For a writer, the states that the file without its log may be in.
    std::set<Stamp> stamps_;
    bool isBehindLog_ = false;
};

namespace {

const QString& openableForWriting(const QString& path)
{
    requireReadableFile(path);
    requireWritablePlace(path);
    return path;
}

void writeWholeProject(Database& database, const Family& family, Progress& progress)
{
    // No journal: until it is renamed, this file is nobody's project.
    database.execute(
        "PRAGMA journal_mode = OFF; PRAGMA synchronous = FULL; PRAGMA cache_size = -8000");
    database.transact([&] {
        createSchema(database);
        writeRows(database, family.base(), {family.base().glyphIds(), {}, {}, true}, progress);
        writeMasterRows(database, family.base(), family, progress);
        restamp(database);
    });
    database.execute("PRAGMA journal_mode = WAL");
}

/// Keeps what is at `path` and its log elsewhere, and leaves no log there.
Notices retire(const QString& path, const QString& shownPath)
{
    Notices notices = settleLog(path);
    const QString log = logOf(path);
    const QString aside = unusedPathBeside(path, "replaced");
    if (QFileInfo(path).size() > 0) {
        try {
            notices << Message::tr("The project that was replaced has a backup, “%1”.")
                           .arg(backUp(path, QDateTime::currentDateTimeUtc()));
            Database(path, Database::Access::ReadWrite, shownPath).checkpoint();
            QFile::remove(log);
        } catch (const Error& error) {
            // With a second name, the file is never missing from its place.
            if (link(QFile::encodeName(path), QFile::encodeName(aside)) != 0)
                renameFile(path, aside, aside);
            notices << error.message()
                    << Message::tr("The file that was replaced is kept as “%1”.").arg(aside);
        }
    }
    if (QFileInfo(log).size() > 0) {
        const QString kept =
            QFileInfo::exists(aside) ? logOf(aside) : unusedPathBeside(log, "stale");
        renameFile(log, kept, log);
        notices << Message::tr("The log that was beside it is kept as “%1”.").arg(kept);
    }
    QFile::remove(log);
    QFile::remove(path + "-shm");
    return notices;
}

} // namespace

void requireRoomForProject(const QString& path, IfExists ifExists)
{
    requireWritablePlace(path);
    if (ifExists == IfExists::Refuse && QFileInfo::exists(path))
        throw Error(Message::tr("“%1” already exists, and was left as it is.").arg(path));
}

Notices createProject(const QString& path, const Family& family, IfExists ifExists,
                      Progress& progress)
{
    requireWritablePlace(path);
    const WriterLock lock(path);
    requireRoomForProject(path, ifExists);
    const QString target = QFileInfo::exists(path) ? QFileInfo(path).canonicalFilePath() : path;

    // The lock makes this name ours, so a file there is what a killed run left.
    const QString draft = target + "-draft";
    const auto removeDraft = [&] {
        for (const char* suffix : {"", "-wal", "-shm", "-journal"})
            QFile::remove(draft + suffix);
    };
    removeDraft();
    const auto cleanUp = qScopeGuard(removeDraft);
    {
        Database database(draft, Database::Access::Create, path);
        writeWholeProject(database, family, progress);
    }
    Notices notices = retire(target, path);
    renameFile(draft, target, path);
    return notices;
}

Font readProject(const QString& path)
{
    Notices untold;
    return readProject(path, untold);
}

Font readProject(const QString& path, Notices& notices)
{
    return readFamily(path, notices).base();
}

Family readFamily(const QString& path, Notices& notices)
{
    requireReadableFile(path);
    notices << settleLog(path);
    const auto read = [&](Database::Access access) {
        // The transaction stays open, so that shapes read later match the heads read now.
        return std::make_shared<ProjectConnection>(path, access, "PRAGMA query_only = ON; BEGIN")
            ->readFamily();
    };
    try {
        return read(accessForReading(path));
    } catch (const Error&) {
        // A full disk has no room for the log's index, and must not keep a font from being
        // exported.
        if (QFileInfo(logOf(path)).size() > 0 ||
            QFileInfo::exists(QFileInfo(path).canonicalFilePath() + ".lock"))
            throw;
        return read(Database::Access::Immutable);
    }
}

bool looksLikeProject(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) && file.read(15) == "SQLite format 3";
}

ProjectFile::ProjectFile(const QString& path)
    : path_(openableForWriting(path)), lock_(path), notices_(settleLog(path)),
      connection_(std::make_shared<ProjectConnection>(
          path, Database::Access::ReadWrite,
          "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON")),
      saved_(connection_->readFamily())
{
    connection_->beginWriting();
}

Notices ProjectFile::save(const Font& font, Progress& progress)
{
    Family family = saved_;
    applyEdit(family, defaultMaster, font, progress);
    return save(family, progress);
}

Notices ProjectFile::save(const Family& family, Progress& progress)
{
    Notices notices;
    // Font pins each glyph that it replaces, so writing reads nothing back through the connection.
    if (family.differsFrom(saved_)) {
        connection_->requireInPlace();
        if (nextBackup_.hasExpired()) {
            nextBackup_.setRemainingTime(backupInterval);
            notices = backUpIfDue(path_, QDateTime::currentDateTimeUtc());
        }
        connection_->write(saved_, family, progress);
    }
    saved_ = family;
    connection_->catchUpWithLog();
    return notices;
}

Notices ProjectFile::save(const Font& font)
{
    Progress unwatched;
    return save(font, unwatched);
}

std::vector<GlyphVersion> ProjectFile::earlierVersions(GlyphId id, MasterId master) const
{
    return connection_->versions(id, master);
}

} // namespace zigen
