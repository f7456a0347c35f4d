#include "core/base/files.h"
#include "core/raster/freetype_face.h"
#include "core/store/project_file.h"
#include "tests/support/fonts.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

#include <QImage>
#include <QJsonArray>
#include <QJsonDocument>

namespace zigen::test {

class CliTest : public QObject {
    Q_OBJECT

    QString at(const QString& name) const { return folder_->filePath(name); }
    QString project() const { return at("字 a.zigen"); }

    QJsonObject info(const QString& path) const
    {
        return QJsonDocument::fromJson(runCli({"info", path, "--json"}).out.toUtf8()).object();
    }

    /// Every file in the folder, with its bytes. SQLite cannot tidy an empty log away on a full
    /// disk.
    QMap<QString, QByteArray> contents() const
    {
        QMap<QString, QByteArray> files;
        for (const QString& name : QDir(folder_->path()).entryList(QDir::Files | QDir::Hidden)) {
            const bool isEmptyLog = name.endsWith("-wal") && QFileInfo(at(name)).size() == 0;
            if (!name.endsWith("-shm") && !isEmptyLog)
                files[name] = readFile(at(name));
        }
        return files;
    }

    std::optional<QTemporaryDir> folder_;

private slots:
    void init()
    {
        folder_.emplace();
        const Outcome outcome = runCli({"import", droid.path, project(), "--text", "江河湖十"});
        QCOMPARE(outcome.status, 0);
        VERIFY_CONTAINS(outcome.err, "hints");
        QCOMPARE(outcome.out, "");
    }

    void aNewProjectExports()
    {
        QCOMPARE(runCli({"new", at("n.zigen"), "--family", "字根", "--upm", "2048"}).status, 0);
        QCOMPARE(info(at("n.zigen"))["units_per_em"].toInt(), 2048);
        QCOMPARE(info(at("n.zigen"))["family"].toString(), "字根");
        QCOMPARE(runCli({"export", at("n.zigen"), at("n.ttf")}).status, 0);
        QCOMPARE(complaintAbout(at("n.ttf")), "");
    }

    void infoHasItsKeys()
    {
        const QJsonObject counts = info(project());
        QCOMPARE(counts.keys(),
                 (QStringList{"characters", "family", "flat_units", "glyphs", "radicals",
                              "references", "storage_units", "units_per_em"}));
        QCOMPARE(counts["characters"].toInt(), 4);
        QVERIFY(counts["references"].toInt() >= 6);
    }

    void hintsReportsEachCharacter()
    {
        const auto report = [&](const QStringList& more) {
            return QJsonDocument::fromJson(
                       runCli(QStringList{"hints", project(), "--json", "--from", "9"} + more)
                           .out.toUtf8())
                .object();
        };
        const QJsonObject hinted = report({"--worst", "1"});
        QCOMPARE(hinted.keys(),
                 (QStringList{"blur", "clean", "glyphs", "ladder", "lost", "moved", "patchy",
                              "ragged", "shift", "uneven", "wavy", "weight", "worst"}));
        QCOMPARE(hinted["glyphs"].toArray().size(), 4);
        QCOMPARE(hinted["glyphs"][0]["char"].toString(), "十");
        QCOMPARE(hinted["glyphs"][0]["smallest_clean"].toInt(), 9);
        const QJsonObject plain = report({"--no-hints", "--worst", "1"});
        QCOMPARE(plain["worst"].toArray().size(), 1);
        QVERIFY(hinted["clean"].toDouble() > plain["clean"].toDouble() + 20);
        QCOMPARE(runCli({"hints", project(), "--from", "20", "--to", "12"}).status, 2);
    }

    void exportRepeatsToTheByte()
    {
        QCOMPARE(runCli({"export", project(), at("1.ttf")}).status, 0);
        QCOMPARE(runCli({"import", droid.path, project(), "--force", "--text", "十湖河江"}).status,
                 0);
        QCOMPARE(runProgram(cliPath(), {"export", project(), at("2.ttf")},
                            {"TZ=Asia/Tokyo", "QT_HASH_SEED=0"})
                     .status,
                 0);
        QCOMPARE(readFile(at("1.ttf")), readFile(at("2.ttf")));
    }

