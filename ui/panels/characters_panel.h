#pragma once

#include "ui/grid/glyph_grid.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace zigen::ui {

/// RADIT's character selection grid, with search and filters.
class CharactersPanel : public QWidget {
    Q_OBJECT

public:
    explicit CharactersPanel(Workspace& workspace);

    GlyphGrid& grid() const { return *grid_; }
    void startSearch();

private:
    using Filter = std::function<bool(const Font&, const GlyphHeader&)>;

    void addFilters();
    void followCommit();
    void refresh();
    void reveal(const std::vector<GlyphId>& glyphs);
    /// The characters that are searched for and that the font lacks.
    std::vector<char32_t> missingCharacters() const;

    Workspace& workspace_;
    Font listed_;
    std::vector<Filter> filters_;
    QLineEdit* search_ = new QLineEdit;
    QComboBox* filter_ = new QComboBox;
    QLabel* count_ = new QLabel;
    QPushButton* addMissing_ = new QPushButton;
    GlyphGrid* grid_;
};

} // namespace zigen::ui
