#include "core/guiding/limb.h"

#include "core/geometry/curve_chain.h"
#include "core/geometry/least_squares.h"
#include "core/geometry/span.h"
#include "core/guiding/tracing.h"
#include "core/spines/bending.h"

namespace zigen {
namespace {

/// The share of a stroke's own departure from the usual width that it keeps. The rest is evened
/// out, so that strokes from several characters look of one weight.
constexpr double keptOfWidth = 0.4;
constexpr Span gains{0.6, 1.6};
/// A stroke that was level or upright stays so unless it is to tilt by more than this sine.
constexpr double meantTilt = 0.13;
/// One that sloped, and is built into a part, is made level or upright if it tilts by less.
constexpr double unmeantTiltOfLimb = 0.04;
constexpr double unmeantStepOfLimb = 10;
/// A stroke that is shorter than this is mostly ends, so it is stretched as a whole. Its width
/// follows its length by this power.
constexpr double longestDotOfLimb = 330;
constexpr double swellOfLongerDot = 0.2;
/// A sweep that is shrunk to a dot of less than this share of its length would curl.
constexpr double shareOfShrunkSweep = 0.75;
constexpr double mostShareOfEnds = 0.9;
/// How far a track's motion reaches, against that of a nearer one.
constexpr double reachOfLead = 45;
/// A straight leg that is longer than this is bent if it is to bow by more than so much and this
/// share of its length.
constexpr double shortestBowedLeg = 180;
constexpr double leastBowOfLeg = 9;
constexpr double bowOfLegByLength = 0.012;
/// Against 1 across an edge or a track.
constexpr double pullAlongEdge = 0.02;

Spine scaledSpine(Spine spine, double scale)
{
    const Affine map = Affine::scaling(scale, scale);
    for (ContourPoint& point : spine.contour.points)
        point.at = map(point.at);
    for (Point& node : spine.nodes)
        node = map(node);
    for (Spine::End& end : spine.ends)
        end = {end.length * scale, end.width * scale, end.hook * scale};
    spine.width *= scale;
    return spine;
}

/// The same ink, with a curve for each line that runs along a leg.
Contour withCurvedSides(const Spine& spine, size_t leg)
{
    const Vector run = spine.nodes[leg + 1] - spine.nodes[leg];
    Chain chain = chainOf(spine.contour);
    for (Curve& side : chain) {
        const Vector chord = side.end() - side.start();
        if (side.degree == 1 && std::abs(dot(chord, run)) > dot(run, run) / 3 &&
            std::abs(cross(unit(chord), unit(run))) < meantTilt)
            side = {3, {side.start(), side.at(1.0 / 3), side.at(2.0 / 3), side.end()}};
    }
    return contourOf(chain, true);
}

Spine withNodesOnLeg(Spine spine, size_t leg)
{
    const Point from = spine.nodes[leg];
    const Point to = spine.nodes[leg + 1];
    const auto after = static_cast<ptrdiff_t>(leg) + 1;
    spine.nodes.insert(spine.nodes.begin() + after,
                       {lerp(from, to, 1.0 / 3), lerp(from, to, 2.0 / 3)});
    spine.isCorner.insert(spine.isCorner.begin() + after, 2, false);
    for (Spine::Rib& rib : spine.ribs)
        rib.node += 2 * std::clamp(rib.node - static_cast<double>(leg), 0.0, 1.0);
    return spine;
}

/// With a share of its bow.
Spine flattened(Spine spine, double share)
{
    std::vector<Point> nodes = spine.nodes;
    const Vector way = unit(nodes.back() - nodes.front());
    for (Point& node : nodes)
        node = lerp(spine.nodes[0] + way * dot(node - spine.nodes[0], way), node, share);
    spine.contour = bent(spine, nodes);
    spine.nodes = std::move(nodes);
    return spine;
}

double lengthThrough(const std::vector<Point>& nodes)
{
    double sum = 0;
    for (size_t i = 1; i < nodes.size(); ++i)
        sum += distance(nodes[i - 1], nodes[i]);
    return sum;
}

} // namespace

Contour withEdgeMoved(const Contour& contour, const std::function<Vector(Point, Vector)>& motionAt)
{
    constexpr double spacing = 40;
    const std::vector<ContourPlace> places = placesRound(contour, spacing, spacing, 3);
    LeastSquares moves(2 * contour.size());
    for (size_t i = 0; i < places.size(); ++i) {
        const Point at = places[i].on(contour);
        const Vector way = unit(places[(i + 1) % places.size()].on(contour) - at);
        // A little way on, since a corner belongs to two edges.
        const Vector motion = motionAt(at + way * 3, way);
        const Vector before =
            unit(at - places[(i + places.size() - 1) % places.size()].on(contour));
        const Vector earlier = motionAt(at - before * 3, before);
        for (const auto& [along, move] : {std::pair(way, motion), std::pair(before, earlier)}) {
            for (const auto& [axis, weight] :
                 {std::pair(Vector{along.y, -along.x}, 1.0), std::pair(along, pullAlongEdge / 2)}) {
                std::vector<LeastSquares::Term> terms;
                for (size_t k = 0; k < places[i].points.size(); ++k) {
                    terms.push_back({2 * places[i].points[k], places[i].weights[k] * axis.x});
                    terms.push_back({2 * places[i].points[k] + 1, places[i].weights[k] * axis.y});
                }
                moves.ask(terms, dot(axis, move), weight);
            }
        }
    }
    for (int i = 0; i < contour.size(); ++i) {
        const Vector motion = motionAt(contour.points[i].at, {});
        moves.ask(std::array{LeastSquares::Term{2 * i, 1}}, motion.x, pullAlongEdge / 2);
        moves.ask(std::array{LeastSquares::Term{2 * i + 1, 1}}, motion.y, pullAlongEdge / 2);
    }
    const std::vector<double> solution = moves.solve();
    Contour moved = contour;
    for (size_t i = 0; i < moved.points.size(); ++i)
        moved.points[i].at = moved.points[i].at + Vector{solution[2 * i], solution[2 * i + 1]};
    restoreLines(contour, moved);
    return moved;
}

Limb::Limb(const Cast& cast, const StrokeRole& role, const Hand& hand, const Chart& chart,
           const std::vector<Track>& places)
    : cast_(&cast), role_(&role), isBuilt_(cast.instance == nullptr)
{
    if (role.isPenned) {
        penned_.emplace(hand.pen().value(), chart, places, role.leads.front().second);
        changed();
        return;
    }
    for (const auto& [from, to, isReversed] : role.leads)
        leads_.emplace_back(role.lesson->answers[from].track,
                            isReversed ? places[to].reversed() : places[to]);
    spine_ = role.drawn().track ? plainSpine(role.drawn().outline[0]) : std::nullopt;
    if (!spine_) {
        for (const Contour& contour : role.drawn().outline)
            outline_.push_back(
                withEdgeMoved(contour, [this](Point at, Vector) { return motionAt(at); }));
        return;
    }
    if (isBuilt_)
        loosenLegs();
    for (const Point node : spine_->nodes)
        nodes_.push_back(node + motionAt(node));
    squareUp();
    scaleToFit(gainIn(hand, chart));
    changed();
}

double Limb::gainIn(const Hand& hand, const Chart& chart) const
{
    const Lesson& lesson = *role_->lesson;
    if (hand.pen())
        return Pen::lighteningIn(chart) / Pen::lighteningIn(*lesson.chart);
    const bool isPaired = role_->drawn().isPaired;
    double logGain = 0;
    for (const auto& [from, to, isReversed] : role_->leads) {
        const Track& drawn = lesson.answers[from].track;
        const double usual = hand.widthFor(*lesson.chart, from);
        const Vector way = unit(drawn.chord());
        // The width of a stroke that tapers says little.
        const bool isPlain = isPaired && std::abs(way.x * way.y) < 0.15;
        const double evened = isPlain ? (isBuilt_ ? 1 : 1 - keptOfWidth) : (isBuilt_ ? 0.4 : 0);
        logGain += std::log(hand.widthFor(chart, to) / usual) +
                   (isPaired ? evened * std::log(usual / (drawn.width + 1)) : 0);
    }
    return std::clamp(std::exp(logGain / static_cast<double>(leads_.size())), gains.low,
                      gains.high);
}

Vector Limb::motionAt(Point at) const
{
    std::vector<Track::Foot> feet;
    feet.reserve(leads_.size());
    for (const auto& [from, to] : leads_)
        feet.push_back(from.footOf(at));
    const double nearest = std::ranges::min(feet, {}, &Track::Foot::distance).distance;
    Affine sum{0, 0, 0, 0};
    Vector pull;
    for (size_t i = 0; i < leads_.size(); ++i) {
        const auto& [from, to] = leads_[i];
        const Vector motion = to.at(feet[i].t) - from.at(feet[i].t);
        const Vector way = from.wayAt(feet[i].t);
        const double weight = std::exp(-std::pow((feet[i].distance - nearest) / reachOfLead, 2));
        const Affine across{weight * (way.y * way.y + pullAlongEdge), -weight * way.x * way.y,
                            -weight * way.x * way.y, weight * (way.x * way.x + pullAlongEdge)};
        sum = {sum.xx + across.xx, sum.yx + across.yx, sum.xy + across.xy, sum.yy + across.yy};
        pull = pull + across(motion);
    }
    return sum.inverted().value_or(Affine())(pull);
}

void Limb::loosenLegs()
{
    const auto isToBow = [this](const Spine& spine, size_t leg) {
        const Point from = spine.nodes[leg];
        const Point to = spine.nodes[leg + 1];
        const auto moved = [&](double share) {
            return lerp(from, to, share) + motionAt(lerp(from, to, share));
        };
        const double length = distance(moved(0), moved(1));
        return spine.isCorner[leg] && spine.isCorner[leg + 1] && length > shortestBowedLeg &&
               distanceToLineSegment(moved(0.5), moved(0), moved(1)) >
                   leastBowOfLeg + bowOfLegByLength * length;
    };
    for (size_t leg = spine_->nodes.size() - 1; leg-- > 0;) {
        if (!isToBow(*spine_, leg))
            continue;
        auto curved = plainSpine(withCurvedSides(*spine_, leg));
        if (curved && curved->isCorner == spine_->isCorner)
            spine_ = withNodesOnLeg(std::move(*curved), leg);
        return;
    }
}

void Limb::squareUp()
{
    for (size_t i = 0; i + 1 < nodes_.size(); ++i) {
        const Vector drawn = spine_->nodes[i + 1] - spine_->nodes[i];
        const Axis axis = std::abs(drawn.x) < std::abs(drawn.y) ? Axis::X : Axis::Y;
        const bool isStraight = spine_->isCorner[i] && spine_->isCorner[i + 1];
        const double mostTilt = std::abs(unit(drawn)[axis]) < 1e-6 ? meantTilt
                                : isBuilt_                         ? unmeantTiltOfLimb
                                                                   : 0;
        if (isStraight && std::abs(unit(nodes_[i + 1] - nodes_[i])[axis]) < mostTilt)
            nodes_[i][axis] = nodes_[i + 1][axis] = (nodes_[i][axis] + nodes_[i + 1][axis]) / 2;
    }
}

void Limb::scaleToFit(double gain)
{
    const double drawn = lengthThrough(spine_->nodes);
    const double length = lengthThrough(nodes_);
    const Vector way = unit(nodes_.back() - nodes_.front());
    scale_ = gain;
    const auto& [head, tail] = spine_->ends;
    isDot_ = std::min(drawn, length) < longestDotOfLimb && std::abs(way.x * way.y) > 0.1 &&
             head.hook == Vector() && tail.hook == Vector() &&
             std::ranges::count(spine_->isCorner, true) == 2;
    if (isDot_) {
        scale_ =
            gain * std::pow(std::clamp(length / drawn, gains.low, gains.high), swellOfLongerDot);
        if (length < shareOfShrunkSweep * drawn)
            spine_ = flattened(std::move(*spine_), length / drawn);
        spine_ = scaledSpine(std::move(*spine_), scale_);
        return;
    }
    const double ends = std::min(drawn, head.length + tail.length);
    scale_ = std::max(
        0.3, std::min(scale_, std::max(length / drawn, mostShareOfEnds * length / (ends + 1))));
    widening_ = 0.7 * (gain - scale_) * spine_->width;
    spine_ = scaledSpine(std::move(*spine_), scale_);
}

Affine Limb::dotMap() const
{
    const auto frameOn = [](const std::vector<Point>& nodes) {
        const Vector chord = nodes.back() - nodes.front();
        return Affine{chord.x, chord.y, -unit(chord).y, unit(chord).x, nodes[0].x, nodes[0].y};
    };
    return frameOn(nodes_) * frameOn(spine_->nodes).inverted().value_or(Affine());
}

void Limb::changed()
{
    for (size_t i = 1; isDot_ && i + 1 < nodes_.size(); ++i)
        nodes_[i] = dotMap()(spine_->nodes[i]);
    track_ = penned_ ? penned_->track() : trackOf(*spine_, nodes_);
    track_->width += widening_;
    for (Track::End& end : track_->ends)
        end.width += widening_;
    outline_.clear();
    hull_.reset();
}

const Outline& Limb::outline()
{
    if (outline_.empty() && penned_) {
        outline_ = {penned_->contour()};
    } else if (outline_.empty() && isDot_) {
        outline_ = transformed({spine_->contour}, dotMap());
    } else if (outline_.empty()) {
        outline_ = {bent(*spine_, nodes_, widening_)};
        restoreLines(spine_->contour, outline_[0]);
        if (isBuilt_)
            squareLongEdges(outline_[0], unmeantStepOfLimb);
    }
    return outline_;
}

const Hull& Limb::hull()
{
    return hull_ ? *hull_ : hull_.emplace(outline().front());
}

void Limb::lengthen(size_t end, double by)
{
    if (track_)
        moveEnd(end, track_->outwards(end) * by);
}

void Limb::moveEnd(size_t end, Vector by)
{
    if (by.length() < 0.05 || (!spine_ && !penned_))
        return;
    if (penned_) {
        penned_->moveEnd(end, by);
        return changed();
    }
    const size_t node = spine_->nodeOfEnd(end);
    const size_t next = isDot_ ? spine_->nodeOfEnd(1 - end) : end == 0 ? 1 : node - 1;
    const Vector leg = nodes_[node] - nodes_[next];
    // It must not pass the node before it.
    if (dot(by, unit(leg)) < -0.5 * leg.length())
        by = by * (-0.5 * leg.length() / dot(by, unit(leg)));
    nodes_[node] = nodes_[node] + by;
    if (!spine_->isCorner[next])
        nodes_[next] = nodes_[next] + unit(leg) * (0.3 * dot(by, unit(leg)));
    squareUp();
    changed();
}

void Limb::move(Vector by)
{
    if (penned_)
        penned_->move(by);
    for (Point& node : nodes_)
        node = node + by;
    outline_ = transformed(std::move(outline_), Affine::translation(by));
    hull_.reset();
    if (track_)
        track_ = track_->mapped(Affine::translation(by));
}

void Limb::rideOn(const Limb& host)
{
    if (!host.spine_)
        return;
    const Affine scaling = Affine::scaling(host.scale_, host.scale_);
    outline_ = transformed(role_->drawn().outline, scaling);
    const Point centre = bounds(outline_).centre();
    outline_ = transformed(
        std::move(outline_),
        Affine::translation(carriedBy(*host.spine_, host.nodes_, centre).first - centre));
    spine_.reset();
    track_.reset();
    hull_.reset();
}

} // namespace zigen
