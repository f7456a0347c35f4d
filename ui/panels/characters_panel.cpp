#include "ui/panels/characters_panel.h"

#include "core/base/unicode.h"
#include "core/family/family_edits.h"
#include "core/han/character_list.h"
#include "core/model/character_choice.h"
#include "core/model/search.h"
#include "core/radicals/library.h"
#include "ui/base/text.h"
#include "ui/commands/glyph_commands.h"
#include "ui/style/theme.h"
#include "ui/widgets/long_work.h"

#include <QTimer>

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
    grid_->setAccessibleName(Text::tr("Characters"));
    grid_->setPlaceholder(Text::tr("No glyph matches. Clear the search, or choose All glyphs."));
    addFilters();
    set_->setObjectName("characterSet");
    set_->setAccessibleName(Text::tr("Character set"));
    set_->setMaxVisibleItems(24);
    for (QComboBox* box : {set_, filter_, order_})
        box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    listSets();
    order_->setObjectName("gridOrder");
    order_->setAccessibleName(Text::tr("Order"));
    order_->setToolTip(
        Text::tr("Sort the ideographs, with those farthest from the font’s usual first"));
    order_->addItem(Text::tr("In order"));
    for (const Measure measure : allMeasures)
        order_->addItem(Text::tr("Outliers: %1").arg(measureTitle(measure)));
    more_->setObjectName("moreFilters");
    more_->setText(Text::tr("More"));
    more_->setToolTip(Text::tr("Filter by part, reading, structure, Bushou and strokes"));
    more_->setCheckable(true);
    facts_->hide();
    coverage_->setObjectName("coverage");
    coverage_->setForegroundRole(QPalette::PlaceholderText);
    coverage_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);

    controls_->setSpacing(4);
    const auto addRow = [this](QWidget* first, QWidget* second, int stretchOfSecond) {
        auto* row = new QHBoxLayout;
        row->addWidget(first, 1);
        row->addWidget(second, stretchOfSecond);
        controls_->addLayout(row, 1);
    };
    addRow(search_, more_, 0);
    addRow(set_, filter_, 1);
    addRow(order_, count_, 0);
    auto* head = new QVBoxLayout;
    head->setContentsMargins(4, 4, 4, 4);
    head->setSpacing(4);
    head->addLayout(controls_);
    for (QWidget* row : std::initializer_list<QWidget*>{facts_, coverage_, meter_, addMissing_})
        head->addWidget(row);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(head);
    layout->addWidget(grid_, 1);

    const auto restart = [this] {
        refresh();
        grid_->scrollToTop();
    };
    connect(search_, &QLineEdit::textChanged, this, restart);
    connect(filter_, &QComboBox::currentIndexChanged, this, restart);
    connect(order_, &QComboBox::activated, this, [this, restart] {
        measureForOrder();
        restart();
    });
    connect(facts_, &CharacterFilterForm::changed, this, restart);
    connect(set_, &QComboBox::currentIndexChanged, this, [this, restart] {
        listSets();
        restart();
    });
    connect(more_, &QPushButton::toggled, this, [this](bool shown) {
        facts_->setVisible(shown);
        facts_->clear();
    });
    connect(search_, &QLineEdit::returnPressed, this, &CharactersPanel::openFound);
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
    add(Text::tr("Composed"),
        [](auto& font, auto& glyph) { return !font.radicalsOf(glyph.id).empty(); });
    // The answers are kept, since each needs the glyph's shape to be read.
    add(Text::tr("Scaled beyond ±15%"),
        [known = QHash<uint64_t, bool>()](const Font& font, const GlyphIdentity& glyph) mutable {
            if (font.radicalsOf(glyph.id).empty())
                return false;
            const uint64_t revision = font.treeRevision(glyph.id);
            if (!known.contains(revision))
                known[revision] =
                    std::ranges::any_of(font.glyph(glyph.id)->references, isOverscaled);
            return known.value(revision);
        });
    add(Text::tr("Radicals"), [](auto& font, auto& glyph) { return font.isRadical(glyph.id); });
    add(Text::tr("Unencoded"), [](auto&, auto& glyph) { return !glyph.isEncoded(); });
    add(Text::tr("Incompatible"), [this, known = std::map<std::vector<uint64_t>, bool>()](
                                      const Font&, const GlyphIdentity& glyph) mutable {
        const Family& family = workspace_.document().family();
        std::vector<uint64_t> revisions;
        for (const MasterId master : family.mastersOf(glyph.id))
            revisions.push_back(family.font(master).treeRevision(glyph.id));
        if (revisions.size() > 1 && !known.contains(revisions))
            known[revisions] = !mismatchesOf(family, glyph.id).empty();
        return revisions.size() > 1 && known[revisions];
    });
    add(Text::tr("Lacking in a master"), [this](auto&, auto& glyph) {
        const Family& family = workspace_.document().family();
        return std::ranges::any_of(family.space().masters, [&](const Master& master) {
            return isMissingFrom(family, master.id, glyph.id);
        });
    });
    add(Text::tr("Missing or empty"),
        [](auto& font, auto& glyph) { return !isDrawn(font, glyph.id); });
    filter_->setMaxVisibleItems(filter_->count());
}

void CharactersPanel::listSets()
{
    const QSignalBlocker quiet(set_);
    const QVariant chosen = set_->currentData();
    const OwnLists& own = workspace_.font().info().characterLists;
    set_->clear();
    set_->addItem(Text::tr("Whole font"));
    for (const NamedCharacterSet& set : namedCharacterSets(own))
        set_->addItem(set.title, set.key);
    set_->setCurrentIndex(std::max(0, set_->findData(chosen)));
    characters_.clear();
    try {
        if (set_->currentIndex() > 0)
            characters_ = characterSet(chosen.toString(), own);
    } catch (const Error& error) {
        emit workspace_.announced(describeFailure(error));
    }
}

