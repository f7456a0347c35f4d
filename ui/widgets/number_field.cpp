#include "ui/widgets/number_field.h"

#include <QWheelEvent>

namespace zigen::ui {

NumberField::NumberField(double limit, const QString& unit)
{
    setRange(-limit, limit);
    setSuffix(unit);
    setKeyboardTracking(false);
    setButtonSymbols(NoButtons);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    // Return reports the value even if it is the one shown, which is rounded.
    connect(this, &QDoubleSpinBox::valueChanged, this, [this](double value) {
        if (value != property("displayed").toDouble())
            emit entered(value);
    });
}

void NumberField::display(double value)
{
    const QSignalBlocker blocker(this);
    if (std::abs(value - this->value()) >= 0.005)
        setValue(value);
    setProperty("displayed", this->value());
}

QSize NumberField::minimumSizeHint() const
{
    return {fontMetrics().horizontalAdvance("-888.88%"),
            QDoubleSpinBox::minimumSizeHint().height()};
}

QString NumberField::textFromValue(double value) const
{
    return locale()
        .toString(value + 0.0, 'f', QLocale::FloatingPointShortest)
        .remove(locale().groupSeparator());
}

void NumberField::wheelEvent(QWheelEvent* event)
{
    // Scrolling the panel past a field must not edit the glyph.
    if (hasFocus())
        QDoubleSpinBox::wheelEvent(event);
    else
        event->ignore();
}

} // namespace zigen::ui
