#include "core/hinting/font_standards.h"
#include "core/proof/hint_report.h"
#include "tests/support/analysis_checks.h"
#include "tests/support/fonts.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

namespace zigen::test {

class HintReportTest : public QObject {
    Q_OBJECT

    /// Of unhinted bars at 10 ppem, where a pixel is 100 units and its centre is at 50.
    static QStringList faultsOfBars(const std::vector<Span>& bars)
    {
        Outline outline;
        for (const Span& bar : bars)
            outline.push_back(rect(100, bar.low, 900, bar.high));
        Font font = newFont("Test", 1000);
        const GlyphId id = addGlyph(font, "bars", outline, U'三');
        Progress progress;
        return reportHints(font, {id}, {}, {10, 10}, progress).glyphs[0].faults[0].list(faultKey);
    }

private slots:
    void eachFaultIsFoundWhereArithmeticPutsIt()
    {
        QCOMPARE(faultsOfBars({{0, 100}, {300, 400}, {600, 700}}), QStringList{});
        QCOMPARE(faultsOfBars({{0, 100}, {130, 230}}), QStringList{"lost"});
        QCOMPARE(faultsOfBars({{0, 130}, {540, 670}}), QStringList{"uneven"});
        QCOMPARE(faultsOfBars({{0, 100}, {245, 345}, {490, 590}}), QStringList{"ladder"});
    }

    void barsThatRunTogetherAreLostAtAnyTilt()
    {
        Progress progress;
        for (const double tilt : {0.0, 0.03, 0.06, -0.1, 0.2}) {
            for (const Affine& turn : {Affine(), Affine{0, 1, 1, 0, 0, 0}}) {
                const auto reportOn = [&](int count, bool hinted) {
                    Outline bars;
                    for (int i = 0; i < count; ++i)
                        bars.push_back(rect(100, 760.0 * i / (count - 1) - (count > 3 ? 60 : 100),
                                            900, 760.0 * i / (count - 1)));
                    Font font = newFont("Test", 1000);
                    const GlyphId id = addGlyph(
                        font, "bars", transformed(bars, turn * Affine{1, tilt, 0, 1, 0, 0}), U'三');
                    return reportHints(font, {id},
                                       hinted ? std::optional(standardsOf(font)) : std::nullopt,
                                       {11, 14}, progress);
                };
                // Eight bars and their gaps need 15 rows, and have 12 at most.
                for (const bool hinted : {false, true}) {
                    QCOMPARE(reportOn(8, hinted).shareWith(BitmapFault::Lost), 1);
                    QCOMPARE(reportOn(3, hinted).shareWith(BitmapFault::Lost), 0);
                }
            }
        }
    }

    void aBarIsFoundOnceThroughWhateverCrossesIt()
    {
        const Outline strokes{rect(100, 300, 900, 360), rect(300, 0, 380, 700),
                              rect(600, 0, 680, 330), rect(800, 600, 860, 660)};
        for (const double tilt : {0.0, 0.1}) {
            const std::vector<Bar> bars =
                findBars(transformed(strokes, {1, tilt, 0, 1, 0, 0}), 1000);
            QCOMPARE(bars.size(), 3U);
            for (const Bar& bar : bars) {
                COMPARE_NEAR(bar.body.length(), bar.axis == Axis::Y ? 60 : 80, 1e-6);
                QCOMPARE(bar.isTilted(), bar.axis == Axis::Y && tilt > 0);
            }
        }
    }

    void hintingCleansRealFonts()
    {
        for (const RealFont& real : realFonts) {
            const Font font = importReal(real, everyNthCharacter(181));
            Progress progress;
            const HintReport plain = reportHints(font, ideographsOf(font), {}, {}, progress);
            const HintReport hinted =
                reportHints(font, ideographsOf(font), standardsOf(font), {}, progress);
            QVERIFY2(plain.shareWith({}) < 0.6 && hinted.shareWith({}) > 0.8, real.name);
            QVERIFY2(hinted.patchy <= 0.04 && plain.patchy > 0.1, real.name);
            QVERIFY2(hinted.blur <= 0.03 && plain.blur > 0.2, real.name);
            QVERIFY2(hinted.ragged <= 0.08 && hinted.wavy <= 0.04 && hinted.shift <= 0.55,
                     real.name);
        }
    }

    void theWorstComeFirst()
    {
        FaultCounts lost;
        lost.add(BitmapFault::Lost);
        const HintReport report{{11, 13},
                                {{GlyphId{1}, {lost, {}, {}}},
                                 {GlyphId{2}, {{}, {}, {}}},
                                 {GlyphId{3}, {lost, lost, lost}}}};
        const auto worst = report.worstBitmaps();
        QCOMPARE(worst.size(), 2U);
        QCOMPARE(worst[0].id, GlyphId{3});
        QCOMPARE(worst[0].ppem, 13);
        QCOMPARE(report.smallestCleanSize(report.glyphs[0]), 12);
        QVERIFY(!report.smallestCleanSize(report.glyphs[2]));
    }
};

ZIGEN_SUITE(HintReportTest)

} // namespace zigen::test

#include "hint_report_test.moc"
