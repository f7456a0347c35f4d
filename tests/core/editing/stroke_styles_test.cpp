#include "core/analysis/analysis_choices.h"
#include "core/editing/stroke_drawing.h"
#include "core/editing/stroke_styles.h"
#include "core/geometry/ink.h"
#include "tests/support/fonts.h"
#include "tests/support/suite.h"

namespace zigen::test {

class StrokeStylesTest : public QObject {
    Q_OBJECT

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
        QCOMPARE(withBuriedEndsPlain(bar, {}, {200, 100}, {800, 100}, 1000), bar);
        QVERIFY(bar.bounds().size().y > 80);
        COMPARE_NEAR(
            withBuriedEndsPlain(bar, {stem}, {200, 100}, {800, 100}, 1000).bounds().size().y, 28,
            1);
        QVERIFY(plainModelsBeside(font, StrokeType::HengZhe).empty());
    }

    void squareEndsThatMeetFillTheirCornerAndNothingElse()
    {
        Font font = newFont("Test", 1000);
        addModelStrokes(font, StrokeStyle::Gothic);
        const auto plain = plainModelsBeside(font, StrokeType::Heng);
        const auto draw = [&](Outline ink, Point from, Point to) {
            ink.push_back(
                withCornersFilled(drawnStroke(plain, from, to).value(), ink, from, to, 1000));
            return ink;
        };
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

    void theBarOfATurnStaysLevelWhereverItsEndIsDragged()
    {
        Font font = newFont("Test", 1000);
        addModelStrokes(font, StrokeStyle::Gothic);
        Progress progress;
        for (const StrokeType type : {StrokeType::HengPie, StrokeType::HengZhe}) {
            const auto samples = strokeSamples(font, type, styleOf(font).settings.limits, progress);
            for (int x = type == StrokeType::HengPie ? 50 : 450; x <= 750; x += 100)
                COMPARE_NEAR(
                    drawnStroke(samples, {200, 700}, {1.0 * x, 350}).value().bounds().max.y, 732,
                    6);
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
