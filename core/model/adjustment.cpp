#include "core/model/adjustment.h"

namespace zigen {
namespace {

/// What is left of two numbers that were meant to cancel out.
constexpr double remainderNoise = 1e-9;

double cleanSum(double a, double b)
{
    return std::abs(a + b) < remainderNoise ? 0 : a + b;
}

Vector cleanSum(Vector a, Vector b)
{
    return {cleanSum(a.x, b.x), cleanSum(a.y, b.y)};
}

void addOffsets(std::vector<ContourOffsets>& all, const ContourOffsets& more, double factor)
{
    auto own = std::ranges::find_if(all, [&](const ContourOffsets& each) {
        return each.contour == more.contour && each.points == more.points &&
               std::ranges::equal(each.runs, more.runs, [](const auto& a, const auto& b) {
                   return a.first == b.first && a.count == b.count;
               });
    });
    const bool isNew = own == all.end();
    if (isNew)
        own = all.insert(own, more);
    for (size_t i = 0; i < more.runs.size(); ++i)
        own->runs[i].by = cleanSum(isNew ? Vector() : own->runs[i].by, more.runs[i].by * factor);
    if (std::ranges::all_of(own->runs, [](const OffsetRun& run) { return run.by == Vector(); }))
        all.erase(own);
}

} // namespace

// Written out, since Clang 16 cannot default a comparison that calls itself.
bool Adjustment::operator==(const Adjustment& other) const
{
    return blend == other.blend && offsets == other.offsets && inner == other.inner;
}

bool Adjustment::isEmpty() const
{
    return blend.empty() && offsets.empty() && inner.empty();
}

double Adjustment::amountOf(int form) const
{
    const auto share = std::ranges::find(blend, form, &FormShare::form);
    return share == blend.end() ? 0 : share->amount;
}

InnerAdjustment& Adjustment::innerOf(int reference)
{
    const auto found = std::ranges::find(inner, reference, &InnerAdjustment::reference);
    return found != inner.end() ? *found : inner.emplace_back(InnerAdjustment{reference});
}

void Adjustment::add(const Adjustment& other, double factor)
{
    for (const auto& [form, amount] : other.blend) {
        auto own = std::ranges::find(blend, form, &FormShare::form);
        if (own == blend.end())
            own = blend.insert(own, {form, 0});
        own->amount = cleanSum(own->amount, factor * amount);
    }
    std::erase_if(blend, [](const FormShare& share) { return share.amount == 0; });
    for (const ContourOffsets& more : other.offsets)
        addOffsets(offsets, more, factor);
    for (const InnerAdjustment& more : other.inner) {
        InnerAdjustment& own = innerOf(more.reference);
        own.move = cleanSum(own.move, more.move * factor);
        own.stretch = cleanSum(own.stretch, more.stretch * factor);
        own.shear = cleanSum(own.shear, more.shear * factor);
        own.adjustment.add(more.adjustment, factor);
    }
    std::erase_if(inner, [](const auto& each) { return each == InnerAdjustment{each.reference}; });
}

size_t Adjustment::storageUnits() const
{
    size_t units = blend.size();
    for (const ContourOffsets& each : offsets)
        units += each.runs.size();
    for (const InnerAdjustment& each : inner) {
        for (const Vector pair : {each.move, each.stretch, each.shear})
            units += pair == Vector() ? 0 : 1;
        units += each.adjustment.storageUnits();
    }
    return units;
}

InnerAdjustment InnerAdjustment::between(int reference, const Affine& from, const Affine& to)
{
    return {reference, cleanSum({to.dx, to.dy}, {-from.dx, -from.dy}),
            cleanSum({to.xx, to.yy}, {-from.xx, -from.yy}),
            cleanSum({to.xy, to.yx}, {-from.xy, -from.yx})};
}

Affine InnerAdjustment::addedTo(const Affine& map) const
{
    return {map.xx + stretch.x, map.yx + shear.y, map.xy + shear.x,
            map.yy + stretch.y, map.dx + move.x,  map.dy + move.y};
}

} // namespace zigen
