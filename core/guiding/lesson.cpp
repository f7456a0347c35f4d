#include "core/guiding/lesson.h"

#include "core/geometry/curve_chain.h"
#include "core/geometry/ink.h"
#include "core/geometry/islands.h"
#include "core/guiding/details.h"
#include "core/guiding/tracing.h"

namespace zigen {
namespace {

constexpr int aligningRounds = 3;
constexpr double reachOfPairing = 130;
/// How far a stroke's departure from the guide tells of its neighbours'.
constexpr double reachOfNeighbour = 140;
constexpr double pullToNoDeparture = 0.4;
/// The `shapeDifference` of a pair, and the share of its length by which its ends may differ.
constexpr double mostDifferenceOfPair = 1.15;
constexpr double mostOverrun = 0.22;
/// Strokes draw each other if this share of one lies along the other, and nothing is amiss if the
/// second share of each is drawn.
constexpr double shareOfLink = 0.45;
constexpr double shareOfDrawn = 0.75;
/// The cosine of the widest angle at which one stroke lies along another.
constexpr double cosineOfAlong = 0.6;
constexpr double cosineAcrossRegions = 0.85;
constexpr double longestRider = 170;
/// A stroke is missing, or is one too many, if it is this long and less than this share of it lies
/// along any of the other font's.
constexpr double shortestMissing = 100;
constexpr double shareOfMissing = 0.4;

class Learner {
public:
    Learner(Lesson lesson, double reach)
        : lesson_(std::move(lesson)), part_(lesson_.chart->parts[lesson_.part]),
          guide_(lesson_.chart->tracksOf(part_)), reach_(reach)
    {
    }

    Lesson learn(const Outline& outline)
    {
        for (const Track& track : lesson_.chart->tracks)
            lesson_.answers.push_back({track, true});
        const Box box = takeStrokes(outline);
        if (box.isEmpty())
            return std::move(lesson_);
        findPieces();
        const Affine map = mapBetweenTracks(boxOf(guide_), box);
        for (Track& track : guide_)
            track = track.mapped(map);
        for (int round = 0; round < aligningRounds; ++round)
            align();
        for (size_t i = 0; i < guide_.size(); ++i)
            answer(i) = {guide_[i]};
        for (const TrackPair& pair : likePairs(guide_, drawn_))
            takePair(pair);
        pairPieces();
        linkTheRest();
        for (size_t i = 0; i < lesson_.strokes.size(); ++i)
            judgeStroke(i);
        markOtherDetails(lesson_, guide_, drawn_);
        findMissing();
        return std::move(lesson_);
    }

private:
    Lesson::Answer& answer(size_t index) { return lesson_.answers[part_.tracks[index]]; }

    /// Returns the box round their middles.
    Box takeStrokes(const Outline& outline)
    {
        Box box;
        for (Outline& island : islandsOf(outline)) {
            std::ranges::stable_sort(island, std::greater(), &Contour::area);
            Lesson::Stroke& stroke =
                lesson_.strokes.emplace_back(Lesson::Stroke{std::move(island)});
            inks_.emplace_back(stroke.outline, partFlattening * trackEm);
            if (const auto spine =
                    stroke.outline.size() == 1 ? plainSpine(stroke.outline[0]) : std::nullopt) {
                stroke.track = drawn_.emplace_back(trackOf(*spine, spine->nodes));
                strokeOf_.push_back(lesson_.strokes.size() - 1);
                box.add(stroke.track->box());
            } else {
                box.add(bounds(stroke.outline).grown(-guide_.front().width / 4));
            }
        }
        const std::vector<EndMeetings> meetings = meetingsAmong(drawn_);
        for (size_t i = 0; i < drawn_.size(); ++i) {
            for (std::optional<Meeting>& meeting :
                 lesson_.strokes[strokeOf_[i]].meetings = meetings[i]) {
                if (meeting)
                    meeting->host = strokeOf_[meeting->host];
            }
        }
        return box;
    }

    static Track partnerIn(const std::vector<Track>& drawn, const TrackPair& pair)
    {
        return pair.isReversed ? drawn[pair.second].reversed() : drawn[pair.second];
    }

