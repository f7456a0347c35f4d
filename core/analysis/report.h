#pragma once

#include "core/analysis/analysis.h"
#include "core/analysis/font_profile.h"

#include <QJsonObject>

namespace zigen {

/// As docs/command-line.md describes them. `detail` adds the stages that lead to the elements.
QJsonObject analysisJson(const Analysis& analysis, const AnalysisSettings& settings, bool detail);
QJsonObject profileJson(const FontProfile& profile);

} // namespace zigen
