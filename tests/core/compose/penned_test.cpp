// Fonts that are drawn from nothing, as in the tutorial, and composed beside a guide.

#include "core/geometry/curve_chain.h"
#include "core/geometry/ink.h"
#include "core/guiding/penning.h"
#include "core/mastering/weight_drafting.h"
#include "core/model/resolve.h"
#include "core/pen/stroke_styles.h"
#include "tests/support/families.h"
#include "tests/support/first_characters.h"
#include "tests/support/fonts.h"
#include "tests/support/held_out.h"
#include "tests/support/likeness.h"
#include "tests/support/shapes.h"
#include "tests/support/specks.h"
#include "tests/support/suite.h"

namespace zigen::test {

class PennedTest : public QObject {
    Q_OBJECT

    static constexpr std::array styles{StrokeStyle::Gothic, StrokeStyle::Rounded,
                                       StrokeStyle::Song};

    static Font modelsIn(StrokeStyle style, int em = 1000)
    {
        Font font = newFont("Test", em);
        addModelStrokes(font, style);
        return font;
    }

    /// The tutorial's font, with all of `wanted`. The guide is the one that is nearest in style.
    static Font composedIn(Font models, bool isSong, std::u32string_view wanted)
    {
        Font font = withFirstCharacters(std::move(models));
        const RealFont& guide = isSong ? notoSerif : noto;
        const std::vector codes(wanted.begin(), wanted.end());
        composeInto(font, codes, {},
                    {{GuideChoice::Kind::Named, {guide.path, guide.face}}, {}, codes});
        return font;
    }

    static Font composedIn(StrokeStyle style, std::u32string_view wanted)
    {
        return composedIn(modelsIn(style), style == StrokeStyle::Song, wanted);
    }

    static Outline inkOf(const Font& font, char32_t code)
    {
        const auto id = font.findByCodePoint(code);
        return id ? resolveOutline(font, *id) : Outline();
    }

    static void changeModel(Font& font, const QString& type, const Affine& map)
    {
        font.edit(font.findByName("stroke." + type).value(),
                  [&](Glyph& glyph) { glyph.contours = transformed(glyph.contours, map); });
    }

    /// Whether a long curve bends one way and then the other.
    static bool hasKnee(const Contour& stroke)
    {
        return std::ranges::any_of(chainOf(stroke), [](const Curve& curve) {
            const auto turnAt = [&](double t) {
                return cross(unit(curve.derivative(t - 0.1)), unit(curve.derivative(t + 0.1)));
            };
            const auto [least, most] = std::minmax({turnAt(0.1), turnAt(0.5), turnAt(0.9)});
            return distance(curve.start(), curve.end()) > 150 && least < -0.02 && most > 0.02;
        });
    }

private slots:
    void thePenIsKnownOnlyWhileModelsAndDrawingsAreItsOwn()
    {
        for (const StrokeStyle style : styles) {
            for (const int em : {1000, 2048}) {
                Font font = withFirstCharacters(modelsIn(style, em));
                QVERIFY(penStyleOf(font) == style);
                changeModel(font, "dian", Affine::scaling(1.2, 1));
                QVERIFY(!penStyleOf(font));
            }
            Font real = importFlat(sungti, U"永江河林明");
            QVERIFY(!penStyleOf(real));
            addModelStrokes(real, style);
            QVERIFY(!penStyleOf(real));
        }
    }

    /// The twenty have no curved hook, no flat sweep, no hook in so little room, and none so long.
    void kindsOfStrokeThatWereNeverDrawnComeOutClean()
    {
        const std::u32string wanted = U"风气九家狗这题流荒就弯号的办与阳也红起建各次水";
        for (const StrokeStyle style : styles) {
            const Font font = composedIn(style, wanted);
            const Font real = importFlat(style == StrokeStyle::Song ? notoSerif : noto, wanted);
            for (const char32_t code : wanted) {
                const QByteArray name = QByteArray::number(static_cast<int>(style)) + ' ' +
                                        QByteArray::number(code, 16);
                const Outline ink = inkOf(font, code);
                QVERIFY2(!ink.empty(), name);
                QVERIFY2(font.info().emSquare().contains(bounds(ink).min) &&
                             font.info().emSquare().contains(bounds(ink).max),
                         name);
                QVERIFY2(patchesIn(ink, font.info()).specks == 0, name);
                QVERIFY2(likenessOf(real, font, code).mean < 2.5, name);
                for (const Contour& stroke : ink)
                    QVERIFY2(patchesIn({stroke}, font.info()).mostCounters == 0 && !hasKnee(stroke),
                             name);
            }
        }
    }