    std::vector<TrackPair> likePairs(const std::vector<Track>& guide,
                                     const std::vector<Track>& drawn) const
    {
        std::vector<TrackPair> pairs = pairTracks(guide, drawn, reachOfPairing);
        std::erase_if(pairs, [&](const TrackPair& pair) {
            const Track& one = guide[pair.first];
            const Track other = partnerIn(drawn, pair);
            return shapeDifference(one, other) > mostDifferenceOfPair ||
                   distance(one.centre(), other.centre()) > 1.5 * reach_ ||
                   (one.chord() - other.chord()).length() >
                       1.2 * reach_ + mostOverrun * std::min(one.length(), other.length());
        });
        return pairs;
    }

    /// A brush turns without a break, where the guide may have two strokes.
    void findPieces()
    {
        for (size_t i = 0; i < drawn_.size(); ++i) {
            std::vector<Track> pieces = piecesOf(drawn_[i]);
            if (const Vector hook = drawn_[i].ends[1].hook;
                hook != Vector() && drawn_[i].corners > 0) {
                // The last stretch with its hook, too.
                pieces.push_back(pieces[pieces.size() - 2]);
                pieces.back().ends[1].hook = hook;
            }
            for (size_t k = 0; k < pieces.size() && pieces.size() > 1; ++k) {
                pieces_.push_back(pieces[k]);
                ownerOf_.push_back(strokeOf_[i]);
            }
        }
    }

    /// The guide's tracks that are left over may be pieces of the designer's strokes.
    void pairPieces()
    {
        std::vector<size_t> left;
        for (size_t i = 0; i < guide_.size(); ++i) {
            if (!answer(i).pairedStroke)
                left.push_back(i);
        }
        for (const TrackPair& pair : likePairs(tracksAt(guide_, left), pieces_)) {
            Lesson::Stroke& stroke = lesson_.strokes[ownerOf_[pair.second]];
            const size_t track = part_.tracks[left[pair.first]];
            if (stroke.isPaired &&
                !isPieceOf(pieces_[pair.second], *stroke.track,
                           guide_[std::ranges::find(part_.tracks, stroke.covers.front()) -
                                  part_.tracks.begin()]))
                continue;
            if (stroke.isPaired)
                unpair(stroke);
            stroke.covers.push_back(track);
            lesson_.answers[track].track = partnerIn(pieces_, pair);
            pieced_.insert(track);
        }
    }

    /// Moves each of the guide's strokes as its neighbours would have to move.
    void align()
    {
        std::vector<Track> drawn = drawn_;
        drawn.insert(drawn.end(), pieces_.begin(), pieces_.end());
        const std::vector<TrackPair> pairs = likePairs(guide_, drawn);
        std::vector<Track> moved = guide_;
        for (size_t i = 0; i < guide_.size(); ++i) {
            Vector sum;
            double total = pullToNoDeparture;
            for (const TrackPair& pair : pairs) {
                const Point centre = guide_[pair.first].centre();
                const double weight =
                    std::exp(-0.5 *
                             std::pow(guide_[i].footOf(centre).distance / reachOfNeighbour, 2)) /
                    (pair.first == i ? 2 : 1);
                sum = sum + (drawn[pair.second].centre() - centre) * weight;
                total += weight;
            }
            moved[i] = guide_[i].mapped(Affine::translation(sum * (1 / total)));
        }
        guide_ = std::move(moved);
    }

    void takePair(const TrackPair& pair)
    {
        Lesson::Stroke& stroke = lesson_.strokes[strokeOf_[pair.second]];
        stroke.covers = {part_.tracks[pair.first]};
        stroke.isPaired = true;
        stroke.isReversed = pair.isReversed;
        answer(pair.first) = {partnerIn(drawn_, pair), false, strokeOf_[pair.second]};
    }

    bool liesAlong(const Track& track, size_t point, const Track& other) const
    {
        const Point at = track.points[point];
        const Track::Foot foot = other.footOf(at);
        const Vector way = track.wayAt(static_cast<double>(point) / (Track::count - 1));
        const bool isOnHook = other.distanceTo(at) < std::min(foot.distance, reach_);
        // Within a region, a short stroke may lean as it likes.
        const bool isShort = reach_ >= reachOfAgreement && track.length() < longestRider;
        return isOnHook || (isShort && foot.distance < reach_ / 2) ||
               (foot.distance < reach_ &&
                std::abs(dot(way, other.wayAt(foot.t))) >
                    (reach_ < reachOfAgreement ? cosineAcrossRegions : cosineOfAlong));
    }

