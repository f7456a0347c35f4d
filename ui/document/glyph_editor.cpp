#include "ui/document/glyph_editor.h"

#include "core/model/resolve.h"

namespace zigen::ui {

GlyphEditor::GlyphEditor(Document& document, GlyphId id)
    : document_(document), glyph_(document.font().glyph(id)), revision_(~font().treeRevision(id))
{
    refresh();
}

Outline GlyphEditor::wholeOutline() const
{
    Outline outline = glyph_->contours;
    for (const PlacedRadical& radical : radicals_)
        outline.insert(outline.end(), radical.outline.begin(), radical.outline.end());
    return outline;
}

void GlyphEditor::select(Selection selection)
{
    if (!selection.fits(*glyph_))
        selection = {};
    if (selection == selection_)
        return;
    selection_ = std::move(selection);
    emit stateChanged();
}

void GlyphEditor::setOptions(WindowOptions options)
{
    options_ = options;
    if (!options.handles)
        selection_ = {};
    emit stateChanged();
}

bool GlyphEditor::edit(const QString& text, const Change& change, bool repeats)
{
    const Selection before = committedSelection_.value_or(selection_);
    Selection after = before;
    Font font = document_.committedFont();
    try {
        font.edit(id(), [&](Glyph& glyph) { change(glyph, after); });
    } catch (const Error& error) {
        cancelPreview();
        emit document_.refused(error.message());
        return false;
    }
    committedSelection_.reset();
    document_.commit(text, font, EditPlace{id(), before, after, repeats});
    select(after);
    return true;
}

void GlyphEditor::preview(const Change& change)
{
    if (!committedSelection_)
        committedSelection_ = selection_;
    Selection selection = *committedSelection_;
    Font font = document_.committedFont();
    try {
        font.edit(id(), [&](Glyph& glyph) { change(glyph, selection); });
    } catch (const Error&) {
        return;
    }
    document_.preview(font);
    select(selection);
}

void GlyphEditor::cancelPreview()
{
    if (const auto selection = std::exchange(committedSelection_, std::nullopt)) {
        document_.cancelPreview();
        select(*selection);
    }
}

void GlyphEditor::refresh()
{
    const uint64_t revision = font().treeRevision(id());
    if (revision == revision_ && font().info() == info_)
        return;
    revision_ = revision;
    info_ = font().info();
    glyph_ = font().glyph(id());
    radicals_.clear();
    for (const RadicalReference& reference : glyph_->references)
        radicals_.push_back(
            {resolveOutline(font(), reference, glyph_->strokeWidths), frameOf(font(), reference)});
    select(selection_);
    emit glyphChanged();
}

} // namespace zigen::ui
