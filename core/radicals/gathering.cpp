#include "core/radicals/gathering.h"

#include "core/base/error.h"
#include "core/geometry/ink.h"
#include "core/geometry/islands.h"
#include "core/radicals/outline_match.h"
#include "core/radicals/stroke_fit.h"

namespace zigen {
namespace {

/// A part that is seen so often in one position gets a drawing of its own there.
constexpr size_t ownDrawingFrom = 12;
/// The share of the tolerance that bending may use up. The rest is for sharing the result.
constexpr double shareForBending = 0.8;
/// How many drawings are ranked by their signatures, and how many of the best are then tried.
constexpr size_t mostRanked = 1200;
constexpr size_t mostTried = 6;
constexpr double mostUnlikeness = 0.1;
/// Added round a box before sizes are compared, so that a thin part is not judged by its stroke's
/// width.
constexpr Ems sizeMargin{0.03};
/// The `unlikeness` at which two drawings count 1/e as kin, and the same for the logarithm of their
/// sizes.
constexpr double kinUnlikeness = 0.04;
constexpr double kinStretch = 0.3;
/// For each end that a neighbour hides, since that end had to be guessed.
constexpr double kinshipOfJoined = 0.2;
/// For each stroke that has fused with another, as the part's count of strokes or a contour that
/// crosses itself shows.
constexpr double kinshipOfFused = 0.03;
/// A drawing is bent by the ink from where it was for the most alike of so many, and then for the
/// next most alike.
constexpr size_t mostStartsCompared = 200;
constexpr size_t mostStarts = 2;

std::optional<Affine> exactMove(const Outline& from, const Outline& to)
{
    const Affine move = Affine::translation(rounded(bounds(to).min - bounds(from).min));
    if (!std::ranges::is_permutation(transformed(from, move), to))
        return std::nullopt;
    return move;
}

bool placeRigidly(Occurrence& occurrence, const Outline& drawing, double tolerance, Em em)
{
    std::optional<Affine> map = exactMove(drawing, occurrence.drawn);
    if (!map && tolerance > 0) {
        const OutlineMatcher matcher(occurrence.drawn, tolerance, em);
        if (const Boundary boundary(drawing, em); matcher.mayFit(boundary))
            map = matcher.fit(boundary);
    }
    if (map)
        occurrence.shared = {{*map}};
    return map.has_value();
}

/// Those that are most like the others, in their strokes too, come first.
void sortByTypicality(std::vector<Occurrence*>& group, int strokes, Em em)
{
    constexpr size_t mostCompared = 48;
    const size_t count = std::min(group.size(), mostCompared);
    const auto sizeOf = [](const Occurrence* each) {
        return each->sighting->box().grown(1000 * sizeMargin.count()).size();
    };
    std::map<const Occurrence*, double> kinship;
    for (const Occurrence* each : group) {
        const Sighting& sighting = *each->sighting;
        const Vector own = sizeOf(each);
        double sum = 0.1;
        for (size_t i = 0; i < count; ++i) {
            const Occurrence* other = group[i * group.size() / count];
            const Vector size = sizeOf(other);
            const double stretch = std::hypot(std::log(own.x / size.x), std::log(own.y / size.y));
            if (each->drawn.size() == other->drawn.size())
                sum += std::exp(-unlikeness(sighting.signature, other->sighting->signature) /
                                    kinUnlikeness -
                                std::pow(stretch / kinStretch, 2));
        }
        for (const Dissection::Joint& joint : sighting.glyph->dissection.joints()) {
            if (sighting.fragments[joint.sides[0]] != sighting.fragments[joint.sides[1]])
                sum *= kinshipOfJoined;
        }
        const auto crossed = std::ranges::count_if(each->drawn, [&](const Contour& contour) {
            return !Ink(Outline{contour}, partFlattening * em).selfCrossings().empty();
        });
        const auto fused = crossed + std::max<ptrdiff_t>(0, strokes - std::ssize(each->drawn));
        kinship[each] = sum * (1.5 - sighting.doubt) * std::pow(kinshipOfFused, fused);
    }
    std::ranges::stable_sort(group, std::greater(), [&](auto* each) { return kinship[each]; });
}

RadicalDrawing drawingOf(Occurrence& occurrence, std::optional<Depiction> depicts)
{
    occurrence.shared = {{}};
    return {std::move(depicts), {occurrence.drawn}};
}

class PartGatherer {
public:
    PartGatherer(std::vector<RadicalDrawing>& drawings, double tolerance, Em em)
        : drawings_(drawings), tolerance_(tolerance), em_(em)
    {
    }

    /// Those of one position, the most typical first.
    void gather(std::vector<Occurrence*> waiting, bool needsOwnDrawing)
    {
        const Depiction depicts = waiting.front()->sighting->depicts;
        const auto rankOf = [&](size_t i) {
            return std::pair(drawings_[i].depicts->position == depicts.position,
                             drawings_[i].occurrences.size());
        };
        std::vector<size_t> older(drawings_.size());
        std::iota(older.begin(), older.end(), 0);
        std::ranges::stable_sort(older, std::greater(), rankOf);
        bool hasOwn = !needsOwnDrawing || (!older.empty() && rankOf(older.front()).first);
        for (size_t turn = 0, next = 0; !waiting.empty(); ++turn) {
            const bool isNew = !std::exchange(hasOwn, true) || next == older.size();
            const size_t drawing = isNew ? drawings_.size() : older[next++];
            if (isNew) {
                drawings_.push_back(drawingOf(*waiting.front(), depicts));
                take(*waiting.front(), drawing);
            }
            // Only so many older drawings are bent, and so many new ones.
            offer(drawing, waiting, tolerance_ > 0 && (isNew ? turn - next : next - 1) < mostTried);
            std::erase_if(waiting, [](const Occurrence* each) { return each->drawing; });
        }
    }

private:
    void take(Occurrence& occurrence, size_t drawing, std::optional<StrokeFit> fit = {})
    {
        occurrence.drawing = drawing;
        drawings_[drawing].occurrences.push_back(&occurrence);
        if (fit) {
            occurrence.fitted = std::move(fit->outline);
            occurrence.error = fit->error;
        }
    }

