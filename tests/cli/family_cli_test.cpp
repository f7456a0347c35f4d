#include "core/base/files.h"
#include "core/model/resolve.h"
#include "tests/support/exchange_folder.h"
#include "tests/support/families.h"
#include "tests/support/fonts.h"
#include "tests/support/programs.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace zigen::test {

class FamilyCliTest : public QObject {
    Q_OBJECT

    Outcome run(const QString& command, const QStringList& options = {}) const
    {
        return runCli(QStringList{command, f_->at("a.zigen")} + options);
    }

    QJsonObject json(const QString& command, const QStringList& options = {}) const
    {
        return QJsonDocument::fromJson(run(command, options + QStringList{"--json"}).out.toUtf8())
            .object();
    }

    std::optional<ExchangeFolder> f_;

private slots:
    void init()
    {
        f_.emplace();
        QCOMPARE(runCli({"import", noto.path, f_->at("a.zigen"), "--face", "2", "--text",
                         "十口土工古叶"})
                     .status,
                 0);
    }

    void aBoldIsMatchedDraftedAndExported()
    {
        const QJsonObject added =
            json("master", {"--add", "Bold", "--at", "wght=700", "--from", notoBold.path, "--face",
                            "2", "--text", "十口土"});
        QVERIFY(added["matched"].toInt() >= 3);
        QCOMPARE(added["unmatched"].toArray().size(), 0);
        QCOMPARE(added["masters"][1]["name"].toString(), "Bold");
        VERIFY_CONTAINS(run("export", {f_->at("a.ttf"), "--variable"}).err, "叶");
        const QJsonObject drafted = json("weight", {"--master", "Bold", "--text", "工古叶"});
        QCOMPARE(drafted["drafted"].toInt(), 3);
        QVERIFY(drafted["to"]["vertical"].toInt() > drafted["from"]["vertical"].toInt() + 30);
        QCOMPARE(run("master", {"--instance", "Medium", "--at", "wght=500"}).status, 0);
        VERIFY_CONTAINS(run("master").out, "instance\tMedium\twght=500");
        VERIFY_CONTAINS(run("export", {f_->at("a.ttf"), "--variable"}).err, "raft");
        requireSoundFont(f_->at("a.ttf"));
        for (const auto& [weight, options] : {std::pair(500, QStringList{"--at", "wght=500"}),
                                              {700, {"--master", "Bold"}},
                                              {400, {}}}) {
            QCOMPARE(run("export", QStringList{f_->at("b.ttf")} + options).status, 0);
            COMPARE_NEAR(farthestBetween(f_->read(f_->at("b.ttf")),
                                         instanceOf(f_->at("a.ttf"), {{"wght", weight}})),
                         0, 2.5);
        }
        QCOMPARE(run("export", {f_->at("all"), "--instances"}).status, 0);
        QCOMPARE(filesUnder(f_->at("all")).size(), 1);
    }

    void aMistakeIsNamedAndChangesNothing()
    {
        VERIFY_CONTAINS(run("export", {f_->at("a.ttf"), "--variable"}).err, "no axis");
        QCOMPARE(run("master", {"--add", "Bold", "--at", "wght=700"}).status, 0);
        const QByteArray before = readFile(f_->at("a.zigen"));
        for (const auto& [command, status, cause] :
             std::vector<std::tuple<QStringList, int, QString>>{
                 {{"master", "--add", "Black"}, 2, "--at"},
                 {{"master", "--add", "Black", "--at", "heavy"}, 2, "heavy"},
                 {{"master", "--add", "Black", "--at", "wght=900", "--from", f_->at("gone.ttf")},
                  1,
                  "gone.ttf"},
                 {{"master", "--remove", "Regular"}, 1, "default"},
                 {{"info", "--master", "Black"}, 1, "Bold"},
                 {{"weight"}, 2, "--master"},
                 {{"weight", "--master", "Bold"}, 1, "learn from"},
                 {{"export", f_->at("a.ttf"), "--at", "wght=900"}, 1, "700"},
                 {{"export", f_->at("a.ttf"), "--variable", "--instances"}, 2, "only one"}}) {
            const Outcome outcome = run(command[0], command.mid(1));
            VERIFY_CONTAINS(outcome.err, cause);
            QCOMPARE(outcome.status, status);
        }
        QVERIFY(readFile(f_->at("a.zigen")) == before);
    }

    void aComposedCharacterIsComposedInEveryMaster()
    {
        run("master",
            {"--add", "Bold", "--at", "wght=700", "--from", notoBold.path, "--face", "2"});
        QCOMPARE(run("compose", {"--text", "吐", "--no-guide", "--confidence", "0"}).status, 0);
        QVERIFY(!run("check").out.contains("incompatible"));
        QCOMPARE(run("export", {f_->at("a.ttf"), "--variable", "--text", "吐"}).status, 0);
        const auto inkAt = [&](double weight) {
            const Font font = instanceOf(f_->at("a.ttf"), {{"wght", weight}});
            return areaOf(resolveOutline(font, font.findByCodePoint(U'吐').value()));
        };
        QVERIFY(inkAt(700) > 1.35 * inkAt(400));
    }
};

ZIGEN_SUITE(FamilyCliTest)

} // namespace zigen::test

#include "family_cli_test.moc"
