#pragma once

#include "core/proof/shaped_text.h"

#include <QWidget>

namespace zigen::ui {

/// Lines of bitmaps at true size: rows from the top, or columns from the right.
class ProofSheet : public QWidget {
    Q_OBJECT

public:
    void setLines(std::vector<ProofLine> lines, TextDirection direction);
    void setMessage(const QString& message);

    const std::vector<ProofLine>& lines() const { return lines_; }

    /// Where a glyph's advance is, in the widget.
    QRectF cellOf(size_t line, size_t glyph) const;

signals:
    void glyphChosen(const zigen::ProofGlyph& glyph);
    void menuRequested(zigen::GlyphId id, const QPoint& place);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    /// A copy, since opening a character can replace the lines.
    std::optional<ProofGlyph> glyphAt(QPointF place) const;
    /// In the screen's own pixels.
    QPoint cornerOf(size_t line) const;

    std::vector<ProofLine> lines_;
    bool vertical_ = false;
    QString message_;
};

} // namespace zigen::ui
