#include "ui/panels/widths_panel.h"

#include "core/base/unicode.h"
#include "ui/base/text.h"
#include "ui/painting/viewport.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/long_work.h"

#include <QGridLayout>
#include <QPushButton>

namespace zigen::ui {
namespace {

/// Further than this share from every reference width, a glyph is an outlier.
constexpr double outlierShare = 0.15;

QString unitsList(const std::vector<double>& values)
{
    QStringList words;
    std::ranges::transform(values, std::back_inserter(words), formatUnits);
    return words.isEmpty() ? Text::tr("none") : words.join(", ");
}

const std::vector<double>& referencesOn(const FontProfile& profile, Axis axis)
{
    return axis == Axis::Y ? profile.horizontalReferences : profile.verticalReferences;
}

double deviationOf(const FontProfile& profile, const StrokeWidths& widths)
{
    double worst = 0;
    for (const Axis axis : {Axis::X, Axis::Y}) {
        double nearest = Box::far;
        for (const double reference : referencesOn(profile, axis))
            nearest =
                std::min(nearest, std::abs(widths.on(axis).value_or(reference) / reference - 1));
        if (nearest < Box::far)
            worst = std::max(worst, nearest);
    }
    return worst;
}

} // namespace

WidthsPanel::WidthsPanel(Workspace& workspace)
    : workspace_(workspace), plots_{new WidthPlot(Text::tr("Vertical strokes"), 0x3a7fe0),
                                    new WidthPlot(Text::tr("Horizontal strokes"), 0xe06a24)},
      ideographsOnly_(new QCheckBox(Text::tr("Ideographs only"))),
      summary_(hintLabel(Text::tr("Measure the font to plot its glyphs' stroke widths."))),
      grid_(new GlyphGrid(workspace))
{
    grid_->setObjectName("outliers");
    grid_->setAccessibleName(Text::tr("Outliers"));
    grid_->setPlaceholder(Text::tr("The outlying glyphs are listed here."));
    auto* measureButton = new QPushButton(Text::tr("Measure"));
    auto* outliersButton = new QPushButton(Text::tr("Outliers"));
    connect(measureButton, &QPushButton::clicked, this, &WidthsPanel::measure);
    connect(outliersButton, &QPushButton::clicked, this, &WidthsPanel::listOutliers);
    auto* top = new QHBoxLayout;
    top->addWidget(measureButton);
    top->addWidget(outliersButton);
    top->addWidget(ideographsOnly_);
    top->addWidget(summary_, 1);
    ideographsOnly_->setObjectName("ideographsOnly");
    ideographsOnly_->setChecked(true);
    connect(ideographsOnly_, &QCheckBox::toggled, this, &WidthsPanel::measure);
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(4, 4, 4, 0);
    layout->setSpacing(4);
    layout->addLayout(top, 0, 0, 1, 3);
    for (const Axis axis : {Axis::Y, Axis::X}) {
        WidthPlot* plot = plots_.at(static_cast<size_t>(axis));
        plot->setObjectName(axis == Axis::Y ? "horizontalPlot" : "verticalPlot");
        plot->setToolTip(Text::tr("Drag across the plot to list those glyphs."));
        layout->addWidget(plot, 1, axis == Axis::Y ? 0 : 1);
        connect(plot, &WidthPlot::rangePicked, this,
                [this, axis](Span widths) { listRange(axis, widths); });
    }
    layout->addWidget(grid_, 1, 2);
    for (int column = 0; column < 3; ++column)
        layout->setColumnStretch(column, 1);
    layout->setRowStretch(1, 1);
}

void WidthsPanel::measure()
{
    std::vector<GlyphId> ids = workspace_.font().glyphIds();
    if (ideographsOnly_->isChecked())
        std::erase_if(ids, [this](GlyphId id) {
            return std::ranges::none_of(workspace_.font().identity(id).codePoints, isIdeograph);
        });
    FontProfile profile;
    if (!runLongWork(this, Text::tr("Stroke Widths"),
                     [&profile, &ids, font = workspace_.font(),
                      style = workspace_.style().future()](Progress& progress) {
                         profile = profileFont(font, ids, style.get().settings.limits, progress);
                     }))
        return;
    profile_ = std::move(profile);
    for (const Axis axis : {Axis::X, Axis::Y}) {
        Histogram counts;
        for (const GlyphWidths& glyph : profile_.glyphs) {
            if (const auto width = glyph.widths.on(axis))
                counts.add(*width, 1);
        }
        plots_.at(static_cast<size_t>(axis))->setCounts(counts.bins, referencesOn(profile_, axis));
    }
    summary_->setText(
        Text::tr("Reference lines: %1. Slant: %2°.")
            .arg(unitsList(profile_.referenceLines), formatUnits(profile_.slantAngle)));
    listOutliers();
}

void WidthsPanel::listOutliers()
{
    std::multimap<double, GlyphId, std::greater<>> outliers;
    for (const GlyphWidths& glyph : profile_.glyphs) {
        if (const double deviation = deviationOf(profile_, glyph.widths); deviation > outlierShare)
            outliers.emplace(deviation, glyph.id);
    }
    std::vector<GlyphId> ids;
    std::ranges::transform(outliers, std::back_inserter(ids),
                           [](auto& entry) { return entry.second; });
    std::ranges::for_each(plots_, &WidthPlot::clearRange);
    grid_->setGlyphs(std::move(ids));
    grid_->scrollToTop();
}

void WidthsPanel::listRange(Axis axis, Span widths)
{
    std::vector<GlyphId> ids;
    for (const GlyphWidths& glyph : profile_.glyphs) {
        if (glyph.widths.on(axis) && widths.contains(*glyph.widths.on(axis)))
            ids.push_back(glyph.id);
    }
    plots_.at(static_cast<size_t>(otherAxis(axis)))->clearRange();
    grid_->setGlyphs(std::move(ids));
    grid_->scrollToTop();
}

} // namespace zigen::ui
