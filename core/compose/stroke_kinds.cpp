#include "core/compose/stroke_kinds.h"

#include "core/base/error.h"
#include "core/guiding/tracing.h"

namespace zigen {
namespace {

/// In thousandths of the em: a stroke is short, middling or long.
constexpr std::array lengthsOfKinds{230.0, 520.0};
/// A kind is common if this share of all strokes is of it.
constexpr double shareOfCommonKind = 0.0025;
/// Rare kinds count for more than their share, by this power, since nothing else is like them.
constexpr double powerOfShare = 0.6;
/// What a second drawing of a kind is worth against the first, and so on.
constexpr double worthOfAnother = 0.15;

unsigned plainTypesOf(const Track& track)
{
    unsigned types = 0;
    for (const Track& piece : piecesOf(track)) {
        const Vector run = piece.chord();
        const bool isLevel = std::abs(run.x) > 3 * std::abs(run.y);
        types |= isLevel                                 ? 1U
                 : std::abs(run.y) > 3 * std::abs(run.x) ? 2U
                 : run.x * run.y > 0                     ? 4U
                                                         : 8U;
    }
    return types;
}

} // namespace

StrokeKinds::StrokeKinds(const Guidance& guidance, const std::vector<char32_t>& set,
                         Progress& progress)
{
    std::vector<ChartPtr> charts(set.size());
    runInParallel(Message::tr("Reading the guide"), set.size(), progress,
                  [&](size_t i) { charts[i] = guidance.atlas()->chart(set[i]); });
    std::erase(charts, nullptr);
    double strokes = 0;
    for (const ChartPtr& chart : charts) {
        Charted& own = charted_[chart->code];
        for (size_t i = 0; i < chart->tracks.size(); ++i, ++strokes) {
            ++kinds_[own.kinds.emplace_back(kindOf(*chart, i))].share;
            own.types |= plainTypesOf(chart->tracks[i]);
            own.isClear = own.isClear && !chart->tracks[i].isFused;
        }
        std::ranges::sort(own.kinds);
        own.kinds.erase(std::ranges::unique(own.kinds).begin(), own.kinds.end());
    }
    for (Kind& kind : kinds_)
        kind.share /= strokes;
    for (const Lesson& lesson : guidance.lessons()) {
        for (size_t i = 0; i < lesson.answers.size(); ++i) {
            if (lesson.answers[i].pairedStroke) {
                ++kinds_[kindOf(*lesson.chart, i)].drawn;
                drawnTypes_ |= plainTypesOf(lesson.chart->tracks[i]);
            }
        }
    }
}

size_t StrokeKinds::kindOf(const Chart& chart, size_t track)
{
    const auto endOf = [&](size_t end) {
        const auto& meeting = chart.meetings[track].at(end);
        return !meeting || meeting->protrusion() > lengthsOfKinds[0] / 3
                   ? 0
                   : static_cast<int>(1 + std::lround(meeting->arms[0]) +
                                      2 * std::lround(meeting->arms[1]));
    };
    const Track& own = chart.tracks[track];
    const auto length =
        std::ranges::lower_bound(lengthsOfKinds, own.length()) - lengthsOfKinds.begin();
    const size_t number =
        numbers_
            .try_emplace({static_cast<int>(own.type), static_cast<int>(length), endOf(0), endOf(1)},
                         numbers_.size())
            .first->second;
    kinds_.resize(numbers_.size());
    return number;
}

bool StrokeKinds::canBuild(char32_t code) const
{
    const auto found = charted_.find(code);
    return found != charted_.end() && (found->second.types & ~drawnTypes_) == 0;
}

bool StrokeKinds::lacksCommonKind() const
{
    return std::ranges::any_of(kinds_, [](const Kind& kind) {
        return kind.drawn == 0 && kind.share >= shareOfCommonKind;
    });
}

double StrokeKinds::gainOf(char32_t code) const
{
    const auto found = charted_.find(code);
    double gain = 0;
    for (size_t i = 0;
         found != charted_.end() && found->second.isClear && i < found->second.kinds.size(); ++i) {
        const Kind& kind = kinds_[found->second.kinds[i]];
        gain += std::pow(kind.share, powerOfShare) * std::pow(worthOfAnother, kind.drawn);
    }
    return gain;
}

void StrokeKinds::draw(char32_t code)
{
    if (const auto found = charted_.find(code); found != charted_.end()) {
        for (const size_t kind : found->second.kinds)
            ++kinds_[kind].drawn;
        drawnTypes_ |= found->second.types;
    }
}

} // namespace zigen
