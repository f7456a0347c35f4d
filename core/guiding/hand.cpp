#include "core/guiding/hand.h"

#include "core/geometry/curve_chain.h"
#include "core/geometry/least_squares.h"
#include "core/guiding/tracing.h"
#include "core/spines/bending.h"

namespace zigen {
namespace {

using Term = LeastSquares::Term;

constexpr Point middleOfEm{500, 380};
/// In points of tracks: how firmly each term of the warp is taken to be nought. They are the move,
/// the scale, two bends and the slant.
constexpr std::array<double, 5> pullsOnWarp{0.1, 2, 30, 30, 20};
/// A character that lies this far from where the others put it is a radical drawn in its place.
constexpr double strayCharacter = 60;
/// In thousandths for half an em. Less slant is noise, and would only tilt the stems.
constexpr double leastSlantOfHand = 12;

/// In strokes: how firmly a width is taken to follow the guide's by `usualFollowing`, and nothing
/// else.
constexpr double pullOnWidths = 0.15;
constexpr double usualFollowing = 0.5;

/// A hook that is lost or gained makes another character.
constexpr double costOfOtherHook = 1.6;
/// As `shapeDifference` has it, for one turn that is a corner in one font and a bend in the other.
constexpr double differenceOfRoundTurn = 0.85;
constexpr size_t samplesOfKind = 14;
constexpr size_t mostMatches = 10;
/// The difference at which a match counts 1/e as much as the best.
constexpr double spreadOfMatches = 0.35;
constexpr double lengthOfOtherSample = 1.1;
constexpr double widthOfOtherSample = 1.5;
/// In thousandths, of a bow that a straight sample lacks. A Gothic stroke bends well, but a Song
/// bar is no sweep.
constexpr double slightBow = 12;
constexpr double bowOfOtherGothicSample = 150;
constexpr double bowOfOtherSongSample = 20;
/// A hand is a Song one if its stems are this many times as wide as its bars.
constexpr double contrastOfSongHand = 1.3;
constexpr double costOfReversing = 0.3;
/// In matches: how firmly a stroke is taken to have the guide's shape.
constexpr double pullToGuide = 0.15;
/// The difference at which a sample tells half as much of a stroke that a pen will draw. One that
/// is to be bent must keep nearer to its sample.
constexpr double farthestMatchOfPen = 0.55;

std::array<double, pullsOnWarp.size()> warpTerms(Point at, Axis axis)
{
    const Vector off = (at - middleOfEm) * (1.0 / 500);
    const double own = off[axis];
    return {1, own, own * own, own * own * own, off[otherAxis(axis)]};
}

size_t classOf(const Track& track)
{
    const Vector way = unit(track.chord());
    return track.corners > 0 ? 2 : std::abs(way.y) < 0.15 ? 0 : std::abs(way.x) < 0.15 ? 1 : 2;
}

/// The guide's width, how dense the character is, how long the stroke, and how crowded.
std::array<double, 5> widthTerms(const Chart& chart, size_t index)
{
    constexpr double farthestNeighbour = 260;
    const Track& track = chart.tracks[index];
    const Vector way = unit(track.chord());
    double all = 0;
    double nearest = farthestNeighbour;
    for (size_t i = 0; i < chart.tracks.size(); ++i) {
        const Track& other = chart.tracks[i];
        all += other.chord().length();
        if (i != index && std::abs(dot(way, unit(other.chord()))) > 0.9)
            nearest = std::min(nearest, other.footOf(track.at(0.5)).distance);
    }
    return {1, std::log((track.width + 1) / 60), std::log((all + 1500) / 6500),
            std::log((track.chord().length() + 100) / 500), std::log((nearest + 50) / 200)};
}

template <size_t count>
std::vector<Term> termsOf(const std::array<double, count>& factors)
{
    std::vector<Term> terms;
    for (size_t i = 0; i < count; ++i)
        terms.push_back({static_cast<int>(i), factors[i]});
    return terms;
}

template <size_t count>
double sumOf(const std::array<double, count>& factors, const std::vector<double>& solution)
{
    return std::inner_product(factors.begin(), factors.end(), solution.begin(), 0.0);
}

std::array<float, 3> keyOf(const Track& track)
{
    const Vector way = unit(track.chord()) * 2;
    return {static_cast<float>(way.x), static_cast<float>(way.y),
            static_cast<float>(std::log(track.chord().length() + 60) / lengthOfOtherSample)};
}

std::pair<bool, bool> hooksOf(const Track& track)
{
    return {track.ends[0].hook != Vector(), track.ends[1].hook != Vector()};
}

const Lesson::Answer& answerOf(const Hand::Sample& sample)
{
    return sample.lesson->answers[sample.track];
}

double weightOf(const Hand::Match& match, const Hand::Match& best)
{
    return std::exp((std::pow(best.difference, 2) - std::pow(match.difference, 2)) /
                    std::pow(spreadOfMatches, 2));
}

} // namespace

Hand::Hand(const std::vector<const Lesson*>& lessons, std::optional<Pen> pen)
{
    learnWarp(lessons);
    for (const Lesson* lesson : lessons) {
        for (size_t i = 0; i < lesson->answers.size(); ++i) {
            const Lesson::Answer& answer = lesson->answers[i];
            const Track& guide = lesson->chart->tracks[i];
            const bool isAlike =
                (guide.ends[1].hook == Vector()) == (answer.track.ends[1].hook == Vector()) ||
                answer.track.ends[1].relief > reliefOfShortHook;
            if (answer.pairedStroke && !answer.differs && isAlike &&
                (guide.corners == answer.track.corners ||
                 shapeDifference(guide, answer.track) < differenceOfRoundTurn) &&
                !guide.isFused &&
                std::ranges::count(lesson->strokes, answer.pairedStroke,
                                   &Lesson::Stroke::ridesOn) == 0)
                samples_.push_back({lesson, i, warped(lesson->chart->tracks[i])});
        }
    }
    learnWidths();
    thinSamples();
    if (pen)
        learnPen(*pen);
}

void Hand::learnWarp(const std::vector<const Lesson*>& lessons)
{
    warp_.fill(std::vector<double>(pullsOnWarp.size()));
    constexpr size_t mostLessons = 600;
    for (int round = 0; round < 2; ++round) {
        std::array<LeastSquares, 2> problems{LeastSquares(pullsOnWarp.size()),
                                             LeastSquares(pullsOnWarp.size())};
        for (size_t i = 0; i < lessons.size(); i += 1 + lessons.size() / mostLessons) {
            const Lesson& lesson = *lessons[i];
            std::vector<std::pair<Point, Point>> pairs;
            Vector stray;
            for (size_t k = 0; k < lesson.answers.size() && lesson.part == 0; ++k) {
                const Track& guide = lesson.chart->tracks[k];
                for (size_t at = 0; at < Track::count && !lesson.answers[k].differs; at += 6) {
                    pairs.emplace_back(guide.points[at], lesson.answers[k].track.points[at]);
                    stray = stray + (pairs.back().second - warped(guide).points[at]);
                }
            }
            const double off = stray.length() / static_cast<double>(pairs.size() + 1);
            for (const auto& [from, to] : pairs) {
                for (const Axis axis : {Axis::X, Axis::Y})
                    problems.at(static_cast<size_t>(axis))
                        .ask(termsOf(warpTerms(from, axis)), (to - from)[axis],
                             1 / (1 + std::pow(off / strayCharacter, 4)));
            }
        }
        for (size_t axis = 0; axis < 2; ++axis) {
            for (size_t i = 0; i < pullsOnWarp.size(); ++i)
                problems.at(axis).ask(std::array{Term{static_cast<int>(i), 1}}, 0,
                                      pullsOnWarp.at(i));
            warp_.at(axis) = problems.at(axis).solve();
            if (std::abs(warp_.at(axis).back()) < leastSlantOfHand)
                warp_.at(axis).back() = 0;
        }
    }
}

void Hand::learnWidths()
{
    constexpr size_t mostMeasured = 4000;
    constexpr int termCount = 5;
    std::vector problems(widths_.size(), LeastSquares(termCount));
    double mean = 0;
    for (const Sample& sample : samples_)
        mean += std::log(answerOf(sample).track.width + 1) / static_cast<double>(samples_.size());
    for (size_t i = 0; i < samples_.size(); i += 1 + samples_.size() / mostMeasured) {
        const Chart& chart = *samples_[i].lesson->chart;
        problems[classOf(chart.tracks[samples_[i].track])].ask(
            termsOf(widthTerms(chart, samples_[i].track)),
            std::log(answerOf(samples_[i]).track.width + 1), 1);
    }
    for (size_t kind = 0; kind < widths_.size(); ++kind) {
        for (int i = 0; i < termCount; ++i)
            problems[kind].ask(std::array{Term{i, 1}},
                               i == 0   ? mean
                               : i == 1 ? usualFollowing
                                        : 0,
                               i == 0 ? 1e-4 : (i < 3 ? 1 : 10) * pullOnWidths);
        widths_.at(kind) = problems[kind].solve();
    }
}

void Hand::learnPen(Pen pen)
{
    std::array<std::vector<double>, 3> widths;
    for (const Sample& sample : samples_) {
        const Lesson& lesson = *sample.lesson;
        if (const auto spine =
                plainSpine(lesson.strokes[answerOf(sample).pairedStroke.value()].outline[0]))
            widths.at(classOf(sample.guide))
                .push_back(exactWidthOf(*spine) / Pen::lighteningIn(*lesson.chart));
    }
    if (widths[0].empty() || widths[1].empty())
        return;
    std::ranges::for_each(widths, std::ranges::sort);
    pen.bar = widths[0][widths[0].size() / 2];
    pen.stem = widths[1][widths[1].size() / 2];
    pen_ = pen;
}

void Hand::thinSamples()
{
    std::map<std::array<long, 6>, std::vector<const Sample*>> kinds;
    for (const Sample& sample : samples_) {
        const Track& track = sample.guide;
        const auto endOf = [&](size_t end) -> long {
            const auto& meeting = sample.lesson->chart->meetings[sample.track].at(end);
            if (!meeting)
                return track.ends.at(end).hook == Vector() ? 0 : 1;
            return 2 + std::lround(meeting->arms[0]) + 2 * std::lround(meeting->arms[1]);
        };
        kinds[{std::lround(4 * std::atan2(track.chord().y, track.chord().x)),
               std::lround(2.5 * std::log(track.length() + 1)), track.corners,
               static_cast<long>(track.type), endOf(0), endOf(1)}]
            .push_back(&sample);
    }
    std::vector<Sample> kept;
    for (const auto& [kind, all] : kinds) {
        const size_t count = std::min(all.size(), samplesOfKind);
        for (size_t i = 0; i < count; ++i)
            keys_.push_back(keyOf(kept.emplace_back(*all[i * all.size() / count]).guide));
    }
    samples_ = std::move(kept);
}

Track Hand::warped(Track track) const
{
    for (Point& point : track.points)
        point = point + Vector{sumOf(warpTerms(point, Axis::X), warp_[0]),
                               sumOf(warpTerms(point, Axis::Y), warp_[1])};
    return track;
}

double Hand::widthFor(const Chart& chart, size_t track) const
{
    return std::exp(sumOf(widthTerms(chart, track), widths_.at(classOf(chart.tracks[track]))));
}

void Hand::addMatches(const Track& track, const EndMeetings& meetings, bool isReversed,
                      std::vector<Match>& matches) const
{
    constexpr size_t mostWeighed = 220;
    const std::array<float, 3> key = keyOf(track);
    std::vector<std::pair<float, size_t>> near;
    near.reserve(keys_.size());
    for (size_t i = 0; i < keys_.size(); ++i) {
        float sum = 0;
        for (size_t k = 0; k < key.size(); ++k)
            sum += (key[k] - keys_[i][k]) * (key[k] - keys_[i][k]);
        const Track& other = samples_[i].guide;
        const bool isAlike = other.corners == track.corners &&
                             (other.ends[1].hook == Vector()) == (track.ends[1].hook == Vector());
        near.emplace_back(isAlike ? sum : sum + 0.5F, i);
    }
    const size_t count = std::min(near.size(), mostWeighed);
    const double bowOfOtherSample = std::exp(widths_[1][0] - widths_[0][0]) > contrastOfSongHand
                                        ? bowOfOtherSongSample
                                        : bowOfOtherGothicSample;
    std::ranges::nth_element(near, near.begin() + static_cast<ptrdiff_t>(count) - 1);
    for (const auto& [rough, index] : std::span(near).first(count)) {
        const Sample& sample = samples_[index];
        const EndMeetings& own = sample.lesson->chart->meetings[sample.track];
        // What the guide's own stroke had of a bow is only the guide's style.
        const Track& drawn = answerOf(sample).track;
        const double addedBow =
            std::max(0.0, bowWhereStraight(drawn, track) - bowWhereStraight(drawn, sample.guide) -
                              slightBow);
        const std::array differences{strokeDifference(track, sample.guide),
                                     meetingDifference(meetings[0], own[0]),
                                     meetingDifference(meetings[1], own[1]),
                                     static_cast<double>(key[2] - keys_[index][2]),
                                     std::log((track.width + 1) / (sample.guide.width + 1)) /
                                         widthOfOtherSample,
                                     hooksOf(track) == hooksOf(sample.guide) ? 0 : costOfOtherHook,
                                     isReversed ? costOfReversing : 0,
                                     addedBow / bowOfOtherSample};
        matches.push_back({&sample,
                           std::sqrt(std::inner_product(differences.begin(), differences.end(),
                                                        differences.begin(), 0.0)),
                           isReversed});
    }
    std::ranges::sort(matches, {},
                      [](const Match& match) { return std::pair(match.difference, match.sample); });
    matches.resize(std::min(matches.size(), mostMatches));
}

std::vector<Hand::Match> Hand::matchesFor(const Track& track, const EndMeetings& meetings) const
{
    std::vector<Match> matches;
    addMatches(track, meetings, false, matches);
    if (matches.front().difference > 2 * costOfReversing)
        addMatches(track.reversed(), {meetings[1], meetings[0]}, true, matches);
    return matches;
}

Track Hand::styled(Track track, const std::vector<Match>& matches) const
{
    std::array<Vector, Track::count> sums{};
    double total = pullToGuide;
    Vector reliefs;
    const double farthest = pen_ ? farthestMatchOfPen : 1;
    for (const Match& match : matches) {
        const Track& guide = match.sample->guide;
        const Track& drawn = answerOf(*match.sample).track;
        const double weight =
            weightOf(match, matches.front()) / (1 + std::pow(match.difference / farthest, 4));
        const double scale = std::min(1.3, (track.length() + 60) / (guide.length() + 60));
        const Vector move = drawn.centre() - guide.centre();
        for (size_t i = 0; i < Track::count; ++i) {
            Vector& sum = sums.at(match.isReversed ? Track::count - 1 - i : i);
            sum = sum + (drawn.points[i] - guide.points[i] - move) * (weight * scale);
        }
        reliefs = reliefs + Vector{drawn.ends.at(match.isReversed ? 1 : 0).relief,
                                   drawn.ends.at(match.isReversed ? 0 : 1).relief} *
                                weight;
        total += weight;
    }
    track.ends[0].relief = reliefs.x / total;
    track.ends[1].relief = reliefs.y / total;
    for (size_t i = 0; i < Track::count; ++i)
        track.points[i] = track.points[i] + sums.at(i) * (1 / total);
    return track;
}

std::vector<Hand::Match> Hand::rankedForCopying(std::vector<Match> matches,
                                                const EndMeetings& meetings)
{
    const auto strokeOf = [](const Match& match) -> const Lesson::Stroke& {
        return match.sample->lesson->strokes[answerOf(*match.sample).pairedStroke.value()];
    };
    std::multimap<double, Match> ranked;
    for (const Match& match : matches) {
        const Lesson::Stroke& stroke = strokeOf(match);
        double oddness = 0;
        double total = 0;
        for (const Match& other : matches) {
            const double weight = weightOf(other, matches.front());
            // A notch that a neighbour left takes more points.
            const double extra = std::max(
                0.0, std::log(1.0 * stroke.outline[0].size() / strokeOf(other).outline[0].size()));
            oddness += weight * (strokeDifference(answerOf(*match.sample).track,
                                                  answerOf(*other.sample).track) +
                                 extra);
            total += weight;
        }
        // An end that the designer hid was never drawn.
        double stumps = 0;
        for (const size_t end : {0U, 1U}) {
            const auto& own =
                stroke.meetings.at(stroke.isReversed != match.isReversed ? 1 - end : end);
            stumps += std::pow(meetingDifference(own, meetings.at(end)), 2);
        }
        ranked.emplace(std::pow(match.difference, 2) + 0.5 * std::pow(oddness / total, 2) +
                           0.4 * stumps,
                       match);
    }
    std::ranges::transform(ranked, matches.begin(), [](const auto& entry) { return entry.second; });
    return matches;
}

} // namespace zigen
