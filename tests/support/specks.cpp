#include "tests/support/specks.h"

#include "core/base/progress.h"
#include "core/base/unicode.h"
#include "core/model/resolve.h"
#include "core/raster/coverage.h"

namespace zigen::test {

Patches patchesIn(const Outline& outline, const FontInfo& info)
{
    constexpr int pixelsToEm = 500;
    constexpr int side = 620;
    constexpr char seen = 2;
    const double scale = 1.0 * pixelsToEm / info.unitsPerEm;
    std::vector<char> colours(size_t{side} * side);
    fillCoverage(transformed(outline, {scale, 0, 0, scale, 60.3, 60.3 - scale * info.emBottom}),
                 side, side, [&](const CoverageRun& run) {
                     std::ranges::fill(std::span(colours).subspan(run.y * side + run.x, run.length),
                                       run.coverage >= 128 ? 1 : 0);
                 });
    Patches patches;
    std::vector<int> found;
    for (int first = 0; first < side * side; ++first) {
        const char colour = std::exchange(colours[first], seen);
        found.assign(colour == seen ? 0 : 1, first);
        for (size_t next = 0; next < found.size(); ++next) {
            for (const int step : {-side - 1, -side, -side + 1, -1, 1, side - 1, side, side + 1}) {
                if (const int at = found[next] + step;
                    at >= 0 && at < side * side && colours[at] == colour) {
                    colours[at] = seen;
                    found.push_back(at);
                }
            }
        }
        patches.specks += found.size() >= 2 && found.size() < 100 ? 1 : 0;
        patches.counters += colour == 0 && first > 0 && found.size() > 25 ? 1 : 0;
    }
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
        spoiled.second += pairs[i].second.counters < pairs[i].first.counters
                              ? characterText(codes[i])
                              : QString();
    }
    return spoiled;
}

} // namespace zigen::test
