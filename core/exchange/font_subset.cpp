#include "core/exchange/font_subset.h"

#include "core/model/character_choice.h"
#include "core/model/font_edits.h"

namespace zigen {

Font subsetOf(const Font& font, const std::vector<GlyphId>& glyphs, Features features)
{
    std::set<GlyphId> chosen(glyphs.begin(), glyphs.end());
    if (const auto notdef = font.findByName(notdefName))
        chosen.insert(*notdef);
    if (chosen.size() == font.glyphCount())
        return font;
    std::vector<Font::Slot> kept;
    for (const GlyphId id :
         withRadicals(font, withSubstitutes(font, {chosen.begin(), chosen.end()}, features))) {
        Glyph glyph = *font.glyph(id);
        if (!chosen.contains(id) && glyph.isEncoded()) {
            // Its name might say that it does.
            glyph.name =
                unusedName(font, glyph.name.left(50) + (font.isRadical(id) ? ".shape" : ".alt"));
            glyph.codePoints.clear();
            glyph.variationSequences.clear();
        }
        kept.push_back(std::make_shared<const GlyphSlot>(std::move(glyph)));
    }
    return {font.info(), kept};
}

} // namespace zigen
