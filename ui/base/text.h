#pragma once

#include <QCoreApplication>

namespace zigen::ui {

/// The translation context of the editor.
struct Text {
    Q_DECLARE_TR_FUNCTIONS(zigen::ui::Text)
};

} // namespace zigen::ui
