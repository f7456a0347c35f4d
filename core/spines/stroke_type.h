#pragma once

#include "core/spines/spine.h"

#include <QString>

namespace zigen {

/// The strokes of regular script, by their Chinese names.
enum class StrokeType {
    Heng,
    Shu,
    Pie,
    Na,
    Dian,
    Ti,
    HengGou,
    ShuGou,
    XieGou,
    ShuTi,
    ShuWan,
    ShuWanGou,
    HengZhe,
    HengZheGou,
    HengPie,
    PieZhe,
    /// Any other stroke with a turn.
    Zhe,
};

StrokeType typeOf(const Spine& spine, Em em);

/// For each stroke that is one arm of a sharp turn, the type that the two arms have together.
std::vector<std::optional<StrokeType>> turnsAmong(const std::vector<std::optional<Spine>>& spines,
                                                  Em em);

/// As 横, in any language.
QString strokeTypeName(StrokeType type);
/// That, and a translated word for it.
QString strokeTypeTitle(StrokeType type);
/// For scripts, as "heng".
const char* strokeTypeKey(StrokeType type);

} // namespace zigen
