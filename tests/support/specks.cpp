#include "tests/support/specks.h"

#include "core/base/progress.h"
#include "core/base/unicode.h"
#include "core/model/resolve.h"
#include "core/raster/coverage.h"

namespace zigen::test {

namespace {

constexpr int pixelsToEm = 500;
constexpr int patchPictureSide = 620;

/// Pixels of one colour in a row, from `left` up to `right`.
struct PatchRun {
    int left;
    int right;
    bool isWhite;
    /// An earlier run of the same patch, or this one if it is the first.
    size_t earlier;
};

/// The runs of each row in turn. A pixel is black from `leastBlack` of coverage on.
std::vector<PatchRun> patchRuns(const Outline& outline, const FontInfo& info, int leastBlack)
{
    constexpr int side = patchPictureSide;
    const double scale = 1.0 * pixelsToEm / info.unitsPerEm;
    std::vector<std::vector<CoverageRun>> rows(side);
    fillCoverage(transformed(outline, {scale, 0, 0, scale, 60.3, 60.3 - scale * info.emBottom}),
                 side, side, [&](const CoverageRun& run) {
                     if (run.coverage >= leastBlack)
                         rows.at(run.y).push_back(run);
                 });
    std::vector<PatchRun> runs;
    for (const std::vector<CoverageRun>& row : rows) {
        int reached = 0;
        const auto extendTo = [&](int right, bool isWhite) {
            if (right > reached && reached > 0 && runs.back().isWhite == isWhite)
                runs.back().right = right;
            else if (right > reached)
                runs.push_back({reached, right, isWhite, runs.size()});
            reached = right;
        };
        for (const CoverageRun& run : row) {
            extendTo(run.x, true);
            extendTo(run.x + run.length, false);
        }
        extendTo(side, true);
    }
    return runs;
}

/// The sizes of the black patches and of the white ones, less the paper. Pixels that share a corner
/// are of one patch.
std::array<std::vector<size_t>, 2> patchSizes(const Outline& outline, const FontInfo& info,
                                              int leastBlack)
{
    std::vector<PatchRun> runs = patchRuns(outline, info, leastBlack);
    const auto firstOf = [&](size_t i) {
        while (runs[i].earlier != i)
            i = runs[i].earlier = runs[runs[i].earlier].earlier;
        return i;
    };
    for (size_t i = 0, row = 0, lastRow = 0; i < runs.size(); ++i) {
        if (runs[i].left == 0)
            lastRow = std::exchange(row, i);
        for (size_t j = lastRow; j < row && runs[j].left <= runs[i].right; ++j) {
            if (runs[j].isWhite == runs[i].isWhite && runs[j].right >= runs[i].left) {
                const auto [first, other] = std::minmax({firstOf(i), firstOf(j)});
                runs[other].earlier = first;
            }
        }
    }
    std::vector<size_t> pixels(runs.size());
    for (size_t i = 0; i < runs.size(); ++i)
        pixels[firstOf(i)] += runs[i].right - runs[i].left;
    std::array<std::vector<size_t>, 2> sizes;
    for (size_t i = 1; i < runs.size(); ++i) {
        if (pixels[i] > 0)
            sizes.at(runs[i].isWhite ? 1 : 0).push_back(pixels[i]);
    }
    return sizes;
}

} // namespace

Patches patchesIn(const Outline& outline, const FontInfo& info)
{
    Patches patches;
    for (const std::vector<size_t>& sizes : patchSizes(outline, info, 128))
        patches.specks +=
            std::ranges::count_if(sizes, [](size_t size) { return size >= 2 && size < 100; });
    // Where strokes touch by a hair, it is chance whether the pixels shut white in.
    const auto countersFrom = [&](int leastBlack) {
        return std::ranges::count_if(patchSizes(outline, info, leastBlack)[1],
                                     [](size_t size) { return size > 40; });
    };
    std::tie(patches.fewestCounters, patches.mostCounters) =
        std::minmax({countersFrom(250), countersFrom(60)});
    return patches;
}

std::pair<QString, QString> spoiledCharacters(const Font& before, const Font& after)
{
    const std::vector<char32_t> codes = before.codePoints();
    std::vector<std::pair<Patches, Patches>> pairs(codes.size());
    Progress progress;
    runInParallel({}, codes.size(), progress, [&](size_t i) {
        const auto patchesOf = [&](const Font& font) {
            return patchesIn(resolveOutline(font, font.findByCodePoint(codes[i]).value()),
                             font.info());
        };
        pairs[i] = {patchesOf(before), patchesOf(after)};
    });
    std::pair<QString, QString> spoiled;
    for (size_t i = 0; i < codes.size(); ++i) {
        spoiled.first +=
            pairs[i].second.specks > pairs[i].first.specks ? characterText(codes[i]) : QString();
        spoiled.second += pairs[i].second.mostCounters < pairs[i].first.fewestCounters
                              ? characterText(codes[i])
                              : QString();
    }
    return spoiled;
}

} // namespace zigen::test
