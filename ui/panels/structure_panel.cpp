#include "ui/panels/structure_panel.h"

#include "core/geometry/placement.h"
#include "core/han/han_data.h"
#include "core/han/own_data.h"
#include "core/model/resolve.h"
#include "core/radicals/library.h"
#include "core/radicals/survey.h"
#include "ui/base/text.h"
#include "ui/widgets/form_dialog.h"

#include <QHeaderView>
#include <QSplitter>

namespace zigen::ui {
namespace {

enum TreeColumn { PartColumn, PlaceColumn, RadicalColumn };

QString scaleText(const RadicalReference& reference)
{
    const Placement placement = Placement::of(reference.transform);
    return QString("%1×%2%")
        .arg(std::lround(100 * placement.scaleX))
        .arg(std::lround(100 * placement.scaleY));
}

/// Lays the tree of a description over the tree of references that draws it.
class TreeBuilder {
public:
    TreeBuilder(const Font& font, QColor warning)
        : font_(font), lexicon_(font.info()), warning_(warning)
    {
    }

    /// Each row at the top holds the number of the reference that draws it, if one does.
    void addParts(QTreeWidgetItem* parent, const QString& whole,
                  const std::vector<RadicalReference>& references, int depth) const
    {
        std::vector<bool> shown(references.size());
        addDescribed(parent, whole, references, shown, depth);
        for (size_t i = 0; i < references.size(); ++i) {
            if (!shown[i]) {
                const GlyphIdentity& radical = font_.identity(references[i].radical);
                showReference(new QTreeWidgetItem(parent, {partDrawnBy(radical)}), references, i,
                              depth);
            }
        }
    }

private:
    void addDescribed(QTreeWidgetItem* parent, const QString& whole,
                      const std::vector<RadicalReference>& references, std::vector<bool>& shown,
                      int depth, int level = 0) const
    {
        if (depth + level >= Lexicon::deepest)
            return;
        const Description description = lexicon_.takeApart(whole);
        const std::vector<RadicalRole> roles = lexicon_.roles(whole, description);
        for (size_t i = 0; i < description.parts.size(); ++i) {
            const QString& part = description.parts[i];
            QString place = positionTitle(description.positionOf(i));
            if (depth + level == 0 && roles[i] != RadicalRole::Component)
                place = Text::tr("%1, %2").arg(place, roleTitle(roles[i]));
            auto* row = new QTreeWidgetItem(parent, {part, place});
            size_t r = 0;
            while (r < references.size() &&
                   (shown[r] || partDrawnBy(font_.identity(references[r].radical)) != part))
                ++r;
            if (r < references.size()) {
                shown[r] = true;
                showReference(row, references, r, depth);
            } else {
                addDescribed(row, part, references, shown, depth, level + 1);
            }
        }
    }

    void showReference(QTreeWidgetItem* row, const std::vector<RadicalReference>& references,
                       size_t index, int depth) const
    {
        const RadicalReference& reference = references[index];
        const GlyphIdentity& radical = font_.identity(reference.radical);
        row->setText(RadicalColumn, radical.name + "  " + scaleText(reference));
        if (isOverscaled(reference)) {
            row->setText(RadicalColumn, "⚠ " + row->text(RadicalColumn));
            row->setForeground(RadicalColumn, warning_);
        }
        if (depth == 0)
            row->setData(PartColumn, Qt::UserRole, static_cast<int>(index));
        addParts(row, partDrawnBy(radical), font_.glyph(radical.id)->references, depth + 1);
    }

