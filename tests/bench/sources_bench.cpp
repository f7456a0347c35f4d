#include "core/base/files.h"
#include "core/exchange/font_source.h"
#include "core/model/resolve.h"
#include "core/store/project_file.h"
#include "tests/bench/bench.h"
#include "tests/support/exchange_folder.h"
#include "tests/support/fonts.h"
#include "tests/support/programs.h"
#include "tests/support/shapes.h"

#include <QImage>
#include <QRegularExpression>
#include <unistd.h>

namespace zigen::test {
namespace {

Font commonChineseOf(const RealFont& font)
{
    std::u32string characters = U"“”‘’—…·";
    for (const char* key : {"gb2312", "latin", "punctuation", "fullwidth"})
        std::ranges::copy(characterSet(key), std::back_inserter(characters));
    return importReal(font, characters);
}

/// The sentences of the editor's Chinese, as far as a long page goes.
QString pageOfText()
{
    constexpr qsizetype pageLength = 3000;
    QString text;
    const QString catalogue = readFile(ZIGEN_SOURCE_DIR "/translations/zigen_zh_CN.ts");
    for (const auto& match :
         QRegularExpression("<translation>([^<&%]{20,})<").globalMatch(catalogue))
        text += match.captured(1);
    return text.left(pageLength);
}

/// Returns the page as it ends up, and draws it into `picture`.
QString openInBrowser(const ExchangeFolder& folder, const QString& page, const QString& picture)
{
    QStringList arguments{"--headless",
                          "--disable-gpu",
                          "--no-first-run",
                          "--disable-background-networking",
                          "--disable-component-update",
                          "--disable-sync",
                          "--allow-file-access-from-files",
                          "--virtual-time-budget=20000",
                          "--window-size=1200,1600",
                          "--user-data-dir=" + folder.at("profile"),
                          "--screenshot=" + picture,
                          "--dump-dom",
                          page};
    if (geteuid() == 0)
        arguments.prepend("--no-sandbox");
    // With slight hinting, FreeType would hint each slice by the characters that it happens to
    // have.
    const QString settings = folder.write(
        "fonts.conf", "<fontconfig><include>/etc/fonts/fonts.conf</include><match>"
                      "<edit name='hintstyle'><const>hintfull</const></edit></match></fontconfig>");
    return runProgram("chromium", arguments, {"FONTCONFIG_FILE=" + settings}).out;
}

bool measureWeb(const RealFont& real)
{
    ExchangeFolder folder;
    const Font font = commonChineseOf(real);
    const qint64 whole = QFileInfo(folder.exported(font, "whole.woff2")).size();
    const QString sheet = readFile(folder.exported(font, "sliced.css"));
    const QString family = QRegularExpression("font-family:[^;]+;").match(sheet).captured();
    // A family of another name, so that the installed font cannot stand in.
    folder.write("sliced.css", QString(sheet).replace(family, "font-family:Tried;").toUtf8());
    folder.write("whole.css", "@font-face{font-family:Tried;src:url(whole.woff2)}");
    const QString text = pageOfText();
    QString shown;
    for (const QString name : {"whole", "sliced"}) {
        const QString page =
            "<!doctype html><meta charset=utf-8><link rel=stylesheet href=" + name +
            ".css><p lang=zh style='font:18px Tried'>" + text +
            "</p><script>document.body.offsetHeight; document.fonts.ready.then(() => "
            "document.title = 'got ' + "
            "[...document.fonts].map(face => face.status == 'loaded' ? 1 : 0).join(''))</script>";
        shown = openInBrowser(folder, folder.write(name + ".html", page.toUtf8()),
                              folder.at(name + ".png"));
    }
    const QString loaded = QRegularExpression("<title>got ([01]+)").match(shown).captured(1);
    // A server sends the style sheet compressed.
    qint64 fetched = qCompress(sheet.toUtf8()).size();
    for (qsizetype i = 0;
         const auto& match : QRegularExpression("sliced[.][.0-9a-f]+woff2").globalMatch(sheet))
        fetched += loaded.mid(i++, 1) == "1" ? QFileInfo(folder.at(match.captured())).size() : 0;
    const QImage picture(folder.at("whole.png"));
    const bool isSame = !picture.isNull() && picture == QImage(folder.at("sliced.png"));
    report(QString("%1: a page of %2 different characters fetches %3 of %4 slices, and %5% of the "
                   "whole font's %L6 bytes. It looks %7.")
               .arg(real.name)
               .arg(QSet<QChar>(text.begin(), text.end()).size())
               .arg(loaded.count('1'))
               .arg(loaded.size())
               .arg(percent(fetched, whole), 0, 'f', 1)
               .arg(whole)
               .arg(isSame ? "the same" : "OTHERWISE"));
    return isSame && loaded.contains('1') && 3 * fetched < whole;
}

} // namespace

bool benchWeb()
{
    const bool isSongMet = measureWeb(sungti);
    return measureWeb(noto) && isSongMet;
}

bool benchSources()
{
    constexpr double mostStray = 3;
    ExchangeFolder folder;
    const QString ufo = folder.exported(commonChineseOf(noto), "a.ufo");
    runPython({"-c",
               "import sys, glyphsLib, ufoLib2; "
               "glyphsLib.to_glyphs([ufoLib2.Font.open(sys.argv[1])]).save(sys.argv[2])",
               ufo, folder.at("a.glyphs")});
    bool met = true;
    for (const QStringList& input :
         {QStringList{"-u", ufo},
          QStringList{"-g", folder.at("a.glyphs"), "--master-dir", "{tmp}"}}) {
        const QString& source = input[1];
        const Usage peer =
            timed("fontmake", input + QStringList{"-o", "ttf", "--keep-overlaps", "--output-path",
                                                  folder.at("made.ttf")});
        const Usage ours = timedCli({"import", source, folder.at("a.zigen"), "--force"});
        const Font made = folder.read(folder.at("made.ttf"));
        const Font font = readProject(folder.at("a.zigen"));
        double stray = 0;
        for (const char32_t code : spreadOf(made.codePoints(), 300))
            stray = std::max(
                stray, distanceBetween(resolveOutline(made, made.findByCodePoint(code).value()),
                                       resolveOutline(font, font.findByCodePoint(code).value())));
        report(QString("%1: import %2; fontmake %3; at most %4 units apart")
                   .arg(QFileInfo(source).fileName(), ours.text(), peer.text())
                   .arg(stray, 0, 'f', 1));
        met = met && ours.seconds <= peer.seconds && stray <= mostStray &&
              made.codePoints() == font.codePoints();
    }
    return met;
}

} // namespace zigen::test
