#include "core/mastering/edge_survey.h"

#include "core/geometry/curve_chain.h"

#include "core/analysis/canonical_outline.h"
#include <algorithm>

namespace zigen {
namespace {

constexpr double siteSpacing = 70;
constexpr double shareOfTip = 0.03;
constexpr double hiddenSpacing = 10;
/// With fewer, a stroke only grazes another, and may come away from it.
constexpr size_t fewestHiddenPlaces = 5;
constexpr double leastCornerTurn = 0.3;
constexpr double surveyFlatness = 1;
/// A ray starts this far off its edge.
constexpr double rayClearance = 1.5;
constexpr double surveyedEm = 1000;
/// A site is on an end if its stroke is this much deeper there than it is thick.
constexpr double depthOfEnd = 1.7;

ContourPlace placeOn(const Segment& segment, const Contour& contour, int number, double t)
{
    const int degree = segment.curve.degree;
    const double u = 1 - t;
    const std::array<std::array<double, 4>, 3> bases{
        {{u, t}, {u * u, 2 * u * t, t * t}, {u * u * u, 3 * u * u * t, 3 * u * t * t, t * t * t}}};
    ContourPlace place{{}, bases.at(degree - 1), number, t};
    std::copy_n(segment.source.begin(), degree + 1, place.points.begin());
    for (const int end : {0, degree}) {
        if (segment.source[end] == Segment::implied) {
            place.points[end] = contour.step(segment.source[1], end == 0 ? -1 : 1);
            place.weights[1] += place.weights[end] /= 2;
        }
    }
    return place;
}

/// The black stretches of a ray, by their distance from its start.
std::vector<Span> blackAlong(const Ink& ink, Point from, Vector direction)
{
    const Axis axis = std::abs(direction.x) > std::abs(direction.y) ? Axis::X : Axis::Y;
    std::vector<Span> found;
    for (const Span& span : ink.spans(axis, from, direction[otherAxis(axis)] / direction[axis])) {
        const double a = (span.low - from[axis]) / direction[axis];
        const double b = (span.high - from[axis]) / direction[axis];
        if (std::max(a, b) > 0)
            found.push_back({std::min(a, b), std::max(a, b)});
    }
    if (direction[axis] < 0)
        std::ranges::reverse(found);
    return found;
}

} // namespace

EdgeSurvey::EdgeSurvey(Outline outline) : outline_(std::move(outline)), box_(bounds(outline_))
{
    for (size_t c = 0; c < outline_.size(); ++c) {
        inks_.emplace_back(Outline{outline_[c]}, surveyFlatness);
        hasCounters_ = hasCounters_ || outline_[c].area() < 0;
        addSites(c);
    }
    const Ink all(outline_, surveyFlatness);
    for (EdgeSite& site : sites_) {
        lookThrough(site, all);
        lookOut(site, all);
        edgeLength_ += site.isHidden ? 0 : site.length;
    }
    for (Stroke& stroke : strokes_) {
        const auto sites = std::span(sites_).subspan(stroke.first, stroke.end - stroke.first);
        std::vector<std::pair<double, double>> thicknesses;
        for (const EdgeSite& site : sites)
            thicknesses.emplace_back(site.thickness, site.length);
        std::ranges::sort(thicknesses);
        double passed = 0;
        for (const auto& [thickness, length] : thicknesses) {
            if (std::exchange(passed, passed + length) <= stroke.length / 2)
                stroke.thickness = thickness;
        }
        for (EdgeSite& site : sites)
            site.isOnEnd = site.thickness > depthOfEnd * stroke.thickness &&
                           site.thickness > site.segmentLength && site.thickness > 2 * siteSpacing;
    }
}

void EdgeSurvey::addSites(size_t contour)
{
    const Contour& drawn = outline_[contour];
    Stroke& stroke = strokes_.emplace_back(Stroke{.box = drawn.bounds(), .first = sites_.size()});
    const std::vector<Segment> segments = drawn.closed ? drawn.segments() : std::vector<Segment>();
    for (size_t s = 0; s < segments.size(); ++s) {
        const Curve& curve = segments[s].curve;
        const double length =
            distance(curve.start(), curve.at(0.5)) + distance(curve.at(0.5), curve.end());
        if (length < surveyFlatness)
            continue;
        const Curve& before = segments[(s + segments.size() - 1) % segments.size()].curve;
        const Curve& after = segments[(s + 1) % segments.size()].curve;
        const double into = turnBetween(endDirection(before), startDirection(curve));
        const double outOf = turnBetween(endDirection(curve), startDirection(after));
        const double along = turnBetween(startDirection(curve), endDirection(curve));
        const int count = std::clamp(static_cast<int>(std::lround(length / siteSpacing)),
                                     curve.degree > 1 && length > siteSpacing / 3 ? 2 : 1, 30);
        std::vector<double> places(count);
        for (int k = 0; k < count; ++k)
            places[k] = (k + 0.5) / count;
        // A tapering stroke needs sites close by its tip, or that would grow as its body does.
        for (const auto& [turn, t] : {std::pair(into, shareOfTip), {outOf, 1 - shareOfTip}}) {
            if (curve.degree > 1 && length > siteSpacing && turn > leastCornerTurn)
                places.push_back(t);
        }
        for (const double t : places) {
            const Vector way = unit(curve.derivative(t));
            if (way == Vector())
                continue;
            sites_.push_back({{contour, placeOn(segments[s], drawn, static_cast<int>(s), t)},
                              curve.at(t),
                              {way.y, -way.x},
                              length / static_cast<double>(places.size()),
                              length,
                              {t < 0.5 ? into : outOf, t < 0.5 ? outOf : into, along},
                              t == shareOfTip || t == 1 - shareOfTip});
        }
        stroke.length += length;
    }
    stroke.end = sites_.size();
}

std::optional<size_t> hostOf(const std::vector<Ink>& inks, size_t own, Point point)
{
    for (size_t c = 0; c < inks.size(); ++c) {
        if (c != own && inks[c].winding(point) > 0)
            return c;
    }
    return std::nullopt;
}

bool EdgeSurvey::isHiddenLine(size_t contour, int point) const
{
    const Stroke& stroke = strokes_[contour];
    return std::ranges::all_of(
        std::span(sites_).subspan(stroke.first, stroke.end - stroke.first),
        [&](const EdgeSite& site) { return site.isHidden || site.place.points[0] != point; });
}

std::vector<HiddenStretch> EdgeSurvey::hiddenStretches() const
{
    std::vector<HiddenStretch> stretches;
    for (size_t c = 0; c < outline_.size(); ++c) {
        const std::vector<Segment> segments =
            outline_[c].closed ? outline_[c].segments() : std::vector<Segment>();
        // The first is that which the contour starts in, and may be empty.
        std::vector<HiddenStretch> own(1);
        for (size_t s = 0; s < segments.size(); ++s) {
            const Curve& curve = segments[s].curve;
            const Vector in =
                endDirection(segments[(s + segments.size() - 1) % segments.size()].curve);
            const int count = 1 + static_cast<int>(std::min(distance(curve.start(), curve.end()),
                                                            2 * surveyedEm) /
                                                   hiddenSpacing);
            for (int k = 0; k < count; ++k) {
                const double t = 1.0 * k / count;
                const Vector way = unit(k == 0 ? in + startDirection(curve) : curve.derivative(t));
                const Vector inward{-way.y, way.x};
                if (const auto host = hostOf(inks_, c, curve.at(t) + inward * (2 * rayClearance)))
                    own.back().push_back(
                        {{c, placeOn(segments[s], outline_[c], static_cast<int>(s), t)},
                         inward,
                         *host,
                         k == 0 && turnBetween(in, startDirection(curve)) > leastCornerTurn});
                else if (own.size() == 1 || !own.back().empty())
                    own.emplace_back();
            }
        }
        if (own.size() > 1)
            std::ranges::copy(std::exchange(own[0], {}), std::back_inserter(own.back()));
        std::ranges::copy_if(own, std::back_inserter(stretches), [](const HiddenStretch& each) {
            return each.size() >= fewestHiddenPlaces;
        });
    }
    return stretches;
}

size_t EdgeSurvey::siteNear(size_t contour, Point point, Vector facing) const
{
    const Stroke& stroke = strokes_[contour];
    size_t best = std::min(stroke.first, sites_.size() - 1);
    double least = Box::far;
    for (size_t i = stroke.first; i < stroke.end; ++i) {
        const double cost =
            distance(sites_[i].at, point) + siteSpacing * (1 - dot(sites_[i].normal, facing));
        if (cost < least) {
            least = cost;
            best = i;
        }
    }
    return best;
}

void EdgeSurvey::lookThrough(EdgeSite& site, const Ink& all) const
{
    // A stroke with a counter has its other side on another contour.
    const Point from = site.at - site.normal * rayClearance;
    auto hit = inks_[site.contour].castRay(from, -site.normal, surveyedEm);
    size_t contour = site.contour;
    for (size_t c = 0; hasCounters_ && c < outline_.size(); ++c) {
        if (c == site.contour || (outline_[c].area() > 0 && outline_[site.contour].area() > 0))
            continue;
        const auto other = inks_[c].castRay(from, -site.normal, hit ? hit->distance : surveyedEm);
        if (other && cross(other->chord->to - other->chord->from, site.normal) > 0) {
            hit = other;
            contour = c;
        }
    }
    site.thickness = hit ? hit->distance + rayClearance : rayClearance;
    site.opposite = siteNear(contour, site.at - site.normal * site.thickness, -site.normal);
    // By a tip the ray may come out through a slanting end.
    if (const EdgeSite& other = sites_[site.opposite];
        site.isByTip && dot(other.normal, site.normal) < -0.8)
        site.thickness = std::max(site.thickness, dot(site.at - other.at, site.normal));
    site.isHidden = all.contains(site.at + site.normal * rayClearance);
}

void EdgeSurvey::lookOut(EdgeSite& site, const Ink& all) const
{
    const Point from = site.at + site.normal * rayClearance;
    const std::vector<Span> black = blackAlong(all, from, site.normal);
    Outlook& outlook = site.outlook;
    double passed = 0;
    for (const Span& span : black) {
        outlook.white += std::max(0.0, span.low) - passed;
        outlook.black += span.high - std::max(0.0, span.low);
        passed = span.high;
    }
    outlook.strokes = static_cast<int>(black.size());
    outlook.meetsInk = !black.empty();
    if (black.empty()) {
        outlook.gap = surveyedEm;
        for (const Axis axis : {Axis::X, Axis::Y}) {
            if (site.normal[axis] != 0)
                outlook.gap = std::min(outlook.gap,
                                       ((site.normal[axis] > 0 ? surveyedEm : 0) - site.at[axis]) /
                                           site.normal[axis]);
        }
        return;
    }
    outlook.thickness = black[0].high - std::max(0.0, black[0].low);
    // A ray may run along another stroke's edge.
    site.isHidden = site.isHidden || black[0].low < 0;
    if (site.isHidden)
        return;
    outlook.gap = black[0].low + rayClearance;
    if (const auto hit = all.castRay(from, site.normal, surveyedEm))
        site.facing =
            siteNear(hit->chord->contour, from + site.normal * hit->distance, -site.normal);
}

} // namespace zigen
