#include "core/guiding/sketching.h"

#include "core/guiding/blending.h"
#include "core/guiding/mending.h"
#include "core/guiding/patterns.h"
#include "core/guiding/silhouette.h"

#include <future>

namespace zigen {
namespace {

// In units of `Cast::cost`.
constexpr double costOfCollision = 0.3;
constexpr double costOfOpenJoint = 0.35;
constexpr double costOfSeam = 0.12;
constexpr double costOfSpeck = 0.6;
constexpr double costOfGuessedStroke = 0.2;
/// Each stroke is a chance of a fault.
constexpr double costOfEachStroke = 0.012;
/// As `Sketch::miss`. One that is doubtful is wrong too, if a part costs as much as a built one.
constexpr double wrongMiss = 60;
constexpr double doubtfulMiss = 27;
/// One that costs more is tried beside the second guide too.
constexpr double costOfPoorSketch = 0.8;
/// A part that a pen builds is no poor one.
constexpr double costOfPoorPennedSketch = 1.2;
/// A sketch whose faults cost less is not tried again.
constexpr double slightFaults = 0.12;
/// A draft was made from this very chart, so it may stray farther before it differs.
constexpr double reachOfSketch = 1.3 * reachOfAgreement;

/// In the order in which they are tried.
constexpr auto manners =
    std::to_array<Manner>({{0}, {1}, {0, true}, {2}, {1, true}, {3}, {2, true}, {4}});
constexpr size_t mostTriedForOne = 3;

double faultsOf(const Sketch& sketch)
{
    return costOfCollision * sketch.pose.collisions + costOfOpenJoint * sketch.pose.openJoints +
           costOfSeam * sketch.pose.seams +
           costOfSpeck * (sketch.pose.specks + sketch.pose.twists) +
           std::pow(sketch.miss / wrongMiss, 2);
}

Outline strokesOf(const Pose& pose, Em em)
{
    Outline strokes;
    for (const Outline& part : pose.parts)
        std::ranges::move(
            transformed(part, Affine::scaling(em.thousandthsPerUnit(), em.thousandthsPerUnit())),
            std::back_inserter(strokes));
    return strokes;
}

/// Its strokes are found afresh from its outline.
bool differsFromGuide(const Sketch& sketch, const Outline& strokes)
{
    const Lesson lesson = learn({}, sketch.chart, 0, strokes, reachOfSketch);
    return std::ranges::any_of(sketch.casts, [&](const Cast& cast) {
        // A penned stroke lies on its track, even where its spine is read as another kind.
        if (cast.roles.front().isPenned)
            return std::ranges::any_of(cast.part->tracks,
                                       [&](size_t track) { return lesson.answers[track].isWrong; });
        return !(cast.instance && cast.instance->differs) && lesson.differsIn(*cast.part);
    });
}

bool haveSameTracks(const Chart& a, const Chart& b)
{
    return std::ranges::equal(a.tracks, b.tracks, {}, &Track::points, &Track::points);
}

/// A drawn part is no use while the guide's strokes are split in one way there and in another here.
ChartPtr splitAsLearnt(const Guidance& guidance, const ChartPtr& chart,
                       const SketchRequest& request)
{
    return std::make_shared<const Chart>(mended(*chart, [&](const Depiction& depicts) {
        constexpr size_t mostTried = 6;
        std::vector<std::vector<Track>> learnt;
        for (const Chart::Part& part : chart->parts) {
            if (part.depicts != depicts || hasAnalogy(guidance, *chart, part, request))
                continue;
            for (const Guidance::Instance& each : guidance.instancesOf(depicts.part)) {
                if (each.isFirstChoice && learnt.size() < mostTried)
                    learnt.push_back(each.lesson->chart->tracksOf(*each.part));
            }
        }
        return learnt;
    }));
}

Sketch sketchOf(const Guidance& guidance, const Forecast& forecast, const Silhouette& silhouette,
                std::vector<Cast> casts, Em em)
{
    Sketch sketch{forecast.chart, std::move(casts), {}};
    sketch.pose = poseCharacter(guidance.hand(), forecast, sketch.casts, em);
    const Outline strokes = strokesOf(sketch.pose, em);
    sketch.miss = std::max(0.0, silhouette.missOf(strokes) - guidance.usualMiss());
    const std::vector<Track>& tracks = forecast.chart->tracks;
    double worst = 0;
    for (const Cast& cast : sketch.casts) {
        worst = std::max(worst, cast.cost);
        for (const size_t track : cast.part->tracks)
            sketch.cost += cast.cost / 2 / static_cast<double>(tracks.size()) + costOfEachStroke +
                           (tracks[track].isFused ? costOfGuessedStroke : 0);
    }
    sketch.cost += worst / 2 + faultsOf(sketch);
    // A pen follows the tracks, so what it misses is only the guide's style.
    const bool isFaithful = std::ranges::all_of(sketch.casts, [](const Cast& cast) {
        return cast.cost < costOfBuiltPart || cast.roles.front().isPenned;
    });
    sketch.differs =
        sketch.miss > (isFaithful ? wrongMiss : doubtfulMiss) || differsFromGuide(sketch, strokes);
    return sketch;
}

/// What one guide makes of a character.
struct GuideReading {
    const Guidance* guidance;
    SketchRequest request;
    Forecast forecast;
};

GuideReading readingOf(const Guidance& guidance, const SketchRequest& request,
                       const ChartPtr& chart)
{
    Forecast forecast(guidance, chart, request);
    if (ChartPtr simpler = simplifiedChart(guidance.hand(), forecast,
                                           castCharacter(guidance.hand(), forecast, request, {})))
        forecast = Forecast(guidance, std::move(simpler), request);
    return {&guidance, request, std::move(forecast)};
}

std::optional<GuideReading> mendedReadingOf(const Guidance& guidance, const SketchRequest& request)
{
    if (!guidance.hand().hasSamples())
        return std::nullopt;
    const ChartPtr chart = request.patterns ? request.patterns->chartOf(request.code)
                                            : guidance.atlas()->chart(request.code);
    if (!chart)
        return std::nullopt;
    return readingOf(guidance, request, splitAsLearnt(guidance, chart, request));
}

class Sketcher {
public:
    Sketcher(Em em, size_t count) : em_(em), count_(count) {}

