#pragma once
// Draws one closed contour onto an edge: see stroke_fit.h. Lengths are in thousandths of the em.

#include "core/geometry/contour_places.h"
#include "core/geometry/ink.h"

#include <memory>

namespace zigen {

struct EdgeChord {
    Point from;
    Vector direction;
    double length = 0;
    /// It lies in the ink of another stroke.
    bool isHidden = false;

    Point middle() const { return from + direction * (length / 2); }
};

struct ContourEdge {
    ContourEdge() = default;
    explicit ContourEdge(const Contour& contour);
    ContourEdge(const Contour& contour, const std::vector<ContourPlace>& places);

    void markHidden(const Ink& ink);

    std::vector<EdgeChord> chords;
};

struct EdgeFoot {
    size_t chord = 0;
    Vector way;
    /// It is at an end of the chord.
    bool isBeyond = false;
    /// The square of its distance, and more if the chord faces another way.
    double cost = Box::far;
};

/// The nearest place on an edge that runs in about `direction`. Zero is any direction.
EdgeFoot nearestOn(const ContourEdge& edge, Point from, Vector direction = {});

class ContourFitter {
public:
    /// It starts as `start`, which has the points of `drawn`.
    ContourFitter(const Contour& drawn, Contour start);
    ~ContourFitter();
    ContourFitter(ContourFitter&&) noexcept;

    /// Whether it has an edge, and is no more intricate than a stroke.
    static bool suits(const Contour& drawn);
    static constexpr int rounds = 6;

    const Contour& contour() const { return now_; }
    ContourEdge edge() const { return {now_, places_}; }
    /// One round, in which each edge pulls on the nearest like it, both ways. A later one is less
    /// stiff.
    void pull(const ContourEdge& wanted, int round);
    bool isTwisted() const;

private:
    class Equations;

    Contour drawn_;
    Contour now_;
    std::vector<ContourPlace> places_;
    std::unique_ptr<Equations> equations_;
};

} // namespace zigen
