#include "ui/window/next_step.h"

#include "core/base/unicode.h"
#include "core/editing/punctuation.h"
#include "core/han/character_set.h"
#include "core/han/han_data.h"
#include "core/han/lexicon.h"
#include "core/model/character_choice.h"
#include "core/model/draft_record.h"
#include "ui/base/text.h"

namespace zigen::ui {
namespace {

/// With fewer drawn characters, too many of their strokes and parts are missing to compose from.
constexpr size_t fewestToCompose = 20;

/// The name of an action, or nothing.
QString nextStepFor(const Font& font)
{
    size_t drawn = 0;
    bool hasDrafts = false;
    for (const char32_t code : font.codePoints()) {
        const GlyphId id = font.findByCodePoint(code).value_or(GlyphId());
        if (isComposedDraft(font.identity(id)))
            return "reviewDrafts";
        hasDrafts = hasDrafts || font.identity(id).draft;
        drawn += drawn < fewestToCompose && isIdeograph(code) && isDrawn(font, id) ? 1 : 0;
    }
    if (hasDrafts)
        return lacksPunctuation(font) ? "addPunctuation" : "export";
    if (!hasHanData())
        return {};
    if (drawn < fewestToCompose)
        return "planDrawing";
    const auto isThere = [&](char32_t code) {
        return !isIdeograph(code) || font.findByCodePoint(code);
    };
    return std::ranges::all_of(characterSet(commonSetOf(regionOf(font.info())), {}), isThere)
               ? ""
               : "composeCharacters";
}

} // namespace

NextStep::NextStep(const ActionSet& actions) : actions_(actions)
{
    setObjectName("nextStep");
    setFixedHeight(fontMetrics().height() + 4);
    setFocusPolicy(Qt::NoFocus);
    connect(this, &QToolButton::clicked, this, [this] { offered_->trigger(); });
    connect(&actions.workspace().document(), &Document::committed, this, &NextStep::consider);
    setEnabled(false);
    consider();
}

void NextStep::consider()
{
    const Document& document = actions_.workspace().document();
    job_.request([family = document.family(), master = document.master()] {
        const Font& font = family.font(master);
        const bool isBlank =
            master != defaultMaster && std::ranges::none_of(font.glyphIds(), [&](GlyphId id) {
                return family.hasShape(master, id);
            });
        return isBlank ? "draftWeight" : nextStepFor(font);
    });
}

void NextStep::offer(const QString& name)
{
    offered_ = name.isEmpty() ? nullptr : actions_[name];
    setEnabled(offered_ != nullptr);
    setVisible(offered_ != nullptr);
    if (offered_)
        setText(Text::tr("Next: %1").arg(offered_->iconText()));
}

} // namespace zigen::ui
