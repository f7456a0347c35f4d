#include "ui/panels/compose_panel.h"

#include "core/base/unicode.h"
#include "core/model/draft_record.h"
#include "ui/base/text.h"
#include "ui/widgets/candidate_picker.h"

namespace zigen::ui {
namespace {

char32_t ideographOf(const GlyphIdentity& glyph)
{
    const auto found = std::ranges::find_if(glyph.codePoints, isIdeograph);
    return found == glyph.codePoints.end() ? 0 : *found;
}

bool isEmpty(const Glyph& glyph)
{
    return glyph.contours.empty() && glyph.references.empty();
}

} // namespace

ComposePanel::ComposePanel(Workspace& workspace)
    : LivePanel(workspace, Text::tr("Open an empty character to see the ways to compose it.")),
      picker_(new CandidatePicker(workspace))
{
    content().addWidget(picker_);
    connect(&workspace, &Workspace::opened, this, [this](const GlyphEditor* editor) {
        if (ideographOf(editor->glyph()) != 0 && isEmpty(editor->glyph()))
            emit emptyCharacterOpened();
        else if (isInFront() && !isComposedDraft(editor->glyph()))
            emit drawnGlyphOpened();
    });
}

bool ComposePanel::isSettled() const
{
    return picker_->isSettled() && !workspace().parts().work().isRunning();
}

void ComposePanel::follow(const GlyphEditor& editor)
{
    const GlyphPtr whole = editor.font().glyph(editor.id());
    const Glyph& glyph = *whole;
    const char32_t code = isEmpty(glyph) || isComposedDraft(glyph) ? ideographOf(glyph) : 0;
    if (std::exchange(shown_, code) != code && code != 0)
        workspace().parts().refresh();
    picker_->setCharacter(code);
    if (code != 0)
        showContent();
    else
        showMessage(Text::tr("Open an empty character or a draft to see the ways to compose it. "
                             "For many at once, choose Compose ▸ Compose Characters."));
}

void ComposePanel::forget()
{
    shown_ = 0;
    picker_->setCharacter(0);
}

} // namespace zigen::ui
