#include "ui/canvas/canvas.h"

#include "core/base/unicode.h"
#include "ui/base/text.h"
#include "ui/canvas/place_bar.h"
#include "ui/commands/glyph_commands.h"
#include "ui/document/shape_mime.h"
#include "ui/painting/anchor_layer.h"
#include "ui/painting/finding_painter.h"
#include "ui/painting/glyph_layer.h"
#include "ui/painting/master_layer.h"
#include "ui/tools/hit_test.h"

#include <QKeyEvent>

namespace zigen::ui {
namespace {

// In pixels.
constexpr double dragThreshold = 3;
/// From a point, with its marker or the arrow of its contour.
constexpr double markerReach = 10;
constexpr double fitMargin = 24;
constexpr double smallestEm = 16;
constexpr double largestEm = 200'000;

constexpr double zoomPerWheelNotch = 1.2;

} // namespace

Canvas::Canvas(Workspace& workspace, GlyphEditor& editor)
    : workspace_(workspace), editor_(editor), placeBar_(new PlaceBar(editor, this))
{
    setAccessibleName(Text::tr("Character window"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAcceptDrops(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(200, 160);
    const auto repaint = qOverload<>(&QWidget::update);
    connect(&editor, &GlyphEditor::glyphChanged, this, &Canvas::repaintChange);
    connect(&editor, &GlyphEditor::stateChanged, this, repaint);
    connect(&workspace, &Workspace::highlightChanged, this, repaint);
    connect(&workspace.anchors(), &AnchorKeeper::changed, this, repaint);
    connect(&workspace.document(), &Document::committed, this, repaint);
    connect(&workspace.document(), &Document::placeChanged, this, repaint);
    connect(&workspace, &Workspace::aidsChanged, this, [this] {
        background_.discard();
        update();
    });
    connect(&workspace.style(), &StyleKeeper::measuresChanged, this, repaint);
    connect(&workspace.document(), &Document::changed, this, [this] {
        if (!workspace_.line().text.isEmpty() || workspace_.behind())
            update();
    });
    connect(&workspace, &Workspace::lineChanged, this,
            [this] { fitted_ ? zoomToFit() : update(); });
    connect(&workspace, &Workspace::toolChanged, this, &Canvas::resetTool);
    resetTool();
}

void Canvas::resetTool()
{
    gesture_ = Gesture::None;
    editor_.cancelPreview();
    tool_ = makeTool(workspace_.tool(), {workspace_, editor_, *this});
    updateCursor();
    update();
}

void Canvas::repaintChange()
{
    const auto area = gesture_ == Gesture::Dragging && tool_->isInvisible() &&
                              !editor_.options().numbers && !workspace_.aids().measures
                          ? changed_.since(editor_)
                          : std::nullopt;
    if (!area)
        update();
    else if (!area->isEmpty())
        update(view_.toView(area->grown(markerReach / view_.scale))
                   .intersected(rect())
                   .toAlignedRect());
}

void Canvas::updateCursor()
{
    setCursor(gesture_ == Gesture::Panning ? Qt::ClosedHandCursor
              : spaceHeld_                 ? Qt::OpenHandCursor
              : toolMayAct()               ? tool_->cursor()
                                           : Qt::ArrowCursor);
}

void Canvas::setView(const Viewport& view)
{
    const double em = view.scale * editor_.font().info().unitsPerEm;
    view_ = view.zoomed(std::clamp(em, smallestEm, largestEm) / em, QRectF(rect()).center());
    fitted_ = false;
    update();
}

void Canvas::zoomToFit()
{
    Box box = editor_.font().info().emSquare();
    box.add(Point{editor_.glyph().advanceWidth, 0});
    box.add(bounds(editor_.wholeOutline()));
    for (const Neighbour& each : neighbours()) {
        if (std::abs(each.step) == 1)
            box.add(each.body);
    }
    setView(Viewport::fitting(
        box, QRectF(rect()).adjusted(fitMargin, fitMargin, -fitMargin, -fitMargin)));
    fitted_ = true;
}

std::vector<Neighbour> Canvas::neighbours() const
{
    try {
        return neighboursOf(editor_.font(), workspace_.line(), editor_.id());
    } catch (const Error&) {
        return {}; // Painting says what is wrong.
    }
}

void Canvas::goTo(const Neighbour& neighbour, bool keepsLineStill)
{
    emit neighbourChosen(
        neighbour.id, neighbour.index,
        {view_.scale, keepsLineStill ? view_.toView(Point() + neighbour.offset) : view_.origin});
}

void Canvas::stepInLine(int step)
{
    const std::vector<Neighbour> all = neighbours();
    if (const auto found = std::ranges::find(all, step, &Neighbour::step); found != all.end())
        goTo(*found, false);
}

void Canvas::zoomTo(const Box& area)
{
    setView(Viewport::fitting(area, rect()));
}

void Canvas::zoomAt(Point pivot, double factor)
{
    const double em = view_.scale * editor_.font().info().unitsPerEm;
    setView(view_.zoomed(std::clamp(em * factor, smallestEm, largestEm) / em, view_.toView(pivot)));
}

void Canvas::zoomBy(double factor)
{
    zoomAt(view_.toFont(QRectF(rect()).center()), factor);
}

bool Canvas::event(QEvent* event)
{
    if (event->type() == QEvent::Leave) {
        tool_->leave();
        update();
        emit pointerDescribed({});
    }
    if (const auto* pinch = dynamic_cast<QNativeGestureEvent*>(event);
        pinch && pinch->gestureType() == Qt::ZoomNativeGesture) {
        zoomAt(view_.toFont(pinch->position()), 1 + pinch->value());
        return true;
    }
    if (event->type() == QEvent::Hide && gesture_ != Gesture::None)
        resetTool();
    if (event->type() == QEvent::Hide || event->type() == QEvent::PaletteChange)
        background_.discard();
    // A command in the middle of a drag would change the glyph under the tool.
    if (event->type() == QEvent::ShortcutOverride && gesture_ != Gesture::None) {
        event->accept();
        return true;
    }
    return QWidget::event(event);
}

void Canvas::paintEvent(QPaintEvent* event)
{
    if (gesture_ == Gesture::Dragging && tool_->isInvisible())
        changed_.remember(editor_);
    else
        changed_.forget();
    QPainter painter(this);
    painter.setClipRect(event->rect());
    painter.setRenderHint(QPainter::Antialiasing);
    Scene scene{painter, view_, Colours(palette()), rect()};
    if (spaceHeld_) {
        painter.fillRect(rect(), scene.colours.paper);
        paintContext(scene, workspace_, editor_);
        scene.fill(editor_.wholeOutline(), scene.colours.ink);
        return;
    }
    background_.paint(scene, workspace_, editor_);
    paintContext(scene, workspace_, editor_);
    // Among black neighbours, a pale glyph could not be judged.
    if (!workspace_.line().text.isEmpty()) {
        scene.colours.radical = withAlpha(scene.colours.ink, 28);
        scene.fill(editor_.wholeOutline(), withAlpha(scene.colours.ink, 170));
    }
    paintGlyph(scene, editor_,
               editor_.options().handles && tool_->showsHandles() &&
                   !workspace_.document().isBetweenMasters());
    paintAnchors(scene, editor_, workspace_.anchors());
    paintMasterNotes(scene, workspace_.document(), editor_.id());
    if (workspace_.aids().measures)
        paintMeasures(scene, editor_, workspace_.style().usualMeasures());
    if (editor_.glyph().isBlank() && isIdeograph(editor_.glyph().character().value_or(0)))
        scene.drawLabel(
            QPointF(width() / 2.0, fitMargin / 2),
            Text::tr("Draw it with a tool on the left, or choose Compose ▸ Show Candidates."),
            scene.colours.faintInk);
    if (workspace_.active() == &editor_)
        paintFindingShape(scene, workspace_.highlight(), scene.colours.horizontal, 90);
    if (toolMayAct())
        tool_->paint(scene);
}

void Canvas::resizeEvent(QResizeEvent* event)
{
    const QSizeF growth = event->size() - event->oldSize();
    placeBar_->resize(width(), placeBar_->sizeHint().height());
    // Entering a radical brings the strip of its users, and the character must stay where it is.
    if (editor_.entered())
        return;
    if (fitted_)
        zoomToFit();
    else if (event->oldSize().isValid())
        view_.origin += QPointF(growth.width(), growth.height()) / 2;
}

ToolEvent Canvas::toolEvent(const QSinglePointEvent& event) const
{
    return {view_.toFont(event.position()), event.modifiers(), 1 / view_.scale};
}

bool Canvas::toolMayAct() const
{
    return (editor_.options().handles && !workspace_.document().isBetweenMasters()) ||
           !tool_->edits();
}

void Canvas::startGesture(QMouseEvent& event, void (Tool::*start)(const ToolEvent&))
{
    becomeTarget();
    if (gesture_ != Gesture::None)
        return;
    lastPress_ = event.position();
    if (event.button() == Qt::MiddleButton || (event.button() == Qt::LeftButton && spaceHeld_)) {
        gesture_ = Gesture::Panning;
    } else if (event.button() == Qt::LeftButton && toolMayAct()) {
        gesture_ = Gesture::Pressed;
        std::invoke(start, *tool_, toolEvent(event));
    } else if (event.button() == Qt::LeftButton) {
        emit workspace_.announced(workspace_.document().isBetweenMasters()
                                      ? Document::betweenMastersMessage()
                                      : Text::tr("Editing is off. Turn Handles on to edit."));
    }
    updateCursor();
    update();
}

void Canvas::mousePressEvent(QMouseEvent* event)
{
    startGesture(*event, &Tool::press);
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* event)
{
    const ToolEvent click = toolEvent(*event);
    if (workspace_.tool() == ToolKind::Pointer &&
        hitTest(editor_, click).kind == Hit::Kind::Nothing) {
        for (const Neighbour& each : neighbours()) {
            if (each.body.contains(click.at))
                return goTo(each, true);
        }
    }
    startGesture(*event, &Tool::doubleClick);
}

void Canvas::mouseMoveEvent(QMouseEvent* event)
{
    const QPointF moved = event->position() - lastPress_;
    if (gesture_ == Gesture::Pressed && moved.manhattanLength() >= dragThreshold)
        gesture_ = Gesture::Dragging;
    if (gesture_ == Gesture::Panning) {
        setView({view_.scale, view_.origin + moved});
        lastPress_ = event->position();
    } else if (gesture_ == Gesture::Dragging) {
        tool_->drag(toolEvent(*event));
        repaintChange();
    } else if (gesture_ == Gesture::None && toolMayAct()) {
        if (tool_->hover(toolEvent(*event)))
            update();
        updateCursor();
    }
    const Point at = rounded(view_.toFont(event->position()));
    emit pointerDescribed(Text::tr("x %1  y %2").arg(formatUnits(at.x), formatUnits(at.y)));
}

void Canvas::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->buttons() & (Qt::LeftButton | Qt::MiddleButton))
        return;
    const Gesture ended = std::exchange(gesture_, Gesture::None);
    if (ended == Gesture::Pressed || ended == Gesture::Dragging)
        tool_->release(toolEvent(*event), ended == Gesture::Dragging);
    updateCursor();
    update();
}

void Canvas::wheelEvent(QWheelEvent* event)
{
    // Two fingers on a touchpad pan, as everywhere else.
    const bool touchpad = event->phase() != Qt::NoScrollPhase && !event->pixelDelta().isNull();
    if (touchpad && !event->modifiers().testFlag(Qt::ControlModifier))
        setView({view_.scale, view_.origin + event->pixelDelta()});
    else
        zoomAt(view_.toFont(event->position()),
               std::pow(zoomPerWheelNotch,
                        1.0 * event->angleDelta().y() / int{QWheelEvent::DefaultDeltasPerStep}));
}

void Canvas::nudge(Vector direction, Qt::KeyboardModifiers modifiers)
{
    const double step = modifiers.testFlag(Qt::ControlModifier) ? 100
                        : modifiers.testFlag(Qt::ShiftModifier) ? 10
                                                                : 1;
    if (gesture_ == Gesture::None && !editor_.selection().isEmpty())
        editor_.edit(
            Text::tr("Nudge"),
            [&](Glyph& glyph, Selection& chosen) {
                moveSelection(glyph, chosen, direction * step);
            },
            true);
}

void Canvas::keyPressEvent(QKeyEvent* event)
{
    static const std::map<int, Vector> arrows{{Qt::Key_Left, {-1, 0}},
                                              {Qt::Key_Right, {1, 0}},
                                              {Qt::Key_Up, {0, 1}},
                                              {Qt::Key_Down, {0, -1}}};
    if (arrows.contains(event->key())) {
        nudge(arrows.at(event->key()), event->modifiers());
    } else if (event->key() == Qt::Key_Space) {
        setSpaceHeld(true);
    } else if (event->key() == Qt::Key_Escape) {
        if (gesture_ == Gesture::None && !workspace_.strokeSamples().empty())
            workspace_.setTool(ToolKind::Stroke);
        else if (gesture_ == Gesture::None && editor_.selection().isEmpty())
            editor_.leave();
        else if (gesture_ == Gesture::None)
            editor_.select({});
        resetTool();
    } else {
        QWidget::keyPressEvent(event);
    }
}

void Canvas::keyReleaseEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Space && !event->isAutoRepeat())
        setSpaceHeld(false);
}

