#include "core/spines/corners.h"

#include "core/spines/bending.h"

namespace zigen {
namespace {

/// The sine of the least turn that is a corner.
constexpr double leastTurnOfCorner = 0.45;
/// The cosine between two ends' ways, above which their mitre would be a spike.
constexpr double sharpestMitre = 0.3;
constexpr double slantIntoBar = 0.2;
// As shares of an end's width.
/// How far it may stand out beyond the other stroke, or stop short of it.
constexpr double spurOfCorner = 0.15;
constexpr double widestNotch = 0.25;
/// How far from its tip its own points lie, and how far one may be off a circle.
constexpr double reachOfCap = 1;
constexpr double reachOfHead = 1.4;
constexpr double offRound = 0.1;
/// How far its width may be from the body's, and how far its two corners may slide together.
constexpr double offWidth = 0.25;
constexpr double farthestCut = 5;
/// Ends whose widths differ by a greater factor are a Song stem and its bar, which have no mitre.
constexpr double unlikeWidths = 1.5;

struct Rail {
    Point through;
    Vector way;

    Point meeting(const Rail& other) const
    {
        return through + way * (cross(other.through - through, other.way) / cross(way, other.way));
    }
};

/// The points of a contour that make up one of its ends.
class Cap {
public:
    Cap(Contour& contour, const StrokeTip& tip, Vector otherWay)
        : contour_(contour), tip_(tip), nodes_(nodesWithin(reachOfCap))
    {
        // The outside of the corner is the side to which the other stroke heads.
        std::ranges::sort(nodes_, std::greater(), [&](int node) {
            return cross(tip.outwards, at(node) - tip.at) * cross(tip.outwards, otherWay);
        });
    }

    const StrokeTip& tip() const { return tip_; }

    /// Whether it is cut off by straight lines, at any slant.
    bool isCut() const
    {
        const auto isBesideAnother = [this](int node) {
            return std::ranges::count(nodes_, contour_.step(node, 1)) > 0;
        };
        return (nodes_.size() == 2 || nodes_.size() == 3) &&
               std::ranges::count_if(nodes_, isBesideAnother) + 1 == std::ssize(nodes_) &&
               std::abs(std::abs(cross(at(nodes_[0]) - at(nodes_.back()), tip_.outwards)) /
                            tip_.width -
                        1) < offWidth;
    }

    bool isRound() const
    {
        return nodes_.size() >= 3 && std::ranges::all_of(nodes_, [this](int node) {
                   return std::abs(distance(at(node), centre()) / tip_.width - 0.5) < offRound;
               });
    }

    /// The point of a stem's head that juts out farthest.
    std::optional<Point> beak() const
    {
        const std::vector<int> head = nodesWithin(reachOfHead);
        const auto jut = [this](int node) { return std::abs(at(node).x - tip_.at.x); };
        const auto farthest = std::ranges::max_element(head, {}, jut);
        return tip_.outwards.y > 0.9 && !head.empty() && jut(*farthest) > 0.75 * tip_.width
                   ? std::optional(at(*farthest))
                   : std::nullopt;
    }

    Point centre() const { return tip_.at - tip_.outwards * (tip_.width / 2); }

    /// These five are for an end that is cut.
    bool isCurved() const { return !contour_.points[behind(nodes_.front())].isOnCurve(); }
    Rail outerSide() const { return sideAt(nodes_.front()); }
    Rail innerSide() const { return sideAt(nodes_.back()); }

    void cutAlong(const Rail& line)
    {
        const Point outer = outerSide().meeting(line);
        const Point inner = innerSide().meeting(line);
        if (!(distance(outer, tip_.at) + distance(inner, tip_.at) < farthestCut * tip_.width))
            return;
        for (size_t i = 0; i < nodes_.size(); ++i)
            contour_.points[nodes_[i]].at =
                lerp(outer, inner, static_cast<double>(i) / static_cast<double>(nodes_.size() - 1));
    }

    void cutSquareAt(Point through)
    {
        const Vector way = outerSide().way;
        cutAlong({through, {-way.y, way.x}});
    }

    void slide(double by, double reach)
    {
        for (ContourPoint& point : contour_.points) {
            if (distance(point.at, tip_.at) < reach * tip_.width)
                point.at = point.at + tip_.outwards * by;
        }
    }

private:
    Point at(int node) const { return contour_.points[node].at; }

    int behind(int node) const
    {
        return contour_.step(node, std::ranges::count(nodes_, contour_.step(node, 1)) > 0 ? -1 : 1);
    }

