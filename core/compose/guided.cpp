#include "core/compose/guided.h"

#include "core/base/error.h"
#include "core/base/unicode.h"
#include "core/geometry/curve_chain.h"
#include "core/geometry/ink_guard.h"
#include "core/guiding/limb.h"
#include "core/guiding/sketching.h"
#include "core/model/elastic.h"
#include "core/model/resolve.h"

namespace zigen {
namespace {

/// The cost at which a sound draft has lost all but 1/e of the confidence that it has over
/// `usualConfidence`.
constexpr double costScaleOfSketch = 1;
/// The most that a draft has whose strokes are not the guide's.
constexpr double confidenceOfWrong = 0.25;
/// How far a radical's own points may leave the strokes that they follow.
constexpr Ems reachOfFollowing{0.008};
/// A stroke whose points are so near to a contour's is that contour.
constexpr Ems samePoint{0.003};
constexpr double notableCollisions = 0.3;
constexpr double notableSeams = 0.7;

/// `outline` moved as the strokes that it was split into have been.
Outline following(Outline outline, const Outline& before, const Outline& after, Em em)
{
    struct Mark {
        Point from;
        Vector leg;
        std::array<Vector, 2> motions;
    };
    std::vector<Mark> marks;
    for (size_t c = 0; c < before.size(); ++c) {
        const std::vector<ContourPlace> places =
            placesRound(before[c], Box::far, samePoint * em / 3);
        for (size_t i = 0; i < places.size(); ++i) {
            const ContourPlace& next = places[(i + 1) % places.size()];
            const Point from = places[i].on(before[c]);
            const Point to = next.on(before[c]);
            marks.push_back(
                {from, to - from, {places[i].on(after[c]) - from, next.on(after[c]) - to}});
        }
    }
    const double scale = em.thousandthsPerUnit();
    const auto motionAt = [&](Point place, Vector way) {
        const Point at = Point() + (place - Point()) * (1 / scale);
        std::pair<double, Vector> nearest(Box::far, {});
        for (const auto& [from, leg, motions] : marks) {
            const double share = std::clamp(dot(at - from, leg) / (dot(leg, leg) + 1e-9), 0.0, 1.0);
            const double cost = distance(at, from + leg * share) +
                                (1 - dot(way, unit(leg))) * (reachOfFollowing * em);
            if (cost < nearest.first)
                nearest = {cost, motions[0] * (1 - share) + motions[1] * share};
        }
        return nearest.second * scale;
    };
    for (Contour& contour : outline) {
        const auto same = std::ranges::find_if(before, [&](const Contour& stroke) {
            return std::ranges::equal(contour.points, stroke.points, [&](auto& a, auto& b) {
                return a.kind == b.kind && distance(a.at, b.at) < samePoint * em;
            });
        });
        const Contour moved =
            same != before.end()
                ? after[same - before.begin()]
                : transformed(
                      {withEdgeMoved(transformed({contour}, Affine::scaling(scale, scale))[0],
                                     motionAt)},
                      Affine::scaling(1 / scale, 1 / scale))[0];
        for (int i = 0; i < contour.size(); ++i)
            contour.points[i].at = rounded(moved.points[i].at);
    }
    return outline;
}

/// Makes the member an adjusted reference to the radical that draws it in its source, if there is
/// one and it can be bent so.
void linkToRadical(const Font& font, Composition::Member& member)
{
    const Em em = font.info().em();
    const auto existing =
        member.isWhole ? RadicalReference{member.source, {}}
                       : radicalAt(font, {member.source}, member.slot.part, bounds(member.drawing));
    if (!existing)
        return;
    const GlyphPtr radical = font.glyph(existing->radical);
    const Outline drawn = elasticOutline(font, *radical, existing->adjustment);
    if (drawn != unplacedOutline(font, *existing) || pointCount(drawn) > mostSplitPoints ||
        std::ranges::any_of(drawn, [](const Contour& c) { return !c.closed || c.area() == 0; }))
        return;
    const Outline wanted =
        following(transformed(drawn, existing->transform), member.drawing, member.outline, em);
    if (!std::ranges::is_permutation(wanted, member.outline) &&
        InkGuard(member.outline, em, reachOfFollowing * em).harmIn(wanted))
        return;
    const Vector move = rounded(bounds(wanted).centre() - bounds(drawn).centre());
    member.radical = existing->radical;
    member.transform = Affine::translation(move);
    member.adjustment = adjustedTo(font, *radical, {},
                                   transformed(wanted, Affine::translation(-move)), wholeOffsets);
    member.outline = unplacedOutline(font, {existing->radical, {}, false, member.adjustment});
    member.drawing.clear();
}

Composition::Member memberOf(const Font& font, const Cast& cast, const Outline& posed)
{
    const auto& [part, position, role] = cast.part->depicts;
    Composition::Member member{
        {part, position}, role, cast.roles.front().lesson->glyph, position, true};
    member.outline = posed;
    member.isBuilt = cast.instance == nullptr;
    for (const StrokeRole& each : cast.roles)
        member.strokes.emplace_back(each.lesson->glyph, each.stroke);
    if (member.isBuilt)
        return member;
    const Lesson& lesson = *cast.instance->lesson;
    member.drawnFor = cast.instance->part->depicts.position;
    member.isInPosition = member.drawnFor == position;
    member.isWhole = cast.instance->part == &lesson.chart->parts[lesson.part];
    for (const StrokeRole& each : cast.roles)
        std::ranges::move(inFontUnits(each.drawn().outline, font.info().em()),
                          std::back_inserter(member.drawing));
    const Vector from = bounds(member.drawing).size() + Vector{1, 1};
    const Vector to = bounds(posed).size() + Vector{1, 1};
    member.scale = {std::round(100 * to.x / from.x) / 100, std::round(100 * to.y / from.y) / 100};
    linkToRadical(font, member);
    return member;
}

Composition compositionOf(const PartIndex& index, const Sketch& sketch)
{
    Composition result;
    result.guide = sketch.guidance->atlas()->font().source().name;
    result.differs = sketch.differs;
    QStringList& reasons = result.reasons;
    if (sketch.differs)
        reasons << Message::tr(
                       "Its strokes are not those of the guide’s %1. It may be a wrong character.")
                       .arg(characterText(sketch.chart->code));
    for (size_t i = 0; i < sketch.casts.size(); ++i) {
        const Cast& cast = sketch.casts[i];
        reasons << sourceSentence(index.font(), result.members.emplace_back(memberOf(
                                                    index.font(), cast, sketch.pose.parts[i])));
        if (cast.instance && cast.instance->differs)
            reasons << Message::tr("The guide writes it in another way.");
    }
    if (sketch.pose.collisions > notableCollisions)
        reasons << Message::tr("The parts may collide.");
    if (sketch.pose.openJoints > 0)
        reasons << Message::tr("Some strokes that should meet do not.");
    if (sketch.pose.specks + sketch.pose.twists > 0)
        reasons << Message::tr("It has a pinhole or a crumb.");
    if (sketch.pose.seams > notableSeams)
        reasons << Message::tr("The hidden end of a stroke may show.");
    reasons << Message::tr("The structure follows %1.").arg(result.guide);
    if (sketch.adviser)
        reasons << Message::tr("%1 has a say in its proportions.")
                       .arg(sketch.adviser->atlas()->font().source().name);
    const double merit = std::exp(-sketch.cost / costScaleOfSketch);
    result.confidence =
        std::round(100 * (sketch.differs ? confidenceOfWrong * merit
                                         : std::lerp(usualConfidence, 1.0, merit))) /
        100;
    return result;
}

} // namespace

std::vector<Composition> guidedCompositions(const PartIndex& index, const QString& whole,
                                            size_t count, const std::vector<Pin>& pins,
                                            Company company)
{
    const Font& font = index.font();
    const char32_t code = characterOfPart(whole);
    if (!index.guidance() || code == 0 || font.info().descriptions.contains(code))
        return {};
    SketchRequest request{code, font.findByCodePoint(code), {}, company.patterns, company.outdated};
    for (const auto& [slot, source] : pins)
        request.pins.push_back(
            {slot.part,
             slot.position == Position::Anywhere ? std::nullopt : std::optional(slot.position),
             source});
    std::vector<Composition> compositions;
    for (const Sketch& sketch : sketchCharacter(*index.guidance(), index.secondGuidance(), request,
                                                font.info().em(), count))
        compositions.push_back(compositionOf(index, sketch));
    return compositions;
}

} // namespace zigen
