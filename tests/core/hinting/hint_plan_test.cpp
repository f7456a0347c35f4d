
#include "core/hinting/font_standards.h"
#include "core/hinting/override_edits.h"
#include "core/hinting/stems.h"
#include "core/proof/hint_inspection.h"
#include "core/proof/preview_font.h"
#include "tests/support/fonts.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

namespace zigen::test {

class HintPlanTest : public QObject {
    Q_OBJECT

    using Kind = HintOverride::Kind;

    static Font fontWith(Outline outline, std::vector<HintOverride> overrides = {})
    {
        Font font = newFont("Test", 1000);
        font.edit(addGlyph(font, "it", std::move(outline), U'亖'),
                  [&](Glyph& glyph) { glyph.hintOverrides = std::move(overrides); });
        return font;
    }

    static Outline barsAt(const std::vector<double>& levels)
    {
        Outline bars;
        for (const double level : levels)
            bars.push_back(rect(100, level, 900, level + 60));
        return bars;
    }

    /// Where each contour of the exported character lies, in pixels.
    static std::vector<Span> rowsOf(const Font& font, int ppem, char32_t code = U'亖')
    {
        const FreeTypeFace face(compileWhole(font).bytes, 0, "test");
        std::vector<Span> rows;
        for (const Contour& contour : face.fittedOutline(face.glyphIndex(code), {ppem}))
            rows.push_back({contour.bounds().min.y, contour.bounds().max.y});
        return rows;
    }

    static HintInspection inspect(const Font& font)
    {
        return inspectHints(font, font.findByName("it").value(), standardsOf(font), 16);
    }

