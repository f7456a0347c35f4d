#include "ui/panels/characters_panel.h"

#include "core/base/unicode.h"
#include "core/han/character_list.h"
#include "core/model/search.h"
#include "ui/dialogs/glyph_dialogs.h"
#include "ui/document/text.h"
#include "ui/style/theme.h"

#include <QGridLayout>

namespace zigen::ui {

CharactersPanel::CharactersPanel(Workspace& workspace)
    : workspace_(workspace), grid_(new GlyphGrid(workspace))
{
    search_->setObjectName("search");
    search_->setPlaceholderText(Text::tr("Character, code point or name"));
    search_->setAccessibleName(search_->placeholderText());
    search_->setClearButtonEnabled(true);
    filter_->setObjectName("filter");
    filter_->setAccessibleName(Text::tr("Filter"));
    count_->setForegroundRole(QPalette::PlaceholderText);
    addMissing_->setObjectName("addMissing");
    grid_->setObjectName("characterGrid");
    grid_->setPlaceholder(Text::tr("No glyph matches."));
    addFilters();

    auto* controls = new QGridLayout;
    controls->setContentsMargins(4, 4, 4, 4);
    controls->setSpacing(4);
    controls->addWidget(search_, 0, 0, 1, 2);
    controls->addWidget(filter_, 1, 0);
    controls->addWidget(count_, 1, 1, Qt::AlignRight);
    controls->addWidget(addMissing_, 2, 0, 1, 2);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(controls);
    layout->addWidget(grid_);

    const auto restart = [this] {
        refresh();
        grid_->scrollToTop();
    };
    connect(search_, &QLineEdit::textChanged, this, restart);
    connect(filter_, &QComboBox::currentIndexChanged, this, restart);
    connect(search_, &QLineEdit::returnPressed, this, [this] {
        if (!grid_->glyphs().empty())
            workspace_.open(grid_->glyphs().front());
    });
    connect(addMissing_, &QPushButton::clicked, this,
            [this] { addCharacters(workspace_, missingCharacters()); });
    connect(&workspace.document(), &Document::committed, this, &CharactersPanel::followCommit);
    connect(&workspace, &Workspace::revealRequested, this, &CharactersPanel::reveal);
    refresh();
}

void CharactersPanel::addFilters()
{
    const auto add = [this](const QString& title, Filter filter, const QIcon& picture = {}) {
        filter_->addItem(picture, title);
        filters_.push_back(std::move(filter));
    };
    add(Text::tr("All glyphs"), nullptr);
    for (const GlyphStatus status : allStatuses)
        add(
            statusName(status), [status](auto&, auto& glyph) { return glyph.status == status; },
            statusIcon(status));
    add(Text::tr("With a note"), [](auto&, auto& glyph) { return !glyph.note.isEmpty(); });
    add(Text::tr("Composed"), [](auto&, auto& glyph) { return !glyph.references.empty(); });
    add(Text::tr("Radicals"), [](auto& font, auto& glyph) { return font.isRadical(glyph.id); });
    add(Text::tr("Unencoded"), [](auto&, auto& glyph) { return !glyph.isEncoded(); });
    filter_->setMaxVisibleItems(filter_->count());
}

void CharactersPanel::startSearch()
{
    search_->setFocus();
    search_->selectAll();
}

void CharactersPanel::followCommit()
{
    const FontChange change = workspace_.font().changeSince(listed_);
    if (!change.added.empty() || !change.removed.empty() || filter_->currentIndex() > 0 ||
        !search_->text().isEmpty())
        refresh();
    listed_ = workspace_.font();
}

std::vector<char32_t> CharactersPanel::missingCharacters() const
{
    std::vector<char32_t> missing;
    try {
        missing = parseCharacterList(search_->text());
    } catch (const Error&) {
        // A code point that is half typed.
    }
    // ASCII is taken for a name.
    std::erase_if(missing,
                  [this](char32_t c) { return c < 0x80 || workspace_.font().findByCodePoint(c); });
    return missing;
}

void CharactersPanel::refresh()
{
    listed_ = workspace_.font();
    std::vector<GlyphId> ids = searchGlyphs(listed_, search_->text());
    if (const Filter& filter = filters_[filter_->currentIndex()])
        std::erase_if(ids, [&](GlyphId id) { return !filter(listed_, listed_.header(id)); });
    count_->setText(ids.size() == listed_.glyphCount()
                        ? QString("%L1").arg(ids.size())
                        : Text::tr("%L1 of %L2").arg(ids.size()).arg(listed_.glyphCount()));
    grid_->setGlyphs(std::move(ids));

    QString missing;
    for (const char32_t code : missingCharacters())
        missing += characterText(code);
    addMissing_->setText(
        Text::tr("Add %1").arg(fontMetrics().elidedText(missing, Qt::ElideRight, width() / 2)));
    addMissing_->setVisible(!missing.isEmpty());
}

void CharactersPanel::reveal(const std::vector<GlyphId>& glyphs)
{
    const QSet<GlyphId> shown(grid_->glyphs().begin(), grid_->glyphs().end());
    if (!std::ranges::all_of(glyphs, [&](GlyphId id) { return shown.contains(id); })) {
        search_->clear();
        filter_->setCurrentIndex(0);
    }
    grid_->choose(glyphs);
}

} // namespace zigen::ui
