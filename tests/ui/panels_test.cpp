#include "core/geometry/placement.h"
#include "tests/support/editor_driver.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"
#include "ui/base/latest_job.h"
#include "ui/panels/pixels_panel.h"
#include "ui/panels/proof_sheet.h"
#include "ui/panels/regularize_panel.h"
#include "ui/widgets/thumbnails.h"

#include <QtWidgets>

namespace zigen::test {

class PanelsTest : public QObject {
    Q_OBJECT

    std::optional<EditorDriver> d_;

private slots:
    void init() { d_.emplace(smallFont()); }
    void cleanup() { d_.reset(); }

    void regularizePreviewsThenApplies()
    {
        d_->openGlyph("bars");
        d_->raisePanel("regularizeDock");
        d_->enter("horizontalWidth", "40");
        d_->settle();
        const Outline previewed = d_->find<ui::RegularizePanel>().result().value().after;
        QCOMPARE(previewed[0], rect(150, 610, 850, 650));
        QCOMPARE(d_->undoSteps(), 0);
        QTest::mouseClick(&d_->find<QPushButton>("applyRegularize"), Qt::LeftButton);
        QCOMPARE(d_->glyph().contours, previewed);
        QCOMPARE(d_->glyph().strokeWidths.horizontal, 40);
    }

    void pixelsShowsEveryMethodSideBySideAndExportsThem()
    {
        d_->openGlyph("feng");
        d_->find<QComboBox>("fitMethod").setCurrentText("Compare all");
        d_->find<QComboBox>("rasterizer").setCurrentText("Chain code");
        d_->settle();
        const std::vector<Rendering> shown =
            d_->find<ui::PixelsPanel>().result().value().renderings;
        QCOMPARE(shown.size(), allFitMethods.size());
        for (const Rendering& fitted : std::span(shown).subspan(1))
            QVERIFY(fitted.outline != shown[0].outline);

        d_->onDialog([](QDialog& dialog) {
            EditorDriver::childOf<QComboBox>(dialog, "fitMethod").setCurrentText("Base points");
            EditorDriver::childOf<QComboBox>(dialog, "rasterizer").setCurrentText("Chain code");
        });
        d_->fillDialog({{"path", d_->pathOf("a.png")}, {"typedCharacters", "丰"}});
        d_->chooseFromMenu("exportBitmaps");
        const QImage sheet(d_->pathOf("a.png"));
        int black = 0;
        for (int i = 0; i < sheet.width() * sheet.height(); ++i)
            black += sheet.pixelColor(i % sheet.width(), i / sheet.width()) == Qt::black ? 1 : 0;
        QCOMPARE(black, std::ranges::count(shown.back().bitmap.coverage, 255));
    }

    void theInspectorSetsCoordinatesAndMetrics()
    {
        d_->openGlyph("bars");
        d_->raisePanel("inspectorDock");
        d_->click({150, 600});
        QCOMPARE(d_->find<QDoubleSpinBox>("y").value(), 600);
        d_->enter("x", "123.5");
        d_->enter("advanceWidth", "900");
        QCOMPARE(pointOf(d_->glyph(), {0, 0}).at, (Point{123.5, 600}));
        QCOMPARE(d_->glyph().advanceWidth, 900);
        QCOMPARE(d_->undoSteps(), 2);
    }

    void theInspectorSetsAWholeTransform()
    {
        d_->openGlyph("feng");
        d_->raisePanel("inspectorDock");
        d_->click({300, 630});
        for (const auto& [field, text] : {std::pair("offsetX", "12"),
                                          {"scaleX", "-50"},
                                          {"scaleY", "80"},
                                          {"skew", "45"},
                                          {"rotation", "30"}})
            d_->enter(field, text);
        const Point expected =
            Affine::rotation(qDegreesToRadians(30.0))(Point{-50 + 80, 80}) + Vector{12, 0};
        QVERIFY(distance(d_->glyph().references[1].transform(Point{100, 100}), expected) < 1e-9);
        QString message;
        d_->answerMessage(message);
        d_->enter("scaleY", "0");
        QTRY_VERIFY(message.contains("0"));
        QCOMPARE(d_->find<QDoubleSpinBox>("scaleY").value(), 80);
    }

