#include "core/guiding/seating.h"

namespace zigen {
namespace {

/// An end that the guide has stand out so much farther than in the lesson is free.
constexpr double meantGrowth = 45;
constexpr double unseenOverhang = 3.5;

class Seater {
public:
    Seater(const std::vector<Limb>& limbs, const Chart& chart) : limbs_(limbs), chart_(chart) {}

    std::optional<Seat> seat(size_t limb, size_t end) const
    {
        const Limb& own = limbs_[limb];
        if (!own.track() || own.role().drawn().ridesOn)
            return std::nullopt;
        if (own.penned()) {
            const auto& meeting = own.penned()->seat(end);
            const auto host = meeting ? limbOn(meeting->host, own.track()->tip(end)) : std::nullopt;
            return host ? std::optional(Seat{*host, *meeting}) : std::nullopt;
        }
        std::optional<Seat> found = seatOf(limb, end);
        if (found)
            found->isHidden = isToBeHidden(own.role(), end, found->drawn);
        return found;
    }

private:
    std::optional<size_t> limbOn(size_t track, Point near) const
    {
        std::pair<double, std::optional<size_t>> nearest(Box::far, {});
        for (size_t i = 0; i < limbs_.size(); ++i) {
            if (limbs_[i].track() && !limbs_[i].role().drawn().ridesOn &&
                std::ranges::count(limbs_[i].role().leads, track, &TrackPair::second) > 0)
                nearest = std::min(nearest, {limbs_[i].track()->distanceTo(near), i});
        }
        return nearest.second;
    }

    /// How much farther the guide has an end go through another stroke here than in the lesson.
    double growthPast(size_t limb, size_t end, size_t host) const
    {
        const StrokeRole& role = limbs_[limb].role();
        const auto [from, to, isReversed] = role.leads.front();
        const TrackPair& other = limbs_[host].role().leads.front();
        const std::vector<Track>& learnt = role.lesson->chart->tracks;
        const auto before = meetingWith(learnt[from], end, learnt[other.first], farthestSeat);
        const auto now = meetingWith(chart_.tracks[to], isReversed ? 1 - end : end,
                                     chart_.tracks[other.second], farthestSeat);
        return before && now ? now->protrusion() - std::max(0.0, before->protrusion()) : 0;
    }

    std::optional<Seat> seatOf(size_t limb, size_t end) const
    {
        const StrokeRole& role = limbs_[limb].role();
        const Lesson::Stroke& stroke = role.drawn();
        std::optional<Meeting> own = stroke.meetings.at(end);
        std::optional<size_t> host = own ? companionOf(limbs_, limb, own->host) : std::nullopt;
        if (!stroke.isPaired)
            return host ? std::optional(Seat{*host, *own}) : std::nullopt;
        const auto [from, to, isReversed] = role.leads.front();
        const size_t guideEnd = stroke.isReversed ? 1 - end : end;
        const auto& before = role.lesson->chart->meetings[from].at(guideEnd);
        const auto& now = chart_.meetings[to].at(isReversed ? 1 - guideEnd : guideEnd);
        if (host && growthPast(limb, guideEnd, *host) > meantGrowth)
            return std::nullopt;
        if (!host && now && !now->onlyGrazes()) {
            host = limbOn(now->host, limbs_[limb].track()->tip(end));
            if (host && limbs_[limb].cameWith(limbs_[*host]))
                return std::nullopt;
            // The designer's way holds only for a meeting of the same kind.
            if (!before || meetingDifference(before, now) > 0.45)
                own = now;
        }
        if (!host || !own || *host == limb || (own->protrusion() > leastFoot && !(before && now)))
            return std::nullopt;
        if (own->protrusion() > leastFoot && own->past != now->past)
            own->past +=
                std::max(-own->protrusion() / 2, (now->protrusion() - before->protrusion()) / 2);
        return Seat{*host, *own};
    }

    /// An end in the middle of a stroke is, unless the designer let it show there.
    static bool isToBeHidden(const StrokeRole& role, size_t end, const Meeting& meeting)
    {
        const Lesson::Stroke& stroke = role.drawn();
        const auto& own = stroke.meetings.at(end);
        return meeting.protrusion() < 0 && std::min(meeting.arms[0], meeting.arms[1]) > 0.5 &&
               (!own || own->protrusion() > 0 ||
                overhangOf(Hull(stroke.outline[0]), *stroke.track, end,
                           *role.lesson->strokes[own->host].track) < unseenOverhang);
    }

    const std::vector<Limb>& limbs_;
    const Chart& chart_;
};

} // namespace

std::optional<size_t> companionOf(const std::vector<Limb>& limbs, size_t limb, size_t stroke)
{
    for (size_t i = 0; i < limbs.size(); ++i) {
        if (limbs[limb].cameWith(limbs[i]) && limbs[i].role().stroke == stroke)
            return i;
    }
    return std::nullopt;
}

std::optional<Seat> seatAmong(const std::vector<Limb>& limbs, const Chart& chart, size_t limb,
                              size_t end)
{
    return Seater(limbs, chart).seat(limb, end);
}

} // namespace zigen
