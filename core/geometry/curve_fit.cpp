#include "core/geometry/curve_fit.h"

#include "core/geometry/quadratic.h"

namespace zigen {
namespace {

constexpr int samplesPerCurve = 12;
constexpr int fittingRounds = 40;

struct FitSample {
    Point at;
    double t = 0;
};

/// With parameters by chord length.
std::vector<FitSample> samplesOf(const Chain& chain)
{
    std::vector<FitSample> samples{{chain.front().start(), 0}};
    for (const Curve& curve : chain) {
        for (int i = 1; i <= samplesPerCurve; ++i) {
            const Point at = curve.at(1.0 * i / samplesPerCurve);
            samples.push_back({at, samples.back().t + distance(at, samples.back().at)});
        }
    }
    const double length = samples.back().t;
    for (FitSample& sample : samples)
        sample.t = length > 0 ? sample.t / length : 0;
    return samples;
}

Curve bestHandles(const std::vector<FitSample>& samples, Vector out, Vector in)
{
    const Point start = samples.front().at;
    const Point end = samples.back().at;
    const Curve bare{3, {start, start, end, end}};
    double aa = 0;
    double ab = 0;
    double bb = 0;
    double ar = 0;
    double br = 0;
    for (const auto& [at, t] : samples) {
        const Vector a = out * (3 * t * (1 - t) * (1 - t));
        const Vector b = in * (-3 * t * t * (1 - t));
        const Vector rest = at - bare.at(t);
        aa += dot(a, a);
        ab += dot(a, b);
        bb += dot(b, b);
        ar += dot(a, rest);
        br += dot(b, rest);
    }
    const double determinant = aa * bb - ab * ab;
    double first = distance(start, end) / 3;
    double second = first;
    if (determinant > 1e-9 && ar * bb > br * ab && br * aa > ar * ab) {
        first = (ar * bb - br * ab) / determinant;
        second = (br * aa - ar * ab) / determinant;
    }
    return {3, {start, start + out * first, end - in * second, end}};
}

} // namespace

CurveFit fitCubic(const Chain& chain)
{
    std::vector<FitSample> samples = samplesOf(chain);
    CurveFit best{{}, Box::far};
    for (int round = 0; round < fittingRounds; ++round) {
        CurveFit fit{
            bestHandles(samples, startDirection(chain.front()), endDirection(chain.back()))};
        for (auto& [at, t] : samples) {
            const Vector speed = fit.curve.derivative(t);
            if (dot(speed, speed) > 0)
                t = std::clamp(t + dot(at - fit.curve.at(t), speed) / dot(speed, speed), 0.0, 1.0);
            fit.error = std::max(fit.error, distance(at, fit.curve.at(t)));
        }
        if (fit.error < best.error)
            best = fit;
    }
    return best;
}

Chain quadraticChain(const Curve& cubic, double tolerance)
{
    return chainOf(withQuadraticCurves(contourOf({cubic}, false), tolerance, Rounding::None));
}

} // namespace zigen
