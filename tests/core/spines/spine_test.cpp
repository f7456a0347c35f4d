#include "core/analysis/analysis_choices.h"
#include "core/editing/end_replacement.h"
#include "core/editing/stroke_drawing.h"
#include "core/geometry/contour_edits.h"
#include "core/model/font_edits.h"
#include "core/model/resolve.h"
#include "core/radicals/stretching.h"
#include "core/spines/bending.h"
#include "core/spines/skeleton.h"
#include "core/splitting/whole_strokes.h"
#include "tests/support/fonts.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

namespace zigen::test {

class SpineTest : public QObject {
    Q_OBJECT

    static constexpr Em em{1000};

    /// A Song bar: 30 thick, with a triangle at its right end.
    static Contour songBar(double left, double right, double y, double serif = 70)
    {
        return polygon({{left, y},
                        {right, y},
                        {right - serif, y + 30 + serif},
                        {right - 1.7 * serif, y + 30},
                        {left, y + 30}});
    }

    /// A sixth of a ring, as two quadratic splines of four curves.
    static Contour sweep(double radius, double width)
    {
        Contour contour;
        const double step = std::numbers::pi / 12;
        const auto add = [&](double r, double steps, PointKind kind) {
            const double far = kind == PointKind::OnCurve ? r : r / std::cos(step / 2);
            contour.points.push_back(
                {{far * std::cos(-0.2 - steps * step), 800 + far * std::sin(-0.2 - steps * step)},
                 kind});
        };
        for (const double side : {1, -1}) {
            const double r = radius + side * width / 2;
            add(r, 2 + 2 * side, PointKind::OnCurve);
            for (const double steps : {1.5, 0.5, -0.5, -1.5})
                add(r, 2 + side * steps, PointKind::Quadratic);
            add(r, 2 - 2 * side, PointKind::OnCurve);
        }
        return contour;
    }

    /// From each place on one side of a sweep to the other side.
    static Span widthsOf(const Contour& contour)
    {
        const std::vector<Segment> sides = contour.segments();
        Span widths{Box::far, 0};
        for (int i = 0; i < 4; ++i) {
            for (const double t : {0.2, 0.5, 0.8}) {
                double width = Box::far;
                for (int k = 5; k < 9; ++k) {
                    for (int step = 0; step <= 100; ++step)
                        width = std::min(
                            width, distance(sides[i].curve.at(t), sides[k].curve.at(step / 100.0)));
                }
                widths = widths.joined({width, width});
            }
        }
        return widths;
    }

    static Outline mouth()
    {
        return {rect(100, 0, 170, 600), rect(135, 540, 565, 600), rect(530, 60, 600, 600),
                rect(135, 60, 565, 120)};
    }

    Progress progress_;

private slots:
    void aSpineRunsAlongTheMiddleFromWhereTheStrokeStarts()
    {
        Dice dice(1);
        for (int round = 0; round < 60; ++round) {
            const double length = dice.between(200, 900);
            const double width = dice.between(20, 110);
            const Affine map =
                Affine::translation({300, 500}) * Affine::rotation(-dice.between(0, 1.57));
            const auto spine =
                findSpine(transformed({rect(0, -width / 2, length, width / 2)}, map)[0], em);
            QCOMPARE(spine.value().nodes.size(), 2U);
            QVERIFY(distance(spine->nodes[0], map(Point())) < 0.15 * width);
            QVERIFY(distance(spine->nodes[1], map(Point{length, 0})) < 0.15 * width);
            COMPARE_NEAR(spine->width, width, 0.06 * width);
        }
    }

    void whatIsNoStrokeHasNone()
    {
        Contour counter = rect(0, 0, 500, 60);
        counter.reverse();
        const Contour tee = polygon({{370, 0},
                                     {430, 0},
                                     {430, 600},
                                     {800, 600},
                                     {800, 660},
                                     {0, 660},
                                     {0, 600},
                                     {370, 600}});
        for (const Contour& contour :
             {counter, tee, polygon({{0, 0}, {300, 0}, {0, 50}}, false), polygon({{0, 0}, {9, 9}})})
            QVERIFY(!findSpine(contour, em));
        QVERIFY(!Skeleton({rect(-50, -50, 550, 110), counter}, em).spines()[0]);
    }

