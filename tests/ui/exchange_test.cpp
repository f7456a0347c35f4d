#include "core/base/files.h"
#include "core/geometry/curve_chain.h"
#include "core/geometry/ink.h"
#include "core/raster/freetype_face.h"
#include "tests/support/editor_driver.h"
#include "tests/support/programs.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"
#include "ui/dialogs/backdrop_dialogs.h"
#include "ui/panels/characters_panel.h"
#include "ui/panels/flaw_tree.h"
#include "ui/widgets/thumbnails.h"

#include <QtWidgets>

namespace zigen::test {

class ExchangeTest : public QObject {
    Q_OBJECT

    static Font soundFont()
    {
        Font font = smallFont();
        font.remove(font.findByName("feng").value());
        return font;
    }

private slots:
    void theExportDialogRemembers()
    {
        EditorDriver d(importReal(droid, U"江河湖海清波流沙"));
        d.onDialog([&](QDialog& dialog) {
            EditorDriver::childOf<QComboBox>(dialog, "format").setCurrentIndex(1);
            EditorDriver::childOf<QCheckBox>(dialog, "hints").click();
            EditorDriver::type(EditorDriver::childOf<QLineEdit>(dialog, "typedCharacters"),
                               "江河海清波流沙");
            dialog.accept();
        });
        d.chooseFromMenu("export");
        VERIFY_CONTAINS(d.window().statusBar()->currentMessage(),
                        QRegularExpression("test.woff2.*Radicals save \\d"));
        const QByteArray first = readFile(d.pathOf("test.woff2"));
        QVERIFY(first.startsWith("wOF2") && QFile::remove(d.pathOf("test.woff2")));
        d.reopen();
        d.onDialog([](QDialog& dialog) { dialog.accept(); });
        d.chooseFromMenu("export");
        QCOMPARE(readFile(d.pathOf("test.woff2")), first);
    }

    void mergingIsOneStep()
    {
        EditorDriver d(soundFont());
        d.fillDialog({{"path", droid.path}, {"typedCharacters", "江湖"}});
        QString notices;
        d.answerMessage(notices);
        d.chooseFromMenu("merge");
        VERIFY_CONTAINS(notices, "Glyphs merged: 2.");
        QVERIFY(d.font().findByCodePoint(U'湖'));
        d.chooseFromMenu("undo");
        QCOMPARE(d.font().glyphIds(), soundFont().glyphIds());
    }

    void svgIsPastedAndCopied()
    {
        EditorDriver d(soundFont());
        d.openGlyph("stem");
        QGuiApplication::clipboard()->setText(
            "<svg viewBox='0 0 300 60'><rect width='300' height='60'/></svg>");
        d.chooseFromMenu("paste");
        QCOMPARE(d.glyph().contours.back().bounds(), (Box{{350, 350}, {650, 410}}));
        d.chooseFromMenu("copy");
        QVERIFY(
            QGuiApplication::clipboard()->mimeData()->data("image/svg+xml").contains("350 470"));
        QGuiApplication::clipboard()->setText("<svg><path d='M0 0 oops'/></svg>");
        QString message;
        d.answerMessage(message);
        d.chooseFromMenu("paste");
        VERIFY_CONTAINS(message, "oops");
        QCOMPARE(d.undoSteps(), 1);
    }

    void thePictureBehindAGlyphIsTraced()
    {
        EditorDriver d(soundFont());
        d.openGlyph("space");
        QImage image(200, 200, QImage::Format_ARGB32);
        image.fill(Qt::transparent);
        QPainter(&image).fillRect(20, 90, 160, 14, Qt::black);
        QVERIFY(image.save(d.pathOf("scan.png")));
        ui::placePicture(d.editor(), d.pathOf("scan.png"));
        d.chooseFromMenu("tracePicture");
        QVERIFY(distanceBetween(d.glyph().contours, {rect(100, 360, 900, 430)}) < 6);
    }

