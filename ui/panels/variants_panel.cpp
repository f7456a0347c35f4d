#include "ui/panels/variants_panel.h"

#include "core/model/resolve.h"
#include "ui/base/text.h"
#include "ui/commands/feature_commands.h"
#include "ui/commands/glyph_commands.h"
#include "ui/widgets/form_dialog.h"

#include <QMenu>
#include <QPushButton>

namespace zigen::ui {
namespace {

/// In pixels.
constexpr int variantSide = 124;

} // namespace

VariantsPanel::VariantsPanel(Workspace& workspace)
    : WorkerPanel(workspace,
                  Text::tr("Open a character to see its regional forms and other variants.")),
      list_(new PictureList(
          "variantList", variantSide,
          [this](size_t row) { return PictureList::Cell{variants_.at(row).ways.join(", ")}; },
          [this](Scene& scene, size_t row) {
              const Font& font = this->workspace().font();
              const Outline outline = resolveOutline(font, variants_.at(row).glyph);
              fitEmSquare(scene, font.info().emSquare(), outline);
              scene.fill(outline, scene.colours.ink);
          }))
{
    list_->setAccessibleName(Text::tr("Variants"));
    auto* add = new QPushButton(Text::tr("Add"));
    add->setObjectName("addVariant");
    add->setMenu(new QMenu(add));
    QMenu* menu = add->menu();
    for (const QString& kind : variantKinds()) {
        if (kind == "ss01")
            menu = menu->addMenu(Text::tr("Stylistic Set"));
        QAction* action = menu->addAction(variantKindTitle(kind));
        action->setData(kind);
        connect(action, &QAction::triggered, this,
                [this, kind] { addVariantOf(this, this->workspace(), character_, kind); });
    }
    auto* top = new QHBoxLayout;
    top->addWidget(
        hintLabel(Text::tr(
            "Adding one copies the character and writes its rule. A double-click opens one.")),
        1);
    top->addWidget(add);
    auto* chosen = new QLabel;
    chosen->setTextFormat(Qt::PlainText);
    chosen->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    top->insertWidget(0, chosen, 1);
    connect(list_, &PictureList::currentRowChanged, chosen, [this, chosen] {
        const auto row = list_->currentRow();
        chosen->setText(row && *row < variants_.size() ? variants_[*row].ways.join(", ")
                                                       : QString());
    });
    content().addLayout(top);
    content().addWidget(list_, 1);
    connect(&workspace.document(), &Document::committed, this, &VariantsPanel::refresh);
    list_->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(list_, &QWidget::customContextMenuRequested, this, [this](const QPoint& place) {
        const QPoint onScreen = list_->viewport()->mapToGlobal(place);
        if (const QModelIndex index = list_->indexAt(place); index.isValid())
            showGlyphMenu(this->workspace(), variants_.at(index.row()).glyph, onScreen);
        else
            emit customContextMenuRequested(mapFromGlobal(onScreen));
    });
    connect(list_, &PictureList::activated, this, [this](const QModelIndex& index) {
        if (const GlyphId id = variants_.at(index.row()).glyph;
            this->workspace().font().contains(id))
            this->workspace().open(id);
    });
}

void VariantsPanel::forget()
{
    WorkerPanel::forget();
    asked_.reset();
}

void VariantsPanel::follow(const GlyphEditor& editor)
{
    list_->viewport()->update();
    const Font font = workspace().document().committedFont();
    if (!font.contains(editor.id()) || (asked_ && font.changeSince(*asked_).isEmpty()))
        return;
    asked_ = font;
    character_ = characterOfVariant(font, editor.id()).value_or(0);
    request([font, code = character_] {
        Progress unwatched;
        return variantsOf(font, code, unwatched);
    });
}

void VariantsPanel::present(const std::vector<CharacterVariant>& variants)
{
    variants_ = variants;
    list_->setCount(variants.size());
    findChild<QPushButton*>("addVariant")->setEnabled(!variants.empty());
    for (size_t row = 0; row < variants.size(); ++row) {
        if (workspace().active() && variants[row].glyph == workspace().active()->id())
            list_->setCurrentRow(row);
    }
}

} // namespace zigen::ui
