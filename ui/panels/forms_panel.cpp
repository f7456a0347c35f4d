#include "ui/panels/forms_panel.h"

#include "core/model/elastic.h"
#include "core/model/resolve.h"
#include "core/radicals/forms.h"
#include "ui/base/text.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/picture.h"

#include <QLineEdit>
#include <QMenu>
#include <QScrollArea>
#include <QToolButton>

namespace zigen::ui {
namespace {

/// In per cent. A form can be taken further than it was drawn, or the other way.
constexpr int leastAmount = -100;
constexpr int mostAmount = 200;
/// In pixels.
constexpr int cardWidth = 112;

} // namespace

FormsPanel::FormsPanel(Workspace& workspace)
    : LivePanel(workspace, Text::tr("Select a radical in a character to blend its forms."))
{
    heading_->setObjectName("formsHeading");
    heading_->setTextFormat(Qt::PlainText);
    heading_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    make_->setObjectName("makeForm");
    make_->setText(Text::tr("Make Form…"));
    make_->setToolTip(Text::tr("Offers the radical’s shape in this character to its other users."));
    reset_->setObjectName("resetAdjustment");
    reset_->setText(Text::tr("Reset"));
    reset_->setToolTip(Text::tr("Takes back this character’s own blend and offsets."));
    auto* top = new QHBoxLayout;
    top->addWidget(heading_, 1);
    top->addWidget(make_);
    top->addWidget(reset_);
    auto* row = new QHBoxLayout(new QWidget);
    row->setContentsMargins({});
    row->addLayout(cards_);
    row->addStretch();
    auto* scroll = new QScrollArea;
    scroll->setWidget(row->parentWidget());
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus);
    content().addLayout(top);
    content().addWidget(scroll, 1);
    connect(&workspace, &Workspace::stateChanged, this, &FormsPanel::refresh);
    connect(make_, &QPushButton::clicked, this, &FormsPanel::askMakeForm);
    connect(reset_, &QPushButton::clicked, this, &FormsPanel::reset);
}

void FormsPanel::follow(const GlyphEditor& editor)
{
    const Font& font = editor.font();
    Glyph holder = *font.glyph(editor.id());
    path_ = editor.path();
    if (const std::set<int>& selected = editor.selection().references; selected.size() == 1)
        path_.push_back(*selected.begin());
    const auto placed = referenceAt(font, holder, path_);
    if (!placed && (!path_.empty() || holder.forms.empty())) {
        showMessage(path_.empty()
                        ? Text::tr("Select a radical in a character to blend its forms.")
                        : Text::tr("Turn Keep Weight off to blend this radical’s forms."));
        return;
    }
    radical_ = font.glyph(placed ? placed->radical : editor.id());
    listForms();
    const bool mayEdit = placed && editor.options().handles;
    for (const auto& [form, controls] : sliders_) {
        const auto amount = std::lround(placed ? 100 * placed->adjustment.amountOf(form) : 0);
        const QSignalBlocker quiet(controls.first);
        controls.first->setEnabled(mayEdit);
        if (!controls.first->isSliderDown())
            controls.first->setValue(
                static_cast<int>(std::clamp<long>(amount, leastAmount, mostAmount)));
        controls.second->setText(placed ? QString("%1%").arg(amount) : QString());
        controls.first->parentWidget()->update();
    }
    bool isAdjusted = false;
    if (placed)
        changeAdjustmentAt(holder, path_, [&](Adjustment& own) { isAdjusted = !own.isEmpty(); });
    make_->setEnabled(mayEdit && !placed->adjustment.isEmpty());
    reset_->setEnabled(mayEdit && isAdjusted);
    QString heading = radical_->name;
    if (radical_->forms.empty())
        heading =
            radical_->references.empty()
                ? Text::tr("%1 has no forms. Adjust it here, and make one.").arg(heading)
                : Text::tr("%1 has no forms. Enter it to reach those of its parts.").arg(heading);
    else if (placed && !placed->adjustment.offsets.empty())
        heading = Text::tr("%1, with offsets of its own here").arg(heading);
    heading_->setText(heading);
    showContent();
}

void FormsPanel::listForms()
{
    std::vector<std::pair<int, QString>> forms;
    for (const Form& form : radical_->forms)
        forms.emplace_back(form.key, form.name);
    if (std::exchange(listed_, forms) == forms)
        return;
    sliders_.clear();
    while (const std::unique_ptr<QLayoutItem> item{cards_->takeAt(0)}) {
        delete item->widget();
    }
    for (const Form& form : radical_->forms)
        cards_->addWidget(cardFor(form));
}

