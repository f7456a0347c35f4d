#pragma once

#include <span>
#include <vector>

namespace zigen {

/// A sparse linear least-squares problem.
class LeastSquares {
public:
    struct Term {
        int unknown = 0;
        double factor = 0;
    };

    explicit LeastSquares(int unknowns) : rightSide_(unknowns) {}

    /// Asks that the terms add up to `sum`. A miss costs its square times `weight`.
    void ask(std::span<const Term> terms, double sum, double weight);

    /// What was asked must settle every unknown.
    std::vector<double> solve() const;

private:
    /// One addend of the lower half of the normal equations.
    struct Entry {
        int rowIndex;
        int columnIndex;
        double amount;

        int row() const { return rowIndex; }
        int col() const { return columnIndex; }
        double value() const { return amount; }
    };

    std::vector<Entry> entries_;
    std::vector<double> rightSide_;
};

} // namespace zigen
