// Tracks of shapes whose middles, meetings and gaps are known exactly.

#include "core/geometry/ink_guard.h"
#include "core/guiding/blending.h"
#include "core/guiding/rounding.h"
#include "core/guiding/seams.h"
#include "core/guiding/silhouette.h"
#include "core/guiding/tracing.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

namespace zigen::test {

class TracksTest : public QObject {
    Q_OBJECT

    static std::vector<Track> tracksOf(const Outline& strokes)
    {
        std::vector<Track> tracks;
        for (const Contour& stroke : strokes)
            std::ranges::copy(tracksIn(stroke), std::back_inserter(tracks));
        return tracks;
    }

private slots:
    void aShortPostOnABarIsAStrokeAndASerifIsNone()
    {
        for (int height = 45; height <= 105; height += 15) {
            const double top = 460.0 + height;
            const std::vector<Track> tracks = tracksIn(
                polygon({{100, 400}, {900, 400}, {900, top}, {835, top}, {835, 460}, {100, 460}}));
            const auto reachesTop = [&](const Track& track) {
                return track.distanceTo({868, top}) < 35;
            };
            QVERIFY2(std::ranges::any_of(tracks, reachesTop), qPrintable(QString::number(height)));
            QCOMPARE(
                tracksIn(
                    polygon(
                        {{100, 400}, {900, 400}, {900, 460}, {835, top}, {770, 460}, {100, 460}}))
                    .size(),
                1U);
        }
    }

    void anEndKnowsHowFarItIsThroughTheStrokeThatItMeets()
    {
        Dice dice(1);
        for (int round = 0; round < 40; ++round) {
            const double top = 690 + dice.below(110);
            const double left = 300 + dice.below(300);
            const std::vector<Track> tracks =
                tracksOf({rect(100, 680, 900, 740), rect(left, 0, left + 70, top)});
            const std::vector<EndMeetings> meetings = meetingsAmong(tracks);
            QVERIFY(meetings[1][0] && !meetings[1][1] && !meetings[0][0] && !meetings[0][1]);
            COMPARE_NEAR(meetings[1][0].value().protrusion(), top - 740, 3);
            COMPARE_NEAR(std::max(0.0, crossingOf(tracks[0], tracks[1])), std::max(0.0, top - 740),
                         3);
        }
    }

    void aCornerHasOneArm()
    {
        const auto meeting =
            meetingsAmong(tracksOf({rect(100, 680, 470, 740), rect(440, 0, 500, 740)}))[0][1];
        COMPARE_NEAR(meeting.value().arms[0], 0, 0.05);
        COMPARE_NEAR(meeting.value().arms[1], 1, 0.05);
    }

    void theClearanceOfTwoBoxesIsTheirDistance()
    {
        Dice dice(2);
        for (int round = 0; round < 200; ++round) {
            const Vector gap{dice.below(90) - 50.0, dice.below(90) - 50.0};
            const Hull a(rect(0, 0, 100, 100));
            const Hull b(rect(100 + gap.x, 100 + gap.y, 300, 300));
            COMPARE_NEAR(
                clearanceBetween(a, b).gap,
                std::min(Clearance::most, std::hypot(std::max(gap.x, 0.0), std::max(gap.y, 0.0))),
                1e-6);
        }
        QCOMPARE(clearanceBetween(Hull(rect(0, 0, 100, 100)), Hull(rect(40, 40, 60, 60))).gap, 0.0);
    }

    void barsArePairedInOrderThoughEachIsNearerToTheNext()
    {
        Outline one;
        Outline other;
        for (int i = 0; i < 5; ++i) {
            one.push_back(rect(100, 100 * i, 800, 100 * i + 40));
            other.insert(other.begin(), rect(100, 100 * i + 55, 800, 100 * i + 95));
        }
        const std::vector<TrackPair> pairs = pairTracks(tracksOf(one), tracksOf(other), 130);
        QCOMPARE(pairs.size(), 5U);
        for (const TrackPair& pair : pairs)
            QCOMPARE(pair.first + pair.second, 4U);
    }

    void fusedStrokesAreTakenApartAndCutOnesJoined()
    {
        const Contour tee{{{{100, 680}},
                           {{470, 680}},
                           {{470, 0}},
                           {{530, 0}},
                           {{530, 680}},
                           {{900, 680}},
                           {{900, 740}},
                           {{100, 740}}}};
        const std::vector<Track> tracks = tracksIn(tee);
        for (const Point middle : {Point{200, 710}, {800, 710}, {500, 100}, {500, 550}})
            QVERIFY(std::ranges::any_of(tracks, [&](const Track& each) {
                return each.isFused && each.distanceTo(middle) < 12;
            }));
        const std::vector<Track> halves =
            tracksOf({rect(100, 0, 510, 60), rect(490, 0, 900, 60), rect(490, 90, 900, 150)});
        COMPARE_NEAR(joined(halves[0], halves[1]).value().length(), 800, 3);
        QVERIFY(!joined(halves[0], halves[2]));
    }

