#pragma once

#include "core/geometry/span.h"

#include <QWidget>
#include <map>
#include <optional>

namespace zigen::ui {

/// How many glyphs have each stroke width, with the font's reference widths marked. A click or a
/// drag picks a range.
class WidthPlot : public QWidget {
    Q_OBJECT

public:
    WidthPlot(QString title, const QColor& colour);

    void setCounts(std::map<int, double> counts, std::vector<double> references);
    void clearRange();

    /// Where the middle of a width's bar is.
    double placeOf(double width) const;

signals:
    void rangePicked(zigen::Span widths);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    QRectF plotArea() const;
    int widthAt(double x) const;

    QString title_;
    QColor colour_;
    std::map<int, double> counts_;
    std::vector<double> references_;
    Span shown_{0, 1};
    int pressed_ = 0;
    std::optional<Span> range_;
};

} // namespace zigen::ui
