#pragma once

#include <span>
#include <vector>

namespace zigen {

/// A sparse linear least-squares problem, or several `cases` that differ only in their sums.
class LeastSquares {
public:
    struct Term {
        int unknown = 0;
        double factor = 0;
    };

    explicit LeastSquares(int unknowns, int cases = 1)
        : unknowns_(unknowns), rightSides_(static_cast<size_t>(unknowns) * cases)
    {
    }

    /// Asks that the terms add up to `sum`. A miss costs its square times `weight`.
    void ask(std::span<const Term> terms, double sum, double weight);

    /// With a sum for each case.
    void ask(std::span<const Term> terms, std::span<const double> sums, double weight);

    /// What was asked must settle every unknown. The cases come one after another.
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
    size_t unknowns_;
    std::vector<double> rightSides_;
};

} // namespace zigen
