#include "core/analysis/analysis_choices.h"
#include "core/editing/stroke_adding.h"
#include "core/editing/stroke_drawing.h"
#include "core/geometry/curve_chain.h"
#include "core/geometry/ink.h"
#include "core/pen/stroke_styles.h"
#include "core/spines/bending.h"
#include "core/spines/corners.h"
#include "tests/support/fonts.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

#include <numbers>

namespace zigen::test {

class StrokeStylesTest : public QObject {
    Q_OBJECT

    /// It adds a plain stroke to some ink.
    static std::function<Outline(Outline, Point, Point)> drawerIn(StrokeStyle style)
    {
        Font font = newFont("Test", 1000);
        addModelStrokes(font, style);
        return
            [plain = plainModelsBeside(font, StrokeType::Heng)](Outline ink, Point from, Point to) {
                addStroke(ink, drawnStroke(plain, from, to).value(), from, to, 1000);
                return ink;
            };
    }

private slots:
    void aPlainStrokeFollowsTheDragAndLosesASerifThatIsBuried()
    {
        Font font = newFont("Test", 1000);
        addModelStrokes(font, StrokeStyle::Song);
        Progress progress;
        const auto bars =
            strokeSamples(font, StrokeType::Heng, styleOf(font).settings.limits, progress);
        const auto others = plainModelsBeside(font, StrokeType::Heng);
        const Contour stem = drawnStroke(bars, {800, 700}, {800, 0}, others).value();
        COMPARE_NEAR(Ink({stem}, 1).spans(Axis::X, {0, 300}).at(0).length(), 64, 2);
        const Contour bar = drawnStroke(bars, {200, 100}, {800, 100}, others).value();
        Outline alone;
        addStroke(alone, bar, {200, 100}, {800, 100}, 1000);
        QCOMPARE(alone, Outline{bar});
        QVERIFY(bar.bounds().size().y > 80);
        Outline both{stem};
        addStroke(both, bar, {200, 100}, {800, 100}, 1000);
        COMPARE_NEAR(both[1].bounds().size().y, 28, 1);
        COMPARE_NEAR(both[1].area(), 28 * both[1].bounds().size().x, 100);
        QVERIFY(plainModelsBeside(font, StrokeType::HengZhe).empty());
    }

    void aStemThatStartsInASweepShowsNoHead()
    {
        for (const StrokeStyle style : {StrokeStyle::Gothic, StrokeStyle::Rounded}) {
            const auto draw = drawerIn(style);
            for (const double x : {60.0, 120.0, 200.0}) {
                const Outline sweep = draw({}, {400, 800}, {x, 430});
                const Ink host(sweep, 0.2);
                const double middle = std::round(host.spans(Axis::X, {0, 590}).at(0).middle());
                for (const double at : {middle - 10, middle, middle + 10}) {
                    const Contour stem = draw(sweep, {at, 590}, {at, 0}).back();
                    QCOMPARE(stem.bounds().size().x, 64);
                    for (int off = -28; off <= 28; off += 4) {
                        const Point top{at + off,
                                        Ink({stem}, 0.2).spans(Axis::Y, {at + off, 0}).at(0).high};
                        QVERIFY2(host.contains(top) || host.hasChordNear(top, 3),
                                 qPrintable(QString("%1 %2 %3").arg(x).arg(at).arg(off)));
                    }
                }
            }
        }
    }

    void squareEndsThatMeetFillTheirCornerAndNothingElse()
    {
        const auto draw = drawerIn(StrokeStyle::Gothic);
        const std::array<std::pair<Point, Point>, 4> sides{{{{200, 700}, {200, 100}},
                                                            {{200, 700}, {800, 700}},
                                                            {{800, 700}, {800, 100}},
                                                            {{200, 100}, {800, 100}}}};
        std::array<size_t, 4> order{0, 1, 2, 3};
        do {
            Outline box;
            for (const size_t side : order)
                box = draw(box, sides[side].first, sides[side].second);
            const Ink ink(box, 1);
            for (const double y : {75.0, 725.0}) {
                const std::vector<Span> spans = ink.spans(Axis::X, {0, y});
                QCOMPARE(spans.size(), 1U);
                COMPARE_NEAR(spans[0].low, 168, 2);
                COMPARE_NEAR(spans[0].high, 832, 2);
            }
        } while (std::ranges::next_permutation(order).found);
        const Outline tee = draw(draw({}, {200, 700}, {800, 700}), {500, 700}, {500, 100});
        COMPARE_NEAR(tee[1].bounds().max.y, 700, 2);
    }

