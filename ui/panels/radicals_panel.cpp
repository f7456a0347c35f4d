#include "ui/panels/radicals_panel.h"

#include "ui/document/text.h"

namespace zigen::ui {

RadicalsPanel::RadicalsPanel(Workspace& workspace) : GlyphGrid(workspace)
{
    setObjectName("radicalGrid");
    setPlaceholder(Text::tr("A glyph is listed here once a character uses it. Drag one from "
                            "Characters into a character window."));
    connect(&workspace.document(), &Document::committed, this,
            [this, &workspace] { followCommit(workspace.font()); });
    list(workspace.font());
}

void RadicalsPanel::list(const Font& font)
{
    listed_ = font;
    std::vector<GlyphId> ids = font.glyphIds();
    std::erase_if(ids, [&](GlyphId id) { return !font.isRadical(id); });
    setGlyphs(std::move(ids));
}

void RadicalsPanel::followCommit(const Font& font)
{
    const FontChange change = font.changeSince(listed_);
    const auto keepsRadicals = [&](GlyphId id) {
        return std::ranges::equal(font.header(id).references, listed_.header(id).references, {},
                                  &RadicalReference::radical, &RadicalReference::radical);
    };
    if (change.added.empty() && change.removed.empty() &&
        std::ranges::all_of(change.changed, keepsRadicals))
        listed_ = font;
    else
        list(font);
}

} // namespace zigen::ui
