#include "ui/panels/live_panel.h"

#include "ui/widgets/form_dialog.h"

#include <QStackedLayout>

namespace zigen::ui {

LivePanel::LivePanel(Workspace& workspace, const QString& purpose)
    : workspace_(workspace), purpose_(purpose), message_(hintLabel(purpose)),
      content_(new QVBoxLayout(new QWidget))
{
    message_->setAlignment(Qt::AlignCenter);
    message_->setMargin(12);
    content_->setContentsMargins(4, 4, 4, 4);
    content_->setSpacing(4);
    auto* pages = new QStackedLayout(this);
    pages->addWidget(message_);
    pages->addWidget(content_->parentWidget());
    connect(&workspace, &Workspace::activeGlyphChanged, this, &LivePanel::refresh);
}

void LivePanel::refresh()
{
    const GlyphEditor* editor = workspace_.active();
    const auto id = editor ? std::optional(editor->id()) : std::nullopt;
    if (std::exchange(followed_, id) != id)
        forget();
    if (!editor)
        showMessage(purpose_);
    else if (inFront_)
        follow(*editor);
}

void LivePanel::showMessage(const QString& text)
{
    message_->setText(text);
    qobject_cast<QStackedLayout*>(layout())->setCurrentWidget(message_);
}

void LivePanel::showContent()
{
    qobject_cast<QStackedLayout*>(layout())->setCurrentWidget(content_->parentWidget());
}

void LivePanel::setInFront(bool inFront)
{
    inFront_ = inFront;
    if (!inFront)
        forget();
    refresh();
}

} // namespace zigen::ui
