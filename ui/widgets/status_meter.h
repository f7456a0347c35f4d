#pragma once

#include "core/model/font.h"

#include <QWidget>

namespace zigen::ui {

/// A bar of how many of some glyphs have each status, the done ones first.
class StatusMeter : public QWidget {
    Q_OBJECT

public:
    StatusMeter() { setLegendShown(false); }

    /// An id that the font lacks counts as missing.
    void count(const Font& font, const std::vector<GlyphId>& glyphs);
    void setLegendShown(bool shown);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    struct Share {
        QString text;
        QColor colour;
        size_t count = 0;
    };

    std::vector<Share> shares_;
    size_t total_ = 0;
};

} // namespace zigen::ui