    void roundEndsThatMeetMakeOneArc()
    {
        const auto draw = drawerIn(StrokeStyle::Rounded);
        Dice dice(1);
        for (int round = 0; round < 20; ++round) {
            const auto off = [&] { return dice.below(41) - 20.0; };
            const Ink ink(
                draw(draw({}, {200, 700 + off()}, {200, 100}), {200 + off(), 700}, {800, 700}),
                0.2);
            for (const Vector way : {Vector{-1, 0.2}, {-1, 1}, {-0.2, 1}}) {
                QVERIFY(ink.contains(Point{200, 700} + unit(way) * 30));
                QVERIFY(!ink.contains(Point{200, 700} + unit(way) * 34));
            }
        }
    }

    void aStemOverlapsARiseHoweverFastThatTapers()
    {
        for (int degrees = 30; degrees <= 44; degrees += 2) {
            for (const double length : {130, 200, 300, 600}) {
                const double angle = degrees * std::numbers::pi / 180;
                const Vector way{std::cos(angle), std::sin(angle)};
                const Vector up{-way.y, way.x};
                const Point foot{500, 100};
                const Point tip = foot + way * length;
                Contour stem = rect(468, 100, 532, 600);
                Contour rise{{{foot - up * 32}, {foot + up * 32}, {tip + up * 4}, {tip - up * 4}}};
                closeCorner(stem, {foot, {0, -1}, 64}, rise, {foot, way * -1, 64});
                const double floor = Ink({stem}, 0.2).spans(Axis::Y, {520, 0}).at(0).low;
                const Span inRise = Ink({rise}, 0.2).spans(Axis::Y, {520, 0}).at(0);
                QVERIFY2(floor < inRise.high - 5 && floor > inRise.low,
                         qPrintable(QString("%1 %2").arg(degrees).arg(length)));
            }
        }
    }

    void cutEndsMakeAMitreAtAnyAngleThatIsNotSharp()
    {
        for (int tenths = 6; tenths <= 18; ++tenths) {
            const double turn = tenths / 10.0;
            const Vector way{std::cos(turn), -std::sin(turn)};
            const Point corner{500, 500};
            const StrokeTip a{corner - Vector{9, 0}, {1, 0}, 60};
            const StrokeTip b{corner + way * 12, way * -1, 60};
            Contour bar = penStroke({{100, 500}, {{a.at}}}, 60, StrokeStyle::Gothic);
            Contour leg = penStroke({b.at, {{corner + way * 400}}}, 60, StrokeStyle::Gothic);
            closeCorner(bar, a, leg, b);
            // The ink ends where the two outer edges meet, and nowhere passes either.
            const Ink ink({bar, leg}, 0.2);
            const Vector across{-way.y, way.x};
            const Vector out = unit(across + Vector{0, 1});
            QVERIFY(ink.contains(corner + out * (30 / std::cos(turn / 2) - 2)));
            for (const Chord& chord : chordsOf({bar, leg}, 1))
                QVERIFY(chord.from.y < 531.5 && dot(chord.from - corner, across) < 31.5);
        }
    }

    void aStemThatGoesOnFromTheSweepOfATurnLeavesNoNotch()
    {
        Font font = newFont("Test", 1000);
        addModelStrokes(font, StrokeStyle::Gothic);
        Progress progress;
        const auto turns =
            strokeSamples(font, StrokeType::HengPie, styleOf(font).settings.limits, progress);
        for (const double y : {400, 480, 520, 560}) {
            const Point joint{505, y};
            const Ink ink(drawerIn(StrokeStyle::Gothic)(
                              {drawnStroke(turns, {175, 750}, joint).value()}, joint, {505, 0}),
                          0.2);
            for (const Vector way : {Vector{-1, 0}, {-1, 0.2}, {-1, 0.4}, {-1, 0.7}})
                QVERIFY2(ink.contains(joint + unit(way) * 24), qPrintable(QString::number(y)));
        }
    }

    void aSweepThatStartsInABarDoesNotShowAboveIt()
    {
        for (const StrokeStyle style : {StrokeStyle::Gothic, StrokeStyle::Song}) {
            const auto draw = drawerIn(style);
            const Outline bar = draw({}, {100, 700}, {900, 700});
            const double top = Ink(bar, 1).spans(Axis::Y, {200, 0}).at(0).high;
            for (const double y : {690, 700, 712}) {
                for (const double x : {100, 250, 400})
                    QVERIFY(draw(bar, {500, y}, {x, 100})[1].bounds().max.y <= top + 1);
            }
        }
    }

