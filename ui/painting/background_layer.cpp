#include "ui/painting/background_layer.h"

#include "core/base/error.h"
#include "core/model/resolve.h"
#include "ui/base/picture_decoder.h"
#include "ui/painting/master_layer.h"

#include <QtMath>

namespace zigen::ui {
namespace {

/// In pixels: a closer grid would be a tint.
constexpr double closestGridLines = 24;

/// Lines at the first of 1, 2, 5, 10, 20… units that leaves room between them.
void paintUnitGrid(const Scene& scene)
{
    double step = 1;
    for (int i = 0; step * scene.view.scale < closestGridLines; ++i)
        step *= i % 3 == 1 ? 2.5 : 2;
    const Box visible = Box::spanning(scene.view.toFont(scene.area.topLeft()),
                                      scene.view.toFont(scene.area.bottomRight() + QPoint(1, 1)));
    const QPen pen = Scene::hairline(withAlpha(scene.colours.ink, 13));
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const Axis across = otherAxis(axis);
        const double first = std::ceil(visible.min[axis] / step) * step;
        for (int i = 0; first + i * step <= visible.max[axis]; ++i)
            scene.drawLine(pointAt(axis, first + i * step, visible.min[across]),
                           pointAt(axis, first + i * step, visible.max[across]), pen);
    }
}

void paintDivisions(const Scene& scene, const Box& box, int parts, const QPen& pen)
{
    for (int i = 1; i < parts; ++i) {
        const Point at = lerp(box.min, box.max, 1.0 * i / parts);
        scene.drawLine({at.x, box.min.y}, {at.x, box.max.y}, pen);
        scene.drawLine({box.min.x, at.y}, {box.max.x, at.y}, pen);
    }
}

void paintReferenceGlyph(const Scene& scene, const FreeTypeFace& face, const GlyphEditor& editor)
{
    const auto& codes = editor.glyph().codePoints;
    const int index = codes.empty() ? 0 : face.glyphIndex(codes.front());
    if (index == 0)
        return;
    try {
        const double scale = 1.0 * editor.font().info().unitsPerEm / face.unitsPerEm();
        scene.fill(transformed(face.outline(index), Affine::scaling(scale, scale)),
                   withAlpha(scene.colours.horizontal, 55));
    } catch (const Error& error) {
        scene.drawLabel(QPointF(scene.area.center().x(), 14), error.message(),
                        scene.colours.warning);
    }
}

} // namespace

void BackgroundLayer::paintBackdrop(const Scene& scene, const Backdrop& backdrop)
{
    if (backdrop.image != decodedBytes_) {
        decodedBytes_ = backdrop.image;
        try {
            decoded_ = readPicture(backdrop.image, {})
                           .convertToFormat(QImage::Format_ARGB32_Premultiplied);
        } catch (const Error&) {
            decoded_ = {}; // Tracing it says what is wrong with it.
        }
    }
    scene.painter.setOpacity(0.35);
    scene.painter.setRenderHint(QPainter::SmoothPixmapTransform);
    scene.painter.drawImage(scene.view.toView(backdrop.place), decoded_);
    scene.painter.setOpacity(1);
}

void BackgroundLayer::paintFixed(const Scene& scene, const Workspace& workspace,
                                 const GlyphEditor& editor)
{
    const Glyph& glyph = editor.glyph();
    const FontInfo& info = editor.font().info();
    const DrawingAids& aids = workspace.aids();
    const Colours& colours = scene.colours;
    const Box em = info.emSquare();
    const Box body{em.min, {glyph.advanceWidth, em.max.y}};

    scene.painter.fillRect(scene.view.toView(body).intersected(scene.area).toRect(), colours.paper);
    if (aids.backdrops && glyph.backdrop)
        paintBackdrop(scene, *glyph.backdrop);
    if (aids.backdrops && workspace.referenceFont())
        paintReferenceGlyph(scene, *workspace.referenceFont(), editor);
    if (editor.options().grid)
        paintUnitGrid(scene);

    const QPen division = Scene::hairline(withAlpha(colours.warning, 110), Qt::DashLine);
    if (aids.riceGrid) {
        paintDivisions(scene, em, 2, division);
        scene.drawLine(em.min, em.max, division);
        scene.drawLine({em.min.x, em.max.y}, {em.max.x, em.min.y}, division);
    }
    if (aids.nineSquares)
        paintDivisions(scene, em, 3, division);
    // A glyph without a character is taken for a radical, which is drawn in the Han frame.
    const auto face = info.faceFrame(glyph.codePoints.empty() ? U'一' : glyph.codePoints.front());
    if (aids.faceFrame && face)
        scene.drawBox(*face, Scene::hairline(withAlpha(colours.guide, 150), Qt::DashLine));
    scene.drawGuide({}, Scene::hairline(colours.faintRule));
    if (!face) {
        for (const int height : {info.xHeight, info.capHeight})
            scene.drawGuide({{0, 1.0 * height}}, Scene::hairline(colours.faintRule));
    }
    scene.drawBox(em, Scene::hairline(colours.faintRule));
    scene.drawBox(body, Scene::hairline(colours.rule));
    for (const Font* other : otherMastersOf(workspace, editor.id()))
        scene.painter.strokePath(scene.view.path(resolveOutline(*other, editor.id())),
                                 Scene::hairline(withAlpha(colours.guide, 130)));
}

void BackgroundLayer::paint(const Scene& scene, const Workspace& workspace,
                            const GlyphEditor& editor)
{
    const Glyph& glyph = editor.glyph();
    std::vector<uint64_t> others;
    for (const Font* other : otherMastersOf(workspace, editor.id()))
        others.push_back(other->treeRevision(editor.id()));
    const Inputs inputs{scene.view,
                        editor.font().info(),
                        glyph.codePoints,
                        glyph.advanceWidth,
                        glyph.backdrop,
                        editor.options().grid,
                        others};
    const double density = scene.painter.device()->devicePixelRatio();
    const QSize size(qCeil(scene.area.width() * density), qCeil(scene.area.height() * density));
    if (inputs != inputs_ || picture_.size() != size) {
        inputs_ = inputs;
        picture_ = QImage(size, QImage::Format_RGB32);
        picture_.setDevicePixelRatio(density);
        picture_.fill(scene.colours.desk);
        QPainter painter(&picture_);
        painter.setRenderHint(QPainter::Antialiasing);
        paintFixed({painter, scene.view, scene.colours, scene.area}, workspace, editor);
    }
    scene.painter.drawImage(0, 0, picture_);
    for (int i = 0; i < std::ssize(glyph.guides); ++i) {
        const bool selected = editor.selection().guides.contains(i);
        scene.drawGuide(glyph.guides[i], QPen(scene.colours.guide, selected ? 2 : 1));
    }
}

} // namespace zigen::ui
