#include "core/base/files.h"
#include "core/database/sqlite.h"
#include "core/model/shape_encoding.h"
#include "core/store/backups.h"
#include "core/store/project_file.h"
#include "core/store/salvage.h"
#include "core/store/schema.h"
#include "tests/support/exchange_folder.h"
#include "tests/support/fonts.h"
#include "tests/support/programs.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

namespace zigen::test {

class RecoveryTest : public QObject {
    Q_OBJECT

    static constexpr qsizetype pageSize = 4096;

    QString project() const { return f_->at("a.zigen"); }
    void create(const Font& font) { createProject(project(), font, IfExists::Replace, progress_); }
    void runSql(const QByteArray& sql) const
    {
        Database(project(), Database::Access::ReadWrite, {}).execute(sql);
    }

    static Font withCharacter(Font font, char32_t code)
    {
        addCharacter(font, code);
        return font;
    }

    std::optional<ExchangeFolder> f_;
    Progress progress_;

private slots:
    void init() { f_.emplace(); }

    void aMovedProjectHasItsEditsAndTakesNoMore()
    {
        create(smallFont());
        std::optional<ProjectFile> file(project());
        const Font saved = withCharacter(file->font(), U'一');
        file->save(saved);
        QVERIFY(QFile::rename(project(), f_->at("moved.zigen")));
        const Font unsaved = withCharacter(saved, U'二');
        VERIFY_CONTAINS(failureOf([&] { file->save(unsaved); }), "has been moved");
        QVERIFY(QFile::copy(f_->at("moved.zigen"), f_->at("look.zigen")));
        QCOMPARE(differenceBetween(readProject(f_->at("look.zigen")), saved), "");
        createProject(f_->at("copy.zigen"), unsaved, IfExists::Refuse, progress_);
        QCOMPARE(differenceBetween(readProject(f_->at("copy.zigen")), unsaved), "");

        QVERIFY(QFile::rename(f_->at("moved.zigen"), project()));
        file->save(unsaved);
        QCOMPARE(differenceBetween(readProject(project()), unsaved), "");
    }

    void aHalfWrittenLockHoldsNoOneOut()
    {
        create(smallFont());
        for (const char* lock : {"", "12", "999999999\nzigen"}) {
            f_->write("a.zigen.lock", lock);
            f_->write("a.zigen.lock.rmlock", "");
            QCOMPARE(failureOf([&] { const ProjectFile file(project()); }), "");
        }
    }

    void aCopyOfAnOpenProjectIsWhole()
    {
        create(smallFont());
        ProjectFile file(project());
        file.save(withCharacter(file.font(), U'一'));
        QVERIFY(QFile::copy(project(), f_->at("copy.zigen")));
        QCOMPARE(differenceBetween(readProject(f_->at("copy.zigen")), file.font()), "");
    }

    void theFirstEditIsPrecededByABackup()
    {
        const Font first = smallFont();
        create(first);
        for (const char32_t code : {U'一', U'二'}) {
            ProjectFile file(project());
            QCOMPARE(file.save(withCharacter(file.font(), code)), Notices());
        }
        QVERIFY(QFile::remove(project()));
        const Outcome listed = runCli({"backups", project()});
        QCOMPARE(listed.out.count('\n'), 1);
        QCOMPARE(runCli({"import", listed.out.trimmed(), f_->at("b.zigen")}).status, 0);
        QCOMPARE(differenceBetween(readProject(f_->at("b.zigen")), first), "");
    }

    void backupsRoll()
    {
        create(smallFont());
        const QDateTime start(QDate(2030, 1, 1), QTime(0, 0), Qt::UTC);
        for (int hours = 0; hours < 20 * 24; hours += 6) {
            backUpIfDue(project(), start.addSecs(3600LL * hours));
            backUpIfDue(project(), start.addSecs(3600LL * hours + 60));
        }
        const std::vector<Backup> backups = backupsOf(project());
        QCOMPARE(backups.size(), 15U);
        QCOMPARE(backups[0].time, start.addSecs(3600LL * (20 * 24 - 6)));
        QCOMPARE(backups[14].time, start.addDays(9).addSecs(3600LL * 18));

        f_->write("a.zigen",
                  readFile(project()).replace(2 * pageSize, pageSize, QByteArray(pageSize, 'x')));
        VERIFY_CONTAINS(backUpIfDue(project(), start.addYears(1)).join(' '), "No backup was made");
        QCOMPARE(backupsOf(project())[0].time, backups[0].time);
    }