    void theWidthThatIsShownIsTheWidthOfTheInk()
    {
        for (int width = 20; width <= 140; width += 11) {
            for (const Point to : {Point{500, 0}, {900, 700}, {100, 100}}) {
                const Contour stroke = penStroke({{500, 700}, {{to}}}, width, StrokeStyle::Gothic);
                COMPARE_NEAR(exactWidthOf(findSpine(stroke, 1000).value()),
                             stroke.area() / distance({500, 700}, to), 0.4);
            }
        }
    }

    void aSongStemsHeadStandsClearOfItsBar()
    {
        const auto draw = drawerIn(StrokeStyle::Song);
        for (const double foot : {0, 300, 450, 530, 545, 570}) {
            const Ink ink(draw(draw({}, {200, 700}, {200, foot}), {200, 700}, {800, 700}), 0.2);
            QVERIFY2(ink.contains({180, 725}), qPrintable(QString::number(foot)));
            // Under the bar, it is no wider than its body.
            QVERIFY(!ink.contains({245, 675}));
        }
    }

    void aShortSweepIsNoMoreBowedThanALongOne()
    {
        const auto draw = drawerIn(StrokeStyle::Gothic);
        const auto bowAt = [&](double scale) {
            const Vector run = Vector{-480, -770} * scale;
            const Ink ink(draw({}, {620, 760}, Point{620, 760} + run), 0.2);
            const Point middle = Point{620, 760} + run * 0.5;
            return (ink.spans(Axis::X, middle).at(0).middle() - middle.x) / scale;
        };
        QVERIFY(bowAt(0.3) < bowAt(1) / 2 && bowAt(0.3) > 0);
    }

    void theBarOfATurnStaysLevelWhereverItsEndIsDragged()
    {
        Font font = newFont("Test", 1000);
        addModelStrokes(font, StrokeStyle::Gothic);
        Progress progress;
        for (const StrokeType type : {StrokeType::HengPie, StrokeType::HengZhe}) {
            const auto samples = strokeSamples(font, type, styleOf(font).settings.limits, progress);
            for (int x = type == StrokeType::HengPie ? 50 : 450; x <= 750; x += 100) {
                for (const double y : {350, 500}) {
                    const Contour turn = drawnStroke(samples, {200, 700}, {1.0 * x, y}).value();
                    COMPARE_NEAR(turn.bounds().max.y, 732, 6);
                    if (x > 400)
                        COMPARE_NEAR(Ink({turn}, 1).spans(Axis::Y, {380, 0}).back().length(), 64,
                                     1);
                }
            }
        }
    }

    void everyModelStrokeIsCleanAndCanBeDrawnAtAnyLength()
    {
        for (const StrokeStyle style :
             {StrokeStyle::Gothic, StrokeStyle::Rounded, StrokeStyle::Song}) {
            for (const int em : {1000, 2048}) {
                Font font = newFont("Test", em);
                addModelStrokes(font, style);
                const Limits limits = styleOf(font).settings.limits;
                for (int i = 0; i < static_cast<int>(StrokeType::Zhe); ++i) {
                    const auto type = static_cast<StrokeType>(i);
                    const QByteArray name =
                        QByteArray::number(static_cast<int>(style)) + strokeTypeKey(type);
                    Progress progress;
                    const std::vector<Spine> samples = strokeSamples(font, type, limits, progress);
                    const std::vector<Point>& nodes = samples.at(0).nodes;
                    // It is written from where it is drawn from: the top, or else the left.
                    const Vector run = nodes.back() - nodes.front();
                    QVERIFY2(run.x > std::abs(run.y) || run.y < 0, name);
                    for (const double share : {0.7, 1.0, 1.2}) {
                        const auto drawn =
                            drawnStroke(samples, nodes.front(), nodes.front() + run * share);
                        QVERIFY2(drawn && drawn->area() > 0 &&
                                     Ink({*drawn}, 0.5).selfCrossings().empty(),
                                 name);
                    }
                }
                const TrueTypeFile file = compileWhole(font);
                QVERIFY(!file.indices.contains(font.findByName("stroke.heng").value()));
                QVERIFY(file.notices.filter("stroke.").isEmpty());
            }
        }
    }
};

ZIGEN_SUITE(StrokeStylesTest)

} // namespace zigen::test

#include "stroke_styles_test.moc"
