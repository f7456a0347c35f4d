#include "ui/panels/hint_picture.h"

#include "core/hinting/hinted_strokes.h"
#include "core/hinting/override_edits.h"
#include "ui/base/text.h"
#include "ui/painting/finding_painter.h"

#include <QApplication>
#include <QMouseEvent>

namespace zigen::ui {

HintPicture::HintPicture(const std::optional<HintInspection>& inspection)
    : Picture([this](Scene& scene) { paint(scene); }), inspection_(inspection)
{
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(Text::tr("Hinted strokes"));
    setToolTip(Text::tr("Click a stroke, and Shift-click its neighbour. Drag a box to add one.\n"
                        "Page Up and Page Down step through the strokes, and the arrows nudge."));
}

std::vector<size_t> HintPicture::chosen() const
{
    std::vector<size_t> strokes;
    for (const auto& [axis, place] : places_) {
        const auto found = inspection_
                               ? strokeAt(inspection_->plan.strokes, axis, place, inspection_->em)
                               : std::nullopt;
        if (found && std::ranges::count(strokes, *found) == 0)
            strokes.push_back(*found);
    }
    return strokes;
}

void HintPicture::choose(std::vector<std::pair<Axis, Point>> places)
{
    places_ = std::move(places);
    update();
    emit choiceChanged();
}

void HintPicture::chooseStroke(std::optional<size_t> stroke, bool asSecond)
{
    auto places = places_;
    places.resize(asSecond ? std::min<size_t>(places.size(), 1) : 0);
    if (stroke) {
        const Stroke& found = inspection_->plan.strokes[*stroke];
        places.emplace_back(found.axis, placeOn(found));
    }
    choose(std::move(places));
}

void HintPicture::paint(Scene& scene)
{
    if (!inspection_)
        return;
    const HintInspection& hints = *inspection_;
    fitEmSquare(scene, hints.emSquare, hints.outline);
    view_ = scene.view;
    const double pixel = hints.emSquare.size().x / hints.ppem;
    const Bitmap& bitmap = hints.bitmap;
    scene.painter.setOpacity(0.18);
    scene.painter.drawImage(
        scene.view.toView(Box::spanning(
            {bitmap.left * pixel, bitmap.top * pixel},
            {(bitmap.left + bitmap.width) * pixel, (bitmap.top - bitmap.height) * pixel})),
        imageOf(bitmap, scene.colours.ink));
    scene.painter.setOpacity(1);
    scene.painter.strokePath(scene.view.path(hints.outline),
                             Scene::hairline(scene.colours.faintInk));
    const std::vector<size_t> picked = chosen();
    for (size_t i = 0; i < hints.fits.size(); ++i) {
        const Stroke& stroke = hints.plan.strokes[i];
        const QColor colour =
            stroke.axis == Axis::Y ? scene.colours.horizontal : scene.colours.vertical;
        const bool isPicked = std::ranges::count(picked, i) > 0;
        paintFindingShape(scene, {rectangleContour(stroke.box())}, colour, isPicked ? 255 : 70);
        if (isPicked)
            scene.drawBox(stroke.box().grown(2 / scene.view.scale),
                          Scene::hairline(scene.colours.ink));
    }
    for (size_t i = 0; i < hints.fits.size(); ++i) {
        if (hints.fits[i].inLadder)
            scene.drawLabel(scene.view.toView(placeOn(hints.plan.strokes[i])), "=",
                            scene.colours.ink);
    }
    paintOverrides(scene);
    if (dragged_)
        scene.drawBox(*dragged_, Scene::hairline(scene.colours.accent, Qt::DashLine));
}

/// Each bears its number in the list.
void HintPicture::paintOverrides(const Scene& scene) const
{
    for (size_t i = 0; i < inspection_->overrides.size(); ++i) {
        const HintOverride& each = inspection_->overrides[i];
        const bool spans = each.namesTwoStrokes() || each.kind == HintOverride::Kind::Add;
        const QColor colour =
            inspection_->applying[i] ? scene.colours.accent : scene.colours.warning;
        if (each.namesTwoStrokes())
            scene.drawLine(each.first, each.second, Scene::hairline(colour));
        scene.drawLabel(scene.view.toView(spans ? lerp(each.first, each.second, 0.5) : each.first) +
                            QPointF(each.axis == Axis::Y ? 14 : 0, each.axis == Axis::Y ? 0 : 16),
                        QString::number(i + 1), colour);
    }
}

void HintPicture::mousePressEvent(QMouseEvent* event)
{
    pressed_ = event->position();
}

void HintPicture::mouseMoveEvent(QMouseEvent* event)
{
    if (dragged_ ||
        (event->position() - pressed_).manhattanLength() >= QApplication::startDragDistance())
        dragged_ = Box::spanning(view_.toFont(pressed_), view_.toFont(event->position()));
    update();
}

void HintPicture::mouseReleaseEvent(QMouseEvent* event)
{
    if (const auto box = std::exchange(dragged_, std::nullopt)) {
        update();
        emit boxDragged(*box);
    } else if (inspection_) {
        const auto at = [&](Axis axis) {
            return strokeAt(inspection_->plan.strokes, axis, view_.toFont(event->position()),
                            inspection_->em);
        };
        // Where two strokes cross, a second click takes the other.
        const auto bar = at(Axis::Y);
        const auto stem = at(Axis::X);
        chooseStroke(bar && !(stem && chosen() == std::vector{*bar}) ? bar : stem,
                     event->modifiers().testFlag(Qt::ShiftModifier));
    }
}

void HintPicture::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    const size_t count = inspection_ ? inspection_->fits.size() : 0;
    if ((key == Qt::Key_PageUp || key == Qt::Key_PageDown) && count > 0) {
        const std::vector<size_t> picked = chosen();
        chooseStroke(
            picked.empty() ? 0 : (picked.back() + (key == Qt::Key_PageUp ? 1 : count - 1)) % count,
            event->modifiers().testFlag(Qt::ShiftModifier));
    } else if (key == Qt::Key_Up || key == Qt::Key_Down) {
        emit nudged(Axis::Y, key == Qt::Key_Up ? 1 : -1);
    } else if (key == Qt::Key_Right || key == Qt::Key_Left) {
        emit nudged(Axis::X, key == Qt::Key_Right ? 1 : -1);
    } else {
        Picture::keyPressEvent(event);
    }
}

} // namespace zigen::ui
