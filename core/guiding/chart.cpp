#include "core/guiding/chart.h"

#include "core/guiding/tracing.h"

namespace zigen {
namespace {

constexpr double reachOfHeel = 90;
/// As `Track::bow`.
constexpr double archOfHeel = 0.03;
/// A piece this short that touches the end of a stroke is its serif, which was cut off.
constexpr double longestCrumb = 95;
constexpr double reachOfCrumb = 75;
/// A serif is wide, and fills no more of its box than this.
constexpr double fullnessOfSerif = 0.72;
constexpr double largestPinhole = 30 * 30;

size_t nearestTo(const Track& track, const std::vector<Track>& others)
{
    std::pair<double, size_t> nearest(Box::far, 0);
    for (size_t k = 0; k < others.size(); ++k) {
        double sum = 0;
        for (const Point point : track.points)
            sum += others[k].distanceTo(point);
        nearest = std::min(nearest, {sum, k});
    }
    return nearest.second;
}

/// Whether two tracks touch, or both end in one stroke.
bool touchInLine(const Chart& chart, size_t a, size_t b)
{
    for (const auto& one : chart.meetings[a]) {
        for (const auto& other : chart.meetings[b]) {
            if (one && other && one->host == other->host &&
                std::max(one->protrusion(), other->protrusion()) < 0)
                return true;
        }
    }
    return chart.gap(a, b) == 0;
}

/// Where a stroke was cut at one that crosses it. Returns whether it found one.
bool joinOneCut(Chart& chart)
{
    for (const Chart::Part& part : chart.parts) {
        for (const size_t a : part.parts.empty() ? part.tracks : std::vector<size_t>()) {
            for (const size_t b : part.tracks) {
                const auto both =
                    a < b && chart.gap(a, b) < Clearance::most && touchInLine(chart, a, b)
                        ? joined(chart.tracks[a], chart.tracks[b])
                        : std::nullopt;
                if (both)
                    return replaceTracks(chart, {a, b}, {*both});
            }
        }
    }
    return false;
}

class Charter {
public:
    Charter(char32_t code, const SurveyedGlyph& glyph) : glyph_(glyph), chart_{code} {}

    std::optional<Chart> chart()
    {
        const auto& fragments = glyph_.dissection.fragments();
        for (size_t i = 0; i < fragments.size(); ++i) {
            Outline island = glyph_.dissection.lift(FragmentSet().set(i));
            std::ranges::stable_sort(island, std::greater(), &Contour::area);
            if (island.back().area() < -largestPinhole)
                return std::nullopt;
            const Contour& contour = island.front();
            const std::vector<Track> tracks = tracksIn(contour);
            hulls_.emplace_back(contour);
            const Vector size = contour.bounds().size();
            isSerif_.push_back(contour.area() < fullnessOfSerif * size.x * size.y &&
                               size.x > 0.7 * size.y);
            std::ranges::copy(tracks, std::back_inserter(chart_.tracks));
            fragmentOf_.resize(chart_.tracks.size(), i);
        }
        dropCrumbs();
        if (chart_.tracks.empty())
            return std::nullopt;
        turnRisesRound();
        chart_.meetings = meetingsAmong(chart_.tracks);
        measureGaps();
        addPart(glyph_.sightings.front());
        chart_.structure = glyph_.sightings.front().structure;
        return std::move(chart_);
    }

private:
    /// The heel of a rise, as in 讠, makes it arch and look steep, and so it is taken for a sweep.
    /// But no sweep arches into the foot of a stem.
    void turnRisesRound()
    {
        for (Track& track : chart_.tracks) {
            const Vector run = track.chord();
            const auto isStemOverIt = [&](const Track& stem) {
                return &stem != &track && stem.outwards(1).y < -0.9 &&
                       distance(stem.tip(1), track.tip(1)) < reachOfHeel;
            };
            if (track.corners == 0 && track.ends[1].hook == Vector() && run.x < 0 && run.y < 0 &&
                -track.bow() > archOfHeel && std::ranges::any_of(chart_.tracks, isStemOverIt)) {
                track = track.reversed();
                track.type = StrokeType::Ti;
                for (size_t i = 1; i + 1 < Track::count; ++i)
                    track.points[i] =
                        track.tip(0) - run * (static_cast<double>(i) / Track::lastPoint);
            }
        }
    }

