#pragma once

#include "core/editing/in_place.h"
#include "ui/document/document.h"

namespace zigen::ui {

/// What RADIT's toolbar switches, for each character window by itself.
struct WindowOptions {
    bool grid = true;
    bool numbers = false;
    /// With handles off, editing is off.
    bool handles = true;
};

struct PlacedRadical {
    Outline outline;
    Box frame;
};

/// One glyph that is open for editing, with its selection. Tools and panels change it through here.
/// One of its radicals may be entered. The contours and references of `glyph` are then that
/// radical's, and an edit of them goes where the scope says.
class GlyphEditor : public QObject {
    Q_OBJECT

public:
    /// Alters a copy of the committed glyph, and of the selection.
    using Change = std::function<void(Glyph&, Selection&)>;

    GlyphEditor(Document& document, GlyphId id);

    GlyphId id() const { return glyph_->id; }
    const Font& font() const { return document_.font(); }
    const Glyph& glyph() const { return *glyph_; }
    /// One for each reference.
    const std::vector<PlacedRadical>& radicals() const { return radicals_; }
    /// Own contours, then the radicals', and then the surroundings.
    Outline wholeOutline() const;

    /// Empty unless a radical is entered.
    const ReferencePath& path() const { return path_; }
    const std::optional<RadicalReference>& entered() const { return entered_; }
    /// The rest of the character's ink.
    const Outline& surroundings() const { return surroundings_; }
    /// Returns false, and says why, if that reference cannot be edited in place.
    bool enter(int reference);
    /// Goes up one level.
    void leave();
    void leaveAll();
    EditScope scope() const { return scope_; }
    void setScope(EditScope scope);

    const Selection& selection() const { return selection_; }
    void select(Selection selection);

    const WindowOptions& options() const { return options_; }
    void setOptions(WindowOptions options);

    /// Makes one undo step, in place of any preview.
    bool edit(const QString& text, const Change& change, bool repeats = false);

    /// Shows a change everywhere, in place of the last preview. One that is not allowed is ignored.
    void preview(const Change& change);
    void cancelPreview();

    /// Catches up with the document, which must still have the glyph.
    void refresh();

signals:
    /// The glyph, a radical under it, or the font's info.
    void glyphChanged();
    /// The selection or the options.
    void stateChanged();
    /// The entered radical, its form or the scope.
    void placeChanged();

private:
    void applyTo(Font& font, const Change& change, Selection& selection) const;
    void moveTo(ReferencePath path, Selection selection);
    void load();

    Document& document_;
    GlyphPtr glyph_;
    uint64_t revision_ = 0;
    FontInfo info_;
    std::vector<PlacedRadical> radicals_;
    Selection selection_;
    /// The selection from before the preview, while there is one.
    std::optional<Selection> committedSelection_;
    WindowOptions options_;
    ReferencePath path_;
    std::optional<RadicalReference> entered_;
    Outline surroundings_;
    EditScope scope_ = EditScope::Character;
    /// The key and name of the form that an edit would go to.
    std::pair<int, QString> form_;
};

} // namespace zigen::ui
