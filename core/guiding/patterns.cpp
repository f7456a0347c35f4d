#include "core/guiding/patterns.h"

#include "core/base/error.h"
#include "core/guiding/analogy.h"

namespace zigen {
namespace {

constexpr size_t mostPatternsOfPart = 8;
/// As `strokeDifference` and `meetingDifference` have them.
constexpr double mostDifferenceOfPattern = 0.8;
constexpr double mostMeetingOfPattern = 0.6;

} // namespace

Patterns::Patterns(const Guidance& guidance, const std::vector<char32_t>& characters,
                   Progress& progress)
{
    std::vector<ChartPtr> charts(characters.size());
    runInParallel(Message::tr("Reading the guide"), charts.size(), progress,
                  [&](size_t i) { charts[i] = guidance.atlas()->chart(characters[i]); });
    using Use = std::pair<const Chart*, const Chart::Part*>;
    std::map<QString, std::vector<Use>> uses;
    for (const ChartPtr& chart : charts) {
        if (!chart || !guidance.hand().hasSamples())
            continue;
        charts_[chart->code] = chart;
        for (const Chart::Part& part : chart->parts)
            uses[part.depicts.part].emplace_back(chart.get(), &part);
    }
    std::vector<std::pair<std::vector<Use>*, std::vector<Pattern>*>> work;
    for (auto& [part, all] : uses) {
        if (all.size() > 1 && !isUnknownPart(part))
            work.emplace_back(&all, &byPart_[part]);
    }
    const Hand& hand = guidance.hand();
    runInParallel(Message::tr("Comparing parts"), work.size(), progress, [&](size_t i) {
        auto& [all, patterns] = work[i];
        // A pattern of middling size serves the most.
        const auto sizeOf = [](const Use& use) {
            const Vector size = boxOf(use.first->tracksOf(*use.second)).size();
            return size.x * size.y;
        };
        std::multimap<double, Use> bySize;
        for (const Use& use : *all)
            bySize.emplace(sizeOf(use), use);
        std::ranges::transform(bySize, all->begin(),
                               [](const auto& entry) { return entry.second; });
        std::ranges::rotate(*all, all->begin() + std::ssize(*all) / 2);
        for (const auto& [chart, part] : *all) {
            std::vector<Track> warped = chart->tracksOf(*part);
            for (Track& track : warped)
                track = hand.warped(track);
            if (patterns->size() == mostPatternsOfPart)
                break;
            if (std::ranges::any_of(warped, &Track::isFused) || find(*chart, *part, warped))
                continue;
            Pattern& pattern =
                patterns->emplace_back(Pattern{{nullptr, nullptr, warped, frameOf(warped)}});
            for (size_t k = 0; k < warped.size(); ++k) {
                const EndMeetings& meetings =
                    pattern.meetings.emplace_back(chart->meetings[part->tracks[k]]);
                pattern.strokes.push_back(
                    Hand::rankedForCopying(hand.matchesFor(warped[k], meetings), meetings).front());
            }
        }
    });
}

ChartPtr Patterns::chartOf(char32_t code) const
{
    const auto found = charts_.find(code);
    return found == charts_.end() ? nullptr : found->second;
}

std::optional<std::pair<const Patterns::Pattern*, std::vector<TrackPair>>>
Patterns::find(const Chart& chart, const Chart::Part& part, const std::vector<Track>& warped) const
{
    const auto found = byPart_.find(part.depicts.part);
    for (size_t i = 0; found != byPart_.end() && i < found->second.size(); ++i) {
        const Pattern& pattern = found->second[i];
        const auto analogy = pattern.strokes.size() == warped.size()
                                 ? analogyBetween(pattern.instance, warped)
                                 : std::nullopt;
        const auto meetsAlike = [&](const TrackPair& pair) {
            const EndMeetings& own = chart.meetings[part.tracks[pair.second]];
            return std::max(meetingDifference(pattern.meetings[pair.first][0],
                                              own.at(pair.isReversed ? 1 : 0)),
                            meetingDifference(pattern.meetings[pair.first][1],
                                              own.at(pair.isReversed ? 0 : 1))) <
                   mostMeetingOfPattern;
        };
        if (analogy && std::ranges::max(analogy->differences) < mostDifferenceOfPattern &&
            std::ranges::all_of(analogy->pairs, meetsAlike))
            return std::pair(&pattern, analogy->pairs);
    }
    return std::nullopt;
}

} // namespace zigen
