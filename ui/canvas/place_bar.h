#pragma once

#include "ui/document/glyph_editor.h"

#include <QButtonGroup>
#include <QFrame>
#include <QLabel>

namespace zigen::ui {

/// Lies over a character window while a radical is edited in place. It says which, and who gets the
/// changes.
class PlaceBar : public QFrame {
    Q_OBJECT

public:
    PlaceBar(GlyphEditor& editor, QWidget* canvas);

private:
    void refresh();

    GlyphEditor& editor_;
    QLabel* trail_ = new QLabel;
    QButtonGroup* scopes_ = new QButtonGroup(this);
};

} // namespace zigen::ui
