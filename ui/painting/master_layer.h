#pragma once
// What a character window shows of a family. With one master it shows nothing.

#include "ui/document/workspace.h"
#include "ui/painting/scene.h"

namespace zigen::ui {

/// Those whose outlines of a glyph are drawn behind it.
std::vector<const Font*> otherMastersOf(const Workspace& workspace, GlyphId id);

/// Which master this is, and the contour that keeps the glyph from interpolating.
void paintMasterNotes(const Scene& scene, const Document& document, GlyphId id);

} // namespace zigen::ui
