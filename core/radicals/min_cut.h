#pragma once

#include "core/radicals/dissection.h"

namespace zigen {

/// The subset of `whole` with the greatest sum of `gains`, less `price` times the cost of the cuts
/// around it. It is a minimum cut, found by the method of Edmonds and Karp.
FragmentSet bestSubset(const Dissection& dissection, const FragmentSet& whole,
                       std::vector<double> gains, double price);

} // namespace zigen
