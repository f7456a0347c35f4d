#pragma once
// The search for the best way to split some fragments into the two parts of a description.

#include "core/han/description.h"
#include "core/radicals/dissection.h"

namespace zigen {

/// What is known of one of the two parts.
struct ExpectedPart {
    /// The same part in other characters.
    std::vector<const Signature*> examples;
    /// Zero if it is not known.
    int strokes = 0;
};

struct Split {
    /// The left, top or outer part.
    FragmentSet first;
    /// How far each part is from its examples. Absent if it has none.
    std::array<std::optional<double>, 2> unlikeness;
    /// What speaks against it apart from the examples: cuts, overlap, and ink out of proportion
    /// to the counts of strokes.
    double strain = 0;

    double cost() const;
};

/// The first parts of the splits that the lie of the ink suggests.
std::vector<FragmentSet> likelySplits(const Dissection& dissection, const FragmentSet& whole,
                                      Structure structure);

/// Takes the best of `starts`, and moves fragments across while that makes it better.
std::optional<Split> bestSplit(const Dissection& dissection, const FragmentSet& whole,
                               Structure structure, const std::array<ExpectedPart, 2>& expected,
                               const std::vector<FragmentSet>& starts);

} // namespace zigen
