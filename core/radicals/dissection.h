#pragma once
// A glyph cut at all its joints falls into fragments. Any part of the glyph is a set of them.

#include "core/radicals/joints.h"
#include "core/radicals/signature.h"

#include <bitset>

namespace zigen {

inline constexpr int mostFragments = 192;
using FragmentSet = std::bitset<mostFragments>;

/// A part, lifted out of its glyph.
struct LiftedPart {
    Outline outline;
    /// The middles of the cuts that parted it from the rest.
    std::vector<Point> cuts;
};

class Dissection {
public:
    /// Measures are in thousandths of the em.
    struct Fragment {
        std::vector<EdgeSample> edge;
        Box box;
        double length = 0;
    };

    struct Cut {
        Joint joint;
        /// In thousandths of the em.
        Point middle;
        /// The fragments to its left and to its right.
        std::array<int, 2> sides{};
        /// How unlikely it is to run between two parts: about 1 for the end of a plain stroke.
        double cost = 0;
    };

    /// The contours must be closed. A glyph with too many fragments is not cut, and one with
    /// too many islands is a single fragment.
    /// To be cut, it must have its ink on the left.
    Dissection(Outline outline, Em em, bool mayCut);

    const Outline& outline() const { return outline_; }
    const std::vector<Fragment>& fragments() const { return fragments_; }
    const std::vector<Cut>& cuts() const { return cuts_; }
    FragmentSet all() const;

    /// In thousandths of the em.
    Box boxOf(const FragmentSet& set) const;
    double lengthOf(const FragmentSet& set) const;
    Signature signatureOf(const FragmentSet& set) const;

    /// The pieces of `set` that hang together.
    std::vector<FragmentSet> connectedPieces(const FragmentSet& set) const;

    /// Contours that were not cut come back as they were. A stroke that was cut off is made to
    /// reach a little into the ink that it met, so that no crack shows between the two.
    LiftedPart lift(const FragmentSet& set) const;

private:
    /// The stretch of a contour from one cut corner to the next, or a whole uncut contour.
    struct Arc {
        Corner start;
        int curves = 0;
        int fragment = 0;
    };

    bool build(const std::vector<Chain>& chains, const std::vector<int>& islands,
               const std::vector<Joint>& joints);
    void linkEdges(const std::vector<Chain>& chains);
    bool findFragments(const std::vector<Chain>& chains, const std::vector<int>& islands);
    void measure(const std::vector<Chain>& chains, const std::vector<int>& islands);

    /// An edge has ink on its left. They are numbered: the arcs, then each cut forwards and
    /// backwards.
    bool isCut(int edge) const { return edge >= std::ssize(arcs_); }
    int twinOf(int edge) const;
    int& fragmentOf(int edge);
    int fragmentOf(int edge) const;
    Chain curvesOf(int edge, const std::vector<Chain>& chains) const;

    Outline outline_;
    Em em_;
    std::vector<Arc> arcs_;
    std::vector<Cut> cuts_;
    /// For each edge, the next around the same fragment.
    std::vector<int> next_;
    std::vector<Fragment> fragments_;
};

} // namespace zigen
