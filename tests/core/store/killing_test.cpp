#include "core/base/files.h"
#include "core/model/character_choice.h"
#include "core/store/project_file.h"
#include "tests/support/exchange_folder.h"
#include "tests/support/fonts.h"
#include "tests/support/programs.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

#include <QElapsedTimer>
#include <QProcess>
#include <QThread>

namespace zigen::test {

/// Kills the command line and the editor at random moments, 100 times each.
class KillingTest : public QObject {
    Q_OBJECT

    QString project() const { return f_.at("work.zigen"); }

    void startOver()
    {
        for (const QString& name : QDir(f_.at({})).entryList({"work.zigen*", "copy.zigen*"}))
            QFile::remove(f_.at(name));
        QVERIFY(QFile::copy(f_.at("flat.zigen"), project()));
        f_.write("out.ttf", "the old font");
    }

    /// Returns what it had printed.
    static QString kill(QProcess& process, double milliseconds)
    {
        QThread::usleep(static_cast<unsigned long>(1000 * milliseconds));
        process.kill();
        process.waitForFinished();
        return process.readAllStandardOutput();
    }

    /// As a writer, so that a lock left behind would show.
    Font reopened() const
    {
        const ProjectFile file(project());
        return file.font();
    }

    static Font withoutNotes(Font font)
    {
        for (const GlyphId id : font.glyphIds())
            font.edit(id, [](Glyph& glyph) { glyph.note.clear(); });
        return font;
    }

    ExchangeFolder f_;
    Font flat_;
    Dice dice_{7};

private slots:
    void initTestCase()
    {
        const QString source =
            f_.exported(importFlat(droid, U"江河湖海沽林柯枯杠胡糊粘可工古木米月"), "source.ttf");
        QCOMPARE(runCli({"import", source, f_.at("flat.zigen")}).status, 0);
        flat_ = readProject(f_.at("flat.zigen"));
    }

    void theCommandLineLeavesTheOldOrTheNew()
    {
        const auto state = [&] {
            const Font font = reopened();
            return std::tuple(compileWhole(font, {.hints = false}).bytes,
                              readFile(f_.at("out.ttf")), filesUnder(f_.at("out.ufo")));
        };
        const auto reset = [&] {
            startOver();
            f_.exported(smallFont(), "out.ufo", U"丨");
            f_.write("out.ufo/fontinfo.plist", "<plist><dict/></plist>");
        };
        int old = 0;
        for (const QStringList& command :
             {QStringList{"factor", project()},
              {"tidy", project(), "--split-strokes"},
              {"import", droid.path, project(), "--force", "--text", "永字八法"},
              {"export", project(), f_.at("out.ttf"), "--no-cache"},
              {"export", project(), f_.at("out.ufo")}}) {
            reset();
            const auto before = state();
            QElapsedTimer timer;
            timer.start();
            QCOMPARE(runCli(command).status, 0);
            const auto whole = static_cast<double>(timer.elapsed());
            const auto after = state();
            QVERIFY2(after != before, qPrintable(command.join(' ')));
            for (int round = 0; round < (isSanitized ? 6 : 20); ++round) {
                reset();
                QProcess process;
                process.start(cliPath(), command);
                QVERIFY(process.waitForStarted());
                kill(process, dice_.between(0.3, 1.1) * whole);
                const auto now = state();
                QVERIFY2(now == before || now == after, qPrintable(command.join(' ')));
                old += now == before ? 1 : 0;
            }
            QCOMPARE(runCli(command).status, 0);
        }
        QVERIFY(old > 0);
    }

    void theEditorKeepsEveryConfirmedEdit()
    {
        startOver();
        QCOMPARE(runCli({"factor", project()}).status, 0);
        const Font factored = reopened();
        const QByteArrayList exports{"the old font", compileWhole(flat_).bytes,
                                     compileWhole(factored).bytes};
        std::set<int> confirmations;
        for (int round = 0; round < (isSanitized ? 30 : 100); ++round) {
            startOver();
            QProcess process;
            process.start(puppetPath(), {"work", project(), f_.at("source.ttf"), f_.at("out.ttf"),
                                         f_.at("copy.zigen")});
            QVERIFY2(process.waitForReadyRead(), process.readAllStandardError());
            const int confirmed =
                kill(process, dice_.between(0, 200)).simplified().section(' ', -1).toInt();
            confirmations.insert(confirmed);

            const Font font = reopened();
            std::set<int> notes;
            for (const GlyphId id : glyphsOfCharacters(font, font.codePoints()))
                notes.insert(font.identity(id).note.toInt());
            QVERIFY(notes == std::set{confirmed} || notes == std::set{confirmed + 1});
            QCOMPARE(differenceBetween(withoutNotes(font),
                                       font.glyphCount() == flat_.glyphCount() ? flat_ : factored),
                     "");
            QVERIFY(exports.contains(readFile(f_.at("out.ttf"))));
            if (QFile::exists(f_.at("copy.zigen")))
                QCOMPARE(differenceBetween(readProject(f_.at("copy.zigen")), flat_), "");
        }
        QVERIFY(confirmations.size() > 1);
    }
};

ZIGEN_SUITE(KillingTest)

} // namespace zigen::test

#include "killing_test.moc"