    /// Each corner of a stroke that lies in a plain bar: its contour, its number, and the bar's.
    static std::vector<std::array<size_t, 3>> endsInBars(const Outline& strokes)
    {
        std::vector<std::array<size_t, 3>> ends;
        for (size_t bar = 0; bar < strokes.size(); ++bar) {
            const Box box = strokes[bar].bounds();
            if (box.size().x < 3 * box.size().y ||
                std::abs(strokes[bar].area()) < 0.99 * box.size().x * box.size().y)
                continue;
            for (size_t stroke = 0; stroke < strokes.size(); ++stroke) {
                for (size_t i = 0; i < strokes[stroke].points.size(); ++i) {
                    const ContourPoint& point = strokes[stroke].points[i];
                    if (point.isOnCurve() && box.grown(-4).contains(point.at))
                        ends.push_back({stroke, i, bar});
                }
            }
        }
        return ends;
    }

private slots:
    void thePlannersArithmeticIsFreeTypes()
    {
        int edges = 0;
        for (const RealFont& real : realFonts) {
            const Font font = importReal(real, everyNthCharacter(307));
            const HintStandards standards = standardsOf(font);
            const FreeTypeFace face(compileWhole(font).bytes, 0, real.name);
            for (const char32_t code : font.codePoints()) {
                const GlyphId id = font.findByCodePoint(code).value();
                const HintSubject subject(trueTypeParts(recipeFor(font, id, {})),
                                          traitsOf(font, id));
                const HintPlan plan = planHints(subject, standards);
                for (int ppem = 9 + static_cast<int>(code % 5); ppem <= 64; ppem += 5) {
                    std::vector<ContourPoint> points;
                    for (const Contour& contour : face.fittedOutline(face.glyphIndex(code), {ppem}))
                        std::ranges::copy(contour.points, std::back_inserter(points));
                    for (const AxisPlan& part : plan.axes) {
                        const auto fitted = fitStems(subject, standards, part, ppem);
                        for (size_t i = 0; i < fitted.size(); ++i) {
                            for (const int side : {-1, 1}) {
                                for (const int point : part.stems[i].edge(side)) {
                                    // An end's other tips keep their distance from it.
                                    if (part.stems[i].isEnd() &&
                                        point != part.stems[i].anchorPoint())
                                        continue;
                                    QCOMPARE(points.at(point).at[part.axis], fitted[i].edge(side));
                                    ++edges;
                                }
                            }
                        }
                    }
                }
            }
        }
        QVERIFY(edges > 50'000);
    }

    void aSerifFoldsAwayWhileItIsTooSmallToDraw()
    {
        const Font font =
            fontWith({polygon({{100, 400}, {900, 400}, {830, 500}, {770, 430}, {100, 430}}),
                      rect(470, 0, 530, 800)});
        for (int ppem = 11; ppem <= 16; ++ppem)
            QVERIFY(rowsOf(font, ppem)[0].length() < 1.5);
        for (int ppem = 24; ppem <= 48; ++ppem)
            QVERIFY(rowsOf(font, ppem)[0].length() >= 2);
    }

    void topsThatAreNearlyLevelShareARow()
    {
        Font font = newFont("Test", 1000);
        Dice dice(1);
        for (char32_t code = U'一'; code < U'一' + 12; ++code)
            addGlyph(font, nameForCodePoint(code), barsAt({-40, 740.0 + dice.below(6)}), code);
        const FreeTypeFace face(compileWhole(font).bytes, 0, "test");
        for (int ppem = 11; ppem <= 48; ++ppem) {
            std::set<double> tops;
            for (char32_t code = U'一'; code < U'一' + 12; ++code)
                tops.insert(bounds(face.fittedOutline(face.glyphIndex(code), {ppem})).max.y);
            QCOMPARE(tops.size(), 1U);
        }
    }

    void whateverEndsAtOneHeightEndsOnOneRow()
    {
        for (int top = 790; top < 850; top += 7) {
            const auto bar = [&](double below) {
                return rect(100, top - below - 50, 600, top - below);
            };
            const Contour foot = rect(100, -60, 900, -10);
            const Contour stem = rect(780, -60, 840, top);
            const Contour serifed = polygon({{100, top - 100.0},
                                             {900, top - 100.0},
                                             {830, 1.0 * top},
                                             {770, top - 70.0},
                                             {100, top - 70.0}});
            const std::vector<Outline> ends{{foot, bar(0)},        {foot, stem},
                                            {foot, stem, bar(20)}, {foot, stem, bar(40)},
                                            {foot, stem, bar(45)}, {foot, serifed}};
            Font font = newFont("Test", 1000);
            for (char32_t code = U'一'; const Outline& outline : ends) {
                addGlyph(font, nameForCodePoint(code), outline, code);
                ++code;
            }
            const FreeTypeFace face(compileWhole(font).bytes, 0, "test");
            for (int ppem = 11; ppem <= 26; ++ppem) {
                std::set<double> tops;
                for (char32_t code = U'一'; code < U'一' + ends.size(); ++code)
                    tops.insert(bounds(face.fittedOutline(face.glyphIndex(code), {ppem})).max.y);
                QVERIFY2(tops.size() == 1, qPrintable(QString("%1, %2 ppem").arg(top).arg(ppem)));
            }
        }
    }

    void lettersKeepTheirBaselineAndHeights()
    {
        const Font font = importReal(noto, U"HEOTSxzoecuv0123");
        const FreeTypeFace face(compileWhole(font).bytes, 0, "test");
        for (int ppem = 10; ppem <= 24; ++ppem) {
            for (const std::u32string_view line : {U"HEOTS", U"xzoec"}) {
                std::set<std::pair<int, int>> extents;
                for (const char32_t code : line) {
                    const Bitmap bitmap = face.render(face.glyphIndex(code), {ppem}).trimmed();
                    extents.emplace(bitmap.top - bitmap.height, bitmap.top);
                }
                QVERIFY2(extents.size() == 1 && extents.begin()->first == 0,
                         qPrintable(QString::number(ppem)));
            }
        }
    }

    void aNudgeMovesOneStrokeAtOneSize()
    {
        const Outline bars = barsAt({0, 350, 700});
        for (const int pixels : {-2, 1}) {
            const Font nudged =
                fontWith(bars, {{Kind::Nudge, Axis::Y, {500, 380}, {}, 1.0 * pixels, 20}});
            for (int ppem = 19; ppem <= 21; ++ppem) {
                for (size_t i = 0; i < bars.size(); ++i)
                    QCOMPARE(rowsOf(nudged, ppem)[i].low - rowsOf(fontWith(bars), ppem)[i].low,
                             ppem == 20 && i == 1 ? pixels : 0);
            }
        }
    }

    void aWidthClassSetsThePixels()
    {
        const Font font =
            fontWith(barsAt({0, 350, 700}), {{Kind::Width, Axis::Y, {500, 380}, {}, 150}});
        QCOMPARE(rowsOf(font, 20)[0].length(), 1);
        QCOMPARE(rowsOf(font, 20)[1].length(), 3);
    }

    void aStrokeCanBeIgnoredOrAdded()
    {
        const auto isOnGrid = [](Span rows) { return rows.length() == std::round(rows.length()); };
        Outline outline = barsAt({0, 350, 700});
        outline.push_back(polygon({{400, 520}, {600, 545}, {600, 610}, {400, 585}}));
        QVERIFY(isOnGrid(rowsOf(fontWith(outline), 21)[1]));
        QVERIFY(!isOnGrid(rowsOf(fontWith(outline), 21)[3]));
        const Font plain = fontWith(outline);
        const GlyphId id = plain.findByName("it").value();
        const Font font = fontWith(outline, {{Kind::Ignore, Axis::Y, {500, 380}},
                                             strokeAddedIn(plain, id, {{380, 500}, {620, 630}})});
        QVERIFY(!isOnGrid(rowsOf(font, 21)[1]));
        QCOMPARE(rowsOf(font, 21)[3].length(), 1);
        VERIFY_CONTAINS(failureOf([&] {
                            strokeAddedIn(plain, id, {{0, 100}, {900, 200}});
                        }),
                        "no stroke");
    }

    void aLadderCanBeMadeOrBroken()
    {
        const auto unevenSizes = [](const Font& font) {
            int count = 0;
            for (int ppem = 11; ppem <= 30; ++ppem) {
                const auto rows = rowsOf(font, ppem);
                count += rows[1].low - rows[0].high != rows[2].low - rows[1].high ? 1 : 0;
            }
            return count;
        };
        const Outline uneven = barsAt({200, 365, 550, -100, 810});
        QVERIFY(unevenSizes(fontWith(uneven)) > 3);
        QCOMPARE(unevenSizes(fontWith(uneven, {{Kind::MakeLadder, Axis::Y, {500, 395}}})), 0);
        const Outline even = barsAt({200, 375, 550, -100, 810});
        QCOMPARE(unevenSizes(fontWith(even)), 0);
        QVERIFY(unevenSizes(fontWith(even, {{Kind::BreakLadder, Axis::Y, {500, 405}}})) > 3);
    }

    void aLadderIsMeasuredOnItsOwnBars()
    {
        // A longer bar of the part beside it is nearly level with the middle one.
        for (const double offset : {-7, -5, 5, 7}) {
            Outline outline;
            for (const double level : {200, 375, 550})
                outline.push_back(rect(620, level, 900, level + 60));
            outline.push_back(rect(60, 375 + offset, 540, 435 + offset));
            std::ranges::copy(barsAt({-100, 810}), std::back_inserter(outline));
            const Font font = fontWith(outline);
            for (int ppem = 12; ppem <= 30; ++ppem) {
                const auto rows = rowsOf(font, ppem);
                QVERIFY2(rows[1].low - rows[0].high == rows[2].low - rows[1].high,
                         qPrintable(QString("%1, %2 ppem").arg(offset).arg(ppem)));
            }
        }
    }

    void aGapKnowsHowMuchOfItsBarsADotWouldTouch()
    {
        for (const double width : {100, 130, 160}) {
            Outline outline = barsAt({200, 500});
            // It slants, and is as wide at every level.
            outline.push_back(
                polygon({{200, 290}, {200 + width, 290}, {430 + width, 470}, {430, 470}}));
            const AxisPlan plan = inspect(fontWith(outline)).plan.on(Axis::Y);
            for (const float share : plan.gaps.at(0).touched)
                COMPARE_NEAR(share, width / 800, 0.01);
        }
        QCOMPARE(inspect(fontWith(barsAt({200, 500}))).plan.on(Axis::Y).gaps.at(0).touched[0], 0);
    }

    void anEndThatIsHiddenInABarStaysThere()
    {
        Font font = importFlat(noto, everyNthCharacter(151));
        const Limits limits = styleOf(font).settings.limits;
        for (const GlyphId id : ideographsOf(font))
            font.edit(id,
                      [&](Glyph& glyph) { glyph.contours = wholeStrokes(glyph.contours, limits); });
        const FreeTypeFace face(compileUnjudged(font).bytes, 0, "test");
        int hidden = 0;
        int parted = 0;
        for (const char32_t code : font.codePoints()) {
            const auto outlineAt = [&](int ppem, bool hinted) {
                return face.fittedOutline(face.glyphIndex(code), {ppem, hinted});
            };
            const auto ends = endsInBars(outlineAt(1000, false));
            for (int ppem = 11; ppem <= 44; ++ppem) {
                const Outline fitted = outlineAt(ppem, true);
                for (const auto& [stroke, point, bar] : ends) {
                    ++hidden;
                    const Box body = fitted[bar].bounds().grown(0.5);
                    const double y = fitted[stroke].points[point].at.y;
                    parted += y < body.min.y || y > body.max.y ? 1 : 0;
                }
            }
        }
        QVERIFY(hidden > 5000);
        QVERIFY2(parted < hidden / 500, qPrintable(QString::number(parted)));
    }

    void theDesignerChoosesWhatMergesFirst()
    {
        const std::vector<double> levels{-60, 75, 210, 345, 480, 615, 750};
        const auto naming = [&](Kind kind, size_t gap) {
            return fontWith(
                barsAt(levels),
                {{kind, Axis::Y, {500, levels[gap] + 30}, {500, levels[gap + 1] + 30}}});
        };
        for (size_t gap = 1; gap < 5; ++gap) {
            const auto first = rowsOf(naming(Kind::MergeFirst, gap), 11);
            QVERIFY2(first[gap + 1].low <= first[gap].high, qPrintable(QString::number(gap)));
            const auto last = rowsOf(naming(Kind::MergeLast, gap), 11);
            QVERIFY2(last[gap + 1].low > last[gap].high, qPrintable(QString::number(gap)));
        }
    }

    void aCorrectionOutlivesEditsThatLeaveItsStroke()
    {
        const HintOverride wide{Kind::Width, Axis::Y, {500, 380}, {}, 150};
        Outline redrawn = barsAt({700, 0});
        redrawn.push_back(polygon({{300, 420}, {300, 360}, {450, 360}, {800, 360}, {800, 420}}));
        QCOMPARE(rowsOf(fontWith(redrawn, {wide}), 20)[2].length(), 3);
        QCOMPARE(inspect(fontWith(redrawn, {wide})).applying, std::vector{true});
        QCOMPARE(inspect(fontWith(barsAt({0, 500}), {wide})).applying, std::vector{false});
    }

    void aRadicalPassesItsCorrectionsOn()
    {
        Font font = fontWith(barsAt({0, 200}), {{Kind::Width, Axis::Y, {500, 230}, {}, 150}});
        const GlyphId user =
            addGlyph(font, "user", {}, U'三',
                     {{font.findByName("it").value(), Affine::translation({0, 400})}});
        QCOMPARE(rowsOf(font, 20, U'三')[1].length(), 3);
        font.edit(user, [&](Glyph& glyph) { decomposeReference(font, glyph, 0); });
        QCOMPARE(rowsOf(font, 20, U'三')[1].length(), 3);
    }

    void aCorrectionReplacesWhatItContradicts()
    {
        const auto strokes = inspect(fontWith(barsAt({0, 350, 700}))).plan.strokes;
        std::vector<HintOverride> list;
        const auto put = [&](Kind kind, double amount = 0, int ppem = 0) {
            putOverride(list, {kind, Axis::Y, {500, 380}, {}, amount, ppem}, strokes, 1000);
            return list.size();
        };
        QCOMPARE(put(Kind::MakeLadder), 1U);
        QCOMPARE(put(Kind::BreakLadder), 1U);
        QCOMPARE(put(Kind::Nudge, 1, 12), 2U);
        QCOMPARE(put(Kind::Nudge, 1, 13), 3U);
        QCOMPARE(put(Kind::Nudge, -1, 12), 2U);
        QCOMPARE(put(Kind::Ignore), 1U);
        VERIFY_CONTAINS(failureOf([] {
                            fontWith({}, {{Kind::Nudge, Axis::Y, {}, {}, 1, 200}});
                        }),
                        "not possible");
    }
};

ZIGEN_SUITE(HintPlanTest)

} // namespace zigen::test

#include "core/analysis/font_profile.h"
#include "core/splitting/whole_strokes.h"
#include "hint_plan_test.moc"
#include "tests/support/analysis_checks.h"
