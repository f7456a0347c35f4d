#pragma once

#include "core/guiding/guide_choice.h"

#include <QComboBox>

namespace zigen::ui {

/// Chooses the nearest installed guide, none, an installed font or any font file.
class GuideField : public QComboBox {
    Q_OBJECT

public:
    explicit GuideField(const GuideChoice& chosen);

    const GuideChoice& choice() const { return choices_.at(currentIndex()); }

private:
    void browse();
    void offer(const GuideSource& source);

    /// One for each row but the last, which asks for a file.
    std::vector<GuideChoice> choices_;
    int before_ = 0;
};

} // namespace zigen::ui
