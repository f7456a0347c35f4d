#pragma once

#include "ui/painting/scene.h"

#include <QWidget>

namespace zigen::ui {

/// A widget that is painted by a function, on paper.
class Picture : public QWidget {
    Q_OBJECT

public:
    explicit Picture(std::function<void(Scene&)> paint);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::function<void(Scene&)> paint_;
};

/// The em square, grown to hold `outline`, fitted to the scene with a margin.
void fitEmSquare(Scene& scene, const Box& em, const Outline& outline);

} // namespace zigen::ui
