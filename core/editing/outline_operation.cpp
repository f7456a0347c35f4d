#include "core/editing/outline_operation.h"

#include "core/base/error.h"
#include "core/editing/selection_edits.h"
#include "core/geometry/cleanup.h"
#include "core/geometry/directions.h"
#include "core/geometry/overlap.h"
#include "core/geometry/quadratic.h"
#include "core/model/reference_rules.h"
#include "core/model/resolve.h"
#include "core/radicals/factoring.h"
#include "core/splitting/whole_strokes.h"

namespace zigen {
namespace {

constexpr Ems removalTolerance{0.00002};
constexpr Ems nestingTolerance{0.0005};
constexpr Ems leastBulge{0.0005};
constexpr Ems simplifyTolerance{0.001};
constexpr Ems conversionTolerance{0.0005};
/// How far an edge may move in a glyph that is to look the same.
constexpr Ems unseenMove{0.003};

void removeOverlap(const Font& font, Glyph& glyph, const Selection& selection)
{
    Glyph rest = glyph;
    const Outline outline = resolveOutline(font, cutSelection(rest, selection));
    Outline united = withoutOverlap(outline, removalTolerance * font.info().em());
    // Contours that all run clockwise keep doing so, since radicals beside them may too.
    if (!united.empty() && (!rest.references.empty() || !rest.contours.empty()) &&
        std::ranges::max(outline, {}, [](auto& c) { return std::abs(c.area()); }).area() < 0)
        std::ranges::for_each(united, &Contour::reverse);
    // Radicals that meet nothing stay references.
    if (united == outline)
        return;
    pasteShape(rest, {united, {}});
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
    const Em em = font.info().em();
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

Font withEachChanged(const Font& font, const std::vector<GlyphId>& glyphs, Progress& progress,
                     const std::function<Glyph(Glyph)>& change)
{
    std::vector<std::optional<Glyph>> results(glyphs.size());
    runInParallel(Message::tr("Working on outlines"), glyphs.size(), progress, [&](size_t i) {
        const GlyphPtr before = font.glyph(glyphs[i]);
        if (Glyph after = change(*before); after != *before)
            results[i] = std::move(after);
    });
    Font changed = font;
    progress.begin(Message::tr("Updating glyphs"), results.size());
    std::multimap<size_t, Glyph*, std::greater<>> usersFirst;
    for (std::optional<Glyph>& result : results) {
        if (result)
            usersFirst.emplace(nestingDepth(font, result->id), &*result);
    }
    for (const auto& entry : usersFirst) {
        changed.replace(std::move(*entry.second));
        progress.advance();
    }
    return changed;
}

GlyphRemarks takeKeepingLooks(Font& font, Font changed, const Font& before, Progress& progress)
{
    GlyphRemarks left = keepLooks(changed, before, unseenMove * before.info().em(), progress);
    font = std::move(changed);
    return left;
}

GlyphRemarks correctDirections(Font& font, const std::vector<GlyphId>& glyphs, Progress& progress)
{
    const Em em = font.info().em();
    // A counter that was drawn the wrong way round is meant to open, so the guard starts from
    // there.
    const Font meant = withEachChanged(font, glyphs, progress, [&](Glyph glyph) {
        const Outline nested = withCorrectDirections(glyph.contours, nestingTolerance * em);
        if (nested != glyph.contours && nested != reversedContours(glyph.contours) &&
            isPlainlyNested(glyph.contours, em) &&
            InkGuard(glyph.contours, em, unseenMove * em).harmIn(nested))
            glyph.contours = nested;
        return glyph;
    });
    const Font changed = withEachChanged(meant, glyphs, progress, [&](Glyph glyph) {
        glyph.contours = withCorrectDirectionsAndSameInk(glyph.contours, em);
        return glyph;
    });
    std::vector<char> isUnfinished(glyphs.size());
    runInParallel(Message::tr("Working on outlines"), glyphs.size(), progress, [&](size_t i) {
        const GlyphPtr glyph = changed.glyph(glyphs[i]);
        isUnfinished[i] = static_cast<char>(
            withCorrectDirections(glyph->contours, nestingTolerance * em) != glyph->contours);
    });
    GlyphRemarks left = takeKeepingLooks(font, changed, meant, progress);
    for (size_t i = 0; i < glyphs.size(); ++i) {
        if (isUnfinished[i] != 0 && std::ranges::count(left, glyphs[i], &GlyphRemark::glyph) == 0)
            left.push_back(
                {glyphs[i], "direction",
                 Message::tr(
                     "A contour keeps its direction, since turning it would change the ink.")});
    }
    return left;
}

} // namespace

void forceOperation(Font& font, const std::vector<GlyphId>& glyphs, OutlineOperation operation,
                    Progress& progress)
{
    font = withEachChanged(font, glyphs, progress, [&](Glyph glyph) {
        return withOperation(font, std::move(glyph), operation);
    });
}

GlyphRemarks applyOperation(Font& font, const std::vector<GlyphId>& glyphs,
                            OutlineOperation operation, Progress& progress)
{
    if (operation == OutlineOperation::CorrectDirections)
        return correctDirections(font, glyphs, progress);
    Font changed = font;
    forceOperation(changed, glyphs, operation, progress);
    const bool changesLook =
        operation == OutlineOperation::Round || operation == OutlineOperation::Reverse;
    return takeKeepingLooks(font, changed, changesLook ? changed : font, progress);
}

GlyphRemarks splitGlyphs(Font& font, const std::vector<GlyphId>& glyphs, const Limits& limits,
                         Progress& progress)
{
    std::mutex mutex;
    std::set<GlyphId> intricate;
    const std::map<GlyphId, Outline> likely = likelyStrokes(font, glyphs, progress);
    const Font changed = withEachChanged(font, glyphs, progress, [&](Glyph glyph) {
        const Outline outline = resolveOutline(font, glyph.id);
        if (pointCount(outline) > mostSplitPoints) {
            const std::scoped_lock lock(mutex);
            intricate.insert(glyph.id);
            return glyph;
        }
        const auto known = likely.find(glyph.id);
        glyph.contours =
            wholeStrokes(outline, limits, known == likely.end() ? Outline() : known->second);
        glyph.references.clear();
        return glyph;
    });
    GlyphRemarks left = takeKeepingLooks(font, changed, font, progress);
    for (const GlyphId id : intricate)
        left.push_back({id, "intricate",
                        Message::tr("Left as it was, since it has more than %L1 points.")
                            .arg(mostSplitPoints)});
    return left;
}

} // namespace zigen
