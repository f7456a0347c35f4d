#pragma once
// The classes of Shamir and Rappoport, section 3. A point has one of the first three, and any
// number of the others.

#include "core/analysis/canonical_outline.h"

#include <QFlags>
#include <QStringList>

namespace zigen {

enum class PointClass : uint16_t {
    Corner = 1 << 0,
    /// Between two curves.
    Curve = 1 << 1,
    /// Between a line and a curve.
    Tangent = 1 << 2,
    /// A curve point that is an extreme in x, and one in y.
    VExtreme = 1 << 3,
    HExtreme = 1 << 4,
    Inflection = 1 << 5,
    CornerVExtreme = 1 << 6,
    CornerHExtreme = 1 << 7,
    /// An extreme in both.
    Spike = 1 << 8,
    /// A corner of a vertical link, of a horizontal one, and of both.
    VCorner = 1 << 9,
    HCorner = 1 << 10,
    LCorner = 1 << 11,
};
using PointClasses = QFlags<PointClass>;

std::vector<PointClasses> classifyPoints(const CanonicalOutline& outline, const Limits& limits);

/// The paper's symbols, such as "C", "CH" and "HR", the most general first.
QStringList symbolsOf(PointClasses classes);
std::optional<PointClass> classOfSymbol(const QString& symbol);

} // namespace zigen
