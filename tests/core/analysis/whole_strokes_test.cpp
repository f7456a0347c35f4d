#include "core/base/assignment.h"
#include "core/base/unicode.h"
#include "core/editing/outline_operation.h"
#include "core/geometry/contour_edits.h"
#include "core/geometry/overlap.h"
#include "core/han/lexicon.h"
#include "core/model/resolve.h"
#include "core/splitting/whole_strokes.h"
#include "tests/support/analysis_checks.h"
#include "tests/support/fonts.h"
#include "tests/support/shapes.h"
#include "tests/support/specks.h"
#include "tests/support/suite.h"
#include <QPainterPath>
#include <numeric>

namespace zigen::test {

class WholeStrokesTest : public QObject {
    Q_OBJECT

    static Outline split(const Outline& strokes)
    {
        return wholeStrokes(withoutOverlap(strokes, 0.01), Limits({}, 1000));
    }

    static QPainterPath pathOf(const Contour& contour)
    {
        QPolygonF ring;
        for (const Segment& segment : contour.segments()) {
            for (int i = 0; i < 16; ++i)
                ring << QPointF(segment.curve.at(i / 16.0).x, segment.curve.at(i / 16.0).y);
        }
        QPainterPath path;
        path.addPolygon(ring);
        return path;
    }

    /// Whether the strokes come back one for one. They may differ only where another hides them.
    static bool comeBack(const Outline& strokes)
    {
        const Outline found = split(strokes);
        std::vector<QPainterPath> paths;
        for (const Outline* outline : {&strokes, &found})
            std::ranges::transform(*outline, std::back_inserter(paths), pathOf);
        // For each drawn stroke, the found ones at the places that it alone covers.
        std::vector<std::map<size_t, int>> owners(strokes.size());
        std::vector<int> places(strokes.size());
        for (int i = 0; i < 100 * 100; ++i) {
            const QPointF at(i % 100 * 10 + 3.3, std::floor(i / 100.0) * 10 + 4.7);
            std::vector<size_t> holders;
            for (size_t k = 0; k < paths.size(); ++k) {
                if (paths[k].contains(at))
                    holders.push_back(k);
            }
            if (std::ranges::count_if(holders, [&](size_t k) { return k < strokes.size(); }) != 1)
                continue;
            ++places[holders[0]];
            for (const size_t k : std::span(holders).subspan(1))
                ++owners[holders[0]][k];
        }
        std::set<size_t> taken;
        for (size_t k = 0; k < strokes.size(); ++k) {
            // A hidden end may go a little deeper than it was drawn.
            std::erase_if(owners[k],
                          [&](const auto& owner) { return owner.second <= places[k] / 10; });
            if (owners[k].size() != 1 || owners[k].begin()->second < places[k] * 49 / 50)
                return false;
            taken.insert(owners[k].begin()->first);
        }
        return taken.size() == strokes.size() && found.size() == strokes.size();
    }

    static Contour songBar(double left, double right, double y)
    {
        return polygon(
            {{left, y}, {right, y}, {right - 70, y + 95}, {right - 120, y + 30}, {left, y + 30}});
    }

    /// With a shoulder at its top, and a hook at its foot.
    static Contour songUpright(double x)
    {
        return polygon({{x - 110, 130},
                        {x + 30, 60},
                        {x + 66, 110},
                        {x + 66, 760},
                        {x + 110, 785},
                        {x + 30, 850},
                        {x - 8, 800},
                        {x, 770},
                        {x, 150},
                        {x - 110, 150}});
    }

private slots:
    void theAssignmentIsTheCheapestOfAll()
    {
        Dice dice(1);
        for (int round = 0; round < 200; ++round) {
            const int count = 1 + dice.below(6);
            std::vector<PairCost> pairs;
            std::vector<double> costs(static_cast<size_t>(count) * count, 1e6);
            for (int i = 0; i < count * count; ++i) {
                if (i / count == i % count || dice.below(2) == 0)
                    pairs.push_back({i / count, i % count, costs[i] = dice.below(10)});
            }
            std::vector<int> columns(count);
            std::iota(columns.begin(), columns.end(), 0);
            const auto total = [&] {
                double sum = 0;
                for (int row = 0; row < count; ++row)
                    sum += costs[row * count + columns[row]];
                return sum;
            };
            double least = total();
            while (std::ranges::next_permutation(columns).found)
                least = std::min(least, total());
            std::ranges::transform(cheapestAssignment(count, pairs), columns.begin(),
                                   [&](size_t pair) { return pairs[pair].column; });
            QCOMPARE(std::ssize(std::set(columns.begin(), columns.end())), count);
            QCOMPARE(total(), least);
        }
    }

