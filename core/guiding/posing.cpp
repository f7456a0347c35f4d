#include "core/guiding/posing.h"

#include "core/geometry/curve_chain.h"
#include "core/geometry/ink_guard.h"
#include "core/guiding/finishing.h"
#include "core/guiding/rounding.h"
#include "core/guiding/seams.h"
#include "core/guiding/seating.h"

namespace zigen {
namespace {

/// An end that is less far through its host than this share of the way to the far side is buried.
constexpr double buriedShare = 0.6;

constexpr int clearingRounds = 5;
constexpr int seamRounds = 2;
/// Strokes keep this share of the white that they have in the guide, up to this much. Less than
/// `hairGap` looks like a fault, and may as well be shut.
constexpr double shareOfGap = 0.6;
constexpr double ampleGap = 20;
constexpr double hairGap = 7;
/// How far an end may be drawn back, or a loose stroke be moved, to make room.
constexpr double farthestRetreat = 60;
/// What two strokes that graze count as, if they do in the guide too.
constexpr double shareOfGraze = 0.3;
constexpr double depthOfJoint = 9;
/// Square edges that are nearer than this are made flush.
constexpr double unmeantLedgeOfPose = 7;

class Poser {
public:
    Poser(const Hand& hand, const Forecast& forecast, const std::vector<Cast>& casts)
        : chart_(*forecast.chart), casts_(casts)
    {
        for (size_t i = 0; i < casts.size(); ++i) {
            for (const StrokeRole& role : casts[i].roles) {
                limbs_.emplace_back(casts[i], role, hand, chart_, forecast.tracks);
                states_.push_back({i});
            }
        }
    }

    Pose pose(Em em)
    {
        findSeats();
        findWantedGaps();
        settle();
        for (int round = 0; round < clearingRounds && clear(); ++round)
            settle();
        hideEnds();
        for (int round = 0; round < seamRounds && seams_.shut(); ++round)
            carryRiders();
        for (int round = 0; round < clearingRounds && shutPinholes(); ++round)
            carryRiders();
        return finish(em);
    }

private:
    struct State {
        size_t cast = 0;
        std::array<std::optional<Seat>, 2> seats = {};
        /// How far each end has been drawn back, and the whole been moved.
        std::array<double, 2> retreats = {};
        double shoved = 0;
    };

    struct WantedGap {
        size_t a = 0;
        size_t b = 0;
        /// Nought if they are to touch.
        double gap = 0;
        /// Whether a part falls apart if they do not.
        bool isJoint = false;
        /// Whether they graze in the guide, so that it is less of a fault if they still do.
        bool mayGraze = false;
    };

    bool comeTogether(size_t a, size_t b) const { return limbs_[a].cameWith(limbs_[b]); }

    void hideEnds()
    {
        for (size_t i = 0; i < 2 * limbs_.size(); ++i) {
            Limb& limb = limbs_[i / 2];
            const auto& seat = states_[i / 2].seats.at(i % 2);
            if (!seat || !seat->isHidden || !limbs_[seat->host].track())
                continue;
            const double overhang =
                overhangOf(limb.hull(), *limb.track(), i % 2, *limbs_[seat->host].track());
            if (overhang > 0)
                limb.lengthen(i % 2, -std::min(overhang + hairGap / 2, 1.2 * seat->drawn.half));
        }
    }

    void findSeats()
    {
        for (size_t i = 0; i < limbs_.size(); ++i) {
            for (const size_t end : {0U, 1U})
                states_[i].seats.at(end) = seatAmong(limbs_, chart_, i, end);
        }
    }

    void settle()
    {
        for (size_t i = 0; i < 2 * limbs_.size(); ++i) {
            Limb& limb = limbs_[i % limbs_.size()];
            for (const size_t end : {0U, 1U}) {
                const auto& seat = states_[i % limbs_.size()].seats.at(end);
                const auto now =
                    seat && limbs_[seat->host].track()
                        ? meetingWith(*limb.track(), end, *limbs_[seat->host].track(), farthestSeat)
                        : std::nullopt;
                if (!now)
                    continue;
                const Meeting& drawn = seat->drawn;
                const double past = drawn.past < buriedShare * drawn.half
                                        ? std::max(-0.5, drawn.past / drawn.half) * now->half
                                        : now->half + drawn.protrusion();
                // A pen can draw a stroke shorter without harm.
                const Span allowed{-farthestSeat * (limb.penned() ? 2 : 1), farthestSeat};
                if (allowed.contains(past - now->past))
                    limb.lengthen(end, past - now->past);
            }
        }
        carryRiders();
    }

