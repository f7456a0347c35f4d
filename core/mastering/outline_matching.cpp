#include "core/mastering/outline_matching.h"

#include "core/family/compatibility.h"
#include "core/geometry/ink_guard.h"
#include "core/geometry/overlap.h"
#include "core/mastering/straying.h"
#include "core/mastering/stroke_pairing.h"
#include "core/radicals/stroke_fit.h"
#include "core/splitting/whole_strokes.h"

namespace zigen {
namespace {

/// How far an edge may be from its place where it has to be drawn again.
constexpr Ems mostRedrawnError{0.012};
/// The most edge of a stroke that may stray between the two drawings.
constexpr Ems mostStraying{0.05};
constexpr Ems matchFlatness{0.001};

class DrawingMatcher {
public:
    DrawingMatcher(const std::vector<Outline>& known, const Outline& other, Latitude latitude,
                   const MatchingLimits& limits)
        : known_(known), other_(other), latitude_(latitude), limits_(limits), em_(limits.known.em)
    {
    }

    std::optional<OutlineMatch> match() const
    {
        const bool maySplit = latitude_ == Latitude::Split;
        const Outline own = maySplit ? strokesAsDrawn(known_[0], limits_.known) : known_[0];
        const Outline other = strokesAsDrawn(other_, limits_.other);
        if (latitude_ == Latitude::None)
            return redrawn(own, other);
        if (auto made = maySplit ? std::nullopt : matchAsDrawn())
            return made;
        const Regrouping regrouping = maySplit ? Regrouping::Both : Regrouping::Other;
        // Where the two were split differently, one is split again as the other suggests.
        const std::array<std::function<std::pair<Outline, Outline>()>, 3> splittings{
            [&] { return std::pair(own, other); },
            [&] { return std::pair(own, wholeStrokes(other_, limits_.other, own)); },
            [&] { return std::pair(wholeStrokes(known_[0], limits_.known, other), other); }};
        StrokePairing best;
        for (const auto& split : std::span(splittings).first(maySplit ? 3 : 2)) {
            const auto [a, b] = split();
            StrokePairing pairing = pairStrokes(a, b, regrouping, em_);
            if (auto made = pairing.leftOver() == 0 ? checked(assembled(pairing)) : std::nullopt)
                return made;
            if (best.own.empty() || pairing.leftOver() < best.leftOver())
                best = std::move(pairing);
        }
        return matchLeftOvers(best);
    }

    std::optional<OutlineMatch> matchAsDrawn() const
    {
        const StrokePairing pairing = pairStrokes(known_[0], other_, Regrouping::None, em_);
        return pairing.leftOver() == 0 ? checked(assembled(pairing)) : std::nullopt;
    }

private:
    /// A contour without a partner is its own.
    OutlineMatch assembled(const StrokePairing& pairing) const
    {
        OutlineMatch made{known_, pairing.own};
        made.known[0] = pairing.own;
        for (size_t i = 0; i < pairing.own.size(); ++i) {
            if (const auto& partner = pairing.partners[i]) {
                for (Outline& outline : made.known)
                    outline[i] = partner->match.cut(outline[i], 0);
                made.other[i] = partner->match.cut(pairing.other[partner->contour], 1);
            }
        }
        return made;
    }

    std::optional<OutlineMatch> checked(OutlineMatch made) const
    {
        const double reach = 1.5 * (mostRedrawnError * em_);
        if (incompatibilityOf({made.known[0]}, {made.other}, em_) ||
            InkGuard(other_, em_, reach).harmIn(made.other) ||
            (latitude_ == Latitude::Split && InkGuard(known_[0], em_, reach).harmIn(made.known[0])))
            return std::nullopt;
        const StrayMeter meter(made.known[0], made.other, em_);
        for (size_t i = 0; i < made.other.size(); ++i) {
            if (meter.strayingOf(made.known[0][i], made.other[i]) > mostStraying * em_)
                return std::nullopt;
        }
        return made;
    }

    std::optional<OutlineMatch> redrawn(const Outline& own, const Outline& other) const
    {
        const StrokeFitter fitter(other, other, em_);
        const double most = 2 * (mostRedrawnError * em_);
        auto fit = fitter.fitByStrokes(own, most);
        if (!fit || fit->error > mostRedrawnError * em_) {
            const auto byInk = fitter.fitByInk(own, fit ? fit->outline : own, most);
            fit = byInk && (!fit || byInk->error < fit->error) ? byInk : fit;
        }
        return fit ? checked({known_, fit->outline}) : std::nullopt;
    }

    /// The paired strokes stay, and the others are replaced by these.
    StrokePairing withLeftOvers(const StrokePairing& pairing, const Outline& ownLeft,
                                const Outline& otherLeft) const
    {
        StrokePairing all = pairStrokes(ownLeft, otherLeft, Regrouping::None, em_);
        for (size_t i = 0; i < pairing.own.size(); ++i) {
            if (const auto& partner = pairing.partners[i]) {
                all.own.push_back(pairing.own[i]);
                all.partners.emplace_back(StrokePairing::Partner{all.other.size(), partner->match});
                all.other.push_back(pairing.other[partner->contour]);
            }
        }
        return all;
    }

    std::optional<OutlineMatch> matchLeftOvers(const StrokePairing& pairing) const
    {
        const bool maySplit = latitude_ == Latitude::Split;
        if (maySplit) {
            const double flatness = matchFlatness * em_;
            const StrokePairing united =
                withLeftOvers(pairing, withoutOverlap(pairing.ownLeft(), flatness),
                              withoutOverlap(pairing.otherLeft(), flatness));
            if (auto made = united.leftOver() == 0 ? checked(assembled(united)) : std::nullopt)
                return made;
        }
        if (auto made = withLeftOversBent(pairing))
            return made;
        if (auto made = redrawn(pairing.own, pairing.other)) {
            made->known[0] = pairing.own;
            return made;
        }
        return maySplit ? matchAsDrawn() : std::nullopt;
    }

    std::optional<OutlineMatch> withLeftOversBent(const StrokePairing& pairing) const
    {
        const Outline ownLeft = pairing.ownLeft();
        const Outline otherLeft = pairing.otherLeft();
        if (ownLeft.empty() || otherLeft.empty())
            return std::nullopt;
        const auto fit = StrokeFitter(otherLeft, pairing.other, em_)
                             .fitByInk(ownLeft, ownLeft, mostRedrawnError * em_);
        if (!fit)
            return std::nullopt;
        OutlineMatch made = assembled(pairing);
        for (size_t i = 0, next = 0; i < pairing.own.size(); ++i) {
            if (!pairing.partners[i])
                made.other[i] = fit->outline[next++];
        }
        return checked(std::move(made));
    }

    const std::vector<Outline>& known_;
    const Outline& other_;
    Latitude latitude_;
    const MatchingLimits& limits_;
    Em em_;
};

} // namespace

std::optional<OutlineMatch> matchOutlines(const std::vector<Outline>& known, const Outline& other,
                                          Latitude latitude, const MatchingLimits& limits)
{
    if (!incompatibilityOf({known[0]}, {other}, limits.known.em) && latitude != Latitude::Split)
        return OutlineMatch{known, other};
    if (known[0].empty() || other.empty() ||
        std::max(pointCount(known[0]), pointCount(other)) > mostSplitPoints)
        return std::nullopt;
    return DrawingMatcher(known, other, latitude, limits).match();
}

} // namespace zigen
