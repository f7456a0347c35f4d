#include "core/exchange/export_checks.h"

#include "core/compose/review.h"
#include "core/family/family_edits.h"
#include "core/formats/layout/font_layout.h"
#include "core/proof/flaw_groups.h"
#include "core/proof/font_check.h"

namespace zigen {

Notices draftNotices(const Font& font, const std::vector<GlyphId>& glyphs)
{
    const size_t waiting = reviewProgressOf(font, glyphs).waiting;
    return waiting == 0
               ? Notices()
               : Notices{
                     Message::tr("It holds drafts that have not been reviewed: %L1.").arg(waiting)};
}

Notices missingNotices(const Family& family, const std::vector<GlyphId>& glyphs)
{
    Notices notices;
    for (const Master& master : family.space().masters) {
        QStringList labels;
        for (const GlyphId id : glyphs) {
            if (isMissingFrom(family, master.id, id))
                labels << family.base().identity(id).label();
        }
        if (!labels.isEmpty())
            notices << Message::tr("“%1” lacks these, so they follow the other masters: %2.")
                           .arg(master.name, abbreviatedList(labels));
    }
    return notices;
}

Notices familyNotices(const Family& family, const std::vector<GlyphId>& glyphs)
{
    Notices notices = missingNotices(family, glyphs);
    for (const Master& master : family.space().masters) {
        for (const QString& notice :
             master.isPartial ? Notices() : draftNotices(family.font(master.id), glyphs))
            notices << master.name + ": " + notice;
    }
    return notices;
}

Notices checkNotices(const Font& font, const std::vector<Flaw>& flaws, bool dropsOpenContours)
{
    Notices notices;
    QStringList open;
    for (const Flaw& flaw : flaws) {
        if (flaw.kind == FlawKind::OpenContour)
            open << font.identity(flaw.glyph).label();
    }
    if (dropsOpenContours && !open.isEmpty())
        notices << Message::tr("Open contours have no ink, and are left out of %1.")
                       .arg(abbreviatedList(open));
    std::vector<Flaw> telling = withoutDismissed(font, flaws);
    std::erase_if(telling, [](const Flaw& flaw) { return gravityOf(flaw) == Gravity::Unseen; });
    if (!telling.empty())
        notices << Message::tr("Check Font has more to say. %1").arg(flawSummary(telling));
    return notices;
}

std::vector<GlyphId> ownGlyphs(const Font& font, std::vector<GlyphId> glyphs)
{
    std::erase_if(glyphs,
                  [&](GlyphId id) { return font.isRadical(id) && !font.identity(id).isEncoded(); });
    return withSubstitutes(font, glyphs, Features::All);
}

} // namespace zigen