    void aFindingLeadsToItsGlyphAndGoesWhenMended()
    {
        Font font = soundFont();
        font.edit(font.findByName("bars").value(),
                  [](Glyph& glyph) { glyph.contours[1].reverse(); });
        addGlyph(font, "<b>sketch", {polygon({{0, 0}, {90, 90}}, false)});
        EditorDriver d(font);
        d.key("F7");
        auto& view = d.find<ui::FlawTree>();
        const auto kinds = [&] {
            QStringList keys;
            for (const FlawGroup& group : view.groups())
                keys << flawKey(group.kind);
            return keys.join(' ');
        };
        QCOMPARE(kinds(), "open_contour wrong_direction");
        const auto clickSketch = [&] {
            QCoreApplication::processEvents();
            EditorDriver::click(*view.viewport(),
                                view.visualItemRect(view.topLevelItem(1)->child(0)).center());
        };
        clickSketch();
        QCOMPARE(d.glyph().name, "<b>sketch");
        QVERIFY(!d.workspace().highlight().empty());
        d.chooseFromMenu("selectAll");
        d.chooseFromMenu("cut");
        QCOMPARE(kinds(), "wrong_direction");
        d.find<QPushButton>("fixFlaws").click();
        QCOMPARE(kinds(), "");
        d.chooseFromMenu("undo");
        d.chooseFromMenu("undo");
        QCOMPARE(kinds(), "open_contour wrong_direction");

        clickSketch();
        d.find<QPushButton>("dismissFlaws").click();
        QCOMPARE(kinds(), "wrong_direction");
        d.reopen();
        d.key("F7");
        QCOMPARE(d.find<ui::FlawTree>().groups().size(), 1U);
        d.find<QPushButton>("bringBackFlaws").click();
        QCOMPARE(d.find<ui::FlawTree>().groups().size(), 2U);
    }

    void namesStayText()
    {
        Font font = smallFont();
        const QString name = "<b>'--&amp;";
        font.edit(font.findByName("stem").value(), [&](Glyph& glyph) {
            glyph.name = name;
            glyph.note = "<img src=x>'); DROP TABLE glyphs; --";
            glyph.depicts = {name};
        });
        EditorDriver d(font);
        QCOMPARE(differenceBetween(d.font(), font), "");
        for (const QString& each : {QString("feng"), name}) {
            d.workspace().open(d.idOf(each));
            for (QDockWidget* dock : d.window().findChildren<QDockWidget*>()) {
                dock->show();
                dock->raise();
                d.settle();
            }
            for (const QLabel* label : d.window().findChildren<QLabel*>())
                QVERIFY2(!label->text().contains(name) || label->textFormat() == Qt::PlainText,
                         qPrintable(label->text()));
        }
        const auto* model = d.find<ui::CharactersPanel>().grid().model();
        VERIFY_CONTAINS(
            QTextDocumentFragment::fromHtml(model->index(2, 0).data(Qt::ToolTipRole).toString())
                .toPlainText(),
            "<img src=x>");
    }

    void oddReferencesLookTheSameEverywhere()
    {
        Font font = newFont("Odd", 1000);
        const GlyphId wedge =
            addGlyph(font, "wedge",
                     {polygon({{0, 0}, {300, 0}, {300, 100}, {100, 100}, {100, 250}, {0, 250}})});
        const GlyphId nested =
            addGlyph(font, "nested", {}, 0, {{wedge, Affine::scaling(0.5, 0.5)}});
        const GlyphId id = addGlyph(font, "odd", {}, U'奇',
                                    {{wedge, {2.5, 0, 0, 2.5, 100, 0}},
                                     {wedge, {-1, 0, 0, 1, 500, 100}},
                                     {nested, Affine::translation({700, 450}) *
                                                  Affine::rotation(0.7) * Affine::scaling(2, 2)}});
        EditorDriver d(font);
        d.openGlyph("odd");
        const FreeTypeFace face(compileWhole(font).bytes, 0, "odd");
        const Ink shipped(face.outline(face.glyphIndex(U'奇')), 0.5);
        const QImage thumbnail = ui::glyphPicture(font, id, 200, d.window()).toImage();
        const auto view = ui::Viewport::fitting(font.info().emSquare(), thumbnail.rect());
        const Box box = bounds(face.outline(face.glyphIndex(U'奇')));
        int compared = 0;
        Dice dice(9);
        for (int i = 0; i < 300; ++i) {
            const Point at{dice.between(box.min.x, box.max.x), dice.between(box.min.y, box.max.y)};
            const bool isInk = shipped.contains(at);
            if (std::ranges::any_of(shipped.chords(), [&](const Chord& chord) {
                    return distanceToLineSegment(at, chord.from, chord.to) < 45;
                }))
                continue;
            QCOMPARE(thumbnail.pixelColor(view.toView(at).toPoint()).alpha() > 128, isInk);
            // Lines of the grid and of the radicals' rectangles are thin, and ink is not.
            QCOMPARE(std::ranges::all_of(
                         std::array{-20, 0, 17},
                         [&](double step) {
                             return d.colourAt(at + Vector{step, step}).lightness() < 215;
                         }),
                     isInk);
            ++compared;
        }
        QVERIFY(compared > 100);
    }
};

ZIGEN_SUITE(ExchangeTest)

} // namespace zigen::test

#include "exchange_test.moc"
