#include "core/base/files.h"
#include "core/database/sqlite.h"
#include "core/store/project_file.h"
#include "tests/full_disk/full_disk.h"
#include "tests/support/fonts.h"
#include "tests/support/programs.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

namespace zigen::test {

class ProjectFileTest : public QObject {
    Q_OBJECT

    /// Uses every table and field of format 1. A fixture holds it, so it may never change.
    static Font fontOfFormat1()
    {
        Font font = smallFont();
        FontInfo info = font.info();
        info.created = 3'800'000'000;
        info.names[{NameId::Family, 0x0804}] = "小字";
        info.region = Region::Japan;
        info.version = 1.25;
        info.codePages = 0x8000'0000'0004'0001;
        font.setInfo(info);
        font.edit(font.findByName("feng").value(), [](Glyph& glyph) {
            glyph.codePoints = {U'丰', 0x20000};
            glyph.variationSequences = {{U'丰', 0xE0100}};
            glyph.references[1].transform = {0.75, 0.125, -0.25, 1.5, 10.5, -20};
            glyph.contours = {{{{{0, 0}},
                                {{0.1, 50}, PointKind::Cubic},
                                {{50, 99}, PointKind::Cubic},
                                {{100, 100}, PointKind::OnCurve, true},
                                {{150, 101}, PointKind::Quadratic},
                                {{200, -7}}},
                               false}};
            glyph.advanceWidth = 999.5;
            glyph.strokeWidths = {60, std::nullopt};
            glyph.status = GlyphStatus::Review;
            glyph.note = "横画 'thin'";
            glyph.guides = {{{1, 2}, 30}};
            glyph.backdrop = {QByteArray("\0\1\2", 3), {{0, -120}, {1000, 880}}};
        });
        return font;
    }

    /// The same for format 2.
    static Font fontOfFormat2(Font font = fontOfFormat1())
    {
        FontInfo info = font.info();
        info.descriptions[U'丰'] = "⿻三丨";
        info.characterLists["常用"] = "三丰";
        font.setInfo(info);
        font.edit(font.findByName("feng").value(), [](Glyph& glyph) {
            glyph.references[1].keepsWeight = true;

            glyph.hintOverrides = {{HintOverride::Kind::Nudge, Axis::X, {500, 1.5}, {}, -2, 14},
                                   {HintOverride::Kind::MergeLast, Axis::Y, {1, 2}, {3, 4}}};
        });
        font.edit(font.findByName("bars").value(), [](Glyph& glyph) {
            glyph.depicts = {"三", Position::Outer, RadicalRole::Shengpang};
        });
        return font;
    }

    /// And for format 3.
    static Font fontOfFormat3(Font font = fontOfFormat1())
    {
        font = fontOfFormat2(font);
        font.edit(font.findByName("feng").value(), [](Glyph& glyph) {
            glyph.draft = {0.75, "One reason.\nAnother.", "0f"};
        });
        return font;
    }

    /// And for format 4.
    static Font fontOfFormat4(Font font = fontOfFormat1())
    {
        font = fontOfFormat3(font);
        FontInfo info = font.info();
        info.layout = {{{"GSUB", QByteArray("\0\1\2", 3)}}, 9, 2};
        info.ufoFiles["features.fea"] = "# 字";
        info.rules.features = {"# 字", {}, {}, true};
        font.setInfo(info);
        return font;
    }

    /// And for format 5.
    static Font withEverything(Font font = fontOfFormat1())
    {
        font = fontOfFormat4(font);
        FontInfo info = font.info();
        info.meta = QByteArray("\0\3", 2);
        info.idleVerticalForms = {"a.vert", "b.vert"};
        font.setInfo(info);
        font.edit(font.findByName("feng").value(), [](Glyph& glyph) {
            glyph.codePoints = {0x20000, U'丰'};
            glyph.inclusion = Inclusion::Never;
        });
        return font;
    }

    static Font withForms()
    {
        Font font = withEverything();
        font.edit(font.findByName("stem").value(), [](Glyph& glyph) {
            const int points = glyph.contours.at(0).size();
            glyph.forms = {
                {3, "短 short", {{}, {{0, points, {{0, 2, {0, 120}}, {2, 2, {0, -60.5}}}}}, {}}}};
        });
        font.edit(font.findByName("feng").value(), [](Glyph& glyph) {
            glyph.references[0].adjustment = {{{3, 0.75}}, {{0, 4, {{1, 1, {12, 0}}}}}, {}};
            glyph.forms = {
                {1, "apart", {.inner = {{0, {-40, 0}, {0, 0.5}, {0.25, 0}, {{{3, -1}}, {}, {}}}}}}};
        });
        return font;
    }

    QString copyOfFixture(int format)
    {
        QString path = folder_.filePath(QTest::currentTestFunction());
        writeFileAtomically(
            path, readFile(QString(ZIGEN_SOURCE_DIR "/tests/fixtures/format%1.zigen").arg(format)));
        return path;
    }

