// FreeType runs the exported bytecode, and the tests count pixels.

#include "core/analysis/analysis_choices.h"
#include "core/hinting/font_standards.h"
#include "core/proof/glyph_renderer.h"
#include "tests/support/fonts.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

namespace zigen::test {

class HintingTest : public QObject {
    Q_OBJECT

    /// The lengths of the black runs down a column or along a row.
    static std::vector<int> runsOf(const Bitmap& bitmap, Axis along, int line)
    {
        std::vector<int> runs;
        bool black = false;
        for (int i = 0; i < (along == Axis::Y ? bitmap.height : bitmap.width); ++i) {
            const bool here = (along == Axis::Y ? bitmap.at(line, i) : bitmap.at(i, line)) > 127;
            if (here && !black)
                runs.push_back(0);
            black = here;
            if (here)
                ++runs.back();
        }
        return runs;
    }

    static bool areAlike(const std::vector<int>& runs, size_t count)
    {
        return runs.size() == count && std::ranges::min(runs) == std::ranges::max(runs);
    }

private slots:
    void aLaddersBarsStayApartAndAlike()
    {
        Dice dice(1);
        int unhintedFaults = 0;
        for (int round = 0; round < 30; ++round) {
            const Axis axis = round % 2 == 0 ? Axis::Y : Axis::X;
            const int width = 50 + dice.below(30);
            Outline bars;
            for (int i = 0; i < 4; ++i) {
                const double level = 60 + 200 * i + dice.below(30);
                bars.push_back(rectangleContour(Box::spanning(
                    pointAt(axis, level, 100), pointAt(axis, level + width + dice.below(4), 800))));
            }
            Font font = newFont("Test", 1000);
            addGlyph(font, "ladder", bars, U'亖');
            const FreeTypeFace face(compileWhole(font).bytes, 0, "test");
            for (int ppem = 11; ppem <= 72; ++ppem) {
                const auto alike = [&](bool hinted) {
                    return areAlike(
                        runsOf(face.render(face.glyphIndex(U'亖'), {ppem, hinted}), axis, ppem / 4),
                        4);
                };
                QVERIFY2(alike(true),
                         qPrintable(QString("round %1, %2 ppem").arg(round).arg(ppem)));
                unhintedFaults += alike(false) ? 0 : 1;
            }
        }
        QVERIFY(unhintedFaults > 500);
    }

    void aScaledRadicalGetsTheCharactersWidth()
    {
        for (const Axis axis : {Axis::X, Axis::Y}) {
            Font font = newFont("Test", 1000);
            const auto bar = [&](double level) {
                return rectangleContour(
                    Box::spanning(pointAt(axis, level, 100), pointAt(axis, level + 70, 800)));
            };
            const GlyphId pair = addGlyph(font, "pair", {bar(40), bar(250)});
            const Point scale = pointAt(axis, 0.86, 1);
            const Affine squeezed = Affine::translation(pointAt(axis, 480, 0) - Point{}) *
                                    Affine::scaling(scale.x, scale.y);
            addGlyph(font, "four", {}, U'亖', {{pair, {}}, {pair, squeezed}});
            const FreeTypeFace face(compileWhole(font).bytes, 0, "test");
            for (int ppem = 11; ppem <= 48; ++ppem)
                QVERIFY2(
                    areAlike(runsOf(face.render(face.glyphIndex(U'亖'), {ppem}), axis, ppem / 4),
                             4),
                    qPrintable(QString::number(ppem)));
        }
    }

