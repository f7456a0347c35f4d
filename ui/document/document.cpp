#include "ui/document/document.h"

#include "ui/base/failure.h"
#include "ui/document/edit_command.h"

namespace zigen::ui {

Document::Document(std::unique_ptr<ProjectFile> file)
    : file_(std::move(file)), committed_(file_->font()), shown_(committed_)
{
}

bool Document::apply(const QString& text, const std::function<void(Font&)>& change)
{
    Font font = committed_;
    try {
        change(font);
    } catch (const Error& error) {
        cancelPreview();
        emit refused(explanationOf(error));
        return false;
    }
    commit(text, font);
    return true;
}

void Document::commit(const QString& text, const Font& font, std::optional<EditPlace> place)
{
    if (font.changeSince(committed_).isEmpty())
        cancelPreview();
    else
        undoStack_.push(new EditCommand(*this, text, font, std::move(place)));
}

void Document::moveTo(const Font& font)
{
    committed_ = font;
    startSaving();
    show(font);
    emit committed();
}

void Document::show(const Font& font)
{
    const FontChange change = font.changeSince(shown_);
    shown_ = font;
    if (!change.isEmpty())
        emit changed(change);
}

void Document::startSaving()
{
    writer_.start([this, font = committed_] {
        QString failure;
        Notices notices;
        try {
            notices = file_->save(font);
        } catch (const std::exception& error) {
            failure = describeFailure(error);
        }
        mailbox_.poster()([this, failure, notices] {
            if (!notices.isEmpty())
                emit noticed(notices.join(' '));
            if (std::exchange(saveFailure_, failure) != failure)
                emit saveFailureChanged();
        });
    });
}

QString Document::finishSaving()
{
    startSaving();
    writer_.waitForDone();
    mailbox_.deliver();
    return saveFailure_;
}

std::vector<GlyphVersion> Document::earlierVersions(GlyphId id)
{
    writer_.waitForDone();
    return file_->earlierVersions(id);
}

} // namespace zigen::ui
