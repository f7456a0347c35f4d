#pragma once

#include "core/proof/hint_report.h"
#include "ui/base/latest_job.h"
#include "ui/document/workspace.h"

#include <QWidget>

namespace zigen::ui {

/// A cell for each size, marked where the hinted bitmap has a fault. A click chooses the size.
class SizeStrip : public QWidget {
    Q_OBJECT

public:
    static constexpr SizeRange sizes{smallestCorrectedPpem, 48};

    explicit SizeStrip(Workspace& workspace);

    /// Judges the active glyph once it has been still for a moment.
    void follow();
    void forget();
    bool isSettled() const { return !pause_.isActive() && job_.isIdle(); }

    /// For each size, or empty while they are unknown.
    const std::vector<FaultCounts>& faults() const { return faults_; }
    QRectF cellOf(int ppem) const;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    void judge();
    void setFaults(std::vector<FaultCounts> faults);
    int sizeAt(double x) const;

    Workspace& workspace_;
    std::vector<FaultCounts> faults_;
    QTimer pause_;
    LatestJob<std::vector<FaultCounts>> job_;
};

} // namespace zigen::ui
