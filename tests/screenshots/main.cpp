// Draws into the folder given: the window on the sample project, at two sizes, light and dark; and
// composed characters beside the real ones.

#include "core/model/resolve.h"
#include "tests/support/editor_driver.h"
#include "tests/support/held_out.h"
#include "tests/support/suite.h"

#include <QApplication>

namespace zigen::test {
namespace {

bool takeScreenshot(const Font& font, const QDir& folder, QSize size, bool dark)
{
    EditorDriver driver(font);
    driver.attach(size);
    driver.chooseFromMenu(dark ? "dark" : "light");
    driver.chooseFromMenu("resetLayout");
    driver.enter("proofText", "江河湖海清波流山川日月永");
    for (const char32_t code : {U'永', U'湖'})
        driver.workspace().open(font.findByCodePoint(code).value());
    driver.editor().select({{}, {1}, {}});
    if (dark) {
        driver.chooseFromMenu("openRadical");
        driver.editor().select({{{0, 0}}, {}, {}});
        driver.raisePanel("inspectorDock");
    }
    driver.settle();
    QTest::qWait(200);
    return driver.window().grab().save(folder.filePath(
        QString("%1x%2-%3.png").arg(size.width()).arg(size.height()).arg(dark ? "dark" : "light")));
}

/// The characters are the first that chance gives and that can be composed, whatever they look
/// like.
bool drawComposed(const QDir& folder)
{
    constexpr int columns = 16;
    constexpr int cell = 72;
    constexpr int captionWidth = 110;
    QImage image(captionWidth + columns * cell, 4 * cell + 16, QImage::Format_Grayscale8);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    int top = 0;
    unsigned seed = 0;
    for (const auto& [real, guide] : {std::pair(sungti, notoSerif), {noto, droid}}) {
        const Font whole = importGb2312(real);
        const std::vector<char32_t> some = chosenAtRandom(whole.codePoints(), 330, ++seed);
        const std::vector<char32_t> heldOut(some.begin() + 300, some.end());
        Font composed = importFlat(real, {some.begin(), some.begin() + 300});
        const std::vector<char32_t> made = madeOf(composeInto(
            composed, heldOut, {}, {{GuideChoice::Kind::Named, {guide.path, guide.face}}}));
        const auto drawRow = [&](const Font& font, const QString& caption, const QColor& ink) {
            painter.setPen(ink);
            painter.drawText(QRect(8, top, captionWidth, cell), Qt::AlignVCenter, caption);
            for (int i = 0; i < columns; ++i) {
                const QRect area(captionWidth + i * cell, top + 4, cell - 8, cell - 8);
                painter.fillPath(
                    ui::Viewport::fitting(font.info().emSquare(), area)
                        .path(resolveOutline(font, font.findByCodePoint(made.at(i)).value())),
                    ink);
            }
            top += cell;
        };
        drawRow(whole, real.name, Qt::darkGray);
        drawRow(composed, "Composed", Qt::black);
        top += 16;
    }
    return image.save(folder.filePath("composed.png"));
}

} // namespace
} // namespace zigen::test

int main(int argc, char** argv)
{
    using namespace zigen;
    const test::Sandbox sandbox;
    const QApplication application(argc, argv);
    const QDir folder(QApplication::arguments().value(1, "."));
    const Font font = readProject(QApplication::applicationDirPath() + "/../sample/sample.zigen");
    bool written = folder.mkpath(".") && test::drawComposed(folder);
    for (const QSize size : {QSize(1366, 768), QSize(1920, 1080)}) {
        for (const bool dark : {false, true})
            written = test::takeScreenshot(font, folder, size, dark) && written;
    }
    return written ? 0 : 1;
}
