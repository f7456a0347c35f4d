#pragma once

#include "core/geometry/point.h"
#include "core/strokes/stroke_settings.h"

#include <QString>
#include <numbers>
#include <vector>

namespace zigen {

constexpr double radiansOf(double degrees)
{
    return degrees * std::numbers::pi / 180;
}

/// What the analysis counts as near, flat or short.
template <typename Distance>
struct ThresholdsIn {
    /// Shamir and Rappoport's epsilon: how far off a level or an upright may be and still count.
    Distance epsilon;
    /// Herz and Hersch's filter: the least distance between two points of the canonical outline.
    Distance leastDetail;
    /// How far a flat curve may be from its chord.
    Distance flatness;
    /// How far two edges of one stroke may be out of line.
    Distance misalignment;

    // Park and Maeng's, from their footnotes 2 to 10.
    Distance serifLength;
    Distance globalCut;
    Distance localCut;
    double parallelAngle;
    double cornerAngle;
    Distance thinnestHorizontal;
    Distance widestHorizontal;
    Distance thinnestVertical;
    Distance widestVertical;

    bool operator==(const ThresholdsIn&) const = default;
};

/// For any font, with angles in degrees.
struct Thresholds : ThresholdsIn<Ems> {
    /// Those of a regular Gothic.
    Thresholds();

    bool operator==(const Thresholds&) const = default;
};

/// One threshold as a number that files and dialogs hold: a share of the em, or degrees.
struct ThresholdField {
    const char* key;
    QString title;
    Ems Thresholds::*length = nullptr;
    double Thresholds::*angle = nullptr;

    bool isAngle() const { return angle != nullptr; }
    double in(const Thresholds& thresholds) const;
    void set(Thresholds& thresholds, double value) const;
};

std::vector<ThresholdField> thresholdFields();

struct StylePreset {
    QString key;
    QString title;
    Thresholds thresholds;
};

/// Song and Gothic, regular and bold.
std::vector<StylePreset> stylePresets();

/// For a font whose usual strokes have these widths.
Thresholds thresholdsForWidths(Ems horizontal, Ems vertical);

/// Thresholds in the units and radians of one font.
struct Limits : ThresholdsIn<double> {
    Limits(const Thresholds& shares, Em em);

    Em em;
    /// For Tung's stroke recognition.
    StrokeSettings strokes;

    /// The same with the widths that one axis allows.
    StrokeSettings strokesOn(Axis axis) const;
};

} // namespace zigen