    void theThreeWaysToNameCharactersAddUp()
    {
        writeFileAtomically(at("list.txt"), "江\n");
        const Outcome outcome =
            runCli({"export", project(), at("a.ttf"), "--chars", at("list.txt"), "--text", "十龍"});
        VERIFY_CONTAINS(outcome.err, "U+9F8D");
        QCOMPARE(inspectFont(at("a.ttf"))["characters"].toInt(), 2);
        QCOMPARE(runCli({"export", project(), at("a.ttf"), "--set", "gb2312"}).status, 0);
        QCOMPARE(inspectFont(at("a.ttf"))["characters"].toInt(), 4);
    }

    void renderWritesWhatFreeTypeDraws()
    {
        for (const char* name : {"a.png", "a.bdf"})
            QCOMPARE(runCli({"render", project(), "--ppem", "16", "--text", "湖", "-o", at(name)})
                         .status,
                     0);
        const FreeTypeFace face(compileWhole(readProject(project())).bytes, 0, "test");
        const Bitmap bitmap = face.render(face.glyphIndex(U'湖'), {16});
        const QImage picture(at("a.png"));
        int black = 0;
        for (int i = 0; i < picture.width() * picture.height(); ++i)
            black +=
                picture.pixelColor(i % picture.width(), i / picture.width()) == Qt::black ? 1 : 0;
        QCOMPARE(black, std::ranges::count(bitmap.coverage, 255));

        const QString bdf = readFile(at("a.bdf"));
        VERIFY_CONTAINS(bdf, "ENCODING 28246\n");
        const QStringList rows = bdf.section("BITMAP\n", 1).section("\nENDCHAR", 0, 0).split('\n');
        QCOMPARE(rows.size(), bitmap.height);
        for (int row = 0; row < bitmap.height; ++row) {
            const QByteArray bits = QByteArray::fromHex(rows[row].toLatin1());
            for (int x = 0; x < bitmap.width; ++x)
                QCOMPARE((bits[x / 8] >> (7 - x % 8) & 1) * 255, bitmap.at(x, row));
        }
    }

    void eachMethodAndRasterizerDrawsItsOwnPicture()
    {
        QSet<QByteArray> pictures;
        const QStringList choices{"--fit none",
                                  "--fit auto",
                                  "--fit centreline",
                                  "--fit medial-axis",
                                  "--fit base-points",
                                  "--grey",
                                  "--lcd",
                                  "--fit none --rasterizer edge-flag",
                                  "--fit none --rasterizer chain-code"};
        for (const QString& choice : choices) {
            QCOMPARE(runCli(QStringList{"render", project(), "--ppem", "11", "-o", at("a.png")} +
                            choice.split(' '))
                         .status,
                     0);
            pictures << readFile(at("a.png"));
        }
        QCOMPARE(pictures.size(), choices.size());
        QCOMPARE(runCli({"render", project(), "--ppem", "11", "-o", at("a.png"), "--grey",
                         "--rasterizer", "chain-code"})
                     .status,
                 2);
    }

    void tidyEditsInPlace()
    {
        QCOMPARE(runCli({"tidy", project(), "--to-cubic", "--round"}).status, 0);
        const Font font = readProject(project());
        qsizetype cubic = 0;
        for (const GlyphId id : font.glyphIds()) {
            const GlyphPtr glyph = font.glyph(id);
            for (const Contour& contour : glyph->contours) {
                QCOMPARE(
                    std::ranges::count(contour.points, PointKind::Quadratic, &ContourPoint::kind),
                    0);
                cubic += std::ranges::count(contour.points, PointKind::Cubic, &ContourPoint::kind);
            }
        }
        QVERIFY(cubic > 0);
    }

    void analyzeListsEachCharacter()
    {
        const Outcome outcome = runCli({"analyze", project(), "--json", "--text", "十湖"});
        const QJsonArray list = QJsonDocument::fromJson(outcome.out.toUtf8()).array();
        QCOMPARE(list.size(), 2);
        const QJsonObject cross = list[0].toObject();
        QCOMPARE(cross.keys(),
                 (QStringList{"basic_strokes", "char", "elements", "horizontal", "vertical"}));
        QCOMPARE(cross["char"].toString(), "十");
        QCOMPARE(cross["vertical"][0]["width"].toDouble(), 20);
        QCOMPARE(cross["basic_strokes"].toArray().size(), 2);
        VERIFY_CONTAINS(runCli({"analyze", project(), "--style", "gothic"}).out,
                        "十  horizontal 1, vertical 1");
        VERIFY_CONTAINS(runCli({"analyze", project(), "--profile", "--json"}).out,
                        "\"slant_angle\":0");
    }

