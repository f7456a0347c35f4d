#include "ui/panels/radicals_panel.h"

#include "core/base/unicode.h"
#include "core/han/description.h"
#include "ui/base/text.h"

#include <QGridLayout>
#include <QHeaderView>

namespace zigen::ui {
namespace {

constexpr std::array listedRoles{RadicalRole::Bushou, RadicalRole::Shengpang,
                                 RadicalRole::Component};

QString variantCaption(const Font& font, const GlyphIdentity& glyph)
{
    const size_t uses = font.usersOf(glyph.id).size();
    if (!glyph.depicts) {
        const auto code = glyph.character();
        return QString("%1 ×%2").arg(code ? characterText(*code) : glyph.name).arg(uses);
    }
    // One for each position.
    static const QString signs = " ◧◨⬒⬓▢▣◫";
    return QString("%1 ×%2")
        .arg(signs[static_cast<int>(glyph.depicts->position)])
        .arg(uses)
        .trimmed();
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
    parts_->setColumnWidth(0, fontMetrics().height() * 9 / 4);
    parts_->setColumnWidth(1, 0);
    parts_->setFixedWidth(fontMetrics().height() * 13 / 2);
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
    connect(parts_, &QTreeWidget::currentItemChanged, this, [this] {
        listVariants();
        grid_->scrollToTop();
    });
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
    const QString current = parts_->currentItem() ? parts_->currentItem()->text(0) : QString();
    QList<QTreeWidgetItem*> rows{new QTreeWidgetItem({Text::tr("All")})};
    QTreeWidgetItem* chosen = rows.first();
    for (const PartVariants& entry : library_) {
        rows << new QTreeWidgetItem({entry.part, QString::number(entry.uses)});
        rows.last()->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
        rows.last()->setToolTip(0, Text::tr("%1. Variants: %2. Uses: %3.")
                                       .arg(entry.part)
                                       .arg(entry.variants.size())
                                       .arg(entry.uses));
        if (entry.part == current || (library_.size() == 1 && !search_->text().isEmpty()))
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

void RadicalsPanel::listVariants()
{
    std::vector<GlyphId> ids;
    if (const int row = parts_->currentIndex().row(); row > 0) {
        ids = library_[row - 1].variants;
        sortVariants(listed_, ids);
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
               font.radicalsOf(id) == listed_.radicalsOf(id);
    };
    if (change.added.empty() && change.removed.empty() &&
        std::ranges::all_of(change.changed, keepsPlace))
        listed_ = font;
    else
        listParts();
}

} // namespace zigen::ui
