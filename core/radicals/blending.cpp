#include "core/radicals/blending.h"

#include "core/geometry/point_trace.h"
#include "core/model/elastic.h"
#include "core/radicals/forms.h"

#include <Eigen/Cholesky>

namespace zigen {
namespace {

constexpr double shareForOffsets = 0.2;
/// Amounts are multiples of this, so that they read well.
constexpr double amountStep = 0.05;
/// Forms that are much alike must not be blended in large amounts that cancel out. This is the
/// cost of an amount of 1, against the square of the form's own offsets.
constexpr double costOfAmount = 0.002;
constexpr size_t mostBlended = 3;

class Blender {
public:
    Blender(const Shape& drawing, const Outline& wanted)
        : drawing_(drawing), wanted_(centred(offsetsBetween(drawing.contours, wanted))),
          forms_(wanted_.size(), std::ssize(drawing.forms))
    {
        for (Eigen::Index i = 0; i < forms_.cols(); ++i)
            forms_.col(i) = centred(offsetsBetween(
                drawing.contours, adjusted(drawing, {{{drawing.forms[i].key}}, {}, {}}).contours));
    }

    /// The best amounts of these forms, and the square of what they miss by.
    std::pair<Adjustment, double> blend(const std::vector<int>& forms) const
    {
        const Eigen::MatrixXd chosen = forms_(Eigen::all, forms);
        Eigen::MatrixXd normal = chosen.transpose() * chosen;
        normal.diagonal() = normal.diagonal().array() * (1 + costOfAmount) + 1e-6;
        Eigen::VectorXd amounts = normal.llt().solve(chosen.transpose() * wanted_);
        amounts = (amounts / amountStep).array().round() * amountStep;
        Adjustment adjustment;
        for (Eigen::Index i = 0; i < amounts.size(); ++i)
            adjustment.add({{{drawing_.forms[forms[i]].key, amounts[i]}}, {}, {}});
        return {adjustment, (chosen * amounts - wanted_).squaredNorm()};
    }

private:
    static Eigen::VectorXd centred(const std::vector<Vector>& offsets)
    {
        Eigen::Matrix2Xd all(2, std::ssize(offsets));
        for (Eigen::Index i = 0; i < all.cols(); ++i)
            all.col(i) << offsets[i].x, offsets[i].y;
        return (all.colwise() - all.rowwise().mean()).reshaped();
    }

    const Shape& drawing_;
    Eigen::VectorXd wanted_;
    Eigen::MatrixXd forms_;
};

/// The move is that of the median point, so that strokes which keep their places need no offsets.
Placing withOffsetsTo(const Shape& drawing, const Adjustment& blend, const Outline& wanted,
                      double tolerance)
{
    std::vector<Vector> offsets = offsetsBetween(adjusted(drawing, blend).contours, wanted);
    Vector move;
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const auto middle = offsets.begin() + std::ssize(offsets) / 2;
        std::ranges::nth_element(offsets, middle, {}, [axis](Vector v) { return v[axis]; });
        move[axis] = std::round((*middle)[axis]);
    }
    return {Affine::translation(move),
            adjustedTo(Font(), drawing, blend, transformed(wanted, Affine::translation(-move)),
                       tolerance)};
}

} // namespace

double offsetTolerance(double tolerance)
{
    return shareForOffsets * tolerance;
}

Placing cheapestPlacing(const Shape& drawing, const Outline& wanted, double tolerance)
{
    const Blender blender(drawing, wanted);
    Placing best = withOffsetsTo(drawing, {}, wanted, tolerance);
    for (std::vector<int> forms; forms.size() < std::min(mostBlended, drawing.forms.size());) {
        std::pair<double, int> next(Box::far, 0);
        for (int i = 0; i < std::ssize(drawing.forms); ++i) {
            forms.push_back(i);
            if (std::ranges::count(forms, i) == 1)
                next = std::min(next, {blender.blend(forms).second, i});
            forms.pop_back();
        }
        forms.push_back(next.second);
        Placing placing = withOffsetsTo(drawing, blender.blend(forms).first, wanted, tolerance);
        if (placing.adjustment.storageUnits() < best.adjustment.storageUnits())
            best = std::move(placing);
    }
    return best;
}

double blendingMiss(const Shape& drawing, const Outline& wanted)
{
    std::vector<int> all(drawing.forms.size());
    std::iota(all.begin(), all.end(), 0);
    return std::sqrt(Blender(drawing, wanted).blend(all).second /
                     static_cast<double>(pointCount(wanted)));
}

int addForm(Shape& drawing, const Outline& wanted, double tolerance)
{
    return addForm(drawing, nameForForm(drawing, bounds(drawing.contours), bounds(wanted)),
                   adjustedTo(Font(), drawing, {}, wanted, tolerance));
}

} // namespace zigen
