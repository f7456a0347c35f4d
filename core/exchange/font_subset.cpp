#include "core/exchange/font_subset.h"

#include "core/formats/features/compiled_rules.h"
#include "core/model/character_choice.h"
#include "core/model/font_edits.h"
#include "core/model/resolve.h"

namespace zigen {

Font subsetOf(const Font& font, const std::vector<GlyphId>& glyphs, Features features,
              Progress& progress)
{
    std::set<GlyphId> chosen(glyphs.begin(), glyphs.end());
    if (const auto notdef = font.findByName(notdefName))
        chosen.insert(*notdef);
    if (chosen.size() == font.glyphCount())
        return font;
    std::vector<Font::Slot> kept;
    for (const GlyphId id : withRadicals(
             font, withAllSubstitutes(font, {chosen.begin(), chosen.end()}, features, progress))) {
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

Family subsetOf(const Family& family, const std::vector<GlyphId>& glyphs, Features features,
                Progress& progress)
{
    const Font base = subsetOf(family.base(), glyphs, features, progress);
    if (base.changeSince(family.base()).isEmpty())
        return family;
    Family subset(base);
    subset.setSpace(family.space());
    Family::Shapes shapes;
    for (const Master& master : std::span(family.space().masters).subspan(1)) {
        const Font& whole = family.font(master.id);
        Font font = subset.font(master.id);
        font.setInfo(whole.info());
        subset.take(master.id, font);
        for (const GlyphId id : base.glyphIds()) {
            if (!family.hasShape(master.id, id))
                continue;
            Glyph glyph = withSharedOf(*whole.glyph(id), *base.glyph(id));
            if (!std::ranges::all_of(glyph.radicals(),
                                     [&](GlyphId radical) { return base.contains(radical); }))
                glyph.shape() = glyph.withInkOf({resolveOutline(whole, id)});
            shapes[master.id].push_back(std::make_shared<const GlyphSlot>(std::move(glyph)));
        }
    }
    subset.setShapes(shapes);
    return subset;
}

} // namespace zigen