void Canvas::setSpaceHeld(bool held)
{
    spaceHeld_ = held;
    updateCursor();
    update();
}

void Canvas::becomeTarget()
{
    if (workspace_.active() != &editor_)
        workspace_.open(editor_.id());
    workspace_.turnToWindow();
}

void Canvas::focusInEvent(QFocusEvent* event)
{
    if (event->reason() != Qt::OtherFocusReason || workspace_.active() == &editor_)
        becomeTarget();
}

void Canvas::focusOutEvent(QFocusEvent* /*event*/)
{
    if (gesture_ != Gesture::None)
        resetTool();
    setSpaceHeld(false);
}

void Canvas::contextMenuEvent(QContextMenuEvent* event)
{
    if (gesture_ != Gesture::None)
        return;
    const ToolEvent click{view_.toFont(event->pos()), {}, 1 / view_.scale};
    const Selection under = hitTest(editor_, click).parts;
    if (editor_.options().handles && !editor_.selection().includes(under))
        editor_.select(under);
    emit workspace_.menuRequested(event->globalPos());
}

void Canvas::dragEnterEvent(QDragEnterEvent* event)
{
    dragged_ = shapeOf(editor_.font(), event->mimeData());
    if (!dragged_.isBlank() && editor_.options().handles)
        event->acceptProposedAction();
}

void Canvas::dragMoveEvent(QDragMoveEvent* event)
{
    editor_.preview(droppingAt(editor_.font(), dragged_, view_.toFont(event->position())));
}

void Canvas::dragLeaveEvent(QDragLeaveEvent* /*event*/)
{
    editor_.cancelPreview();
}

void Canvas::dropEvent(QDropEvent* event)
{
    event->acceptProposedAction();
    editor_.edit(Text::tr("Place Radical"),
                 droppingAt(editor_.font(), dragged_, view_.toFont(event->position())));
    workspace_.setTool(ToolKind::Pointer);
    setFocus();
}

} // namespace zigen::ui
