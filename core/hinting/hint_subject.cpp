#include "core/hinting/hint_subject.h"

namespace zigen {
namespace {

/// Rounds halves away from zero, as fixed-point multiplication does.
double wholeProduct(double a, double b)
{
    const double product = a * b;
    return static_cast<double>(static_cast<int64_t>(product + std::copysign(0.5, product)));
}

} // namespace

HintSubject::HintSubject(const std::vector<PlacedOutline>& parts, int unitsPerEm,
                         StrokeWidths recordedWidths)
    : unitsPerEm_(unitsPerEm), recordedWidths_(recordedWidths)
{
    for (const PlacedOutline& part : parts) {
        for (const Contour& contour : part.outline) {
            for (ContourPoint& point : outline_.emplace_back(contour).points) {
                points_.push_back({point.at, transforms_.size()});
                point.at = part.transform(point.at);
            }
        }
        transforms_.push_back(part.transform);
    }
}

Point HintSubject::at(int point) const
{
    return transforms_[points_[point].part](points_[point].local);
}

double HintSubject::stretchAt(int point, Axis axis) const
{
    const Affine& m = transforms_[points_[point].part];
    return (axis == Axis::X ? Vector{m.xx, m.xy} : Vector{m.yx, m.yy}).length();
}

Subpixels HintSubject::scaled(int point, Axis axis, int ppem) const
{
    constexpr double fixedOne = 65536;
    const double scale = wholeProduct(1.0 * ppem * onePixel / unitsPerEm_, fixedOne) / fixedOne;
    const Affine& m = transforms_[points_[point].part];
    const double x = wholeProduct(points_[point].local.x, scale);
    const double y = wholeProduct(points_[point].local.y, scale);
    return static_cast<Subpixels>(
        axis == Axis::X
            ? wholeProduct(x, m.xx) + wholeProduct(y, m.xy) + wholeProduct(m.dx, scale)
            : wholeProduct(x, m.yx) + wholeProduct(y, m.yy) + wholeProduct(m.dy, scale));
}

} // namespace zigen