    void regularizeLeavesOtherCharactersAlone()
    {
        const auto strokesOf = [&](const char* text) {
            return QJsonDocument::fromJson(
                       runCli({"analyze", project(), "--json", "--style", "gothic", "--text", text})
                           .out.toUtf8())[0]["horizontal"]
                .toArray();
        };
        const QJsonArray river = strokesOf("河");
        QCOMPARE(runCli({"regularize", project(), "--text", "湖", "--horizontal", "14",
                         "--vertical", "font"})
                     .status,
                 0);
        const QJsonArray lake = strokesOf("湖");
        QVERIFY(lake.size() >= 6);
        for (const auto& stroke : lake)
            QCOMPARE(stroke.toObject()["width"].toDouble(), 14);
        QCOMPARE(strokesOf("河"), river);
        QCOMPARE(runCli({"regularize", project(), "--horizontal", "-3"}).status, 2);
    }

    void wrongUsageExitsWithTwo()
    {
        for (const QStringList& words :
             {QStringList{},
              {"frobnicate"},
              {"export", project()},
              {"info", project(), "--nonsense"},
              {"tidy", project()},
              {"new", at("n.zigen"), "--upm", "3"},
              {"render", project(), "--ppem", "many", "-o", at("a.png")}})
            QCOMPARE(runCli(words).status, 2);
        VERIFY_CONTAINS(runCli({"--help"}).out, "import");
    }

    void aFailureNamesItsCauseAndTouchesNothing()
    {
        writeFileAtomically(at("cut.ttf"), readFile(droid.path).left(900'000));
        writeFileAtomically(at("text.ttf"), "This is no font, though it is long enough to be one.");
        writeFileAtomically(at("empty.ttf"), "");
        const auto before = contents();
        const std::vector<std::pair<QStringList, const char*>> cases{
            {{"import", at("cut.ttf"), project(), "--force"}, "truncated"},
            {{"import", at("text.ttf"), project(), "--force"}, "not a (TrueType|font)"},
            {{"import", at("empty.ttf"), project(), "--force"}, "empty|not a (TrueType|font)"},
            {{"import", at("absent.ttf"), project(), "--force"}, "no such file|not exist|no file"},
            {{"import", noto.path, project(), "--force", "--face", "99"}, "face"},
            {{"import", droid.path, project()}, "already exists"},
            {{"new", project()}, "already exists"},
            {{"import", droid.path, at("no/such.zigen")}, "folder"},
            {{"export", project(), at("no/such.ttf")}, "folder"},
            {{"export", project(), at("a.xyz")}, "\\.ttf"},
            {{"export", project(), project()}, "place of its project"},
            {{"info", at("text.ttf")}, "not a Zigen project"}};
        for (const auto& [words, cause] : cases) {
            const Outcome outcome = runCli(words);
            VERIFY_CONTAINS(outcome.err,
                            QRegularExpression(cause, QRegularExpression::CaseInsensitiveOption));
            QCOMPARE(outcome.status, 1);
            QCOMPARE(contents(), before);
        }
    }

    void aFullDiskIsNamedAndTouchesNothing()
    {
        writeFileAtomically(at("old.ttf"), "an earlier export");
        writeFileAtomically(at("old.png"), "an earlier picture");
        QCOMPARE(runCliOnFullDisk({"info", project()}, 0).status, 0);
        const auto before = contents();
        for (const QStringList& words :
             {QStringList{"export", project(), at("old.ttf")},
              {"import", sungti.path, project(), "--force", "--text", "永"},
              {"new", at("new.zigen")},
              {"tidy", project(), "--to-cubic"},
              {"render", project(), "--ppem", "400", "-o", at("old.png")}}) {
            for (const int room : {0, 200, 1000}) {
                const Outcome outcome = runCliOnFullDisk(words, room);
                VERIFY_CONTAINS(words[0] + outcome.err, QRegularExpression("is full|No space"));
                QCOMPARE(outcome.status, 1);
                QCOMPARE(contents().keys(), before.keys());
                QCOMPARE(contents(), before);
            }
        }
    }
};

ZIGEN_SUITE(CliTest)

} // namespace zigen::test

#include "cli_test.moc"
