#include "core/guiding/layouts.h"

#include "core/geometry/least_squares.h"

namespace zigen {
namespace {

constexpr size_t sideCount = 8;
using Sides = std::array<double, sideCount>;
constexpr int traitCount = 15;

/// In characters: how firmly a part, and a trait, is taken to make no difference. A side depends
/// more on its own part than on the other.
constexpr double pullOnOwnPart = 0.8;
constexpr double pullOnOtherPart = 3;
constexpr double pullOnTraits = 3;
constexpr double pullOnGuidePart = 0.3;
/// Where the guide departs from its own habit, this share is taken for its whim, as far as that
/// habit is known. It is half known from so many characters.
constexpr double whimOfLayout = 0.7;
constexpr double marginFactorOfLayout = 5;
constexpr double halfKnown = 0.3;
constexpr double largestWhim = 40;
/// A side that is so far from the guide's belongs to a part that was not found rightly.
constexpr double wrongSide = 100;

Sides sidesOf(const Chart& chart, const std::vector<Track>& tracks)
{
    Sides sides{};
    for (size_t i = 0; i < 2; ++i) {
        const Box box = frameOf(tracksAt(tracks, chart.parts[chart.parts[0].parts[i]].tracks));
        std::ranges::copy(std::array{box.min.x, box.min.y, box.max.x, box.max.y},
                          sides.begin() + static_cast<ptrdiff_t>(4 * i));
    }
    return sides;
}

/// A constant. Then for each part: on each axis, how many strokes a line crosses, and how far its
/// tips reach beyond its frame; and its count of strokes.
std::vector<LeastSquares::Term> traitsOf(const Chart& chart)
{
    std::vector<LeastSquares::Term> terms{{0, 3}};
    const auto add = [&](double trait) {
        terms.push_back({static_cast<int>(terms.size()), trait});
    };
    for (const size_t part : chart.parts[0].parts) {
        const std::vector<Track> tracks = chart.tracksOf(chart.parts[part]);
        const Box box = boxOf(tracks);
        const Box frame = frameOf(tracks);
        for (const Axis axis : {Axis::X, Axis::Y}) {
            double length = 0;
            for (const Track& track : tracks)
                length += track.box().size()[axis];
            const double size = box.size()[axis] + 100;
            add(std::log((length + 100) / size) - 0.7);
            add(marginFactorOfLayout * (frame.min - box.min)[axis] / size);
            add(marginFactorOfLayout * (box.max - frame.max)[axis] / size);
        }
        add(std::log(static_cast<double>(tracks.size()) / 5));
    }
    return terms;
}

const QString& nameOf(const Chart& chart, size_t index)
{
    return chart.parts[chart.parts[0].parts[index]].depicts.part;
}

} // namespace

Layouts::Layouts(const std::vector<const Lesson*>& lessons, const Hand& hand)
{
    struct Example {
        std::vector<LeastSquares::Term> terms;
        Sides guide;
        Sides departures = {};
    };
    std::map<Structure, std::vector<Example>> examples;
    for (const Lesson* lesson : lessons) {
        const Chart& chart = *lesson->chart;
        if (lesson->part != 0 || chart.parts[0].parts.empty())
            continue;
        std::vector<Track> warped;
        std::vector<Track> drawn;
        for (size_t i = 0; i < chart.tracks.size(); ++i) {
            warped.push_back(hand.warped(chart.tracks[i]));
            drawn.push_back(lesson->answers[i].track);
        }
        Example example{traitsOf(chart), sidesOf(chart, warped)};
        std::ranges::transform(sidesOf(chart, drawn), example.guide, example.departures.begin(),
                               std::minus());
        if (std::ranges::any_of(example.departures,
                                [](double by) { return std::abs(by) > wrongSide; }))
            continue;
        Model& model = models_[chart.structure];
        for (size_t i = 0; i < 2; ++i) {
            Seen& seen = model.seen.at(i)[nameOf(chart, i)];
            seen = {seen.count > 0 ? seen.unknown : traitCount + model.unknowns++, seen.count + 1};
            example.terms.push_back({seen.unknown, 1});
        }
        examples[chart.structure].push_back(std::move(example));
    }
    for (auto& [structure, model] : models_) {
        model.unknowns += traitCount;
        // The sides of the first part, those of the second, and then all of the guide's own.
        for (size_t group = 0; group < 3; ++group) {
            const bool isGuide = group == 2;
            const size_t count = isGuide ? sideCount : sideCount / 2;
            LeastSquares problem(model.unknowns, static_cast<int>(count));
            const auto pull = [&](int unknown, double weight) {
                problem.ask(std::array{LeastSquares::Term{unknown, 1}}, std::vector<double>(count),
                            weight);
            };
            for (const Example& each : examples[structure])
                problem.ask(each.terms,
                            isGuide ? each.guide
                                    : std::span(each.departures).subspan(group * count, count),
                            1);
            for (int i = 0; i < traitCount; ++i)
                pull(i, !isGuide ? pullOnTraits : i == 0 ? 1e-6 : pullOnGuidePart);
            for (size_t i = 0; i < 2; ++i) {
                for (const Seen& seen : std::as_const(model.seen.at(i)))
                    pull(seen.unknown, isGuide      ? pullOnGuidePart
                                       : i == group ? pullOnOwnPart
                                                    : pullOnOtherPart);
            }
            std::ranges::copy(problem.solve(), std::back_inserter(model.solution));
        }
    }
}

std::optional<Layouts::Boxes> Layouts::boxesFor(const Chart& chart,
                                                const std::vector<Track>& warped) const
{
    const auto found = models_.find(chart.structure);
    if (chart.parts[0].parts.empty() || found == models_.end())
        return std::nullopt;
    const Model& model = found->second;
    std::vector<LeastSquares::Term> terms = traitsOf(chart);
    std::array<double, 2> known{};
    for (size_t i = 0; i < 2; ++i) {
        if (const Seen seen = model.seen.at(i).value(nameOf(chart, i)); seen.count > 0) {
            terms.push_back({seen.unknown, 1});
            known.at(i) = seen.count / (seen.count + halfKnown);
        }
    }
    const auto sumOf = [&](size_t problem) {
        double sum = 0;
        for (const auto& [unknown, factor] : terms)
            sum += factor * model.solution[problem * model.unknowns + unknown];
        return sum;
    };
    Sides sides = sidesOf(chart, warped);
    for (size_t i = 0; i < sideCount; ++i) {
        const double whim =
            largestWhim * std::tanh((sides.at(i) - sumOf(sideCount + i)) / largestWhim);
        sides.at(i) += sumOf(i) - whimOfLayout * known.at(i / 4) * whim;
    }
    return Boxes{Box::spanning({sides[0], sides[1]}, {sides[2], sides[3]}),
                 Box::spanning({sides[4], sides[5]}, {sides[6], sides[7]})};
}

} // namespace zigen
