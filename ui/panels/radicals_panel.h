#pragma once

#include "core/radicals/library.h"
#include "ui/grid/glyph_grid.h"

#include <QComboBox>
#include <QLineEdit>
#include <QTreeWidget>

namespace zigen::ui {

/// The library: the parts that have radicals, and beside them the variants of one.
class RadicalsPanel : public QWidget {
    Q_OBJECT

public:
    explicit RadicalsPanel(Workspace& workspace);

private:
    void followCommit();
    void listParts();
    void listVariants();

    Workspace& workspace_;
    Font listed_;
    std::vector<PartVariants> library_;
    QComboBox* role_ = new QComboBox;
    QLineEdit* search_ = new QLineEdit;
    /// Its first row is for them all, and the others are those of `library_`.
    QTreeWidget* parts_ = new QTreeWidget;
    GlyphGrid* grid_;
};

} // namespace zigen::ui
