#include "core/model/resolve.h"
#include "tests/support/editor_driver.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"
#include "ui/panels/strokes_panel.h"
#include "ui/panels/width_plot.h"

#include <QAbstractItemModelTester>
#include <QtWidgets>

namespace zigen::test {

class AnalysisTest : public QObject {
    Q_OBJECT

    QTreeView& list() { return d_->find<QTreeView>("findings"); }
    QImage picture()
    {
        return EditorDriver::childOf<ui::Picture>(d_->find<ui::StrokesPanel>()).grab().toImage();
    }

    QString layerText(int row)
    {
        d_->settle();
        return list().model()->index(row, 0).data().toString();
    }

    std::optional<EditorDriver> d_;

private slots:
    void init()
    {
        Font font = smallFont();
        addGlyph(font, "notched",
                 {polygon({{100, 300},
                           {900, 300},
                           {900, 400},
                           {550, 400},
                           {500, 350},
                           {450, 400},
                           {100, 400}})});
        d_.emplace(font);
    }

    void cleanup() { d_.reset(); }

    void theListLeadsToTheCanvasAndBack()
    {
        const QAbstractItemModelTester tester(
            list().model(), QAbstractItemModelTester::FailureReportingMode::Fatal);
        d_->openGlyph("bars");
        QCOMPARE(layerText(0), "Horizontal strokes (3)");
        const QColor plain = d_->colourAt({300, 158});
        const QModelIndex lowest = list().model()->index(0, 0, list().model()->index(0, 0));
        list().scrollTo(lowest);
        EditorDriver::click(*list().viewport(), list().visualRect(lowest).center());
        QVERIFY(d_->colourAt({300, 158}) != plain);

        d_->click({800, 434});
        QCOMPARE(list().currentIndex().data().toString(), "Width 64, at 402");
        QCOMPARE(d_->colourAt({300, 158}), plain);
        d_->key("Del");
        QCOMPARE(layerText(0), "Horizontal strokes (2)");
    }

    void layersAndTheExplodedViewAreDrawn()
    {
        d_->openGlyph("feng");
        d_->settle();
        QAbstractItemModel& model = *list().model();
        QImage before = picture();
        for (int row = 0; row < model.rowCount(); ++row) {
            const QModelIndex layer = model.index(row, 0);
            model.setData(layer, Qt::Checked - layer.data(Qt::CheckStateRole).toInt(),
                          Qt::CheckStateRole);
            QCOMPARE(std::exchange(before, picture()) != picture(), model.rowCount(layer) > 0);
        }
        d_->find<QCheckBox>("exploded").click();
        QVERIFY(picture() != before);
    }

    void aGlyphIsSplitIntoEditableStrokes()
    {
        d_->openGlyph("feng");
        d_->chooseFromMenu("removeAllOverlap");
        QCOMPARE(d_->glyph().contours.size(), 1U);
        d_->key("Ctrl+K");
        QCOMPARE(d_->glyph().contours.size(), 4U);
        QCOMPARE(pointCount(d_->glyph().contours), 16U);
        QCOMPARE(d_->undoSteps(), 2);
    }

    void aComposedCharacterIsOfferedAVariant()
    {
        const Outline bars = resolveOutline(d_->font(), d_->idOf("bars"));
        d_->openGlyph("feng");
        d_->raisePanel("regularizeDock");
        VERIFY_CONTAINS(d_->find<QLabel>("radicalsNote").text(), "bars (other characters: 1)");
        QTest::mouseClick(&d_->find<QPushButton>("applyRegularize"), Qt::LeftButton);
        QCOMPARE(d_->glyph().references[1].radical, d_->idOf("bars.1"));
        QCOMPARE(resolveOutline(d_->font(), d_->idOf("bars")), bars);
        d_->settle();
        QVERIFY(!d_->find<QPushButton>("applyRegularize").isEnabled());
    }

    void theWholeFontIsRegularizedInOneStep()
    {
        d_->fillDialog({{"horizontalWidth", "50"}, {"verticalWidth", "90"}});
        d_->chooseFromMenu("regularize");
        const Outline feng = resolveOutline(d_->font(), d_->idOf("feng"));
        QCOMPARE(feng[0], rect(455, -70, 545, 830));
        QCOMPARE(feng[1], rect(150, 605, 850, 655));
        QCOMPARE(d_->undoSteps(), 1);
    }

    void thresholdsAndSerifsAreTheDesigners()
    {
        d_->openGlyph("notched");
        d_->drag({400, 300 + 25}, {600, 500});
        d_->fillDialog({{"name", "notch"}});
        d_->chooseFromMenu("teachSerif");
        d_->reopen();
        QCOMPARE(layerText(2), "Serifs (1)");

        d_->onDialog([](QDialog& dialog) {
            EditorDriver::childOf<QComboBox>(dialog, "style").setCurrentText("Song");
            QCOMPARE(EditorDriver::childOf<QDoubleSpinBox>(dialog, "global_cut").value(), 15.63);
            EditorDriver::childOf<QListWidget>(dialog).item(0)->setCheckState(Qt::Unchecked);
        });
        d_->fillDialog({{"widest_horizontal", "6.2"}});
        d_->chooseFromMenu("analysisSettings");
        QCOMPARE(layerText(2), "Serifs (0)");
        d_->openGlyph("bars");
        QCOMPARE(layerText(0), "Horizontal strokes (2)");
        d_->key("Ctrl+Z");
        QCOMPARE(layerText(0), "Horizontal strokes (3)");
    }

    void theWidthsPlotLeadsToOutliers()
    {
        d_->workspace().document().apply({}, [](Font& font) {
            for (int i = 0; i < 20; ++i)
                addGlyph(font, QString("g%1").arg(i),
                         {rect(100, 100, 900, 159 + i % 3), rect(100, 300, 170, 900)});
            addGlyph(font, "heavy", {rect(100, 100, 900, 220)});
        });
        d_->chooseFromMenu("widths");
        QCoreApplication::processEvents();
        auto& grid = d_->find<ui::GlyphGrid>("outliers");
        QVERIFY(grid.glyphs().empty());
        d_->find<QCheckBox>("ideographsOnly").click();
        QCOMPARE(grid.glyphs().front(), d_->idOf("heavy"));
        QVERIFY(std::ranges::count(grid.glyphs(), d_->idOf("g0")) == 0);
        auto& plot = d_->find<ui::WidthPlot>("horizontalPlot");
        EditorDriver::click(plot, {qRound(plot.placeOf(59)), 40});
        QCOMPARE(grid.glyphs().size(), 7U);
        EditorDriver::doubleClick(*grid.viewport(), {15, 15});
        QCOMPARE(d_->glyph().name, "g0");
    }
};

ZIGEN_SUITE(AnalysisTest)

} // namespace zigen::test

#include "analysis_test.moc"
