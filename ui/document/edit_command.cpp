#include "ui/document/edit_command.h"

namespace zigen::ui {

EditCommand::EditCommand(Document& document, const QString& text, Family after, MasterId master,
                         std::optional<EditPlace> place)
    : QUndoCommand(text), document_(document), before_(document.family()), after_(std::move(after)),
      masters_{document.master(), master}, place_(std::move(place))
{
}

void EditCommand::undo()
{
    document_.moveTo(before_, masters_[0]);
    if (place_)
        emit document_.revisited(place_->glyph, place_->before);
}

void EditCommand::redo()
{
    document_.moveTo(after_, masters_[1]);
    if (place_)
        emit document_.revisited(place_->glyph, place_->after);
}

bool EditCommand::mergeWith(const QUndoCommand* next)
{
    const auto& later = dynamic_cast<const EditCommand&>(*next);
    if (!place_ || !later.place_ || later.text() != text() || later.masters_ != masters_ ||
        later.place_->glyph != place_->glyph || later.place_->before != place_->after)
        return false;
    after_ = later.after_;
    return true;
}

} // namespace zigen::ui
