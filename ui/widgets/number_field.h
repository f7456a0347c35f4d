#pragma once

#include <QDoubleSpinBox>

namespace zigen::ui {

/// A number without trailing zeros. It reports what the designer enters, and not what it is shown.
class NumberField : public QDoubleSpinBox {
    Q_OBJECT

public:
    NumberField(double limit, const QString& unit);

    void display(double value);
    QSize minimumSizeHint() const override;
    QSize sizeHint() const override { return minimumSizeHint(); }

signals:
    void entered(double value);

protected:
    QString textFromValue(double value) const override;
    void wheelEvent(QWheelEvent* event) override;
};

} // namespace zigen::ui
