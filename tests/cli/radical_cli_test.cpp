#include "core/base/files.h"
#include "tests/support/fonts.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace zigen::test {

class RadicalCliTest : public QObject {
    Q_OBJECT

    QString project() const { return folder_->filePath("a.zigen"); }

    QJsonObject json(const QString& command, const QStringList& options = {}) const
    {
        const Outcome outcome = runCli(QStringList{command, project(), "--json"} + options);
        return QJsonDocument::fromJson(outcome.out.toUtf8()).object();
    }

    std::optional<QTemporaryDir> folder_;

private slots:
    void init()
    {
        folder_.emplace();
        QCOMPARE(runCli({"import", sungti.path, project(), "--text", "江河湖沽林柯枯杠胡糊可工古"})
                     .status,
                 0);
    }

    void factorSharesPartsAndReuseCountsThem()
    {
        const int flat = json("info")["storage_units"].toInt();
        const Outcome outcome = runCli({"factor", project(), "--tolerance", "1.5"});
        QCOMPARE(outcome.status, 0);
        VERIFY_CONTAINS(outcome.err, "Radicals added");
        const QJsonObject reuse = json("reuse");
        QCOMPARE(reuse.keys(), (QStringList{"bushou", "flat_units", "labelled_characters",
                                            "shengpang", "storage_units", "two_part_characters"}));
        QVERIFY(reuse["storage_units"].toInt() < flat);
        QVERIFY(reuse["labelled_characters"].toInt() >= 8);
        VERIFY_CONTAINS(runCli({"reuse", project()}).out, "Shengpang");
        VERIFY_CONTAINS(runCli({"factor", project()}).err, "left alone");
    }

    void radicalsListsTheLibraryAndWhoDoesWithoutIt()
    {
        runCli({"factor", project(), "--text", "江河湖林柯"});
        const QJsonObject water = json("radicals", {"--part", "氵"})["parts"][0].toObject();
        QCOMPARE(water["position"].toString(), "left");
        QCOMPARE(water["without"].toString(), "沽");
        QCOMPARE(water["variants"][0].toObject().keys(),
                 (QStringList{"characters", "forms", "name"}));
        VERIFY_CONTAINS(runCli({"radicals", project()}).out, "氵.left.1\t3");
        const Outcome unknown = runCli({"radicals", project(), "--part", "虫"});
        QCOMPARE(unknown.status, 1);
        VERIFY_CONTAINS(unknown.err, "虫");
    }

    void strokesNamesThemAndGivesTheirSpines()
    {
        const QJsonArray strokes =
            json("strokes", {"--text", "工"})["glyphs"][0]["strokes"].toArray();
        QStringList types;
        for (const auto stroke : strokes) {
            types << stroke.toObject()["type"].toString();
            QCOMPARE(stroke.toObject()["spine"].toArray().size(), 2);
        }
        types.sort();
        QCOMPARE(types, (QStringList{"heng", "heng", "shu"}));
        QCOMPARE(runCli({"strokes", project(), "--text", "工"}).out.count("横"), 2);
    }

    void aBadToleranceChangesNothing()
    {
        const QByteArray before = readFile(project());
        for (const char* tolerance : {"-1", "50", "nan", "wide"}) {
            const Outcome outcome = runCli({"factor", project(), "--tolerance", tolerance});
            QCOMPARE(outcome.status, 2);
            VERIFY_CONTAINS(outcome.err, "tolerance");
        }
        QCOMPARE(readFile(project()), before);
    }

    void composeListsWhatWasAndWasNotMade()
    {
        const QJsonObject result = json("compose", {"--text", "楜蝴江"});
        const QJsonObject made = result["made"][0].toObject();
        QCOMPARE(made.keys(), (QStringList{"char", "confidence", "parts", "reasons"}));
        QCOMPARE(made["parts"][1]["part"].toString(), "胡");
        QCOMPARE(result["not_made"][0].toObject(),
                 (QJsonObject{{"char", "蝴"}, {"why", "lacking"}, {"lacking", QJsonArray{"虫"}}}));
        QCOMPARE(result["not_made"][1]["why"].toString(), "drawn");
        QCOMPARE(json("info")["characters"].toInt(), 14);
        QCOMPARE(runCli({"compose", project(), "--text", "蝴"}).out, "蝴 lacks 虫.\n");
        QCOMPARE(json("compose", {"--text", "U+E000", "--as", "⿰氵林"})["made"].toArray().size(),
                 1);
        QCOMPARE(runCli({"compose", project(), "--confidence", "2"}).status, 2);
        QCOMPARE(runCli({"export", project(), folder_->filePath("a.ttf")}).status, 0);
        QCOMPARE(complaintAbout(folder_->filePath("a.ttf")), "");
    }

