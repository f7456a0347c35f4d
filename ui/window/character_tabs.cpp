#include "ui/window/character_tabs.h"

#include "ui/base/text.h"
#include "ui/widgets/form_dialog.h"
#include "ui/window/kin_strips.h"

#include <QMenu>
#include <QShortcut>

namespace zigen::ui {
namespace {

/// More would each be too small to work in. The active one is always among them.
constexpr int mostTiles = 6;

} // namespace

CharacterTabs::CharacterTabs(Workspace& workspace)
    : workspace_(workspace),
      placeholder_(hintLabel(Text::tr("Double-click a glyph in Characters to edit it,\nor add one "
                                      "with Glyph ▸ Add Glyphs."))),
      line_(new LineBar(workspace))
{
    tabs_->setObjectName("characterTabs");
    tabs_->setDocumentMode(true);
    tabs_->setTabsClosable(true);
    tabs_->setMovable(true);
    tabs_->setExpanding(false);
    tabs_->setFocusPolicy(Qt::NoFocus);
    placeholder_->setAlignment(Qt::AlignCenter);
    area_->setSpacing(3);
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(tabs_, 0, 0, 1, 2);
    area_->addWidget(placeholder_, 0, 0);
    layout->addLayout(area_, 1, 0);
    layout->addWidget(line_, 2, 0);
    layout->addWidget(new KinStrips(workspace), 1, 1, 2, 1);
    layout->setRowStretch(1, 1);
    layout->setColumnStretch(0, 1);

    const auto idAt = [this](int index) { return canvases_[index]->editor().id(); };
    connect(tabs_, &QTabBar::currentChanged, this, [=, this](int i) { workspace_.open(idAt(i)); });
    connect(tabs_, &QTabBar::tabCloseRequested, this,
            [=, this](int i) { workspace_.close(idAt(i)); });
    connect(tabs_, &QTabBar::tabMoved, this, [this](int from, int to) {
        Canvas* moved = canvases_[from];
        canvases_.erase(canvases_.begin() + from);
        canvases_.insert(canvases_.begin() + to, moved);
        arrangeCanvases();
    });
    for (const int step : {1, -1})
        new QShortcut(
            step > 0 ? QKeySequence::NextChild : QKeySequence::PreviousChild, this, [this, step] {
                if (const int count = tabs_->count())
                    tabs_->setCurrentIndex((tabs_->currentIndex() + step + count) % count);
            });
    connect(&workspace, &Workspace::opened, this, &CharacterTabs::addCanvas);
    connect(&workspace, &Workspace::closing, this, &CharacterTabs::removeCanvas);
    connect(&workspace, &Workspace::activated, this, &CharacterTabs::followActive);
    connect(line_, &LineBar::finished, this, &CharacterTabs::arrangeCanvases);
    tabs_->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(tabs_, &QWidget::customContextMenuRequested, this, &CharacterTabs::showTabMenu);
    followActive();
}

int CharacterTabs::indexOf(const GlyphEditor* editor) const
{
    const auto found = std::ranges::find(canvases_, editor, [](Canvas* c) { return &c->editor(); });
    return found == canvases_.end() ? -1 : static_cast<int>(found - canvases_.begin());
}

Canvas* CharacterTabs::currentCanvas() const
{
    const int index = indexOf(workspace_.active());
    return index < 0 ? nullptr : canvases_[index];
}

std::vector<GlyphId> CharacterTabs::openGlyphs() const
{
    std::vector<GlyphId> ids;
    ids.reserve(canvases_.size());
    for (const Canvas* canvas : canvases_)
        ids.push_back(canvas->editor().id());
    return ids;
}

void CharacterTabs::addCanvas(GlyphEditor* editor)
{
    auto* canvas = new Canvas(workspace_, *editor);
    canvas->setParent(this);
    canvases_.push_back(canvas);
    connect(canvas, &Canvas::pointerDescribed, this, &CharacterTabs::pointerDescribed);
    // Queued, since that window is then closed.
    connect(canvas, &Canvas::neighbourChosen, this,
            [this](GlyphId id, int index, const Viewport& view) {
                QMetaObject::invokeMethod(
                    this, [=, this] { openInLine(id, index, view); }, Qt::QueuedConnection);
            });
    const auto title = [editor] { return editor->glyph().label().replace('&', "&&"); };
    connect(editor, &GlyphEditor::glyphChanged, canvas, [=, this] {
        if (tabs_->tabText(indexOf(editor)) != title())
            tabs_->setTabText(indexOf(editor), title());
    });
    const QSignalBlocker blocker(tabs_);
    tabs_->addTab(title());
    // A bar that is not shown yet does not tell its layout, which would leave it no height.
    tabs_->updateGeometry();
}

void CharacterTabs::openInLine(GlyphId id, int index, const Viewport& view)
{
    ContextLine line = workspace_.line();
    line.place = index;
    workspace_.setLine(std::move(line));
    const GlyphId from = workspace_.active() ? workspace_.active()->id() : id;
    if (!workspace_.open(id))
        return;
    if (from != id)
        workspace_.close(from);
    layout()->activate();
    currentCanvas()->setView(view);
}

void CharacterTabs::startTyping()
{
    line_->setFocus(Qt::ShortcutFocusReason);
}

void CharacterTabs::showTabMenu(const QPoint& place)
{
    if (tabs_->tabAt(place) < 0)
        return;
    const GlyphId id = canvases_[tabs_->tabAt(place)]->editor().id();
    QMenu menu(this);
    menu.addAction(Text::tr("Show in the Grid"), [&] { emit workspace_.revealRequested({id}); });
    menu.addAction(Text::tr("Put Behind the Open Character"), [&] { workspace_.setBehind(id); })
        ->setEnabled(id != workspace_.active()->id());
    menu.addSeparator();
    menu.addAction(Text::tr("Close"), [&] { workspace_.close(id); });
    menu.addAction(Text::tr("Close the Others"), [&] {
        for (const GlyphId other : openGlyphs()) {
            if (other != id)
                workspace_.close(other);
        }
    });
    menu.exec(tabs_->mapToGlobal(place));
}

void CharacterTabs::removeCanvas(const GlyphEditor* editor)
{
    const int index = indexOf(editor);
    const std::unique_ptr<Canvas> canvas(canvases_[index]);
    canvases_.erase(canvases_.begin() + index);
    // Otherwise the focus would pass to a neighbour, which would take it as the designer's choice.
    if (canvas->hasFocus())
        setFocus();
    const QSignalBlocker blocker(tabs_);
    tabs_->removeTab(index);
}

void CharacterTabs::setTiled(bool tiled)
{
    tiled_ = tiled;
    arrangeCanvases();
}

void CharacterTabs::arrangeCanvases()
{
    const int count = static_cast<int>(canvases_.size());
    const int shown = std::min(count, tiled_ ? mostTiles : 1);
    const int first = std::max(0, indexOf(workspace_.active()) - shown + 1);
    const int columns = shown <= 2 ? shown : (shown + 1) / 2;
    for (int i = first; i < first + shown; ++i) {
        area_->removeWidget(canvases_[i]);
        area_->addWidget(canvases_[i], (i - first) / columns, (i - first) % columns);
        canvases_[i]->show();
    }
    if (Canvas* current = currentCanvas())
        current->setFocus();
    for (int i = 0; i < count; ++i) {
        if (i < first || i >= first + shown) {
            area_->removeWidget(canvases_[i]);
            canvases_[i]->hide();
        }
    }
}

void CharacterTabs::followActive()
{
    const QSignalBlocker blocker(tabs_);
    tabs_->setCurrentIndex(indexOf(workspace_.active()));
    placeholder_->setVisible(canvases_.empty());
    line_->setVisible(!canvases_.empty());
    arrangeCanvases();
}

} // namespace zigen::ui