    std::vector<Sketch> sketch(const GuideReading& first, const GuideReading* second)
    {
        follow(first, second, manners);
        const auto few = std::span(manners).first(mostTriedForOne);
        if (second && needsSecondGuide(first.guidance->hand().pen()))
            follow(*second, &first, few);
        // The fault may have come of mending the chart.
        if (isDoubtful()) {
            if (const ChartPtr plain = first.guidance->atlas()->unmendedChart(first.request.code);
                !haveSameTracks(*plain, *first.forecast.chart))
                follow(readingOf(*first.guidance, first.request, plain), second, few);
        }
        sketches_.resize(std::min(count_, sketches_.size()));
        return std::move(sketches_);
    }

private:
    void follow(const GuideReading& reading, const GuideReading* other,
                std::span<const Manner> tried)
    {
        const Guidance& guidance = *reading.guidance;
        Forecast forecast = reading.forecast;
        if (other)
            forecast.tracks =
                blended(std::move(forecast.tracks), other->forecast.tracks,
                        1 / (1 + std::pow(other->guidance->scatter() / guidance.scatter(), 2)));
        const Silhouette silhouette(guidance.atlas()->font().outline(reading.request.code),
                                    forecast.chart->tracks, forecast.tracks);
        // As many as are asked for are made at once.
        for (size_t batch = count_; !tried.empty(); batch = 1) {
            std::vector<Sketch> made(std::min(batch, tried.size()));
            Progress progress;
            runInParallel({}, made.size(), progress, [&](size_t i) {
                Forecast own = forecast;
                if (tried[i].isLiteral)
                    own.tracks = own.styled;
                made[i] =
                    sketchOf(guidance, own, silhouette,
                             castCharacter(guidance.hand(), own, reading.request, tried[i]), em_);
                made[i].guidance = &guidance;
                made[i].adviser = other && !tried[i].isLiteral ? other->guidance : nullptr;
            });
            for (Sketch& each : made)
                add(std::move(each));
            tried = tried.subspan(areEnough() ? tried.size() : made.size());
        }
    }

    void add(Sketch sketch)
    {
        if (std::ranges::none_of(sketches_, [&](const Sketch& other) {
                return other.pose.parts == sketch.pose.parts;
            }))
            sketches_.push_back(std::move(sketch));
        std::ranges::stable_sort(
            sketches_, {}, [](const Sketch& each) { return std::pair(each.differs, each.cost); });
    }

    bool needsSecondGuide(const std::optional<Pen>& pen) const
    {
        // A Song pen tells a rise from a sweep by the guide's taper, which the second may lack.
        if (pen && pen->style == StrokeStyle::Song)
            return sketches_.front().differs ||
                   std::ranges::any_of(sketches_.front().chart->tracks, &Track::isFused);
        return isDoubtful() ||
               sketches_.front().cost > (pen ? costOfPoorPennedSketch : costOfPoorSketch);
    }

    bool isDoubtful() const
    {
        return sketches_.front().differs || sketches_.front().miss > doubtfulMiss;
    }

    bool areEnough() const
    {
        const Sketch& best = sketches_.front();
        return sketches_.size() >= count_ && !isDoubtful() &&
               (faultsOf(best) < slightFaults ||
                (sketches_.size() >= mostTriedForOne && best.pose.specks + best.pose.twists == 0));
    }

    Em em_;
    size_t count_;
    std::vector<Sketch> sketches_;
};

} // namespace

std::vector<Sketch> sketchCharacter(const Guidance& guidance, const Guidance* second,
                                    const SketchRequest& request, Em em, size_t count)
{
    // Patterns are of the first guide's charts.
    SketchRequest alone = request;
    alone.patterns = nullptr;
    // A lone sketch is one of a set, which keeps every core busy.
    auto advice = std::async(count > 1 ? std::launch::async : std::launch::deferred, [&] {
        return second && second->atlas()->isCommon(request.code) ? mendedReadingOf(*second, alone)
                                                                 : std::nullopt;
    });
    const std::optional<GuideReading> first = mendedReadingOf(guidance, request);
    const std::optional<GuideReading> other = advice.get();
    if (!first)
        return other ? Sketcher(em, count).sketch(*other, nullptr) : std::vector<Sketch>();
    return Sketcher(em, count).sketch(*first, other ? &*other : nullptr);
}

} // namespace zigen
