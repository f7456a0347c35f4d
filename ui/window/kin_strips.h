#pragma once

#include "ui/grid/glyph_grid.h"

#include <QLabel>

namespace zigen::ui {

/// Beside the character windows: the glyphs that use the active one, and its relatives.
class KinStrips : public QWidget {
    Q_OBJECT

public:
    explicit KinStrips(Workspace& workspace);

    bool isSettled() const { return search_.isIdle(); }

private:
    void listUsers();
    void findRelatives();
    void listRelatives(std::vector<GlyphId> relatives);

    Workspace& workspace_;
    QLabel* usersHeading_ = new QLabel;
    GlyphGrid* users_;
    QLabel* relativesHeading_;
    GlyphGrid* relatives_;
    LatestJob<std::vector<GlyphId>> search_;
};

} // namespace zigen::ui
