#include "core/papers/base_point_fit.h"

#include <map>
#include <numeric>

namespace zigen {
namespace {

/// A point further than this from every base point that it could use is isolated.
constexpr Ems furthestRelative{0.25};

/// The paper's integer().
int nearestWhole(double value)
{
    return static_cast<int>(std::floor(value + 0.5 + 1e-9));
}

/// A strict stroke's edges, or the places where a semi-strict one meets another.
std::optional<Span> stemOf(const BasicStroke& stroke, Axis axis)
{
    if (stroke.kind == (axis == Axis::X ? StrokeKind::Vertical : StrokeKind::Horizontal) ||
        stroke.kind == (axis == Axis::X ? StrokeKind::SemiVertical : StrokeKind::SemiHorizontal))
        return stroke.body;
    return std::nullopt;
}

BasePointHints::Tag nearestBase(const BasePointHints& hints, const std::vector<int>& rows,
                                double value, bool isOwn, double reach)
{
    using enum PointAttribute;
    BasePointHints::Tag tag;
    for (const int row : rows) {
        const auto& [primary, secondary] = hints.table[row];
        for (const bool isPrimary : {true, false}) {
            const double apart =
                std::abs(value - (isPrimary ? primary : secondary.value_or(Box::far)));
            if (apart >= reach)
                continue;
            reach = apart;
            tag = {isOwn && apart < 1e-6 ? (isPrimary ? Primary : Secondary)
                                         : (isPrimary ? RelativeToPrimary : RelativeToSecondary),
                   row};
        }
    }
    return tag;
}

/// Stages 1 and 2: the pixel of each row's primary and secondary point.
std::vector<std::pair<int, int>> placeBases(const BasePointHints& hints,
                                            const std::vector<double>& widths, double scale)
{
    std::vector<double> levels;
    levels.reserve(hints.ordered.size());
    for (const int row : hints.ordered)
        levels.push_back(hints.table[row].primary);
    levels.erase(std::ranges::unique(levels).begin(), levels.end());
    const std::vector<int> relocated = relocatePrimaries(levels, scale);

    std::vector<std::pair<int, int>> places;
    for (const auto& [primary, secondary] : hints.table) {
        if (!secondary) {
            places.emplace_back(nearestWhole(primary * scale), 0);
            continue;
        }
        const int pixel = relocated[std::ranges::lower_bound(levels, primary) - levels.begin()];
        const double own = primary - *secondary;
        const double width = widths.empty() ? own : std::ranges::min(widths, {}, [own](double w) {
            return std::abs(w - own);
        });
        places.emplace_back(pixel, pixel - std::max(1, nearestWhole(width * scale)));
    }
    return places;
}

} // namespace

std::vector<int> relocatePrimaries(const std::vector<double>& coordinates, double scale)
{
    if (coordinates.empty())
        return {};
    std::vector<int> steps{nearestWhole(coordinates.front() * scale)};
    std::multimap<double, size_t> errors;
    int missing = nearestWhole((coordinates.back() - coordinates.front()) * scale);
    for (size_t i = 1; i < coordinates.size(); ++i) {
        const double gap = (coordinates[i] - coordinates[i - 1]) * scale;
        steps.push_back(nearestWhole(gap));
        errors.emplace(gap - steps.back(), i);
        missing -= steps.back();
    }
    for (auto error = errors.begin(); missing < 0; ++missing)
        --steps[(error++)->second];
    for (auto error = errors.rbegin(); missing > 0; --missing)
        ++steps[(error++)->second];
    std::partial_sum(steps.begin(), steps.end(), steps.begin());
    return steps;
}

BasePointHints assignAttributes(const std::vector<BasicStroke>& strokes, Axis axis,
                                const Limits& limits)
{
    BasePointHints hints;
    std::vector<int> rowOf;
    for (const BasicStroke& stroke : strokes) {
        const auto stem = stemOf(stroke, axis);
        rowOf.push_back(stem ? static_cast<int>(hints.table.size()) : -1);
        if (stem) {
            hints.ordered.push_back(rowOf.back());
            hints.table.push_back({stem->high, stem->low});
        }
    }
    std::ranges::stable_sort(hints.ordered, {}, [&](int row) { return hints.table[row].primary; });

    for (size_t i = 0; i < strokes.size(); ++i) {
        std::vector<int> rows;
        for (const size_t source : rowOf[i] >= 0 ? std::vector{i} : strokes[i].neighbours) {
            if (rowOf[source] >= 0)
                rows.push_back(rowOf[source]);
        }
        const bool isOwn = rowOf[i] >= 0 || rows.empty();
        // Such a primary point stays out of the ordered list, where it would upset equal gaps.
        if (rows.empty()) {
            rows = {static_cast<int>(hints.table.size())};
            hints.table.push_back({strokes[i].outline.front().points.front().at[axis], {}});
        }
        for (const Contour& contour : strokes[i].outline) {
            for (const ContourPoint& point : contour.points)
                hints.tags.push_back(nearestBase(hints, rows, point.at[axis], isOwn,
                                                 isOwn ? Box::far : furthestRelative * limits.em));
        }
    }
    return hints;
}

Outline fitByBasePoints(const Outline& outline,
                        const std::array<std::vector<double>, 2>& stemWidths, const Limits& limits,
                        int ppem)
{
    const double scale = PixelScale(ppem, limits.em).perUnit();
    const CanonicalOutline canonical = canonicalOutline(outline, inkOf(outline, limits), limits);
    // Overlapping, so that strokes which are rounded apart still meet.
    const std::vector<BasicStroke> strokes =
        decompose(canonical, NearPoints(canonical, limits.globalCut), limits,
                  StrokeEnds::Overlapping)
            .strokes;
    Outline fitted;
    for (const BasicStroke& stroke : strokes)
        fitted.insert(fitted.end(), stroke.outline.begin(), stroke.outline.end());

    for (const Axis axis : {Axis::X, Axis::Y}) {
        const BasePointHints hints = assignAttributes(strokes, axis, limits);
        const auto places = placeBases(hints, stemWidths.at(static_cast<size_t>(axis)), scale);
        auto tag = hints.tags.begin();
        for (Contour& contour : fitted) {
            for (ContourPoint& point : contour.points) {
                const auto [attribute, row] = *tag++;
                double& value = point.at[axis];
                if (attribute == PointAttribute::Isolated)
                    value = nearestWhole(value * scale);
                else if (attribute == PointAttribute::Primary ||
                         attribute == PointAttribute::RelativeToPrimary)
                    value = places[row].first +
                            nearestWhole((value - hints.table[row].primary) * scale);
                else
                    value = places[row].second +
                            nearestWhole((value - *hints.table[row].secondary) * scale);
            }
        }
    }
    return fitted;
}

} // namespace zigen
