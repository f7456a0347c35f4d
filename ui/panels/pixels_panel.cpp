#include "ui/panels/pixels_panel.h"

#include "ui/document/text.h"

#include <QSettings>

namespace zigen::ui {
namespace {

constexpr int smallestPanelPpem = 6;
constexpr int largestPanelPpem = 128;
/// In screen pixels: smaller cells would be all grid.
constexpr double smallestRuledCell = 4;

/// In pixels of the preview: the em square and both bitmaps, out to whole pixels.
Box pixelField(const PixelPreview& preview)
{
    const Box& em = preview.emSquare;
    Box field{{std::floor(em.min.x), std::floor(em.min.y)},
              {std::ceil(em.max.x), std::ceil(em.max.y)}};
    for (const Bitmap* bitmap : {&preview.unhinted, &preview.hinted}) {
        field.add(Point{1.0 * bitmap->left, 1.0 * bitmap->top});
        field.add(Point{1.0 * bitmap->left + bitmap->width, 1.0 * bitmap->top - bitmap->height});
    }
    return field;
}

void paintBitmap(const Scene& scene, const Bitmap& bitmap, const QColor& colour)
{
    const QPointF corner = scene.view.toView(Point{1.0 * bitmap.left, 1.0 * bitmap.top});
    scene.painter.setRenderHint(QPainter::Antialiasing, false);
    scene.painter.drawImage(QRectF(corner, QSizeF(bitmap.width, bitmap.height) * scene.view.scale),
                            imageOf(bitmap, colour));
    scene.painter.setRenderHint(QPainter::Antialiasing);
}

/// A whole number of the screen's own pixels for each of the bitmap's, where there is room.
Viewport sharpView(const Box& field, const QRectF& area, double density, double most)
{
    const double room = std::min(most, Viewport::fitting(field, area).scale * density);
    const double scale = (room >= 1 ? std::floor(room) : room) / density;
    const QPointF origin = area.center() - QPointF(field.centre().x, -field.centre().y) * scale;
    return {scale, QPointF((origin * density).toPoint()) / density};
}

} // namespace

PixelsPanel::PixelsPanel(Workspace& workspace)
    : WorkerPanel(workspace, Text::tr("Open a character to see its pixels, unhinted and hinted.")),
      grey_(new QCheckBox(Text::tr("Grey"))), grid_(new QCheckBox(Text::tr("Grid"))),
      outline_(new QCheckBox(Text::tr("Outline"))), pixels_(new QCheckBox(Text::tr("Pixels"))),
      picture_(new Picture([this](Scene& scene) {
          if (const auto& preview = result()) {
              scene.area.setWidth(scene.area.width() / 2);
              paintHalf(scene, *preview, false);
              scene.area.translate(scene.area.width(), 0);
              paintHalf(scene, *preview, true);
          }
      }))
{
    ppem_->setObjectName("ppem");
    ppem_->setAccessibleName(Text::tr("Pixels per em"));
    ppem_->setRange(smallestPanelPpem, largestPanelPpem);
    ppem_->setSuffix(Text::tr(" ppem"));
    ppem_->setValue(QSettings().value("pixels/ppem", RasterOptions{}.ppem).toInt());
    grey_->setObjectName("grey");
    connect(ppem_, &QSpinBox::valueChanged, this, [this](int ppem) {
        QSettings().setValue("pixels/ppem", ppem);
        refresh();
    });
    connect(grey_, &QCheckBox::toggled, this, &PixelsPanel::refresh);

    auto* size = new QHBoxLayout;
    size->addWidget(ppem_);
    size->addWidget(grey_);
    size->addStretch();
    auto* layers = new QHBoxLayout;
    for (QCheckBox* layer : {grid_, outline_, pixels_}) {
        layer->setChecked(true);
        connect(layer, &QCheckBox::toggled, picture_, qOverload<>(&QWidget::update));
        layers->addWidget(layer);
    }
    layers->addStretch();
    content().addLayout(size);
    content().addWidget(picture_);
    content().addLayout(layers);
}

void PixelsPanel::follow(const GlyphEditor& editor)
{
    request([font = editor.font(), id = editor.id(), ppem = ppem_->value(),
             grey = grey_->isChecked()] { return previewPixels(font, id, ppem, grey); });
}

void PixelsPanel::paintHalf(Scene scene, const PixelPreview& preview, bool hinted) const
{
    const Bitmap& bitmap = hinted ? preview.hinted : preview.unhinted;
    const Box field = pixelField(preview);
    const double density = devicePixelRatio();
    const QRectF area = QRectF(scene.area).adjusted(5, 4, -5, -4);

    const QSizeF trueSize = QSizeF(field.size().x, field.size().y) / density;
    const double headHeight = std::max<double>(trueSize.height(), fontMetrics().height());
    const QRectF head(area.topLeft(), QSizeF(area.width(), headHeight));
    scene.painter.setPen(scene.colours.faintInk);
    scene.painter.drawText(head, Qt::AlignLeft | Qt::AlignVCenter,
                           hinted ? Text::tr("Hinted") : Text::tr("Unhinted"));
    scene.view =
        sharpView(field, head.adjusted(head.width() - trueSize.width() - 1, -1, 0, 1), density, 1);
    paintBitmap(scene, bitmap, scene.colours.ink);

    scene.view = sharpView(field, area.adjusted(0, headHeight + 4, 0, 0), density, Box::far);
    if (pixels_->isChecked())
        paintBitmap(scene, bitmap, withAlpha(scene.colours.faintInk, 255));
    if (grid_->isChecked() && scene.view.scale >= smallestRuledCell) {
        const QPen pen = Scene::hairline(scene.colours.faintRule);
        for (int x = 0; x <= field.size().x; ++x)
            scene.drawLine({field.min.x + x, field.min.y}, {field.min.x + x, field.max.y}, pen);
        for (int y = 0; y <= field.size().y; ++y)
            scene.drawLine({field.min.x, field.min.y + y}, {field.max.x, field.min.y + y}, pen);
    }
    if (outline_->isChecked())
        scene.painter.strokePath(
            scene.view.path(hinted ? preview.fittedOutline : preview.designedOutline),
            Scene::hairline(scene.colours.horizontal));
}

} // namespace zigen::ui
