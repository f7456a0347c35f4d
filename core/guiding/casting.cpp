#include "core/guiding/casting.h"

#include "core/guiding/patterns.h"
#include "core/guiding/tracing.h"

namespace zigen {
namespace {

/// A part is not taken if one of its strokes would have to change by more.
constexpr double mostDifferenceOfStroke = 1.05;
constexpr double mostLiteralDifference = 0.7;
// In units of `Cast::cost`.
constexpr double costOfParting = 0.12;
/// The fewer drawings a part has, the more drafts one correction mends.
constexpr double costOfSecondChoice = 0.08;
constexpr double costOfOtherMeeting = 0.35;
constexpr double costOfUnpaired = 0.06;
constexpr double costOfFused = 0.4;
constexpr double mostDifferenceOfFused = 0.6;
constexpr double costOfPlainStump = 0.15;
constexpr double costOfLostSerif = 0.6;
/// A part that would cost more is built.
constexpr double mostCostOfDrawn = 1.1;
/// An end has a serif if its relief is this, and has lost it below this share of the usual.
constexpr double leastSerif = 14;
constexpr double shareOfSerif = 0.35;
constexpr double costOfHabit = 0.2;
/// For a radical that Compose built and nobody has changed, so that a drawn part is preferred.
constexpr double costOfGuess = 0.7;

/// As `Hand::Match::difference`: a stroke that matches no better is tried in pieces, and so much
/// speaks against those.
constexpr double poorMatch = 0.95;
constexpr double costOfPieces = 0.25;

/// With a pen, so many of the first tries use it, and so much speaks against the others.
constexpr size_t pennedRanks = 2;
constexpr double costOfUnpenned = 0.8;
/// A pen draws a part better than it could be bent further, unless the designer has a way with it.
constexpr double mostCostBesidePen = 0.3;
constexpr double slackOfCorrection = 0.5;

class Caster {
public:
    Caster(const Hand& hand, const Forecast& forecast, const SketchRequest& request, Manner manner)
        : hasPen_(hand.pen().has_value()), forecast_(forecast), chart_(*forecast.chart),
          pins_(request.pins), patterns_(request.patterns), rank_(manner.rank),
          mostDifference_(manner.isLiteral ? mostLiteralDifference : mostDifferenceOfStroke)
    {
    }

    std::vector<Cast> cast() const
    {
        std::vector<Cast> casts = choose(0);
        for (Cast& each : casts) {
            if (!each.instance)
                build(each);
        }
        return casts;
    }

private:
    const SourcePin* pinOf(const Chart::Part& part) const
    {
        const auto pin = std::ranges::find_if(pins_, [&](const SourcePin& each) {
            return each.part == part.depicts.part &&
                   each.position.value_or(part.depicts.position) == part.depicts.position;
        });
        return pin == pins_.end() ? nullptr : &*pin;
    }

    bool holdsPin(const Chart::Part& part) const
    {
        return std::ranges::any_of(part.parts, [this](size_t inner) {
            return pinOf(chart_.parts[inner]) || holdsPin(chart_.parts[inner]);
        });
    }

    /// An end that a neighbour hid was never drawn, and shows once the part stands elsewhere.
    double costOfStumps(const Chart::Part& part, const StrokeRole& role,
                        const Guidance::Instance& instance) const
    {
        const Lesson::Stroke& stroke = role.drawn();
        const auto [from, to, isReversed] = role.leads.front();
        double cost = 0;
        for (size_t end = 0; end < 2 && stroke.isPaired; ++end) {
            const size_t wanted = stroke.isReversed != isReversed ? 1 - end : end;
            const auto isBuried = [](const std::optional<Meeting>& meeting) {
                return meeting && meeting->protrusion() < 0;
            };
            const auto& meeting = stroke.meetings.at(end);
            const auto& now = chart_.meetings[to].at(wanted);
            // A pen can leave off a head that another part is to hide.
            if (hasPen_ && now && std::ranges::count(part.tracks, now->host) == 0 &&
                stroke.track->ends.at(end).relief > leastSerif && end == 0 &&
                !instance.isCorrection)
                cost += mostCostBesidePen;
            if (isBuried(now) || stroke.track->ends.at(end).hook != Vector() ||
                (isBuried(meeting) && std::ranges::count(instance.strokes, meeting->host) > 0))
                continue;
            const double usual = forecast_.styled[to].ends.at(wanted).relief;
            const bool lacksSerif =
                usual > leastSerif && stroke.track->ends.at(end).relief < shareOfSerif * usual;
            cost += (isBuried(meeting) ? costOfPlainStump : 0) + (lacksSerif ? costOfLostSerif : 0);
        }
        return cost;
    }

