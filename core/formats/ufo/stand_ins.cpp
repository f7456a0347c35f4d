#include "core/formats/ufo/stand_ins.h"

#include "core/base/error.h"
#include "core/formats/ufo/raised_contour.h"
#include "core/geometry/point_trace.h"
#include "core/model/draft_record.h"
#include "core/model/elastic.h"
#include "core/model/reference_rules.h"
#include "core/model/resolve.h"
#include "core/model/shape_encoding.h"

#include <QCryptographicHash>

namespace zigen {
namespace {

/// An edit in another program reaches the users, unless a point has gone so far that it may be
/// another point.
constexpr Ems farthestForeignEdit{0.1};
/// In font units.
constexpr double writingNoise = 0.02;

bool stillStandsFor(const Font& font, GlyphId standIn, const RadicalReference& reference)
{
    const bool suits = isAdjustmentOf(font, *font.glyph(reference.radical), reference.adjustment);
    const double reach = suits ? farthestForeignEdit * font.info().em() : writingNoise;
    const Outline written = font.glyph(standIn)->contours;
    Outline given = unplacedOutline(font, reference);
    std::ranges::transform(given, given.begin(), raised);
    return std::ranges::equal(written, given, {}, &Contour::size, &Contour::size) &&
           std::ranges::all_of(offsetsBetween(written, given),
                               [&](Vector offset) { return offset.length() <= reach; });
}

} // namespace

bool needsStandIn(const RadicalReference& reference)
{
    return !reference.keepsWeight && !reference.adjustment.isEmpty();
}

QString standInName(const RadicalReference& reference, const UfoNames& names)
{
    const QString radical = names[reference.radical];
    const QByteArray key = (radical + ' ' + adjustmentText(reference.adjustment)).toUtf8();
    return radical.left(40) + ".fit" +
           QCryptographicHash::hash(key, QCryptographicHash::Sha1).toHex().left(12);
}

QString adjustmentText(const Adjustment& adjustment)
{
    return encodeShape({.forms = {{.change = adjustment}}}).toHex();
}

Adjustment adjustmentOfText(const QString& text)
{
    const auto shape = decodeShape(QByteArray::fromHex(text.toLatin1()));
    return shape && !shape->forms.empty() ? shape->forms.front().change : Adjustment();
}

void replaceStandIns(Font& font, const std::map<GlyphId, RadicalReference>& standIns,
                     Notices& notices)
{
    // A radical may hold stand-ins itself, and is whole again only once those are replaced.
    std::multimap<size_t, GlyphId> innermostFirst;
    for (const auto& [id, reference] : standIns)
        innermostFirst.emplace(nestingDepth(font, reference.radical), id);
    QStringList kept;
    for (bool isReplaced = true; std::exchange(isReplaced, false);) {
        std::erase_if(innermostFirst, [&](const auto& entry) {
            const GlyphId id = entry.second;
            const RadicalReference& meant = standIns.at(id);
            if (standIns.contains(meant.radical) || !stillStandsFor(font, id, meant))
                return false;
            for (const GlyphId user : font.usersOf(id)) {
                Glyph glyph = *font.glyph(user);
                const auto draft = isAsComposed(glyph) ? glyph.draft : std::nullopt;
                for (RadicalReference& reference : glyph.references) {
                    if (reference.radical == id)
                        reference = {meant.radical, reference.transform, false, meant.adjustment};
                }
                if (draft)
                    recordAsComposed(glyph, draft->confidence, {draft->reasons});
                font.replaceAlone(std::move(glyph));
            }
            font.remove(id);
            return isReplaced = true;
        });
    }
    for (const auto& entry : innermostFirst)
        kept << font.identity(entry.second).name;
    if (!kept.isEmpty())
        notices << Message::tr("These adjusted shapes no longer follow their radicals, which were "
                               "redrawn in another program: %1.")
                       .arg(abbreviatedList(kept));
}

} // namespace zigen
