#include "core/family/family_edits.h"
#include "core/geometry/overlap.h"
#include "core/model/resolve.h"
#include "core/store/project_file.h"
#include "tests/bench/bench.h"
#include "tests/support/exchange_folder.h"
#include "tests/support/families.h"
#include "tests/support/fonts.h"
#include "tests/support/held_out.h"
#include "tests/support/likeness.h"
#include "tests/support/programs.h"
#include "tests/support/specks.h"
#include <QFileInfo>

namespace zigen::test {
namespace {

constexpr size_t weightsJudged = 600;
constexpr double mostFamilySeconds = 120;

struct RealFamily {
    RealFont regular;
    RealFont bold;
    RealFont between;
    /// The `mean` that a drafted bold may have.
    double draftTarget;
};

constexpr std::array realFamilies{
    RealFamily{noto,
               notoBold,
               {"Medium", "/usr/share/fonts/opentype/noto/NotoSansCJK-Medium.ttc", 2},
               0.5},
    RealFamily{notoSerif,
               notoSerifBold,
               {"SemiBold", "/usr/share/fonts/opentype/noto/NotoSerifCJK-SemiBold.ttc", 2},
               0.6}};

/// A project of the regular's GB 2312 ideographs, which the command line gives a bold.
class BenchedFamily {
public:
    explicit BenchedFamily(const RealFamily& real)
        : real_(real), regular_(importGb2312(real.regular))
    {
        report(real.regular.name);
        Progress progress;
        createProject(project(), regular_, IfExists::Refuse, progress);
    }

    QString at(const QString& name) const { return folder_.at(name); }
    QString project() const { return at("family.zigen"); }
    std::vector<char32_t> codes() const { return regular_.codePoints(); }

    Usage addBold(const std::vector<char32_t>& codes) const
    {
        return timedCli({"master", project(), "--add", "Bold", "--at", "wght=700", "--from",
                         real_.bold.path, "--face", QString::number(real_.bold.face), "--text",
                         QString::fromUcs4(codes.data(), std::ssize(codes))});
    }

    Family family() const
    {
        Notices notices;
        return readFamily(project(), notices);
    }

private:
    RealFamily real_;
    Font regular_;
    ExchangeFolder folder_;
};

struct WeightScore : Likeness {
    double specks = 0;
};

WeightScore scoreWeight(const char* title, const RealFont& real, const Font& font,
                        const std::vector<char32_t>& codes)
{
    const Font truth = importFlat(real, {codes.begin(), codes.end()});
    const WeightScore score{likenessOf(truth, font, codes),
                            percent(spoiledCharacters(truth, font).first.size(), codes.size())};
    report(QString::asprintf("    %s: mean %.2f, tail %.2f, ink %.1f, specks %.1f", title,
                             score.mean, score.tail, score.ink, score.specks));
    return score;
}

/// The weight at which a family has as much ink as a real font, since a flat font does not say
/// where it lies between two others.
double weightWithInkOf(const Family& family, const RealFont& real,
                       const std::vector<char32_t>& codes)
{
    const auto inkOf = [&](const Font& font) {
        double ink = 0;
        for (const char32_t code : codes)
            ink += inkArea(resolveOutline(font, font.findByCodePoint(code).value()), 0.5);
        return ink;
    };
    const double wanted = inkOf(importFlat(real, {codes.begin(), codes.end()}));
    double weight = 550;
    for (int step = 64; step > 0; step /= 2)
        weight += inkOf(family.at({{"wght", weight}})) < wanted ? step : -step;
    return weight;
}

bool exportBesideFontmake(const BenchedFamily& bench)
{
    const Usage ours = timedCli({"export", bench.project(), bench.at("ours.ttf"), "--variable"});
    requireSoundFont(bench.at("ours.ttf"));
    timedCli({"export", bench.project(), bench.at("a.designspace")});
    const Usage theirs = timed("fontmake", {"-m", bench.at("a.designspace"), "-o", "variable",
                                            "--output-path", bench.at("theirs.ttf")});
    report(QString::asprintf("    variable export: %s, %lld bytes; fontmake: %s, %lld bytes",
                             qPrintable(ours.text()), QFileInfo(bench.at("ours.ttf")).size(),
                             qPrintable(theirs.text()), QFileInfo(bench.at("theirs.ttf")).size()));
    return 5 * ours.seconds <= theirs.seconds;
}

} // namespace

bool benchMatching()
{
    bool met = true;
    for (const RealFamily& real : realFamilies) {
        const BenchedFamily bench(real);
        const Usage usage = bench.addBold(bench.codes());
        const Family family = bench.family();
        const auto unmatched = std::ranges::count_if(family.base().glyphIds(), [&](GlyphId id) {
            return !mismatchesOf(family, id).empty();
        });
        report(QString::asprintf("    unmatched: %td of %zu; %s", unmatched, bench.codes().size(),
                                 qPrintable(usage.text())));
        const std::vector<char32_t> judged = spreadOf(bench.codes(), weightsJudged);
        met = scoreWeight("Regular", real.regular, family.base(), judged).tail <= 0.1 && met;
        met = scoreWeight("Bold", real.bold, family.font(boldMaster), judged).tail <= 0.1 && met;
        const double weight = weightWithInkOf(family, real.between, spreadOf(judged, 40));
        const WeightScore between =
            scoreWeight(real.between.name, real.between, family.at({{"wght", weight}}), judged);
        met = exportBesideFontmake(bench) && between.mean <= 0.2 && between.tail <= 0.35 &&
              between.specks <= 2 && usage.seconds < mostFamilySeconds && met;
    }
    return met;
}

bool benchWeight()
{
    bool met = true;
    for (const RealFamily& real : realFamilies) {
        const BenchedFamily bench(real);
        const std::vector<char32_t> samples = chosenAtRandom(bench.codes(), 100, 1);
        bench.addBold(samples);
        const Usage usage = timedCli({"weight", bench.project(), "--master", "Bold"});
        report("    drafting: " + usage.text());
        std::vector<char32_t> rest = bench.codes();
        std::erase_if(rest, [&](char32_t code) { return std::ranges::count(samples, code) > 0; });
        const WeightScore score =
            scoreWeight("Bold from 100", real.bold, bench.family().font(boldMaster),
                        spreadOf(rest, weightsJudged));
        met = score.mean <= real.draftTarget && score.ink <= 4 && score.specks <= 3 &&
              usage.seconds < mostFamilySeconds && met;
    }
    return met;
}

} // namespace zigen::test
