#include "core/analysis/point_classes.h"

namespace zigen {
namespace {

/// In the order of the bits.
constexpr std::array classSymbols{"C", "CT", "T", "V", "H", "I", "CV", "CH", "S", "VR", "HR", "LR"};

PointClasses classifyPoint(const Link& in, const Link& out, const Limits& limits)
{
    using enum PointClass;
    const bool corner =
        dot(in.arrives, out.leaves) <= std::cos(limits.cornerAngle) || (in.isLine && out.isLine);
    PointClasses classes = corner ? Corner : in.isLine || out.isLine ? Tangent : Curve;
    const auto beside = [&](Axis along) {
        return runsAlong(in, along, limits) || runsAlong(out, along, limits);
    };
    // The end of a vertical link is no extreme in x, however the link wavers.
    const auto turnsBack = [&](Axis axis) {
        return (in.to - in.from)[axis] * (out.to - out.from)[axis] < 0 &&
               !(corner && beside(otherAxis(axis)));
    };
    if (classes == Curve) {
        classes.setFlag(VExtreme, turnsBack(Axis::X));
        classes.setFlag(HExtreme, turnsBack(Axis::Y));
        classes.setFlag(Inflection,
                        cross(in.leaves, in.arrives) * cross(out.leaves, out.arrives) < 0);
    } else if (corner) {
        classes.setFlag(CornerVExtreme, turnsBack(Axis::X));
        classes.setFlag(CornerHExtreme, turnsBack(Axis::Y));
        classes.setFlag(Spike, turnsBack(Axis::X) && turnsBack(Axis::Y));
        classes.setFlag(VCorner, beside(Axis::Y));
        classes.setFlag(HCorner, beside(Axis::X));
        classes.setFlag(LCorner, beside(Axis::X) && beside(Axis::Y));
    }
    return classes;
}

} // namespace

std::vector<PointClasses> classifyPoints(const CanonicalOutline& outline, const Limits& limits)
{
    std::vector<PointClasses> classes;
    classes.reserve(outline.links.size());
    for (const Link& link : outline.links)
        classes.push_back(classifyPoint(outline.links[link.previous], link, limits));
    return classes;
}

QStringList symbolsOf(PointClasses classes)
{
    QStringList symbols;
    for (size_t bit = 0; bit < classSymbols.size(); ++bit) {
        if (classes.testFlag(static_cast<PointClass>(1 << bit)))
            symbols << classSymbols.at(bit);
    }
    return symbols;
}

std::optional<PointClass> classOfSymbol(const QString& symbol)
{
    const auto* found =
        std::ranges::find_if(classSymbols, [&](const char* s) { return symbol == s; });
    if (found == classSymbols.end())
        return std::nullopt;
    return static_cast<PointClass>(1 << (found - classSymbols.begin()));
}

} // namespace zigen
