#pragma once

#include <QString>
#include <exception>

namespace zigen::ui {

/// What to tell the designer, with the way out where the editor has one.
QString explanationOf(const std::exception& error);

} // namespace zigen::ui
