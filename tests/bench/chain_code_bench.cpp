#include "core/model/resolve.h"
#include "core/papers/chain_code_fill.h"
#include "core/papers/edge_flag_fill.h"
#include "tests/bench/bench.h"
#include "tests/support/analysis_checks.h"
#include "tests/support/fonts.h"
#include "tests/support/raster_checks.h"

namespace zigen::test {

bool benchChainCode()
{
    const Font font = importReal(sungti);
    const std::vector<GlyphId> ids = ideographsOf(font);
    constexpr std::array sizes{12, 13, 14, 16, 20, 24, 32, 48, 64};
    std::atomic<int> broken = 0;
    std::atomic<int> leaking = 0;
    std::atomic<int> brokenByEdgeFlags = 0;
    Progress progress;
    runInParallel({}, ids.size(), progress, [&](size_t i) {
        for (const int ppem : sizes) {
            const double scale = PixelScale(ppem, font.info().em()).perUnit();
            const Outline outline =
                transformed(resolveOutline(font, ids[i]), Affine::scaling(scale, scale));
            const Bitmap bitmap = fillByChainCodes(outline);
            broken += breaksAStroke(outline, bitmap) ? 1 : 0;
            leaking += leaks(outline, bitmap) ? 1 : 0;
            brokenByEdgeFlags +=
                breaksAStroke(outline, fillByEdgeFlags(outline, Dropouts::Leave)) ? 1 : 0;
        }
    });
    report(QString("%1 bitmaps of Sungti from 12 to 64 ppem: %2 with a broken stroke, %3 leaking; "
                   "edge flags break %4")
               .arg(ids.size() * sizes.size())
               .arg(broken.load())
               .arg(leaking.load())
               .arg(brokenByEdgeFlags.load()));
    return broken == 0 && leaking == 0;
}

} // namespace zigen::test