    void anyContourIsSafeToBendAndStaysIfNothingMoves()
    {
        Dice dice(2);
        int found = 0;
        for (int round = 0; round < 150; ++round) {
            const Contour contour =
                transformed({dice.blob()}, Affine::scaling(1, dice.between(0.02, 0.5)))[0];
            const auto spine = findSpine(contour, em);
            if (!spine)
                continue;
            ++found;
            std::vector<Point> nodes = spine->nodes;
            for (Point& node : nodes)
                node = node + Vector{40, -25};
            QVERIFY(distanceBetween({bent(*spine, nodes)},
                                    transformed({contour}, Affine::translation({40, -25}))) < 0.01);
            std::ranges::generate(nodes, [&] { return dice.point(); });
            QVERIFY(bent(*spine, nodes, dice.between(-20, 20)).isWellFormed());
        }
        QVERIFY(found > 100);
    }

    void aSerifIsCarriedAlongUndistorted()
    {
        const Spine spine = findSpine(songBar(100, 700, 300), em).value();
        QCOMPARE(spine.nodes.size(), 2U);
        for (const double by : {-300, 200}) {
            const Contour moved = bent(spine, {spine.nodes[0], spine.nodes[1] + Vector{by, 0}});
            QVERIFY(distanceBetween({moved}, {songBar(100, 700 + by, 300)}) < 0.01);
        }
        const Affine turn = Affine::rotation(0.2).about(spine.nodes[0]);
        QVERIFY(
            distanceBetween({bent(spine, {spine.nodes[0], turn(spine.nodes[1] + Vector{150, 0})})},
                            transformed({songBar(100, 850, 300)}, turn)) < 0.01);
    }

    void aBentStrokeKeepsItsWeight()
    {
        const Spine spine = findSpine(sweep(700, 60), em).value();
        QCOMPARE(spine.nodes.size(), 3U);
        Dice dice(3);
        for (int round = 0; round < 30; ++round) {
            std::vector<Point> nodes = spine.nodes;
            nodes[round % 3] =
                nodes[round % 3] + Vector{dice.between(-70, 70), dice.between(-70, 70)};
            const Span widths = widthsOf(bent(spine, nodes));
            QVERIFY2(widths.low > 55 && widths.high < 65,
                     qPrintable(QString("%1 to %2").arg(widths.low).arg(widths.high)));
        }
        const Span wider = widthsOf(bent(spine, spine.nodes, 20));
        QVERIFY(wider.low > 78 && wider.high < 82);
    }

    void anEndStaysInTheStrokeThatItMeets()
    {
        const Skeleton skeleton(mouth(), em);
        Skeleton::Pose pose = skeleton.pose();
        for (Point& node : pose[2])
            node.x += 200;
        QVERIFY(distanceBetween(skeleton.posed(skeleton.settled(pose)),
                                {mouth()[0], rect(135, 540, 765, 600), rect(730, 60, 800, 600),
                                 rect(135, 60, 765, 120)}) < 0.01);
        pose = skeleton.pose();
        for (Point& node : pose[3])
            node = node + Vector{90, 200};
        COMPARE_NEAR(skeleton.posed(skeleton.settled(pose))[3].bounds().min.x, 135, 0.01);
        COMPARE_NEAR(skeleton.posed(skeleton.settled(pose))[3].bounds().min.y, 260, 0.01);
    }

    void aScaledRadicalKeepsItsWeightItsSerifsAndItsCorners()
    {
        Font font = newFont("Test", 1000);
        Outline drawing = mouth();
        drawing.push_back(songBar(0, 800, 700));
        const GlyphId radical = addGlyph(font, "radical", drawing);
        for (const Vector scale : {Vector{0.55, 1}, {1, 0.7}, {1.2, 1.3}}) {
            RadicalReference reference{radical};
            stretchReference(font, reference, Affine::scaling(scale.x, scale.y));
            const Outline ink = resolveOutline(font, reference, {});
            QVERIFY(distance(bounds(ink).max, {800 * scale.x, 800 * scale.y}) < 2);
            COMPARE_NEAR(ink[0].bounds().size().x, 70, 1.5);
            COMPARE_NEAR(ink[1].bounds().size().y, 60, 1.5);
            COMPARE_NEAR(ink[0].bounds().max.y, ink[1].bounds().max.y, 1e-6);
            COMPARE_NEAR(ink[2].bounds().min.y, ink[3].bounds().min.y, 1e-6);
            const Box bar = ink[4].bounds();
            QVERIFY(distanceBetween({ink[4]}, {songBar(bar.min.x, bar.max.x, bar.min.y)}) < 1.5);
        }
    }