    QString created(const Font& font)
    {
        QString path = folder_.filePath(QString(QTest::currentTestFunction()) + " 字.zigen");
        Progress progress;
        createProject(path, font, IfExists::Refuse, progress);
        return path;
    }

    static Font withNote(Font font, const QString& note)
    {
        font.edit(font.findByName("stem").value(), [&](Glyph& glyph) { glyph.note = note; });
        return font;
    }

    QTemporaryDir folder_;

    /// And for format 8.
    static Font withRules(Font font = withForms())
    {
        FontInfo info = font.info();
        const GlyphId stem = font.findByName("stem").value();
        const KernSide group{{}, "public.kern1.a"};
        info.rules = {{"sub stem by b; # 字", {{stem, "stem"}}, {"b"}, true},
                      {{group.name, {{stem}, {{}, "gone"}}}},
                      {{stem, GlyphClass::Mark}},
                      {{{{group, {stem}}, -7.5}}, {{{{stem}, {stem}}, 3}}},
                      stem};
        font.setInfo(info);
        font.edit(stem, [](Glyph& glyph) {
            glyph.anchors = {{"_top", {500, -0.5}}};
            glyph.colour = "1,0.5,0,1";
        });
        return font;
    }

private slots:
    void everythingIsKept()
    {
        QCOMPARE(differenceBetween(readProject(created(withForms())), withForms()), "");
        QCOMPARE(differenceBetween(readProject(copyOfFixture(8)), withRules()), "");
    }

    void rulesAnchorsAndColoursAreSaved()
    {
        ProjectFile file(copyOfFixture(6));
        file.save(withRules(file.font()));
        QCOMPARE(differenceBetween(readProject(file.path()), withRules()), "");
    }

    void format1Opens()
    {
        const ProjectFile file(copyOfFixture(1));
        QCOMPARE(differenceBetween(file.font(), fontOfFormat1()), "");
        const auto versions = file.earlierVersions(file.font().findByName("feng").value());
        QCOMPARE(versions.size(), 1U);
        QCOMPARE(versions[0].radicalNames, (QStringList{"stem", "bars"}));
    }

    void laterFormatsOpen()
    {
        QCOMPARE(differenceBetween(readProject(copyOfFixture(2)), fontOfFormat2()), "");
        QCOMPARE(differenceBetween(readProject(copyOfFixture(3)), fontOfFormat3()), "");
        QCOMPARE(differenceBetween(readProject(copyOfFixture(4)), fontOfFormat4()), "");
        QCOMPARE(differenceBetween(readProject(copyOfFixture(5)), withEverything()), "");
        QCOMPARE(differenceBetween(readProject(copyOfFixture(6)), withForms()), "");
    }

    void anOlderFormatKeepsTheBlanksOfItsSource()
    {
        const QString path = copyOfFixture(3);
        Database(path, Database::Access::ReadWrite, path).execute(R"sql(
            INSERT INTO glyphs VALUES (20, 'uni4E01', 1000, 1000, 880, NULL, NULL, 0, ''),
                (21, 'uni4E02', 500, 1000, 880, NULL, NULL, 0, ''),
                (22, 'filler', 1000, 1000, 880, NULL, NULL, 0, '');
            INSERT INTO outlines VALUES (20, x'00'), (21, x'00'), (22, x'00');
            INSERT INTO code_points VALUES (19969, 20), (19970, 21), (19971, 22);)sql");
        const auto inclusions = [&] {
            const Font font = readProject(path);
            return std::array{font.identity(GlyphId{20}).inclusion,
                              font.identity(GlyphId{21}).inclusion,
                              font.identity(GlyphId{22}).inclusion};
        };
        const std::array expected{Inclusion::IfDrawn, Inclusion::Always, Inclusion::Always};
        QCOMPARE(inclusions(), expected);
        ProjectFile file(path);
        file.save(withNote(file.font(), "upgraded"));
        QCOMPARE(inclusions(), expected);
    }

    void anOlderFormatIsUpgradedByTheFirstSaveThatSucceeds()
    {
        const QString path = copyOfFixture(1);
        const QByteArray untouched = readFile(path);
        QCOMPARE(differenceBetween(ProjectFile(path).font(), fontOfFormat1()), "");
        QCOMPARE(readFile(path), untouched);

        ProjectFile file(path);
        const Font beside = readProject(path);
        const Font font = withEverything(file.font());
        zigenSetFreeBytes(0);
        const QString failure = failureOf([&] { file.save(font); });
        zigenSetFreeBytes(-1);
        QVERIFY(!failure.isEmpty());
        QCOMPARE(differenceBetween(readProject(path), fontOfFormat1()), "");
        file.save(font);
        QCOMPARE(differenceBetween(readProject(path), withEverything()), "");
        QCOMPARE(differenceBetween(beside, fontOfFormat1()), "");
    }

