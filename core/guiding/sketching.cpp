#include "core/guiding/sketching.h"

#include "core/guiding/mending.h"
#include "core/guiding/patterns.h"

namespace zigen {
namespace {

// In units of `Cast::cost`.
constexpr double costOfCollision = 0.3;
constexpr double costOfOpenJoint = 0.35;
constexpr double costOfSpeck = 0.6;
constexpr double costOfGuessedStroke = 0.2;
/// Each stroke is a chance of a fault.
constexpr double costOfEachStroke = 0.012;
/// A sketch whose faults cost less is not tried again.
constexpr double slightFaults = 0.12;
/// A draft was made from this very chart, so it may stray farther before it differs.
constexpr double reachOfSketch = 1.3 * reachOfAgreement;

/// In the order in which they are tried.
constexpr auto manners =
    std::to_array<Manner>({{0}, {1}, {0, true}, {2}, {1, true}, {3}, {2, true}, {4}});
constexpr size_t mostTriedForOne = 3;

double faultsOf(const Pose& pose)
{
    return costOfCollision * pose.collisions + costOfOpenJoint * pose.openJoints +
           costOfSpeck * pose.specks;
}

/// Its strokes are found afresh from its outline.
bool differsFromGuide(const Sketch& sketch, Em em)
{
    Outline strokes;
    for (const Outline& part : sketch.pose.parts)
        std::ranges::move(
            transformed(part, Affine::scaling(em.thousandthsPerUnit(), em.thousandthsPerUnit())),
            std::back_inserter(strokes));
    const Lesson lesson = learn({}, sketch.chart, 0, strokes, reachOfSketch);
    return std::ranges::any_of(sketch.casts, [&](const Cast& cast) {
        return !(cast.instance && cast.instance->differs) && lesson.differsIn(*cast.part);
    });
}

/// A drawn part is no use while the guide's strokes are split in one way there and in another here.
/// Null if nothing comes of it.
ChartPtr splitAsLearnt(const Guidance& guidance, const Forecast& forecast)
{
    const Chart& chart = *forecast.chart;
    const Chart alike = mended(chart, [&](const Depiction& depicts) {
        constexpr size_t mostTried = 2;
        std::vector<std::vector<Track>> learnt;
        for (size_t i = 0; i < chart.parts.size(); ++i) {
            if (chart.parts[i].depicts != depicts || !forecast.analogies[i].empty())
                continue;
            for (const Guidance::Instance& each : guidance.instancesOf(depicts.part)) {
                if (each.isFirstChoice && learnt.size() < mostTried)
                    learnt.push_back(each.lesson->chart->tracksOf(*each.part));
            }
        }
        return learnt;
    });
    return std::ranges::equal(alike.tracks, chart.tracks, {}, &Track::points, &Track::points)
               ? nullptr
               : std::make_shared<const Chart>(alike);
}

Sketch sketchOf(const Guidance& guidance, const Forecast& forecast, std::vector<Cast> casts, Em em)
{
    Sketch sketch{forecast.chart, std::move(casts), {}};
    sketch.pose = poseCharacter(guidance.hand(), forecast, sketch.casts, em);
    sketch.differs = differsFromGuide(sketch, em);
    const std::vector<Track>& tracks = forecast.chart->tracks;
    double worst = 0;
    for (const Cast& cast : sketch.casts) {
        worst = std::max(worst, cast.cost);
        for (const size_t track : cast.part->tracks)
            sketch.cost += cast.cost / 2 / static_cast<double>(tracks.size()) + costOfEachStroke +
                           (tracks[track].isFused ? costOfGuessedStroke : 0);
    }
    sketch.cost += worst / 2 + faultsOf(sketch.pose);
    return sketch;
}

} // namespace

std::vector<Sketch> sketchCharacter(const Guidance& guidance, const SketchRequest& request, Em em,
                                    size_t count)
{
    if (!guidance.hand().hasSamples())
        return {};
    const ChartPtr chart = request.patterns ? request.patterns->chartOf(request.code)
                                            : guidance.atlas()->chart(request.code);
    if (!chart)
        return {};
    Forecast forecast(guidance, chart, request);
    if (ChartPtr alike = splitAsLearnt(guidance, forecast))
        forecast = Forecast(guidance, std::move(alike), request);
    if (ChartPtr simpler =
            simplifiedChart(guidance.hand(), forecast, castCharacter(forecast, request, {})))
        forecast = Forecast(guidance, std::move(simpler), request);
    std::vector<Sketch> sketches;
    for (const Manner& manner : manners) {
        Forecast own = forecast;
        if (manner.isLiteral)
            own.tracks = own.styled;
        Sketch sketch = sketchOf(guidance, own, castCharacter(own, request, manner), em);
        if (std::ranges::none_of(sketches, [&](const Sketch& other) {
                return other.pose.parts == sketch.pose.parts;
            }))
            sketches.push_back(std::move(sketch));
        std::ranges::stable_sort(
            sketches, {}, [](const Sketch& each) { return std::pair(each.differs, each.cost); });
        const Sketch& best = sketches.front();
        if (sketches.size() >= count && !best.differs &&
            (faultsOf(best.pose) < slightFaults ||
             (sketches.size() >= mostTriedForOne && best.pose.specks == 0)))
            break;
    }
    sketches.erase(sketches.begin() + static_cast<ptrdiff_t>(std::min(count, sketches.size())),
                   sketches.end());
    return sketches;
}

} // namespace zigen
