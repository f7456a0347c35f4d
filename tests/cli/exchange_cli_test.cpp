#include "core/store/project_file.h"
#include "tests/support/exchange_folder.h"
#include "tests/support/fonts.h"
#include "tests/support/programs.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace zigen::test {

class ExchangeCliTest : public QObject {
    Q_OBJECT

    QString project() const { return f_->at("a.zigen"); }

    std::optional<ExchangeFolder> f_;

private slots:
    void init()
    {
        f_.emplace();
        Font font = smallFont();
        font.edit(font.findByName("feng").value(),
                  [](Glyph& glyph) { glyph.status = GlyphStatus::Done; });
        font.edit(font.findByName("stem").value(),
                  [](Glyph& glyph) { glyph.contours[0].reverse(); });
        Progress progress;
        createProject(project(), font, IfExists::Refuse, progress);
    }

    void everyFormatIsWrittenAndRead()
    {
        for (const char* name : {"a.ttf", "a.woff2", "a.ufo", "a.svg"}) {
            QCOMPARE(runCli({"export", project(), f_->at(name), "--text", "丰三"}).status, 0);
            QCOMPARE(runCli({"import", f_->at(name), f_->at("b.zigen"), "--force", "--text", "丰"})
                         .status,
                     0);
            QCOMPARE(readProject(f_->at("b.zigen")).codePoints(), std::vector{U'丰'});
        }
        VERIFY_CONTAINS(runCli({"export", project(), f_->at("a.doc")}).err, ".woff2");
    }

    void aStatusChoosesGlyphs()
    {
        QCOMPARE(runCli({"export", project(), f_->at("a.ttf"), "--status", "review,done"}).status,
                 0);
        QCOMPARE(inspectFont(f_->at("a.ttf"))["characters"].toInt(), 1);
        QCOMPARE(runCli({"export", project(), f_->at("a.ttf"), "--status", "draft"}).status, 1);
        QCOMPARE(runCli({"export", project(), f_->at("a.ttf"), "--status", "good"}).status, 2);
    }

    void mergeTakesFontsProjectsAndDrawings()
    {
        const QString drawing =
            f_->write("any.svg", "<svg viewBox='0 0 10 10'><rect width='5' height='1'/></svg>");
        QCOMPARE(runCli({"merge", droid.path, project(), "--text", "湖"}).status, 0);
        VERIFY_CONTAINS(runCli({"merge", drawing, project()}).err, "is not named after");
        VERIFY_CONTAINS(runCli({"merge", drawing, project(), "--text", "三"}).err, "--replace");
        QCOMPARE(runCli({"merge", drawing, project(), "--text", "三", "--replace"}).status, 0);
        QCOMPARE(runCli({"new", f_->at("b.zigen"), "--upm", "2000"}).status, 0);
        QCOMPARE(runCli({"merge", project(), f_->at("b.zigen"), "--text", "湖三"}).status, 0);
        const Font font = readProject(f_->at("b.zigen"));
        QCOMPARE(font.codePoints(), (std::vector{U' ', U'三', U'湖'}));
        COMPARE_NEAR(areaOf(font.glyph(font.findByCodePoint(U'三').value())->contours), 1000 * 200,
                     1);
    }

    void checkListsAndFixes()
    {
        const auto findings = [&](const QStringList& more) {
            return QJsonDocument::fromJson(
                       runCli(QStringList{"check", project(), "--json", "--text", "丨"} + more)
                           .out.toUtf8())["findings"]
                .toArray();
        };
        QCOMPARE(findings({}),
                 (QJsonArray{QJsonObject{{"glyph", "stem"},
                                         {"char", "丨"},
                                         {"kind", "wrong_direction"},
                                         {"fixable", true},
                                         {"gravity", "unseen"},
                                         {"cause", QJsonValue()},
                                         {"message", "A contour runs the wrong way round."},
                                         {"box", QJsonArray{465, -70, 535, 830}}}}));
        QCOMPARE(runCli({"check", project(), "--text", "丨"}).status, 0);
        QCOMPARE(runCli({"check", project(), "--text", "丨", "--strict"}).status, 1);
        QCOMPARE(findings({"--fix"}), QJsonArray());
        QCOMPARE(runCli({"check", project(), "--text", "丨", "--strict"}).status, 0);
    }

    void anOptionSettlesTheEncoding()
    {
        const QStringList command{"describe", project(), "--chars",
                                  f_->write("list.txt", "\xBA\xFE")};
        VERIFY_CONTAINS(runCli(command).err, QRegularExpression("ambiguous.*湖.*--encoding"));
        VERIFY_CONTAINS(runCli(command + QStringList{"--encoding", "gb18030"}).out, "湖");
    }
};

ZIGEN_SUITE(ExchangeCliTest)

} // namespace zigen::test

#include "exchange_cli_test.moc"
