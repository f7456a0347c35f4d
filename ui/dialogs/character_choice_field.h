#pragma once

#include <QComboBox>
#include <QLineEdit>
#include <optional>

namespace zigen::ui {

/// Chooses every glyph, a character set, or typed characters: what --set and --text do.
class CharacterChoiceField : public QWidget {
    Q_OBJECT

public:
    /// `typed` is offered as the typed characters.
    explicit CharacterChoiceField(const QString& typed = {});

    /// Absent for every glyph.
    std::optional<std::vector<char32_t>> characters() const;

private:
    QComboBox* kind_;
    QLineEdit* text_;
};

} // namespace zigen::ui
