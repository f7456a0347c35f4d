#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/family/family.h"
#include "core/model/font.h"

namespace zigen {

/// All that can still be read of a project, which is not changed. The notices say what is lost.
Family salvageProject(const QString& path, Notices& notices, Progress& progress);

} // namespace zigen
