#include "core/analysis/regularize_glyphs.h"
#include "core/geometry/curve_chain.h"
#include "core/model/resolve.h"
#include "tests/support/analysis_checks.h"
#include "tests/support/fonts.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

namespace zigen::test {

class RegularizeTest : public QObject {
    Q_OBJECT

    static Limits gothic() { return {{}, 1000}; }

    static Font after(Font font, const QString& name, const RegularizeOptions& options)
    {
        Progress progress;
        regularizeGlyphs(font, {font.findByName(name).value()}, options, gothic(), progress);
        return font;
    }

    static Outline shapeOf(const Font& font, const QString& name)
    {
        return resolveOutline(font, font.findByName(name).value());
    }

private slots:
    void strokesAreLevelledAboutTheirCentrelines()
    {
        Font font = newFont("Test", 1000);
        addGlyph(
            font, "a",
            {polygon({{100, 96}, {900, 104}, {900, 166}, {100, 154}}), rect(100, 480, 900, 520)});
        const Outline expected{rect(100, 105, 900, 155), rect(100, 475, 900, 525)};
        const Font typed = after(font, "a", {{50, {}}});
        QCOMPARE(shapeOf(typed, "a"), expected);
        QCOMPARE(typed.glyph(typed.findByName("a").value())->strokeWidths, (StrokeWidths{50, {}}));
        QCOMPARE(shapeOf(after(font, "a", {}), "a"), expected);
        VERIFY_CONTAINS(failureOf([&] { after(font, "a", {{0, {}}}); }), "above zero");
    }

    void aSerifTravelsWithItsEdge()
    {
        const Contour bar = polygon({{100, 400}, {900, 400}, {820, 520}, {760, 450}, {100, 450}});
        QCOMPARE(regularized({bar}, 1, {70, {}}, gothic()),
                 Outline{polygon({{100, 390}, {900, 390}, {820, 530}, {760, 460}, {100, 460}})});
    }

    void aStrokeGrowsAwayFromAnotherContourOrIsLeft()
    {
        Outline outline{rect(100, 100, 900, 150), polygon({{500, 155}, {600, 300}, {400, 300}}),
                        rect(100, 600, 900, 650)};
        const Outline result = regularized(outline, 3, {80, {}}, gothic());
        QCOMPARE(result[0], rect(100, 70, 900, 150));
        QCOMPARE(result[2], rect(100, 585, 900, 665));
        outline.push_back(polygon({{500, 95}, {400, -50}, {600, -50}}));
        QCOMPARE(regularized(outline, 4, {80, {}}, gothic())[0], outline[0]);
    }

    void aNarrowGapDoesNotBecomeASlit()
    {
        Outline ladder;
        for (int i = 0; i < 6; ++i)
            ladder.push_back(rect(100, 100.0 * i, 900, 100.0 * i + 70));
        const Outline result = regularized(ladder, ladder.size(), {84, {}}, gothic());
        QVERIFY(result != ladder);
        for (size_t i = 1; i < result.size(); ++i)
            QVERIFY(result[i].bounds().min.y - result[i - 1].bounds().max.y >= 20);
    }

    void aHairlineGapIsNotTakenForAnOldCrossing()
    {
        // A spike that rides on a bar ends just short of a hollow curve, whose chords pass below
        // its tip.
        const Contour hood{
            {{{100, 300}}, {{500, 500}, PointKind::Quadratic}, {{900, 300}}, {{500, 900}}}};
        for (int i = 0; i < 12; ++i) {
            const Point tip = hood.segments().front().curve.at(0.4 + i / 59.0) - Vector{0, 0.03};
            const Outline outline{polygon({{100, 100},
                                           {900, 100},
                                           {900, 150},
                                           {tip.x + 20, 150},
                                           tip,
                                           {tip.x - 20, 150},
                                           {100, 150}}),
                                  hood};
            QVERIFY(!hasCrossing(regularized(outline, 2, {80, {}}, gothic()), 0.1));
        }
    }

    void aSharedRadicalIsKeptChangedOrVaried()
    {
        Font font = smallFont();
        const GlyphId bars = font.findByName("bars").value();
        const GlyphId feng = font.findByName("feng").value();
        addGlyph(font, "other", {}, U'王', {{bars, {}}});
        font.edit(feng, [](Glyph& g) { g.references[1].transform = {-1, 0, 0, 0.75, 1000, 40}; });
        const auto radicals = radicalsInQuestion(font, feng, {60, {}}, gothic());
        QCOMPARE(radicals.size(), 1U);
        QCOMPARE(radicals[0].id, bars);
        QCOMPARE(radicals[0].otherCharacters, 2U);

        QCOMPARE(shapeOf(after(font, "feng", {{60, {}}, SharedRadicals::Keep}), "feng"),
                 shapeOf(font, "feng"));
        for (const auto how : {SharedRadicals::Change, SharedRadicals::Variant}) {
            const Font result = after(font, "feng", {{60, {}}, how});
            for (const Contour& bar : resolveOutline(result, result.glyph(feng)->references[1], {}))
                COMPARE_NEAR(bar.bounds().size().y, 60, 1e-6);
            QCOMPARE(shapeOf(result, "other") == shapeOf(font, "other"),
                     how == SharedRadicals::Variant);
            QCOMPARE(result.glyphCount() - font.glyphCount(),
                     how == SharedRadicals::Variant ? 1U : 0U);
            QCOMPARE(differenceBetween(after(result, "feng", {{60, {}}, how}), result), "");
        }
    }

    void jitteredRealGlyphsComeBackAndStaySmooth()
    {
        for (const RealFont& real :
             std::span(realFonts).first(isSanitized ? 1 : realFonts.size())) {
            const Font font = importReal(real, everyNthCharacter(151));
            const RegularizeScores scores = scoreRegularization(font, ideographsOf(font));
            QVERIFY2(scores.strokes.percent() >= 95,
                     qPrintable(QString("%1: %2").arg(real.name).arg(scores.strokes.percent())));
            QCOMPARE(scores.uncrossed.percent(), 100);
            QCOMPARE(scores.settled.percent(), 100);

            const FontStyle style = styleOf(font);
            Tally smooth;
            for (const GlyphId id : ideographsOf(font)) {
                const Outline drawn = resolveOutline(font, id);
                for (const Contour& c : regularized(drawn, drawn.size(), style.referenceWidths,
                                                    style.settings.limits)) {
                    for (int i = 0; i < c.size(); ++i) {
                        if (c.points[i].smooth)
                            smooth.add(dot(unit(c.points[i].at - c.points[c.step(i, -1)].at),
                                           unit(c.points[c.step(i, 1)].at - c.points[i].at)) >
                                       std::cos(radiansOf(4)));
                    }
                }
            }
            QVERIFY2(smooth.percent() >= 99,
                     qPrintable(QString("%1: %2").arg(real.name).arg(smooth.percent())));
        }
    }
};

ZIGEN_SUITE(RegularizeTest)

} // namespace zigen::test

#include "regularize_test.moc"