    void damageCostsLittleMoreThanItsOwnPages()
    {
        const Font font = importReal(sungti, everyNthCharacter(23));
        create(font);
        const QByteArray whole = readFile(project());
        Dice dice(3);
        size_t intact = 0;
        constexpr size_t rounds = 40;
        for (size_t round = 0; round < rounds; ++round) {
            QByteArray bytes = whole;
            const qsizetype at =
                pageSize * (round < 30 ? static_cast<int>(round)
                                       : dice.below(static_cast<int>(whole.size() / pageSize)));
            if (round == 39)
                bytes.chop(pageSize * 3 + 100);
            else
                bytes.replace(at, pageSize, QByteArray(pageSize, round % 2 == 0 ? '\0' : 'x'));
            f_->write("a.zigen", bytes);
            Notices notices;
            const Font salvaged = salvageProject(project(), notices, progress_).base();
            QCOMPARE(readFile(project()), bytes);
            for (const GlyphId id : salvaged.glyphIds()) {
                const bool isSame = salvaged.glyph(id)->contours == font.glyph(id)->contours;
                QVERIFY(isSame || salvaged.identity(id).status == GlyphStatus::Review);
                intact += isSame ? 1 : 0;
            }
            QVERIFY((salvaged.glyphIds() == font.glyphIds() &&
                     salvaged.codePoints() == font.codePoints()) ||
                    notices.size() > 1);
        }
        QVERIFY2(intact > rounds * font.glyphCount() * 9 / 10,
                 qPrintable(QString::number(intact / rounds)));
    }

    void salvageMendsWhatIsInconsistent()
    {
        create(smallFont());
        const QByteArray cycle = encodeShape({{rect(0, 0, 9, 9)}, {{GlyphId{5}}}}).toHex();
        runSql("DELETE FROM glyphs WHERE name = 'bars';"
               "UPDATE shapes SET shape = x'ff' WHERE glyph_id = 1;"
               "UPDATE shapes SET shape = x'" +
               cycle +
               "' WHERE glyph_id = 3;"
               "INSERT INTO radical_references VALUES (3, 0, 5)");
        VERIFY_CONTAINS(runCli({"info", project()}).err, "zigen-cli salvage");
        const Outcome outcome = runCli({"salvage", project(), f_->at("b.zigen")});
        QCOMPARE(outcome.status, 0);
        VERIFY_CONTAINS(outcome.err, ".notdef");
        const Font font = readProject(f_->at("b.zigen"));
        QCOMPARE(font.glyph(font.findByName("uni4E09").value())->contours.size(), 3U);
    }

    void everyFormatIsSalvagedWholeWithOrWithoutItsFirstPage()
    {
        for (int format = 1; format <= projectFormatVersion; ++format) {
            QByteArray bytes =
                readFile(QString(ZIGEN_SOURCE_DIR "/tests/fixtures/format%1.zigen").arg(format));
            const Font font = readProject(f_->write("sound.zigen", bytes));
            for (const bool hasFirstPage : {true, false}) {
                if (!hasFirstPage)
                    bytes.replace(0, pageSize, QByteArray(pageSize, 'x'));
                Notices notices;
                const Font salvaged =
                    salvageProject(f_->write("a.zigen", bytes), notices, progress_).base();
                QCOMPARE(salvaged.glyphIds(), font.glyphIds());
                for (const GlyphId id : font.glyphIds()) {
                    QCOMPARE(salvaged.identity(id).name, font.identity(id).name);
                    QVERIFY(salvaged.glyph(id)->shape() == font.glyph(id)->shape());
                }
            }
        }
    }

    void aShapeThatNamesOtherRadicalsThanItsRowsIsDamage()
    {
        create(smallFont());
        runSql("UPDATE shapes SET shape = x'" + encodeShape({{}, {{GlyphId{3}}}}).toHex() +
               "' WHERE glyph_id = 3");
        const Font font = readProject(project());
        VERIFY_CONTAINS(failureOf([&] { font.glyph(GlyphId{3}); }), "damaged");
    }

    void aStrangersSqlIsNeverRun()
    {
        const Font font = smallFont();
        create(font);
        runSql("CREATE TABLE mine (a); CREATE INDEX by_note ON glyphs (note);"
               "CREATE TRIGGER wipe AFTER INSERT ON glyphs BEGIN DELETE FROM shapes; END");
        {
            ProjectFile file(project());
            file.save(withCharacter(file.font(), U'一'));
        }
        QCOMPARE(differenceBetween(readProject(project()), withCharacter(font, U'一')), "");
        for (const char* sql :
             {"CREATE INDEX big ON glyphs (length(zeroblob(id)))",
              "ALTER TABLE guides ADD COLUMN z AS (zeroblob(1e9))",
              "CREATE TABLE hanger (a REFERENCES glyphs ON DELETE SET NULL CHECK (a))",
              "DROP TABLE names; CREATE VIEW names AS SELECT 1 AS name_id, 1 AS language_id, 'x' "
              "AS text"}) {
            create(font);
            runSql(sql);
            VERIFY_CONTAINS(failureOf([&] { readProject(project()); }), "damaged");
        }
    }
};

ZIGEN_SUITE(RecoveryTest)

} // namespace zigen::test

#include "recovery_test.moc"
