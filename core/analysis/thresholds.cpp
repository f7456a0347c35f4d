#include "core/analysis/thresholds.h"

#include "core/base/error.h"

namespace zigen {
namespace {

/// Park and Maeng give their lengths for an em of 512.
Ems ofPaper(double units)
{
    return units / Em(512);
}

ThresholdsIn<double> inUnits(const Thresholds& shares, Em em)
{
    return {shares.epsilon * em,           shares.leastDetail * em,
            shares.flatness * em,          shares.misalignment * em,
            shares.serifLength * em,       shares.globalCut * em,
            shares.localCut * em,          radiansOf(shares.parallelAngle),
            radiansOf(shares.cornerAngle), shares.thinnestHorizontal * em,
            shares.widestHorizontal * em,  shares.thinnestVertical * em,
            shares.widestVertical * em};
}

} // namespace

Thresholds::Thresholds()
    : ThresholdsIn{.epsilon = Ems(0.009),
                   .leastDetail = Ems(0.006),
                   .flatness = Ems(0.008),
                   .misalignment = Ems(0.012),
                   .serifLength = ofPaper(80),
                   .globalCut = ofPaper(90),
                   .localCut = ofPaper(90),
                   .parallelAngle = 20,
                   .cornerAngle = 10,
                   .thinnestHorizontal = ofPaper(20),
                   .widestHorizontal = ofPaper(80),
                   .thinnestVertical = ofPaper(20),
                   .widestVertical = ofPaper(80)}
{
}

double ThresholdField::in(const Thresholds& thresholds) const
{
    return isAngle() ? thresholds.*angle : (thresholds.*length).count();
}

void ThresholdField::set(Thresholds& thresholds, double value) const
{
    if (isAngle())
        thresholds.*angle = value;
    else
        thresholds.*length = Ems(value);
}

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
            {"parallel_angle", Message::tr("An edge goes on within"), nullptr, &T::parallelAngle},
            {"corner_angle", Message::tr("Slightest corner"), nullptr, &T::cornerAngle},
            {"thinnest_horizontal", Message::tr("Thinnest horizontal"), &T::thinnestHorizontal},
            {"widest_horizontal", Message::tr("Widest horizontal"), &T::widestHorizontal},
            {"thinnest_vertical", Message::tr("Thinnest vertical"), &T::thinnestVertical},
            {"widest_vertical", Message::tr("Widest vertical"), &T::widestVertical}};
}

std::vector<StylePreset> stylePresets()
{
    // Park and Maeng's Myungjo is Song.
    const auto preset = [](double global, double local, double thinnestHorizontal,
                           double widestHorizontal, double widestVertical) {
        Thresholds t;
        t.globalCut = ofPaper(global);
        t.localCut = ofPaper(local);
        t.thinnestHorizontal = ofPaper(thinnestHorizontal);
        t.widestHorizontal = ofPaper(widestHorizontal);
        t.widestVertical = ofPaper(widestVertical);
        return t;
    };
    return {{"song", Message::tr("Song"), preset(80, 60, 10, 50, 60)},
            {"song-bold", Message::tr("Song bold"), preset(120, 120, 10, 80, 120)},
            {"gothic", Message::tr("Gothic"), preset(90, 90, 20, 80, 80)},
            {"gothic-bold", Message::tr("Gothic bold"), preset(130, 130, 20, 80, 120)}};
}

Thresholds thresholdsForWidths(Ems horizontal, Ems vertical)
{
    // A cut crosses the heavier strokes, and at a slant it is up to about twice their width.
    const Ems heavy = std::max(horizontal, vertical);
    Thresholds t;
    t.globalCut = t.localCut = 2.4 * heavy;
    t.thinnestHorizontal = 0.3 * horizontal;
    t.thinnestVertical = 0.3 * std::min(horizontal, vertical);
    t.widestHorizontal = 2.2 * horizontal;
    t.widestVertical = 2.2 * vertical;
    return t;
}

Limits::Limits(const Thresholds& shares, Em em)
    : ThresholdsIn(inUnits(shares, em)), em(em), strokes{em}
{
    strokes.waver = shares.epsilon;
    strokes.misalignment = shares.misalignment;
    strokes.widestStroke = std::max(shares.widestHorizontal, shares.widestVertical);
}

StrokeSettings Limits::strokesOn(Axis axis) const
{
    StrokeSettings settings = strokes;
    settings.thinnestStroke = (axis == Axis::Y ? thinnestHorizontal : thinnestVertical) / em;
    settings.widestStroke = (axis == Axis::Y ? widestHorizontal : widestVertical) / em;
    return settings;
}

} // namespace zigen