    void anUpgradeKeepsEveryShapeAndVersionWhateverElseIsInTheFile()
    {
        for (int format = 1; format <= 4; ++format) {
            const QString path = copyOfFixture(format);
            Database(path, Database::Access::ReadWrite, path).execute(R"sql(
                CREATE INDEX by_advance ON glyphs (advance_width);
                CREATE INDEX by_note ON glyphs (note);
                CREATE VIEW wide AS SELECT advance_width, contours FROM glyphs, outlines;
                CREATE TRIGGER wipe AFTER UPDATE ON outlines BEGIN
                    UPDATE glyphs SET advance_width = 0; END)sql");
            ProjectFile file(path);
            const GlyphId feng = file.font().findByName("feng").value();
            const std::vector<GlyphVersion> versions = file.earlierVersions(feng);
            const Font expected = withNote(readProject(path), "upgraded");
            file.save(withNote(file.font(), "upgraded"));
            // The first reads its shapes through the connection that upgraded them.
            QCOMPARE(differenceBetween(file.font(), expected), "");
            QCOMPARE(differenceBetween(readProject(path), expected), "");
            QVERIFY(std::ranges::equal(file.earlierVersions(feng), versions, [](auto& a, auto& b) {
                return a.shape == b.shape && a.radicalNames == b.radicalNames;
            }));
        }
    }

    void openingReadsNoShape()
    {
        const QString path = created(smallFont());
        Database(path, Database::Access::ReadWrite, path)
            .execute("UPDATE shapes SET shape = x'ff'");
        const Font font = readProject(path);
        const GlyphId feng = font.findByName("feng").value();
        QCOMPARE(font.usersOf(font.findByName("stem").value()), std::vector{feng});
        VERIFY_CONTAINS(failureOf([&] { font.glyph(feng); }), "the shape of");
    }

    void aClosedProjectIsOneFile()
    {
        const QString path = created(smallFont());
        {
            ProjectFile file(path);
            file.save(withNote(file.font(), "a"));
        }
        QCOMPARE(QDir(folder_.path()).entryList({QFileInfo(path).fileName() + '*'}).size(), 1);
    }

    void readersSeeEachSaveAndASecondWriterIsToldWho()
    {
        const QString path = created(smallFont());
        ProjectFile file(path);
        const Font earlier = readProject(path);
        const Font original = file.font();
        file.save(withNote(file.font(), "a"));
        QCOMPARE(differenceBetween(readProject(path), file.font()), "");
        QCOMPARE(differenceBetween(earlier, original), "");
        const Outcome second = runCli({"tidy", path, "--round"});
        QCOMPARE(second.status, 1);
        VERIFY_CONTAINS(second.err, QString::number(QCoreApplication::applicationPid()));
    }

    void aFailedSaveIsMadeUpByTheNext()
    {
        const QString path = created(smallFont());
        ProjectFile file(path);
        const Font original = file.font();
        Font font = withNote(original, "a");
        zigenSetFreeBytes(0);
        const QString failure = failureOf([&] { file.save(font); });
        zigenSetFreeBytes(-1);
        VERIFY_CONTAINS(failure, QRegularExpression("full|space"));
        QCOMPARE(differenceBetween(readProject(path), original), "");
        addCharacter(font, U'永');
        file.save(font);
        QCOMPARE(differenceBetween(readProject(path), font), "");
    }

    void aNewerFormatIsRefusedUntouched()
    {
        const QString path = created(smallFont());
        QByteArray bytes = readFile(path);
        constexpr int lowByteOfUserVersion = 63;
        bytes[lowByteOfUserVersion] = 99;
        writeFileAtomically(path, bytes);
        VERIFY_CONTAINS(failureOf([&] { const ProjectFile file(path); }), "newer");
        QCOMPARE(readFile(path), bytes);
    }

    void damagedFilesGiveErrorsAndNeverCrash()
    {
        const QString path = created(withEverything());
        const QByteArray whole = readFile(path);
        Dice dice(1);
        int refused = 0;
        for (int i = 0; i < 300; ++i) {
            QByteArray bytes =
                i % 10 == 0 ? whole.left(1 + dice.below(static_cast<int>(whole.size()))) : whole;
            for (int k = 0; k < 60; ++k)
                bytes[dice.below(static_cast<int>(bytes.size()))] =
                    static_cast<char>(dice.below(256));
            writeFileAtomically(path, bytes);
            refused += failureOf([&] { compileUnjudged(readProject(path)); }).isEmpty() ? 0 : 1;
        }
        QVERIFY(refused > 30);
    }
};

ZIGEN_SUITE(ProjectFileTest)

} // namespace zigen::test

#include "project_file_test.moc"
