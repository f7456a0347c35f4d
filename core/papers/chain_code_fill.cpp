#include "core/papers/chain_code_fill.h"

#include "core/geometry/ink.h"
#include "core/geometry/overlap.h"

#include <map>
#include <set>

namespace zigen {
namespace {

constexpr Pixels unitingTolerance{0.002};
constexpr int deepestHalving = 40;

/// Anticlockwise.
enum Heading { East, North, West, South };

using Pixel = std::pair<int, int>;

Pixel nearestPixel(Point p)
{
    return {static_cast<int>(std::floor(p.x + 0.5)), static_cast<int>(std::floor(p.y + 0.5))};
}

struct ChainCode {
    Pixel from;
    Heading heading = East;
    bool flagged = false;

    /// The pixel right of which, or from which on, a vertical step has the ink.
    Pixel lowerEnd() const { return {from.first, from.second - (heading == South ? 1 : 0)}; }
};

/// Fills one connected piece of ink.
class ComponentFill {
public:
    explicit ComponentFill(const Outline& component) : buffer_(Bitmap::around(bounds(component)))
    {
        for (const Contour& contour : component)
            drawContour(contour);
        addMissingFlags();
        fillInside();
    }

    const Bitmap& bitmap() const { return buffer_; }

private:
    uint8_t& at(Pixel pixel) { return buffer_.atPixel(pixel.first, pixel.second); }

    /// Step 1. Curves are halved until they reach no further than the next pixel.
    void drawContour(const Contour& contour)
    {
        std::vector<ChainCode>& chain = chains_.emplace_back();
        const std::vector<Segment> segments = contour.segments();
        Pixel pen = nearestPixel(segments.front().curve.start());
        std::vector<std::pair<Curve, int>> stack;
        for (auto segment = segments.rbegin(); segment != segments.rend(); ++segment)
            stack.emplace_back(segment->curve, 0);
        while (!stack.empty()) {
            const auto [curve, depth] = stack.back();
            stack.pop_back();
            const Pixel end = nearestPixel(curve.end());
            const bool isStep =
                std::abs(end.first - pen.first) + std::abs(end.second - pen.second) <= 1 &&
                std::all_of(
                    curve.points.begin() + 1, curve.points.begin() + curve.degree,
                    [&](Point p) { return nearestPixel(p) == pen || nearestPixel(p) == end; });
            if (!isStep && depth < deepestHalving) {
                const auto [first, second] = curve.split(0.5);
                stack.insert(stack.end(), {{second, depth + 1}, {first, depth + 1}});
                continue;
            }
            while (pen != end) {
                // Exactly through a corner, a line goes the same way round whichever way it runs.
                const bool sideways =
                    pen.first != end.first && (pen.second == end.second || end.first > pen.first);
                const Heading heading = sideways ? (end.first > pen.first ? East : West)
                                                 : (end.second > pen.second ? North : South);
                chain.push_back({pen, heading, std::exchange(at(pen), 255) != 0});
                (sideways ? pen.first : pen.second) += heading == East || heading == North ? 1 : -1;
            }
        }
        if (chain.empty())
            at(pen) = 255;
    }

    /// Step 2. Only the later code of a collision has its flag so far, so the chains are read
    /// backwards.
    void addMissingFlags()
    {
        std::set<Pixel> collided;
        for (auto chain = chains_.rbegin(); chain != chains_.rend(); ++chain) {
            for (auto code = chain->rbegin(); code != chain->rend(); ++code) {
                if (code->flagged)
                    collided.insert(code->from);
                code->flagged = collided.contains(code->from);
                if (code->heading == North || code->heading == South)
                    descents_[code->lowerEnd()] += code->heading == South ? 1 : -1;
            }
        }
    }

    /// Step 3. An outline is a pixel wide where it should have no width, so the unflagged pixels on
    /// the top and right sides are taken off again.
    void fillInside()
    {
        for (const std::vector<ChainCode>& chain : chains_) {
            for (size_t i = 0; i < chain.size(); ++i) {
                const ChainCode& code = chain[i];
                const bool isTip =
                    (chain[(i + chain.size() - 1) % chain.size()].heading + 2) % 4 == code.heading;
                if (!code.flagged && !isTip)
                    at(code.from) = 0;
            }
        }
        for (const auto& [start, descents] : descents_) {
            int depth = descents;
            for (Pixel pixel = start; depth > 0;) {
                at(pixel) = 255;
                ++pixel.first;
                if (const auto edge = descents_.find(pixel); edge != descents_.end())
                    depth += edge->second;
                if (pixel.first == buffer_.left + buffer_.width)
                    break;
            }
        }
    }

    Bitmap buffer_;
    std::vector<std::vector<ChainCode>> chains_;
    /// Steps down less steps up, at each place.
    std::map<Pixel, int> descents_;
};

/// Each outer contour with its counters.
std::vector<Outline> componentsOf(const Outline& outline)
{
    Outline united = withoutOverlap(outline, unitingTolerance.count());
    std::erase_if(united, [](const Contour& contour) { return !contour.closed; });
    std::ranges::stable_sort(united, std::greater(), &Contour::area);
    std::vector<Outline> components;
    for (const Contour& contour : united) {
        const Point probe = contour.segments().front().curve.at(0.5);
        const auto owner =
            std::find_if(components.rbegin(), components.rend(), [&](const Outline& c) {
                return contour.area() < 0 && c.front().area() > -contour.area() &&
                       Ink({c.front()}, unitingTolerance.count()).contains(probe);
            });
        if (owner != components.rend())
            owner->push_back(contour);
        else if (contour.area() > 0)
            components.push_back({contour});
    }
    return components;
}

} // namespace

Bitmap fillByChainCodes(const Outline& outline)
{
    Bitmap whole = Bitmap::around(bounds(outline));
    for (const Outline& component : componentsOf(outline))
        whole.draw(ComponentFill(component).bitmap(), -whole.left, whole.top);
    return whole.trimmed();
}

} // namespace zigen
