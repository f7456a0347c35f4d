#pragma once
// Described in docs/project-format.md.

#include "core/model/rules.h"

namespace zigen {

/// All but the kerning.
QString jsonOfRules(const Rules& rules);
Rules rulesOfJson(const QString& json);

QString jsonOfKerning(const Kerning& kerning);
Kerning kerningOfJson(const QString& json);

} // namespace zigen
