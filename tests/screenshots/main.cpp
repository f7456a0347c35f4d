// Draws the window on the sample project, at two sizes, light and dark, into the folder given.

#include "tests/support/editor_driver.h"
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

} // namespace
} // namespace zigen::test

int main(int argc, char** argv)
{
    using namespace zigen;
    const test::Sandbox sandbox;
    const QApplication application(argc, argv);
    const QDir folder(QApplication::arguments().value(1, "."));
    const Font font = readProject(QApplication::applicationDirPath() + "/../sample/sample.zigen");
    bool written = folder.mkpath(".");
    for (const QSize size : {QSize(1366, 768), QSize(1920, 1080)}) {
        for (const bool dark : {false, true})
            written = test::takeScreenshot(font, folder, size, dark) && written;
    }
    return written ? 0 : 1;
}
