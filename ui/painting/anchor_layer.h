#pragma once

#include "ui/document/anchor_keeper.h"
#include "ui/document/glyph_editor.h"
#include "ui/painting/scene.h"

namespace zigen::ui {

/// Each anchor with its name, and faintly a glyph that attaches there.
void paintAnchors(const Scene& scene, const GlyphEditor& editor, AnchorKeeper& keeper);

} // namespace zigen::ui