    const Font& font_;
    Lexicon lexicon_;
    QColor warning_;
};

} // namespace

StructurePanel::StructurePanel(Workspace& workspace)
    : LivePanel(workspace,
                Text::tr("Open a character to see its parts, and to swap their variants.")),
      advice_(hintLabel()), variantList_(new PictureList(
                                "variants", 72, [this](size_t row) { return describeVariant(row); },
                                [this](Scene& scene, size_t row) { paintVariant(scene, row); }))
{
    facts_->setObjectName("facts");
    facts_->setWordWrap(true);
    facts_->setTextFormat(Qt::PlainText);
    description_->setObjectName("description");
    description_->setAccessibleName(Text::tr("Description"));
    description_->setPlaceholderText(Text::tr("Description, as ⿰氵胡"));
    description_->setToolTip(Text::tr("Type another description for this character, or the "
                                      "character itself to keep it whole. Empty the field to get "
                                      "the usual one back."));
    variantList_->setAccessibleName(Text::tr("Variants"));
    tree_->setObjectName("structureTree");
    tree_->setAccessibleName(Text::tr("Structure"));
    tree_->setColumnCount(3);
    tree_->setHeaderHidden(true);
    tree_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    advice_->setObjectName("variantAdvice");

    auto* top = new QHBoxLayout;
    top->addWidget(description_, 1);
    top->addWidget(facts_, 2);
    auto* lower = new QVBoxLayout(new QWidget);
    lower->setContentsMargins({});
    lower->addWidget(advice_);
    lower->addWidget(variantList_, 1);
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(tree_);
    splitter->addWidget(lower->parentWidget());
    splitter->setSizes({2, 3});
    content().addLayout(top);
    content().addWidget(splitter, 1);

    connect(&workspace, &Workspace::stateChanged, this, &StructurePanel::refresh);
    connect(description_, &QLineEdit::returnPressed, this, &StructurePanel::overrideDescription);
    connect(variantList_, &PictureList::picked, this, &StructurePanel::swapFor);
    connect(tree_, &QTreeWidget::currentItemChanged, this, [&workspace](QTreeWidgetItem* row) {
        while (row && !row->data(PartColumn, Qt::UserRole).isValid())
            row = row->parent();
        if (row && workspace.active())
            workspace.active()->select({{}, {row->data(PartColumn, Qt::UserRole).toInt()}, {}});
    });
}

void StructurePanel::forget()
{
    shown_.reset();
    variants_.clear();
    variantList_->setCount(0);
}

void StructurePanel::follow(const GlyphEditor& editor)
{
    const Lexicon lexicon(editor.font().info());
    const QString part = partDrawnBy(editor.glyph());
    const QString sequence = lexicon.describe(part).text();
    const auto glyph = std::make_shared<const Glyph>(editor.glyph());
    const bool changed = !shown_ || shown_->references != glyph->references ||
                         shown_->depicts != glyph->depicts ||
                         shown_->codePoints != glyph->codePoints ||
                         (description_->text() != sequence && !description_->isModified());
    const std::set<int>& selected = editor.selection().references;
    const auto reference = selected.size() == 1 ? std::optional(*selected.begin()) : std::nullopt;
    shown_ = glyph;
    if (changed) {
        description_->setText(sequence);
        description_->setEnabled(characterOfPart(part) != 0);
        showFacts(lexicon, part);
        showTree(editor);
    }
    if (std::exchange(reference_, reference) != reference || changed)
        listVariants(editor);
    variantList_->viewport()->update();
    showContent();
}

void StructurePanel::showFacts(const Lexicon& lexicon, const QString& part)
{
    const CharacterFacts& facts = characterFacts(characterOfPart(part));
    QStringList items;
    if (facts.radical > 0) {
        items << structureTitle(lexicon.describe(part).structure)
              << Text::tr("Bushou %1").arg(kangxiRadical(facts.radical))
              << Text::tr("Strokes: %1").arg(facts.strokes) << facts.readings.value(0);
    }
    items.removeAll({});
    facts_->setText(hasHanData() ? items.join(" · ") : missingHanDataMessage());
    facts_->setToolTip(facts.readings.join(", "));
}

void StructurePanel::showTree(const GlyphEditor& editor)
{
    const QSignalBlocker quiet(tree_);
    tree_->clear();
    TreeBuilder(editor.font(), Colours(palette()).warning)
        .addParts(tree_->invisibleRootItem(),
                  partDrawnBy(editor.entered() ? editor.font().identity(editor.entered()->radical)
                                               : editor.glyph()),
                  editor.glyph().references, 0);
    tree_->expandAll();
}

void StructurePanel::listVariants(const GlyphEditor& editor)
{
    const Font& font = editor.font();
    // The list stays as it is while the designer tries one variant after another.
    std::vector<GlyphId> ids;
    for (const RadicalReference& variant : std::exchange(variants_, {}))
        ids.push_back(variant.radical);
    better_.reset();
    if (!reference_) {
        advice_->setText(Text::tr("Select a radical to see its variants."));
        variantList_->setCount(0);
        return;
    }
    const RadicalReference& reference = editor.glyph().references[*reference_];
    std::vector<GlyphId> present = variantsOf(font, reference.radical);
    std::erase_if(present, [&](GlyphId id) { return !mayReferTo(font, editor.id(), id); });
    const bool same = std::ranges::is_permutation(ids, present);
    for (const GlyphId id : same ? ids : present)
        variants_.push_back(withVariant(font, reference, id));
    if (!same) {
        std::ranges::stable_sort(variants_, {}, [](const RadicalReference& variant) {
            return scalingOf(variant.transform);
        });
    }
    better_ = betterVariant(font, editor.id(), reference);
    if (better_)
        advice_->setText(
            Text::tr("Scaled beyond ±15%. %1 fits better.").arg(font.identity(*better_).name));
    else if (isOverscaled(reference))
        advice_->setText(Text::tr("Scaled beyond ±15%. Choose Keep Weight, or fork a variant."));
    else if (variants_.empty())
        advice_->setText(Text::tr("Label this radical to give it variants."));
    else
        advice_->setText(Text::tr("Click a variant to swap it in."));
    variantList_->setCount(variants_.size());
    const auto current =
        std::ranges::find(variants_, reference.radical, &RadicalReference::radical);
    variantList_->setCurrentRow(current - variants_.begin());
}

PictureList::Cell StructurePanel::describeVariant(size_t row) const
{
    const Colours colours(palette());
    const RadicalReference& variant = variants_[row];
    if (variant.radical == better_)
        return {scaleText(variant), colours.accent};
    return {scaleText(variant), isOverscaled(variant) ? colours.warning : QColor()};
}

void StructurePanel::paintVariant(Scene& scene, size_t row) const
{
    const GlyphEditor* editor = workspace().active();
    if (!editor || !editor->font().contains(variants_[row].radical))
        return;
    scene.view = Viewport::fitting(editor->font().info().emSquare(), scene.area);
    scene.fill(editor->surroundings(), scene.colours.faintInk);
    scene.fill(editor->glyph().contours, scene.colours.faintInk);
    for (int i = 0; i < std::ssize(editor->radicals()); ++i) {
        if (i != reference_)
            scene.fill(editor->radicals()[i].outline, scene.colours.faintInk);
    }
    scene.fill(resolveOutline(editor->font(), variants_[row], editor->glyph().strokeWidths),
               scene.colours.ink);
}

void StructurePanel::swapFor(size_t row)
{
    GlyphEditor* editor = workspace().active();
    if (!editor || !reference_ || !editor->options().handles)
        return;
    editor->edit(Text::tr("Swap Variant"),
                 [variant = variants_[row], index = *reference_](Glyph& glyph, Selection&) {
                     glyph.references[index] = variant;
                 });
}

void StructurePanel::overrideDescription()
{
    const char32_t code = characterOfPart(partDrawnBy(*shown_));
    const QString sequence = description_->text().trimmed();
    description_->setModified(false);
    workspace().document().apply(Text::tr("Set Description"),
                                 [&](Font& font) { setDescription(font, code, sequence); });
    shown_.reset();
    refresh();
}

} // namespace zigen::ui
