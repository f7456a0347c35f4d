#pragma once

#include "core/radicals/library.h"
#include "ui/grid/glyph_grid.h"

#include <QComboBox>
#include <QLineEdit>
#include <QTreeWidget>

namespace zigen::ui {

/// The library: an entry for each part in each position, and beside them the variants of one. Under
/// the chosen entry are its forms and the characters that lack it, which list those characters.
class RadicalsPanel : public QWidget {
    Q_OBJECT

public:
    explicit RadicalsPanel(Workspace& workspace);

private:
    void followCommit();
    void listParts();
    void listVariants();
    void listForms(QTreeWidgetItem& row);

    Workspace& workspace_;
    Font listed_;
    std::vector<PartVariants> library_;
    QComboBox* role_ = new QComboBox;
    QLineEdit* search_ = new QLineEdit;
    /// Its first row is for them all, and the others are those of `library_`.
    QTreeWidget* parts_ = new QTreeWidget;
    /// For each row under the chosen entry.
    std::vector<std::vector<GlyphId>> characters_;
    GlyphGrid* grid_;
};

} // namespace zigen::ui
