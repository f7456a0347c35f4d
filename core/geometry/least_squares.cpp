#include "core/geometry/least_squares.h"

#include <Eigen/SparseCholesky>

namespace zigen {

void LeastSquares::ask(std::span<const Term> terms, double sum, double weight)
{
    ask(terms, std::span(&sum, 1), weight);
}

void LeastSquares::ask(std::span<const Term> terms, std::span<const double> sums, double weight)
{
    for (const Term& row : terms) {
        for (size_t i = 0; i < sums.size(); ++i)
            rightSides_[i * unknowns_ + row.unknown] += weight * row.factor * sums[i];
        for (const Term& column : terms) {
            if (column.unknown <= row.unknown)
                entries_.push_back(
                    {row.unknown, column.unknown, weight * row.factor * column.factor});
        }
    }
}

std::vector<double> LeastSquares::solve() const
{
    const auto size = static_cast<Eigen::Index>(unknowns_);
    Eigen::SparseMatrix<double> normal(size, size);
    normal.setFromTriplets(entries_.begin(), entries_.end());
    const Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> factors(normal);
    std::vector<double> solution(rightSides_.size());
    for (size_t at = 0; at < solution.size(); at += unknowns_)
        Eigen::VectorXd::Map(&solution[at], size) =
            factors.solve(Eigen::VectorXd::Map(&rightSides_[at], size));
    return solution;
}

} // namespace zigen
