#pragma once

#include "ui/grid/glyph_grid.h"

namespace zigen::ui {

/// The glyphs that others refer to.
class RadicalsPanel : public GlyphGrid {
    Q_OBJECT

public:
    explicit RadicalsPanel(Workspace& workspace);

private:
    void list(const Font& font);
    void followCommit(const Font& font);

    Font listed_;
};

} // namespace zigen::ui
