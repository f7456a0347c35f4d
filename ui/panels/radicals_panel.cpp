#include "ui/panels/radicals_panel.h"

#include "core/base/unicode.h"
#include "core/han/description.h"
#include "core/radicals/forms.h"
#include "ui/base/text.h"

#include <QGridLayout>
#include <QHeaderView>

namespace zigen::ui {
namespace {

constexpr std::array listedRoles{RadicalRole::Bushou, RadicalRole::Shengpang,
                                 RadicalRole::Component};

/// The part with a sign for its position.
QString entryTitle(const QString& part, Position position)
{
    static const QString signs = " ◧◨⬒⬓▢▣◫";
    return (part + ' ' + signs[static_cast<int>(position)]).trimmed();
}

QString variantCaption(const Font& font, const GlyphIdentity& glyph)
{
    const auto code = glyph.character();
    const QString title = glyph.depicts ? entryTitle({}, glyph.depicts->position)
                          : code        ? characterText(*code)
                                        : glyph.name;
    return font.isRadical(glyph.id) || glyph.depicts
               ? QString("%1 ×%2").arg(title).arg(font.usersOf(glyph.id).size()).trimmed()
               : title;
}

QTreeWidgetItem* countedRow(const QString& title, size_t count)
{
    auto* row = new QTreeWidgetItem({title, QString::number(count)});
    row->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
    return row;
}

} // namespace

RadicalsPanel::RadicalsPanel(Workspace& workspace)
    : workspace_(workspace), grid_(new GlyphGrid(workspace))
{
    role_->setObjectName("radicalRole");
    role_->setAccessibleName(Text::tr("Role"));
    role_->addItem(Text::tr("All roles"));
    for (const RadicalRole role : listedRoles)
        role_->addItem(roleTitle(role));
    search_->setObjectName("radicalSearch");
    search_->setPlaceholderText(Text::tr("Part, as 氵"));
    search_->setAccessibleName(search_->placeholderText());
    search_->setClearButtonEnabled(true);
    parts_->setObjectName("radicalParts");
    parts_->setAccessibleName(Text::tr("Parts, and how often each is used"));
    parts_->setColumnCount(2);
    parts_->setHeaderHidden(true);
    parts_->setRootIsDecorated(false);
    parts_->setUniformRowHeights(true);
    parts_->setFrameShape(QFrame::NoFrame);
    parts_->header()->setMinimumSectionSize(0);
    parts_->header()->setStretchLastSection(false);
    parts_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    parts_->setColumnWidth(1, fontMetrics().horizontalAdvance("0000") + 4);
    parts_->setIndentation(fontMetrics().height() / 2);
    parts_->setFixedWidth(fontMetrics().height() * 8);
    grid_->setObjectName("radicalGrid");
    grid_->setAccessibleName(Text::tr("Radicals"));
    grid_->setCaptions(variantCaption);
    grid_->setPlaceholder(Text::tr("No radicals. Choose Radicals ▸ Find Radicals, or drag a glyph "
                                   "from Characters into a character window."));

    auto* controls = new QHBoxLayout;
    controls->setContentsMargins(4, 4, 4, 4);
    controls->setSpacing(4);
    controls->addWidget(role_);
    controls->addWidget(search_);
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(controls, 0, 0, 1, 2);
    layout->addWidget(parts_, 1, 0);
    layout->addWidget(grid_, 1, 1);

    connect(role_, &QComboBox::currentIndexChanged, this, &RadicalsPanel::listParts);
    connect(search_, &QLineEdit::textChanged, this, &RadicalsPanel::listParts);
    // Later, since the rows under the last entry go, and the tree may be in the middle of a click.
    connect(
        parts_, &QTreeWidget::currentItemChanged, this,
        [this] {
            listVariants();
            grid_->scrollToTop();
        },
        Qt::QueuedConnection);
    connect(&workspace.document(), &Document::committed, this, &RadicalsPanel::followCommit);
    listParts();
}

void RadicalsPanel::listParts()
{
    listed_ = workspace_.font();
    const int role = role_->currentIndex();
    library_ =
        radicalLibrary(listed_, role > 0 ? std::optional(listedRoles.at(role - 1)) : std::nullopt);
    if (const QString wanted = search_->text().trimmed(); !wanted.isEmpty()) {
        std::erase_if(library_, [&](const PartVariants& entry) {
            return !wanted.contains(entry.part) && !entry.part.contains(wanted);
        });
    }
    const QTreeWidgetItem* old = parts_->currentItem();
    const QString current = !old ? QString() : (old->parent() ? old->parent() : old)->text(0);
    QList<QTreeWidgetItem*> rows{new QTreeWidgetItem({Text::tr("All")})};
    QTreeWidgetItem* chosen = rows.first();
    for (const PartVariants& entry : library_) {
        rows << countedRow(entryTitle(entry.part, entry.position), entry.uses);
        rows.last()->setToolTip(0, Text::tr("%1. Variants: %2. Uses: %3.")
                                       .arg(entry.part + " · " + positionTitle(entry.position))
                                       .arg(entry.variants.size())
                                       .arg(entry.uses));
        if (rows.last()->text(0) == current || (rows.size() == 2 && !search_->text().isEmpty()))
            chosen = rows.last();
    }
    {
        const QSignalBlocker quiet(parts_);
        parts_->clear();
        parts_->addTopLevelItems(rows);
        parts_->setCurrentItem(chosen);
    }
    parts_->setHidden(library_.empty());
    listVariants();
}

void RadicalsPanel::listForms(QTreeWidgetItem& row)
{
    const QSignalBlocker quiet(parts_);
    for (int i = 0; i < parts_->topLevelItemCount(); ++i)
        qDeleteAll(parts_->topLevelItem(i)->takeChildren());
    characters_.clear();
    const PartVariants& entry = library_[parts_->indexOfTopLevelItem(&row) - 1];
    const auto add = [&](const QString& title, const QString& tip, const auto& glyphs) {
        characters_.emplace_back(glyphs.begin(), glyphs.end());
        row.addChild(countedRow(title, glyphs.size()));
        row.child(row.childCount() - 1)->setToolTip(0, tip);
    };
    try {
        const GlyphPtr radical = listed_.glyph(entry.variants.front());
        auto users = usersOfForms(listed_, radical->id);
        for (const Form& form : radical->forms)
            add(form.name,
                Text::tr("The characters that have some of the form “%1”").arg(form.name),
                users[form.key]);
        add(Text::tr("Without"),
            Text::tr("The characters that have this part here, but do not use %1")
                .arg(radical->name),
            charactersWithout(listed_, entry));
    } catch (const Error&) {
        // A damaged glyph. Opening it says what is wrong.
    }
    row.setExpanded(true);
    parts_->scrollToItem(&row);
}

void RadicalsPanel::listVariants()
{
    std::vector<GlyphId> ids;
    QTreeWidgetItem* current = parts_->currentItem();
    if (current && current->parent()) {
        ids = characters_[current->parent()->indexOfChild(current)];
    } else if (const int row = parts_->currentIndex().row(); current && row > 0) {
        listForms(*current);
        ids = library_[row - 1].variants;
    } else {
        for (const PartVariants& entry : library_)
            std::ranges::copy(entry.variants, std::back_inserter(ids));
        if (role_->currentIndex() == 0 && search_->text().isEmpty()) {
            std::ranges::copy_if(listed_.glyphIds(), std::back_inserter(ids), [this](GlyphId id) {
                return listed_.isRadical(id) && !listed_.identity(id).depicts;
            });
        }
    }
    grid_->setGlyphs(std::move(ids));
    grid_->viewport()->update();
}

void RadicalsPanel::followCommit()
{
    const Font& font = workspace_.font();
    const FontChange change = font.changeSince(listed_);
    const auto keepsPlace = [&](GlyphId id) {
        return font.identity(id).depicts == listed_.identity(id).depicts &&
               font.radicalsOf(id) == listed_.radicalsOf(id) &&
               (!font.identity(id).depicts ||
                std::ranges::equal(font.glyph(id)->forms, listed_.glyph(id)->forms, {}, &Form::name,
                                   &Form::name));
    };
    if (change.added.empty() && change.removed.empty() &&
        std::ranges::all_of(change.changed, keepsPlace))
        listed_ = font;
    else
        listParts();
}

} // namespace zigen::ui