    void carryRiders()
    {
        for (size_t i = 0; i < limbs_.size(); ++i) {
            const auto& stroke = limbs_[i].role().drawn().ridesOn;
            if (const auto host = stroke ? companionOf(limbs_, i, *stroke) : std::nullopt)
                limbs_[i].rideOn(limbs_[*host]);
        }
    }

    /// Whether one ends in the other or crosses it, and does not merely graze it.
    bool meetInGuide(size_t a, size_t b) const
    {
        const auto endsIn = [this](size_t limb, size_t own, size_t host) {
            const auto& penned = limbs_[limb].penned();
            return std::ranges::any_of(
                penned ? EndMeetings{penned->seat(0), penned->seat(1)} : chart_.meetings[own],
                [&](const auto& meeting) {
                    return meeting && meeting->host == host && !meeting->onlyGrazes();
                });
        };
        for (const TrackPair& one : limbs_[a].role().leads) {
            for (const TrackPair& other : limbs_[b].role().leads) {
                if (endsIn(a, one.second, other.second) || endsIn(b, other.second, one.second) ||
                    crossingOf(chart_.tracks[one.second], chart_.tracks[other.second]) > 0)
                    return true;
            }
        }
        return false;
    }

    void findWantedGaps()
    {
        std::vector<Hull> drawn;
        drawn.reserve(limbs_.size());
        for (const Limb& limb : limbs_)
            drawn.emplace_back(limb.role().drawn().outline[0]);
        for (size_t a = 0; a < limbs_.size(); ++a) {
            for (size_t b = 0; b < a; ++b) {
                double guided = Clearance::most;
                for (const TrackPair& one : limbs_[a].role().leads) {
                    for (const TrackPair& other : limbs_[b].role().leads)
                        guided = std::min(guided, chart_.gap(one.second, other.second));
                }
                const double own =
                    comeTogether(a, b) ? clearanceBetween(drawn[a], drawn[b]).gap : guided;
                if (comeTogether(a, b) && own == 0) {
                    seams_.add(a, b, drawn[b]);
                    seams_.add(b, a, drawn[a]);
                }
                if ((own > 0) != (guided > 0) && own > 0)
                    continue;
                if (guided < 1 && states_[a].cast != states_[b].cast && !meetInGuide(a, b)) {
                    wanted_.push_back({a, b, 2 * hairGap, false, true});
                    continue;
                }
                const double gap = std::min(own, guided > 0 ? guided : own);
                wanted_.push_back({a, b,
                                   gap < 1 ? 0 : std::clamp(shareOfGap * gap, hairGap, ampleGap),
                                   gap < 1 && guided < 1 && states_[a].cast == states_[b].cast});
            }
        }
    }

    /// The end of one of the two that lies at the place where they are nearest.
    std::optional<std::pair<size_t, size_t>>
    endAt(const WantedGap& pair, const Clearance& clearance, bool mayBeSeated) const
    {
        std::optional<std::pair<size_t, size_t>> found;
        double least = 1;
        for (const size_t side : {0U, 1U}) {
            const size_t limb = side == 0 ? pair.a : pair.b;
            const auto& track = limbs_[limb].track();
            for (size_t end = 0; track && end < 2; ++end) {
                const Vector off = clearance.sides.at(side) - track->tip(end);
                const double far = off.length() / (track->widthAt(static_cast<double>(end)) / 2 +
                                                   track->ends.at(end).relief + 45);
                const auto& seat = states_[limb].seats.at(end);
                const bool isHeld = seat && seat->drawn.protrusion() < leastFoot;
                if (far < least && (mayBeSeated || !isHeld) &&
                    states_[limb].retreats.at(end) <
                        std::min(farthestRetreat, track->length() / 3)) {
                    least = far;
                    found = {limb, end};
                }
            }
        }
        return found;
    }

