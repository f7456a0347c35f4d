#include "core/analysis/thresholds.h"

#include "core/base/error.h"

namespace zigen {

std::vector<ThresholdField> thresholdFields()
{
    using T = Thresholds;
    return {{"epsilon", Message::tr("Level or upright within"), &T::epsilon},
            {"least_detail", Message::tr("Smallest detail"), &T::leastDetail},
            {"flatness", Message::tr("A curve is flat within"), &T::flatness},
            {"misalignment", Message::tr("Edges are in line within"), &T::misalignment},
            {"serif_length", Message::tr("Longest serif"), &T::serifLength},
            {"global_cut", Message::tr("Longest cut at a crossing"), &T::globalCut},
            {"local_cut", Message::tr("Longest cut at a corner"), &T::localCut},
            {"parallel_angle", Message::tr("An edge goes on within"), &T::parallelAngle, true},
            {"corner_angle", Message::tr("Slightest corner"), &T::cornerAngle, true},
            {"thinnest_horizontal", Message::tr("Thinnest horizontal"), &T::thinnestHorizontal},
            {"widest_horizontal", Message::tr("Widest horizontal"), &T::widestHorizontal},
            {"thinnest_vertical", Message::tr("Thinnest vertical"), &T::thinnestVertical},
            {"widest_vertical", Message::tr("Widest vertical"), &T::widestVertical}};
}

std::vector<StylePreset> stylePresets()
{
    // Park and Maeng give these for an em of 512. Their Myungjo is Song.
    const auto preset = [](double global, double local, double thinnestHorizontal,
                           double widestHorizontal, double widestVertical) {
        Thresholds t;
        t.globalCut = global / 512;
        t.localCut = local / 512;
        t.thinnestHorizontal = thinnestHorizontal / 512;
        t.widestHorizontal = widestHorizontal / 512;
        t.widestVertical = widestVertical / 512;
        return t;
    };
    return {{"song", Message::tr("Song"), preset(80, 60, 10, 50, 60)},
            {"song-bold", Message::tr("Song bold"), preset(120, 120, 10, 80, 120)},
            {"gothic", Message::tr("Gothic"), preset(90, 90, 20, 80, 80)},
            {"gothic-bold", Message::tr("Gothic bold"), preset(130, 130, 20, 80, 120)}};
}

Thresholds thresholdsForWidths(double horizontal, double vertical)
{
    // A cut crosses the heavier strokes, and at a slant it is up to about twice their width.
    const double heavy = std::max(horizontal, vertical);
    Thresholds t;
    t.globalCut = t.localCut = 2.4 * heavy;
    t.thinnestHorizontal = 0.3 * horizontal;
    t.thinnestVertical = 0.3 * std::min(horizontal, vertical);
    t.widestHorizontal = 2.2 * horizontal;
    t.widestVertical = 2.2 * vertical;
    return t;
}

Limits::Limits(const Thresholds& shares, double unitsPerEm) : Thresholds(shares), em(unitsPerEm)
{
    static const std::vector<ThresholdField> fields = thresholdFields();
    for (const ThresholdField& each : fields)
        this->*each.field = each.isAngle ? radiansOf(shares.*each.field) : shares.*each.field * em;
    strokes.unitsPerEm = unitsPerEm;
    strokes.waver = shares.epsilon;
    strokes.misalignment = shares.misalignment;
    strokes.widestStroke = std::max(shares.widestHorizontal, shares.widestVertical);
}

} // namespace zigen
