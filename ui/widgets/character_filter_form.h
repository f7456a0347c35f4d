#pragma once

#include "core/han/character_filter.h"

#include <QComboBox>
#include <QLineEdit>
#include <QSpinBox>

namespace zigen::ui {

/// The fields of a CharacterFilter.
class CharacterFilterForm : public QWidget {
    Q_OBJECT

public:
    CharacterFilterForm();

    CharacterFilter filter() const;
    void clear();

signals:
    void changed();

private:
    void addStructures();

    /// One for each row of `structure_`.
    std::vector<std::set<Structure>> structures_;
    QComboBox* structure_ = new QComboBox;
    QComboBox* bushou_ = new QComboBox;
    QSpinBox* fewest_ = new QSpinBox;
    QSpinBox* most_ = new QSpinBox;
    QLineEdit* parts_ = new QLineEdit;
    QLineEdit* reading_ = new QLineEdit;
};

} // namespace zigen::ui