    Rail sideAt(int node) const
    {
        const int back = behind(node);
        return {at(node), at(node) == at(back) ? tip_.outwards : unit(at(node) - at(back))};
    }

    std::vector<int> nodesWithin(double reach) const
    {
        std::vector<int> nodes;
        for (int i = 0; i < contour_.size(); ++i) {
            if (contour_.points[i].isOnCurve() && distance(at(i), tip_.at) < reach * tip_.width)
                nodes.push_back(i);
        }
        return nodes;
    }

    Contour& contour_;
    StrokeTip tip_;
    std::vector<int> nodes_;
};

/// `bar` is the more level of the two.
void closeCutCorner(Cap& bar, Cap& other)
{
    const Rail barSide = bar.outerSide();
    const Rail otherSide = other.outerSide();
    const double sharpness = dot(barSide.way, otherSide.way);
    if (std::abs(cross(barSide.way, otherSide.way)) < leastTurnOfCorner / 2)
        return;
    if (sharpness < 0) {
        bar.cutSquareAt(barSide.meeting(otherSide));
        other.cutSquareAt(barSide.meeting(otherSide));
    } else if (sharpness < sharpestMitre) {
        // A curved side leaves its tangent, and the bar's inner corner would stand out of it.
        const double slant = other.isCurved() ? slantIntoBar : 0;
        bar.cutAlong({barSide.meeting(otherSide), otherSide.way + barSide.way * slant});
        other.cutAlong(barSide);
    } else {
        // The bar ends square, and the other stroke sets out from its inner corner.
        const Point knee = bar.innerSide().meeting(otherSide);
        bar.cutSquareAt(knee);
        // Its end slants into the bar, or the two would only abut.
        const Vector intoBar = unit(bar.outerSide().through - knee);
        other.cutAlong({knee, intoBar * slantIntoBar - bar.innerSide().way});
    }
}

} // namespace

std::optional<StrokeTip> tipOf(const Spine& spine, size_t end)
{
    if (spine.ends.at(end).hook != Vector())
        return std::nullopt;
    const auto [at, way] = onSpine(spine, spine.nodes, static_cast<double>(spine.nodeOfEnd(end)));
    return StrokeTip{at, way * (end == 0 ? -1 : 1), spine.ends.at(end).width};
}

std::optional<Point> cornerOf(const StrokeTip& a, const StrokeTip& b)
{
    const double sine = std::abs(cross(a.outwards, b.outwards));
    if (sine < leastTurnOfCorner)
        return std::nullopt;
    const Point corner = Rail{a.at, a.outwards}.meeting({b.at, b.outwards});
    const auto endsThere = [&](const StrokeTip& own, const StrokeTip& other) {
        const double past = dot(own.at - corner, own.outwards);
        // A sharp corner hides more of an end.
        const double sharpness = std::max(0.0, dot(own.outwards, other.outwards));
        return past < other.width / 2 + (spurOfCorner + sharpness) * own.width &&
               -past < other.width / 2 / sine + widestNotch * own.width;
    };
    return endsThere(a, b) && endsThere(b, a) ? std::optional(corner) : std::nullopt;
}

void closeCorner(Contour& first, const StrokeTip& a, Contour& second, const StrokeTip& b)
{
    if (std::abs(a.outwards.y) > std::abs(b.outwards.y))
        return closeCorner(second, b, first, a);
    const auto corner = cornerOf(a, b);
    if (!corner)
        return;
    Cap bar(first, a, b.outwards);
    Cap other(second, b, a.outwards);
    if (const auto beak = other.beak(); beak && bar.isCut()) {
        other.slide(std::max(0.0, corner->y + a.width / 2 - beak->y), reachOfHead);
    } else if (bar.isRound() || other.isRound()) {
        for (Cap* cap : {&bar, &other}) {
            // The wider one stops short, or it would show as a knob on the other's side.
            const double knob = (cap->tip().width - std::min(a.width, b.width)) / 2 /
                                std::abs(cross(a.outwards, b.outwards));
            if (cap->isRound())
                cap->slide(dot(*corner - cap->centre(), cap->tip().outwards) - knob, reachOfCap);
            else if (cap->isCut())
                cap->cutSquareAt(*corner);
        }
    } else if (bar.isCut() && other.isCut() &&
               std::max(a.width, b.width) < unlikeWidths * std::min(a.width, b.width)) {
        closeCutCorner(bar, other);
    }
}

} // namespace zigen