    void textTypedForOneGlyphNeverReachesAnother()
    {
        d_->openGlyph("stem");
        d_->openGlyph("bars");
        d_->raisePanel("inspectorDock");
        EditorDriver::type(d_->find<QLineEdit>("note"), "for bars");
        EditorDriver::click(d_->find<QTabBar>("characterTabs"), {12, 12});
        QCOMPARE(d_->glyph().name, "stem");
        QCOMPARE(d_->glyph().note, "");
        QCOMPARE(d_->font().identity(d_->idOf("bars")).note, "for bars");
    }

    void theProofIsAWaterfallThatFollowsEdits()
    {
        d_->enter("proofSizes", "12 20 40");
        d_->enter("proofText", "三丰永");
        d_->settle();
        auto& sheet = d_->find<ui::ProofSheet>();
        QCOMPARE(sheet.lines().size(), 3U);
        QCOMPARE(sheet.cellOf(2, 1).left() - sheet.cellOf(2, 0).left(), 40);
        const Bitmap before = sheet.lines()[2].glyphs[1].bitmap;
        d_->openGlyph("stem");
        d_->drag({535, 830}, {900, 830});
        d_->settle();
        QVERIFY(sheet.lines()[2].glyphs[1].bitmap != before);

        EditorDriver::doubleClick(sheet, sheet.cellOf(2, 1).center().toPoint());
        QCOMPARE(d_->glyph().name, "feng");
        d_->find<QCheckBox>("proofVertical").click();
        d_->settle();
        QCOMPARE(sheet.cellOf(2, 1).top() - sheet.cellOf(2, 0).top(), 40);
        EditorDriver::doubleClick(sheet, sheet.cellOf(1, 2).center().toPoint());
        QCOMPARE(d_->glyph().codePoints, std::vector{U'永'});
    }

    void theProofFollowsACharacterToAnotherGlyph()
    {
        d_->enter("proofText", "三");
        d_->settle();
        const auto shown = [&] {
            return d_->find<ui::ProofSheet>().lines().back().glyphs[0].bitmap;
        };
        const auto change = [&](GlyphId id, const std::function<void(Glyph&)>& edit) {
            const Bitmap before = shown();
            d_->workspace().document().apply("Edit", [&](Font& font) { font.edit(id, edit); });
            d_->settle();
            return shown() != before;
        };
        const GlyphId other = d_->font().findByName("stem").value();
        QVERIFY(change(d_->font().findByCodePoint(U'三').value(),
                       [](Glyph& glyph) { glyph.codePoints.clear(); }));
        QVERIFY(change(other, [](Glyph& glyph) { glyph.codePoints = {U'三'}; }));
        QVERIFY(change(other, [](Glyph& glyph) { glyph.contours = {rect(0, 0, 900, 700)}; }));
    }

    void thumbnailsThatADragOutdatesTakeTurns()
    {
        Font font = smallFont();
        const std::vector<GlyphId> ids = font.glyphIds();
        ui::Thumbnails thumbnails;
        // So late a frame has time for only one picture.
        const auto paintLateFrame = [&] {
            thumbnails.startFrame(32, d_->window());
            QTest::qSleep(8);
            for (const GlyphId id : ids)
                thumbnails.picture(font, id);
        };
        for (size_t i = 0; i < ids.size(); ++i)
            paintLateFrame();
        QVERIFY(!thumbnails.isBehind());
        for (const GlyphId next : ids) {
            for (const GlyphId id : ids)
                font.edit(id, [](Glyph& glyph) { ++glyph.advanceWidth; });
            paintLateFrame();
            QVERIFY(thumbnails.isBehind());
            for (const GlyphId id : ids)
                QCOMPARE(thumbnails.isCurrent(font, id), id == next);
        }
        for (size_t i = 0; i < ids.size(); ++i)
            paintLateFrame();
        QVERIFY(!thumbnails.isBehind());
    }

    void aWorkerSkipsRequestsThatAreOvertaken()
    {
        std::vector<int> delivered;
        QString failure;
        ui::LatestJob<int> job([&](int result) { delivered.push_back(result); },
                               [&](const QString& message) { failure = message; });
        for (int i = 0; i < 5; ++i)
            job.request([i] { return i; });
        QTRY_VERIFY(job.isIdle());
        QCOMPARE(delivered, (std::vector{0, 4}));
        job.request([] { return 5; });
        job.abandon();
        job.request([]() -> int { throw Error("no good"); });
        QTRY_COMPARE(failure, "no good");
        QCOMPARE(delivered.size(), 2U);
    }
};

ZIGEN_SUITE(PanelsTest)

} // namespace zigen::test

#include "panels_test.moc"