    void offer(size_t index, const std::vector<Occurrence*>& waiting, bool mayBend)
    {
        const RadicalDrawing& drawing = drawings_[index];
        const Outline& contours = drawing.shape.contours;
        for (const bool byInk : {false, true}) {
            for (Occurrence* each : waiting) {
                if (each->drawing)
                    continue;
                if (auto fit =
                        mayBend && drawing.isElastic ? bend(drawing, *each, byInk) : std::nullopt)
                    take(*each, index, std::move(fit));
                else if (byInk && placeRigidly(*each, contours,
                                               drawing.glyph && mayBend ? tolerance_ : 0, em_))
                    take(*each, index);
            }
        }
    }

    std::optional<StrokeFit> bend(const RadicalDrawing& drawing, const Occurrence& occurrence,
                                  bool byInk) const
    {
        const Outline& contours = drawing.shape.contours;
        const Sighting& sighting = *occurrence.sighting;
        if (!byInk && contours.size() != occurrence.drawn.size())
            return std::nullopt;
        const StrokeFitter fitter(occurrence.drawn, sighting.glyph->dissection.outline(), em_);
        const double mostError = shareForBending * tolerance_;
        if (!byInk)
            return fitter.fitByStrokes(contours, mostError);
        std::vector<std::pair<double, const Outline*>> starts{
            {unlikeness(Signature(contours, em_), sighting.signature), &contours}};
        for (size_t i = 0; i < std::min(drawing.occurrences.size(), mostStartsCompared); ++i) {
            if (const Occurrence& other = *drawing.occurrences[i]; !other.fitted.empty())
                starts.emplace_back(unlikeness(other.sighting->signature, sighting.signature),
                                    &other.fitted);
        }
        std::ranges::stable_sort(starts, {}, [](const auto& start) { return start.first; });
        for (size_t i = 0; i < std::min(starts.size(), mostStarts); ++i) {
            if (auto fit = fitter.fitByInk(contours, *starts[i].second, mostError))
                return fit;
        }
        return std::nullopt;
    }

    std::vector<RadicalDrawing>& drawings_;
    double tolerance_;
    Em em_;
};

/// Islands are filed by their count of contours and their size.
using Drawer = std::array<int, 3>;

Drawer drawerOf(const Outline& outline, Em em)
{
    const Vector size = bounds(outline).grown(sizeMargin * em).size();
    const auto step = [](double length) {
        return static_cast<int>(std::log(std::max(length, 1.0)) / mostScaling);
    };
    return {static_cast<int>(outline.size()), step(size.x), step(size.y)};
}

} // namespace

void gatherPart(const std::vector<Occurrence*>& occurrences, int strokes,
                std::vector<RadicalDrawing>& drawings, double tolerance, Em em)
{
    std::map<Position, std::vector<Occurrence*>> byPosition;
    for (Occurrence* each : occurrences)
        byPosition[each->sighting->depicts.position].push_back(each);
    std::multimap<size_t, std::vector<Occurrence*>, std::greater<>> commonestFirst;
    for (auto& [position, group] : byPosition)
        commonestFirst.emplace(group.size(), group);
    PartGatherer gatherer(drawings, tolerance, em);
    for (auto& [count, group] : commonestFirst) {
        sortByTypicality(group, tolerance > 0 ? strokes : 0, em);
        const auto named = std::ranges::count_if(
            group, [](const Occurrence* each) { return each->sighting->isTopLevel(); });
        gatherer.gather(group, std::cmp_greater_equal(named, ownDrawingFrom));
    }
}

std::vector<RadicalDrawing> gatherIslands(const std::vector<Occurrence*>& occurrences,
                                          double tolerance, Em em, Progress& progress)
{
    std::vector<RadicalDrawing> drawings;
    std::map<Drawer, std::vector<std::pair<Signature, size_t>>> drawers;
    progress.begin(Message::tr("Gathering other shapes"), occurrences.size());
    for (Occurrence* each : occurrences) {
        const Signature signature(each->drawn, em);
        const auto [contours, width, height] = drawerOf(each->drawn, em);
        std::vector<std::pair<double, size_t>> ranked;
        size_t seen = 0;
        for (const int x : {width, width - 1, width + 1}) {
            for (const int y : {height, height - 1, height + 1}) {
                const auto& drawer = drawers[{contours, x, y}];
                for (size_t i = 0; i < drawer.size() && seen < mostRanked; ++i, ++seen) {
                    if (const double far = unlikeness(signature, drawer[i].first);
                        far < mostUnlikeness)
                        ranked.emplace_back(far, drawer[i].second);
                }
            }
        }
        std::ranges::sort(ranked);
        for (size_t i = 0; i < std::min(ranked.size(), mostTried) && !each->drawing; ++i) {
            if (placeRigidly(*each, drawings[ranked[i].second].shape.contours, tolerance, em))
                each->drawing = ranked[i].second;
        }
        if (!each->drawing) {
            each->drawing = drawings.size();
            drawers[{contours, width, height}].emplace_back(signature, drawings.size());
            drawings.push_back(drawingOf(*each, std::nullopt));
        }
        drawings[*each->drawing].occurrences.push_back(each);
        progress.advance();
    }
    return drawings;
}

} // namespace zigen