    /// The strokes are those that the dictionaries give. A font may write one character otherwise.
    void strokesAreNamed_data()
    {
        QTest::addColumn<size_t>("index");
        for (size_t i = 0; i < realFonts.size(); ++i)
            QTest::newRow(realFonts[i].name) << i;
    }

    void strokesAreNamed()
    {
        QFETCH(size_t, index);
        const std::map<char32_t, QString> expected{
            {U'十', "横 竖"},      {U'八', "撇 捺"},
            {U'小', "竖钩 撇 点"}, {U'丁', "横 竖钩"},
            {U'儿', "撇 竖弯钩"},  {U'卜', "竖 点"},
            {U'川', "撇 竖 竖"},   {U'打', "横 竖钩 提 横 竖钩"},
            {U'弋', "横 斜钩 点"}, {U'太', "横 撇 捺 点"}};
        std::u32string characters;
        for (const auto& entry : expected)
            characters += entry.first;
        const Font font = importFlat(realFonts[index], characters);
        const Limits limits = styleOf(font).settings.limits;
        QStringList wrong;
        for (const auto& [code, names] : expected) {
            QStringList found;
            const Skeleton skeleton(
                wholeStrokes(resolveOutline(font, font.findByCodePoint(code).value()), limits),
                limits.em);
            for (const auto& spine : skeleton.spines())
                found << (spine ? strokeTypeName(typeOf(*spine, limits.em)) : "?");
            if (!std::ranges::is_permutation(found, names.split(' ')))
                wrong << QString(QChar(code)) + ": " + found.join(' ');
        }
        QVERIFY2(wrong.size() <= 1, qPrintable(wrong.join("; ")));
    }

    void theArmsOfATurnAreNamedTogether()
    {
        const std::optional<StrokeType> turn = StrokeType::HengZhe;
        QCOMPARE(turnsAmong(Skeleton(mouth(), em).spines(), em),
                 (std::vector<std::optional<StrokeType>>{{}, turn, turn, {}}));
    }

    void aNewStrokeHasTheFontsWeightAndEnds()
    {
        Font font = newFont("Test", 1000);
        addGlyph(font, "ten", {songBar(100, 900, 400), rect(470, 0, 530, 800)}, U'十');
        const Limits limits = styleOf(font).settings.limits;
        const auto samples = strokeSamples(font, StrokeType::Heng, limits, progress_);
        QVERIFY(distanceBetween({drawnStroke(samples, {200, 115}, {600, 115}).value()},
                                {songBar(200, 600, 100)}) < 1.5);
        QVERIFY(!drawnStroke(samples, {200, 115}, {220, 115}));
        QVERIFY_THROWS_EXCEPTION(Error, strokeSamples(font, StrokeType::Na, limits, progress_));
    }

    void anEndIsReplacedWhereverItsLikeIs()
    {
        const auto squared = [](double left, double right, double y, double serif = 70) {
            return polygon({{left, y},
                            {right, y},
                            {right, y + 30 + serif / 2},
                            {right - serif, y + 30 + serif / 2},
                            {right - serif, y + 30},
                            {left, y + 30}});
        };
        Font font = newFont("Test", 1000);
        const GlyphId redrawn = addGlyph(font, "redrawn", {squared(100, 900, 400)});
        const GlyphId mixed =
            addGlyph(font, "mixed",
                     {songBar(300, 700, 100), rect(100, 300, 800, 330), rect(470, 0, 530, 800)});
        const GlyphId small = addGlyph(font, "small", {songBar(50, 400, 600, 50)});
        addGlyph(font, "none", {ellipseContour({{0, 0}, {90, 300}})});
        const auto outlines = replacedEnds(font, {redrawn, 0, 1, {{songBar(100, 900, 400)}}},
                                           usualEndTolerance, progress_);
        QCOMPARE(outlines.size(), 2U);
        Outline wanted = font.glyph(mixed)->contours;
        wanted[0] = squared(300, 700, 100);
        QVERIFY(distanceBetween(outlines.at(mixed), wanted) < 2);
        QCOMPARE(outlines.at(mixed)[0].size(), 6);
        QVERIFY(distanceBetween(outlines.at(small), {squared(50, 400, 600, 50)}) < 6);
    }
};

ZIGEN_SUITE(SpineTest)

} // namespace zigen::test

#include "spine_test.moc"
