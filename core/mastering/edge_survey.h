#pragma once
// What lies round each place on the edges of a glyph's strokes: how thick the stroke is there, and
// how much room it has. Lengths are in thousandths of the em, from the em square's lower left.

#include "core/geometry/contour_places.h"
#include "core/geometry/ink.h"

namespace zigen {

/// A place on one of an outline's contours.
struct EdgePlace {
    size_t contour = 0;
    ContourPlace place;

    Point on(const Outline& outline) const { return place.on(outline[contour]); }
};

/// What a ray meets that leaves an edge for the white.
struct Outlook {
    /// To the first ink. Zero if the edge is hidden.
    double gap = 0;
    /// Whether there is any. If not, `gap` is to the side of the em square.
    bool meetsInk = false;
    int strokes = 0;
    /// The sums of the black, and of the white between the black.
    double black = 0;
    double white = 0;
    /// Of the first stroke.
    double thickness = 0;
};

struct EdgeSite : EdgePlace {
    Point at;
    /// Away from the ink.
    Vector normal;
    /// Of the edge that it stands for, and of its whole segment.
    double length = 0;
    double segmentLength = 0;
    /// How sharply the contour turns, left being positive, at the nearer and the farther end of
    /// the segment, and along it.
    std::array<double, 3> turns{};
    /// On a curve, close by a corner.
    bool isByTip = false;
    bool isHidden = false;
    /// Straight through the stroke.
    double thickness = 0;
    /// The site nearest to where that comes out.
    size_t opposite = 0;
    /// Whether it is on an end of its stroke, and not on a side.
    bool isOnEnd = false;
    Outlook outlook = {};
    /// The site that it sees across the white.
    std::optional<size_t> facing = {};
};

/// A place that lies in another stroke.
struct HiddenPlace : EdgePlace {
    Vector inward;
    size_t host = 0;
    bool isCorner = false;
};

/// In their order, close together, from where an edge goes into the ink to where it comes out.
using HiddenStretch = std::vector<HiddenPlace>;

/// Of the inks of an outline's contours, one other than `own` that has the point in it.
std::optional<size_t> hostOf(const std::vector<Ink>& inks, size_t own, Point point);

class EdgeSurvey {
public:
    struct Stroke {
        Box box;
        double length = 0;
        /// The median.
        double thickness = 0;
        /// Its sites are from `first` up to `end`.
        size_t first = 0;
        size_t end = 0;
    };

    /// The ink must be on the left of each contour. Open ones have no sites.
    explicit EdgeSurvey(Outline outline);

    const Outline& outline() const { return outline_; }
    const std::vector<EdgeSite>& sites() const { return sites_; }
    /// One for each contour.
    const std::vector<Stroke>& strokes() const { return strokes_; }
    const Ink& inkOf(size_t contour) const { return inks_[contour]; }
    const Box& box() const { return box_; }
    /// Of all the visible edges, which tells how dense the glyph is.
    double edgeLength() const { return edgeLength_; }

    /// Whether all of the line that starts at a point lies in other strokes.
    bool isHiddenLine(size_t contour, int point) const;
    std::vector<HiddenStretch> hiddenStretches() const;

    /// The site of a contour that is nearest to a point, of those that face about that way.
    size_t siteNear(size_t contour, Point point, Vector facing) const;

private:
    void addSites(size_t contour);
    void lookThrough(EdgeSite& site, const Ink& all) const;
    void lookOut(EdgeSite& site, const Ink& all) const;

    Outline outline_;
    std::vector<Ink> inks_;
    std::vector<EdgeSite> sites_;
    std::vector<Stroke> strokes_;
    Box box_;
    double edgeLength_ = 0;
    bool hasCounters_ = false;
};

} // namespace zigen
