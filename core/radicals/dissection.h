#pragma once
// A glyph falls into fragments: its whole strokes, or else its islands. Any part of the glyph is a
// set of them.

#include "core/analysis/thresholds.h"
#include "core/radicals/signature.h"

#include <bitset>

namespace zigen {

inline constexpr int mostFragments = 128;
using FragmentSet = std::bitset<mostFragments>;

class Dissection {
public:
    /// Measures are in thousandths of the em, and of the edge that other fragments leave visible.
    struct Fragment {
        /// Indices into the outline.
        std::vector<int> contours;
        std::vector<EdgeSample> edge = {};
        Box box = {};
        double length = 0;
    };

    /// Where two fragments overlap.
    struct Joint {
        /// In thousandths of the em.
        Point middle;
        std::array<int, 2> sides{};
        /// How unlikely it is to lie between two parts: about 1 for the end of a plain stroke.
        double cost = 0;
    };

    /// The contours must be closed. With `limits` they are split into strokes, and must have their
    /// ink on the left. A glyph with too many fragments is a single one.
    Dissection(Outline outline, Em em, const Limits* limits);

    const Outline& outline() const { return outline_; }
    const std::vector<Fragment>& fragments() const { return fragments_; }
    const std::vector<Joint>& joints() const { return joints_; }
    FragmentSet all() const;

    /// In thousandths of the em.
    Box boxOf(const FragmentSet& set) const;
    double lengthOf(const FragmentSet& set) const;
    Signature signatureOf(const FragmentSet& set) const;
    /// The pieces of `set` that hang together.
    std::vector<FragmentSet> connectedPieces(const FragmentSet& set) const;
    Outline lift(const FragmentSet& set) const;

private:
    void measureEdges(const std::vector<int>& islands, Em em);
    void findJoints(Em em);

    Outline outline_;
    std::vector<Fragment> fragments_;
    std::vector<Joint> joints_;
};

} // namespace zigen
