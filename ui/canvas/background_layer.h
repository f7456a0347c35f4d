#pragma once

#include "ui/canvas/scene.h"
#include "ui/document/workspace.h"

namespace zigen::ui {

/// What lies behind a glyph: the em square, frames and grids, a picture, a reference font, guides.
class BackgroundLayer {
public:
    void paint(const Scene& scene, const Workspace& workspace, const GlyphEditor& editor);

private:
    void paintBackdrop(const Scene& scene, const Backdrop& backdrop);

    QByteArray decodedBytes_;
    QImage decoded_;
};

} // namespace zigen::ui
