#include "ui/window/line_bar.h"

#include "core/typesetting/vertical_forms.h"
#include "ui/base/text.h"

#include <QHBoxLayout>

namespace zigen::ui {

LineBar::LineBar(Workspace& workspace)
    : workspace_(workspace), vertical_(new QCheckBox(Text::tr("Vertical"))),
      forms_(
          [this](std::map<GlyphId, GlyphId> forms) {
              ContextLine line = workspace_.line();
              line.verticalForms = std::move(forms);
              workspace_.setLine(std::move(line));
          },
          [this](const QString& failure) { emit workspace_.announced(failure); })
{
    // Every character of it is looked up for each frame of a drag.
    constexpr int longestLine = 80;
    text_->setObjectName("contextLine");
    text_->setPlaceholderText(Text::tr("Type a line, to draw this character among its neighbours"));
    text_->setAccessibleName(text_->placeholderText());
    text_->setClearButtonEnabled(true);
    text_->setMaxLength(longestLine);
    vertical_->setObjectName("contextVertical");
    vertical_->setFocusPolicy(Qt::TabFocus);
    setFocusProxy(text_);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 2, 4, 0);
    layout->addWidget(text_, 1);
    layout->addWidget(vertical_);
    connect(text_, &QLineEdit::textChanged, this, &LineBar::apply);
    connect(text_, &QLineEdit::returnPressed, this, &LineBar::finished);
    connect(vertical_, &QCheckBox::toggled, this, &LineBar::apply);
}

void LineBar::apply()
{
    const bool isVertical = vertical_->isChecked();
    workspace_.setLine({text_->text(),
                        isVertical ? TextDirection::Vertical : TextDirection::Horizontal, 0,
                        workspace_.line().verticalForms});
    if (isVertical)
        forms_.request([font = workspace_.font()] {
            Progress unwatched;
            return allVerticalForms(font, unwatched);
        });
}

} // namespace zigen::ui