    /// The worse the part could be built, the further a drawing of it is bent.
    double slackFor(const Chart::Part& part, const Guidance::Instance& instance) const
    {
        if (hasPen_)
            return instance.isCorrection ? slackOfCorrection : 0;
        double slack = 0;
        for (const size_t track : part.tracks)
            slack = std::max(slack,
                             forecast_.matches[track].front().difference - mostDifferenceOfStroke);
        return slack;
    }

    std::optional<Cast> castOf(const Chart::Part& part, const Analogy& analogy, bool isPinned) const
    {
        const Guidance::Instance& instance = *analogy.instance;
        const double worst = std::ranges::max(analogy.differences);
        const double slack = slackFor(part, instance);
        if (instance.strokes.empty() || (!isPinned && ((instance.differs && !instance.isHabit) ||
                                                       worst > mostDifference_ + slack)))
            return std::nullopt;
        Cast cast{&part, {}, &instance, worst * worst / 3};
        std::map<size_t, TrackPair> leads;
        for (size_t k = 0; k < analogy.pairs.size(); ++k) {
            const auto [from, to, isReversed] = analogy.pairs[k];
            const TrackPair lead = leads[instance.part->tracks[from]] = {
                instance.part->tracks[from], part.tracks[to], isReversed};
            cast.cost +=
                std::pow(analogy.differences[k], 2) / static_cast<double>(part.tracks.size());
            for (const size_t end : {0U, 1U}) {
                const double difference =
                    meetingDifference(instance.lesson->chart->meetings[lead.first].at(end),
                                      chart_.meetings[lead.second].at(isReversed ? 1 - end : end));
                cast.cost += costOfOtherMeeting * std::pow(difference, 4);
            }
        }
        for (const size_t stroke : instance.strokes) {
            StrokeRole& role = cast.roles.emplace_back(StrokeRole{{}, instance.lesson, stroke});
            for (const size_t track : role.drawn().covers)
                role.leads.push_back(leads.at(track));
            cast.cost += costOfStumps(part, role, instance);
            // Fused sweeps have no spines to keep their widths by, as a ring has its sides.
            if (!role.drawn().track && role.drawn().outline.size() == 1)
                cast.cost += std::pow(worst / mostDifferenceOfFused, 2);
            cast.cost += role.drawn().isPaired ? 0
                         : role.drawn().track  ? costOfUnpaired
                                               : costOfFused;
        }
        cast.cost -= instance.isCorrection ? costOfParting : 0;
        cast.cost += (instance.isFirstChoice ? 0 : costOfSecondChoice) +
                     (instance.differs ? costOfHabit : 0) + (instance.isGuess ? costOfGuess : 0);
        cast.cost = std::max(0.0, cast.cost);
        const bool yieldsToPen = hasPen_ && rank_ < pennedRanks && !instance.isCorrection &&
                                 !instance.differs && !instance.isGuess;
        const double most = yieldsToPen ? mostCostBesidePen : mostCostOfDrawn + 2 * slack;
        return isPinned || cast.cost < most ? std::optional(cast) : std::nullopt;
    }

    static double meanCostOf(const std::vector<Cast>& casts)
    {
        double sum = 0;
        double count = 0;
        for (const Cast& each : casts) {
            sum += each.cost * static_cast<double>(each.part->tracks.size());
            count += static_cast<double>(each.part->tracks.size());
        }
        return sum / count;
    }

