#pragma once
// A design space as the project file holds it, and as scripts are shown it.

#include "core/family/design_space.h"

#include <QJsonObject>

namespace zigen {

QJsonObject jsonOfSpace(const DesignSpace& space);

/// What it gives may not be sound.
DesignSpace spaceOfJson(const QJsonObject& json);

} // namespace zigen
