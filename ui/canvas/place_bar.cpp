#include "ui/canvas/place_bar.h"

#include "core/radicals/library.h"
#include "core/radicals/survey.h"
#include "ui/base/text.h"

#include <QHBoxLayout>
#include <QToolButton>

namespace zigen::ui {

PlaceBar::PlaceBar(GlyphEditor& editor, QWidget* canvas) : QFrame(canvas), editor_(editor)
{
    setObjectName("placeBar");
    setAutoFillBackground(true);
    setCursor(Qt::ArrowCursor);
    // Or the window under it would take the press for its own.
    setAttribute(Qt::WA_NoMousePropagation);
    trail_->setTextFormat(Qt::PlainText);
    trail_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(6, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(trail_, 1);
    const auto addButton = [&](const char* name, const QString& tip) {
        auto* button = new QToolButton;
        button->setObjectName(name);
        button->setToolTip(tip);
        button->setFocusPolicy(Qt::NoFocus);
        layout->addWidget(button);
        return button;
    };
    int scope = 0;
    for (const auto& [name, tip] :
         {std::pair("scopeCharacter", Text::tr("Changes go to this character alone.")),
          {"scopeForm",
           Text::tr(
               "Changes go to the form that this character has most of, and so to its users.")},
          {"scopeEveryone",
           Text::tr("Changes go to the radical’s drawing, and so to every user.")}}) {
        QToolButton* button = addButton(name, tip);
        button->setCheckable(true);
        button->setStyleSheet("QToolButton:checked { background: palette(highlight); color: "
                              "palette(highlighted-text); border: none; padding: 2px }");
        scopes_->addButton(button, scope++);
    }
    layout->addSpacing(6);
    QToolButton* done = addButton("leavePlace", Text::tr("Leave the radical (Esc)"));
    done->setText(Text::tr("Done"));
    connect(done, &QToolButton::clicked, &editor, &GlyphEditor::leaveAll);
    connect(scopes_, &QButtonGroup::idClicked, this,
            [this](int id) { editor_.setScope(static_cast<EditScope>(id)); });
    connect(&editor, &GlyphEditor::placeChanged, this, &PlaceBar::refresh);
    refresh();
}

void PlaceBar::refresh()
{
    const auto& placed = editor_.entered();
    setVisible(placed.has_value());
    if (!placed)
        return;
    const Font& font = editor_.font();
    const auto nameOf = [&](GlyphId id) {
        const QString part = partDrawnBy(font.identity(id));
        return part.isEmpty() ? font.identity(id).name : part;
    };
    GlyphId id = editor_.id();
    QStringList trail{nameOf(id)};
    for (const int index : editor_.path())
        trail << nameOf(id = font.radicalsOf(id)[index]);
    trail_->setText(trail.join(" ▸ "));
    trail_->setToolTip(font.identity(id).name);
    const auto form = mainFormOf(font, *placed);
    const auto button = [this](EditScope scope) {
        return scopes_->button(static_cast<int>(scope));
    };
    button(EditScope::Character)->setText(Text::tr("This character"));
    button(EditScope::Form)
        ->setText(form ? Text::tr("Form “%1”")
                             .arg(fontMetrics().elidedText(form->name, Qt::ElideRight, 90))
                             .replace('&', "&&")
                       : Text::tr("Form"));
    button(EditScope::Form)->setEnabled(form.has_value());
    button(EditScope::Everyone)
        ->setText(Text::tr("All %L1 users").arg(charactersUsing(font, id).size()));
    button(editor_.scope())->setChecked(true);
}

} // namespace zigen::ui
