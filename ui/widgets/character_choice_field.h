#pragma once

#include "core/han/character_set.h"
#include "ui/document/workspace.h"

#include <QComboBox>
#include <QLineEdit>
#include <optional>

namespace zigen::ui {

/// Chooses every glyph, a character set, or typed characters: what --set and --text do.
class CharacterChoiceField : public QWidget {
    Q_OBJECT

public:
    /// `typed` is offered as the typed characters.
    explicit CharacterChoiceField(OwnLists own = {}, const QString& typed = {});
    /// With the project's lists, and the characters that commands go to.
    explicit CharacterChoiceField(const Workspace& workspace);

    /// Chooses the typed characters, if there are any.
    void preferTyped();

    /// What is chosen, to be kept in the settings and chosen again.
    QStringList state() const;
    void restore(const QStringList& state);

    /// Absent for every glyph.
    std::optional<std::vector<char32_t>> characters() const;

private:
    OwnLists own_;
    QComboBox* kind_;
    QLineEdit* text_;
};

} // namespace zigen::ui
