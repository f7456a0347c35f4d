#pragma once

class QMainWindow;

namespace zigen::ui {

/// Lists the commands that have every typed word, and runs the one that is chosen.
void askCommand(QMainWindow& window);

} // namespace zigen::ui
