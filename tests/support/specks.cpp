#include "tests/support/specks.h"

#include "core/base/progress.h"
#include "core/base/unicode.h"
#include "core/model/resolve.h"
#include "core/raster/coverage.h"

namespace zigen::test {

namespace {

constexpr int pixelsToEm = 500;
constexpr int patchPictureSide = 620;

/// The sizes of the black patches and of the white ones, less the paper. A pixel is black from
/// `leastBlack` of coverage on.
std::array<std::vector<size_t>, 2> patchSizes(const Outline& outline, const FontInfo& info,
                                              int leastBlack)
{
    constexpr int side = patchPictureSide;
    constexpr uint8_t seen = 2;
    const double scale = 1.0 * pixelsToEm / info.unitsPerEm;
    std::vector<uint8_t> isWhite(size_t{side} * side, 1);
    fillCoverage(transformed(outline, {scale, 0, 0, scale, 60.3, 60.3 - scale * info.emBottom}),
                 side, side, [&](const CoverageRun& run) {
                     std::ranges::fill(std::span(isWhite).subspan(run.y * side + run.x, run.length),
                                       run.coverage >= leastBlack ? 0 : 1);
                 });
    std::array<std::vector<size_t>, 2> sizes;
    std::vector<int> found;
    for (int first = 0; first < side * side; ++first) {
        const uint8_t colour = std::exchange(isWhite[first], seen);
        if (colour == seen)
            continue;
        found = {first};
        for (size_t next = 0; next < found.size(); ++next) {
            for (const int step : {-side - 1, -side, -side + 1, -1, 1, side - 1, side, side + 1}) {
                if (const int at = found[next] + step;
                    at >= 0 && at < side * side && isWhite[at] == colour) {
                    isWhite[at] = seen;
                    found.push_back(at);
                }
            }
        }
        if (first > 0)
            sizes.at(colour).push_back(found.size());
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
