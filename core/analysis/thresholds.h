#pragma once

#include "core/strokes/stroke_settings.h"

#include <QString>
#include <numbers>
#include <vector>

namespace zigen {

constexpr double radiansOf(double degrees)
{
    return degrees * std::numbers::pi / 180;
}

/// What the analysis counts as near, flat or short. Lengths are shares of the em, and angles are in
/// degrees. The defaults are those of a regular Gothic.
struct Thresholds {
    /// Shamir and Rappoport's epsilon: how far off a level or an upright may be and still count.
    double epsilon = 0.009;
    /// Herz and Hersch's filter: the least distance between two points of the canonical outline.
    double leastDetail = 0.006;
    /// How far a flat curve may be from its chord.
    double flatness = 0.008;
    /// How far two edges of one stroke may be out of line.
    double misalignment = 0.012;

    // Park and Maeng's, from their footnotes 2 to 10.
    double serifLength = 80 / 512.0;
    double globalCut = 90 / 512.0;
    double localCut = 90 / 512.0;
    double parallelAngle = 20;
    double cornerAngle = 10;
    double thinnestHorizontal = 20 / 512.0;
    double widestHorizontal = 80 / 512.0;
    double thinnestVertical = 20 / 512.0;
    double widestVertical = 80 / 512.0;

    bool operator==(const Thresholds&) const = default;
};

struct ThresholdField {
    const char* key;
    QString title;
    double Thresholds::*field;
    bool isAngle = false;
};

std::vector<ThresholdField> thresholdFields();

struct StylePreset {
    QString key;
    QString title;
    Thresholds thresholds;
};

/// Song and Gothic, regular and bold.
std::vector<StylePreset> stylePresets();

/// For a font whose usual strokes have these widths, as shares of the em.
Thresholds thresholdsForWidths(double horizontal, double vertical);

/// Thresholds in the units and radians of one font.
struct Limits : Thresholds {
    Limits(const Thresholds& shares, double unitsPerEm);

    double em;
    /// For Tung's stroke recognition.
    StrokeSettings strokes;
};

} // namespace zigen
