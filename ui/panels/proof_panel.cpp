#include "ui/panels/proof_panel.h"

#include "core/base/unicode.h"
#include "ui/base/settings.h"
#include "ui/base/text.h"
#include "ui/commands/glyph_commands.h"
#include "ui/widgets/form_dialog.h"

#include <QBoxLayout>
#include <QMenu>
#include <QScrollArea>

namespace zigen::ui {
namespace {

constexpr int longestProofText = 500;
constexpr int largestProofSize = 400;
constexpr const char* usualSizes = "12 14 16 24 48";

bool mapsTextAlike(const Font& before, const Font& after)
{
    const FontChange change = after.changeSince(before);
    // Beyond so many, it is quicker to start again than to read their shapes.
    constexpr size_t mostCompared = 50;
    return !change.info && change.added.empty() && change.removed.empty() &&
           change.changed.size() <= mostCompared &&
           std::ranges::all_of(change.changed, [&](GlyphId id) {
               const GlyphIdentity& then = before.identity(id);
               const GlyphIdentity& now = after.identity(id);
               return then.name == now.name && then.codePoints == now.codePoints &&
                      then.variationSequences == now.variationSequences &&
                      then.inclusion == now.inclusion &&
                      before.glyph(id)->anchors == after.glyph(id)->anchors;
           });
}

/// Whether a shaper applies it unasked.
bool isUsuallyOn(const QString& tag)
{
    return QStringList{"calt", "ccmp", "clig", "curs", "dist", "kern", "liga", "ljmo",
                       "locl", "mark", "mkmk", "rclt", "rlig", "tjmo", "vert", "vjmo"}
        .contains(tag);
}

} // namespace

ProofPanel::ProofPanel(Workspace& workspace)
    : workspace_(workspace), vertical_(new QCheckBox(Text::tr("Vertical"))),
      hinted_(new QCheckBox(Text::tr("Hinted"))), grey_(new QCheckBox(Text::tr("Grey"))),
      lack_(hintLabel()), job_([this](Proof proof) { present(std::move(proof)); },
                               [this](const QString& failure) { sheet_->setMessage(failure); })
{
    const ProjectSettings settings(workspace.document().path());
    text_->setObjectName("proofText");
    text_->setMaxLength(longestProofText);
    text_->setPlaceholderText(Text::tr("Type text to proof"));
    text_->setAccessibleName(text_->placeholderText());
    text_->setText(settings.value("proofText").toString());
    sizes_->setObjectName("proofSizes");
    sizes_->setToolTip(Text::tr("Sizes, in pixels per em"));
    sizes_->setAccessibleName(sizes_->toolTip());
    sizes_->setPlaceholderText(usualSizes);
    sizes_->setText(settings.value("proofSizes", usualSizes).toString());
    sizes_->setValidator(new QRegularExpressionValidator(
        QRegularExpression("([1-9]\\d{0,2}[ ,]+){0,15}\\d{0,3}"), this));
    sizes_->setFixedWidth(fontMetrics().horizontalAdvance(usualSizes) * 4 / 3);
    vertical_->setObjectName("proofVertical");
    hinted_->setChecked(true);
    grey_->setChecked(true);

    auto* controls = new QHBoxLayout;
    controls->addWidget(text_, 1);
    for (QLineEdit* field : {text_, sizes_})
        connect(field, &QLineEdit::textChanged, this, [this, field](const QString& text) {
            ProjectSettings(workspace_.document().path()).setValue(field->objectName(), text);
            restart();
        });
    controls->addWidget(sizes_);
    features_->setObjectName("proofFeatures");
    features_->setText(Text::tr("Features"));
    features_->setPopupMode(QToolButton::InstantPopup);
    features_->setMenu(new QMenu(features_));
    features_->menu()->setStyleSheet("QMenu { menu-scrollable: 1 }");
    language_->setObjectName("proofLanguage");
    language_->setToolTip(Text::tr("The language that the text is in"));
    language_->setAccessibleName(language_->toolTip());
    language_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(language_, &QComboBox::activated, this, &ProofPanel::restart);
    lack_->setObjectName("proofLack");
    for (QWidget* each : std::initializer_list<QWidget*>{features_, language_, lack_})
        each->hide();
    controls->addWidget(features_);
    controls->addWidget(language_);
    for (QCheckBox* box : {vertical_, hinted_, grey_}) {
        controls->addWidget(box);
        connect(box, &QCheckBox::toggled, this, &ProofPanel::restart);
    }
    connect(vertical_, &QCheckBox::toggled, this, &ProofPanel::directionChanged);
    auto* scroller = new QScrollArea;
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setWidgetResizable(true);
    scroller->setWidget(sheet_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 0);
    layout->setSpacing(4);
    layout->addLayout(controls);
    layout->addWidget(lack_);
    layout->addWidget(scroller, 1);

    connect(&workspace.document(), &Document::changed, this, &ProofPanel::refresh);
    connect(&workspace.style(), &StyleKeeper::hintsChanged, this, &ProofPanel::restart);
    connect(&workspace, &Workspace::gliding, this, [this](std::vector<GlyphId>* watched) {
        if (reach_ && isVisible())
            std::ranges::copy(reach_->found.glyphs, std::back_inserter(*watched));
    });
    connect(&workspace, &Workspace::activated, this, &ProofPanel::refresh);
    connect(sheet_, &ProofSheet::menuRequested, this,
            [this](GlyphId id, const QPoint& place) { showGlyphMenu(workspace_, id, place); });
    connect(sheet_, &ProofSheet::glyphChosen, this, [this](const ProofGlyph& glyph) {
        if (glyph.id && workspace_.font().contains(*glyph.id))
            workspace_.open(*glyph.id);
        else
            addCharacters(workspace_, {glyph.character});
    });
}

ProofOptions ProofPanel::options() const
{
    ProofOptions options{vertical_->isChecked() ? TextDirection::Vertical
                                                : TextDirection::Horizontal,
                         {},
                         {},
                         grey_->isChecked(),
                         switched_,
                         language_->currentData().toString()};
    QString typed = sizes_->text().isEmpty() ? usualSizes : sizes_->text();
    for (const QString& size : typed.replace(',', ' ').split(' ', Qt::SkipEmptyParts))
        options.sizes.push_back(std::clamp(size.toInt(), 1, largestProofSize));
    return options;
}

QString ProofPanel::text() const
{
    const GlyphEditor* editor = workspace_.active();
    if (!text_->text().isEmpty() || !editor)
        return text_->text();
    constexpr qsizetype longestOffer = 12;
    QString offered;
    const Font& font = workspace_.font();
    const auto offer = [&](GlyphId id) {
        if (const auto& codes = font.identity(id).codePoints; !codes.empty())
            offered += characterText(codes.back());
    };
    offer(editor->id());
    for (const GlyphId user : font.usersOf(editor->id())) {
        if (offered.size() < longestOffer)
            offer(user);
    }
    return offered;
}

void ProofPanel::restart()
{
    requested_ = {};
    refresh();
}

void ProofPanel::listTags(const LayoutTags& tags)
{
    if (listed_.features == tags.features && listed_.languages == tags.languages)
        return;
    listed_ = tags;
    features_->menu()->clear();
    for (const QString& tag : tags.features) {
        QAction* action = features_->menu()->addAction(tag);
        action->setCheckable(true);
        action->setChecked(switched_.value(tag, isUsuallyOn(tag)));
        connect(action, &QAction::toggled, this, [this, tag](bool isOn) {
            if (isOn == isUsuallyOn(tag))
                switched_.remove(tag);
            else
                switched_[tag] = isOn;
            restart();
        });
    }
    features_->setVisible(!tags.features.isEmpty());
    const QString chosen = language_->currentData().toString();
    language_->clear();
    language_->addItem(Text::tr("Any"));
    for (const QString& tag : tags.languages)
        language_->addItem(tag, tag);
    language_->setCurrentIndex(std::max(0, language_->findData(chosen)));
    language_->setVisible(!tags.languages.isEmpty());
}

void ProofPanel::present(Proof proof)
{
    reach_ = proof.reach;
    sheet_->setLines(std::move(proof.lines), reach_->options.direction);
    lack_->setText(reach_->found.lack);
    lack_->setVisible(!reach_->found.lack.isEmpty());
    listTags(reach_->tags);
}

void ProofPanel::refresh()
{
    if (!isVisible())
        return;
    const Font& font = workspace_.font();
    const QString shown = text();
    const ProofOptions chosen = options();
    if (shown.isEmpty()) {
        job_.abandon();
        requested_ = {};
        sheet_->setMessage(Text::tr("Type above to see text at several sizes. A double-click on a "
                                    "character opens it."));
        return;
    }
    const bool holds =
        reach_ && reach_->text == shown && mapsTextAlike(reach_->font, font) &&
        std::tie(reach_->options.direction, reach_->options.features, reach_->options.language) ==
            std::tie(chosen.direction, chosen.features, chosen.language);
    if (holds && requested_ && job_.isIdle() &&
        std::ranges::all_of(reach_->found.glyphs, [&](GlyphId id) {
            return requested_->treeRevision(id) == font.treeRevision(id);
        }))
        return;
    requested_ = font;
    job_.request([=, known = holds ? reach_ : nullptr, hinted = hinted_->isChecked(),
                  hints = workspace_.style().hints()] {
        Reach reach =
            known ? *known : Reach{font, shown, chosen, reachOfText(font, shown, chosen), {}};
        reach.font = font;
        // Rules that are compiled for this text may lack some that the font has.
        for (const FontInfo* info :
             known ? std::vector<const FontInfo*>()
                   : std::vector<const FontInfo*>{&font.info(), &reach.found.info})
            reach.tags.add(tagsOfLayout(info->layout));
        ProofOptions options = chosen;
        if (hinted)
            options.hints = hints.get();
        return Proof{setProof(font, shown, options, reach.found),
                     std::make_shared<const Reach>(reach)};
    });
}

void ProofPanel::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

} // namespace zigen::ui