    void cornersOfOverlappingStrokesHaveNoNotch()
    {
        Dice dice(2);
        for (int round = 0; round < 60; ++round) {
            const auto [right, top] = Point{600.0 + dice.below(300), 500.0 + dice.below(250)};
            const auto [left, bottom] = Point{100.0 + dice.below(200), 1.0 * dice.below(200)};
            Font font = newFont("Test", 1000);
            addGlyph(font, "mouth",
                     {rect(left, bottom, left + 60, top), rect(right - 60, bottom, right, top),
                      rect(left + 33, top - 60, right - 33, top),
                      rect(left + 33, bottom, right - 33, bottom + 60)},
                     U'口');
            const FreeTypeFace face(compileWhole(font).bytes, 0, "test");
            for (int ppem = 11; ppem <= 48; ++ppem) {
                const Bitmap bitmap = face.render(face.glyphIndex(U'口'), {ppem});
                for (const int row : {0, bitmap.height - 1})
                    QVERIFY2(runsOf(bitmap, Axis::X, row) == std::vector{bitmap.width},
                             qPrintable(QString("round %1, %2 ppem").arg(round).arg(ppem)));
            }
        }
    }

    void bothAxesShareOneWidth()
    {
        Font font = newFont("Test", 1000);
        addGlyph(font, "cross", {rect(80, 340, 920, 406), rect(463, -60, 533, 820)}, U'十');
        const FreeTypeFace face(compileWhole(font).bytes, 0, "test");
        for (int ppem = 9; ppem <= 48; ++ppem) {
            const Bitmap bitmap = face.render(face.glyphIndex(U'十'), {ppem});
            QCOMPARE(runsOf(bitmap, Axis::X, 1), runsOf(bitmap, Axis::Y, 1));
        }
    }

    void inGreyABolderStemIsDarkerAndStandsWhereItDid()
    {
        for (const char* interpreter : {"35", "40"}) {
            qputenv("FREETYPE_PROPERTIES",
                    QByteArray("truetype:interpreter-version=") + interpreter);
            std::map<int, double> lighter;
            for (const int width : {70, 100, 130, 160}) {
                Font font = newFont("Test", 1000);
                addGlyph(font, "cross",
                         {rect(433, -60, 433 + width, 820), rect(80, 340, 920, 340 + width)},
                         U'十');
                const FreeTypeFace face(compileWhole(font).bytes, 0, "test");
                for (int ppem = 12; ppem <= 24; ++ppem) {
                    const Outline grey =
                        face.fittedOutline(face.glyphIndex(U'十'), {ppem, true, true});
                    const Outline mono = face.fittedOutline(face.glyphIndex(U'十'), {ppem});
                    const double drawn = grey[0].bounds().size().x;
                    QVERIFY(drawn > std::exchange(lighter[ppem], drawn));
                    COMPARE_NEAR(drawn, width * ppem / 1000.0, 0.3);
                    QCOMPARE(mono[0].bounds().size().x, std::round(drawn));
                    QCOMPARE(grey[0].bounds().min.x, mono[0].bounds().min.x);
                    QCOMPARE(grey[1].bounds().size().y, mono[1].bounds().size().y);
                }
            }
        }
        qunsetenv("FREETYPE_PROPERTIES");
    }

    void diagonalsAreAsThinAsStemsInBlackAndWhite()
    {
        int thick = 0;
        for (int lean = 200; lean <= 550; lean += 50) {
            Font font = newFont("Test", 1000);
            addGlyph(font, "sweep",
                     {rect(60, -60, 140, 820),
                      polygon({{257, 60}, {347, 60}, {347.0 + lean, 700}, {257.0 + lean, 700}})},
                     U'丿');
            addGlyph(font, "bar", {rect(60, 300, 940, 380)}, U'一');
            const FreeTypeFace face(compileWhole(font).bytes, 0, "test");
            for (int ppem = 12; ppem <= 17; ++ppem) {
                for (const bool hinted : {false, true}) {
                    const Bitmap bitmap =
                        face.render(face.glyphIndex(U'丿'), {ppem, hinted}).trimmed();
                    for (int row = 3; row < bitmap.height - 3; ++row) {
                        const bool isThin = runsOf(bitmap, Axis::X, row) == std::vector{1, 1};
                        QVERIFY2(isThin || !hinted,
                                 qPrintable(QString("%1, %2 ppem").arg(lean).arg(ppem)));
                        thick += isThin ? 0 : 1;
                    }
                }
                const Outline grey = face.fittedOutline(face.glyphIndex(U'丿'), {ppem, true, true});
                COMPARE_NEAR(std::abs(grey[1].area()) / grey[1].bounds().size().y, 0.09 * ppem,
                             0.1);
            }
        }
        QVERIFY(thick > 50);
    }

