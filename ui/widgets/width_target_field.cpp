#include "ui/widgets/width_target_field.h"

#include "ui/base/text.h"

#include <QHBoxLayout>

namespace zigen::ui {

WidthTargetField::WidthTargetField(int unitsPerEm)
{
    source_->setObjectName("widthSource");
    source_->setAccessibleName(Text::tr("Target widths"));
    source_->addItems(
        {Text::tr("Glyph's average"), Text::tr("Font's reference"), Text::tr("Typed widths")});
    connect(source_, &QComboBox::currentIndexChanged, this, &WidthTargetField::changed);
    horizontal_->setObjectName("horizontalWidth");
    vertical_->setObjectName("verticalWidth");
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addWidget(source_, 1);
    for (QSpinBox* box : {horizontal_, vertical_}) {
        box->setRange(0, unitsPerEm / 2);
        box->setPrefix(box == horizontal_ ? Text::tr("H ") : Text::tr("V "));
        box->setSpecialValueText(box->prefix() + "–");
        box->setToolTip(box == horizontal_ ? Text::tr("The width of horizontal strokes")
                                           : Text::tr("The width of vertical strokes"));
        box->setAccessibleName(box->toolTip());
        layout->addWidget(box);
        connect(box, &QSpinBox::valueChanged, this, [this] {
            source_->setCurrentIndex(static_cast<int>(WidthTarget::Source::Typed));
            emit changed();
        });
    }
    setFocusProxy(source_);
}

WidthTarget WidthTargetField::target() const
{
    const auto width = [](const QSpinBox* box) {
        return box->value() > 0 ? std::optional<double>(box->value()) : std::nullopt;
    };
    return {static_cast<WidthTarget::Source>(source_->currentIndex()),
            {width(horizontal_), width(vertical_)}};
}

void WidthTargetField::display(const StrokeWidths& widths)
{
    for (const Axis axis : {Axis::X, Axis::Y}) {
        QSpinBox* box = axis == Axis::Y ? horizontal_ : vertical_;
        const QSignalBlocker blocker(box);
        const int value = qRound(widths.on(axis).value_or(0));
        if (target().source != WidthTarget::Source::Typed && box->value() != value)
            box->setValue(value);
    }
}

QComboBox* sharedRadicalsChooser()
{
    auto* box = new QComboBox;
    box->setObjectName("sharedRadicals");
    box->setAccessibleName(Text::tr("Shared radicals"));
    box->addItems({Text::tr("Keep the radicals as drawn"), Text::tr("Change the radicals"),
                   Text::tr("Use variants of the radicals")});
    return box;
}

} // namespace zigen::ui