    /// The points of one of the guide's tracks that lie along a stroke.
    std::bitset<Track::count> drawnBy(size_t index, size_t stroke) const
    {
        std::bitset<Track::count> points;
        const auto& track = lesson_.strokes[stroke].track;
        for (size_t i = 0; i < Track::count; ++i) {
            const Point at = guide_[index].points[i];
            points[i] =
                track ? liesAlong(guide_[index], i, *track)
                      : inks_[stroke].contains(at) || inks_[stroke].hasChordNear(at, reach_ / 2);
        }
        return points;
    }

    std::bitset<Track::count> shownBy(const Track& drawn, size_t index) const
    {
        std::bitset<Track::count> points;
        for (size_t i = 0; i < Track::count; ++i)
            points[i] = liesAlong(drawn, i, guide_[index]) ||
                        (pieced_.contains(part_.tracks[index]) &&
                         liesAlong(drawn, i, lesson_.answers[part_.tracks[index]].track));
        return points;
    }

    static bool isAtLeast(std::bitset<Track::count> points, double share)
    {
        return static_cast<double>(points.count()) >= share * Track::count;
    }

    /// The two fonts may have been split into strokes differently.
    void linkTheRest()
    {
        for (size_t i = 0; i < guide_.size(); ++i) {
            if (answer(i).pairedStroke || wasPaired_.contains(part_.tracks[i]) ||
                pieced_.contains(part_.tracks[i]))
                continue;
            std::bitset<Track::count> drawn;
            for (size_t k = 0; k < lesson_.strokes.size(); ++k) {
                Lesson::Stroke& stroke = lesson_.strokes[k];
                const auto points = stroke.isPaired ? std::bitset<Track::count>() : drawnBy(i, k);
                if (points.none() ||
                    (!isAtLeast(points, shareOfLink) &&
                     !(stroke.track && isAtLeast(shownBy(*stroke.track, i), shareOfLink))))
                    continue;
                stroke.covers.push_back(part_.tracks[i]);
                drawn |= points;
            }
            answer(i).differs = !isAtLeast(drawn, shareOfDrawn) && !linkToHook(i);
        }
    }

    /// Whether `piece` is the hook of `stroke`, or a stretch of it that its partner lacks.
    bool isPieceOf(const Track& piece, const Track& stroke, const Track& partner) const
    {
        const Point centre = piece.centre();
        std::bitset<Track::count> points;
        for (size_t i = 0; i < Track::count; ++i)
            points[i] = liesAlong(piece, i, stroke);
        return isAtLeast(points, shareOfDrawn) &&
               partner.distanceTo(centre) > stroke.distanceTo(centre) + piece.length() / 5;
    }

    void unpair(Lesson::Stroke& stroke)
    {
        stroke.isPaired = false;
        lesson_.answers[stroke.covers.front()].pairedStroke.reset();
        wasPaired_.insert(stroke.covers.front());
    }

    bool linkToHook(size_t index)
    {
        for (size_t i = 0; i < guide_.size(); ++i) {
            if (const auto stroke = answer(i).pairedStroke;
                stroke && isPieceOf(guide_[index], answer(i).track, guide_[i])) {
                unpair(lesson_.strokes[*stroke]);
                lesson_.strokes[*stroke].covers.push_back(part_.tracks[index]);
                return true;
            }
        }
        return false;
    }

    /// A stroke that is left over may be the hook of one that the guide has in one piece.
    bool linkAsHook(Lesson::Stroke& piece)
    {
        for (size_t i = 0; i < guide_.size() && piece.track; ++i) {
            if (const auto stroke = answer(i).pairedStroke;
                stroke && isPieceOf(*piece.track, guide_[i], answer(i).track)) {
                unpair(lesson_.strokes[*stroke]);
                piece.covers = {part_.tracks[i]};
                return true;
            }
        }
        return false;
    }

