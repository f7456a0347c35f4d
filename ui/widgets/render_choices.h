#pragma once

#include <QStringList>

namespace zigen::ui {

/// In the order of FitMethod, and of Rasterizer.
QStringList fitMethodNames();
QStringList rasterizerNames();

} // namespace zigen::ui
