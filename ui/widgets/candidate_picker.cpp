#include "ui/widgets/candidate_picker.h"

#include "core/base/unicode.h"
#include "core/compose/drafting.h"
#include "core/han/own_data.h"
#include "ui/base/text.h"
#include "ui/widgets/picture.h"

#include <QGridLayout>

namespace zigen::ui {

CandidatePicker::CandidatePicker(Workspace& workspace)
    : workspace_(workspace),
      list_(new PictureList(
          "candidates", 96,
          [this](size_t row) -> PictureList::Cell {
              const double confidence = offer_.candidates[row].composition.confidence;
              return {Text::tr("%1 · %2%").arg(row + 1).arg(std::lround(100 * confidence)),
                      confidence < usualConfidence ? Colours(palette()).warning : QColor()};
          },
          [this](Scene& scene, size_t row) {
              fitEmSquare(scene, workspace_.font().info().emSquare(), {});
              scene.fill(offer_.candidates[row].outline, scene.colours.ink);
          }))
{
    const auto name = [](QWidget* widget, const char* object, const QString& title) {
        widget->setObjectName(object);
        widget->setAccessibleName(title);
    };
    name(description_, "composeDescription", Text::tr("Description"));
    name(part_, "composePart", Text::tr("Part"));
    name(source_, "composeSource", Text::tr("Character to take it from"));
    name(reasons_, "composeReasons", Text::tr("Reasons"));
    list_->setAccessibleName(Text::tr("Candidates"));
    description_->setPlaceholderText(Text::tr("Description, as ⿰氵胡"));
    source_->setPlaceholderText(Text::tr("anywhere"));
    part_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    reasons_->setReadOnly(true);
    reasons_->setTabChangesFocus(true);

    auto* controls = new QHBoxLayout;
    controls->addWidget(description_, 2);
    controls->addSpacing(12);
    controls->addWidget(new QLabel(Text::tr("Take")));
    controls->addWidget(part_);
    controls->addWidget(new QLabel(Text::tr("from")));
    controls->addWidget(source_, 1);
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addLayout(controls, 0, 0);
    layout->addWidget(list_, 1, 0);
    layout->addWidget(reasons_, 0, 1, 2, 1);
    layout->setColumnStretch(0, 5);
    layout->setColumnStretch(1, 2);

    connect(list_, &PictureList::picked, this, &CandidatePicker::pick);
    connect(list_, &PictureList::currentRowChanged, this, &CandidatePicker::explain);
    connect(description_, &QLineEdit::returnPressed, this, &CandidatePicker::describeAnew);
    connect(source_, &QLineEdit::returnPressed, this, &CandidatePicker::pinPart);
    connect(part_, &QComboBox::activated, this, [this](int row) {
        const auto pin = std::ranges::find(pins_, parts_[row], &Pin::slot);
        const bool isPinned = pin != pins_.end() && workspace_.font().contains(pin->source);
        source_->setText(isPinned ? workspace_.font().identity(pin->source).name : QString());
    });
    connect(&workspace.document(), &Document::committed, this, [this] {
        for (const Candidate& each : offer_.candidates) {
            if (!std::ranges::all_of(each.composition.members, [this](auto& member) {
                    return isStillThere(workspace_.font(), member);
                }))
                return request();
        }
    });
    connect(&workspace.parts(), &IndexKeeper::changed, this, &CandidatePicker::request);
    connect(&workspace.parts().work(), &BackgroundWork::advanced, this,
            [this](const QString& stage, int percent) {
                if (code_ != 0 && !workspace_.parts().index())
                    reasons_->setPlainText(
                        Text::tr("Looking through the font for parts. %1…").arg(stage) +
                        QString(" %L1%").arg(percent));
            });
    connect(&workspace.parts().work(), &BackgroundWork::failed, reasons_,
            &QPlainTextEdit::setPlainText);
}

void CandidatePicker::setCharacter(char32_t code)
{
    if (std::exchange(code_, code) == code)
        return;
    typed_.clear();
    pins_.clear();
    source_->clear();
    description_->setText(Lexicon(workspace_.font().info()).describe(code).text());
    job_.abandon();
    parts_.clear();
    part_->clear();
    present({});
    request();
}

void CandidatePicker::request()
{
    if (code_ == 0 || !workspace_.parts().index())
        return;
    const QString whole = typed_.isEmpty() ? characterText(code_) : typed_;
    job_.request([index = workspace_.parts().index(), font = workspace_.document().committedFont(),
                  code = code_, whole, pins = pins_] {
        const std::set<GlyphId> outdated = outdatedRadicals(*index, font, {code});
        Offer offer;
        for (Composition& composition :
             compose(*index, whole, offeredCandidates, pins, {nullptr, &outdated})) {
            Outline outline = composition.outline(index->font().info().unitsPerEm);
            offer.candidates.push_back({std::move(composition), std::move(outline)});
        }
        if (offer.candidates.empty())
            offer.excuse =
                whyNotMade({code, Drafted::Outcome::Lacking, {}, lackingParts(*index, whole)});
        return offer;
    });
}

void CandidatePicker::present(Offer offer)
{
    offer_ = std::move(offer);
    list_->setCount(offer_.candidates.size());
    list_->setCurrentRow(0);
    for (const Candidate& candidate : offer_.candidates) {
        for (const Composition::Member& member : candidate.composition.members) {
            if (std::ranges::count(parts_, member.slot) == 0) {
                parts_.push_back(member.slot);
                part_->addItem(
                    Text::tr("%1 (%2)").arg(member.slot.part, positionTitle(member.slot.position)));
            }
        }
    }
    explain();
}

void CandidatePicker::explain()
{
    const size_t row = list_->currentRow().value_or(0);
    reasons_->setPlainText(row < offer_.candidates.size()
                               ? offer_.candidates[row].composition.reasons.join('\n')
                               : offer_.excuse);
}

void CandidatePicker::describeAnew()
{
    typed_ = description_->text().trimmed();
    pins_.clear();
    parts_.clear();
    part_->clear();
    source_->clear();
    try {
        if (!typed_.isEmpty())
            parseDescription(typed_);
        request();
    } catch (const Error& error) {
        job_.abandon();
        present({{}, error.message()});
    }
}

void CandidatePicker::pinPart()
{
    if (part_->currentIndex() < 0)
        return;
    const PartSlot slot = parts_[part_->currentIndex()];
    const QString text = source_->text().trimmed();
    const Font& font = workspace_.parts().index()->font();
    const auto source = characterOfPart(text) != 0 ? font.findByCodePoint(characterOfPart(text))
                                                   : font.findByName(text);
    std::erase_if(pins_, [&](const Pin& pin) { return pin.slot == slot; });
    if (!text.isEmpty() && !source) {
        job_.abandon();
        return present({{}, Text::tr("The font has no glyph “%1”.").arg(text)});
    }
    if (source)
        pins_.push_back({slot, *source});
    request();
}

void CandidatePicker::pick(size_t row)
{
    if (row >= offer_.candidates.size())
        return;
    list_->setCurrentRow(row);
    // The commit may move the panel on to another character, and the offer with it.
    const Composition composition = offer_.candidates[row].composition;
    workspace_.document().apply(Text::tr("Compose"), [&](Font& font) {
        if (reasonToKeep(font, code_, true) == Drafted::Outcome::Drawn)
            throw Error(whyNotMade({code_, Drafted::Outcome::Drawn}));
        if (!typed_.isEmpty() && typed_ != Lexicon(font.info()).describe(code_).text())
            setDescription(font, code_, typed_);
        DraftWriter writer(font);
        writer.write(code_, composition);
        writer.finish();
    });
}

} // namespace zigen::ui
