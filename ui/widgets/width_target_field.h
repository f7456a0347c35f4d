#pragma once

#include "core/model/glyph.h"

#include <QComboBox>
#include <QSpinBox>

namespace zigen::ui {

/// What strokes are regularized to.
struct WidthTarget {
    enum class Source { GlyphAverage, FontReference, Typed };

    Source source = Source::GlyphAverage;
    StrokeWidths typed;

    /// Absent widths stand for the average.
    StrokeWidths widths(const StrokeWidths& fontReference) const
    {
        return source == Source::Typed           ? typed
               : source == Source::FontReference ? fontReference
                                                 : StrokeWidths{};
    }
};

/// Chooses a WidthTarget. Typing a width chooses the typed ones.
class WidthTargetField : public QWidget {
    Q_OBJECT

public:
    explicit WidthTargetField(int unitsPerEm);

    WidthTarget target() const;

    /// Shows the widths that an untyped choice comes to.
    void display(const StrokeWidths& widths);

signals:
    void changed();

private:
    QComboBox* source_ = new QComboBox;
    QSpinBox* horizontal_ = new QSpinBox;
    QSpinBox* vertical_ = new QSpinBox;
};

/// Its rows are in the order of SharedRadicals.
QComboBox* sharedRadicalsChooser();

} // namespace zigen::ui
