#include "core/base/files.h"
#include "core/base/unicode.h"
#include "core/formats/sfnt/compiled_glyph.h"
#include "core/hinting/font_standards.h"
#include "core/hinting/glyph_program.h"
#include "core/proof/hint_report.h"
#include "core/radicals/factoring.h"
#include "tests/bench/bench.h"
#include "tests/support/analysis_checks.h"
#include "tests/support/fonts.h"
#include "tests/support/programs.h"

#include <QTemporaryDir>
#include <numeric>

namespace zigen::test {
namespace {

constexpr size_t judgedIdeographs = 1000;
constexpr double mostBytes = 200;
constexpr SizeRange textSizes{13, 26};
constexpr double leastBoldness = 0.5;
constexpr double slowestLoad = 5;
constexpr double leastSpeedUp = 50;
constexpr double leastClean = 0.86;
/// Each has half of the weight in the figures.
constexpr std::array<SizeRange, 2> judgedSizes{{{11, 19}, {20, 44}}};

double meanInstructionBytes(const Font& font, const std::vector<GlyphId>& ids,
                            const HintStandards& standards)
{
    double bytes = 0;
    for (const GlyphId id : ids) {
        const HintSubject subject(trueTypeParts(recipeFor(font, id, {})), traitsOf(font, id));
        bytes +=
            static_cast<double>(compileHints(subject, planHints(subject, standards)).bytes.size());
    }
    return bytes / static_cast<double>(ids.size());
}

bool judgeFont(const Font& font, const QString& name)
{
    const std::vector<GlyphId> all = ideographsOf(font);
    std::vector<GlyphId> ids;
    for (size_t i = 0; i < judgedIdeographs; ++i)
        ids.push_back(all[i * all.size() / judgedIdeographs]);
    Progress progress;
    const HintStandards standards = standardsOf(font);
    HintReport mean;
    double clean = 0;
    double unhinted = 0;
    for (const SizeRange sizes : judgedSizes) {
        const HintReport found = reportHints(font, ids, standards, sizes, progress);
        clean += found.shareWith({}) / 2;
        unhinted += reportHints(font, ids, {}, sizes, progress).shareWith({}) / 2;
        for (const auto figure :
             {&HintReport::patchy, &HintReport::ragged, &HintReport::shift, &HintReport::blur})
            mean.*figure += found.*figure / 2;
    }
    const double wavy = reportHints(font, ids, standards, textSizes, progress).wavy;
    const double bytes = meanInstructionBytes(font, ids, standards);
    report(name +
           QString::asprintf(
               ": clean %.1f%% (unhinted %.1f%%, target %.0f%%), patchy %.1f%%, ragged %.1f%%, "
               "wavy %.1f%%, shift %.2f, blur %.3f, %.0f bytes",
               100 * clean, 100 * unhinted, 100 * leastClean, 100 * mean.patchy, 100 * mean.ragged,
               100 * wavy, mean.shift, mean.blur, bytes));
    return clean >= leastClean && mean.patchy <= 0.04 && mean.ragged <= 0.08 && wavy <= 0.04 &&
           mean.shift <= 0.55 && mean.blur <= 0.03 && bytes <= mostBytes;
}

/// As it is imported, and after Find Radicals.
bool judgeFont(const RealFont& real)
{
    const Font whole = importReal(real);
    const std::vector<GlyphId> all = ideographsOf(whole);
    std::u32string characters;
    for (size_t i = 0; i < judgedIdeographs; ++i)
        characters += whole.identity(all[i * all.size() / judgedIdeographs]).character().value();
    const bool met = judgeFont(whole, real.name);
    Font factored = importReal(real, characters);
    Progress progress;
    applyFactoring(factored, findRadicals(factored, ideographsOf(factored), {}, progress), {},
                   progress);
    return judgeFont(factored, real.name + QString(", factored")) && met;
}

/// How much of its extra ink over the regular a bold keeps in grey, at its worst size.
bool judgeBold(const RealFont& regular, const RealFont& bold)
{
    const std::u32string characters = everyNthCharacter(23);
    std::map<std::pair<int, bool>, double> extraInk;
    for (const RealFont* real : {&regular, &bold}) {
        const Font font = importReal(*real, characters);
        const FreeTypeFace face(compileWhole(font).bytes, 0, real->name);
        for (int ppem = 12; ppem <= 24; ++ppem) {
            for (const bool hinted : {false, true}) {
                for (const char32_t code : font.codePoints()) {
                    const Bitmap bitmap = face.render(face.glyphIndex(code), {ppem, hinted, true});
                    extraInk[{ppem, hinted}] +=
                        (real == &bold ? 1 : -1) *
                        std::accumulate(bitmap.coverage.begin(), bitmap.coverage.end(), 0);
                }
            }
        }
    }
    double least = Box::far;
    for (int ppem = 12; ppem <= 24; ++ppem)
        least = std::min(least, extraInk[{ppem, true}] / extraInk[{ppem, false}]);
    report(QString::asprintf("%s keeps %.0f%% of its extra darkness (target %.0f%%)", bold.name,
                             100 * least, 100 * leastBoldness));
    return least >= leastBoldness;
}

/// The best of several rounds, in microseconds a glyph.
double loadTime(const FreeTypeFace& face, const std::vector<char32_t>& codes)
{
    // FT_LOAD_NO_BITMAP, FT_LOAD_NO_AUTOHINT and FT_LOAD_TARGET_MONO.
    constexpr int32_t hintedMono = 1 << 3 | 1 << 15 | 2 << 16;
    constexpr std::array sizes{12, 16, 24, 48};
    double best = Box::far;
    for (int round = 0; round < 5; ++round) {
        QElapsedTimer timer;
        timer.start();
        for (const int ppem : sizes) {
            face.render(0, {ppem});
            for (const char32_t code : codes)
                face.load(face.glyphIndex(code), hintedMono);
        }
        best = std::min(best, millisecondsOn(timer));
    }
    return 1000 * best / static_cast<double>(codes.size() * sizes.size());
}

bool timeLoading()
{
    const Font font = importReal(ipaGothic);
    std::vector<char32_t> codes = font.codePoints();
    std::erase_if(codes, [](char32_t code) { return !isIdeograph(code); });
    const double ours = loadTime(FreeTypeFace(compileWhole(font).bytes, 0, "export"), codes);
    const double vendors = loadTime(FreeTypeFace(readFile(ipaGothic.path), 0, "vendor"), codes);
    report(QString::asprintf("FreeType loads an ideograph of IPAGothic in %.1f µs, and with the "
                             "vendor's hints in %.1f µs: %.1f times (target %.0f)",
                             ours, vendors, ours / vendors, slowestLoad));
    return ours <= slowestLoad * vendors;
}

bool timeExport()
{
    const QTemporaryDir folder;
    const QString project = folder.filePath("font.zigen");
    const auto seconds = [](const QString& program, const QStringList& arguments) {
        return timed(program, arguments).seconds;
    };
    const double ours = seconds(cliPath(), {"import", sungti.path, project}) +
                        seconds(cliPath(), {"export", project, folder.filePath("ours.ttf")});
    const double theirs =
        seconds("fontforge",
                {"-lang=ff", "-c", "Open($1); SelectAll(); AutoHint(); AutoInstr(); Generate($2)",
                 sungti.path, folder.filePath("theirs.ttf")});
    report(QString::asprintf("Opening, hinting and writing Sungti takes %.1f s, and FontForge "
                             "%.1f s: %.1f times as fast (target %.0f)",
                             ours, theirs, theirs / ours, leastSpeedUp));
    return theirs >= leastSpeedUp * ours;
}

} // namespace

bool benchHinting()
{
    bool met = true;
    for (const RealFont& real : {sungti, ipaGothic, noto, notoBold, notoSerif, notoSerifBold})
        met = judgeFont(real) && met;
    met = judgeBold(noto, notoBold) && met;
    met = judgeBold(notoSerif, notoSerifBold) && met;
    met = timeLoading() && met;
    return timeExport() && met;
}

} // namespace zigen::test
