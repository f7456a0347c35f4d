#include "core/analysis/analysis_choices.h"
#include "core/analysis/regularize_glyphs.h"
#include "core/editing/outline_operation.h"
#include "core/radicals/factoring.h"
#include "tests/bench/bench.h"
#include "tests/support/fonts.h"
#include "tests/support/specks.h"

namespace zigen::test {
namespace {

constexpr auto variedFonts = std::to_array<RealFont>({
    sungti,
    ipaGothic,
    noto,
    {"Noto Sans SC Black", "/usr/share/fonts/opentype/noto/NotoSansCJK-Black.ttc", 2},
    {"Noto Serif SC Black", "/usr/share/fonts/opentype/noto/NotoSerifCJK-Black.ttc", 2},
    {"Kaiti", "/usr/share/fonts/truetype/arphic-gkai00mp/gkai00mp.ttf"},
    {"Yusei Magic", "/usr/share/fonts/truetype/yusei-magic/YuseiMagic-Regular.ttf"},
});

/// Runs of neighbours in Unicode, which share their Bushou.
Font ideographRunsOf(const RealFont& real)
{
    std::u32string characters;
    for (char32_t code = 0x4E00; code <= 0x9FFF; ++code) {
        if (code / 200 % 16 == 0)
            characters += code;
    }
    return importFlat(real, characters);
}

bool measureHarm(const RealFont& real)
{
    const Font before = ideographRunsOf(real);
    const size_t count = before.codePoints().size();
    const std::vector<GlyphId> ids = before.glyphIds();
    const Limits limits = styleOf(before).settings.limits;
    Progress progress;
    bool met = true;
    const auto measure = [&](const char* command, const std::function<GlyphRemarks(Font&)>& run) {
        Font font = before;
        const double left = percent(run(font).size(), count);
        const auto [specked, opened] = spoiledCharacters(before, font);
        report(QString::asprintf(
                   "%s, %zu characters, %s: left %.1f%%, specks %.1f%%, fewer counters %.1f%%",
                   real.name, count, command, left, percent(specked.size(), count),
                   percent(opened.size(), count)) +
               ' ' + opened);
        met = met && left < 1 && percent(specked.size(), count) <= 0.5;
    };
    measure("Find Radicals", [&](Font& font) {
        return applyFactoring(font, findRadicals(font, ids, {}, progress), {}, progress);
    });
    measure("Correct Directions", [&](Font& font) {
        return applyOperation(font, ids, OutlineOperation::CorrectDirections, progress);
    });
    measure("Split into Strokes",
            [&](Font& font) { return splitGlyphs(font, ids, limits, progress); });
    std::set<GlyphId> listed;
    measure("Regularize", [&](Font& font) {
        const Regularized outcome = regularizeGlyphs(font, ids, {}, limits, progress);
        for (const GlyphRemark& remark : outcome.all())
            listed.insert(remark.glyph);
        return outcome.left;
    });
    const double even = 100 - percent(listed.size(), count);
    report(QString::asprintf("%s: one width on each axis in %.1f%%", real.name, even));
    return met && even >= 85;
}

} // namespace

bool benchHarm()
{
    return std::ranges::count_if(variedFonts, measureHarm) == std::ssize(variedFonts);
}

} // namespace zigen::test
