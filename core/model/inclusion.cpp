#include "core/model/inclusion.h"

#include "core/base/progress.h"
#include "core/base/unicode.h"

namespace zigen {
namespace {

bool hasClosedContour(const Font& font, GlyphId id)
{
    return std::ranges::any_of(font.radicalsOf(id),
                               [&](GlyphId radical) { return hasClosedContour(font, radical); }) ||
           font.factsOf(id).hasClosedContour;
}

} // namespace

bool needsInk(const GlyphIdentity& glyph)
{
    const auto code = glyph.baseCharacter();
    return code ? !isBlankByNature(*code) && std::ranges::none_of(glyph.codePoints, isBlankByNature)
                : glyph.name.endsWith(".vert");
}

bool isUndrawn(const Font& font, GlyphId id)
{
    const GlyphIdentity& glyph = font.identity(id);
    return glyph.inclusion == Inclusion::IfDrawn && needsInk(glyph) && !hasClosedContour(font, id);
}

void keepBlanks(Font& font, const std::vector<GlyphId>& glyphs)
{
    for (const GlyphId id : glyphs) {
        if (isUndrawn(font, id))
            font.edit(id, [](Glyph& glyph) { glyph.inclusion = Inclusion::Always; });
    }
}

std::vector<GlyphId> includedGlyphs(const Font& font, std::vector<GlyphId> glyphs, Notices& notices)
{
    QStringList undrawn;
    QStringList unwanted;
    std::vector<char> lacksInk(glyphs.size());
    Progress unwatched;
    runInParallel({}, glyphs.size(), unwatched,
                  [&](size_t i) { lacksInk[i] = isUndrawn(font, glyphs[i]) ? 1 : 0; });
    auto next = lacksInk.begin();
    std::erase_if(glyphs, [&](GlyphId id) {
        const bool isEmpty = *next++ != 0;
        const GlyphIdentity& glyph = font.identity(id);
        const bool isUnwanted = glyph.inclusion == Inclusion::Never;
        if (glyph.name == notdefName || (!isUnwanted && !isEmpty))
            return false;
        // The model strokes of a new font were never meant to be in it.
        if (glyph.isEncoded() || !glyph.name.startsWith("stroke."))
            (isUnwanted ? unwanted : undrawn) << glyph.label();
        return true;
    });
    if (!undrawn.isEmpty())
        notices << Message::tr("Not drawn yet, and left out so that another font can stand in: %1.")
                       .arg(abbreviatedList(undrawn));
    if (!unwanted.isEmpty())
        notices << Message::tr("Marked as not for export, and left out: %1.")
                       .arg(abbreviatedList(unwanted));
    return glyphs;
}

} // namespace zigen