    void anyTrackIsPennedNearWhereItLiesHoweverItsEndsAreMoved()
    {
        Dice dice(3);
        const auto step = [&](int reach) {
            return Vector{1.0 * dice.below(2 * reach + 1) - reach,
                          1.0 * dice.below(2 * reach + 1) - reach};
        };
        for (int round = 0; round < 3000; ++round) {
            Chart chart{.gaps = {0, 0, 0, 0}, .parts = {{{}, {0, 1}}}};
            const int reach = std::array{0, 3, 40, 300}.at(dice.below(4));
            for (int i = 0; i < 2; ++i) {
                std::vector<PenLeg> legs{
                    {Point{500, 400} + step(20), Point{500, 400} + step(reach)}};
                legs[0].bend = legs[0].at(0.5) + step(dice.below(2) * reach / 4);
                if (dice.below(3) == 0)
                    legs.push_back({legs[0].to, legs[0].to + step(reach / 3)});
                const Vector hook = step(dice.below(2) * 150);
                chart.tracks.push_back(laidOn({{},
                                               60,
                                               {{{20.0 + dice.below(60)}, {60, 0, hook}}},
                                               static_cast<int>(legs.size()) - 1},
                                              legs));
            }
            chart.meetings = meetingsAmong(chart.tracks);
            PennedStroke stroke({styles.at(round % 3), {{0, -120}, {1000, 880}}, 64, 28}, chart,
                                chart.tracks, 0);
            for (int move = dice.below(8); move > 0; --move)
                stroke.moveEnd(dice.below(2), step(15));
            const Box near = chart.tracks[0].box().grown(450);
            const Contour contour = stroke.contour();
            QVERIFY(contour.size() >= 3);
            for (const ContourPoint& point : contour.points)
                QVERIFY2(near.contains(point.at), qPrintable(QString::number(round)));
        }
    }

    void aFlatSweepDoesNotRiseAgain()
    {
        const std::u32string wanted = U"这过起建是还";
        for (const StrokeStyle style : styles) {
            const Font font = composedIn(style, wanted);
            for (const char32_t code : wanted) {
                const Contour sweep = std::ranges::max(
                    inkOf(font, code), {}, [](const Contour& c) { return c.bounds().size().x; });
                const Box box = sweep.bounds();
                const auto floorAt = [&](double x) {
                    return Ink({sweep}, 0.2).spans(Axis::Y, {x, 0}).front().low;
                };
                COMPARE_NEAR(floorAt(box.max.x - 110), box.min.y, 4);
                for (const ContourPoint& point : sweep.points)
                    QVERIFY(point.at.y > box.min.y - 25);
            }
        }
    }

    /// The bars of these boxes are thinner than their stems.
    void aRoundedBoxHasNoKnobsAtItsCorners()
    {
        const std::u32string wanted = U"是量景最暴";
        const Font font = composedIn(StrokeStyle::Rounded, wanted);
        for (const char32_t code : wanted) {
            const Outline ink = inkOf(font, code);
            COMPARE_NEAR(bounds(ink).max.y, Ink(ink, 0.2).spans(Axis::Y, {500, 0}).back().high,
                         1.1);
        }
    }

    void aRiseMeetsItsStemAtOneCornerInEveryWeight()
    {
        const std::u32string wanted = U"计说话认记";
        Family family = withEmptyBold(composedIn(StrokeStyle::Gothic, wanted));
        Progress progress;
        draftWeight(family, boldMaster, family.base().glyphIds(), {96, 100}, progress);
        for (const MasterId master : {defaultMaster, boldMaster}) {
            for (const char32_t code : wanted) {
                // From the stem's left side to its lowest point, the ink's floor only falls.
                const Ink ink(inkOf(family.font(master), code), 0.2);
                const double left = ink.spans(Axis::X, {0, 300}).at(0).low;
                const auto floorAt = [&](int x) {
                    return ink.spans(Axis::Y, {left + x, 0}).at(0).low;
                };
                QVERIFY(ink.spans(Axis::Y, {left - 4, 0}).at(0).low > 300);
                for (int x = 3; x < 24; x += 2)
                    QVERIFY2(floorAt(x + 2) < floorAt(x) - 1,
                             qPrintable(QString::number(code, 16)));
            }
        }
    }

