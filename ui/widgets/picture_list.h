#pragma once

#include "ui/painting/scene.h"

#include <QListView>

class QStringListModel;

namespace zigen::ui {

/// Rows of captioned pictures of things that are not glyphs of the font, or not yet. Only those in
/// sight are described and painted.
class PictureList : public QListView {
    Q_OBJECT

public:
    struct Cell {
        QString caption;
        /// Fills the caption's band.
        QColor mark = {};
        bool isStruckOut = false;
    };
    using Describe = std::function<Cell(size_t row)>;
    using Paint = std::function<void(Scene&, size_t row)>;

    /// `size` is a picture's side, in pixels. `name` is the object name.
    PictureList(const char* name, int size, Describe describe, Paint paint);

    size_t count() const;
    /// Keeps the scroll position if the count stays the same.
    void setCount(size_t count);
    std::optional<size_t> currentRow() const;
    void setCurrentRow(size_t row);
    std::vector<size_t> selectedRows() const;

signals:
    void currentRowChanged();
    /// By a click, Space or Return.
    void picked(size_t row);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;

private:
    class CellDelegate;

    QStringListModel* model_;
};

} // namespace zigen::ui
