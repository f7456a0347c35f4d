#pragma once

#include "core/han/character_set.h"
#include "core/proof/glyph_measures.h"
#include "ui/grid/glyph_grid.h"
#include "ui/widgets/character_filter_form.h"
#include "ui/widgets/status_meter.h"

#include <QBoxLayout>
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
    void showSet(const QString& key);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    using Filter = std::function<bool(const Font&, const GlyphIdentity&)>;

    void addFilters();
    void openFound();
    void listSets();
    /// The cells that the search finds in the chosen set, and how much of the set is drawn.
    std::vector<GlyphId> cellsOfSet(const std::vector<GlyphId>& found);
    void measureForOrder();
    void sortByDeparture(std::vector<GlyphId>& ids) const;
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
    QComboBox* order_ = new QComboBox;
    /// In the chosen measure, as they were when it was chosen.
    QHash<GlyphId, double> departures_;
    QBoxLayout* controls_ = new QBoxLayout(QBoxLayout::TopToBottom);
    StatusMeter* meter_ = new StatusMeter;
    /// That of the cells when the panel is wide if it is now narrow, and the other way round.
    int otherPictureSize_ = 64;
    CharacterSet characters_;
    QPushButton* more_ = new QPushButton;
    CharacterFilterForm* facts_ = new CharacterFilterForm;
    QLabel* coverage_ = new QLabel;
    QLabel* count_ = new QLabel;
    QPushButton* addMissing_ = new QPushButton;
    GlyphGrid* grid_;
};

} // namespace zigen::ui