    /// By the ink, however it was split.
    void findMissing()
    {
        for (size_t i = 0; i < guide_.size(); ++i) {
            std::bitset<Track::count> drawn;
            for (size_t k = 0;
                 k < lesson_.strokes.size() && answer(i).differs && !answer(i).pairedStroke; ++k)
                drawn |= drawnBy(i, k);
            if (answer(i).differs && !answer(i).pairedStroke && !guide_[i].isFused &&
                guide_[i].length() > shortestMissing && !isAtLeast(drawn, shareOfMissing))
                answer(i).isWrong = true;
        }
        for (const Lesson::Stroke& stroke : lesson_.strokes) {
            Lesson::Answer& nearest = lesson_.answers[stroke.covers.front()];
            if (stroke.isPaired || stroke.ridesOn || !stroke.track || !nearest.differs)
                continue;
            std::bitset<Track::count> shown;
            for (size_t i = 0; i < guide_.size(); ++i)
                shown |= shownBy(*stroke.track, i);
            nearest.isWrong = nearest.isWrong || (stroke.track->length() > shortestMissing &&
                                                  !isAtLeast(shown, shareOfMissing));
        }
    }

    std::optional<size_t> hostOfRider(size_t index) const
    {
        const Lesson::Stroke& rider = lesson_.strokes[index];
        const Box box = bounds(rider.outline);
        for (size_t k = 0; k < lesson_.strokes.size() && box.size().length() < longestRider; ++k) {
            const Lesson::Stroke& host = lesson_.strokes[k];
            if (k != index && host.track && !host.ridesOn && !host.covers.empty() &&
                std::min(distance(box.centre(), host.track->tip(0)),
                         distance(box.centre(), host.track->tip(1))) < longestRider / 2 &&
                clearanceBetween(Hull(rider.outline[0]), Hull(host.outline[0])).gap == 0)
                return k;
        }
        return std::nullopt;
    }

    void judgeStroke(size_t index)
    {
        Lesson::Stroke& stroke = lesson_.strokes[index];
        if (stroke.isPaired ||
            (!stroke.covers.empty() && wasPaired_.contains(stroke.covers.front())) ||
            (stroke.covers.empty() && linkAsHook(stroke)))
            return;
        stroke.ridesOn = stroke.covers.empty() ? hostOfRider(index) : std::nullopt;
        if (stroke.ridesOn) {
            stroke.covers = lesson_.strokes[*stroke.ridesOn].covers;
            return;
        }
        std::bitset<Track::count> shown;
        std::pair<double, size_t> nearest(Box::far, 0);
        for (size_t i = 0; i < guide_.size(); ++i) {
            nearest = std::min(nearest, {guide_[i].distanceTo(bounds(stroke.outline).centre()), i});
            if (stroke.track && std::ranges::count(stroke.covers, part_.tracks[i]) > 0)
                shown |= shownBy(*stroke.track, i);
        }
        const bool isExtra = stroke.covers.empty();
        if (isExtra)
            stroke.covers = {part_.tracks[nearest.second]};
        if (isExtra || (stroke.track && !isAtLeast(shown, shareOfDrawn)))
            lesson_.answers[stroke.covers.front()].differs = true;
    }

    Lesson lesson_;
    const Chart::Part& part_;
    /// The part's tracks, as they are brought onto the drawing.
    std::vector<Track> guide_;
    double reach_;
    std::vector<Track> drawn_;
    std::vector<size_t> strokeOf_;
    std::vector<Ink> inks_;
    std::vector<Track> pieces_;
    std::vector<size_t> ownerOf_;
    /// The chart's tracks whose strokes turned out to draw another too, and those that a piece
    /// draws.
    std::set<size_t> wasPaired_;
    std::set<size_t> pieced_;
};

} // namespace

std::vector<size_t> Lesson::strokesOf(const Chart::Part& part) const
{
    std::vector<size_t> own;
    for (size_t i = 0; i < strokes.size(); ++i) {
        const auto inside = std::ranges::count_if(strokes[i].covers, [&](size_t track) {
            return std::ranges::count(part.tracks, track);
        });
        if (inside > 0 && inside < std::ssize(strokes[i].covers))
            return {};
        if (inside > 0)
            own.push_back(i);
    }
    return own;
}

bool Lesson::differsIn(const Chart::Part& part) const
{
    return std::ranges::any_of(part.tracks, [&](size_t track) { return answers[track].differs; });
}

Lesson learn(GlyphId glyph, ChartPtr chart, size_t part, const Outline& strokes, double reach)
{
    return Learner({glyph, std::move(chart), part}, reach).learn(strokes);
}

} // namespace zigen