    void aBoldGivesUpAPixelOnlyWhereItsCountersWouldClose()
    {
        Font font = newFont("Test", 1000);
        for (const int count : {2, 7}) {
            Outline bars;
            for (int i = 0; i < count; ++i)
                bars.push_back(
                    rect(100, 780.0 * i / (count - 1) - 56, 900, 780.0 * i / (count - 1) + 56));
            addGlyph(font, QString("bars%1").arg(count), bars, U'一' + count);
        }
        const FreeTypeFace face(compileWhole(font).bytes, 0, "test");
        for (const int ppem : {16, 17}) {
            const auto runs = [&](int count) {
                return runsOf(face.render(face.glyphIndex(U'一' + count), {ppem}), Axis::Y, 4);
            };
            // In this order, so that one glyph's swap is seen not to reach the next.
            QCOMPARE(runs(7), std::vector(7, 1));
            QCOMPARE(runs(2), std::vector(2, 2));
        }
    }

    void theAnalysisSettingsSayWhatIsAStroke()
    {
        Font font = newFont("Test", 1000);
        addGlyph(font, "slab",
                 {rect(50, 200, 950, 430), rect(50, -60, 950, 0), rect(50, 740, 950, 800)}, U'一');
        const auto height = [&] {
            const FreeTypeFace face(compileWhole(font).bytes, 0, "test");
            return face.fittedOutline(face.glyphIndex(U'一'), {20})[0].bounds().size().y;
        };
        QVERIFY(height() != std::round(height()));
        AnalysisChoices choices;
        choices.thresholds.emplace().widestHorizontal = Ems(0.25);
        choices.keepIn(font);
        QCOMPARE(height(), std::round(height()));
    }

    void realGlyphsRunWithoutFaultAndPreviewAsTheyShip()
    {
        for (const char* interpreter : {"35", "40"}) {
            qputenv("FREETYPE_PROPERTIES",
                    QByteArray("truetype:interpreter-version=") + interpreter);
            for (const RealFont& real : realFonts) {
                const Font font = importReal(real, everyNthCharacter(211));
                const FreeTypeFace face(compileWhole(font).bytes, 0, real.name);
                QVERIFY(font.codePoints().size() > 30);
                const HintStandards standards = standardsOf(font);
                // Each load is pedantic, and throws at a fault.
                for (int ppem = 6; ppem <= 132; ppem += ppem < 58 ? 1 : 9) {
                    for (const char32_t code : font.codePoints()) {
                        for (const bool grey : {false, true})
                            face.fittedOutline(face.glyphIndex(code), {ppem, true, grey});
                    }
                }
                for (const char32_t code : font.codePoints()) {
                    const GlyphId id = font.findByCodePoint(code).value();
                    const int ppem = 9 + static_cast<int>(code % 40);
                    Progress progress;
                    GlyphRenderer alone(font, {id}, standards, {}, progress);
                    const bool grey = code % 2 == 0;
                    const Rendering preview = alone.render(
                        id, {ppem, FitMethod::Auto, grey ? Rasterizer::Grey : Rasterizer::Mono});
                    QCOMPARE(face.render(face.glyphIndex(code), {ppem, true, grey}),
                             preview.bitmap);
                    const Box was = bounds(alone.render(id, {ppem, FitMethod::None}).outline);
                    const Box now = bounds(preview.outline);
                    QVERIFY2(was.isEmpty() || (was.grown(2.5).contains(now.min) &&
                                               was.grown(2.5).contains(now.max)),
                             qPrintable(font.identity(id).label()));
                }
            }
        }
        qunsetenv("FREETYPE_PROPERTIES");
    }
};

ZIGEN_SUITE(HintingTest)

} // namespace zigen::test

#include "hinting_test.moc"
