#include "ui/document/workspace.h"

#include "core/base/unicode.h"
#include "core/model/character_choice.h"
#include "core/typesetting/spacing.h"
#include "ui/base/failure.h"

namespace zigen::ui {

Workspace::Workspace(std::unique_ptr<ProjectFile> file) : document_(std::move(file))
{
    connect(&document_, &Document::changed, this, &Workspace::followChange);
    connect(&document_, &Document::committed, this, &Workspace::stateChanged);
    connect(&document_, &Document::placeChanged, this, &Workspace::stateChanged);
    connect(&document_, &Document::revisited, this, [this](GlyphId id, const Selection& selection) {
        GlyphEditor* editor = active_ && active_->id() == id ? active_ : bringForward(id);
        if (editor && editor->options().handles)
            editor->select(selection);
    });
}

void Workspace::followChange(const FontChange& change)
{
    if (!change.removed.empty())
        std::erase_if(chosen_, [this](GlyphId id) { return !font().contains(id); });
    // All go before any other is activated, so that no view is led to a deleted glyph.
    const auto gone = std::ranges::stable_partition(
        editors_, [this](auto& editor) { return font().contains(editor->id()); });
    const std::vector closed(std::move_iterator(gone.begin()), std::move_iterator(gone.end()));
    editors_.erase(gone.begin(), gone.end());
    if (!closed.empty())
        active_ = nullptr;
    for (const auto& editor : editors_)
        editor->refresh();
    for (const auto& editor : closed)
        emit closing(editor.get());
    if (!closed.empty())
        activate(editors_.empty() ? nullptr : editors_.back().get());
}

void Workspace::showPlace(const AxisValues& place)
{
    const AxisValues wanted = document_.family().space().completed(place);
    emit leavingGlyph();
    if (active_)
        active_->cancelPreview();
    document_.showPlace(wanted);
}

void Workspace::glideTo(const AxisValues& place)
{
    emit leavingGlyph();
    std::vector<GlyphId> watched;
    std::ranges::transform(editors_, std::back_inserter(watched),
                           [](const auto& editor) { return editor->id(); });
    std::ranges::copy(glyphsOfLine(font(), line_.text), std::back_inserter(watched));
    watched.push_back(behind_.value_or(GlyphId()));
    emit gliding(&watched);
    std::erase_if(watched, [this](GlyphId id) { return !font().contains(id); });
    document_.glideTo(place, watched);
}

GlyphEditor* Workspace::open(GlyphId id)
{
    emit leavingGlyph();
    GlyphEditor* editor = bringForward(id);
    if (editor)
        emit visited();
    // More tabs than this do not fit a small screen. The one that was left longest ago goes.
    constexpr size_t mostOpen = 8;
    while (editors_.size() > mostOpen)
        close(editors_.front()->id());
    return editor;
}

GlyphEditor* Workspace::bringForward(GlyphId id)
{
    const auto found = std::ranges::find(editors_, id, &GlyphEditor::id);
    if (found != editors_.end()) {
        std::rotate(found, found + 1, editors_.end());
    } else {
        try {
            editors_.push_back(std::make_unique<GlyphEditor>(document_, id));
        } catch (const Error& error) {
            emit document_.refused(explanationOf(error));
            return nullptr;
        }
        GlyphEditor* editor = editors_.back().get();
        connect(editor, &GlyphEditor::stateChanged, this, &Workspace::stateChanged);
        connect(editor, &GlyphEditor::glyphChanged, this, [this, editor] {
            if (editor == active_)
                emit activeGlyphChanged();
        });
        connect(editor, &GlyphEditor::placeChanged, this, &Workspace::placeChanged);
        emit opened(editor);
    }
    gridIsTarget_ = false;
    activate(editors_.back().get());
    return active_;
}

void Workspace::close(GlyphId id)
{
    emit leavingGlyph();
    const auto found = std::ranges::find(editors_, id, &GlyphEditor::id);
    if (found == editors_.end())
        return;
    (*found)->cancelPreview();
    const std::unique_ptr<GlyphEditor> editor = std::move(*found);
    editors_.erase(found);
    active_ = nullptr;
    emit closing(editor.get());
    activate(editors_.empty() ? nullptr : editors_.back().get());
}

void Workspace::activate(GlyphEditor* editor)
{
    if (std::exchange(active_, editor) != editor) {
        setHighlight({});
        behind_.reset();
        // A glyph that has ink is opened to be corrected, and a drag must not add to it.
        if (editor && isDrawn(font(), editor->id()))
            setTool(tool_);
    }
    emit activated();
    emit activeGlyphChanged();
    emit stateChanged();
}

QString Workspace::targetCharacters() const
{
    QString text;
    for (const GlyphId id : targetGlyphs()) {
        for (const char32_t code : font().identity(id).codePoints)
            text += characterText(code);
    }
    if (gridIsTarget()) {
        for (const char32_t code : chosenMissing_)
            text += characterText(code);
    }
    return text;
}

void Workspace::chooseGlyphs(std::vector<GlyphId> glyphs, std::vector<char32_t> missing)
{
    chosenMissing_ = std::move(missing);
    chosen_ = std::move(glyphs);
    gridIsTarget_ = true;
    emit stateChanged();
}

void Workspace::turnToWindow()
{
    if (std::exchange(gridIsTarget_, false))
        emit stateChanged();
}

std::vector<GlyphId> Workspace::targetGlyphs() const
{
    return gridIsTarget() ? chosen_ : std::vector{active_->id()};
}

std::vector<GlyphId> Workspace::editableGlyphs() const
{
    return gridIsTarget() || targetEditor() ? targetGlyphs() : std::vector<GlyphId>{};
}

GlyphEditor* Workspace::targetEditor() const
{
    return !gridIsTarget_ && active_ && active_->options().handles ? active_ : nullptr;
}

void Workspace::setHighlight(Outline shape)
{
    if (shape == highlight_)
        return;
    highlight_ = std::move(shape);
    emit highlightChanged();
}

void Workspace::setPpem(int ppem)
{
    if (std::exchange(ppem_, ppem) != ppem)
        emit ppemChanged(ppem);
}

void Workspace::setTool(ToolKind tool)
{
    const bool drew = !std::exchange(strokeSamples_, {}).empty();
    if (std::exchange(tool_, tool) != tool || drew)
        emit toolChanged();
}

void Workspace::setLine(ContextLine line)
{
    line_ = std::move(line);
    emit lineChanged();
}

void Workspace::setBehind(std::optional<GlyphId> id)
{
    behind_ = id;
    emit aidsChanged();
}

void Workspace::drawStrokes(StrokeType type, std::vector<Spine> samples)
{
    strokeType_ = type;
    tool_ = ToolKind::Stroke;
    strokeSamples_ = std::move(samples);
    emit toolChanged();
}

void Workspace::setAids(DrawingAids aids)
{
    aids_ = aids;
    emit aidsChanged();
}

void Workspace::setReferenceFont(std::unique_ptr<FreeTypeFace> face)
{
    referenceFont_ = std::move(face);
    emit aidsChanged();
    emit stateChanged();
}

} // namespace zigen::ui
