#include "core/base/unicode.h"
#include "core/han/character_set.h"
#include "core/han/han_data.h"
#include "core/model/resolve.h"
#include "tests/screenshots/album.h"
#include "tests/support/first_characters.h"
#include "ui/dialogs/draft_review.h"

#include <QTest>
#include <QtWidgets>

namespace zigen::test {
namespace {

constexpr RealFont kaiti{"Kaiti", "/usr/share/fonts/truetype/arphic-gkai00mp/gkai00mp.ttf"};

/// The opening of the Thousand Character Classic. No tutorial draws any of it.
QString classic(int line)
{
    return QStringList{"天地玄黄宇宙洪荒盈辰宿列张寒来", "暑往秋收冬藏闰余成岁律吕调阳腾",
                       "致雨露结为霜金生丽水玉出昆冈剑"}
        .at(line);
}

QString textOf(const std::vector<char32_t>& codes)
{
    return QString::fromUcs4(codes.data(), std::ssize(codes));
}

/// `fill` completes the dialog, and the window that it leads to is then the driver's.
void startProject(EditorDriver& driver, const char* way, const std::function<void(QDialog&)>& fill)
{
    driver.onEveryOtherDialog([](QDialog& dialog) { dialog.accept(); });
    driver.onDialog([&](QDialog& dialog) {
        EditorDriver::childOf<QRadioButton>(dialog, way).click();
        EditorDriver::childOf<QLineEdit>(dialog, "path").setText(driver.projectPath());
        fill(dialog);
        dialog.accept();
    });
    driver.launcher().askNew(nullptr);
    driver.attach();
    driver.chooseFromMenu("light");
    driver.chooseFromMenu("resetLayout");
}

void drawStrokes(EditorDriver& driver, const QString& strokes)
{
    for (const QString& stroke : strokes.split(", ")) {
        const QStringList words = stroke.split(' ');
        driver.clickButton(words[0]);
        // Without Control, an end would snap to the edge of the stroke that it should go into.
        driver.drag(
            {words[1].toDouble(), words[2].toDouble()}, {words[3].toDouble(), words[4].toDouble()},
            Qt::ControlModifier | (words[1] == words[3] || words[2] == words[4] ? Qt::ShiftModifier
                                                                                : Qt::NoModifier));
    }
}

ui::DraftReview& composeAndReview(EditorDriver& driver, const QString& characters)
{
    driver.fillDialog({{"typedCharacters", characters + classic(0) + classic(1) + classic(2)}});
    driver.chooseFromMenu("composeCharacters");
    driver.settle();
    return driver.find<ui::DraftReview>();
}

void keepClassic(const Album& album, const QString& name, const Font& font)
{
    album.keepRows(name, {{font, classic(0)}, {font, classic(1)}, {font, classic(2)}});
}

void followBoldTutorial(const Album& album, EditorDriver& driver)
{
    const Font regular = driver.font();
    driver.fillDialog({});
    driver.chooseFromMenu("addMaster");
    driver.fillDialog({{"horizontal", "92"}, {"vertical", "100"}});
    driver.chooseFromMenu("draftWeight");
    const Font bold = driver.font();
    driver.enter("search", "永");
    driver.chooseFromMenu("pointer");
    driver.enter("value-wght", "550");
    album.keepWindow("bold-masters", driver);
    album.keepRows("bold-result", {{regular, classic(0), "Regular"},
                                   {driver.font(), classic(0), "wght=550"},
                                   {bold, classic(0), "Bold"}});
}

} // namespace

void followDrawingTutorials(const Album& album)
{
    EditorDriver driver;
    startProject(driver, "fromNothing", [&](QDialog& dialog) {
        EditorDriver::childOf<QComboBox>(dialog, "strokes").setCurrentIndex(1);
        EditorDriver::type(EditorDriver::childOf<QLineEdit>(dialog, "family"), "First");
        auto& path = EditorDriver::childOf<QLineEdit>(dialog, "path");
        path.setText("~/First.zigen");
        album.keep("new-project", dialog.grab().toImage());
        path.setText(driver.projectPath());
    });
    QString drawn;
    for (const auto& [code, strokes] : firstCharacters) {
        drawn += characterText(code);
        driver.enter("search", characterText(code));
        drawStrokes(driver, strokes);
        if (code == U'永') {
            driver.find<QLineEdit>("search").clear();
            album.keepWindow("draw-strokes", driver);
        }
    }
    album.keepRows("draw-first",
                   {{driver.font(), drawn.first(10)}, {driver.font(), drawn.sliced(10)}});
    const CharacterSet common = characterSet("cn-500");
    ui::DraftReview& review = composeAndReview(driver, textOf({common.begin(), common.end()}));
    album.keepWidget("review", driver, review);
    review.close();
    keepClassic(album, "draw-result", driver.font());
    followBoldTutorial(album, driver);
}

void followScansTutorial(const Album& album)
{
    EditorDriver driver;
    const std::u32string written = U"永的是不我有他这中大们国到说时要就以会可你对能而子那得于着下自"
                                   U"年过发后作里用道行所然家种事方多经么去法";
    const Font brush = importReal(kaiti, written);
    const QDir scans(driver.pathOf("scans"));
    scans.mkpath(".");
    for (const char32_t code : written) {
        QImage scan(500, 500, QImage::Format_Grayscale8);
        scan.fill(Qt::white);
        QPainter painter(&scan);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.fillPath(ui::Viewport::fitting(brush.info().emSquare(), scan.rect())
                             .path(resolveOutline(brush, brush.findByCodePoint(code).value())),
                         Qt::black);
        painter.end();
        scan.save(scans.filePath(characterText(code) + ".png"));
    }
    startProject(driver, "fromDrawings", [&](QDialog& dialog) {
        EditorDriver::childOf<QLineEdit>(dialog, "source").setText(scans.path());
    });
    album.keepWindow("scans-grid", driver);
    composeAndReview(driver, {}).close();
    keepClassic(album, "scans-result", driver.font());
}

void followExtendingTutorial(const Album& album)
{
    EditorDriver driver;
    std::vector<char32_t> common = ideographsByUse("cn");
    std::erase_if(common, [](char32_t code) {
        return (classic(0) + classic(1) + classic(2)).contains(characterText(code));
    });
    common.resize(600);
    Font partial = importFlat(sungti, {common.begin(), common.end()});
    FontInfo info = partial.info();
    info.names = {{{NameId::Family, english}, "AR PL SungtiL GB"}};
    partial.setInfo(info);
    QFile file(driver.pathOf("Partial.ttf"));
    if (!file.open(QIODevice::WriteOnly) || file.write(compileUnjudged(partial).bytes) < 0 ||
        !file.flush())
        throw Error(file.errorString());
    startProject(driver, "fromFont", [&](QDialog& dialog) {
        EditorDriver::childOf<QLineEdit>(dialog, "source").setText(file.fileName());
        driver.fillDialog({{"path", driver.projectPath()}});
    });
    album.keepWindow("extend-missing", driver);
    driver.enter("search", "湖");
    driver.chooseFromMenu("showCandidates");
    album.keepWindow("compose", driver);
    composeAndReview(driver, {}).close();
    keepClassic(album, "extend-result", driver.font());
}

} // namespace zigen::test
