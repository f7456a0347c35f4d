#pragma once

#include "core/analysis/cuts.h"

namespace zigen {

/// The canonical outline as loops of sides, which cuts relink into more loops. It does steps 4 and
/// 5 of Park and Maeng's global decomposition, and their local decomposition (section 3.2.2).
class CutGraph {
public:
    /// A link of the outline, or one side of a cut. The first sides are the links, in their order.
    struct Side {
        /// Canonical points, or after those the places where cuts cross.
        int from = 0;
        int to = 0;
        int previous = 0;
        int next = 0;
        bool isCut = false;
        /// A cut that carries an edge on. Any other is the end of a stroke.
        bool continuesEdge = false;
    };

    CutGraph(const CanonicalOutline& outline, const Limits& limits);

    void cutGlobally(const GlobalCuts& cuts, const NearPoints& near);
    void cutLocally(const NearPoints& near);

    const std::vector<Side>& sides() const { return sides_; }

    /// The sides of each loop, in order.
    std::vector<std::vector<int>> loops() const;

    Point placeOf(int point) const { return places_[point]; }
    Vector leaves(int side) const;
    Vector arrives(int side) const;

private:
    struct LocalCut {
        double length = 0;
        /// The sides that leave its two ends.
        int first = 0;
        int second = 0;

        auto operator<=>(const LocalCut&) const = default;
    };

    int addCut(int from, int to, bool continuesEdge);
    void connect(int side, int next);
    void uncrossEndings(size_t firstEnding, const NearPoints& near);
    void exchangeAt(Point crossing, int first, int second);
    double turnInto(int side) const;
    bool opensToward(int side, Vector direction) const;
    bool isShortWay(int first, int last) const;
    bool crossesCut(int from, int to, const NearPoints& near) const;
    bool mayCut(int first, int second, const NearPoints& near) const;

    const CanonicalOutline& outline_;
    const Limits& limits_;
    std::vector<Point> places_;
    std::vector<Side> sides_;
    /// The sides that leave each point.
    std::vector<std::vector<int>> leaving_;
};

} // namespace zigen
