#include "core/guiding/analogy.h"

#include "core/geometry/placement.h"

namespace zigen {
namespace {

constexpr size_t mostAnalogies = 24;
constexpr double reachOfAnalogy = 150;

// `./dev bench guiding` measures what these do.
/// The `Analogy::distance` at which an example tells 1/e as much of where a part lies, and the
/// `strokeDifference` at which it tells so much of its strokes.
constexpr double spreadOfPlaces = 55;
constexpr double spreadOfShapes = 0.42;
/// In examples: how firmly each is taken to be as it was without them.
constexpr double pullOnPlace = 0.3;
constexpr double pullOnShape = 0.22;
/// The place of a part within a part depends more on what is round it.
constexpr double weightOfInnerPart = 0.2;
/// The share of a near example's change of place that is taken for the guide's whim. Within a part,
/// a change of less than this length is all whim, between examples that are so near.
constexpr double whimOfGuide = 0.6;
constexpr double largestWhimOfShape = 45;
constexpr double spreadOfWhim = 200;
/// What an example in another position tells of the place, what a far one tells of the strokes, and
/// what any tells of the strokes of a part within a part.
constexpr double weightElsewhere = 0.2;
constexpr double shapeElsewhere = 0.1;
constexpr double shapeOfInner = 0.3;

/// A correction counts as so many drawings, since it says what the others led to wrongly.
constexpr double weightOfCorrection = 8;
/// How far `Layouts` is followed, against the nearest examples.
constexpr double shareOfLayout = 0.5;

double distanceOfBoxes(const Box& a, const Box& b)
{
    return std::hypot(distance(a.min, b.min), distance(a.max, b.max));
}

/// A small change within a part is the guide's whim, and a great one has a reason.
Vector whimIn(Vector change)
{
    return change * (1 / (1 + std::pow(change.length() / largestWhimOfShape, 3)));
}

class Forecaster {
public:
    Forecaster(Forecast& forecast, const Layouts& layouts)
        : forecast_(forecast), chart_(*forecast.chart),
          layout_(layouts.boxesFor(chart_, forecast.warped))
    {
    }

    /// From the smallest parts up, since a larger one that was drawn tells more.
    void refine(size_t index, int depth)
    {
        const Chart::Part& part = chart_.parts[index];
        for (const size_t inner : part.parts)
            refine(inner, depth + (chart_.parts[inner].isRemainder ? 0 : 1));
        if (index == 0 && layout_)
            layOut(*layout_);
        if (!forecast_.analogies[index].empty())
            follow(part, forecast_.analogies[index], depth > 1 ? weightOfInnerPart : 1);
    }

private:
    void layOut(const Layouts::Boxes& boxes)
    {
        for (size_t i = 0; i < boxes.size(); ++i) {
            const std::vector<size_t>& own = chart_.parts[chart_.parts[0].parts[i]].tracks;
            const Box box = frameOf(tracksAt(forecast_.tracks, own));
            const Affine map =
                mapBetweenTracks(box, {lerp(box.min, boxes.at(i).min, shareOfLayout),
                                       lerp(box.max, boxes.at(i).max, shareOfLayout)});
            for (const size_t track : own)
                forecast_.tracks[track] = forecast_.tracks[track].mapped(map);
        }
    }

    void follow(const Chart::Part& part, const std::vector<Analogy>& analogies, double trust)
    {
        const std::vector<Track> guide = tracksAt(forecast_.warped, part.tracks);
        std::vector<Track> shapes = tracksAt(forecast_.tracks, part.tracks);
        const Box box = frameOf(guide);
        Box place = frameOf(shapes);
        for (Track& track : shapes)
            track = track.mapped(mapBetweenTracks(place, box));
        double placeWeight = pullOnPlace;
        std::vector<double> shapeWeights(shapes.size(), pullOnShape);
        for (const Analogy& analogy : analogies) {
            const Guidance::Instance& instance = *analogy.instance;
            if ((instance.differs && !instance.isHabit) || instance.isGuess)
                continue;
            std::vector<Track> drawn;
            drawn.reserve(instance.part->tracks.size());
            for (const size_t track : instance.part->tracks)
                drawn.push_back(instance.lesson->answers[track].track);
            const Box own = frameOf(drawn);
            const bool isInPosition = instance.part->depicts.position == part.depicts.position;
            const bool isWhole = instance.part == instance.lesson->chart->parts.data();
            const double nearness = std::exp(-std::pow(analogy.distance / spreadOfPlaces, 2)) *
                                    (isInPosition ? 1
                                     : isWhole    ? 0
                                                  : weightElsewhere);
            const double likeness = std::exp(-std::pow(analogy.distance / spreadOfWhim, 2));
            const double emphasis = instance.isCorrection ? weightOfCorrection : 1;
            const double share =
                emphasis * trust * nearness / (placeWeight += emphasis * trust * nearness);
            place = {
                lerp(place.min, own.min + (box.min - instance.box.min) * (1 - whimOfGuide), share),
                lerp(place.max, own.max + (box.max - instance.box.max) * (1 - whimOfGuide), share)};
            const Affine fromDrawn = mapBetweenTracks(own, box);
            const Affine fromGuide = mapBetweenTracks(instance.box, box);
            for (size_t k = 0; k < analogy.pairs.size(); ++k) {
                const auto [from, to, isReversed] = analogy.pairs[k];
                const double weight =
                    std::exp(-std::pow(analogy.differences[k] / spreadOfShapes, 2)) *
                    std::lerp(shapeElsewhere, 1.0, likeness) * (trust < 1 ? shapeOfInner : 1) *
                    emphasis;
                shapeWeights[to] += weight;
                for (size_t i = 0; i < Track::count; ++i) {
                    const size_t at = isReversed ? Track::count - 1 - i : i;
                    const Vector change =
                        guide[to].points[at] - fromGuide(instance.guide[from].points[i]);
                    shapes[to].points[at] =
                        lerp(shapes[to].points[at],
                             fromDrawn(drawn[from].points[i]) + change - whimIn(change) * likeness,
                             weight / shapeWeights[to]);
                }
            }
        }
        const Affine home = mapBetweenTracks(frameOf(shapes), place);
        for (size_t k = 0; k < shapes.size(); ++k)
            forecast_.tracks[part.tracks[k]] = shapes[k].mapped(home);
    }

