// Draws the pictures of the manual and the README into the folder given.

#include "tests/screenshots/album.h"
#include "tests/support/held_out.h"
#include "tests/support/suite.h"

#include <QApplication>

namespace zigen::test {
namespace {

/// The characters are the first that chance gives and that can be composed, whatever they look
/// like.
void drawComposed(const Album& album)
{
    std::vector<Album::Row> rows;
    unsigned seed = 0;
    for (const auto& [real, guide] : {std::pair(sungti, notoSerif), {noto, droid}}) {
        const Font whole = importGb2312(real);
        const std::vector<char32_t> some = chosenAtRandom(whole.codePoints(), 330, ++seed);
        Font composed = importFlat(real, {some.begin(), some.begin() + 300});
        const std::vector<char32_t> made =
            madeOf(composeInto(composed, {some.begin() + 300, some.end()}, {},
                               {{GuideChoice::Kind::Named, {guide.path, guide.face}}}));
        const QString text =
            QString::fromUcs4(made.data(), std::min<qsizetype>(std::ssize(made), 13));
        rows.push_back({whole, text, real.name, Qt::darkGray});
        rows.push_back({composed, text, "Composed"});
    }
    album.keepRows("composed", rows);
}

} // namespace
} // namespace zigen::test

int main(int argc, char** argv)
{
    using namespace zigen::test;
    const Sandbox sandbox;
    // The tutorials choose among the installed guides, as a designer's editor does.
    qunsetenv("ZIGEN_GUIDES");
    const QApplication application(argc, argv);
    zigen::ui::preferFontsOf("zh_CN");
    const QStringList arguments = QApplication::arguments();
    try {
        const Album album(arguments.value(1, "."));
        for (const auto& [name, draw] : {std::pair("panels", &picturePanels),
                                         {"drawing", followDrawingTutorials},
                                         {"scans", followScansTutorial},
                                         {"extending", followExtendingTutorial},
                                         {"composed", drawComposed}}) {
            if (arguments.size() < 3 || arguments.contains(name))
                draw(album);
        }
        return 0;
    } catch (const std::exception& error) {
        qCritical("%s", qPrintable(zigen::describeFailure(error)));
        return 1;
    }
}
