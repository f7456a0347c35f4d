#include "core/radicals/assembly.h"

#include "core/geometry/ink_guard.h"
#include "core/model/elastic.h"
#include "core/radicals/blending.h"

namespace zigen {
namespace {

/// In font units: so fine that offsets are only rounded.
constexpr double finestOffsets = 0.4;
/// Rounding to whole units, and following curves by chords, move an edge by about so much.
constexpr Ems assemblyNoise{0.001};

/// Those that are shared, then one of its own, and then that with every offset.
std::optional<Placing> placingOf(const Occurrence& occurrence, const Shape& drawing, size_t rank,
                                 double tolerance)
{
    if (rank < occurrence.shared.size())
        return occurrence.shared[rank];
    if (occurrence.fitted.empty() || rank > occurrence.shared.size() + 1)
        return std::nullopt;
    return cheapestPlacing(drawing, occurrence.fitted,
                           rank == occurrence.shared.size() ? offsetTolerance(tolerance)
                                                            : finestOffsets);
}

} // namespace

void assemble(std::span<Occurrence> occurrences, const Outline& rest, const Outline& character,
              const std::vector<RadicalDrawing>& drawings, double tolerance, Em em)
{
    std::vector<Outline> inks(occurrences.size());
    std::vector<size_t> ranks(occurrences.size());
    const auto place = [&](size_t i) {
        Occurrence& each = occurrences[i];
        const auto placing =
            each.drawing ? placingOf(each, drawings[*each.drawing].shape, ranks[i], tolerance)
                         : std::nullopt;
        each.placing = placing.value_or(Placing());
        each.drawing = placing ? each.drawing : std::nullopt;
        inks[i] =
            placing
                ? transformed(adjusted(drawings[*each.drawing].shape, placing->adjustment).contours,
                              placing->transform)
                : each.drawn;
    };
    for (size_t i = 0; i < inks.size(); ++i)
        place(i);
    if (tolerance == 0 || std::ranges::equal(inks, occurrences, {}, {}, &Occurrence::drawn))
        return;
    const InkGuard guard(character, em, tolerance + assemblyNoise * em);
    const auto isHarmed = [&] {
        Outline whole = rest;
        for (const Outline& ink : inks)
            std::ranges::copy(ink, std::back_inserter(whole));
        return guard.harmIn(whole).has_value();
    };
    if (!isHarmed())
        return;
    // From the character as it is drawn, one part is replaced at a time.
    std::ranges::transform(occurrences, inks.begin(), &Occurrence::drawn);
    for (size_t i = 0; i < inks.size(); ++i) {
        for (place(i); inks[i] != occurrences[i].drawn && isHarmed(); place(i))
            ++ranks[i];
    }
}

} // namespace zigen
