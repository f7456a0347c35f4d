#include "ui/panels/pixels_panel.h"

#include "ui/base/text.h"
#include "ui/widgets/render_choices.h"

#include <QAbstractItemView>
#include <QSettings>

namespace zigen::ui {
namespace {

constexpr int smallestPanelPpem = 6;
constexpr int largestPanelPpem = 128;
/// In screen pixels: smaller cells would be all grid.
constexpr double smallestRuledCell = 4;

/// The em square and every bitmap, out to whole pixels.
Box pixelField(const PixelComparison& comparison)
{
    const Box& em = comparison.emSquare;
    Box field{{std::floor(em.min.x), std::floor(em.min.y)},
              {std::ceil(em.max.x), std::ceil(em.max.y)}};
    for (const Rendering& rendering : comparison.renderings) {
        const Bitmap& bitmap = rendering.bitmap;
        field.add(
            Box::spanning({1.0 * bitmap.left, 1.0 * bitmap.top},
                          {1.0 * bitmap.left + bitmap.width, 1.0 * bitmap.top - bitmap.height}));
    }
    return field;
}

void paintBitmap(const Scene& scene, const Bitmap& bitmap, const QColor& colour)
{
    const QPointF corner = scene.view.toView(Point{1.0 * bitmap.left, 1.0 * bitmap.top});
    scene.painter.setRenderHint(QPainter::Antialiasing, false);
    scene.painter.drawImage(QRectF(corner, QSizeF(bitmap.width, bitmap.height) * scene.view.scale),
                            bitmap.subpixels.empty()
                                ? imageOf(bitmap, colour)
                                : lcdImageOf(bitmap, scene.colours.ink, scene.colours.paper));
    scene.painter.setRenderHint(QPainter::Antialiasing);
}

/// A whole number of the screen's own pixels for each of the bitmap's: `size`, or if that is 0, as
/// many as there is room for.
Viewport sharpView(const Box& field, const QRectF& area, double density, int size)
{
    const double room = size > 0 ? size : Viewport::fitting(field, area).scale * density;
    const double scale = (room >= 1 ? std::floor(room) : room) / density;
    const QPointF origin = area.center() - QPointF(field.centre().x, -field.centre().y) * scale;
    return {scale, QPointF((origin * density).toPoint()) / density};
}

} // namespace

PixelsPanel::PixelsPanel(Workspace& workspace)
    : WorkerPanel(workspace, Text::tr("Open a character to see its pixels, unhinted and hinted.")),
      grid_(new QCheckBox(Text::tr("Grid"))), outline_(new QCheckBox(Text::tr("Outline"))),
      pixels_(new QCheckBox(Text::tr("Pixels"))), picture_(new Picture([this](Scene& scene) {
          if (const auto& comparison = result())
              paintAll(scene, *comparison);
      })),
      strip_(new SizeStrip(workspace))
{
    ppem_->setRange(smallestPanelPpem, largestPanelPpem);
    ppem_->setSuffix(Text::tr(" ppem"));
    ppem_->setValue(QSettings().value("pixels/ppem", RenderOptions{}.ppem).toInt());
    workspace.setPpem(ppem_->value());
    connect(&workspace, &Workspace::ppemChanged, ppem_, &QSpinBox::setValue);
    connect(&workspace.style(), &StyleKeeper::hintsChanged, this, &PixelsPanel::refresh);
    connect(ppem_, &QSpinBox::valueChanged, &workspace, &Workspace::setPpem);
    connect(ppem_, &QSpinBox::valueChanged, this, [this](int ppem) {
        QSettings().setValue("pixels/ppem", ppem);
        refresh();
    });
    method_->addItems(fitMethodNames().mid(1) << Text::tr("Compare all"));
    rasterizer_->addItems(rasterizerNames());
    for (QComboBox* box : {method_, rasterizer_}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->view()->setMinimumWidth(box->view()->sizeHintForColumn(0) + 8);
        connect(box, &QComboBox::currentIndexChanged, this, &PixelsPanel::refresh);
    }
    pixelSize_->setRange(1, 4);
    pixelSize_->setPrefix("×");
    const auto repaint = qOverload<>(&QWidget::update);
    connect(pixelSize_, &QSpinBox::valueChanged, picture_, repaint);

    auto* choices = new QHBoxLayout;
    auto* layers = new QHBoxLayout;
    for (QCheckBox* layer : {grid_, outline_, pixels_}) {
        layer->setChecked(true);
        connect(layer, &QCheckBox::toggled, picture_, repaint);
        layers->addWidget(layer);
    }
    layers->addStretch();
    const auto add = [](QHBoxLayout* row, QWidget* field, const char* name, const QString& title,
                        int stretch) {
        field->setObjectName(name);
        field->setToolTip(title);
        field->setAccessibleName(title);
        row->addWidget(field, stretch);
    };
    add(choices, ppem_, "ppem", Text::tr("Resolution, in pixels per em"), 0);
    add(choices, method_, "fitMethod", Text::tr("Fitting method. Hinted is what export writes."),
        1);
    add(choices, rasterizer_, "rasterizer", Text::tr("Rasterizer"), 1);
    add(layers, pixelSize_, "pixelSize", Text::tr("Pixel size in the small view. 1 is true size."),
        0);
    content().addLayout(choices);
    content().addWidget(picture_);
    content().addWidget(strip_);
    content().addLayout(layers);
}

void PixelsPanel::forget()
{
    WorkerPanel::forget();
    strip_->forget();
}

void PixelsPanel::follow(const GlyphEditor& editor)
{
    std::vector methods(allFitMethods.begin(), allFitMethods.end());
    if (const int chosen = method_->currentIndex() + 1; chosen < std::ssize(methods))
        methods = {FitMethod::None, methods[chosen]};
    const RenderOptions options{ppem_->value(), methods.back(),
                                static_cast<Rasterizer>(rasterizer_->currentIndex())};
    strip_->follow();
    request([=, font = editor.font(), id = editor.id(), style = workspace().style().future(),
             hints = workspace().style().hints()] {
        Progress unwatched;
        GlyphRenderer renderer(font, {id}, hints.get(),
                               options.needsStyle() ? std::optional(style.get()) : std::nullopt,
                               unwatched);
        const double scale = PixelScale(options.ppem, font.info().em()).perUnit();
        PixelComparison comparison{bounds(transformed({rectangleContour(font.info().emSquare())},
                                                      Affine::scaling(scale, scale))),
                                   {}};
        for (const FitMethod method : methods)
            comparison.renderings.push_back(
                renderer.render(id, {options.ppem, method, options.rasterizer}));
        return comparison;
    });
}

void PixelsPanel::paintAll(Scene& scene, const PixelComparison& comparison) const
{
    const int count = static_cast<int>(comparison.renderings.size());
    const QSize whole = scene.area.size();
    const auto cellFor = [&](int columns) {
        return QSize(whole.width() / columns, whole.height() / ((count + columns - 1) / columns));
    };
    const auto roomIn = [&](QSize cell) {
        return std::min(cell.width(), cell.height() - fontMetrics().height());
    };
    int columns = 1;
    for (int more = 2; more <= count; ++more)
        columns = roomIn(cellFor(more)) > roomIn(cellFor(columns)) ? more : columns;
    const QSize cell = cellFor(columns);
    for (int i = 0; i < count; ++i) {
        scene.area = QRect(QPoint(i % columns * cell.width(), i / columns * cell.height()), cell);
        scene.painter.setClipRect(scene.area);
        paintOne(scene, comparison.renderings[i], pixelField(comparison));
    }
}

void PixelsPanel::paintOne(Scene scene, const Rendering& rendering, const Box& field) const
{
    const double density = devicePixelRatio();
    const QRectF area = QRectF(scene.area).adjusted(4, 3, -4, -3);
    const QSizeF trueSize = QSizeF(field.size().x, field.size().y) * pixelSize_->value() / density;
    const QRectF head(
        area.topLeft(),
        QSizeF(area.width(), std::max<double>(trueSize.height(), fontMetrics().height())));
    scene.painter.setPen(scene.colours.faintInk);
    scene.painter.drawText(
        head, Qt::AlignLeft | Qt::AlignVCenter,
        fontMetrics().elidedText(fitMethodNames().at(static_cast<int>(rendering.fit)),
                                 Qt::ElideRight, qRound(head.width() - trueSize.width())));
    scene.view = sharpView(field, head.adjusted(head.width() - trueSize.width(), 0, 0, 0), density,
                           pixelSize_->value());
    paintBitmap(scene, rendering.bitmap, scene.colours.ink);

    const QRectF body = area.adjusted(0, head.height() + 2, 0, 0);
    scene.painter.setClipRect(body.toAlignedRect().adjusted(-1, -1, 1, 1));
    scene.view = sharpView(field, body, density, 0);
    if (pixels_->isChecked())
        paintBitmap(scene, rendering.bitmap, scene.colours.faintInk);
    if (grid_->isChecked() && scene.view.scale >= smallestRuledCell) {
        const QPen pen = Scene::hairline(scene.colours.faintRule);
        for (int x = 0; x <= field.size().x; ++x)
            scene.drawLine({field.min.x + x, field.min.y}, {field.min.x + x, field.max.y}, pen);
        for (int y = 0; y <= field.size().y; ++y)
            scene.drawLine({field.min.x, field.min.y + y}, {field.max.x, field.min.y + y}, pen);
    }
    if (outline_->isChecked())
        scene.painter.strokePath(scene.view.path(rendering.outline),
                                 Scene::hairline(scene.colours.horizontal));
}

} // namespace zigen::ui
