#pragma once

#include "core/raster/freetype_face.h"
#include "core/spines/spine.h"
#include "core/spines/stroke_type.h"
#include "ui/document/anchor_keeper.h"
#include "ui/document/glyph_editor.h"
#include "ui/document/index_keeper.h"
#include "ui/document/style_keeper.h"

namespace zigen::ui {

enum class ToolKind {
    Pointer,
    Magnifier,
    Line,
    Bezier,
    Pen,
    Rectangle,
    Ellipse,
    Knife,
    Measure,
    Stroke
};

/// What every character window shows and does.
struct DrawingAids {
    bool faceFrame = true;
    bool riceGrid = false;
    bool nineSquares = false;
    bool backdrops = true;
    bool otherMasters = true;
    bool measures = false;
    bool snapping = true;
    /// Whether scaling a radical keeps its strokes' weight.
    bool stretching = true;
};

/// The text that character windows show their glyph in.
struct ContextLine {
    QString text;
    TextDirection direction = TextDirection::Horizontal;
    /// Of a glyph that stands in it more than once, the one at this index is edited.
    int place = 0;
    std::map<GlyphId, GlyphId> verticalForms = {};
};

/// What the parts of one project's window share. They watch it, and never call each other.
class Workspace : public QObject {
    Q_OBJECT

public:
    explicit Workspace(std::unique_ptr<ProjectFile> file);

    Document& document() { return document_; }
    const Document& document() const { return document_; }
    const Font& font() const { return document_.font(); }

    /// `Document::showPlace`, once what was typed for the present master has gone to it.
    void showPlace(const AxisValues& place);
    /// `Document::glideTo`, for the glyphs that are open and those that `gliding` gathers.
    void glideTo(const AxisValues& place);

    const StyleKeeper& style() const { return style_; }
    StyleKeeper& style() { return style_; }
    IndexKeeper& parts() { return parts_; }
    AnchorKeeper& anchors() { return anchors_; }

    /// A finding that the active window shows over its glyph.
    const Outline& highlight() const { return highlight_; }
    void setHighlight(Outline shape);

    /// Null while no character window is open.
    GlyphEditor* active() const { return active_; }

    /// Makes a glyph the active one, with a character window of its own.
    GlyphEditor* open(GlyphId id);
    void close(GlyphId id);

    /// Commands go to the glyphs chosen in a grid until the designer turns to a character window.
    /// `missing` are the characters of the empty cells among them.
    void chooseGlyphs(std::vector<GlyphId> glyphs, std::vector<char32_t> missing = {});
    void turnToWindow();
    const std::vector<GlyphId>& chosenGlyphs() const { return chosen_; }
    bool gridIsTarget() const { return gridIsTarget_ || !active_; }
    /// The characters of the targets, and those of the empty cells that are chosen.
    QString targetCharacters() const;
    std::vector<GlyphId> targetGlyphs() const;
    /// The same, unless that is a window whose editing is off.
    std::vector<GlyphId> editableGlyphs() const;

    /// The active editor, if commands go to it and its editing is on.
    GlyphEditor* targetEditor() const;

    /// The size at which the panels show pixels.
    int ppem() const { return ppem_; }
    void setPpem(int ppem);

    ToolKind tool() const { return tool_; }
    void setTool(ToolKind tool);
    /// What the Stroke tool draws with. While there are none, it moves strokes.
    const std::vector<Spine>& strokeSamples() const { return strokeSamples_; }
    /// Takes up that tool, until another is chosen.
    void drawStrokes(StrokeType type, std::vector<Spine> samples);
    std::optional<StrokeType> drawnStroke() const
    {
        return strokeSamples_.empty() ? std::nullopt : std::optional(strokeType_);
    }

    const ContextLine& line() const { return line_; }
    void setLine(ContextLine line);

    /// A glyph that is shown behind the active one, until another becomes active.
    std::optional<GlyphId> behind() const
    {
        return behind_ && font().contains(*behind_) ? behind_ : std::nullopt;
    }
    void setBehind(std::optional<GlyphId> id);

    const DrawingAids& aids() const { return aids_; }
    void setAids(DrawingAids aids);

    /// Shown behind every encoded glyph. May be null.
    const FreeTypeFace* referenceFont() const { return referenceFont_.get(); }
    void setReferenceFont(std::unique_ptr<FreeTypeFace> face);

signals:
    void opened(zigen::ui::GlyphEditor* editor);
    void closing(zigen::ui::GlyphEditor* editor);
    /// The last chance to apply what was typed for the active glyph.
    void leavingGlyph();
    /// A view adds the glyphs that should follow a slider while it is dragged.
    void gliding(std::vector<zigen::GlyphId>* watched);
    /// The designer has asked for a glyph to be opened.
    void visited();
    void lineChanged();
    void activated();
    /// The active editor has entered or left a radical, or has another scope.
    void placeChanged();
    /// Another glyph is active, or the active one has changed.
    void activeGlyphChanged();
    /// Anything that bears on which commands apply.
    void stateChanged();
    void ppemChanged(int ppem);
    void toolChanged();
    void aidsChanged();
    void highlightChanged();
    /// For the status bar.
    void announced(const QString& message);
    /// Asks the character grid to show and choose these.
    void revealRequested(const std::vector<zigen::GlyphId>& glyphs);
    /// Asks for these drafts to be composed again, in the background.
    void improvementRequested(const std::vector<char32_t>& characters);
    /// Asks for the menu of commands on the targets, at a place on the screen.
    void menuRequested(const QPoint& place);

private:
    GlyphEditor* bringForward(GlyphId id);
    void activate(GlyphEditor* editor);
    void followChange(const FontChange& change);

    Document document_;
    StyleKeeper style_{document_};
    IndexKeeper parts_{document_};
    AnchorKeeper anchors_{document_};
    Outline highlight_;
    /// The most recently active comes last.
    std::vector<std::unique_ptr<GlyphEditor>> editors_;
    GlyphEditor* active_ = nullptr;
    std::vector<GlyphId> chosen_;
    std::vector<char32_t> chosenMissing_;
    bool gridIsTarget_ = true;
    int ppem_ = RasterOptions{}.ppem;
    ToolKind tool_ = ToolKind::Pointer;
    std::vector<Spine> strokeSamples_;
    StrokeType strokeType_ = StrokeType::Heng;
    ContextLine line_;
    std::optional<GlyphId> behind_;
    DrawingAids aids_;
    std::unique_ptr<FreeTypeFace> referenceFont_;
};

} // namespace zigen::ui
