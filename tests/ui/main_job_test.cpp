#include "core/base/files.h"
#include "core/han/lexicon.h"
#include "core/model/font_names.h"
#include "core/model/resolve.h"
#include "core/store/project_file.h"
#include "tests/support/editor_driver.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"
#include "ui/dialogs/project_dialogs.h"
#include "ui/panels/pixels_panel.h"
#include "ui/panels/strokes_panel.h"
#include "ui/window/welcome_page.h"

#include <QApplication>
#include <QPushButton>

namespace zigen::test {

class MainJobTest : public QObject {
    Q_OBJECT

    static void addGlyphByDialog(EditorDriver& driver, const QString& field, const QString& text)
    {
        driver.fillDialog({{field, text}});
        driver.key("Ctrl+G");
    }

    static void drawBox(EditorDriver& driver, double left, double bottom, double right, double top)
    {
        for (const Point corner :
             {Point{left, bottom}, {left, top}, {right, top}, {right, bottom}, {left, bottom}})
            driver.click(corner);
    }

private slots:
    void aFamilyWithAChineseNameGetsAnEnglishOneForItsFiles()
    {
        EditorDriver driver;
        driver.fillDialog({{"family", "新宋 2"}, {"path", driver.projectPath()}});
        const FontInfo info = readProject(ui::askNewProject(nullptr).value().path).info();
        Notices notices;
        QCOMPARE(withCompleteNames(info, notices).name(NameId::PostScript), "XinSong2-Regular");
        QCOMPARE(info.names.at({NameId::Family, 0x0804}), "新宋 2");
        QCOMPARE(inPinyin("绿女"), "Lv Nv");
        QCOMPARE(inPinyin("さくら明朝"), "");
    }

    void fromNothingToAHintedFont()
    {
        EditorDriver driver;
        driver.launcher().start({});
        driver.fillDialog({{"family", "Main Job"}, {"path", driver.projectPath()}});
        for (QWidget* page : QApplication::topLevelWidgets()) {
            if (qobject_cast<ui::WelcomePage*>(page)) {
                QTest::mouseClick(&EditorDriver::childOf<QPushButton>(*page, "new"),
                                  Qt::LeftButton);
                break;
            }
        }
        QCOMPARE(driver.launcher().windows().size(), 1U);
        driver.attach();
        QCOMPARE(driver.glyph().character(), U'十');
        driver.drag({100, 400}, {900, 400});
        COMPARE_NEAR(bounds(driver.glyph().contours).size().y, 64, 2);
        driver.chooseFromMenu("undo");
        driver.chooseFromMenu("undo");

        addGlyphByDialog(driver, "name", "left");
        driver.clickButton("line");
        drawBox(driver, 180, -40, 255, 780);
        driver.clickButton("bezier");
        for (const Point corner : {Point{60, 400}, {150, 600}, {150, 480}, {60, 400}})
            driver.click(corner);
        QCOMPARE(driver.glyph().contours.size(), 2U);

        addGlyphByDialog(driver, "characters", "二");
        driver.clickButton("line");
        drawBox(driver, 420, 560, 900, 630);
        drawBox(driver, 380, 80, 930, 150);

        addGlyphByDialog(driver, "characters", "仁");
        for (const char* radical : {"left", "uni4E8C"}) {
            driver.clickGlyph(radical);
            driver.clickButton("copyRadical");
            driver.clickButton("pasteRadical");
        }
        QCOMPARE(driver.glyph().name, "uni4EC1");
        QCOMPARE(driver.glyph().references.size(), 2U);
        driver.settle();
        const auto pixels = [&](size_t view = 1) {
            return driver.find<ui::PixelsPanel>().result().value().renderings.at(view).bitmap;
        };
        const auto strokes = [&] {
            return driver.find<ui::StrokesPanel>().result().value().strokes;
        };
        const Bitmap beforeScaling = pixels();
        QCOMPARE(std::ranges::count(strokes(), Axis::Y, &Stroke::axis), 2);
        const double widthBefore = strokes().front().width();

        // The panels follow while the button is still down.
        driver.press(driver.editor().radicals()[1].frame.max);
        driver.moveTo({850, 500});
        driver.settle();
        QVERIFY(pixels() != beforeScaling);
        driver.release({850, 500});
        driver.settle();
        const Affine scaled = driver.glyph().references[1].transform;
        COMPARE_NEAR(scaled.yy, 420.0 / 550, 0.02);
        COMPARE_NEAR(strokes().front().width(), widthBefore, 1);
        const Bitmap shown = pixels();
        QVERIFY(shown != pixels(0));
        const Outline designed = driver.editor().wholeOutline();

        driver.reopen();
        QCOMPARE(driver.glyph().name, "uni4EC1");
        QCOMPARE(driver.editor().wholeOutline(), designed);
        driver.settle();
        QCOMPARE(pixels(), shown);

        driver.fillDialog({{"path", driver.pathOf("out.ttf")}});
        driver.key("Ctrl+E");
        const FreeTypeFace face(readFile(driver.pathOf("out.ttf")), 0, "out.ttf");
        for (const int ppem : {16, 11, 23, 40}) {
            driver.enter("ppem", QString::number(ppem));
            driver.settle();
            QCOMPARE(face.render(face.glyphIndex(U'仁'), {ppem}), pixels());
        }
        // Last, since ThreadSanitizer stops checking once a program has been started.
        QCOMPARE(complaintAbout(driver.pathOf("out.ttf")), "");
        // 二 is one too: it shares its shape with 仁, and has instructions of its own.
        QCOMPARE(inspectFont(driver.pathOf("out.ttf"))["composites"].toInt(), 2);
    }
};

ZIGEN_SUITE(MainJobTest)

} // namespace zigen::test

#include "main_job_test.moc"
