#pragma once

#include "ui/document/document.h"

namespace zigen::ui {

/// The one undo command. Two versions of a font share all that is the same, so it keeps both.
class EditCommand : public QUndoCommand {
public:
    EditCommand(Document& document, const QString& text, Family after, MasterId master,
                std::optional<EditPlace> place);

    void undo() override;
    void redo() override;
    int id() const override { return place_ && place_->repeats ? 0 : -1; }
    bool mergeWith(const QUndoCommand* next) override;

private:
    Document& document_;
    Family before_;
    Family after_;
    /// The one that is shown after undoing, and after redoing.
    std::array<MasterId, 2> masters_;
    std::optional<EditPlace> place_;
};

} // namespace zigen::ui
