#pragma once

#include <QWidget>

namespace zigen::ui {

class Launcher;

/// What is shown while no project is open: the ways to start, and the recent projects.
class WelcomePage : public QWidget {
    Q_OBJECT

public:
    explicit WelcomePage(Launcher& launcher);

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QWidget* recentList();

    Launcher& launcher_;
};

} // namespace zigen::ui
