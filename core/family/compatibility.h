#pragma once
// Two shapes are compatible if each point and reference of one has its partner in the other, so
// that what lies between them is a glyph and not a tangle.

#include "core/model/shape.h"

#include <span>

namespace zigen {

struct Incompatibility {
    /// For scripts.
    QString key;
    /// A translated sentence.
    QString cause;
    /// The contour at fault, in each of the shapes that has it. Absent if it is a reference.
    std::optional<size_t> contour = {};
};

bool hasSamePoints(const Contour& a, const Contour& b);
bool hasSamePoints(const Outline& a, const Outline& b);

/// It does not look into the radicals.
std::optional<Incompatibility> incompatibilityOf(const Shape& a, const Shape& b, Em em);

/// The sum of compatible shapes, each times its share.
Shape blendOf(std::span<const Shape* const> shapes, std::span<const double> shares);

} // namespace zigen
