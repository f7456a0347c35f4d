#include "core/hinting/hinted_strokes.h"

#include "core/hinting/turns.h"

namespace zigen {
namespace {

constexpr Ems shortestKanaStroke{0.2};
/// How far along a bowl its outer and its inner turn may be from each other.
constexpr Ems bowlSkew{0.07};
/// How far to each side of its turns a bowl counts as flat.
constexpr Ems bowlReach{0.04};
/// How far a stroke may be edited away from an override's place.
constexpr Ems overrideReach{0.02};
constexpr Ems flushReach{0.004};

bool isCurved(const HintSubject& subject, const Turn& turn)
{
    return !std::ranges::all_of(turn.points, [&](int point) { return subject.isOnCurve(point); });
}

/// A bowl is where a curved stroke turns: two turns to the same side, with ink between them.
void addBowls(const HintSubject& subject, Axis axis, std::vector<Stroke>& strokes)
{
    const StrokeSettings settings = subject.traits().strokesOn(axis);
    const std::vector<Turn> turns = findTurns(subject, axis);
    const auto isBowl = [&](const Turn& low, const Turn& high) {
        const Span body{low.level, high.level};
        if (low.side != high.side || body.length() < settings.units(settings.thinnestStroke) ||
            body.length() > settings.units(settings.widestStroke) ||
            low.extent.overlap(high.extent).length() < -bowlSkew * subject.em() ||
            !isCurved(subject, low.side > 0 ? high : low) ||
            !isCurved(subject, low.side > 0 ? low : high))
            return false;
        const double along = (low.side > 0 ? low : high).extent.middle();
        return std::ranges::any_of(
            subject.ink().spans(axis, pointAt(axis, body.middle(), along)), [&](Span black) {
                return black.overlap(body).length() >= 0.7 * black.joined(body).length();
            });
    };
    for (const Turn& low : turns) {
        for (const Turn& high : turns) {
            if (!isBowl(low, high))
                continue;
            Stroke bowl;
            bowl.axis = axis;
            bowl.body = {low.level, high.level};
            const Span flat = (low.side > 0 ? low : high).extent;
            bowl.extent = {flat.low - bowlReach * subject.em(),
                           flat.high + bowlReach * subject.em()};
            bowl.segments = {bowl.extent};
            bowl.lowPoints = low.points;
            bowl.highPoints = high.points;
            if (!strokeAt(strokes, axis, bowl.box().centre(), subject.em()))
                strokes.push_back(std::move(bowl));
        }
    }
}

/// At a corner of 口 drawn as overlapping strokes, the end of one is flush with the side of the
/// other. It must go where that side goes, or the corner gets a notch.
void addFlushEnds(const HintSubject& subject, std::vector<Stroke>& strokes)
{
    const double reach = flushReach * subject.em();
    std::vector<std::pair<int, int>> lines;
    for (int point = 0; point < subject.pointCount(); ++point) {
        if (const int next = subject.neighbour(point, 1);
            subject.isOnCurve(point) && subject.isOnCurve(next))
            lines.emplace_back(point, next);
    }
    for (Stroke& stroke : strokes) {
        const Axis along = otherAxis(stroke.axis);
        for (std::vector<int>* edge : {&stroke.lowPoints, &stroke.highPoints}) {
            for (const auto& [point, next] : lines) {
                const Point a = subject.at(point);
                const Point b = subject.at(next);
                const double level = edge == &stroke.lowPoints ? stroke.body.low : stroke.body.high;
                const Span end{std::min(a[along], b[along]), std::max(a[along], b[along])};
                if (std::max(std::abs(a[stroke.axis] - level), std::abs(b[stroke.axis] - level)) >
                        reach ||
                    end.length() <= reach || end.overlap(stroke.extent).length() < -reach)
                    continue;
                for (const int each : {point, next}) {
                    if (std::ranges::find(*edge, each) == edge->end())
                        edge->push_back(each);
                }
            }
        }
    }
}

} // namespace

std::vector<Stroke> findDrawnStrokes(const HintSubject& subject)
{
    const Script script = subject.traits().script;
    std::vector<Stroke> strokes;
    for (const Axis axis : {Axis::Y, Axis::X}) {
        for (Stroke& stroke : findStrokes(subject.outline(), subject.ink(), axis,
                                          subject.traits().strokesOn(axis))) {
            if (script != Script::Kana ||
                stroke.extent.length() >= shortestKanaStroke * subject.em())
                strokes.push_back(std::move(stroke));
        }
        if (script != Script::Han && script != Script::Kana)
            addBowls(subject, axis, strokes);
    }

    addFlushEnds(subject, strokes);
    return strokes;
}

std::vector<Stroke> findHintedStrokes(const HintSubject& subject)
{
    std::vector<Stroke> strokes = findDrawnStrokes(subject);
    for (const HintOverride& each : subject.traits().overrides) {
        const Box box = Box::spanning(each.first, each.second);
        const auto added = each.kind == HintOverride::Kind::Add
                               ? strokeInBox(subject, each.axis, box)
                               : std::nullopt;
        if (!added && each.kind != HintOverride::Kind::Ignore)
            continue;
        if (const auto found = strokeAt(strokes, each.axis,
                                        added ? added->box().centre() : each.first, subject.em()))
            strokes.erase(strokes.begin() + static_cast<ptrdiff_t>(*found));
        if (added)
            strokes.push_back(*added);
    }
    return strokes;
}

std::optional<size_t> strokeAt(const std::vector<Stroke>& strokes, Axis axis, Point place, Em em)
{
    const auto offCentre = [&](size_t i) {
        return std::abs(strokes[i].body.middle() - place[axis]);
    };
    std::optional<size_t> nearest;
    for (size_t i = 0; i < strokes.size(); ++i) {
        if (strokes[i].axis == axis && strokes[i].box().grown(overrideReach * em).contains(place) &&
            (!nearest || offCentre(i) < offCentre(*nearest)))
            nearest = i;
    }
    return nearest;
}

std::optional<Stroke> strokeInBox(const HintSubject& subject, Axis axis, const Box& box)
{
    const Axis along = otherAxis(axis);
    Stroke stroke;
    stroke.axis = axis;
    stroke.extent = {box.min[along], box.max[along]};
    stroke.segments = {stroke.extent};
    for (int point = 0; point < subject.pointCount(); ++point) {
        const Point at = subject.at(point);
        if (!box.contains(at))
            continue;
        const double run = (subject.at(subject.neighbour(point, 1)) -
                            subject.at(subject.neighbour(point, -1)))[along];
        // TrueType keeps the ink on the right.
        const bool isHigh = (run > 0) == (axis == Axis::Y);
        (isHigh ? stroke.highPoints : stroke.lowPoints).push_back(point);
        (isHigh ? stroke.body.high : stroke.body.low) += at[axis];
    }
    if (stroke.lowPoints.empty() || stroke.highPoints.empty())
        return std::nullopt;
    stroke.body.low /= static_cast<double>(stroke.lowPoints.size());
    stroke.body.high /= static_cast<double>(stroke.highPoints.size());
    // A contour that was drawn the other way round.
    if (stroke.width() < 0 && subject.ink().contains(stroke.box().centre())) {
        std::swap(stroke.body.low, stroke.body.high);
        std::swap(stroke.lowPoints, stroke.highPoints);
    }
    return stroke.width() > 0 ? std::optional(stroke) : std::nullopt;
}

} // namespace zigen
