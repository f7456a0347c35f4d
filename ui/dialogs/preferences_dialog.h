#pragma once

class QWidget;

namespace zigen::ui {

void askPreferences(QWidget* parent);

} // namespace zigen::ui
