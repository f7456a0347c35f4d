#include "ui/widgets/picture.h"

namespace zigen::ui {

Picture::Picture(std::function<void(Scene&)> paint) : paint_(std::move(paint))
{
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setMinimumSize(120, 90);
    setAttribute(Qt::WA_OpaquePaintEvent);
}

void Picture::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    Scene scene{painter, {}, Colours(palette()), rect()};
    painter.fillRect(rect(), scene.colours.paper);
    painter.setRenderHint(QPainter::Antialiasing);
    paint_(scene);
}

void fitEmSquare(Scene& scene, const Box& em, const Outline& outline)
{
    constexpr int margin = 6;
    Box box = em;
    box.add(bounds(outline));
    scene.view = Viewport::fitting(box, scene.area.adjusted(margin, margin, -margin, -margin));
    scene.drawBox(em, Scene::hairline(scene.colours.faintRule));
}

} // namespace zigen::ui