    void aShortStemIsUprightWhateverItsSerifAndFoot()
    {
        Dice dice(3);
        for (int round = 0; round < 40; ++round) {
            const double top = 190 + dice.below(60);
            const double serif = 30 + dice.below(30);
            const double foot = 25 + dice.below(25);
            const std::vector<Track> tracks = tracksIn(polygon({{10, 0},
                                                                {50, 40},
                                                                {50, top - 45},
                                                                {50 + serif, top - 15},
                                                                {0, top},
                                                                {0, 70},
                                                                {-foot, 35}}));
            QCOMPARE(tracks.size(), 1U);
            for (const Point point : tracks[0].points)
                COMPARE_NEAR(point.x, 25, 4);
        }
    }

    void aStrokeThatBranchesFromAnotherDoesNotCrossIt()
    {
        const std::vector<Track> tracks = tracksOf(
            {rect(470, 0, 530, 800), polygon({{570, 100}, {610, 104}, {505, 700}, {465, 696}})});
        QVERIFY(crossingOf(tracks[0], tracks[1]) < 0);
    }

    void blendingMovesEachStrokeItsShareAndTakesTheOthersAlong()
    {
        Dice dice(4);
        for (int round = 0; round < 20; ++round) {
            const Vector move{dice.between(-40, 40), dice.between(-40, 40)};
            const double share = dice.between(0, 1);
            const Outline shared{rect(100, 680, 900, 740), rect(470, 0, 530, 800)};
            const std::vector<Track> own =
                tracksOf({shared[0], shared[1], rect(600, 300, 900, 360)});
            const std::vector<Track> mixed =
                blended(own, tracksOf(transformed(shared, Affine::translation(move))), share);
            for (size_t i = 0; i < own.size(); ++i)
                QVERIFY(distance(mixed[i].centre(), own[i].centre() + move * share) < 1.5);
        }
    }

    void aSilhouetteMissesByWhatIsLackingOrAdded()
    {
        const Outline ten{rect(100, 400, 900, 460), rect(470, 0, 530, 800)};
        const Outline moved = transformed(ten, Affine::translation({70, -50}));
        const Silhouette silhouette(ten, tracksOf(ten), tracksOf(moved));
        QVERIFY(silhouette.missOf(moved) < 20);
        for (const double length : {60, 130, 300}) {
            COMPARE_NEAR(silhouette.missOf({moved[0], rect(540, length - 50, 600, 750)}), length,
                         6);
            COMPARE_NEAR(silhouette.missOf({moved[0], moved[1], rect(540, -50, 600 + length, 10)}),
                         length, 6);
        }
    }

    void aNotchAtACornerIsFilledAndAFootOrABuriedEndStays()
    {
        const Contour bar = rect(130, 680, 900, 740);
        for (const auto& [left, top, wanted] :
             {std::tuple(100, 725, 740), {100, 745, 740}, {100, 755, 755}, {400, 725, 725}}) {
            Contour stem = rect(left, 0, left + 60, top);
            makeFlush(stem, bar, 7);
            QCOMPARE(stem.bounds().max.y, 1.0 * wanted);
        }
    }

    void theLeastPinholeIsASpeck()
    {
        for (const double side : {2, 3, 8, 18, 30}) {
            const Outline ring{rect(0, 0, 300, 100), rect(0, 100 + side, 300, 300),
                               rect(0, 0, 100, 300), rect(100 + side, 0, 300, 300)};
            QCOMPARE(specksIn(ring, trackEm).size(), side < 20 ? 1U : 0U);
        }
    }

    /// A bar ends inside a stem, and is then made longer or shorter.
    void anEndThatWasHiddenIsHiddenAgain()
    {
        const Outline drawn{rect(100, 400, 510, 460), rect(470, 0, 530, 800)};
        Chart chart{U'⊣', tracksOf(drawn)};
        chart.meetings = meetingsAmong(chart.tracks);
        chart.gaps.resize(4);
        chart.parts = {{{}, {0, 1}}};
        const Lesson lesson =
            learn({}, std::make_shared<const Chart>(chart), 0, drawn, reachOfAgreement);
        const Hand hand({&lesson}, std::nullopt);
        const Guidance::Instance instance{&lesson, chart.parts.data()};
        const Cast cast{instance.part, {}, &instance};
        const std::array roles{StrokeRole{{{0, 0}}, &lesson, 0}, StrokeRole{{{1, 1}}, &lesson, 1}};
        for (const double by : {-60, -50, 30, 50}) {
            std::vector<Limb> limbs;
            limbs.reserve(roles.size());
            for (const StrokeRole& role : roles)
                limbs.emplace_back(cast, role, hand, chart, chart.tracks);
            Seams seams(limbs);
            seams.add(0, 1, Hull(drawn[1]));
            QCOMPARE(seams.showing(), 0.0);
            limbs[0].lengthen(1, by);
            QVERIFY(seams.showing() > 0.9);
            QVERIFY(seams.shut());
            COMPARE_NEAR(bounds(limbs[0].outline()).max.x, 500, 32);
            COMPARE_NEAR(bounds(limbs[0].outline()).min.x, 100, 1);
        }
    }
};

ZIGEN_SUITE(TracksTest)

} // namespace zigen::test

#include "tracks_test.moc"
