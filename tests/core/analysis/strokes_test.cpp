#include "core/analysis/regularize.h"
#include "core/geometry/overlap.h"
#include "core/model/resolve.h"
#include "tests/support/fonts.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

namespace zigen::test {

class StrokesTest : public QObject {
    Q_OBJECT

    static std::vector<double> widthsOn(const Outline& outline, Axis axis, int em = 1000)
    {
        std::vector<double> widths;
        for (const Stroke& stroke : findStrokes(outline, {.em = em})) {
            if (stroke.axis == axis)
                widths.push_back(std::round(stroke.width()));
        }
        return widths;
    }

private slots:
    void strokesJoinAcrossCrossingsHoweverTheyAreDrawn()
    {
        const Font font = smallFont();
        const Outline overlapping = resolveOutline(font, font.findByName("feng").value());
        Outline clockwise = overlapping;
        std::ranges::for_each(clockwise, &Contour::reverse);
        for (const Outline& outline : {overlapping, clockwise, withoutOverlap(overlapping, 0.02)}) {
            QCOMPARE(widthsOn(outline, Axis::Y), (std::vector<double>{56, 64, 60}));
            QCOMPARE(widthsOn(outline, Axis::X), std::vector<double>{70});
        }
    }

    void aStrokeIsOneAcrossAnySeam()
    {
        Dice dice(1);
        for (int i = 0; i < 200; ++i) {
            const Point left{400, dice.between(380, 420)};
            const Point right{480, dice.between(380, 420)};
            const Outline halves{polygon({{400, 0}, {480, 0}, right, left}),
                                 polygon({left, right, {480, 800}, {400, 800}})};
            QCOMPARE(widthsOn(halves, Axis::X), std::vector<double>{80});
        }
    }

    void aStrokeMayHaveCuppedEnds()
    {
        for (int depth = 1; depth <= 12; ++depth) {
            const Outline bar{polygon({{100, 0},
                                       {900, 0},
                                       {900.0 - depth, 35},
                                       {900, 70},
                                       {100, 70},
                                       {100.0 + depth, 35}})};
            QCOMPARE(widthsOn(bar, Axis::Y), std::vector<double>{70});
        }
    }

    void aNarrowGapIsNoStroke()
    {
        QCOMPARE(widthsOn({rect(0, 0, 800, 50), rect(0, 80, 800, 130)}, Axis::Y),
                 (std::vector<double>{50, 50}));
    }

    void gothicCharactersHaveTheStrokesThatAreWritten()
    {
        const std::map<char32_t, std::pair<size_t, size_t>> written{
            {U'十', {1, 1}}, {U'王', {3, 1}}, {U'目', {4, 2}}, {U'田', {3, 3}}};
        for (const RealFont& real : {ipaGothic, droid, noto}) {
            const Font font = importReal(real, U"十王目田");
            for (const char32_t code : std::u32string(U"十王目田")) {
                const Outline outline = resolveOutline(font, font.findByCodePoint(code).value());
                QCOMPARE(widthsOn(outline, Axis::Y, font.info().unitsPerEm).size(),
                         written.at(code).first);
                QCOMPARE(widthsOn(outline, Axis::X, font.info().unitsPerEm).size(),
                         written.at(code).second);
            }
        }
    }
};

ZIGEN_SUITE(StrokesTest)

} // namespace zigen::test

#include "strokes_test.moc"
