#include "core/proof/contour_check.h"

#include "core/geometry/cleanup.h"
#include "core/geometry/curve_chain.h"
#include "core/geometry/directions.h"
#include "core/geometry/overlap.h"

namespace zigen {
namespace {

constexpr Ems closableGap{0.005};
/// Less than this does not show, and hinting has no use for the point.
constexpr Ems leastReportedBulge{0.004};
constexpr Ems checkingTolerance{0.0005};

bool isStray(const Contour& contour)
{
    const auto isOffTheLine = [&](const ContourPoint& point) {
        return distanceToLineSegment(point.at, contour.points.front().at,
                                     contour.points.back().at) > 0;
    };
    // A figure of eight may have no area either.
    return contour.size() < 2 ||
           (contour.closed && contour.area() == 0 &&
            (contour.size() < 4 || std::ranges::none_of(contour.points, isOffTheLine)));
}

bool isClosable(const Contour& contour, Em em)
{
    return !contour.closed && contour.size() > 3 &&
           distance(contour.points.front().at, contour.points.back().at) <= closableGap * em;
}

/// The first on-curve point that the next one lies on, or -1.
int doubledPoint(const Contour& contour)
{
    for (int i = 0; i < contour.size(); ++i) {
        const int next = contour.step(i, 1);
        if (next >= 0 && next != i && contour.points[i].isOnCurve() &&
            contour.points[next].isOnCurve() && contour.points[i].at == contour.points[next].at)
            return i;
    }
    return -1;
}

/// Turning one contour may open a counter or fill it, and only the designer knows which is meant.
bool keepsItsInk(const Outline& before, const Outline& after, Em em)
{
    // Turning them all never does, and some fonts need that in every glyph.
    if (std::ranges::equal(before, after, std::not_equal_to()))
        return true;
    return std::abs(inkArea(before, checkingTolerance * em) -
                    inkArea(after, checkingTolerance * em)) < std::pow(closableGap * em, 2);
}

std::optional<Flaw> wrongDirection(const Glyph& glyph, Em em)
{
    const Outline correct = withCorrectDirections(glyph.contours, checkingTolerance * em);
    const auto wrong = std::ranges::mismatch(glyph.contours, correct).in1;
    if (wrong == glyph.contours.end())
        return std::nullopt;
    const bool fixable = keepsItsInk(glyph.contours, correct, em);
    return Flaw{
        glyph.id, FlawKind::WrongDirection,
        fixable ? Message::tr("A contour runs the wrong way round.")
                : Message::tr(
                      "A contour runs the wrong way round, and turning it would change the ink."),
        wrong->bounds(), fixable};
}

} // namespace

std::vector<Flaw> checkContours(const Glyph& glyph, Em em)
{
    std::map<FlawKind, Flaw> found;
    const auto add = [&](FlawKind kind, const Box& place, bool fixable, const QString& detail) {
        Flaw& flaw =
            found.try_emplace(kind, Flaw{glyph.id, kind, detail, place, fixable}).first->second;
        flaw.fixable = flaw.fixable && fixable;
    };
    for (const Contour& contour : glyph.contours) {
        if (contour.points.empty())
            continue;
        if (isStray(contour)) {
            add(FlawKind::StrayPoint, contour.bounds(), true,
                Message::tr("A contour encloses nothing."));
            continue;
        }
        if (!contour.closed)
            add(FlawKind::OpenContour,
                Box::spanning(contour.points.front().at, contour.points.back().at),
                isClosable(contour, em), Message::tr("A contour is open, and so has no ink."));
        if (const int i = doubledPoint(contour); i >= 0)
            add(FlawKind::StrayPoint, {contour.points[i].at, contour.points[i].at}, true,
                Message::tr("Two points lie on each other."));
        if (const Contour mended = withExtrema(contour, leastReportedBulge * em);
            mended != contour) {
            const auto added = std::ranges::find_if(mended.points, [&](const ContourPoint& point) {
                return point.isOnCurve() &&
                       std::ranges::count(contour.points, point.at, &ContourPoint::at) == 0;
            });
            add(FlawKind::MissingExtremum,
                added == mended.points.end() ? contour.bounds() : Box{added->at, added->at}, true,
                Message::tr("A curve has no point at its extreme."));
        }
    }
    if (const auto flaw = wrongDirection(glyph, em))
        found.emplace(flaw->kind, *flaw);
    std::vector<Flaw> flaws;
    flaws.reserve(found.size());
    for (const auto& [kind, flaw] : found)
        flaws.push_back(flaw);
    return flaws;
}

void fixContours(Glyph& glyph, FlawKind kind, Em em)
{
    if (kind == FlawKind::StrayPoint)
        std::erase_if(glyph.contours, isStray);
    for (Contour& contour : glyph.contours) {
        if (kind == FlawKind::OpenContour && isClosable(contour, em)) {
            contour.points.pop_back();
            contour.closed = true;
        } else if (kind == FlawKind::MissingExtremum) {
            contour = withExtrema(contour, leastReportedBulge * em);
        }
        for (int i = 0; kind == FlawKind::StrayPoint && (i = doubledPoint(contour)) >= 0;)
            contour.points.erase(contour.points.begin() + i);
    }
    if (kind != FlawKind::WrongDirection)
        return;
    if (const auto flaw = wrongDirection(glyph, em); flaw && flaw->fixable)
        glyph.contours = withCorrectDirections(glyph.contours, checkingTolerance * em);
}

} // namespace zigen
