#pragma once

#include <QString>

namespace zigen::ui {

/// Gives the program a font of ⿰, ⿱ and the other description characters, and returns its family.
/// Other fonts draw them in dotted hairlines, which at the size of a field are as good as blank.
QString descriptionFamily();

} // namespace zigen::ui
