#include "ui/widgets/picture_list.h"

#include "core/base/error.h"

#include <QAbstractItemDelegate>
#include <QKeyEvent>
#include <QMetaMethod>
#include <QStringListModel>

namespace zigen::ui {

class PictureList::CellDelegate : public QAbstractItemDelegate {
public:
    CellDelegate(PictureList& list, Describe describe, Paint paint)
        : QAbstractItemDelegate(&list), list_(list), describe_(std::move(describe)),
          paint_(std::move(paint))
    {
    }

    QSize sizeHint(const QStyleOptionViewItem&, const QModelIndex&) const override
    {
        return list_.gridSize();
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override
    {
        const Colours colours(option.palette);
        const QRect whole = option.rect.adjusted(1, 1, -1, -1);
        const QRect picture(whole.topLeft(), QSize(whole.width(), whole.width()));
        const QRect caption = whole.adjusted(0, picture.height(), 0, 0);
        painter->save();
        painter->setClipRect(whole);
        if (option.state.testFlag(QStyle::State_Selected))
            painter->fillRect(whole, withAlpha(colours.accent, list_.hasFocus() ? 70 : 40));
        Cell cell{"!", colours.warning};
        try {
            cell = describe_(index.row());
            painter->setRenderHint(QPainter::Antialiasing);
            Scene scene{*painter, {}, colours, picture};
            paint_(scene, index.row());
        } catch (const Error&) {
            // A damaged glyph. Opening it says what is wrong.
        }
        if (cell.isStruckOut) {
            painter->fillRect(picture, withAlpha(colours.paper, 150));
            painter->setPen(QPen(colours.warning, 2));
            painter->drawLine(picture.bottomLeft(), picture.topRight());
        }
        if (cell.mark.isValid())
            painter->fillRect(caption, withAlpha(cell.mark, 120));
        painter->setFont(option.font);
        painter->setPen(colours.ink);
        painter->drawText(
            caption, Qt::AlignCenter,
            option.fontMetrics.elidedText(cell.caption, Qt::ElideMiddle, caption.width()));
        painter->restore();
    }

private:
    PictureList& list_;
    Describe describe_;
    Paint paint_;
};

PictureList::PictureList(const char* name, int size, Describe describe, Paint paint)
    : model_(new QStringListModel(this))
{
    setObjectName(name);
    setModel(model_);
    setItemDelegate(new CellDelegate(*this, std::move(describe), std::move(paint)));
    setFlow(LeftToRight);
    setWrapping(true);
    setResizeMode(Adjust);
    setUniformItemSizes(true);
    setEditTriggers(NoEditTriggers);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setGridSize({size + 2, size + fontMetrics().height() + 4});
    connect(this, &QListView::clicked, this,
            [this](const QModelIndex& index) { emit picked(index.row()); });
}

size_t PictureList::count() const
{
    return model_->rowCount();
}

void PictureList::setCount(size_t count)
{
    if (count != this->count())
        model_->setStringList(QStringList(static_cast<qsizetype>(count), QString()));
    viewport()->update();
}

std::optional<size_t> PictureList::currentRow() const
{
    return currentIndex().isValid() ? std::optional<size_t>(currentIndex().row()) : std::nullopt;
}

void PictureList::setCurrentRow(size_t row)
{
    setCurrentIndex(model_->index(static_cast<int>(row)));
}

std::vector<size_t> PictureList::selectedRows() const
{
    std::vector<size_t> rows;
    for (const QModelIndex& index : selectedIndexes())
        rows.push_back(index.row());
    std::ranges::sort(rows);
    return rows;
}

void PictureList::keyPressEvent(QKeyEvent* event)
{
    const bool picks = event->key() == Qt::Key_Space || event->key() == Qt::Key_Return ||
                       event->key() == Qt::Key_Enter;
    if (picks && currentIndex().isValid() &&
        isSignalConnected(QMetaMethod::fromSignal(&PictureList::picked)))
        emit picked(currentIndex().row());
    else
        QListView::keyPressEvent(event);
}

void PictureList::currentChanged(const QModelIndex& current, const QModelIndex& previous)
{
    QListView::currentChanged(current, previous);
    emit currentRowChanged();
}

} // namespace zigen::ui
