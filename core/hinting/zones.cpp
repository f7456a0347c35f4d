#include "core/hinting/zones.h"

#include "core/hinting/stems.h"

namespace zigen {
namespace {

/// How far from a zone an ideograph's edge may lie and belong to it.
constexpr Ems zoneReach{0.06};
/// How far a letter's edge may stop short of a zone, and how far it may overshoot.
constexpr Ems letterShortfall{0.012};
constexpr Ems letterOvershoot{0.03};
/// Tips within this of the outermost move with it.
constexpr Ems oneEnd{0.025};
/// A tip that stands less than this beyond a stem, and within `stubReach` of its strokes, is a part
/// of that stem.
constexpr Ems leastStub{0.025};
constexpr Ems stubReach{0.1};
/// How far to each side of a tip a stem is in its way.
constexpr Ems tipReach{0.02};

/// Bars and tips choose among the same zones, so that what ends at one height ends on one row.
std::optional<int> zoneAt(const HintStandards& standards, bool letters, int side, Ems level)
{
    const Ems shortfall = letters ? letterShortfall : zoneReach;
    const Ems overshoot = letters ? letterOvershoot : zoneReach;
    std::optional<int> nearest;
    Ems least(Box::far);
    for (int i = 0; i < std::ssize(standards.zones); ++i) {
        const Zone& zone = standards.zones[i];
        const Ems beyond = side * (level - zone.height());
        if (zone.holdsLetters == letters && zone.isTop == (side > 0) && beyond >= -shortfall &&
            beyond <= overshoot && abs(beyond) < least) {
            nearest = i;
            least = abs(beyond);
        }
    }
    return nearest;
}

double levelOf(const Stem& stem, int side)
{
    return side > 0 ? stem.body.high : stem.body.low;
}

StemHold anchorOn(int side)
{
    return side > 0 ? StemHold::HighEdge : StemHold::LowEdge;
}

class EndFinder {
public:
    EndFinder(const HintSubject& subject, const HintStandards& standards, AxisPlan& plan)
        : subject_(subject), standards_(standards), plan_(plan),
          placed_(placedPoints(subject, plan.stems))
    {
    }

    /// `turns` are those of one side, outermost first.
    void addOutermost(const std::vector<const Turn*>& turns, int side)
    {
        const double outermost = turns.front()->level;
        std::optional<size_t> end;
        for (const Turn* turn : turns) {
            if (side * (outermost - turn->level) > oneEnd * subject_.em() || !isFree(*turn) ||
                belongsToAStem(*turn))
                continue;
            if (!end)
                end = addEnd(*turn, zoneOf(*turn));
            addTip(plan_.stems[*end], *turn);
        }
    }

    void addInLetterZones(const std::vector<const Turn*>& turns)
    {
        for (const Turn* turn : turns) {
            const auto zone = zoneOf(*turn);
            if (!zone || !isFree(*turn))
                continue;
            const auto same = std::ranges::find_if(plan_.stems, [&](const Stem& stem) {
                return stem.isEnd() && stem.zone == zone && stem.body.low == turn->level;
            });
            addTip(same == plan_.stems.end() ? plan_.stems[addEnd(*turn, zone)] : *same, *turn);
        }
    }

private:
    bool isFree(const Turn& turn) const
    {
        return std::ranges::none_of(turn.points, [&](int point) { return placed_[point]; });
    }

    /// It is a stub of one, or stops short of one.
    bool belongsToAStem(const Turn& turn) const
    {
        const auto isNear = [&](Span extent) {
            return -extent.overlap(turn.extent).length() < stubReach * subject_.em();
        };
        return std::ranges::any_of(plan_.stems, [&](const Stem& stem) {
            const Ems beyond = turn.side * (turn.level - levelOf(stem, turn.side)) / subject_.em();
            return !stem.isEnd() && beyond < leastStub &&
                   (beyond < Ems(0) || std::ranges::any_of(stem.extents, isNear));
        });
    }

    std::optional<int> zoneOf(const Turn& turn) const
    {
        return zoneAt(standards_, subject_.traits().script == Script::Letter, turn.side,
                      turn.level / subject_.em());
    }

    size_t addEnd(const Turn& turn, std::optional<int> zone)
    {
        Stem& end = plan_.stems.emplace_back();
        end.body = {turn.level, turn.level};
        end.anchor = anchorOn(turn.side);
        end.zone = zone;
        return plan_.stems.size() - 1;
    }

    void addTip(Stem& end, const Turn& turn) const
    {
        (turn.side > 0 ? end.highPoints : end.lowPoints).push_back(turn.point());
        const double reach = tipReach * subject_.em();
        end.extents.push_back({turn.extent.low - reach, turn.extent.high + reach});
    }

    const HintSubject& subject_;
    const HintStandards& standards_;
    AxisPlan& plan_;
    std::vector<bool> placed_;
};

} // namespace

void anchorToZones(const HintSubject& subject, const HintStandards& standards, AxisPlan& plan)
{
    if (plan.axis != Axis::Y)
        return;
    const bool letter = subject.traits().script == Script::Letter;
    const Box inner = subject.box().grown(-nearTheEnd * subject.em());
    for (Stem& stem : plan.stems) {
        const auto zoneOn = [&](int side) {
            return zoneAt(standards, letter, side, levelOf(stem, side) / subject.em());
        };
        const bool lowest = letter ? zoneOn(-1).has_value() : stem.body.low <= inner.min.y;
        const bool highest = letter ? zoneOn(1).has_value() : stem.body.high >= inner.max.y;
        if (!stem.leader && lowest != highest) {
            stem.anchor = anchorOn(highest ? 1 : -1);
            stem.zone = zoneOn(highest ? 1 : -1);
        }
    }
}

void addEnds(const HintSubject& subject, const HintStandards& standards,
             const std::vector<Turn>& turns, AxisPlan& plan)
{
    if (plan.axis != Axis::Y)
        return;
    const Script script = subject.traits().script;
    EndFinder finder(subject, standards, plan);
    for (const int side : {-1, 1}) {
        std::vector<const Turn*> tips;
        for (const Turn& turn : turns) {
            if (turn.side == side)
                tips.push_back(&turn);
        }
        std::ranges::stable_sort(tips, {}, [&](const Turn* turn) { return -side * turn->level; });
        if (script == Script::Letter)
            finder.addInLetterZones(tips);
        else if ((script == Script::Han || script == Script::Hangul) && !tips.empty())
            finder.addOutermost(tips, side);
    }
}

} // namespace zigen
