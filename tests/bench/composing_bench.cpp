#include "core/base/unicode.h"
#include "core/compose/planner.h"
#include "core/store/project_file.h"
#include "tests/bench/bench.h"
#include "tests/support/fonts.h"
#include "tests/support/held_out.h"
#include "tests/support/likeness.h"

#include <QTemporaryDir>

namespace zigen::test {
namespace {

bool holdOut(const Font& whole, unsigned seed)
{
    const std::vector<char32_t> heldOut = chosenAtRandom(whole.codePoints(), 300, seed);
    Font font = without(whole, heldOut);
    const std::vector<char32_t> made = madeOf(composeInto(font, heldOut));
    const double share = percent(made.size(), heldOut.size());
    const Likeness likeness = likenessOf(whole, font, made);
    const double clean = cleanPercent(font, made);
    const double cleanDrawn = cleanPercent(whole, made);
    report(QString::asprintf("    300 held out, seed %u: composed %.1f%%, mean %.2f, ink %.1f; "
                             "clean %.1f against %.1f drawn",
                             seed, share, likeness.mean, likeness.ink, clean, cleanDrawn));
    return share >= 90 && likeness.mean <= 1.25 && likeness.ink <= 5 && clean >= cleanDrawn - 5;
}

bool keepPlanned(const Font& whole, const DrawingPlan& plan, size_t count)
{
    std::vector<char32_t> rest = whole.codePoints();
    for (size_t i = 0; i < count; ++i)
        std::erase(rest, plan.steps[i].code);
    const QTemporaryDir folder;
    const QString project = folder.filePath("font.zigen");
    Progress progress;
    createProject(project, without(whole, rest), IfExists::Refuse, progress);
    const Usage usage = timedCli({"compose", project, "--set", "gb2312", "--no-guide"});
    const Font font = readProject(project);
    std::vector<char32_t> made = rest;
    std::erase_if(made, [&](char32_t code) { return !font.findByCodePoint(code); });
    const double share = percent(made.size(), rest.size());
    const Likeness likeness = likenessOf(whole, font, spreadOf(made, 1000));
    report(QString::asprintf(
        "    the planner's first %zu: composed %.1f%% of %zu, mean %.2f, ink %.1f; %s", count,
        share, rest.size(), likeness.mean, likeness.ink, qPrintable(usage.text())));
    return usage.seconds < 60 && (count != 1000 || (share >= 90 && likeness.mean <= 1.8));
}

bool timeCandidates(const Font& whole)
{
    const std::vector<char32_t> heldOut = chosenAtRandom(whole.codePoints(), 300, 1);
    Progress progress;
    QElapsedTimer timer;
    timer.start();
    const PartIndex index(without(whole, heldOut), progress);
    const double indexing = millisecondsOn(timer);
    std::vector<double> times;
    for (const char32_t code : heldOut) {
        timer.start();
        for (const Composition& candidate : compose(index, characterText(code), offeredCandidates))
            candidate.outline(whole.info().unitsPerEm);
        times.push_back(millisecondsOn(timer));
    }
    std::ranges::sort(times);
    report(QString::asprintf(
        "    index %.1f s; candidates with their outlines: median %.0f ms, slowest %.0f ms",
        indexing / 1000, times[times.size() / 2], times.back()));
    return times.back() < 100;
}

} // namespace

bool benchComposing()
{
    bool met = true;
    for (const RealFont& real : {sungti, noto, droid}) {
        report(real.name);
        const Font whole = importGb2312(real);
        for (const unsigned seed : {1, 2})
            met = holdOut(whole, seed) && met;
        Progress progress;
        const DrawingPlan plan = planDrawing(PartIndex(Font(whole.info()), progress),
                                             whole.codePoints(), 2000, progress);
        for (const size_t count : {500, 1000, 2000})
            met = keepPlanned(whole, plan, count) && met;
        met = timeCandidates(whole) && met;
    }
    return met;
}

} // namespace zigen::test
