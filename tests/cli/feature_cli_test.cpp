#include "core/base/files.h"
#include "core/formats/features/feature_file.h"
#include "core/store/project_file.h"
#include "tests/support/exchange_folder.h"
#include "tests/support/fonts.h"
#include "tests/support/programs.h"
#include "tests/support/ruled_fonts.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"
#include <QJsonArray>
#include <QJsonDocument>

namespace zigen::test {

class FeatureCliTest : public QObject {
    Q_OBJECT

    std::optional<ExchangeFolder> f_;
    Progress progress_;

private slots:
    void init() { f_.emplace(); }

    void featuresAreLoadedGeneratedAndPrinted()
    {
        Font font = letterFont();
        addGlyph(font, "stop", {rect(80, -40, 300, 180)}, U'。');
        const QString project = f_->at("a.zigen");
        createProject(project, font, IfExists::Refuse, progress_);
        const QByteArray text = "feature liga { sub f f by f_f; } liga;\n";
        QCOMPARE(runCli({"features", project, "--load", f_->write("a.fea", text)}).status, 0);
        const Outcome faulty =
            runCli({"features", project, "--load", f_->write("b.fea", "\nfeature x {")});
        QCOMPARE(faulty.status, 1);
        VERIFY_CONTAINS(faulty.err, "Line 2");
        QCOMPARE(runCli({"features", project}).out, text);
        QCOMPARE(runCli({"features", project, "--generate", "halt,liga"}).status, 2);
        VERIFY_CONTAINS(runCli({"features", project, "--generate", "vert"}).err,
                        "--make-vertical would make one: 。 stop");
        const Outcome made =
            runCli({"features", project, "--generate", "vert,halt", "--make-vertical", "--json"});
        QCOMPARE(QJsonDocument::fromJson(made.out.toUtf8())["features"].toArray(),
                 (QJsonArray{"halt", "liga", "vert"}));
        QCOMPARE(runCli({"variants", project, "--text", "。", "--add", "tw"}).out,
                 "。\tstop\tU+3002\n。\tstop.tw\tTaiwan\n。\tstop.vert\tVertical form\n");
        VERIFY_CONTAINS(
            runCli({"features", project, "--make-punctuation", "--generate", "halt"}).err,
            "Punctuation drawn");
        VERIFY_CONTAINS(runCli({"features", project}).out, "uni300C");
        const Outcome web = runCli({"export", project, f_->at("a.css")});
        QCOMPARE(web.status, 0);
        QVERIFY(!web.err.contains("Compressed"));
    }

    /// Those formats had them only as the files of the UFO.
    void anOlderProjectsKerningAndFeaturesAreCompiled()
    {
        const QString project =
            f_->write("a.zigen", readFile(ZIGEN_SOURCE_DIR "/tests/fixtures/ufo_rules.zigen"));
        for (int round = 0; round < 2; ++round) {
            QCOMPARE(runCli({"export", project, f_->at("a.ttf"), "--variable"}).status, 0);
            QCOMPARE(shaped(f_->at("a.ttf"), "AVV", {"--variations=wght=550"}),
                     "[A+530|V+600|V+600]");
            QCOMPARE(shaped(f_->at("a.ttf"), "V", {"--features=ss01"}), "[A+600]");
            ProjectFile file(project);
            Font font = file.font();
            font.edit(named(font, "A"), [&](Glyph& glyph) { glyph.note += "edited"; });
            file.save(font);
        }
    }
};

ZIGEN_SUITE(FeatureCliTest)

} // namespace zigen::test

#include "feature_cli_test.moc"
