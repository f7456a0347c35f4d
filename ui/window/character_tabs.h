#pragma once

#include "ui/canvas/canvas.h"
#include "ui/grid/glyph_grid.h"

#include <QGridLayout>
#include <QLabel>
#include <QTabBar>

namespace zigen::ui {

/// The character windows, in tabs or side by side, next to a strip of the active glyph's users.
class CharacterTabs : public QWidget {
    Q_OBJECT

public:
    explicit CharacterTabs(Workspace& workspace);

    /// Null while none is open.
    Canvas* currentCanvas() const;

    /// In the order of the tabs.
    std::vector<GlyphId> openGlyphs() const;

    bool isTiled() const { return tiled_; }
    void setTiled(bool tiled);

signals:
    void pointerDescribed(const QString& text);

private:
    int indexOf(const GlyphEditor* editor) const;
    void addCanvas(GlyphEditor* editor);
    void removeCanvas(const GlyphEditor* editor);
    void followActive();
    void arrangeCanvases();
    void listUsers();

    Workspace& workspace_;
    QTabBar* tabs_ = new QTabBar;
    QGridLayout* area_ = new QGridLayout;
    QLabel* placeholder_;
    QLabel* usersHeading_ = new QLabel;
    GlyphGrid* users_;
    std::vector<Canvas*> canvases_;
    bool tiled_ = false;
};

} // namespace zigen::ui
