#pragma once
// What a glyph is drawn among and against: its neighbours in a line, a glyph behind it, and the
// font's usual size and balance.

#include "ui/document/workspace.h"
#include "ui/painting/scene.h"

namespace zigen::ui {

struct Neighbour {
    GlyphId id{};
    /// In the line as it was typed.
    int index = 0;
    /// How many places after the open glyph it stands.
    int step = 0;
    /// From the open glyph's origin to its own.
    Vector offset;
    /// Its advance by the em, where it stands.
    Box body;
};

/// A glyph that is not in the line stands in the middle of it.
std::vector<Neighbour> neighboursOf(const Font& font, const ContextLine& line, GlyphId id);

void paintContext(const Scene& scene, const Workspace& workspace, const GlyphEditor& editor);

/// Its own in full lines, and its peers' dashed.
void paintMeasures(const Scene& scene, const GlyphEditor& editor, const UsualMeasures* usual);

} // namespace zigen::ui
