#include "ui/window/set_composer.h"

#include "core/base/unicode.h"
#include "core/han/han_data.h"
#include "core/model/draft_record.h"
#include "ui/base/text.h"
#include "ui/dialogs/draft_review.h"
#include "ui/widgets/character_choice_field.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/guide_field.h"
#include "ui/widgets/long_work.h"

#include <QApplication>
#include <QCheckBox>
#include <QHBoxLayout>
#include <QSpinBox>
#include <QToolButton>

namespace zigen::ui {
namespace {

bool isWaiting(const Font& font, char32_t code)
{
    const auto id = font.findByCodePoint(code);
    return id && isComposedDraft(font.identity(*id));
}

/// A font with few characters starts with the commonest, which can be reviewed at one sitting.
QString setToStartWith(const Font& font)
{
    constexpr size_t fewCharacters = 300;
    const QString standard = commonSetOf(regionOf(font.info()));
    const QMap<QString, QString> commonest{{"gb2312", "cn-500"}, {"big5", "tw-500"}};
    return font.codePoints().size() < fewCharacters ? commonest.value(standard, standard)
                                                    : standard;
}

/// The selection, the font's own characters, or else a set of its region.
void chooseWhatLacks(CharacterChoiceField& field, const Workspace& workspace)
{
    const Font& font = workspace.font();
    const auto isOpen = [&](char32_t code) {
        return isIdeograph(code) && !reasonToKeep(font, code, false);
    };
    if (std::ranges::any_of(workspace.targetCharacters().toStdU32String(), isOpen))
        field.preferTyped();
    else if (std::ranges::none_of(font.codePoints(), isOpen))
        field.restore({setToStartWith(font)});
}

} // namespace

SetComposer::SetComposer(Workspace& workspace) : workspace_(workspace)
{
    auto* cancel = new QToolButton;
    cancel->setObjectName("cancelComposing");
    cancel->setText(Text::tr("Cancel"));
    cancel->setAutoRaise(true);
    for (QWidget* part : std::initializer_list<QWidget*>{bar_, cancel})
        part->setFixedHeight(fontMetrics().height() + 2);
    bar_->setFixedWidth(300);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(bar_);
    layout->addWidget(cancel);
    connect(cancel, &QToolButton::clicked, &work_, &BackgroundWork::cancel);
    connect(&work_, &BackgroundWork::advanced, this, [this](const QString& stage, int percent) {
        bar_->setFormat(stage);
        bar_->setValue(percent);
    });
    connect(&work_, &BackgroundWork::failed, this, [this](const QString& message) {
        hide();
        if (!message.isEmpty())
            showFailure(window(), message);
    });
    connect(&workspace, &Workspace::improvementRequested, this, &SetComposer::improve);
}

void SetComposer::ask()
{
    FormDialog dialog(window(), Text::tr("Compose Characters"), Text::tr("Compose"));
    auto* choice =
        dialog.add("characters", Text::tr("&Characters:"), new CharacterChoiceField(workspace_));
    chooseWhatLacks(*choice, workspace_);
    auto* guide =
        dialog.add("guide", Text::tr("&Guide:"), new GuideField(workspace_.parts().guide()));
    auto* confidence = dialog.add("confidence", Text::tr("&Least confidence:"), new QSpinBox);
    confidence->setRange(0, 100);
    confidence->setValue(static_cast<int>(100 * usualConfidence));
    confidence->setSuffix(Text::tr("%"));
    auto* again =
        dialog.add("again", {}, new QCheckBox(Text::tr("&Replace drafts that I have changed")));
    dialog.addHint(Text::tr("Empty characters and untouched drafts are composed while you go on "
                            "working. Drawn glyphs stay as they are."));
    dialog.run([&] {
        requireHanData();
        workspace_.parts().setGuide(guide->choice());
        isImproving_ = false;
        start(choice->characters().value_or(ideographsIn(workspace_.font())),
              {confidence->value() / 100.0, again->isChecked()});
        return true;
    });
}

void SetComposer::start(std::vector<char32_t> characters, const DraftingOptions& options)
{
    options_ = options;
    master_ = workspace_.document().master();
    bar_->reset();
    show();
    work_.start([this, characters = std::move(characters), options,
                 font = workspace_.document().committedFont(),
                 make = workspace_.parts().maker()](Progress& progress) {
        const IndexKeeper::Index index = make(progress);
        return [this, index,
                drafts = draftCharacters(font, *index, characters, options, progress)]() mutable {
            workspace_.parts().adopt(index);
            drafts_ = std::move(drafts);
            writeWhenIdle();
        };
    });
}

void SetComposer::improve(const std::vector<char32_t>& characters)
{
    toImprove_.insert(characters.begin(), characters.end());
    if (isBusy() || toImprove_.empty())
        return;
    // One that was rejected meanwhile is empty, and must stay so.
    std::vector<char32_t> waiting;
    std::ranges::copy_if(std::exchange(toImprove_, {}), std::back_inserter(waiting),
                         [this](char32_t code) { return isWaiting(workspace_.font(), code); });
    isImproving_ = true;
    start(std::move(waiting), {});
}

void SetComposer::writeWhenIdle()
{
    // A dialog or a drag holds the font as it was when it began, and would put that back.
    const bool isDragging =
        !workspace_.document().isBetweenMasters() &&
        !workspace_.font().changeSince(workspace_.document().committedFont()).isEmpty();
    if (isDragging || QApplication::activeModalWidget() || QApplication::activePopupWidget() ||
        QApplication::mouseButtons() != Qt::NoButton) {
        QTimer::singleShot(100, this, &SetComposer::writeWhenIdle);
        return;
    }
    const std::vector<Master>& masters = workspace_.document().family().space().masters;
    const auto master = std::ranges::find(masters, master_, &Master::id);
    if (master == masters.end()) {
        drafts_.clear();
        return hide();
    }
    workspace_.showPlace(master->place);
    std::vector<Drafted> drafts = std::exchange(drafts_, {});
    std::erase_if(drafts, [this](const Drafted& each) {
        return isImproving_ && !isWaiting(workspace_.font(), each.code);
    });
    const bool written = applyLongWork(
        workspace_.document(), window(),
        isImproving_ ? Text::tr("Improve Drafts") : Text::tr("Compose Characters"),
        [&](Font& font, Progress& progress) { writeDrafts(font, drafts, options_, progress); });
    hide();
    if (!written)
        return;
    emit workspace_.announced(draftingSummary(drafts) + ' ' +
                              workspace_.parts().index()->guideNotice());
    if (isImproving_ || !toImprove_.empty())
        QTimer::singleShot(0, this, [this] { improve({}); });
    if (isImproving_)
        return;
    const QStringList notMade = excusesFor(drafts);
    if (!notMade.isEmpty() ||
        std::ranges::count(drafts, Drafted::Outcome::Made, &Drafted::outcome) > 0)
        reviewDrafts(window(), workspace_, notMade);
}

} // namespace zigen::ui