    void aSweepThatBrushesTheStartOfABarKeepsItsTip()
    {
        const std::u32string wanted = U"针钉钓铜银链锄镇";
        const Font font = composedIn(StrokeStyle::Song, wanted);
        for (const char32_t code : wanted) {
            const Outline ink = inkOf(font, code);
            const Contour sweep = std::ranges::min(
                ink, {}, [](const Contour& c) { return c.bounds().min.x - c.bounds().max.y; });
            const Point tip{0, sweep.bounds().min.y + 15};
            QVERIFY2(Ink(ink, 0.2).spans(Axis::X, tip).at(0).length() < 25,
                     qPrintable(QString::number(code, 16)));
        }
    }

    void aStrokeThatIsDrawnShortHasNoKnee()
    {
        for (const StrokeStyle style : styles) {
            const Font font = withFirstCharacters(modelsIn(style));
            for (const auto& [code, text] : firstCharacters)
                QVERIFY2(std::ranges::none_of(inkOf(font, code), hasKnee), text);
        }
    }

    void strokesAreOfOneWeightAndLighterInADenseCharacter()
    {
        const Font font = composedIn(StrokeStyle::Gothic, U"义入瞧");
        // A band of some width has an area and a length round it that tell that width.
        const auto widthOf = [](const Contour& stroke) {
            double half = 0;
            for (const Chord& chord : chordsOf({stroke}, 0.2))
                half += distance(chord.from, chord.to) / 2;
            return (half - std::sqrt(half * half - 4 * stroke.area())) / 2;
        };
        QCOMPARE(inkOf(font, U'义').size(), 3U);
        for (const Contour& stroke : inkOf(font, U'义'))
            COMPARE_NEAR(widthOf(stroke), 64, 3);
        QVERIFY(inkOf(font, U'瞧').size() > 15);
        for (const Contour& stroke : inkOf(font, U'瞧'))
            COMPARE_NEAR(widthOf(stroke), 49, 11);
    }

    void aSongStrokeUnderABarShowsNoHeadAndOneAtItsEndHasAShoulder()
    {
        const std::u32string underBars = U"丁下不万百石而";
        const Font font = composedIn(StrokeStyle::Song, underBars + U"刀");
        const auto topAt = [&](char32_t code, double x) {
            return Ink(inkOf(font, code), 0.2).spans(Axis::Y, {x, 0}).back().high;
        };
        for (const char32_t code : underBars) {
            for (int x = 250; x <= 700; x += 5)
                COMPARE_NEAR(topAt(code, x), topAt(code, 200), 1);
        }
        COMPARE_NEAR(bounds(inkOf(font, U'刀')).max.y - topAt(U'刀', 250), 38, 12);
    }

    void aBuiltPartThatIsCorrectedGoesIntoLaterDrafts()
    {
        Font font = composedIn(StrokeStyle::Song, U"计认记说");
        GlyphId speech{};
        for (const GlyphId id : font.radicalsOf(font.findByCodePoint(U'认').value()))
            speech = partDrawnBy(font.identity(id)) == "讠" ? id : speech;
        QCOMPARE(font.usersOf(speech).size(), 4U);
        font.edit(speech, [](Glyph& glyph) {
            Contour& dot = *std::ranges::max_element(
                glyph.contours, {}, [](const Contour& c) { return c.bounds().max.y; });
            dot = transformed({dot}, Affine::scaling(1.2, 1.2).about(dot.bounds().centre()))[0];
        });
        const std::vector later{U'谈', U'让', U'请', U'课', U'读'};
        for (const Drafted& each :
             composeInto(font, later, {},
                         {{GuideChoice::Kind::Named, {notoSerif.path, notoSerif.face}}, {}, later}))
            QVERIFY2(each.composition.members.at(0).source == speech &&
                         !each.composition.members[0].isBuilt,
                     qPrintable(QString::number(each.code, 16)));
    }

    void modelsThatAreRedrawnAreCopiedInsteadOfThePens()
    {
        Font models = modelsIn(StrokeStyle::Gothic);
        // A stem whose ends are cut at a slant.
        changeModel(models, "shu", {1, 0.5, 0, 1, 0, -250});
        const Font font = composedIn(models, false, U"川");
        const Outline ink = inkOf(font, U'川');
        QCOMPARE(ink.size(), 3U);
        const Contour right =
            std::ranges::max(ink, {}, [](const Contour& c) { return c.bounds().min.x; });
        const Vector size = right.bounds().size();
        COMPARE_NEAR(size.y - right.area() / size.x, size.x / 2, 10);
    }
};

ZIGEN_SUITE(PennedTest)

} // namespace zigen::test

#include "penned_test.moc"
