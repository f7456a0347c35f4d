#include "core/model/font_edits.h"
// What other programs, limits and slips of the hand do to a project's files.

#include "core/base/files.h"
#include "core/base/folder_draft.h"
#include "core/store/backups.h"
#include "core/store/project_file.h"
#include "core/store/project_log.h"
#include "core/store/salvage.h"
#include "tests/support/exchange_folder.h"
#include "tests/support/fonts.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

#include <future>

namespace zigen::test {

class AccidentsTest : public QObject {
    Q_OBJECT

    static constexpr QFile::Permissions readOnly = QFile::ReadOwner;
    static constexpr QFile::Permissions writable = QFile::ReadOwner | QFile::WriteOwner;

    QString project() const { return f_->at("a.zigen"); }
    QString log() const { return project() + "-wal"; }

    static Font withMore(Font font, int count)
    {
        for (char32_t code = U'一'; count > 0; ++code) {
            if (!font.findByCodePoint(code)) {
                font.edit(addCharacter(font, code),
                          [](Glyph& glyph) { glyph.note.fill('x', 200); });
                --count;
            }
        }
        return font;
    }

    Font edit(int count) const
    {
        ProjectFile file(project());
        file.save(withMore(file.font(), count));
        return file.font();
    }

    struct Wreck {
        QByteArray file;
        QByteArray log;
        Font font;
    };

    /// What a kill would leave of an edit that is in the log alone.
    Wreck wreckOfEdit() const
    {
        const Font reader = readProject(project());
        ProjectFile file(project());
        file.save(withMore(file.font(), 300));
        return {readFile(project()), readFile(log()), file.font()};
    }

    void layOut(const QByteArray& file, const QByteArray& logBytes) const
    {
        for (const QString& name : QDir(f_->at({})).entryList({"a.zigen*"}))
            QFile::remove(f_->at(name));
        f_->write("a.zigen", file);
        f_->write("a.zigen-wal", logBytes);
    }

    /// As the sqlite3 program sees the file without any log.
    QString verdictOnFileAlone() const
    {
        QFile::remove(f_->at("alone-wal"));
        return runProgram("sqlite3",
                          {f_->write("alone", readFile(project())), "PRAGMA integrity_check"})
            .out;
    }

    std::optional<ExchangeFolder> f_;
    Progress progress_;

private slots:
    void init()
    {
        f_.emplace();
        createProject(project(), smallFont(), IfExists::Refuse, progress_);
    }

    void locksSurviveWhoeverOpensTheFiles()
    {
        ProjectFile file(project());
        file.save(withMore(file.font(), 1));
        const auto peek = [&] {
            for (const char* ending : {"", "-wal", "-shm"})
                readFile(project() + ending);
        };
        for (const auto& intrude : std::vector<std::function<void()>>{
                 peek, [&] { looksLikeProject(project()); }, [&] { f_->read(project()); },
                 [&] { backUp(project(), QDateTime::currentDateTimeUtc()); }}) {
            intrude();
            // A program that takes itself for the last user deletes the log.
            QCOMPARE(runCli({"info", project()}).status, 0);
            QCOMPARE(runProgram("sqlite3", {project(), "SELECT count(*) FROM glyphs"}).status, 0);
            QVERIFY(QFileInfo::exists(log()));
        }
    }

    void aLogIsAppliedToItsOwnFileAtAnyStageOfACheckpoint()
    {
        const Wreck wreck = wreckOfEdit();
        const QByteArray done = (readProject(project()), readFile(project()));
        for (qsizetype copied = 0; copied <= done.size(); copied += done.size() / 4096 / 7 * 4096) {
            layOut(done.first(copied) + wreck.file.mid(copied), wreck.log);
            Notices notices;
            QCOMPARE(differenceBetween(readProject(project(), notices), wreck.font), "");
            QCOMPARE(notices, Notices());
        }
    }

