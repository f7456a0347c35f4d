#include "ui/panels/masters_panel.h"

#include "core/family/family_edits.h"
#include "core/model/character_choice.h"
#include "ui/base/text.h"
#include "ui/commands/family_commands.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/number_field.h"

namespace zigen::ui {
namespace {

constexpr int sliderSteps = 1000;
/// A slider that is dragged this near to a master, in its steps, comes to rest on it.
constexpr int masterPull = 12;

int stepOf(const DesignAxis& axis, double value)
{
    const double range = axis.maximum - axis.minimum;
    return range > 0 ? static_cast<int>(std::lround(sliderSteps * (value - axis.minimum) / range))
                     : 0;
}

} // namespace

MastersPanel::MastersPanel(Workspace& workspace) : workspace_(workspace), note_(hintLabel())
{
    masters_->setObjectName("masters");
    masters_->setAccessibleName(Text::tr("Masters"));
    masters_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    note_->setObjectName("masterNote");
    note_->setTextFormat(Qt::PlainText);
    repair_->setObjectName("repairGlyph");
    repair_->setText(Text::tr("Make Compatible"));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 4);
    layout->setSpacing(4);
    layout->addWidget(masters_, 1);
    layout->addLayout(axes_);
    layout->addWidget(note_);
    layout->addWidget(repair_);
    connect(masters_, &QListWidget::currentRowChanged, this, [this](int row) {
        if (row >= 0)
            workspace_.showPlace(listed_.masters.at(row).place);
    });
    connect(repair_, &QPushButton::clicked, this,
            [this] { makeCompatible(window(), workspace_, {workspace_.active()->id()}); });
    connect(&workspace.document(), &Document::committed, this, &MastersPanel::followSpace);
    connect(&workspace.document(), &Document::placeChanged, this, &MastersPanel::followPlace);
    connect(&workspace, &Workspace::activated, this, &MastersPanel::followGlyph);
    followSpace();
}

void MastersPanel::followSpace()
{
    if (const DesignSpace& space = workspace_.document().family().space(); space != listed_) {
        listed_ = space;
        const QSignalBlocker quiet(masters_);
        masters_->clear();
        for (const Master& master : listed_.masters) {
            const QString place = placeText(master.place);
            masters_->addItem(place.isEmpty() || place == master.name
                                  ? master.name
                                  : master.name + "  ·  " + place);
        }
        rows_.clear();
        while (axes_->rowCount() > 0)
            axes_->removeRow(0);
        for (const DesignAxis& axis : listed_.axes)
            addAxisRow(axis);
    }
    followPlace();
    followGlyph();
}

void MastersPanel::addAxisRow(const DesignAxis& axis)
{
    const auto [slider, field] =
        rows_.emplace_back(AxisRow{new QSlider(Qt::Horizontal), new NumberField(1, {})});
    slider->setObjectName("slider-" + axis.tag);
    slider->setRange(0, sliderSteps);
    slider->setSingleStep(sliderSteps / 50);
    slider->setPageStep(sliderSteps / 10);
    field->setObjectName("value-" + axis.tag);
    field->setRange(axis.minimum, axis.maximum);
    auto* row = new QHBoxLayout;
    for (QWidget* part : std::initializer_list<QWidget*>{slider, field}) {
        part->setAccessibleName(axis.name);
        row->addWidget(part, part == slider ? 1 : 0);
    }
    axes_->addRow(axis.name, row);
    connect(field, &NumberField::entered, this,
            [this, axis](double value) { moveOn(axis.tag, value); });
    connect(slider, &QSlider::sliderReleased, this,
            [this] { workspace_.showPlace(workspace_.document().place()); });
    connect(slider, &QSlider::valueChanged, this, [this, axis](int step) {
        double value = std::lerp(axis.minimum, axis.maximum, 1.0 * step / sliderSteps);
        if (axis.maximum - axis.minimum >= 100)
            value = std::clamp(std::round(value), axis.minimum, axis.maximum);
        for (const Master& master : listed_.masters) {
            if (std::abs(stepOf(axis, master.place[axis.tag]) - step) <= masterPull)
                value = master.place[axis.tag];
        }
        moveOn(axis.tag, value);
    });
}

void MastersPanel::moveOn(const QString& tag, double value)
{
    AxisValues place = workspace_.document().place();
    place[tag] = value;
    if (std::ranges::any_of(rows_, [](const AxisRow& row) { return row.slider->isSliderDown(); }))
        workspace_.glideTo(place);
    else
        workspace_.showPlace(place);
}

void MastersPanel::followPlace()
{
    const Document& document = workspace_.document();
    const QSignalBlocker quiet(masters_);
    const auto shown = std::ranges::find(listed_.masters, document.master(), &Master::id);
    masters_->setCurrentRow(
        document.isBetweenMasters() ? -1 : static_cast<int>(shown - listed_.masters.begin()));
    for (size_t i = 0; i < rows_.size(); ++i) {
        const double value = document.place().value(listed_.axes[i].tag);
        const QSignalBlocker still(rows_[i].slider);
        if (!rows_[i].slider->isSliderDown())
            rows_[i].slider->setValue(stepOf(listed_.axes[i], value));
        rows_[i].field->display(value);
    }
}

void MastersPanel::followGlyph()
{
    const Family& family = workspace_.document().family();
    QStringList lines;
    bool needsRepair = false;
    if (family.isSingle()) {
        lines << Text::tr("The font has one master. Add another in the Family menu.");
    } else if (const GlyphEditor* editor = workspace_.active();
               editor && family.base().contains(editor->id())) {
        for (const GlyphId id : withRadicals(family.base(), {editor->id()})) {
            for (const Mismatch& mismatch : mismatchesOf(family, id)) {
                needsRepair = true;
                lines << (id == editor->id() ? QString()
                                             : family.base().identity(id).label() + ": ") +
                             mismatch.description(family.space());
            }
        }
        for (const Master& master : family.space().masters) {
            if (isMissingFrom(family, master.id, editor->id()))
                lines << Text::tr("“%1” has no shape of it yet.").arg(master.name);
        }
    }
    constexpr qsizetype mostLines = 2;
    note_->setText(lines.mid(0, mostLines).join('\n'));
    note_->setToolTip(lines.join('\n').toHtmlEscaped());
    note_->setVisible(!lines.isEmpty());
    repair_->setVisible(needsRepair);
}

} // namespace zigen::ui
