#include "ui/dialogs/character_choice_field.h"

#include "core/base/error.h"
#include "core/han/character_list.h"

#include "ui/document/text.h"

#include <QHBoxLayout>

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
    text_->setObjectName("typedCharacters");
    text_->setMaxLength(std::numeric_limits<int>::max());
    text_->setText(typed);
    text_->setPlaceholderText(Text::tr("Type or paste characters"));
    connect(text_, &QLineEdit::textEdited, this, [this] { kind_->setCurrentIndex(typedRow); });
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