    void aLogOfAnotherStateIsSetAside()
    {
        std::vector<QByteArray> others{readFile(project()),
                                       readFile(ZIGEN_SOURCE_DIR "/tests/fixtures/format4.zigen")};
        edit(100);
        others.push_back(readFile(backUp(project(), QDateTime::currentDateTimeUtc())));
        const QByteArray stale = wreckOfEdit().log;
        edit(5);
        others.push_back(readFile(project()));
        for (const QByteArray& other : others) {
            const Font expected = readProject(f_->write("other.zigen", other));
            layOut(other, stale);
            Notices notices;
            QCOMPARE(salvageProject(project(), notices, progress_).base().glyphCount(),
                     expected.glyphCount());
            VERIFY_CONTAINS(runCli({"info", project()}).err, "set aside");
            QCOMPARE(readFile(project()), other);
            QCOMPARE(readFile(f_->at("a.stale.zigen-wal")), stale);
            QFile::remove(f_->at("a.stale.zigen-wal"));

            layOut(other, stale);
            const ProjectFile file(project());
            QCOMPARE(file.notices().size(), 1);
            QCOMPARE(differenceBetween(file.font(), expected), "");
            QFile::remove(f_->at("a.stale.zigen-wal"));
        }
    }

    void anEarlierReleasesLogIsJudgedByWhatItDoes()
    {
        const QByteArray old = readFile(ZIGEN_SOURCE_DIR "/tests/fixtures/format4.zigen");
        f_->write("a.zigen", old);
        {
            Database database(project(), Database::Access::ReadWrite, {});
            database.keepLogOnClose();
            database.execute("UPDATE glyphs SET note = hex(zeroblob(9000))");
        }
        const QByteArray logBytes = readFile(log());
        layOut(old, logBytes);
        QCOMPARE(readProject(project()).identity(GlyphId{1}).note.size(), 18000);

        createProject(f_->at("b.zigen"), withMore(smallFont(), 300), IfExists::Refuse, progress_);
        layOut(readFile(f_->at("b.zigen")), logBytes);
        QCOMPARE(ProjectFile(project()).notices().size(), 1);
        QCOMPARE(readFile(project()), readFile(f_->at("b.zigen")));
    }

    void aFileThatIsCopiedOverAnOpenProjectIsLeftAlone()
    {
        const QByteArray older = readFile(project());
        {
            ProjectFile file(project());
            file.save(withMore(file.font(), 100));
            QFile over(project());
            QVERIFY(over.open(QIODevice::WriteOnly));
            over.write(older);
            over.close();
            VERIFY_CONTAINS(failureOf([&] { file.save(withMore(file.font(), 1)); }), "copied over");
        }
        QCOMPARE(readFile(project()), older);
    }

