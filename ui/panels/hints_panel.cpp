#include "ui/panels/hints_panel.h"

#include "core/hinting/override_edits.h"
#include "ui/base/text.h"

namespace zigen::ui {
namespace {

QString describeOverride(const HintOverride& each)
{
    const QStringList texts{Text::tr("Ignore stroke"),
                            Text::tr("Add stroke"),
                            Text::tr("Draw as %1 units wide").arg(formatUnits(each.amount)),
                            Text::tr("Keep gaps equal"),
                            Text::tr("Let gaps differ"),
                            Text::tr("Merge first"),
                            Text::tr("Merge last"),
                            Text::tr("Nudge by %1 at %2 ppem")
                                .arg(QString::asprintf("%+g", each.amount))
                                .arg(each.ppem)};
    return texts.at(static_cast<int>(each.kind));
}

} // namespace

HintsPanel::HintsPanel(Workspace& workspace)
    : WorkerPanel(workspace, Text::tr("Open a character to correct its hints."))
{
    content().addWidget(picture_, 1);
    setFocusProxy(picture_);
    addControls();
    connect(picture_, &HintPicture::choiceChanged, this, &HintsPanel::enableControls);
    connect(picture_, &HintPicture::boxDragged, this, &HintsPanel::addStroke);
    connect(picture_, &HintPicture::nudged, this, &HintsPanel::nudge);
    connect(list_, &QListWidget::currentRowChanged, this, &HintsPanel::enableControls);
    connect(&workspace, &Workspace::ppemChanged, this, &HintsPanel::refresh);
    connect(&workspace.style(), &StyleKeeper::hintsChanged, this, &HintsPanel::refresh);
}

void HintsPanel::addControls()
{
    QHBoxLayout* row = nullptr;
    const auto addRow = [&] { content().addLayout(row = new QHBoxLayout); };
    const auto button = [&](const char* name, const QString& text, const QString& tip,
                            const std::function<void()>& run) {
        auto* made = new QToolButton;
        made->setObjectName(name);
        made->setText(text);
        made->setToolTip(tip);
        made->setAccessibleDescription(tip);
        connect(made, &QToolButton::clicked, this, run);
        row->addWidget(made);
        return made;
    };
    // The list comes and goes, and must not move the buttons from under the mouse.
    addRow();
    list_->setObjectName("hintCorrections");
    list_->setAccessibleName(Text::tr("Corrections"));
    list_->setFixedHeight(3 * fontMetrics().height() + 6);
    row->addWidget(list_);
    remove_ = button("removeCorrection", Text::tr("Remove"), Text::tr("Remove this correction"),
                     [this] { removeChosenCorrection(); });

    addRow();
    ignore_ = button("ignoreStroke", Text::tr("Ignore"), Text::tr("Leave this stroke unhinted"),
                     [this] { correct(Kind::Ignore); });
    ladder_ = button(
        "ladder", Text::tr("Ladder"), Text::tr("Keep the gaps on both sides of this stroke equal"),
        [this] { correct(ladder_->isChecked() ? Kind::MakeLadder : Kind::BreakLadder); });
    ladder_->setCheckable(true);
    width_->setObjectName("widthClass");
    width_->setToolTip(Text::tr("Width class: the stroke gets the pixels of one this wide"));
    width_->setAccessibleName(Text::tr("Width class"));
    width_->setKeyboardTracking(false);
    connect(width_, &QSpinBox::valueChanged, this,
            [this](int units) { correct(Kind::Width, units); });
    row->addWidget(width_, 1);

    addRow();
    merges_ = {button("mergeFirst", Text::tr("Merge First"),
                      Text::tr("Where pixels run out, these two strokes are the first to merge"),
                      [this] { correct(Kind::MergeFirst); }),
               button("mergeLast", Text::tr("Merge Last"),
                      Text::tr("Where pixels run out, these two strokes are the last to merge"),
                      [this] { correct(Kind::MergeLast); })};
    row->addStretch();
    const QString nudgeTip = Text::tr("Nudge this stroke by a pixel, at this size alone");
    nudges_ = {button("nudgeDown", "−1", nudgeTip, [this] { correct(Kind::Nudge, -1); }),
               button("nudgeUp", "+1", nudgeTip, [this] { correct(Kind::Nudge, 1); })};
}

void HintsPanel::follow(const GlyphEditor& editor)
{
    request([font = editor.font(), id = editor.id(), hints = workspace().style().hints(),
             ppem = workspace().ppem()] { return inspectHints(font, id, hints.get(), ppem); });
}

void HintsPanel::forget()
{
    WorkerPanel::forget();
    picture_->choose({});
}

void HintsPanel::present(const HintInspection& hints)
{
    const int row = list_->currentRow();
    list_->clear();
    for (size_t i = 0; i < hints.overrides.size(); ++i) {
        const QString text = QString("%1  %2").arg(i + 1).arg(describeOverride(hints.overrides[i]));
        list_->addItem(hints.applying[i] ? text : Text::tr("%1 (no stroke there now)").arg(text));
    }
    list_->setCurrentRow(row >= 0 && row < list_->count() ? row : list_->count() - 1);
    list_->setVisible(list_->count() > 0);
    remove_->setVisible(list_->count() > 0);
    enableControls();
    picture_->update();
}

void HintsPanel::enableControls()
{
    const std::vector<size_t> chosen = picture_->chosen();
    const auto* fit = chosen.size() == 1 ? &result()->fits[chosen[0]] : nullptr;
    const bool fitted = fit && fit->stem;
    ignore_->setEnabled(fit != nullptr);
    ladder_->setEnabled(fitted && result()->isBetweenStrokes(chosen[0]));
    ladder_->setChecked(fitted && fit->inLadder);
    for (QToolButton* button : merges_)
        button->setEnabled(chosen.size() == 2 && result()->areNeighbours(chosen[0], chosen[1]));
    for (QToolButton* button : nudges_)
        button->setEnabled(fitted && result()->ppem >= smallestCorrectedPpem &&
                           result()->ppem <= largestCorrectedPpem);
    remove_->setEnabled(list_->currentRow() >= 0);

    const QSignalBlocker quiet(width_);
    width_->setEnabled(fitted);
    width_->setSpecialValueText(fitted ? "" : Text::tr("Click a stroke"));
    width_->setRange(
        1, fitted ? qCeil(result()->emSquare.size().x * mostWidthSteps / widthStepsPerEm) : 1);
    if (fitted) {
        width_->setSuffix(Text::tr(" units, %1 px").arg(fit->pixels));
        // A class is a whole number of steps, and must not pull back a width that is being stepped.
        if (!width_->hasFocus())
            width_->setValue(qRound(fit->widthClass));
    }
}

void HintsPanel::correct(Kind kind, double amount)
{
    const std::vector<size_t> chosen = picture_->chosen();
    if (chosen.empty())
        return;
    const Stroke& first = result()->plan.strokes[chosen.front()];
    HintOverride correction{kind, first.axis, placeOn(first),
                            {},   amount,     kind == Kind::Nudge ? result()->ppem : 0};
    if (correction.namesTwoStrokes())
        correction.second = placeOn(result()->plan.strokes[chosen.back()]);
    put(correction);
}

void HintsPanel::put(const HintOverride& correction)
{
    GlyphEditor* editor = workspace().active();
    if (!editor || editor->id() != result()->glyph)
        return;
    if (Font font = workspace().document().committedFont();
        editor->entered() && editor->scope() == EditScope::Everyone &&
        putOverrideInRadical(font, *editor->entered(), correction))
        workspace().document().commit(Text::tr("Correct Hints"), font);
    else
        editor->edit(Text::tr("Correct Hints"), [&](Glyph& glyph, Selection&) {
            putOverride(glyph.hintOverrides, correction, result()->plan.strokes,
                        editor->font().info().unitsPerEm);
        });
}

void HintsPanel::addStroke(const Box& box)
{
    try {
        const HintOverride added =
            strokeAddedIn(workspace().font(), workspace().active()->id(), box);
        put(added);
        picture_->choose({{added.axis, box.centre()}});
    } catch (const Error& error) {
        emit workspace().announced(error.message());
    }
}

void HintsPanel::nudge(Axis axis, int pixels)
{
    if (nudges_[0]->isEnabled() && result()->plan.strokes[picture_->chosen()[0]].axis == axis)
        correct(Kind::Nudge, pixels);
}

void HintsPanel::removeChosenCorrection()
{
    const HintOverride doomed = result()->overrides.at(list_->currentRow());
    workspace().active()->edit(Text::tr("Remove Hint Correction"), [&](Glyph& glyph, Selection&) {
        std::erase(glyph.hintOverrides, doomed);
    });
}

} // namespace zigen::ui
