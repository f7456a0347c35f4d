#include "core/model/glyph_version.h"

#include "core/model/elastic.h"

namespace zigen {

Notices restoreVersion(Font& font, GlyphId id, const GlyphVersion& version)
{
    Notices notices;
    font.edit(id, [&](Glyph& glyph) {
        glyph.shape() = version.shape;
        glyph.references.clear();
        for (qsizetype i = 0; i < std::ssize(version.shape.references); ++i) {
            RadicalReference reference = version.shape.references[i];
            const QString name = version.radicalNames.value(i);
            if (!font.contains(reference.radical))
                reference.radical = font.findByName(name).value_or(reference.radical);
            if (font.contains(reference.radical))
                glyph.references.push_back(reference);
            else
                notices
                    << Message::tr("The radical “%1” has been deleted, and is left out.").arg(name);
        }
        for (const RadicalReference& reference : glyph.references) {
            if (const GlyphPtr radical = font.glyph(reference.radical);
                !isAdjustmentOf(font, *radical, reference.adjustment))
                notices << Message::tr("The radical “%1” has been redrawn, and some of its "
                                       "adjustments no longer apply.")
                               .arg(radical->name);
        }
    });
    // A form that is the same in both has been taken for the later one's, and renumbered.
    font.edit(id, [&](Glyph& glyph) { glyph.forms = version.shape.forms; });
    return notices;
}

} // namespace zigen
