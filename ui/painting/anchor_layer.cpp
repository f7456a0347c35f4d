#include "ui/painting/anchor_layer.h"

#include "core/model/resolve.h"
#include "core/typesetting/spacing.h"

namespace zigen::ui {

void paintAnchors(const Scene& scene, const GlyphEditor& editor, AnchorKeeper& keeper)
{
    constexpr double reach = 6; // In pixels.
    const QColor colour = scene.colours.horizontal;
    for (int index = 0; const Anchor& anchor : editor.glyph().anchors) {
        keeper.start();
        const bool isSelected = editor.selection().anchors.contains(index++);
        const GlyphPtr partner = keeper.partnerOf(anchor, editor.id());
        if (const auto move = partner ? attachmentOf(anchor, *partner) : std::nullopt)
            scene.fill(
                transformed(resolveOutline(editor.font(), partner->id), Affine::translation(*move)),
                withAlpha(colour, isSelected ? 130 : 35));
        const QPointF at = scene.view.toView(anchor.at);
        scene.painter.setPen(QPen(colour, 2));
        scene.painter.setBrush(isSelected ? scene.colours.paper : colour);
        scene.painter.drawPolygon(QPolygonF{at + QPointF(reach, 0), at + QPointF(0, reach),
                                            at - QPointF(reach, 0), at - QPointF(0, reach)});
        scene.painter.setBrush(Qt::NoBrush);
        scene.painter.drawText(at + QPointF(2 * reach, anchor.isOfMark() ? 2 * reach : -reach),
                               anchor.name);
    }
}

} // namespace zigen::ui
