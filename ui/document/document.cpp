#include "ui/document/document.h"

#include "core/mastering/following.h"
#include "core/model/character_choice.h"
#include "ui/base/failure.h"
#include "ui/base/text.h"
#include "ui/document/edit_command.h"

namespace zigen::ui {

Document::Document(std::unique_ptr<ProjectFile> file)
    : file_(std::move(file)), family_(file_->family()), shown_(family_.base())
{
}

bool Document::apply(const QString& text, const std::function<void(Font&)>& change)
{
    Font font = committedFont();
    try {
        change(font);
    } catch (const Error& error) {
        cancelPreview();
        emit refused(explanationOf(error));
        return false;
    }
    const bool isRefused = between_ && !font.changeSince(committedFont()).isEmpty();
    commit(text, font);
    return !isRefused;
}

void Document::commit(const QString& text, const Font& font, std::optional<EditPlace> place)
{
    if (font.changeSince(committedFont()).isEmpty())
        return cancelPreview();
    if (between_) {
        emit refused(betweenMastersMessage());
        return;
    }
    Family later = family_;
    Notices notices;
    const auto follow = [&](Progress& progress) {
        notices = followEdit(later, master_, font, progress);
    };
    try {
        if (Progress progress; !runLong_ || !isLongToFollow(family_, master_, font))
            follow(progress);
        else if (!runLong_(text, follow))
            return cancelPreview();
    } catch (const Error& error) {
        cancelPreview();
        emit refused(explanationOf(error));
        return;
    }
    if (family_.isSingle() || later.differsFrom(family_))
        undoStack_.push(new EditCommand(*this, text, later, master_, std::move(place)));
    else
        cancelPreview();
    if (!notices.isEmpty())
        emit noticed(notices.join(' '));
}

void Document::commitFamily(const QString& text, const Family& family,
                            std::optional<MasterId> master)
{
    if (family.differsFrom(family_))
        undoStack_.push(new EditCommand(*this, text, family, master.value_or(master_), {}));
}

void Document::preview(const Font& font)
{
    if (!between_)
        show(font);
}

QString Document::betweenMastersMessage()
{
    return Text::tr("What lies between the masters cannot be edited. Choose a master, or Add Shape "
                    "Here in the Family menu.");
}

QString Document::placeName() const
{
    return between_ ? placeText(*between_) : family_.space().master(master_).name;
}

void Document::showPlace(const AxisValues& place)
{
    const AxisValues whole = family_.space().completed(place);
    if (!std::exchange(isGliding_, false) && whole == this->place())
        return;
    if (const Master* master = family_.space().masterAt(whole))
        return showMaster(master->id);
    between_ = whole;
    show(family_.at(whole));
    emit placeChanged();
}

void Document::glideTo(const AxisValues& place, const std::vector<GlyphId>& watched)
{
    between_ = family_.space().completed(place);
    isGliding_ = true;
    Font font = shown_;
    font.replaceSlots(family_.shapesAt(*between_, withRadicals(family_.base(), watched)));
    show(font);
    emit placeChanged();
}

void Document::moveTo(const Family& family, MasterId master)
{
    family_ = family;
    startSaving();
    showMaster(std::ranges::count(family_.space().masters, master, &Master::id) > 0
                   ? master
                   : defaultMaster);
}

void Document::showMaster(MasterId master)
{
    master_ = master;
    between_.reset();
    show(committedFont());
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
    writer_.start([this, family = family_] {
        QString failure;
        Notices notices;
        try {
            Progress progress;
            notices = file_->save(family, progress);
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
    return file_->earlierVersions(id, master_);
}

} // namespace zigen::ui