    bool isLoose(size_t limb) const
    {
        return states_[limb].shoved < farthestRetreat / 2 &&
               std::ranges::none_of(wanted_, [&](const WantedGap& pair) {
                   return pair.gap == 0 && (pair.a == limb || pair.b == limb);
               });
    }

    bool part(const WantedGap& pair, const Clearance& clearance)
    {
        const double lack = pair.gap - clearance.gap + (clearance.gap == 0 ? hairGap : 1);
        const auto awayFor = [&](size_t limb) {
            const size_t side = limb == pair.a ? 0 : 1;
            const auto& other = limbs_[side == 0 ? pair.b : pair.a].track();
            if (clearance.gap > 0 || !other)
                return unit(clearance.sides.at(side) - clearance.sides.at(1 - side));
            return unit(clearance.sides[0] - other->at(other->footOf(clearance.sides[0]).t));
        };
        if (const auto found = endAt(pair, clearance, false)) {
            const auto [limb, end] = *found;
            const double aim = -dot(limbs_[limb].track()->outwards(end), awayFor(limb));
            if (aim > 0.3) {
                states_[limb].seats.at(end).reset();
                states_[limb].retreats.at(end) += lack / aim;
                limbs_[limb].lengthen(end, -std::min(lack / aim, farthestRetreat / 2));
                return true;
            }
        }
        for (const size_t limb : {pair.a, pair.b}) {
            if (isLoose(limb)) {
                states_[limb].shoved += lack;
                limbs_[limb].move(awayFor(limb) * lack);
                return true;
            }
        }
        // A side meets a side: both give way, and what ends in them follows.
        bool hasMoved = false;
        for (const auto& [limb, away] :
             {std::pair(pair.a, awayFor(pair.a)), {pair.b, awayFor(pair.b)}}) {
            if (states_[limb].shoved < farthestRetreat / 4) {
                states_[limb].shoved += lack / 2;
                limbs_[limb].move(away * (lack / 2));
                hasMoved = true;
            }
        }
        return hasMoved;
    }

    bool join(const WantedGap& pair, const Clearance& clearance)
    {
        const auto found = endAt(pair, clearance, true);
        if (!found || clearance.gap >= Clearance::most)
            return false;
        const auto [limb, end] = *found;
        const Vector way =
            unit(clearance.sides[1] - clearance.sides[0]) * (limb == pair.a ? 1 : -1);
        states_[limb].seats.at(end).reset();
        limbs_[limb].moveEnd(end, way * (clearance.gap + depthOfJoint));
        return true;
    }

    /// Returns whether anything has moved.
    bool clear()
    {
        bool hasMoved = false;
        for (const WantedGap& pair : wanted_) {
            const Clearance clearance =
                clearanceBetween(limbs_[pair.a].hull(), limbs_[pair.b].hull());
            if (clearance.gap < pair.gap - 1)
                hasMoved = part(pair, clearance) || hasMoved;
            else if (pair.gap == 0 && clearance.gap > 0 &&
                     (pair.isJoint || clearance.gap < 2 * hairGap))
                hasMoved = join(pair, clearance) || hasMoved;
        }
        return hasMoved;
    }

    Outline whole()
    {
        Outline outline;
        for (Limb& limb : limbs_)
            std::ranges::copy(limb.outline(), std::back_inserter(outline));
        return outline;
    }

