#include "core/compose/lightening.h"

#include "core/base/error.h"
#include "core/geometry/least_squares.h"
#include "core/weight/weight.h"

namespace zigen {
namespace {

constexpr size_t mostMeasured = 800;

/// Added to each length of edge, since the simplest characters are all drawn at much the same
/// weight.
constexpr double edgesOfAnyCharacter = 2000;

/// In measured characters: how firmly a font with few is taken not to lighten at all.
constexpr double pullToNoLightening = 0.3;

/// Zero for a character of middling density.
Vector logDensity(Vector edges)
{
    constexpr double middling = middlingEdges + edgesOfAnyCharacter;
    return {std::log((edges.x + edgesOfAnyCharacter) / middling),
            std::log((edges.y + edgesOfAnyCharacter) / middling)};
}

} // namespace

Lightening::Lightening(const std::vector<const Sighting*>& characters, Em em, Progress& progress)
{
    struct Measure {
        Vector density;
        Vector widths;
    };
    std::vector<Measure> measures(std::min(characters.size(), mostMeasured));
    runInParallel(Message::tr("Measuring strokes"), measures.size(), progress, [&](size_t i) {
        const Sighting& character = *characters[i * characters.size() / measures.size()];
        measures[i] = {logDensity(Figure(rimOf(character)).edges),
                       meanStrokeWidths(character.glyph->dissection.outline(), em)};
    });
    using Term = LeastSquares::Term;
    for (const Axis axis : {Axis::X, Axis::Y}) {
        LeastSquares problem(3);
        for (int i = 0; i < 3; ++i)
            problem.ask(std::array{Term{i, 1}}, 0, i < 2 ? pullToNoLightening : 1e-6);
        for (const auto& [density, widths] : measures) {
            if (widths[axis] > 0)
                problem.ask(std::array{Term{0, density.x}, Term{1, density.y}, Term{2, 1}},
                            std::log(widths[axis]), 1);
        }
        const std::vector<double> solution = problem.solve();
        powers_[static_cast<size_t>(axis)] = {solution[0], solution[1]};
    }
}

Vector Lightening::gain(Vector from, Vector to) const
{
    const Vector change = logDensity(to) - logDensity(from);
    return {std::exp(dot(powers_[0], change)), std::exp(dot(powers_[1], change))};
}

} // namespace zigen
