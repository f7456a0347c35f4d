#pragma once

#include "ui/document/workspace.h"
#include "ui/grid/glyph_list_model.h"
#include "ui/widgets/thumbnails.h"

#include <QListView>

namespace zigen::ui {

/// Live pictures of glyphs. A double-click opens one, and what is selected takes the commands.
class GlyphGrid : public QListView {
    Q_OBJECT

public:
    explicit GlyphGrid(Workspace& workspace);

    const std::vector<GlyphId>& glyphs() const { return model_->glyphs(); }

    /// Keeps the selection and the scroll position as far as it can.
    void setGlyphs(std::vector<GlyphId> glyphs);

    /// Scrolls to the first of those that are listed.
    void bringIntoView(const std::vector<GlyphId>& glyphs);
    /// Also selects them.
    void choose(const std::vector<GlyphId>& glyphs);

    void setCaptions(GlyphListModel::Captions captions)
    {
        model_->setCaptions(std::move(captions));
    }
    /// What the grid says while it is empty.
    void setPlaceholder(const QString& text);

    int pictureSize() const { return pictureSize_; }
    void setPictureSize(int pixels);

    /// One column, to open glyphs from or to put them behind the active one. It never takes the
    /// commands.
    void makeStrip();

    /// Whether the last frame had a picture for every cell in view.
    bool isPainted() const { return isPainted_; }

    void selectAll() override;
    /// Opens the glyph in a cell. An empty cell's character is added first.
    void openCell(GlyphId id);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void selectionChanged(const QItemSelection& selected,
                          const QItemSelection& deselected) override;
    void updateGeometries() override;

private:
    class CellDelegate;

    /// Empty cells too.
    std::vector<GlyphId> selectedCells() const;
    std::vector<GlyphId> selectedGlyphs() const;
    void takeCommands();
    QItemSelection selectionOf(const std::vector<GlyphId>& glyphs) const;
    void openAt(const QModelIndex& index);
    /// The same glyphs stay in view when the columns change.
    void layOutCells();
    void notePlace();
    void repaintChanged(const FontChange& change);

    Workspace& workspace_;
    GlyphListModel* model_;
    Thumbnails thumbnails_;
    QString placeholder_;
    int pictureSize_ = 40;
    int columns_ = 1;
    /// Where the designer left the view. Only they move it, so it comes back with the old width.
    int topCell_ = 0;
    bool showsCurrent_ = false;
    bool keepingPlace_ = false;
    bool isStrip_ = false;
    bool isPainted_ = false;
    bool restoringSelection_ = false;
};

} // namespace zigen::ui
