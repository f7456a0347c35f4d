#include "tests/screenshots/album.h"
#include "ui/window/character_tabs.h"

#include <QtWidgets>

namespace zigen::test {

void picturePanels(const Album& album)
{
    EditorDriver driver(
        readProject(QApplication::applicationDirPath() + "/../sample/sample.zigen"));
    driver.chooseFromMenu("light");
    driver.chooseFromMenu("resetLayout");
    const auto open = [&](char32_t code) {
        driver.workspace().open(driver.font().findByCodePoint(code).value());
    };
    open(U'湖');
    driver.editor().select({{}, {1}, {}});
    album.keepWindow("draw", driver);

    driver.editor().enter(0);
    driver.editor().setScope(EditScope::Everyone);
    album.keepWidget("in-place", driver, driver.window().tabs());
    driver.editor().leaveAll();
    driver.editor().select({});

    driver.chooseFromMenu("measures");
    album.keepWidget("measures", driver, driver.canvas());
    driver.chooseFromMenu("measures");

    driver.enter("contextLine", "江河湖海");
    driver.chooseFromMenu("hidePanels");
    album.keepWidget("line", driver, driver.window().tabs());
    driver.chooseFromMenu("hidePanels");
    driver.enter("contextLine", "");

    driver.chooseFromMenu("hintLayout");
    driver.enter("proofText", "江河湖海清波流山川日月永");
    album.keepWindow("hint", driver);

    driver.chooseFromMenu("drawLayout");
    driver.workspace().document().apply("Spoil", [](Font& font) {
        font.edit(font.findByCodePoint(U'永').value(), [](Glyph& glyph) {
            glyph.contours.push_back({{{{40, 60}}, {{90, 20}}, {{110, 60}}}, false});
        });
    });
    driver.chooseFromMenu("checkFont");
    auto& flaws = driver.find<QTreeWidget>("flaws");
    flaws.setCurrentItem(flaws.topLevelItem(1)->child(0));
    emit flaws.activated(flaws.currentIndex());
    album.keepWindow("check", driver);
}

} // namespace zigen::test
