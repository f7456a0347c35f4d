#pragma once

#include "ui/canvas/canvas.h"
#include "ui/window/line_bar.h"

#include <QGridLayout>
#include <QLabel>
#include <QTabBar>

namespace zigen::ui {

/// The character windows, in tabs or side by side, with the line bar and the strips.
class CharacterTabs : public QWidget {
    Q_OBJECT

public:
    explicit CharacterTabs(Workspace& workspace);

    /// Null while none is open.
    Canvas* currentCanvas() const;

    /// In the order of the tabs.
    std::vector<GlyphId> openGlyphs() const;

    void startTyping();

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
    void openInLine(GlyphId id, int index, const Viewport& view);
    void showTabMenu(const QPoint& place);

    Workspace& workspace_;
    QTabBar* tabs_ = new QTabBar;
    QGridLayout* area_ = new QGridLayout;
    QLabel* placeholder_;
    LineBar* line_;
    std::vector<Canvas*> canvases_;
    bool tiled_ = false;
};

} // namespace zigen::ui