    /// Those that are to be built have no roles yet.
    std::vector<Cast> choose(size_t index) const
    {
        const Chart::Part& part = chart_.parts[index];
        const SourcePin* pin = pinOf(part);
        std::vector<Cast> drawn;
        for (const Analogy& analogy : forecast_.analogies[index]) {
            const bool isPinned = pin && pin->source == analogy.instance->lesson->glyph;
            if (auto cast = isPinned || (!pin && !holdsPin(part)) ? castOf(part, analogy, isPinned)
                                                                  : std::nullopt)
                drawn.push_back(std::move(*cast));
        }
        std::ranges::stable_sort(drawn, {}, &Cast::cost);
        std::vector<Cast> parted;
        for (const size_t inner : part.parts)
            std::ranges::move(choose(inner), std::back_inserter(parted));
        const auto drawnParts = std::ranges::count_if(
            parted, [](const Cast& each) { return each.instance && each.part->tracks.size() > 1; });
        const bool mayPart = drawnParts > 0 || holdsPin(part) ||
                             (!parted.empty() && (index == 0 || part.isRemainder));
        // The second try keeps a part that fits at once, so that its radical is shared.
        const size_t rank =
            keepsEasy_ && !drawn.empty() && drawn.front().cost < costOfParting ? 0 : rank_;
        if (!drawn.empty() &&
            (pin || !mayPart || drawn.front().cost <= meanCostOf(parted) + costOfParting) &&
            (pin || !mayPart || rank < drawn.size()))
            return {drawn[std::min(rank, drawn.size() - 1)]};
        return mayPart ? parted : std::vector{Cast{&part, {}, nullptr, costOfBuiltPart}};
    }

    static StrokeRole roleOf(const Hand::Match& match, size_t track)
    {
        const auto& [lesson, own, guide] = *match.sample;
        return {
            {{own, track, match.isReversed}}, lesson, lesson->answers[own].pairedStroke.value()};
    }

    void build(Cast& cast) const
    {
        const std::vector<size_t>& tracks = cast.part->tracks;
        const auto shared =
            patterns_ && rank_ == 0
                ? patterns_->find(chart_, *cast.part, tracksAt(forecast_.warped, tracks))
                : std::nullopt;
        const bool isPenned = hasPen_ && rank_ < pennedRanks;
        double worst = 0;
        for (size_t i = 0; i < tracks.size(); ++i) {
            const size_t track = tracks[shared ? shared->second[i].second : i];
            const std::vector<Hand::Match> ranked =
                shared ? std::vector{shared->first->strokes[shared->second[i].first]}
                       : Hand::rankedForCopying(forecast_.matches[track], chart_.meetings[track]);
            Hand::Match match = ranked[std::min(rank_, ranked.size() - 1)];
            match.isReversed = match.isReversed != (shared && shared->second[i].isReversed);
            cast.roles.emplace_back(roleOf(match, track)).isPenned = isPenned;
            worst = std::max(worst, match.difference);
        }
        if (!isPenned)
            cast.cost += worst * worst / 2 + (hasPen_ ? costOfUnpenned : 0);
        cast.cost += (patterns_ && rank_ > 0 ? costOfSecondChoice : 0);
    }

    bool hasPen_;
    const Forecast& forecast_;
    const Chart& chart_;
    const std::vector<SourcePin>& pins_;
    const Patterns* patterns_;
    size_t rank_;
    bool keepsEasy_ = patterns_ != nullptr && rank_ < 2;
    double mostDifference_;
};

} // namespace

ChartPtr simplifiedChart(const Hand& hand, const Forecast& forecast, const std::vector<Cast>& casts)
{
    std::vector<size_t> gone;
    std::vector<Track> added;
    for (const Cast& cast : casts) {
        for (const size_t index :
             cast.instance || hand.pen() ? std::vector<size_t>() : cast.part->tracks) {
            const Track& track = forecast.chart->tracks[index];
            double least = forecast.matches[index].front().difference;
            if (least < poorMatch)
                continue;
            std::vector<std::vector<Track>> ways{piecesOf(track)};
            if (const auto hooked = withHook(track))
                ways.push_back({*hooked});
            const std::vector<Track>* best = nullptr;
            for (const std::vector<Track>& pieces : ways) {
                const std::vector<EndMeetings> meetings = meetingsAmong(pieces);
                double worst = 0;
                for (size_t i = 0; i < pieces.size(); ++i)
                    worst = std::max(
                        worst,
                        hand.matchesFor(hand.warped(pieces[i]), meetings[i]).front().difference);
                if (worst += pieces.size() > 1 ? costOfPieces : 0; worst < least) {
                    least = worst;
                    best = &pieces;
                }
            }
            if (best) {
                gone.push_back(index);
                std::ranges::copy(*best, std::back_inserter(added));
            }
        }
    }
    Chart chart = *forecast.chart;
    return !gone.empty() && replaceTracks(chart, gone, added)
               ? std::make_shared<const Chart>(std::move(chart))
               : nullptr;
}

std::vector<Cast> castCharacter(const Hand& hand, const Forecast& forecast,
                                const SketchRequest& request, Manner manner)
{
    return Caster(hand, forecast, request, manner).cast();
}

} // namespace zigen
