#include "core/guiding/pen_turns.h"

#include "core/geometry/curve_chain.h"
#include "core/geometry/span.h"

namespace zigen {
namespace {

// These are as the model strokes have them.
constexpr double radiusOfTurn = 80;
constexpr Span lengthsOfHook{95, 190};
constexpr double leanOfRisingHook = 0.13;
/// A hook that rises from a steep stroke needs so much room to swing round in.
constexpr double widthOfSwing = 100;
/// The sine of the steepest stroke that needs none.
constexpr double steepestUnswung = 0.3;

/// Takes a piece from each of two legs, and returns the curve that goes in their place.
InkedLeg roundedBetween(InkedLeg& in, InkedLeg& out, bool isOutLast)
{
    const Point corner = in.to;
    const double reach =
        std::min({radiusOfTurn * std::tan(std::abs(turnBetween(in.arrives(), out.setsOut())) / 2),
                  in.spareAt(1), out.spareAt(0) * (isOutLast ? 0.7 : 0.5)});
    in.to = corner - in.arrives() * reach;
    out.from = corner + out.setsOut() * reach;
    return {{in.to, out.from, corner}, {in.widths[1], out.widths[0]}};
}

void addHook(std::vector<InkedLeg>& legs, Vector hook, double tip)
{
    const double body = legs.back().widths[1];
    if (const Vector in = legs.back().arrives();
        isRoundTurn(in, hook) && hook.y > std::abs(hook.x) && -in.y > steepestUnswung) {
        // A flat stroke swings round before its end, and a steep one beside it.
        const Point from = legs.back().to - Vector{widthOfSwing * std::min(1.0, 0.1 + in.x), 0};
        legs.back().to = from;
        legs.push_back({{from, from + Vector{widthOfSwing, 0}}, {body, body}});
    }
    const double root = tip < 1 ? std::max(body, hook.x < 0 || hook.y < hook.x ? 1.1 : 0.9) : body;
    legs.push_back({{legs.back().to, legs.back().to + hook}, {root, tip}});
}

} // namespace

bool isRoundTurn(Vector in, Vector out)
{
    in = unit(in);
    out = unit(out);
    const bool turnsLeft = in.y < -0.7 && out.x < -0.7;
    const bool turnsRight = in.y < -0.5 && in.x > -0.35 && std::abs(out.y) < 0.35 && out.x > 0;
    const bool rises = in.y < 0.1 && in.x > -0.1 && out.y > std::abs(out.x);
    return turnsLeft || turnsRight || rises;
}

Vector pennedHook(Vector arrives, Vector hook)
{
    if (hook == Vector() || !isRoundTurn(arrives, hook))
        return hook;
    const auto lengthFor = [](double length) {
        return std::max(lengthsOfHook.low,
                        std::min(length, std::midpoint(length, lengthsOfHook.high)));
    };
    if (hook.y > std::abs(hook.x))
        return Vector{leanOfRisingHook, 1} * lengthFor(hook.y);
    return {hook.x < 0 ? -lengthFor(-hook.x) : hook.x, 0};
}

PenPath pathAlong(std::vector<InkedLeg> legs, Vector hook, double tip)
{
    if (hook != Vector())
        addHook(legs, hook, tip);
    PenPath path{legs.front().from, {}};
    const auto add = [&](const InkedLeg& leg) {
        if (leg.run().length() > 2 || (path.arms.empty() && &leg == &legs.back()))
            path.arms.push_back({leg.to, leg.widths[0], leg.widths[1], leg.bend, leg.fullness});
    };
    for (size_t i = 0; i < legs.size(); ++i) {
        const auto turn =
            i + 1 < legs.size() && isRoundTurn(legs[i].arrives(), legs[i + 1].setsOut())
                ? std::optional(roundedBetween(legs[i], legs[i + 1], i + 2 == legs.size()))
                : std::nullopt;
        add(legs[i]);
        if (turn)
            add(*turn);
    }
    return path;
}

} // namespace zigen
