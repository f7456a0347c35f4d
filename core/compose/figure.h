#pragma once
// What composing needs to know of a shape. All lengths here are in thousandths of the em.

#include "core/radicals/survey.h"

namespace zigen {

/// A short piece of a shape's edge.
struct EdgeStep {
    Point middle;
    Vector run;
};

using Rim = std::vector<EdgeStep>;

Rim rimOf(const Sighting& sighting);
Rim mapped(Rim rim, const Affine& map);

/// Where a shape lies.
struct Place {
    Box box;
    /// The rectangle whose mean and spread are the edge's. One long stroke hardly moves it.
    Box core;

    Place mapped(const Affine& map) const;
};

/// The scaling and move that bring a shape from one place as near as it can come to another.
Affine mapBetween(const Place& from, const Place& to);

/// What stays much the same of a part, wherever it is put.
struct PartTraits {
    /// How many edges a line along each axis crosses.
    Vector density;
    /// How far the box reaches beyond the core, as shares of its size.
    Vector lowMargin;
    Vector highMargin;
    /// How much of the face the part leaves empty when it is a character by itself.
    Vector slack;
};

struct Figure {
    explicit Figure(const Rim& rim);

    /// Without slack.
    PartTraits traits() const;

    Place place;
    /// The length of the edges that face along each axis.
    Vector edges;
};

} // namespace zigen
