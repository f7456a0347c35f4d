#pragma once
// What the menus do to the workspace's targets: a window's selection, or the glyphs chosen in a
// grid. Each makes one undo step. `parent` is for the questions and progress that some show.

#include "core/editing/outline_operation.h"
#include "core/editing/selection_edits.h"
#include "ui/document/workspace.h"

namespace zigen::ui {

/// Applies `change` to each editable glyph, whole.
void editGlyphs(Workspace& workspace, QWidget* parent, const QString& text,
                const std::function<void(const Font&, Glyph&)>& change);

void runOutlineOperation(Workspace& workspace, QWidget* parent, const QString& text,
                         OutlineOperation operation);
void decompose(Workspace& workspace, QWidget* parent);

/// About the middle of the selection, or of the whole glyph if nothing is selected.
void transformInPlace(GlyphEditor& editor, const QString& text, const Affine& map);

/// Adds the characters that the font lacks, shows them all in the grid, and opens a single one.
void addCharacters(Workspace& workspace, const std::vector<char32_t>& characters);

/// The menu of a glyph that is shown among others, at a place on the screen.
void showGlyphMenu(Workspace& workspace, GlyphId id, const QPoint& place,
                   const std::vector<GlyphId>& all = {});

/// Offers to decompose the users of those that are radicals.
void deleteGlyphs(Workspace& workspace, QWidget* parent);
void duplicateGlyphs(Workspace& workspace);

/// Pastes with the middle at `centre`; if that is near where it was drawn, exactly there.
GlyphEditor::Change droppingAt(const Font& font, const Shape& shape, Point centre);

} // namespace zigen::ui
