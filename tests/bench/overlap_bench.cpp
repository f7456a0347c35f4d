#include "core/editing/outline_operation.h"
#include "core/model/resolve.h"
#include "tests/bench/bench.h"
#include "tests/support/fonts.h"
#include "tests/support/shapes.h"

namespace zigen::test {

bool benchOverlap()
{
    constexpr size_t count = 2000;
    const Font before = importReal(droid);
    std::vector<GlyphId> composites = before.glyphIds();
    std::erase_if(composites, [&](GlyphId id) {
        return !before.identity(id).isEncoded() || before.radicalsOf(id).empty();
    });
    std::vector<GlyphId> chosen;
    for (size_t i = 0; i < count; ++i)
        chosen.push_back(composites[i * composites.size() / count]);

    Font after = before;
    Progress progress;
    QElapsedTimer timer;
    timer.start();
    const GlyphRemarks left =
        applyOperation(after, chosen, OutlineOperation::RemoveOverlapAcrossRadicals, progress);
    const size_t changed = after.changeSince(before).changed.size();
    report(QString("%1 of Droid's composites, evenly spread: %2 changed in %3 ms")
               .arg(count)
               .arg(changed)
               .arg(timer.elapsed()));

    for (const GlyphRemark& remark : left)
        report(before.identity(remark.glyph).label() + ": " + remark.message);

    const Box em = before.info().emSquare();
    int crossingBefore = 0;
    int crossingAfter = 0;
    int inkChanged = 0;
    double pointsBefore = 0;
    double pointsAfter = 0;
    double worstGrowth = 0;
    for (const GlyphId id : chosen) {
        const Outline was = resolveOutline(before, id);
        const Outline now = resolveOutline(after, id);
        crossingBefore += hasCrossing(was, em.size().x / 10'000) ? 1 : 0;
        crossingAfter += hasCrossing(now, em.size().x / 10'000) ? 1 : 0;
        inkChanged += inkDifference(was, now, em) > 0 ? 1 : 0;
        const auto points = [](const Outline& outline) {
            return static_cast<double>(pointCount(outline));
        };
        pointsBefore += points(was);
        pointsAfter += points(now);
        worstGrowth = std::max(worstGrowth, points(now) / points(was));
    }
    report(QString("with a crossing: %1 before, %2 after; with ink changed by 0.4% of the em: %3")
               .arg(crossingBefore)
               .arg(crossingAfter)
               .arg(inkChanged));
    report(QString("points: %1 times in all, %2 times in the worst glyph (target 1.3)")
               .arg(pointsAfter / pointsBefore, 0, 'f', 3)
               .arg(worstGrowth, 0, 'f', 2));
    return crossingAfter == 0 && inkChanged == 0 && worstGrowth <= 1.3;
}

} // namespace zigen::test
