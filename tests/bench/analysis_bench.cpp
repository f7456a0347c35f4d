#include "core/geometry/curve_chain.h"
#include "core/model/resolve.h"
#include "tests/bench/bench.h"
#include "tests/support/analysis_checks.h"
#include "tests/support/fonts.h"

namespace zigen::test {
namespace {

QString shareOf(const Tally& tally)
{
    return QString("%1% of %2").arg(tally.percent(), 0, 'f', 2).arg(tally.cases);
}

/// On one thread, in milliseconds. The best of three runs.
double timeEach(const std::vector<Outline>& outlines, const AnalysisSettings& settings)
{
    double best = Box::far;
    for (int run = 0; run < 3; ++run) {
        QElapsedTimer timer;
        timer.start();
        for (const Outline& outline : outlines)
            analyze(outline, settings);
        best = std::min(best, millisecondsOn(timer) / static_cast<double>(outlines.size()));
    }
    return best;
}

/// The same shape with each segment cut in ten.
Outline subdivided(const Outline& outline)
{
    Outline result;
    for (const Contour& contour : outline) {
        Chain chain;
        for (const Curve& curve : chainOf(contour)) {
            for (int i = 0; i < 10; ++i)
                chain.push_back(curve.part(i / 10.0, (i + 1) / 10.0));
        }
        if (!chain.empty())
            result.push_back(contourOf(chain, true));
    }
    return result;
}

/// Ten copies, in rows of four, as one outline.
Outline tiled(const Outline& outline, double em)
{
    Outline result;
    for (int i = 0; i < 10; ++i) {
        const auto [row, column] = std::div(i, 4);
        std::ranges::move(
            transformed(outline, Affine::translation(Vector{1.0 * column, 1.0 * row} * (em * 1.1))),
            std::back_inserter(result));
    }
    return result;
}

bool reportSpeed(const Font& font)
{
    const AnalysisSettings settings = styleOf(font).settings;
    std::vector<Outline> plain;
    std::vector<Outline> finer;
    std::vector<Outline> larger;
    double points = 0;
    for (const GlyphId id : ideographsOf(font, ideographsOf(font).size() / 400)) {
        plain.push_back(resolveOutline(font, id));
        finer.push_back(subdivided(plain.back()));
        larger.push_back(tiled(plain.back(), settings.limits.em.units()));
        points += static_cast<double>(pointCount(plain.back()));
    }
    points /= static_cast<double>(plain.size());
    const double allowed = 10 * std::log(10 * points) / std::log(points);
    const double time = timeEach(plain, settings);
    const double finerGrowth = timeEach(finer, settings) / time;
    const double largerGrowth = timeEach(larger, settings) / time;
    report(
        QString(
            "    %1 ms a glyph (target 1); ten times the segments take %2 times as long, and ten "
            "times the strokes %3 (n log n is %4)")
            .arg(time, 0, 'f', 2)
            .arg(finerGrowth, 0, 'f', 1)
            .arg(largerGrowth, 0, 'f', 1)
            .arg(allowed, 0, 'f', 1));
    return time < 1 && std::max(finerGrowth, largerGrowth) <= allowed;
}

/// ZIGEN_BENCH_STEP takes every nth ideograph, for a quick look.
size_t sampleStep()
{
    return static_cast<size_t>(std::max(1, qEnvironmentVariableIntValue("ZIGEN_BENCH_STEP")));
}

} // namespace

bool benchAnalysis()
{
    bool met = true;
    for (const RealFont& real : realFonts) {
        const Font font = importReal(real);
        const AnalysisScores scores = scoreAnalysis(font, ideographsOf(font, sampleStep()));
        report(QString("%1: union keeps the ink in %2 (target 99), and after a split in %3")
                   .arg(real.name, shareOf(scores.unions), shareOf(scores.splits)));
        report(QString("    scan-line strokes recognised: %1 (target 95); bar-end serifs: %2")
                   .arg(shareOf(scores.strokes), shareOf(scores.serifs)));
        const bool isSong = real.path == sungti.path;
        met = reportSpeed(font) && met && scores.unions.percent() >= 99 &&
              scores.strokes.percent() >= 95 &&
              (isSong ? scores.serifs.percent() >= 90 : scores.serifs.percent() < 2);
    }
    return met;
}

bool benchRegularize()
{
    bool met = true;
    for (const RealFont& real : realFonts) {
        const Font font = importReal(real);
        const RegularizeScores scores = scoreRegularization(
            font, ideographsOf(font, ideographsOf(font).size() / 2000 * sampleStep()));
        report(
            QString("%1: strokes level and at width %2 (target 95); no new crossing %3; settled %4")
                .arg(real.name, shareOf(scores.strokes), shareOf(scores.uncrossed),
                     shareOf(scores.settled)));
        met = met && scores.strokes.percent() >= 95 && scores.uncrossed.percent() == 100 &&
              scores.settled.percent() == 100;
    }
    return met;
}

} // namespace zigen::test