QWidget* FormsPanel::cardFor(const Form& form)
{
    auto* picture = new Picture([this, key = form.key](Scene& scene) {
        const Font& font = workspace().font();
        if (!font.contains(radical_->id))
            return;
        const Outline outline = unplacedOutline(font, {radical_->id, {}, false, {{{key}}, {}, {}}});
        fitEmSquare(scene, font.info().emSquare(), outline);
        scene.fill(resolveOutline(font, radical_->id), withAlpha(scene.colours.ink, 35));
        scene.fill(outline, scene.colours.ink);
    });
    picture->setMinimumSize(40, 40);
    auto* name = new QToolButton;
    name->setObjectName(QString("formName%1").arg(form.key));
    name->setText(QString(form.name).replace('&', "&&"));
    name->setAutoRaise(true);
    name->setPopupMode(QToolButton::InstantPopup);
    name->setMenu(new QMenu(name));
    // Later, since either replaces the card that its menu is on.
    connect(
        name->menu()->addAction(Text::tr("&Rename…")), &QAction::triggered, this,
        [this, key = form.key, old = form.name] { askRename(key, old); }, Qt::QueuedConnection);
    connect(
        name->menu()->addAction(Text::tr("&Delete")), &QAction::triggered, this,
        [this, key = form.key] {
            workspace().document().apply(Text::tr("Delete Form"),
                                         [&](Font& font) { removeForm(font, radical_->id, key); });
        },
        Qt::QueuedConnection);
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setObjectName(QString("formAmount%1").arg(form.key));
    slider->setAccessibleName(form.name);
    slider->setRange(leastAmount, mostAmount);
    slider->setSingleStep(5);
    slider->setPageStep(25);
    slider->setTickInterval(100);
    slider->setTickPosition(QSlider::TicksBelow);
    const auto blendIt = [this, slider, key = form.key] { blend(key, *slider); };
    connect(slider, &QSlider::valueChanged, this, blendIt);
    connect(slider, &QSlider::sliderReleased, this, blendIt);
    auto* amount = new QLabel;
    sliders_[form.key] = {slider, amount};
    auto* card = new QGridLayout(new QWidget);
    card->parentWidget()->setFixedWidth(cardWidth);
    card->setContentsMargins({});
    card->setSpacing(0);
    card->addWidget(picture, 0, 0, 1, 2);
    card->addWidget(name, 1, 0);
    card->addWidget(amount, 1, 1, Qt::AlignRight);
    card->addWidget(slider, 2, 0, 1, 2);
    card->setRowStretch(0, 1);
    return card->parentWidget();
}

void FormsPanel::blend(int form, const QSlider& slider)
{
    Document& document = workspace().document();
    const auto change = [&](Font& font) {
        setFormAmount(font, workspace().active()->id(), path_, form, slider.value() / 100.0);
    };
    if (!slider.isSliderDown()) {
        document.apply(Text::tr("Blend Forms"), change);
        return;
    }
    Font font = document.committedFont();
    change(font);
    document.preview(font);
}

void FormsPanel::askRename(int form, const QString& old)
{
    FormDialog dialog(this, Text::tr("Rename Form"), Text::tr("Rename"));
    auto* name = dialog.add("name", Text::tr("&Name:"), new QLineEdit(old));
    dialog.run([&] {
        Font font = workspace().document().committedFont();
        renameForm(font, radical_->id, form, name->text().trimmed());
        workspace().document().commit(dialog.windowTitle(), font);
        return true;
    });
}

void FormsPanel::askMakeForm()
{
    const Font before = workspace().document().committedFont();
    const GlyphId holder = workspace().active()->id();
    const RadicalReference placed = referenceAt(before, *before.glyph(holder), path_).value();
    FormDialog dialog(this, Text::tr("Make Form"), Text::tr("Make"));
    auto* name = dialog.add(
        "name", Text::tr("&Name:"),
        new QLineEdit(nameForForm(*radical_, bounds(resolveOutline(before, placed.radical)),
                                  bounds(resolveOutline(before, placed, {})))));
    name->selectAll();
    dialog.run([&] {
        Font font = before;
        makeForm(font, holder, path_, name->text().trimmed());
        workspace().document().commit(dialog.windowTitle(), font);
        return true;
    });
}

void FormsPanel::reset()
{
    workspace().document().apply(Text::tr("Reset Adjustment"), [&](Font& font) {
        font.edit(workspace().active()->id(), [&](Glyph& glyph) {
            changeAdjustmentAt(glyph, path_, [](Adjustment& own) { own = {}; });
        });
    });
}

} // namespace zigen::ui
