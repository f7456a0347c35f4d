#pragma once

#include "core/analysis/analysis.h"
#include "core/model/font.h"

#include <QSet>

namespace zigen {

/// What the designer has chosen for a font's analysis. It is kept in the font's info.
struct AnalysisChoices {
    /// Absent to have them measured from the font.
    std::optional<Thresholds> thresholds;
    QStringList serifsSwitchedOff;
    std::vector<SerifDefinition> taughtSerifs;

    /// Throws if what is kept cannot be read.
    static AnalysisChoices of(const FontInfo& info);
    void keepIn(Font& font) const;

    /// The taught ones first, so that they win where both accept the same points.
    std::vector<SerifDefinition> allSerifs() const;
};

/// What the stages of the analysis and regularization need to know of a whole font.
struct FontStyle {
    AnalysisSettings settings;
    Thresholds measuredThresholds;
    StrokeWidths referenceWidths;
    /// Every reference width, by x and by y.
    std::array<std::vector<double>, 2> stemWidths;
};

/// Measures a sample of the font, which takes some hundredths of a second.
FontStyle styleOf(const Font& font);

/// Adds a serif like the one at `places` in `outline` to the font's choices.
void teachSerif(Font& font, const Outline& outline, const std::vector<Point>& places,
                const QString& name, const Limits& limits);

} // namespace zigen
