#include "core/weight/links.h"

#include "core/geometry/curve_chain.h"

namespace zigen {
namespace {

/// The cosine of the widest angle between two edges that are the two sides of some ink.
constexpr double leastFacing = 0.55;

class Linker {
public:
    Linker(const Outline& outline, const Ink& ink) : outline_(outline), ink_(ink)
    {
        int first = 0;
        for (const Contour& contour : outline) {
            segments_.push_back(contour.segments());
            firstPoints_.push_back(first);
            first += contour.size();
        }
    }

    std::vector<EdgeLink> links(double spacing, double reach)
    {
        for (int contour = 0; contour < std::ssize(outline_); ++contour) {
            if (!outline_[contour].closed)
                continue;
            for (const Segment& segment : segments_[contour]) {
                const double length = distance(segment.curve.start(), segment.curve.end());
                const int count = static_cast<int>(std::clamp(length / spacing, 2.0, 8.0));
                for (int i = 0; i < count && length > 0; ++i)
                    linkFrom(contour, segment, (i + 0.5) / count, length / count, reach);
            }
        }
        return std::move(links_);
    }

private:
    void linkFrom(int contour, const Segment& segment, double t, double breadth, double reach)
    {
        const Point from = segment.curve.at(t);
        const Vector along = unit(segment.curve.derivative(t));
        // The ray starts clear of the chords that stand in for its own curve.
        const double clearance = reach / 100;
        for (const Vector ray : {Vector{-along.y, along.x}, Vector{along.y, -along.x}}) {
            const Point start = from + ray * clearance;
            const auto hit = ink_.castRay(start, ray, reach);
            if (!hit)
                continue;
            const Chord& chord = *hit->chord;
            const bool throughInk = ink_.contains(start);
            if (throughInk && dot(unit(chord.to - chord.from), along) > -leastFacing)
                continue;
            const Segment& facing = segments_[chord.contour][chord.segment];
            const double there = facing.curve.nearest(start + ray * hit->distance);
            EdgeLink link{{}, facing.curve.at(there) - from, breadth, throughInk};
            addPlace(link, chord.contour, facing, there, 1);
            addPlace(link, contour, segment, t, -1);
            if (link.across.length() > clearance)
                links_.push_back(std::move(link));
        }
    }

    /// A place on a curve is a sum of its points, by the Bernstein polynomials.
    void addPlace(EdgeLink& link, int contour, const Segment& segment, double t, double sign) const
    {
        const int degree = segment.curve.degree;
        const int first = firstPoints_[contour];
        for (int i = 0; i <= degree; ++i) {
            double share = i == 0 || i == degree ? sign : sign * degree;
            for (int k = 0; k < degree; ++k)
                share *= k < i ? t : 1 - t;
            if (segment.source[i] != Segment::implied) {
                link.terms.push_back({first + segment.source[i], share});
                continue;
            }
            const int control = segment.source[1];
            link.terms.push_back({first + control, share / 2});
            link.terms.push_back(
                {first + outline_[contour].step(control, i == 0 ? -1 : 1), share / 2});
        }
    }

    const Outline& outline_;
    const Ink& ink_;
    std::vector<std::vector<Segment>> segments_;
    std::vector<int> firstPoints_;
    std::vector<EdgeLink> links_;
};

} // namespace

std::vector<EdgeLink> findLinks(const Outline& outline, const Ink& ink, double spacing,
                                double reach)
{
    return Linker(outline, ink).links(spacing, reach);
}

} // namespace zigen
