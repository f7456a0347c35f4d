// Tracks of shapes whose middles, meetings and gaps are known exactly.

#include "core/guiding/meetings.h"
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
};

ZIGEN_SUITE(TracksTest)

} // namespace zigen::test

#include "tracks_test.moc"
