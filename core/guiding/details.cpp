#include "core/guiding/details.h"

#include "core/geometry/curve_chain.h"
#include "core/guiding/tracing.h"

namespace zigen {
namespace {

/// A hook is in both fonts if the other has a stroke within this share of its length from its tip.
constexpr double shareOfHook = 0.72;
/// The sine times the cosine of a stroke that is 17° from square.
constexpr double slantOfDot = 0.28;
constexpr double shortestOtherDot = 100;
constexpr double longestOtherDot = 260;
/// As `crossingOf` has them.
constexpr double unseenCrossing = 4;
constexpr double plainCrossing = 65;

class DetailJudge {
public:
    DetailJudge(Lesson& lesson, const std::vector<Track>& guide, const std::vector<Track>& drawn)
        : lesson_(lesson), part_(lesson.chart->parts[lesson.part]), guide_(guide), drawn_(drawn)
    {
    }

    void judgeHooks()
    {
        const auto lacksHook = [](const Track& own, const Track& partner,
                                  const std::vector<Track>& others) {
            const Vector hook = own.ends[1].hook;
            const Point tip = partner.tip(1) + hook;
            return hook != Vector() && partner.ends[1].hook == Vector() &&
                   partner.corners <= own.corners && partner.ends[1].relief < reliefOfShortHook &&
                   std::ranges::none_of(others, [&](const Track& other) {
                       return other.distanceTo(tip) < shareOfHook * hook.length() &&
                              other.distanceTo(partner.tip(1)) < 2 * other.width;
                   });
        };
        for (size_t i = 0; i < guide_.size(); ++i) {
            if (const Track& drawn = answer(i).track;
                answer(i).pairedStroke &&
                (lacksHook(guide_[i], drawn, drawn_) || lacksHook(drawn, guide_[i], guide_)))
                answer(i).differs = answer(i).isWrong = true;
        }
    }

    /// One region has a dot where another has a short stem or bar, as on top of 礻.
    void judgeDots()
    {
        for (const Lesson::Stroke& stroke : lesson_.strokes) {
            const Track& guide = lesson_.chart->tracks[stroke.covers.front()];
            if (stroke.ridesOn || !stroke.track || stroke.covers.size() > 1 ||
                guide.length() > longestOtherDot || guide.isFused ||
                std::min(guide.length(), stroke.track->length()) < shortestOtherDot)
                continue;
            const auto slantOf = [](const Track& track) {
                return std::abs(unit(track.chord()).x * unit(track.chord()).y);
            };
            const auto [less, more] = std::minmax({slantOf(guide), slantOf(*stroke.track)});
            if (less < 1e-3 && more > slantOfDot && guide.corners + stroke.track->corners == 0)
                lesson_.answers[stroke.covers.front()].isWrong = true;
        }
    }

    /// As between 力 and 刀, or 由 and 田.
    void judgeCrossings()
    {
        for (size_t a = 0; a < guide_.size(); ++a) {
            for (size_t b = 0; b < a && answer(a).pairedStroke; ++b) {
                if (!answer(b).pairedStroke)
                    continue;
                const double guided = crossingOf(lesson_.chart->tracks[part_.tracks[a]],
                                                 lesson_.chart->tracks[part_.tracks[b]]);
                const double drawn = crossingOf(answer(a).track, answer(b).track);
                if (std::min(guided, drawn) < unseenCrossing &&
                    std::max(guided, drawn) > plainCrossing &&
                    !(guided < drawn
                          ? goesOn(guide_[a], guide_) || goesOn(guide_[b], guide_)
                          : goesOn(answer(a).track, drawn_) || goesOn(answer(b).track, drawn_)))
                    answer(a).differs = answer(b).differs = answer(a).isWrong = answer(b).isWrong =
                        true;
            }
        }
    }

private:
    /// Whether it may have been cut where it crosses another.
    static bool goesOn(const Track& track, const std::vector<Track>& others)
    {
        return std::ranges::any_of(
            others, [&](const Track& other) { return joined(track, other).has_value(); });
    }

    Lesson::Answer& answer(size_t index) { return lesson_.answers[part_.tracks[index]]; }

    Lesson& lesson_;
    const Chart::Part& part_;
    const std::vector<Track>& guide_;
    const std::vector<Track>& drawn_;
};

} // namespace

void markOtherDetails(Lesson& lesson, const std::vector<Track>& guide,
                      const std::vector<Track>& drawn)
{
    DetailJudge judge(lesson, guide, drawn);
    judge.judgeHooks();
    judge.judgeCrossings();
    judge.judgeDots();
}

} // namespace zigen
