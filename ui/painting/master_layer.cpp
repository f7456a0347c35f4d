#include "ui/painting/master_layer.h"

#include "core/family/family_edits.h"
#include "ui/base/text.h"

namespace zigen::ui {

std::vector<const Font*> otherMastersOf(const Workspace& workspace, GlyphId id)
{
    const Document& document = workspace.document();
    const Family& family = document.family();
    if (family.isSingle() || !workspace.aids().otherMasters || !family.base().contains(id))
        return {};
    std::vector<const Font*> others;
    for (const MasterId master : family.mastersOfTree(id)) {
        if (master != document.master() || document.isBetweenMasters())
            others.push_back(&family.font(master));
    }
    return others;
}

void paintMasterNotes(const Scene& scene, const Document& document, GlyphId id)
{
    const Family& family = document.family();
    if (family.isSingle() || !family.base().contains(id))
        return;
    const std::vector<Mismatch> mismatches = mismatchesOf(family, id);
    const GlyphPtr glyph = document.font().glyph(id);
    for (const Mismatch& mismatch : mismatches) {
        const std::optional<size_t> number = mismatch.fault.contour;
        if (!number || *number >= glyph->contours.size() ||
            (document.master() != defaultMaster && document.master() != mismatch.master))
            continue;
        scene.painter.strokePath(
            scene.view.path({glyph->contours[*number]}, Viewport::Contours::All),
            QPen(scene.colours.warning, 3));
    }
    QString note = document.placeName();
    if (!mismatches.empty())
        note = Text::tr("%1: not compatible").arg(note);
    else if (!document.isBetweenMasters() && isMissingFrom(family, document.master(), id))
        note = Text::tr("%1: no shape of its own").arg(note);
    const QSize size = scene.painter.fontMetrics().size(0, note);
    scene.drawLabel({10 + size.width() / 2.0, 1.0 * scene.area.bottom() - size.height()}, note,
                    mismatches.empty() ? scene.colours.ink : scene.colours.warning);
}

} // namespace zigen::ui
