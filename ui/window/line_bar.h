#pragma once

#include "ui/document/workspace.h"

#include <QCheckBox>
#include <QLineEdit>

namespace zigen::ui {

/// Under the character windows: the text that they show their glyph in.
class LineBar : public QWidget {
    Q_OBJECT

public:
    explicit LineBar(Workspace& workspace);

signals:
    void finished();

private:
    void apply();

    Workspace& workspace_;
    QLineEdit* text_ = new QLineEdit;
    QCheckBox* vertical_;
    LatestJob<std::map<GlyphId, GlyphId>> forms_;
};

} // namespace zigen::ui