std::vector<GlyphId> CharactersPanel::cellsOfSet(const std::vector<GlyphId>& found)
{
    const QSet<GlyphId> matching(found.begin(), found.end());
    const std::vector<char32_t> searched = missingCharacters();
    const bool showsMissing =
        filter_->currentIndex() == 0 || filter_->currentIndex() == filter_->count() - 1;
    std::vector<GlyphId> cells;
    size_t drawn = 0;
    for (const char32_t code : characters_) {
        const auto id = listed_.findByCodePoint(code);
        drawn += id && isDrawn(listed_, *id);
        if (id ? matching.contains(*id)
               : showsMissing &&
                     (search_->text().isEmpty() || std::ranges::count(searched, code) > 0))
            cells.push_back(id.value_or(emptyCellFor(code)));
    }
    // Rounded down, so that 100% means all.
    const size_t perMille = 1000 * drawn / std::max<size_t>(characters_.size(), 1);
    coverage_->setText(Text::tr("%L1 of %L2 drawn, %L3%")
                           .arg(drawn)
                           .arg(characters_.size())
                           .arg(static_cast<double>(perMille) / 10, 0, 'f', 1));
    return cells;
}

void CharactersPanel::startSearch()
{
    search_->setFocus();
    search_->selectAll();
}

void CharactersPanel::openFound()
{
    if (!grid_->glyphs().empty())
        grid_->openCell(grid_->glyphs().front());
    else if (const auto missing = missingCharacters(); !missing.empty())
        addCharacters(workspace_, missing);
    // A search with several finds is a list to work through, and stays.
    if (grid_->glyphs().size() != 1 || !missingCharacters().empty())
        return;
    const GlyphId found = grid_->glyphs().front();
    search_->clear();
    grid_->bringIntoView({found});
    grid_->scrollTo(grid_->currentIndex(), QAbstractItemView::PositionAtCenter);
}

void CharactersPanel::showSet(const QString& key)
{
    set_->setCurrentIndex(std::max(0, set_->findData(key)));
}

void CharactersPanel::resizeEvent(QResizeEvent* /*event*/)
{
    // In pixels: room for all the controls in one row.
    constexpr int wide = 760;
    const auto direction = width() >= wide ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom;
    if (direction == controls_->direction())
        return;
    controls_->setDirection(direction);
    grid_->setPictureSize(std::exchange(otherPictureSize_, grid_->pictureSize()));
    // Later, since the layout that is at work would not notice.
    QTimer::singleShot(0, this, [this] {
        meter_->setLegendShown(controls_->direction() == QBoxLayout::LeftToRight);
    });
}

void CharactersPanel::measureForOrder()
{
    departures_.clear();
    grid_->setCaptions({});
    if (order_->currentIndex() == 0)
        return;
    const Measure measure = allMeasures.at(order_->currentIndex() - 1);
    std::vector<Departure> found;
    if (!runLongWork(this, order_->currentText(),
                     [&, font = workspace_.font()](Progress& progress) {
                         found = departuresAmong(font, font.glyphIds(), measure, progress);
                     }))
        return order_->setCurrentIndex(0);
    for (const Departure& each : found)
        departures_[each.glyph] = each.in(measure);
    grid_->setCaptions([this, measure](const Font&, const GlyphIdentity& glyph) {
        return departures_.contains(glyph.id) ? departureText(measure, departures_[glyph.id])
                                              : glyph.name;
    });
}

void CharactersPanel::sortByDeparture(std::vector<GlyphId>& ids) const
{
    if (!departures_.isEmpty())
        std::ranges::stable_sort(ids, std::greater(), [this](GlyphId id) {
            return departures_.contains(id) ? std::abs(departures_[id]) : -1;
        });
}

void CharactersPanel::followCommit()
{
    const FontChange change = workspace_.font().changeSince(listed_);
    if (change.info)
        listSets();
    const bool drawnChanged =
        set_->currentIndex() > 0 && std::ranges::any_of(change.changed, [this](GlyphId id) {
            return isDrawn(listed_, id) != isDrawn(workspace_.font(), id);
        });
    if (!change.added.empty() || !change.removed.empty() || change.info || drawnChanged ||
        filter_->currentIndex() > 0 || !search_->text().isEmpty())
        refresh();
    else if (std::ranges::any_of(change.changed, [this](GlyphId id) {
                 return listed_.identity(id).status != workspace_.font().identity(id).status;
             }))
        meter_->count(workspace_.font(), grid_->glyphs());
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
        std::erase_if(ids, [&](GlyphId id) { return !filter(listed_, listed_.identity(id)); });
    coverage_->clear();
    if (set_->currentIndex() > 0)
        ids = cellsOfSet(ids);
    if (const CharacterFilter facts = facts_->filter(); !facts.isBlank()) {
        const Lexicon lexicon(listed_.info());
        std::erase_if(ids, [&](GlyphId id) {
            const auto matches = [&](char32_t code) { return facts.matches(lexicon, code); };
            const auto code = characterOfEmptyCell(id);
            return code ? !matches(*code)
                        : std::ranges::none_of(listed_.identity(id).codePoints, matches);
        });
    }
    count_->setText(ids.size() == listed_.glyphCount() || set_->currentIndex() > 0
                        ? QString("%L1").arg(ids.size())
                        : Text::tr("%L1 of %L2").arg(ids.size()).arg(listed_.glyphCount()));
    coverage_->setVisible(set_->currentIndex() > 0);
    meter_->count(listed_, ids);
    sortByDeparture(ids);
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
        set_->setCurrentIndex(0);
        facts_->clear();
    }
    grid_->choose(glyphs);
}

} // namespace zigen::ui
