#pragma once

#include <cstddef>
#include <vector>

namespace zigen {

struct PairCost {
    int row = 0;
    int column = 0;
    double cost = 0;
};

/// Gives each of `count` rows a column of its own, at the least cost in all, by shortest augmenting
/// paths (Jonker and Volgenant). Only the listed pairs are possible, and each row's pair with the
/// column of its own number must be among them. Returns each row's index into `pairs`.
std::vector<size_t> cheapestAssignment(int count, const std::vector<PairCost>& pairs);

} // namespace zigen