    void dropCrumbs()
    {
        std::vector<Track>& tracks = chart_.tracks;
        for (size_t i = tracks.size(); i-- > 0;) {
            const auto isHost = [&](size_t k) {
                const Point centre = tracks[i].centre();
                return tracks[k].length() > 2 * longestCrumb &&
                       std::min(distance(centre, tracks[k].tip(0)),
                                distance(centre, tracks[k].tip(1))) < reachOfCrumb &&
                       clearanceBetween(hulls_[fragmentOf_[i]], hulls_[fragmentOf_[k]]).gap == 0;
            };
            for (size_t k = 0;
                 k < tracks.size() && tracks[i].length() < longestCrumb && isSerif_[fragmentOf_[i]];
                 ++k) {
                if (isHost(k)) {
                    tracks.erase(tracks.begin() + static_cast<ptrdiff_t>(i));
                    fragmentOf_.erase(fragmentOf_.begin() + static_cast<ptrdiff_t>(i));
                    break;
                }
            }
        }
    }

    void measureGaps()
    {
        const size_t count = chart_.tracks.size();
        chart_.gaps.resize(count * count);
        for (size_t a = 0; a < count; ++a) {
            for (size_t b = 0; b < a; ++b) {
                if (fragmentOf_[a] != fragmentOf_[b])
                    chart_.gaps[a * count + b] = chart_.gaps[b * count + a] = static_cast<float>(
                        clearanceBetween(hulls_[fragmentOf_[a]], hulls_[fragmentOf_[b]]).gap);
            }
        }
    }

    std::vector<size_t> tracksOf(const Sighting& sighting) const
    {
        std::vector<size_t> tracks;
        for (size_t i = 0; i < fragmentOf_.size(); ++i) {
            if (sighting.fragments[fragmentOf_[i]])
                tracks.push_back(i);
        }
        return tracks;
    }

    size_t addPart(const Sighting& sighting)
    {
        const size_t index = chart_.parts.size();
        chart_.parts.push_back({sighting.depicts, tracksOf(sighting), {}, sighting.isRemainder});
        if (std::ranges::none_of(sighting.parts,
                                 [&](const Sighting* part) { return tracksOf(*part).empty(); })) {
            for (const Sighting* part : sighting.parts) {
                const size_t inner = addPart(*part);
                chart_.parts[index].parts.push_back(inner);
            }
        }
        return index;
    }

    const SurveyedGlyph& glyph_;
    Chart chart_;
    std::vector<Hull> hulls_;
    std::vector<bool> isSerif_;
    std::vector<size_t> fragmentOf_;
};

} // namespace

std::optional<Chart> chartOf(char32_t code, const SurveyedGlyph& glyph)
{
    std::optional<Chart> chart = Charter(code, glyph).chart();
    for (bool isCut = chart.has_value(); isCut;)
        isCut = joinOneCut(*chart);
    return chart;
}

bool replaceTracks(Chart& chart, const std::vector<size_t>& gone, const std::vector<Track>& added)
{
    Chart result = chart;
    result.tracks.clear();
    std::vector<size_t> origins;
    for (size_t i = 0; i < chart.tracks.size(); ++i) {
        if (std::ranges::count(gone, i) == 0)
            result.tracks.push_back(chart.tracks[origins.emplace_back(i)]);
    }
    for (const Track& track : added)
        origins.push_back(
            gone[nearestTo(result.tracks.emplace_back(track), tracksAt(chart.tracks, gone))]);
    for (Chart::Part& part : result.parts) {
        const std::vector<size_t> old = std::exchange(part.tracks, {});
        for (size_t i = 0; i < origins.size(); ++i) {
            if (std::ranges::count(old, origins[i]) > 0)
                part.tracks.push_back(i);
        }
        if (part.tracks.empty())
            return false;
    }
    result.gaps.clear();
    for (size_t a = 0; a < origins.size(); ++a) {
        for (size_t b = 0; b < origins.size(); ++b) {
            // Two strokes may both have been a piece of one that touched a third.
            double between = Box::far;
            for (size_t i = 0; i < Track::count && chart.gap(origins[a], origins[b]) == 0; ++i)
                between =
                    std::min({between, result.tracks[a].distanceTo(result.tracks[b].points[i]),
                              result.tracks[b].distanceTo(result.tracks[a].points[i])});
            const bool areApart = between < Box::far && between > 90;
            result.gaps.push_back(
                static_cast<float>(areApart ? Clearance::most : chart.gap(origins[a], origins[b])));
        }
    }
    result.meetings = meetingsAmong(result.tracks);
    chart = std::move(result);
    return true;
}

} // namespace zigen
