#include "ui/window/character_tabs.h"

#include "core/model/character_choice.h"
#include "core/radicals/forms.h"
#include "core/radicals/library.h"
#include "ui/base/text.h"
#include "ui/widgets/form_dialog.h"

#include <QShortcut>

namespace zigen::ui {
namespace {

/// More would each be too small to work in. The active one is always among them.
constexpr int mostTiles = 6;

std::set<GlyphId> reachOfEdits(const GlyphEditor& editor)
{
    const Font& font = editor.font();
    const GlyphId radical = editor.entered()->radical;
    if (editor.scope() == EditScope::Everyone)
        return charactersUsing(font, radical);
    if (const auto form = mainFormOf(font, *editor.entered());
        form && editor.scope() == EditScope::Form)
        return usersOfForms(font, radical)[form->key];
    std::set<GlyphId> users = charactersUsing(font, editor.id());
    users.insert(editor.id());
    return users;
}

/// How many characters use the radicals inside a glyph, but not the glyph.
size_t sharersOfParts(const Font& font, GlyphId id)
{
    std::set<GlyphId> sharers;
    for (const GlyphId part : withRadicals(font, {id}))
        sharers.merge(charactersUsing(font, part));
    sharers.erase(id);
    return sharers.size() - charactersUsing(font, id).size();
}

} // namespace

CharacterTabs::CharacterTabs(Workspace& workspace)
    : workspace_(workspace),
      placeholder_(hintLabel(Text::tr("Double-click a glyph in Characters to edit it,\nor add one "
                                      "with Glyph ▸ Add Glyphs."))),
      users_(new GlyphGrid(workspace))
{
    tabs_->setObjectName("characterTabs");
    tabs_->setDocumentMode(true);
    tabs_->setTabsClosable(true);
    tabs_->setMovable(true);
    tabs_->setExpanding(false);
    tabs_->setFocusPolicy(Qt::NoFocus);
    placeholder_->setAlignment(Qt::AlignCenter);
    users_->setObjectName("usersStrip");
    users_->makeStrip();
    usersHeading_->setMargin(3);
    area_->setSpacing(3);
    usersHeading_->setAlignment(Qt::AlignCenter);
    usersHeading_->setObjectName("usersHeading");
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(tabs_, 0, 0, 1, 2);
    area_->addWidget(placeholder_, 0, 0);
    layout->addLayout(area_, 1, 0, 2, 1);
    layout->addWidget(usersHeading_, 1, 1);
    layout->addWidget(users_, 2, 1);
    layout->setRowStretch(2, 1);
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
    connect(&workspace.document(), &Document::committed, this, &CharacterTabs::listUsers);
    connect(&workspace, &Workspace::placeChanged, this, &CharacterTabs::listUsers);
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
    listUsers();
    arrangeCanvases();
}

void CharacterTabs::listUsers()
{
    const GlyphEditor* editor = workspace_.active();
    const Font& font = workspace_.font();
    std::set<GlyphId> users;
    if (editor && editor->entered()) {
        users = reachOfEdits(*editor);
        usersHeading_->setText(Text::tr("Changes\n%L1").arg(users.size()));
        usersHeading_->setToolTip(Text::tr("The characters that an edit here changes"));
    } else if (editor) {
        users = font.allUsersOf(editor->id());
        QString heading = Text::tr("Used by\n%L1").arg(users.size());
        if (const size_t others = users.empty() ? 0 : sharersOfParts(font, editor->id());
            others > 0)
            heading += '\n' + Text::tr("Its parts\nby %L1\nmore").arg(others);
        usersHeading_->setText(heading);
        usersHeading_->setToolTip(Text::tr("The glyphs that use this one as a radical"));
    }
    users_->setGlyphs({users.begin(), users.end()});
    usersHeading_->setVisible(!users.empty());
    users_->setVisible(!users.empty());
}

} // namespace zigen::ui
