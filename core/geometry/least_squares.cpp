#include "core/geometry/least_squares.h"

#include <Eigen/SparseCholesky>

namespace zigen {

void LeastSquares::ask(std::span<const Term> terms, double sum, double weight)
{
    for (const Term& row : terms) {
        rightSide_[row.unknown] += weight * row.factor * sum;
        for (const Term& column : terms) {
            if (column.unknown <= row.unknown)
                entries_.push_back(
                    {row.unknown, column.unknown, weight * row.factor * column.factor});
        }
    }
}

std::vector<double> LeastSquares::solve() const
{
    const Eigen::Index size = std::ssize(rightSide_);
    Eigen::SparseMatrix<double> normal(size, size);
    normal.setFromTriplets(entries_.begin(), entries_.end());
    const Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> factors(normal);
    const Eigen::VectorXd solution = factors.solve(Eigen::VectorXd::Map(rightSide_.data(), size));
    return {solution.begin(), solution.end()};
}

} // namespace zigen
