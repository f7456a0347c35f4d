#include "ui/widgets/character_choice_field.h"

#include "core/base/error.h"
#include "core/han/character_list.h"
#include "ui/base/text.h"

#include <QHBoxLayout>
#include <QShortcut>

namespace zigen::ui {
namespace {

constexpr int everyGlyphRow = 0;
constexpr int typedRow = 1;

} // namespace

CharacterChoiceField::CharacterChoiceField(const Workspace& workspace)
    : CharacterChoiceField(workspace.font().info().characterLists, workspace.targetCharacters())
{
}

CharacterChoiceField::CharacterChoiceField(OwnLists own, const QString& typed)
    : own_(std::move(own)), kind_(new QComboBox), text_(new QLineEdit)
{
    kind_->addItems({Text::tr("Every glyph"), Text::tr("These:")});
    for (const NamedCharacterSet& set : namedCharacterSets(own_))
        kind_->addItem(set.title, set.key);
    kind_->setAccessibleName(Text::tr("Characters"));
    text_->setAccessibleName(Text::tr("Type or paste characters"));
    text_->setObjectName("typedCharacters");
    text_->setMaxLength(std::numeric_limits<int>::max());
    text_->setText(typed);
    text_->setPlaceholderText(Text::tr("Type or paste characters"));
    connect(text_, &QLineEdit::textEdited, this, [this] { kind_->setCurrentIndex(typedRow); });
    const auto pasteOver = [this] {
        text_->setFocus();
        text_->selectAll();
        text_->paste();
    };
    new QShortcut(QKeySequence::Paste, kind_, this, pasteOver, Qt::WidgetShortcut);
    const auto dimUnlessChosen = [this] {
        QPalette colours;
        if (kind_->currentIndex() != typedRow)
            colours.setColor(QPalette::Text, colours.color(QPalette::Disabled, QPalette::Text));
        text_->setPalette(colours);
    };
    connect(kind_, &QComboBox::currentIndexChanged, this, dimUnlessChosen);
    dimUnlessChosen();
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(kind_);
    layout->addWidget(text_, 1);
    setFocusProxy(kind_);
}

void CharacterChoiceField::preferTyped()
{
    if (!text_->text().isEmpty())
        kind_->setCurrentIndex(typedRow);
}

QStringList CharacterChoiceField::state() const
{
    return {kind_->currentData().toString(),
            kind_->currentIndex() == typedRow ? text_->text() : QString()};
}

void CharacterChoiceField::restore(const QStringList& state)
{
    if (!state.value(1).isEmpty()) {
        text_->setText(state[1]);
        preferTyped();
    } else if (!state.value(0).isEmpty()) {
        kind_->setCurrentIndex(std::max(everyGlyphRow, kind_->findData(state[0])));
    }
}

std::optional<std::vector<char32_t>> CharacterChoiceField::characters() const
{
    if (kind_->currentIndex() == everyGlyphRow)
        return std::nullopt;
    if (kind_->currentIndex() != typedRow) {
        const CharacterSet set = characterSet(kind_->currentData().toString(), own_);
        return std::vector(set.begin(), set.end());
    }
    std::vector<char32_t> typed = parseCharacterList(text_->text());
    if (typed.empty())
        throw Error(Text::tr("Type at least one character, or choose every glyph."));
    return typed;
}

} // namespace zigen::ui
