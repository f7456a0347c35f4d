#include "core/base/unicode.h"
#include "core/compose/planner.h"
#include "core/han/character_set.h"
#include "core/model/resolve.h"
#include "core/pen/stroke_styles.h"
#include "core/store/project_file.h"
#include "tests/bench/bench.h"
#include "tests/support/first_characters.h"
#include "tests/support/fonts.h"
#include "tests/support/held_out.h"
#include "tests/support/likeness.h"
#include "tests/support/specks.h"

#include <QTemporaryDir>

namespace zigen::test {
namespace {

constexpr size_t charactersJudged = 600;

struct GuidedRun {
    Font font;
    std::vector<char32_t> made;
    double share = 0;
    Usage usage;
};

GuidedRun composeByCli(const Font& drawn, const std::vector<char32_t>& wanted,
                       const QStringList& options = {})
{
    const QTemporaryDir folder;
    const QString project = folder.filePath("font.zigen");
    Progress progress;
    createProject(project, drawn, IfExists::Refuse, progress);
    const Usage usage = timedCli(QStringList{"compose", project, "--text",
                                             QString::fromUcs4(wanted.data(), std::ssize(wanted))} +
                                 options);
    const Font font = readProject(project);
    std::vector<char32_t> made = wanted;
    std::erase_if(made, [&](char32_t code) { return !font.findByCodePoint(code); });
    // The project's shapes are read on demand, and its file is about to go.
    Font kept(font.info());
    for (const char32_t code : spreadOf(made, charactersJudged))
        addGlyph(kept, nameForCodePoint(code),
                 resolveOutline(font, font.findByCodePoint(code).value()), code);
    return {kept, made, percent(made.size(), wanted.size()), usage};
}

std::vector<char32_t> unplanned(const Font& whole, const DrawingPlan& plan, size_t count)
{
    std::vector<char32_t> rest = whole.codePoints();
    for (size_t i = 0; i < count; ++i)
        std::erase(rest, plan.steps[i].code);
    return rest;
}

struct GuidedTarget {
    size_t drawn;
    double share;
    double mean;
    double tail;
};

bool composeFromPlan(const Font& whole, const DrawingPlan& plan, const GuidedTarget& target)
{
    const std::vector<char32_t> rest = unplanned(whole, plan, target.drawn);
    const GuidedRun run = composeByCli(without(whole, rest), chosenAtRandom(rest, 1000, 1));
    const std::vector<char32_t> judged = run.font.codePoints();
    const Likeness likeness = likenessOf(whole, run.font, judged);
    std::vector<char32_t> others;
    std::ranges::set_difference(whole.codePoints(), judged, std::back_inserter(others));
    const double specks =
        percent(spoiledCharacters(without(whole, others), run.font).first.size(), judged.size());
    const double forecast =
        percent(plan.steps[target.drawn - 1].coverage.composable - target.drawn, rest.size());
    report(QString::asprintf("    the planner's first %zu: composed %.1f%% (forecast %.1f%%), mean "
                             "%.2f, tail %.2f, ink %.1f, specks %.1f; %s",
                             target.drawn, run.share, forecast, likeness.mean, likeness.tail,
                             likeness.ink, specks, qPrintable(run.usage.text())));
    return run.share >= target.share && likeness.mean <= target.mean &&
           likeness.tail <= target.tail && likeness.ink <= 5 && specks <= 1 &&
           std::abs(forecast - run.share) <= 3;
}

bool timeGuidedCandidates(const Font& drawn, const std::vector<char32_t>& rest)
{
    Progress progress;
    QElapsedTimer timer;
    timer.start();
    const PartIndex index(drawn, progress, {{GuideChoice::Kind::Nearest}});
    const double indexing = millisecondsOn(timer);
    std::vector<double> times;
    for (const char32_t code : spreadOf(rest, 100)) {
        timer.start();
        compose(index, characterText(code), offeredCandidates);
        times.push_back(millisecondsOn(timer));
    }
    std::ranges::sort(times);
    report(QString::asprintf("    %s Index %.1f s; candidates: median %.0f ms, slowest %.0f ms",
                             qPrintable(index.guideNotice()), indexing / 1000,
                             times[times.size() / 2], times.back()));
    return times.back() < 100;
}

std::vector<char32_t> lackingFrom(const Font& font, const CharacterSet& set)
{
    std::vector<char32_t> lacking;
    std::ranges::set_difference(set, font.codePoints(), std::back_inserter(lacking));
    return lacking;
}

} // namespace

bool benchGuiding()
{
    qunsetenv("ZIGEN_GUIDES");
    bool met = true;
    // The targets for 1,000 are 15% under what the same run gives without a guide.
    for (const auto& [real, mean, tail] : {std::tuple(sungti, 1.01, 1.45),
                                           {noto, 0.92, 1.42},
                                           {notoSerif, 0.84, 1.35},
                                           {droid, 0.99, 1.52}}) {
        report(real.name);
        const Font whole = importGb2312(real);
        Progress progress;
        const DrawingPlan plan =
            planDrawing(PartIndex(Font(whole.info()), progress, {{GuideChoice::Kind::Nearest}}),
                        whole.codePoints(), 1000, progress);
        for (const GuidedTarget& target : {GuidedTarget{50, 98, Box::far, Box::far},
                                           {300, 99, 1.5, 2.1},
                                           {1000, 99.5, mean, tail}})
            met = composeFromPlan(whole, plan, target) && met;
        const std::vector<char32_t> rest = unplanned(whole, plan, 1000);
        met = timeGuidedCandidates(without(whole, rest), rest) && met;
    }
    const CharacterSet japanese = characterSet("jisx0208");
    const Font gothic = importFlat(ipaGothic, {japanese.begin(), japanese.end()});
    const GuidedRun filled =
        composeByCli(gothic, lackingFrom(gothic, characterSet("gb2312")), {"--region", "cn"});
    report(QString::asprintf("IPAGothic filled for China: composed %.1f%%; %s", filled.share,
                             qPrintable(filled.usage.text())));
    return met && filled.share >= 98;
}

bool benchPen()
{
    qunsetenv("ZIGEN_GUIDES");
    bool met = true;
    for (const auto& [name, style] : {std::pair("Gothic", StrokeStyle::Gothic),
                                      {"Rounded", StrokeStyle::Rounded},
                                      {"Song", StrokeStyle::Song}}) {
        Font models = newFont("Test", 1000);
        addModelStrokes(models, style);
        const Font drawn = withFirstCharacters(models);
        const std::vector<char32_t> wanted = lackingFrom(drawn, characterSet("gb2312"));
        const GuidedRun run = composeByCli(drawn, wanted);
        const std::vector<char32_t> judged = run.font.codePoints();
        const double specks =
            percent(std::ranges::count_if(judged,
                                          [&](char32_t code) {
                                              const Outline ink = resolveOutline(
                                                  run.font, run.font.findByCodePoint(code).value());
                                              return patchesIn(ink, run.font.info()).specks > 0;
                                          }),
                    judged.size());
        report(QString::asprintf("%s: composed %zu of %zu, specks %.1f; %s", name, run.made.size(),
                                 wanted.size(), specks, qPrintable(run.usage.text())));
        met = met && run.share >= 99 && specks <= 1;
    }
    return met;
}

bool benchDrafting()
{
    qunsetenv("ZIGEN_GUIDES");
    const CharacterSet all = characterSet("gb18030-1");
    const std::vector<char32_t> drawn = chosenAtRandom(commonCharactersOf(Region::China), 500, 1);
    const Font font = importFlat(noto, {drawn.begin(), drawn.end()});
    const std::vector<char32_t> wanted = lackingFrom(font, all);
    const GuidedRun run = composeByCli(font, wanted);
    report(QString::asprintf("%zu characters from 500 of %s: composed %.1f%%; %s", wanted.size(),
                             noto.name, run.share, qPrintable(run.usage.text())));
    return run.usage.seconds < 300;
}

} // namespace zigen::test
