#include "ui/panels/features_panel.h"

#include "core/formats/features/compiled_rules.h"
#include "core/formats/features/feature_file.h"
#include "core/formats/layout/layout_survey.h"
#include "ui/base/text.h"
#include "ui/style/theme.h"

#include <QBoxLayout>
#include <QPushButton>

namespace zigen::ui {
namespace {

constexpr std::chrono::milliseconds typingPause{600};

bool namesGlyphsAlike(const Font& before, const Font& after)
{
    const FontChange change = after.changeSince(before);
    return change.added.empty() && change.removed.empty() &&
           before.info().rules.features == after.info().rules.features &&
           std::ranges::all_of(change.changed, [&](GlyphId id) {
               return before.identity(id).name == after.identity(id).name;
           });
}

} // namespace

FeaturesPanel::FeaturesPanel(Workspace& workspace)
    : workspace_(workspace), job_([this](const Verdict& verdict) { present(verdict); },
                                  [this](const QString& failure) {
                                      present({failure, 0});
                                  })
{
    editor_->setObjectName("featureText");
    editor_->setAccessibleName(Text::tr("Features"));
    editor_->setPlaceholderText(Text::tr(
        "Write OpenType features here, or choose Generate. Kerning and anchors need none."));
    setFocusProxy(editor_);
    verdict_->setObjectName("featureVerdict");
    verdict_->setWordWrap(true);
    verdict_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* generate = new QPushButton(Text::tr("Generate…"));
    generate->setObjectName("generateFeaturesButton");
    auto* foot = new QHBoxLayout;
    foot->addWidget(verdict_, 1);
    foot->addWidget(generate);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 4);
    layout->setSpacing(4);
    layout->addWidget(editor_, 1);
    layout->addLayout(foot);

    pause_.setSingleShot(true);
    pause_.setInterval(typingPause);
    connect(&pause_, &QTimer::timeout, this, &FeaturesPanel::commit);
    connect(editor_, &FeatureEditor::textChanged, this, [this] {
        // Colouring the text counts as changing it.
        if (editor_->toPlainText() != known_)
            pause_.start();
    });
    connect(editor_, &FeatureEditor::yielding, this, &FeaturesPanel::commit);
    connect(&workspace, &Workspace::leavingGlyph, this, &FeaturesPanel::commit);
    connect(&workspace.document(), &Document::committed, this, &FeaturesPanel::follow);
    connect(&workspace.document(), &Document::placeChanged, this, &FeaturesPanel::follow);
    connect(verdict_, &QLabel::linkActivated, this,
            [this] { editor_->goToLine(editor_->faultyLine()); });
    connect(generate, &QPushButton::clicked, this, &FeaturesPanel::generateRequested);
}

void FeaturesPanel::showChangeSince(const QString& before)
{
    const QString& now = workspace_.font().info().rules.features.text;
    const auto changed = std::ranges::mismatch(now, before).in1;
    editor_->goToLine(1 + static_cast<int>(std::count(now.begin(), changed, u'\n')));
}

void FeaturesPanel::commit()
{
    if (!pause_.isActive() && sender() != &pause_)
        return;
    pause_.stop();
    known_ = editor_->toPlainText();
    workspace_.document().apply(Text::tr("Edit Features"),
                                [this](Font& font) { setFeatures(font, known_); });
}

void FeaturesPanel::follow()
{
    const Font font = workspace_.document().committedFont();
    editor_->setReadOnly(workspace_.document().isBetweenMasters());
    if (!isVisible() || (judged_ && namesGlyphsAlike(*judged_, font)))
        return;
    judged_ = font;
    QString text = font.info().rules.features.text;
    try {
        text = featureText(font);
    } catch (const Error&) {
        // It is shown with the names that it had, and compiling it says why.
    }
    if (text != known_) {
        editor_->replaceText(text);
        known_ = editor_->toPlainText();
        pause_.stop();
    }
    job_.request([font]() -> Verdict {
        try {
            Progress unwatched;
            const CompiledRules own = withCompiledText(font, unwatched);
            const QStringList tags = tagsOfLayout(own.font.info().layout).features;
            Notices said = own.notices;
            if (own.font.info().layout.order)
                said.prepend(Text::tr("No faults. Features: %L1.").arg(tags.size()));
            if (const QStringList imported = tagsOfLayout(font.info().layout).features;
                !imported.isEmpty())
                said << Text::tr("Imported features: %1.").arg(abbreviatedList(imported));
            return {said.join(' '), std::nullopt};
        } catch (const FeatureFault& fault) {
            return {fault.message(), fault.line()};
        }
    });
}

void FeaturesPanel::present(const Verdict& verdict)
{
    editor_->markFault(verdict.line.value_or(0));
    const QString text = verdict.message.toHtmlEscaped();
    verdict_->setTextFormat(Qt::RichText);
    verdict_->setText(verdict.line ? "<a href='line' style='color:" +
                                         Colours(palette()).warning.name() + "'>" + text + "</a>"
                                   : text);
}

void FeaturesPanel::showEvent(QShowEvent* /*event*/)
{
    follow();
}

} // namespace zigen::ui
