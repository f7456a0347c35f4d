#include "ui/widgets/character_filter_form.h"

#include "core/han/han_data.h"
#include "ui/base/text.h"
#include "ui/widgets/form_dialog.h"

#include <QGridLayout>

namespace zigen::ui {

CharacterFilterForm::CharacterFilterForm()
{
    addStructures();
    bushou_->addItem(Text::tr("Any Bushou"));
    for (int number = 1; number <= kangxiRadicalCount; ++number)
        bushou_->addItem(QString("%1  %2").arg(kangxiRadical(number)).arg(number));
    fewest_->setSpecialValueText(Text::tr("Fewest strokes"));
    most_->setSpecialValueText(Text::tr("Most strokes"));
    fewest_->setPrefix("≥ ");
    most_->setPrefix("≤ ");
    parts_->setPlaceholderText(Text::tr("Contains, as 氵"));
    reading_->setPlaceholderText(Text::tr("Reading, as hú"));

    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    const auto add = [&](auto* field, const char* name, const QString& title, auto signal) {
        field->setObjectName(name);
        field->setAccessibleName(title);
        field->setToolTip(title);
        field->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        field->setEnabled(hasHanData());
        layout->addWidget(field, layout->count() / 2, layout->count() % 2);
        connect(field, signal, this, &CharacterFilterForm::changed);
    };
    add(parts_, "containsFilter", Text::tr("Parts that it contains"), &QLineEdit::textChanged);
    add(reading_, "readingFilter", Text::tr("Mandarin, Cantonese, Japanese or Korean reading"),
        &QLineEdit::textChanged);
    add(structure_, "structureFilter", Text::tr("Structure"), &QComboBox::currentIndexChanged);
    add(bushou_, "bushouFilter", Text::tr("Bushou"), &QComboBox::currentIndexChanged);
    add(fewest_, "fewestStrokes", fewest_->specialValueText(), &QSpinBox::valueChanged);
    add(most_, "mostStrokes", most_->specialValueText(), &QSpinBox::valueChanged);
    if (!hasHanData())
        layout->addWidget(hintLabel(missingHanDataMessage()), layout->rowCount(), 0, 1, 2);
}

void CharacterFilterForm::addStructures()
{
    const auto add = [this](const QString& title, std::set<Structure> structures) {
        structure_->addItem(title);
        structures_.push_back(std::move(structures));
    };
    add(Text::tr("Any structure"), {});
    std::map<StructureClass, std::set<Structure>> classes;
    for (int i = 0; i <= static_cast<int>(Structure::Single); ++i)
        classes[classOf(static_cast<Structure>(i))].insert(static_cast<Structure>(i));
    for (const auto& [kind, members] : classes) {
        add(structureClassTitle(kind), members);
        for (const Structure member : members) {
            if (member != Structure::Single)
                add("    " + structureTitle(member), {member});
        }
    }
    structure_->setMaxVisibleItems(structure_->count());
}

CharacterFilter CharacterFilterForm::filter() const
{
    return {structures_[structure_->currentIndex()],
            bushou_->currentIndex(),
            fewest_->value(),
            most_->value(),
            parts_->text().trimmed(),
            reading_->text().trimmed()};
}

void CharacterFilterForm::clear()
{
    if (filter().isBlank())
        return;
    {
        const QSignalBlocker quiet(this);
        structure_->setCurrentIndex(0);
        bushou_->setCurrentIndex(0);
        fewest_->setValue(0);
        most_->setValue(0);
        parts_->clear();
        reading_->clear();
    }
    emit changed();
}

} // namespace zigen::ui
