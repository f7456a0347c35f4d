#include "core/model/statistics.h"

#include "core/base/error.h"

#include <QSet>

namespace zigen {

FontStatistics measureFont(const Font& font, const std::vector<GlyphId>& glyphs, Progress& progress)
{
    constexpr size_t unitsPerReference = 3;
    FontStatistics totals;
    QHash<GlyphId, size_t> flatPoints;
    QSet<GlyphId> radicals;
    const std::function<size_t(GlyphId)> visit = [&](GlyphId id) {
        if (const auto known = flatPoints.constFind(id); known != flatPoints.cend())
            return *known;
        const GlyphPtr glyph = font.glyph(id);
        size_t points = pointCount(glyph->contours);
        totals.characters += glyph->codePoints.size();
        totals.references += glyph->references.size();
        totals.storageUnits += points + unitsPerReference * glyph->references.size();
        for (const Form& form : glyph->forms)
            totals.storageUnits += form.change.storageUnits();
        for (const RadicalReference& reference : glyph->references) {
            totals.storageUnits += reference.adjustment.storageUnits();
            radicals.insert(reference.radical);
            points += visit(reference.radical);
        }
        if (glyph->isEncoded() || !font.isRadical(id))
            totals.flatUnits += points;
        flatPoints.insert(id, points);
        return points;
    };
    progress.begin(Message::tr("Counting"), glyphs.size());
    for (const GlyphId id : glyphs) {
        visit(id);
        progress.advance();
    }
    totals.glyphs = flatPoints.size();
    totals.radicals = radicals.size();
    return totals;
}

} // namespace zigen
