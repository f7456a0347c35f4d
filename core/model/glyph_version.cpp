#include "core/model/glyph_version.h"

namespace zigen {

bool differInShape(const Glyph& a, const Glyph& b)
{
    return a.contours != b.contours || a.references != b.references ||
           a.advanceWidth != b.advanceWidth || a.advanceHeight != b.advanceHeight ||
           a.verticalOrigin != b.verticalOrigin;
}

Notices restoreVersion(Font& font, GlyphId id, const GlyphVersion& version)
{
    Notices notices;
    font.edit(id, [&](Glyph& glyph) {
        glyph.contours = version.glyph.contours;
        glyph.advanceWidth = version.glyph.advanceWidth;
        glyph.advanceHeight = version.glyph.advanceHeight;
        glyph.verticalOrigin = version.glyph.verticalOrigin;
        glyph.references.clear();
        for (qsizetype i = 0; i < version.radicalNames.size(); ++i) {
            RadicalReference reference = version.glyph.references.at(i);
            const QString& name = version.radicalNames[i];
            if (!font.contains(reference.radical))
                reference.radical = font.findByName(name).value_or(reference.radical);
            if (font.contains(reference.radical))
                glyph.references.push_back(reference);
            else
                notices
                    << Message::tr("The radical “%1” has been deleted, and is left out.").arg(name);
        }
    });
    return notices;
}

} // namespace zigen
