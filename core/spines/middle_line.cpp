#include "core/spines/middle_line.h"

#include "core/geometry/span.h"

namespace zigen {
namespace {

/// The sides of the triangles. Two are neighbours if they are of one triangle.
class ChordTree {
public:
    explicit ChordTree(const std::vector<Point>& polygon) : polygon_(polygon)
    {
        chords_.push_back({0, static_cast<int>(polygon.size()) - 1});
        for (int next = 0; next < std::ssize(chords_); ++next) {
            const int a = chords_[next].first;
            const int b = chords_[next].last;
            if (b - a < 2)
                continue;
            const int apex = apexOf(a, b);
            const int count = static_cast<int>(chords_.size());
            chords_[next].neighbours.push_back(count);
            chords_[next].neighbours.push_back(count + 1);
            chords_.push_back({a, apex, {next, count + 1}});
            chords_.push_back({apex, b, {next, count}});
        }
    }

    struct TreeChord {
        int first;
        int last;
        std::vector<int> neighbours = {};
    };

    struct Reach {
        double distance = -1;
        int from = -1;
    };

    const TreeChord& operator[](int chord) const { return chords_[chord]; }

    Point middleOf(int chord) const
    {
        return lerp(polygon_[chords_[chord].first], polygon_[chords_[chord].last], 0.5);
    }

    /// How far each chord is from the nearest of `starts`, counted in triangles first.
    std::vector<Reach> reachFrom(std::vector<int> starts) const
    {
        std::vector<Reach> reach(chords_.size());
        for (const int start : starts)
            reach[start].distance = 0;
        for (size_t i = 0; i < starts.size(); ++i) {
            const int chord = starts[i];
            for (const int next : chords_[chord].neighbours) {
                if (reach[next].distance < 0) {
                    reach[next] = {
                        reach[chord].distance + distance(middleOf(chord), middleOf(next)), chord};
                    starts.push_back(next);
                }
            }
        }
        return reach;
    }

private:
    /// The corner between the two that sees them under the widest angle.
    int apexOf(int a, int b) const
    {
        std::pair<double, int> best(Box::far, (a + b) / 2);
        for (int k = a + 1; k < b; ++k) {
            const Vector toA = polygon_[a] - polygon_[k];
            const Vector toB = polygon_[b] - polygon_[k];
            if (const double sine = cross(toB, toA); sine > 1e-9)
                best = std::min(best, {dot(toA, toB) / sine, k});
        }
        return best.second;
    }

    const std::vector<Point>& polygon_;
    std::vector<TreeChord> chords_;
};

int farthestOf(const std::vector<ChordTree::Reach>& reach)
{
    return static_cast<int>(std::ranges::max_element(reach, {}, &ChordTree::Reach::distance) -
                            reach.begin());
}

} // namespace

MiddleLine::Station MiddleLine::at(double along) const
{
    const auto next = std::ranges::upper_bound(stations, along, {}, &Station::along);
    if (next == stations.begin() || next == stations.end())
        return next == stations.begin() ? stations.front() : stations.back();
    const Station& last = *std::prev(next);
    const double t = (along - last.along) / (next->along - last.along);
    return {lerp(last.at, next->at, t), along, std::lerp(last.width, next->width, t)};
}

void MiddleLine::reverse()
{
    const double whole = length();
    std::ranges::reverse(stations);
    for (Station& station : stations)
        station.along = whole - station.along;
    for (double& along : alongOf)
        along = whole - along;
}

MiddleLine middleLineOf(const std::vector<Point>& polygon)
{
    const ChordTree tree(polygon);
    const auto reach = tree.reachFrom({farthestOf(tree.reachFrom({0}))});
    std::vector<int> path;
    for (int chord = farthestOf(reach); chord >= 0; chord = reach[chord].from)
        path.push_back(chord);
    std::ranges::reverse(path);

    MiddleLine line;
    std::vector<Span> spans(polygon.size(), {Box::far, -Box::far});
    for (const int chord : path) {
        const double along = reach[chord].distance;
        const auto& [first, last, neighbours] = tree[chord];
        line.stations.push_back(
            {tree.middleOf(chord), along, distance(polygon[first], polygon[last])});
        for (const int corner : {first, last})
            spans[corner] = spans[corner].joined({along, along});
    }
    // The corners of a branch lie where the last one before them does.
    const size_t first = tree[path.front()].first;
    line.alongOf.resize(polygon.size());
    for (size_t i = first, known = first; i < first + polygon.size(); ++i) {
        known = spans[i % spans.size()].length() >= 0 ? i % spans.size() : known;
        line.alongOf[i % spans.size()] = spans[known].middle();
    }
    const auto branches = tree.reachFrom(path);
    line.longestBranch = branches[farthestOf(branches)].distance;
    return line;
}

} // namespace zigen
