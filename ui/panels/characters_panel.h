#pragma once

#include "core/han/character_set.h"
#include "ui/grid/glyph_grid.h"
#include "ui/widgets/character_filter_form.h"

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
    using Filter = std::function<bool(const Font&, const GlyphIdentity&)>;

    void addFilters();
    void listSets();
    /// The cells that the search finds in the chosen set, and how much of the set is drawn.
    std::vector<GlyphId> cellsOfSet(const std::vector<GlyphId>& found);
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
    QComboBox* set_ = new QComboBox;
    CharacterSet characters_;
    QPushButton* more_ = new QPushButton;
    CharacterFilterForm* facts_ = new CharacterFilterForm;
    QLabel* coverage_ = new QLabel;
    QLabel* count_ = new QLabel;
    QPushButton* addMissing_ = new QPushButton;
    GlyphGrid* grid_;
};

} // namespace zigen::ui
