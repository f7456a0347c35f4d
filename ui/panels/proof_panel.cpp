#include "ui/panels/proof_panel.h"

#include "core/base/unicode.h"
#include "ui/base/settings.h"
#include "ui/base/text.h"
#include "ui/commands/glyph_commands.h"

#include <QBoxLayout>
#include <QScrollArea>

namespace zigen::ui {
namespace {

constexpr int longestProofText = 500;
constexpr int largestProofSize = 400;
constexpr const char* usualSizes = "12 14 16 24 48";

bool mapsTextAlike(const Font& before, const Font& after)
{
    const FontChange change = after.changeSince(before);
    return !change.info && change.added.empty() && change.removed.empty() &&
           std::ranges::all_of(change.changed, [&](GlyphId id) {
               const GlyphIdentity& then = before.identity(id);
               const GlyphIdentity& now = after.identity(id);
               return then.name == now.name && then.codePoints == now.codePoints &&
                      then.variationSequences == now.variationSequences;
           });
}

} // namespace

ProofPanel::ProofPanel(Workspace& workspace)
    : workspace_(workspace), vertical_(new QCheckBox(Text::tr("Vertical"))),
      hinted_(new QCheckBox(Text::tr("Hinted"))), grey_(new QCheckBox(Text::tr("Grey"))),
      job_([this](Proof proof) { sheet_->setLines(std::move(proof.lines), proof.direction); },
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
    layout->addWidget(scroller);

    connect(&workspace.document(), &Document::changed, this, &ProofPanel::refresh);
    connect(&workspace.style(), &StyleKeeper::hintsChanged, this, &ProofPanel::restart);
    connect(&workspace, &Workspace::activated, this, &ProofPanel::refresh);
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
                         grey_->isChecked()};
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

const std::vector<GlyphId>& ProofPanel::glyphsOf(const QString& text, TextDirection direction)
{
    const Font& font = workspace_.font();
    if (!reach_ || reach_->text != text || reach_->direction != direction ||
        !mapsTextAlike(reach_->font, font))
        reach_ = Reach{font, text, direction, glyphsForText(font, text, direction)};
    reach_->font = font;
    return reach_->glyphs;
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
    std::vector<uint64_t> revisions;
    for (const GlyphId id : glyphsOf(shown, chosen.direction))
        revisions.push_back(font.treeRevision(id));
    const std::tuple request(shown, revisions, font.info());
    if (std::exchange(requested_, request) != request)
        job_.request([=, hinted = hinted_->isChecked(), hints = workspace_.style().hints()] {
            ProofOptions options = chosen;
            if (hinted)
                options.hints = hints.get();
            return Proof{setProof(font, shown, options), options.direction};
        });
}

void ProofPanel::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

} // namespace zigen::ui
