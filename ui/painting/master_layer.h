#pragma once
// What a character window shows of a family. With one master it shows nothing.

#include "ui/document/workspace.h"
#include "ui/painting/scene.h"

namespace zigen::ui {

/// The glyph as the other masters have it, to go behind.
void paintOtherMasters(const Scene& scene, const Workspace& workspace, GlyphId id);

/// Which master this is, and the contour that keeps the glyph from interpolating.
void paintMasterNotes(const Scene& scene, const Document& document, GlyphId id);

} // namespace zigen::ui
