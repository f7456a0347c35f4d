#include "ui/document/glyph_editor.h"

#include "core/model/resolve.h"
#include "ui/base/text.h"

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
    outline.insert(outline.end(), surroundings_.begin(), surroundings_.end());
    return outline;
}

bool GlyphEditor::enter(int reference)
{
    ReferencePath path = path_;
    path.push_back(reference);
    if (!referenceAt(font(), *font().glyph(id()), path)) {
        emit document_.noticed(Text::tr("A radical that has Keep Weight on is not edited in place. "
                                        "Turn that off, or choose Open Radical."));
        return false;
    }
    moveTo(std::move(path), {});
    return true;
}

void GlyphEditor::leave()
{
    if (!path_.empty())
        moveTo({path_.begin(), path_.end() - 1}, {{}, {path_.back()}, {}});
}

void GlyphEditor::leaveAll()
{
    if (!path_.empty())
        moveTo({}, {{}, {path_.front()}, {}});
}

void GlyphEditor::moveTo(ReferencePath path, Selection selection)
{
    cancelPreview();
    path_ = std::move(path);
    // A wider scope is always the designer's own choice, for the radical in hand.
    scope_ = EditScope::Character;
    entered_.reset();
    selection_ = std::move(selection);
    load();
    emit placeChanged();
    emit stateChanged();
}

void GlyphEditor::setScope(EditScope scope)
{
    scope_ = scope;
    emit placeChanged();
    emit stateChanged();
}

void GlyphEditor::applyTo(Font& font, const Change& change, Selection& selection) const
{
    const auto placed = referenceAt(font, *font.glyph(id()), path_);
    Shape shown;
    font.edit(id(), [&](Glyph& glyph) {
        const auto swapInk = [&] {
            std::swap(glyph.contours, shown.contours);
            std::swap(glyph.references, shown.references);
            std::swap(glyph.forms, shown.forms);
        };
        if (placed) {
            shown = shapeInPlace(font, *placed);
            swapInk();
        }
        change(glyph, selection);
        if (placed)
            swapInk();
    });
    if (placed)
        writeInPlace(font, id(), path_, scope_, shown);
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
        applyTo(font, change, after);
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
        applyTo(font, change, selection);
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
    load();
}

void GlyphEditor::load()
{
    glyph_ = font().glyph(id());
    StrokeWidths widths = glyph_->strokeWidths;
    const auto before = std::exchange(entered_, referenceAt(font(), *glyph_, path_));
    // An undo may have taken the radical away.
    const bool isLost = before && (!entered_ || entered_->radical != before->radical);
    if (isLost) {
        path_.clear();
        entered_.reset();
        selection_ = {};
    }
    surroundings_ = inkAround(font(), *glyph_, path_);
    if (entered_) {
        Glyph glyph = *glyph_;
        Shape shown = shapeInPlace(font(), *entered_);
        glyph.contours = std::move(shown.contours);
        glyph.references = std::move(shown.references);
        glyph.forms.clear();
        widths = shown.strokeWidths;
        glyph_ = std::make_shared<const Glyph>(std::move(glyph));
    }
    radicals_.clear();
    for (const RadicalReference& reference : glyph_->references)
        radicals_.push_back(
            {resolveOutline(font(), reference, widths), frameOf(font(), reference)});
    const Form form = (entered_ ? mainFormOf(font(), *entered_) : std::nullopt).value_or(Form());
    const bool hasOtherForm = form.key != form_.first;
    if (hasOtherForm && scope_ == EditScope::Form)
        scope_ = EditScope::Character;
    select(selection_);
    emit glyphChanged();
    if (std::exchange(form_, {form.key, form.name}) != std::pair(form.key, form.name) || isLost)
        emit placeChanged();
}

} // namespace zigen::ui