    void aGuideIsNamedAndBuildsWhatWasNeverDrawn()
    {
        const QStringList guide{"--guide", notoSerif.path, "--guide-face", "2", "--text", "蝴汁"};
        const QJsonObject result =
            json("compose", guide + QStringList{"--take", "氵=河", "--region", "cn"});
        VERIFY_CONTAINS(result["guide"]["name"].toString(), "Noto Serif CJK SC");
        QCOMPARE(result["made"][0]["parts"][0]["built"], true);
        QCOMPARE(result["made"][1]["parts"][0]["from"].toString(), "河");
        VERIFY_CONTAINS(runCli({"export", project(), folder_->filePath("a.ttf")}).err,
                        "have not been reviewed: 2");
        QCOMPARE(complaintAbout(folder_->filePath("a.ttf")), "");
    }

    void aWrongGuideOrPinIsRefusedAndChangesNothing()
    {
        const QByteArray before = readFile(project());
        for (const auto& [options, status, said] :
             {std::tuple(QStringList{"--guide", project()}, 1, "a.zigen"),
              {{"--guide", noto.path, "--guide-face", "99"}, 1, "99"},
              {{"--guide", noto.path, "--no-guide"}, 2, "not both"},
              {{"--guide-face", "1"}, 2, "needs --guide"},
              {{"--region", "xx"}, 2, "jp"},
              {{"--take", "氵"}, 2, "氵=江"},
              {{"--take", "氵=海"}, 1, "海"},
              {{"--take", "氵=林"}, 1, "was not found in"}}) {
            const Outcome outcome =
                runCli(QStringList{"compose", project(), "--text", "沐"} + options);
            QCOMPARE(outcome.status, status);
            VERIFY_CONTAINS(outcome.err, said);
        }
        QCOMPARE(readFile(project()), before);
        VERIFY_CONTAINS(runCli({"ways", project()}).err, "No installed font can be a guide");
        QCOMPARE(runCli({"check", project(), "--strokes"}).status, 1);
    }

    void planListsCharactersWithTheirCoverage()
    {
        const QStringList options{"--set", "gb2312", "--count", "20"};
        const QJsonObject plan = json("plan", options);
        QCOMPARE(plan.keys(),
                 (QStringList{"composable", "drawn", "in_position", "steps", "total"}));
        QCOMPARE(plan["total"].toInt(), 6763);
        QVERIFY(plan["steps"][19]["composable"].toInt() > plan["composable"].toInt() + 20);
        const QStringList lines = runCli(QStringList{"plan", project()} + options).out.split('\n');
        QCOMPARE(lines[19], plan["steps"][19]["char"].toString());
        QCOMPARE(runCli({"plan", project()}).status, 2);
    }

    void descriptionsArePrintedSetAndLoaded()
    {
        const QJsonObject lake = json("describe", {"--text", "湖"})["characters"][0].toObject();
        QCOMPARE(lake["description"].toString(), "⿰氵胡");
        QCOMPARE(lake["parts"][1]["role"].toString(), "shengpang");
        QCOMPARE(runCli({"describe", project(), "--text", "湖", "--as", "⿲氵古月"}).status, 0);
        QCOMPARE(runCli({"describe", project(), "--text", "湖", "--as", "⿲氵古"}).status, 1);
        writeFileAtomically(folder_->filePath("ids.txt"), "U+6C5F\t江\t⿰冫工\n");
        QCOMPARE(runCli({"describe", project(), "--load", folder_->filePath("ids.txt")}).status, 0);
        QCOMPARE(runCli({"describe", project(), "--text", "江湖"}).out,
                 "U+6C5F\t江\t⿰冫工\nU+6E56\t湖\t⿲氵古月\n");
    }
};

ZIGEN_SUITE(RadicalCliTest)

} // namespace zigen::test

#include "radical_cli_test.moc"