    void aLimitOnFileSizeIsNamedAndSpoilsNothing()
    {
        const Font before = edit(1500);
        createProject(f_->at("more.zigen"), withMore(before, 100), IfExists::Refuse, progress_);
        const QByteArray bytes = readFile(project());
        for (const qint64 limit :
             {qint64{0}, qint64{20'000}, qint64{bytes.size() / 2}, qint64{bytes.size()}}) {
            const Outcome outcome =
                runCliWithFileLimit({"merge", f_->at("more.zigen"), project()}, limit);
            QCOMPARE(outcome.status, 1);
            VERIFY_CONTAINS(outcome.err, "ulimit -f");
            QCOMPARE(verdictOnFileAlone(), "ok\n");
            QCOMPARE(differenceBetween(readProject(project()), before), "");
        }
        for (const char* name : {"out.ttf", "out.ufo", "out.pdf"}) {
            VERIFY_CONTAINS(runCliWithFileLimit({"export", project(), f_->at(name)}, 300).err,
                            "ulimit -f");
            QVERIFY(!QFileInfo::exists(f_->at(name)));
        }
    }

    void successMeansThatTheFileAloneIsWhole()
    {
        createProject(f_->at("more.zigen"), withMore(smallFont(), 300), IfExists::Refuse,
                      progress_);
        const QByteArray bytes = readFile(project());
        backUp(project(), QDateTime::currentDateTimeUtc());
        int keptInLog = 0;
        for (int room = 100'000; room < 500'000; room += 25'000) {
            layOut(bytes, {});
            const Outcome outcome =
                runCliOnFullDisk({"merge", f_->at("more.zigen"), project()}, room);
            if (outcome.err.contains("Keep that file")) {
                ++keptInLog;
                QCOMPARE(outcome.status, 1);
                QVERIFY(readProject(project()).glyphCount() > 300);
            }
            QCOMPARE(verdictOnFileAlone(), "ok\n");
            QVERIFY(outcome.status == 1 || readProject(f_->at("alone")).glyphCount() > 300);
        }
        QVERIFY(keptInLog > 0);
    }

    void whatIsReplacedIsAlwaysKept()
    {
        const QByteArray sound = readFile(project());
        const QString source = f_->write("source.zigen", sound);
        const QStringList replace{"import", "--force", source, project()};
        for (int i = 1; i <= 2; ++i) {
            VERIFY_CONTAINS(runCli(replace).err, "has a backup");
            QCOMPARE(std::ssize(backupsOf(project())), i);
        }
        constexpr qsizetype versionField = 63;
        for (const QByteArray& old : {QByteArray(sound).replace(8192, 4096, QByteArray(4096, 'x')),
                                      QByteArray(sound).replace(versionField, 1, "c"),
                                      sound.first(5000), QByteArray("A letter.")}) {
            f_->write("a.zigen", old);
            const Outcome outcome = runCli(replace);
            QCOMPARE(outcome.status, 0);
            VERIFY_CONTAINS(outcome.err, "a.replaced.zigen");
            QCOMPARE(readFile(f_->at("a.replaced.zigen")), old);
            QVERIFY(QFile::remove(f_->at("a.replaced.zigen")));
        }
        const Wreck wreck = wreckOfEdit();
        layOut(wreck.file, wreck.log);
        const Outcome outcome =
            runProgram("env", QStringList{"XDG_DATA_HOME=" + source, cliPath()} + replace);
        VERIFY_CONTAINS(outcome.err, "No backup was made");
        QCOMPARE(differenceBetween(readProject(f_->at("a.replaced.zigen")), wreck.font), "");
        QCOMPARE(differenceBetween(readProject(project()), readProject(source)), "");
    }

    void readingAReadOnlyProjectDoesNotBlockLaterWrites()
    {
        QFile::setPermissions(project(), readOnly);
        QCOMPARE(runCliAsUser({"backups", "--now", project()}).status, 0);
        QCOMPARE(QDir(f_->at({})).entryList(QDir::Files), QStringList{"a.zigen"});

        QFile::setPermissions(project(), writable);
        for (const char* name : {"a.zigen-shm", "a.zigen-wal"})
            QFile::setPermissions(f_->write(name, {}), readOnly);
        const Outcome outcome = runCliAsUser({"tidy", "--round", "--remove-overlap", project()});
        QVERIFY2(outcome.status == 0, qPrintable(outcome.err));
    }

    void exportsToOneFolderTakeTurnsOrAreRefused()
    {
        edit(200);
        const QString ufo = f_->at("a.ufo");
        const auto exportIt = [&] { return runCli({"export", project(), ufo}); };
        QCOMPARE(exportIt().status, 0);
        const auto files = filesUnder(ufo);
        {
            const FolderDraft other(ufo);
            VERIFY_CONTAINS(exportIt().err, "is open for writing");
        }
        for (int round = 0; round < 5; ++round) {
            auto second = std::async(std::launch::async, exportIt);
            const int first = exportIt().status;
            QVERIFY(second.get().status == 0 || first == 0);
            QVERIFY(filesUnder(ufo) == files);
        }
    }

    void aReadOnlyUfoIsNotReplaced()
    {
        const QString ufo = f_->at("a.ufo");
        QCOMPARE(runCli({"export", project(), ufo}).status, 0);
        const auto files = filesUnder(ufo);
        edit(1);
        for (const QString& part : {ufo, ufo + "/glyphs", ufo + "/fontinfo.plist"}) {
            const auto before = QFile::permissions(part);
            QFile::setPermissions(part, readOnly | QFile::ExeOwner);
            const Outcome outcome = runCliAsUser({"export", project(), ufo});
            QFile::setPermissions(part, before);
            VERIFY_CONTAINS(outcome.err, "read-only");
            QVERIFY(filesUnder(ufo) == files);
        }
        f_->write(".a.ufo.zigen-draft/glyphs/left.glif", {});
        QFile::setPermissions(f_->at(".a.ufo.zigen-draft/glyphs"), readOnly | QFile::ExeOwner);
        QCOMPARE(runCliAsUser({"export", project(), ufo}).status, 0);
        QVERIFY(!QFileInfo::exists(ufo + "/glyphs/left.glif"));
    }

    void failuresOfTheSystemAreWorded()
    {
        VERIFY_CONTAINS(describeFailure(std::bad_alloc()), "not enough memory");
        VERIFY_CONTAINS(describeFailure(std::system_error(EAGAIN, std::generic_category())),
                        "thread");
        QCOMPARE(describeFailure(Error("As it is.")), "As it is.");
    }
};

ZIGEN_SUITE(AccidentsTest)

} // namespace zigen::test

#include "accidents_test.moc"
