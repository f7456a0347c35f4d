#include "core/spines/stroke_type.h"

#include "core/base/error.h"

#include <numbers>

namespace zigen {
namespace {

using enum StrokeType;

/// In degrees. Bars rise a little in a brush hand.
constexpr double steepestHeng = 11;
constexpr double mostLeanOfStem = 9;
/// A stroke that falls to the right is a dot if it is shorter than this, unless it sags by this
/// share of its length.
constexpr Ems longestDot{0.55};
constexpr double sagOfSweep = 0.012;
/// And so is one of this length that falls to the left and swells by this factor.
constexpr Ems longestLeftDot{0.3};
constexpr double swellOfDot = 1.15;
/// The arms of a turn end this many widths apart at most, with a shoulder between them.
constexpr double widthsAcrossTurn = 1.5;
constexpr Ems longestHookOfBar{0.26};

StrokeType typeOfRun(Vector run, double bow, Em em)
{
    const double degrees = std::atan2(run.y, run.x) * 180 / std::numbers::pi;
    if (degrees > -steepestHeng / 2 && degrees < steepestHeng)
        return Heng;
    if (std::abs(degrees + 90) < mostLeanOfStem)
        return Shu;
    if (run.x < 0)
        return Pie;
    return run.y > 0 ? Ti : run.length() < longestDot * em && bow > -sagOfSweep ? Dian : Na;
}

StrokeType typeWithoutTurn(const Spine& spine, Em em)
{
    const Vector run = spine.nodes.back() - spine.nodes.front();
    const auto& [head, tail] = spine.ends;
    const StrokeType plain = typeOfRun(run, spine.bow, em);
    const bool isSteep = std::abs(run.y) > 2.5 * std::abs(run.x);
    if (tail.hook == Vector()) {
        // A sweep may start straight down, and lean only a little in all.
        if (plain == Shu && spine.nodes.size() > 2 && run.x < -spine.width)
            return Pie;
        const bool isLeftDot =
            run.length() < longestLeftDot * em && isSteep && tail.width > swellOfDot * head.width;
        return isLeftDot ? Dian : plain;
    }
    if (plain == Heng)
        return tail.hook.y < 0 ? HengGou : XieGou;
    if (tail.hook.x < 0 && (isSteep || run.x < 0))
        return ShuGou;
    if (plain == Shu)
        return tail.hook.y > 0.25 * tail.hook.x ? ShuTi : ShuWan;
    return plain == Pie ? PieZhe : plain == Ti ? Ti : XieGou;
}

/// What is written without lifting the brush.
std::optional<StrokeType> turnOf(const Spine& first, const Spine& second, Em em)
{
    const double gap = distance(first.nodes.back(), second.nodes.front());
    if (gap > widthsAcrossTurn * std::max(first.width, second.width))
        return std::nullopt;
    const StrokeType from = typeOf(first, em);
    const StrokeType to = typeOf(second, em);
    if (from == Heng && (to == Shu || to == ShuWan))
        return HengZhe;
    if (from == Heng && (to == ShuGou || to == XieGou || to == ShuWanGou))
        return HengZheGou;
    if (from == Heng && to == Pie)
        return distance(second.nodes.front(), second.nodes.back()) < longestHookOfBar * em
                   ? HengGou
                   : HengPie;
    if (to == Ti && (from == Shu || from == Pie))
        return from == Shu ? ShuTi : PieZhe;
    return from == Pie && to == Heng ? std::optional(PieZhe) : std::nullopt;
}

struct StrokeNames {
    const char* name;
    const char* key;
    const char* title;
};

constexpr auto strokeNames = std::to_array<StrokeNames>({
    {"横", "heng", QT_TRANSLATE_NOOP("zigen::Message", "Bar")},
    {"竖", "shu", QT_TRANSLATE_NOOP("zigen::Message", "Stem")},
    {"撇", "pie", QT_TRANSLATE_NOOP("zigen::Message", "Left sweep")},
    {"捺", "na", QT_TRANSLATE_NOOP("zigen::Message", "Right sweep")},
    {"点", "dian", QT_TRANSLATE_NOOP("zigen::Message", "Dot")},
    {"提", "ti", QT_TRANSLATE_NOOP("zigen::Message", "Rise")},
    {"横钩", "heng-gou", QT_TRANSLATE_NOOP("zigen::Message", "Hooked bar")},
    {"竖钩", "shu-gou", QT_TRANSLATE_NOOP("zigen::Message", "Hooked stem")},
    {"斜钩", "xie-gou", QT_TRANSLATE_NOOP("zigen::Message", "Hooked slant")},
    {"竖提", "shu-ti", QT_TRANSLATE_NOOP("zigen::Message", "Stem and rise")},
    {"竖弯", "shu-wan", QT_TRANSLATE_NOOP("zigen::Message", "Stem and bend")},
    {"竖弯钩", "shu-wan-gou", QT_TRANSLATE_NOOP("zigen::Message", "Stem, bend and hook")},
    {"横折", "heng-zhe", QT_TRANSLATE_NOOP("zigen::Message", "Bar and turn")},
    {"横折钩", "heng-zhe-gou", QT_TRANSLATE_NOOP("zigen::Message", "Bar, turn and hook")},
    {"横撇", "heng-pie", QT_TRANSLATE_NOOP("zigen::Message", "Bar and sweep")},
    {"撇折", "pie-zhe", QT_TRANSLATE_NOOP("zigen::Message", "Sweep and turn")},
    {"折", "zhe", QT_TRANSLATE_NOOP("zigen::Message", "Other turn")},
});

} // namespace

StrokeType typeOf(const Spine& spine, Em em)
{
    std::vector<Vector> runs;
    for (size_t i = 1, from = 0; i < spine.nodes.size(); ++i) {
        if (spine.isCorner[i])
            runs.push_back(spine.nodes[i] - spine.nodes[std::exchange(from, i)]);
    }
    if (runs.size() == 1)
        return typeWithoutTurn(spine, em);
    const auto isLevel = [](Vector run) { return run.x > 2.5 * std::abs(run.y); };
    const auto isUpright = [](Vector run) { return -run.y > 2.5 * std::abs(run.x); };
    const bool isHooked = spine.ends[1].hook != Vector();
    if (runs.size() > 2)
        return Zhe;
    if (isLevel(runs[0]) && runs[1].y < 0 && (isUpright(runs[1]) || runs[1].x < 0))
        return isHooked ? HengZheGou : isUpright(runs[1]) ? HengZhe : HengPie;
    if (isUpright(runs[0]) && runs[1].x > 0)
        return isHooked ? ShuWanGou : isLevel(runs[1]) || runs[1].y < 0 ? ShuWan : ShuTi;
    return runs[0].x < 0 && runs[1].x > 0 && !isHooked ? PieZhe : Zhe;
}

std::vector<std::optional<StrokeType>> turnsAmong(const std::vector<std::optional<Spine>>& spines,
                                                  Em em)
{
    std::vector<std::optional<StrokeType>> turns(spines.size());
    for (size_t a = 0; a < spines.size(); ++a) {
        for (size_t b = 0; spines[a] && !turns[a] && b < spines.size(); ++b) {
            if (a != b && spines[b] && !turns[b])
                turns[a] = turns[b] = turnOf(*spines[a], *spines[b], em);
        }
    }
    return turns;
}

QString strokeTypeName(StrokeType type)
{
    return QString::fromUtf8(strokeNames.at(static_cast<size_t>(type)).name);
}

QString strokeTypeTitle(StrokeType type)
{
    const QString name = strokeTypeName(type);
    const QString title = Message::tr(strokeNames.at(static_cast<size_t>(type)).title);
    return title == name ? name : name + ' ' + title;
}

const char* strokeTypeKey(StrokeType type)
{
    return strokeNames.at(static_cast<size_t>(type)).key;
}

} // namespace zigen
