#include "ui/grid/glyph_grid.h"

#include "core/base/unicode.h"
#include "ui/base/text.h"
#include "ui/commands/glyph_commands.h"
#include "ui/style/theme.h"

#include <QAbstractItemDelegate>
#include <QKeyEvent>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QStaticText>

namespace zigen::ui {
namespace {

// In pixels.
constexpr int cellPadding = 4;
constexpr int smallestPicture = 24;
constexpr int largestPicture = 160;

constexpr int mostCaptions = 2000;

QFont captionFont(QFont font)
{
    font.setPointSizeF(font.pointSizeF() * 0.8);
    return font;
}

} // namespace

class GlyphGrid::CellDelegate : public QAbstractItemDelegate {
public:
    explicit CellDelegate(GlyphGrid& grid) : QAbstractItemDelegate(&grid), grid_(grid) {}

    QSize sizeHint(const QStyleOptionViewItem&, const QModelIndex&) const override
    {
        return grid_.gridSize();
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override
    {
        const GlyphIdentity* glyph = grid_.model_->identityAt(index);
        const auto missing = characterOfEmptyCell(grid_.glyphs()[index.row()]);
        if (!glyph && !missing)
            return;
        const Colours colours(option.palette);
        const QRect cell = option.rect.adjusted(0, 0, -1, -1);
        const int size = grid_.pictureSize_;
        if (option.state.testFlag(QStyle::State_Selected))
            painter->fillRect(cell, withAlpha(colours.accent, grid_.hasFocus() ? 85 : 45));
        if (grid_.isStrip_ && glyph && grid_.workspace_.behind() == glyph->id)
            painter->fillRect(cell, withAlpha(colours.guide, 90));
        painter->fillRect(cell.right() + 1, cell.top(), 1, cell.height() + 1, colours.faintRule);
        painter->fillRect(cell.left(), cell.bottom() + 1, cell.width(), 1, colours.faintRule);
        const QRect picture(cell.left() + (cell.width() - size) / 2, cell.top() + cellPadding, size,
                            size);
        if (missing) {
            painter->fillRect(cell, withAlpha(colours.ink, 14));
            drawLargeText(*painter, picture, characterText(*missing), withAlpha(colours.ink, 45));
        } else {
            painter->drawPixmap(picture.topLeft(),
                                grid_.thumbnails_.picture(grid_.workspace_.font(), glyph->id));
        }

        const QRect caption = cell.adjusted(0, size + cellPadding + 1, 0, 0);
        const bool marked = glyph && glyph->status != GlyphStatus::None;
        if (marked)
            painter->fillRect(caption, withAlpha(statusColour(glyph->status), 150));
        if (glyph && !glyph->colour.isEmpty())
            painter->fillRect(cell.left(), cell.top(), 3, size + cellPadding,
                              labelColour(glyph->colour));
        if (glyph && !glyph->note.isEmpty())
            painter->fillRect(cell.right() - 5, cell.top() + 1, 5, 5, colours.horizontal);
        painter->setFont(captionFont(option.font));
        painter->setPen(marked ? colours.ink : colours.faintInk);
        drawCaption(*painter, caption, index.data().toString());
    }

private:
    /// Laying a caption out costs more than the rest of its cell, so the layouts are kept.
    void drawCaption(QPainter& painter, const QRect& area, const QString& text) const
    {
        const std::pair look(painter.font(), area.width());
        if (captions_.size() > mostCaptions || look != captionLook_)
            captions_.clear();
        captionLook_ = look;
        auto found = captions_.find(text);
        if (found == captions_.end()) {
            found = captions_.emplace(
                text, painter.fontMetrics().elidedText(text, Qt::ElideLeft, area.width() - 2));
            found->setTextFormat(Qt::PlainText);
            found->prepare({}, painter.font());
        }
        const QSize spare = area.size() - found->size().toSize();
        painter.drawStaticText(area.topLeft() + QPoint(spare.width() / 2, spare.height() / 2),
                               *found);
    }

    GlyphGrid& grid_;
    mutable QHash<QString, QStaticText> captions_;
    mutable std::pair<QFont, int> captionLook_;
};

GlyphGrid::GlyphGrid(Workspace& workspace)
    : workspace_(workspace), model_(new GlyphListModel(workspace.document(), this))
{
    setModel(model_);
    setItemDelegate(new CellDelegate(*this));
    setFlow(LeftToRight);
    setWrapping(true);
    setResizeMode(Adjust);
    setUniformItemSizes(true);
    setSelectionMode(ExtendedSelection);
    setDragDropMode(DragOnly);
    setVerticalScrollMode(ScrollPerPixel);

    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFrameShape(NoFrame);
    layOutCells();
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, &GlyphGrid::notePlace);
    connect(selectionModel(), &QItemSelectionModel::currentChanged, this, &GlyphGrid::notePlace);
    connect(this, &QListView::doubleClicked, this, &GlyphGrid::openAt);
    connect(&workspace.document(), &Document::changed, this, &GlyphGrid::repaintChanged);
}

void GlyphGrid::repaintChanged(const FontChange& change)
{
    if (change.info)
        thumbnails_.clear();
    for (int row = std::max(0, indexAt({1, 1}).row()); isVisible() && row < model_->rowCount();
         ++row) {
        const QRect cell = visualRect(model_->index(row));
        if (cell.top() > viewport()->height())
            break;
        if (model_->identityAt(model_->index(row)) &&
            !thumbnails_.isCurrent(workspace_.font(), glyphs()[row]))
            viewport()->update(cell);
    }
}

void GlyphGrid::layOutCells()
{
    const int least = pictureSize_ + 2 * cellPadding;
    // The view wraps a row that would reach its last pixel.
    const int room = viewport()->width() - 1;
    columns_ = std::max(1, room / least);
    setGridSize({std::max(least, room / columns_),
                 pictureSize_ + cellPadding + QFontMetrics(captionFont(font())).height() + 3});
    const bool followsCurrent = showsCurrent_ && currentIndex().row() > 0;
    if (topCell_ == 0 && !followsCurrent)
        return;
    const QScopedValueRollback keeping(keepingPlace_, true);
    executeDelayedItemsLayout();
    verticalScrollBar()->setValue(topCell_ / columns_ * gridSize().height());
    if (followsCurrent)
        scrollTo(currentIndex());
}

void GlyphGrid::notePlace()
{
    if (keepingPlace_)
        return;
    topCell_ = verticalScrollBar()->value() / gridSize().height() * columns_;
    showsCurrent_ = visualRect(currentIndex()).intersects(viewport()->rect());
}

void GlyphGrid::setPictureSize(int pixels)
{
    pictureSize_ = std::clamp(pixels, smallestPicture, largestPicture);
    layOutCells();
}

void GlyphGrid::makeStrip()
{
    setFixedWidth(pictureSize_ + 2 * cellPadding + verticalScrollBar()->sizeHint().width() + 4);
    setSelectionMode(NoSelection);
    setFocusPolicy(Qt::NoFocus);
    isStrip_ = true;
    connect(this, &QListView::clicked, this, [this](const QModelIndex& index) {
        const GlyphId id = glyphs()[index.row()];
        workspace_.setBehind(workspace_.behind() == id ? std::nullopt : std::optional(id));
    });
    connect(&workspace_, &Workspace::aidsChanged, viewport(), qOverload<>(&QWidget::update));
}

std::vector<GlyphId> GlyphGrid::selectedCells() const
{
    std::vector<GlyphId> ids;
    for (const QItemSelectionRange& range : selectionModel()->selection())
        ids.insert(ids.end(), glyphs().begin() + range.top(),
                   glyphs().begin() + range.bottom() + 1);
    return ids;
}

std::vector<GlyphId> GlyphGrid::selectedGlyphs() const
{
    std::vector<GlyphId> ids = selectedCells();
    std::erase_if(ids, [this](GlyphId id) { return !workspace_.font().contains(id); });
    std::ranges::sort(ids);
    return ids;
}

void GlyphGrid::takeCommands()
{
    std::vector<char32_t> missing;
    for (const GlyphId id : selectedCells()) {
        if (const auto code = characterOfEmptyCell(id))
            missing.push_back(*code);
    }
    workspace_.chooseGlyphs(selectedGlyphs(), std::move(missing));
}

QItemSelection GlyphGrid::selectionOf(const std::vector<GlyphId>& glyphs) const
{
    const QSet<GlyphId> wanted(glyphs.begin(), glyphs.end());
    QItemSelection selection;
    const int rows = wanted.isEmpty() ? 0 : model_->rowCount();
    for (int row = 0; row < rows; ++row) {
        const int first = row;
        while (row < rows && wanted.contains(model_->glyphs()[row]))
            ++row;
        if (row > first)
            selection.select(model_->index(first), model_->index(row - 1));
    }
    return selection;
}

void GlyphGrid::setGlyphs(std::vector<GlyphId> glyphs)
{
    if (glyphs == model_->glyphs())
        return;
    const std::vector<GlyphId> selected = selectedGlyphs();
    const bool isTarget = workspace_.gridIsTarget() && selected == workspace_.chosenGlyphs();
    const int scrolled = verticalScrollBar()->value();
    {
        const QScopedValueRollback restoring(restoringSelection_, true);
        model_->setGlyphs(std::move(glyphs));
        selectionModel()->select(selectionOf(selected), QItemSelectionModel::Select);
    }
    executeDelayedItemsLayout();
    verticalScrollBar()->setValue(scrolled);
    // A command must not reach a glyph that the grid no longer shows.
    if (isTarget && !selected.empty())
        takeCommands();
}

void GlyphGrid::choose(const std::vector<GlyphId>& glyphs)
{
    bringIntoView(glyphs);
    selectionModel()->select(selectionOf(glyphs), QItemSelectionModel::ClearAndSelect);
    takeCommands();
}

void GlyphGrid::bringIntoView(const std::vector<GlyphId>& glyphs)
{
    if (const QItemSelection cells = selectionOf(glyphs); !cells.isEmpty()) {
        selectionModel()->setCurrentIndex(cells.first().topLeft(), QItemSelectionModel::NoUpdate);
        // As many of them as fit, from the first on.
        scrollTo(cells.first().bottomRight());
        scrollTo(currentIndex());
    }
}

void GlyphGrid::selectAll()
{
    selectionModel()->select(selectionOf(glyphs()), QItemSelectionModel::ClearAndSelect);
}

void GlyphGrid::setPlaceholder(const QString& text)
{
    placeholder_ = text;
    viewport()->update();
}

void GlyphGrid::openAt(const QModelIndex& index)
{
    if (index.isValid())
        openCell(glyphs()[index.row()]);
}

void GlyphGrid::openCell(GlyphId id)
{
    if (const auto code = characterOfEmptyCell(id))
        addCharacters(workspace_, {*code});
    else if (workspace_.font().contains(id))
        workspace_.open(id);
}

void GlyphGrid::paintEvent(QPaintEvent* event)
{
    if (glyphs().empty()) {
        QPainter painter(viewport());
        painter.setPen(palette().color(QPalette::PlaceholderText));
        const int margin = std::min(12, viewport()->width() / 25);
        painter.drawText(viewport()->rect().adjusted(margin, 0, -margin, 0),
                         Qt::AlignCenter | Qt::TextWordWrap, placeholder_);
        return;
    }
    thumbnails_.startFrame(pictureSize_, *this);
    QListView::paintEvent(event);
    isPainted_ = !thumbnails_.isBehind();
    if (!isPainted_)
        QMetaObject::invokeMethod(viewport(), qOverload<>(&QWidget::update), Qt::QueuedConnection);
}

void GlyphGrid::resizeEvent(QResizeEvent* event)
{
    layOutCells();
    QListView::resizeEvent(event);
}

void GlyphGrid::updateGeometries()
{
    QListView::updateGeometries();
    verticalScrollBar()->setSingleStep(gridSize().height() / 2);
}

void GlyphGrid::wheelEvent(QWheelEvent* event)
{
    if (event->modifiers().testFlag(Qt::ControlModifier) && !isStrip_) {
        setPictureSize(pictureSize_ + event->angleDelta().y() / 15);
    } else {
        QListView::wheelEvent(event);
    }
}

void GlyphGrid::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        openAt(currentIndex());
    else
        QListView::keyPressEvent(event);
}

void GlyphGrid::focusInEvent(QFocusEvent* event)
{
    QListView::focusInEvent(event);
    takeCommands();
    viewport()->update();
}

void GlyphGrid::contextMenuEvent(QContextMenuEvent* event)
{
    const QModelIndex index = indexAt(event->pos());
    if (!isStrip_)
        emit workspace_.menuRequested(event->globalPos());
    else if (index.isValid())
        showGlyphMenu(workspace_, glyphs()[index.row()], event->globalPos(), glyphs());
}

void GlyphGrid::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected)
{
    QListView::selectionChanged(selected, deselected);
    if (!restoringSelection_)
        takeCommands();
}

} // namespace zigen::ui