    Forecast& forecast_;
    const Chart& chart_;
    std::optional<Layouts::Boxes> layout_;
};

std::vector<Analogy> analogiesFor(const Guidance& guidance, const Chart::Part& part,
                                  const std::vector<Track>& wanted, const SketchRequest& request,
                                  size_t most)
{
    const Box box = frameOf(wanted);
    std::multimap<double, const Guidance::Instance*> nearestFirst;
    for (const Guidance::Instance& each : guidance.instancesOf(part.depicts.part)) {
        const bool isFirst =
            each.isFirstChoice && each.part->depicts.position == part.depicts.position;
        if (each.guide.size() == wanted.size() && each.lesson->glyph != request.own &&
            !(request.outdated && request.outdated->contains(each.lesson->glyph)))
            nearestFirst.emplace(
                isFirst || each.isCorrection ||
                        std::ranges::count(request.pins, each.lesson->glyph, &SourcePin::source) > 0
                    ? 0
                    : distanceOfBoxes(box, each.box),
                &each);
    }
    std::vector<Analogy> analogies;
    for (const auto& [far, instance] : nearestFirst) {
        if (auto analogy =
                analogies.size() < most ? analogyBetween(*instance, wanted) : std::nullopt)
            analogies.push_back(std::move(*analogy));
    }
    return analogies;
}

} // namespace

std::optional<Analogy> analogyBetween(const Guidance::Instance& instance,
                                      const std::vector<Track>& wanted)
{
    const Box box = frameOf(wanted);
    std::vector<Track> moved = instance.guide;
    for (Track& track : moved)
        track = track.mapped(mapBetweenTracks(instance.box, box));
    Analogy analogy{&instance, pairTracks(moved, wanted, reachOfAnalogy)};
    if (analogy.pairs.size() != std::max(wanted.size(), moved.size()))
        return std::nullopt;
    for (const auto& [from, to, isReversed] : analogy.pairs)
        analogy.differences.push_back(strokeDifference(
            instance.guide[from], isReversed ? wanted[to].reversed() : wanted[to]));
    analogy.distance = distanceOfBoxes(box, instance.box);
    return analogy;
}

bool hasAnalogy(const Guidance& guidance, const Chart& chart, const Chart::Part& part,
                const SketchRequest& request)
{
    std::vector<Track> wanted = chart.tracksOf(part);
    for (Track& track : wanted)
        track = guidance.hand().warped(track);
    return !analogiesFor(guidance, part, wanted, request, 1).empty();
}

Forecast::Forecast(const Guidance& guidance, ChartPtr wanted, const SketchRequest& request)
    : chart(std::move(wanted))
{
    const Hand& hand = guidance.hand();
    for (size_t i = 0; i < chart->tracks.size(); ++i) {
        warped.push_back(hand.warped(chart->tracks[i]));
        matches.push_back(hand.matchesFor(warped[i], chart->meetings[i]));
        tracks.push_back(hand.styled(warped[i], matches[i]));
    }
    for (const Chart::Part& part : chart->parts) {
        analogies.push_back(
            analogiesFor(guidance, part, tracksAt(warped, part.tracks), request, mostAnalogies));
    }
    styled = tracks;
    Forecaster(*this, guidance.layouts()).refine(0, 0);
}

} // namespace zigen