    /// The nearest end goes over each.
    bool shutPinholes()
    {
        const std::vector<Box> specks = specksIn(whole(), trackEm);
        for (const Box& speck : specks) {
            std::tuple<double, size_t, size_t> nearest(Box::far, 0, 0);
            for (size_t i = 0; i < limbs_.size(); ++i) {
                const auto& track = limbs_[i].track();
                if (!track || !limbs_[i].hull().box.grown(4).intersects(speck) ||
                    track->distanceTo(speck.centre()) > track->width + speck.size().length())
                    continue;
                for (const size_t end : {0U, 1U}) {
                    const bool isSquare = std::abs(track->chord().x * track->chord().y) < 1;
                    nearest = std::min(nearest, {distance(track->tip(end), speck.centre()) +
                                                     (isSquare ? farthestRetreat : 0),
                                                 i, end});
                }
            }
            if (const auto [far, limb, end] = nearest; far < Box::far) {
                const Track& track = *limbs_[limb].track();
                const Point foot = track.at(track.footOf(speck.centre()).t);
                const double size = std::min({speck.size().x, speck.size().y, ampleGap});
                limbs_[limb].moveEnd(end, unit(speck.centre() - foot) * (0.7 * size + 4));
            }
        }
        return !specks.empty();
    }

    /// Whether it is a piece that was cut from a stroke, and has come loose.
    bool isCrumb(size_t limb)
    {
        const StrokeRole& role = limbs_[limb].role();
        bool isPiece = false;
        for (size_t i = 0; i < limbs_.size() && !role.drawn().isPaired; ++i) {
            if (i == limb)
                continue;
            if (clearanceBetween(limbs_[limb].hull(), limbs_[i].hull()).gap == 0)
                return false;
            isPiece =
                isPiece || std::ranges::count(limbs_[i].role().leads, role.leads.front().second,
                                              &TrackPair::second) > 0;
        }
        return isPiece;
    }

    /// Strokes that were drawn together keep the corner that they had.
    std::vector<Outline> withCornersClosed()
    {
        std::vector<Outline> strokes;
        std::ranges::transform(limbs_, std::back_inserter(strokes), &Limb::outline);
        for (const WantedGap& pair : wanted_) {
            if (pair.gap == 0 && !comeTogether(pair.a, pair.b))
                closeCornersBetween(limbs_, pair.a, pair.b, strokes);
        }
        return strokes;
    }

    Pose finish(Em em)
    {
        Pose pose{std::vector<Outline>(casts_.size())};
        const double unit = 1 / em.thousandthsPerUnit();
        std::vector<Outline> strokes = withCornersClosed();
        for (Outline& stroke : strokes) {
            stroke = transformed(stroke, Affine::scaling(unit, unit));
            std::ranges::for_each(stroke, roundStroke);
        }
        for (const WantedGap& pair : wanted_) {
            const double gap = clearanceBetween(limbs_[pair.a].hull(), limbs_[pair.b].hull()).gap;
            pose.collisions += pair.gap > 0 ? std::max(0.0, 1 - 1.5 * gap / pair.gap) *
                                                  (pair.mayGraze ? shareOfGraze : 1)
                                            : 0;
            pose.openJoints += pair.isJoint && gap > 0 ? 1 : 0;
            if (gap == 0) {
                makeFlush(strokes[pair.a][0], strokes[pair.b][0], unmeantLedgeOfPose * unit);
                makeFlush(strokes[pair.b][0], strokes[pair.a][0], unmeantLedgeOfPose * unit);
            }
        }
        pose.seams = seams_.showing();
        Outline all;
        for (size_t i = 0; i < limbs_.size(); ++i) {
            std::ranges::copy(strokes[i], std::back_inserter(pose.parts[states_[i].cast]));
            std::ranges::copy(strokes[i], std::back_inserter(all));
            pose.specks += isCrumb(i) ? 1 : 0;
            pose.twists += isTwistedStroke(strokes[i], em) &&
                                   !isTwistedStroke(limbs_[i].role().drawn().outline, trackEm)
                               ? 1
                               : 0;
        }
        pose.specks += static_cast<int>(specksIn(all, em).size());
        return pose;
    }

    const Chart& chart_;
    const std::vector<Cast>& casts_;
    std::vector<Limb> limbs_;
    Seams seams_{limbs_};
    std::vector<State> states_;
    std::vector<WantedGap> wanted_;
};

} // namespace

Pose poseCharacter(const Hand& hand, const Forecast& forecast, const std::vector<Cast>& casts,
                   Em em)
{
    return Poser(hand, forecast, casts).pose(em);
}

} // namespace zigen