    void crossingsEndsAndTurnsComeBack()
    {
        QVERIFY(comeBack({rect(100, 460, 900, 540), rect(460, 100, 540, 900)}));
        QVERIFY(
            comeBack({rect(100, 100, 180, 900), rect(820, 100, 900, 900), rect(140, 100, 860, 180),
                      rect(140, 460, 860, 540), rect(140, 820, 860, 900)}));
        // Two that end on a bar, nearly in line.
        QVERIFY(comeBack(
            {rect(100, 460, 900, 540), rect(460, 100, 540, 500), rect(490, 500, 570, 900)}));
        const Contour sweep = polygon({{450, 625}, {100, 200}, {160, 145}, {495, 575}});
        QVERIFY(comeBack({rect(100, 560, 900, 640), rect(460, 50, 540, 900), sweep,
                          transformed({sweep}, Affine::scaling(-1, 1).about({500, 0})).front()}));
        // A dot that just touches.
        QVERIFY(comeBack({rect(100, 460, 900, 540), ellipseContour({{440, 530}, {560, 700}})}));
    }

    void serifsShouldersAndHooksStayWithTheirStrokes()
    {
        QVERIFY(comeBack({songBar(100, 900, 400)}));
        QVERIFY(comeBack({songUpright(700)}));
        QVERIFY(comeBack({rect(200, 770, 730, 800), songUpright(700), songBar(100, 960, 400)}));
    }

    void anEndIsCompletedHalfwayIn()
    {
        const Outline found = split({rect(100, 820, 900, 900), rect(460, 100, 540, 825)});
        QCOMPARE(pointCount(found), 8U);
        const Box stem =
            std::ranges::min(found, {}, [](const Contour& c) { return c.bounds().min.y; }).bounds();
        COMPARE_NEAR(stem.max.y, 860, 10);
    }

    void anyLatticeComesBackAtAnyWeightAndTilt()
    {
        Dice dice(2);
        for (int round = 0; round < 12; ++round) {
            const double across = dice.between(20, 110);
            const double down = dice.between(across, 120);
            Outline strokes;
            // Each upright starts inside the second bar or below the first, and crosses the rest.
            for (int i = 0; i < 3; ++i) {
                strokes.push_back(rect(60, 200 + 230 * i, 900, 200 + 230 * i + across));
                strokes.push_back(rect(190 + 230 * i, dice.below(2) == 0 ? 90 : 430 + across / 2,
                                       190 + 230 * i + down, 880));
            }
            QVERIFY2(comeBack(transformed(
                         strokes, {1, dice.between(0, 0.1), dice.between(0, 0.08), 1, 0, 0})),
                     QByteArray::number(round));
        }
    }

    /// The outline alone would have a bar that crosses a stem.
    void aLikenessDecidesWhatTheOutlineLeavesInDoubt()
    {
        const Outline tees{rect(460, 100, 540, 900), rect(100, 460, 500, 540),
                           rect(500, 460, 900, 540)};
        QCOMPARE(split(tees).size(), 2U);
        const Outline likeness = transformed(tees, Affine::translation({6, -5}));
        QCOMPARE(wholeStrokes(withoutOverlap(tees, 0.01), Limits({}, 1000), likeness).size(), 3U);
    }

    /// A turn counts as one stroke in a dictionary, and may be two or three contours.
    void realCharactersGetAboutTheirCountOfStrokes()
    {
        for (const RealFont& real : {sungti, noto}) {
            const Font before = importFlat(real, everyNthCharacter(131));
            const std::vector<GlyphId> ids = ideographsOf(before);
            Font font = before;
            Progress progress;
            QVERIFY(splitGlyphs(font, ids, Limits({}, font.info().em()), progress).size() <= 1);
            QVERIFY(spoiledCharacters(before, font).first.isEmpty());
            const Lexicon lexicon(font.info());
            const auto near = std::ranges::count_if(ids, [&](GlyphId id) {
                const int count =
                    lexicon.strokeCount(characterText(font.identity(id).character().value_or(0)));
                const Outline strokes = resolveOutline(font, id);
                return std::ssize(strokes) >= count - 1 &&
                       std::ssize(strokes) <= count * 3 / 2 + 2 &&
                       std::ranges::all_of(strokes, [](const Contour& c) { return c.area() > 0; });
            });
            QVERIFY2(ids.size() > 40 && near >= std::ssize(ids) * 95 / 100, real.name);
        }
    }

    void aGlyphWithTooManyPointsIsListed()
    {
        Outline grid;
        for (int i = 0; i < 800; ++i)
            grid.push_back(rect(i, 0, i + 0.5, 9));
        Font font = newFont("Test", 1000);
        const GlyphId id = addGlyph(font, "comb", grid);
        Progress progress;
        QCOMPARE(splitGlyphs(font, {id}, Limits({}, 1000), progress).at(0).key, "intricate");
    }
};

ZIGEN_SUITE(WholeStrokesTest)

} // namespace zigen::test

#include "whole_strokes_test.moc"
