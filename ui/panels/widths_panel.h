#pragma once

#include "core/analysis/font_profile.h"
#include "ui/grid/glyph_grid.h"
#include "ui/panels/width_plot.h"

#include <QCheckBox>
#include <QLabel>

namespace zigen::ui {

/// The stroke widths of the whole font, leading to the glyphs that are furthest from the rest.
class WidthsPanel : public QWidget {
    Q_OBJECT

public:
    explicit WidthsPanel(Workspace& workspace);

    void measure();

private:
    void listOutliers();
    void listRange(Axis axis, Span widths);

    Workspace& workspace_;
    FontProfile profile_;
    std::array<WidthPlot*, 2> plots_;
    QCheckBox* ideographsOnly_;
    QLabel* summary_;
    GlyphGrid* grid_;
};

} // namespace zigen::ui
