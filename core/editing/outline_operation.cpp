#include "core/editing/outline_operation.h"

#include "core/analysis/analysis.h"
#include "core/base/error.h"
#include "core/editing/selection_edits.h"
#include "core/geometry/cleanup.h"
#include "core/geometry/overlap.h"
#include "core/geometry/quadratic.h"
#include "core/model/resolve.h"

namespace zigen {
namespace {

// Shares of the em.
constexpr double removalTolerance = 0.00002;
constexpr double nestingTolerance = 0.0005;
constexpr double leastBulge = 0.0005;
constexpr double simplifyTolerance = 0.001;
constexpr double conversionTolerance = 0.0005;

void removeOverlap(const Font& font, Glyph& glyph, const Selection& selection)
{
    Glyph rest = glyph;
    const Fragment taken = cutFragment(rest, selection);
    Outline outline = taken.contours;
    for (const RadicalReference& reference : taken.references)
        std::ranges::move(resolveOutline(font, reference, glyph.strokeWidths),
                          std::back_inserter(outline));
    Outline united = withoutOverlap(outline, removalTolerance * font.info().unitsPerEm);
    // Contours that all run clockwise keep doing so, since radicals beside them may too.
    if (!united.empty() && (!rest.references.empty() || !rest.contours.empty()) &&
        std::ranges::max(outline, {}, [](auto& c) { return std::abs(c.area()); }).area() < 0)
        std::ranges::for_each(united, &Contour::reverse);
    // Radicals that meet nothing stay references.
    if (united == outline)
        return;
    pasteFragment(rest, {united, {}});
    glyph = std::move(rest);
}

void roundSelection(Glyph& glyph, const Selection& selection)
{
    for (const PointIndex& index : selection.points) {
        Point& at = glyph.contours[index.contour].points[index.point].at;
        at = rounded(at);
    }
    for (const int index : selection.references) {
        Affine& map = glyph.references[index].transform;
        const Vector offset = rounded(Vector{map.dx, map.dy});
        map.dx = offset.x;
        map.dy = offset.y;
    }
}

} // namespace

Glyph withOperation(const Font& font, Glyph glyph, OutlineOperation operation,
                    const Selection& selection)
{
    const double em = font.info().unitsPerEm;
    const Selection chosen = selection.isEmpty() ? Selection::all(glyph) : selection;
    const auto eachContour = [&](auto change) {
        for (const int index : chosen.contours())
            glyph.contours[index] = change(glyph.contours[index], index);
    };
    switch (operation) {
    case OutlineOperation::CorrectDirections: {
        const Outline corrected = withCorrectDirections(glyph.contours, nestingTolerance * em);
        eachContour([&](auto&, int index) { return corrected[index]; });
        break;
    }
    case OutlineOperation::RemoveOverlap:
        removeOverlap(font, glyph, {chosen.points, {}, {}});
        break;
    case OutlineOperation::RemoveOverlapAcrossRadicals:
        removeOverlap(font, glyph, chosen);
        break;
    case OutlineOperation::ToCubic:
        eachContour([&](auto& c, int) { return withCubicCurves(c, conversionTolerance * em); });
        break;
    case OutlineOperation::AddExtrema:
        eachContour([&](auto& c, int) { return withExtrema(c, leastBulge * em); });
        break;
    case OutlineOperation::Simplify:
        eachContour([&](auto& c, int) { return simplified(c, simplifyTolerance * em); });
        break;
    case OutlineOperation::ToQuadratic:
        eachContour([&](auto& c, int) {
            return withQuadraticCurves(c, conversionTolerance * em, Rounding::None);
        });
        break;
    case OutlineOperation::Round:
        roundSelection(glyph, chosen);
        break;
    case OutlineOperation::Reverse:
        eachContour([](Contour contour, int) {
            contour.reverse();
            return contour;
        });
        break;
    }
    return glyph;
}

namespace {

size_t changeEach(Font& font, const std::vector<GlyphId>& glyphs, Progress& progress,
                  const std::function<Glyph(Glyph)>& change)
{
    std::vector<std::optional<Glyph>> results(glyphs.size());
    runInParallel(Message::tr("Working on outlines"), glyphs.size(), progress, [&](size_t i) {
        const GlyphPtr before = font.glyph(glyphs[i]);
        if (Glyph after = change(*before); after != *before)
            results[i] = std::move(after);
    });
    Font changed = font;
    size_t count = 0;
    progress.begin(Message::tr("Updating glyphs"), results.size());
    for (std::optional<Glyph>& result : results) {
        if (result) {
            changed.replace(std::move(*result));
            ++count;
        }
        progress.advance();
    }
    font = std::move(changed);
    return count;
}

} // namespace

size_t applyOperation(Font& font, const std::vector<GlyphId>& glyphs, OutlineOperation operation,
                      Progress& progress)
{
    return changeEach(font, glyphs, progress, [&](Glyph glyph) {
        return withOperation(font, std::move(glyph), operation);
    });
}

size_t splitGlyphs(Font& font, const std::vector<GlyphId>& glyphs, const Limits& limits,
                   Progress& progress)
{
    return changeEach(font, glyphs, progress, [&](Glyph glyph) {
        glyph.contours = splitIntoStrokes(resolveOutline(font, glyph.id), limits);
        glyph.references.clear();
        return glyph;
    });
}

} // namespace zigen
