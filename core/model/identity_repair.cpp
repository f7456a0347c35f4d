#include "core/model/identity_repair.h"

#include "core/base/unicode.h"
#include "core/model/glyph_rules.h"

#include <map>

namespace zigen {

void repairIdentities(const std::vector<GlyphIdentity*>& glyphs, Notices& notices)
{
    QSet<QString> names;
    for (const GlyphIdentity* glyph : glyphs)
        names.insert(glyph->name);
    std::map<char32_t, QString> owners;
    QStringList renamed;
    QStringList duplicates;
    for (GlyphIdentity* glyph : glyphs) {
        if (!isValidGlyphName(glyph->name)) {
            for (glyph->name = productionName(glyph->name).left(40);
                 glyph->name.isEmpty() || names.contains(glyph->name);)
                glyph->name += '_';
            names.insert(renamed.emplace_back(glyph->name));
        }
        std::erase_if(glyph->codePoints, [&](char32_t code) {
            const auto [owner, isFree] = owners.try_emplace(code, glyph->name);
            if (owner->second != glyph->name)
                duplicates
                    << QString("%1 (%2, %3)").arg(codePointLabel(code), owner->second, glyph->name);
            return !isFree;
        });
    }
    if (!renamed.isEmpty())
        notices << Message::tr("Names that were too long or had spaces are now %1.")
                       .arg(abbreviatedList(renamed));
    if (!duplicates.isEmpty())
        notices << Message::tr("Of two glyphs with one code point, the first keeps it: %1.")
                       .arg(abbreviatedList(duplicates));
}

} // namespace zigen
