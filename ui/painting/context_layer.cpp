#include "ui/painting/context_layer.h"

#include "core/model/resolve.h"
#include "core/typesetting/spacing.h"
#include "ui/base/text.h"

namespace zigen::ui {
namespace {

void paintMeasureLines(const Scene& scene, const GlyphMeasures& measures, const QPen& pen)
{
    scene.drawBox(measures.face, pen);
    scene.drawBox(measures.inner, pen);
    const Point centre = measures.inner.centre();
    const double arm = 12 / scene.view.scale;
    for (const Vector way : {Vector{arm, 0}, Vector{0, arm}})
        scene.drawLine(centre - way, centre + way, QPen(pen.color(), 2));
}

} // namespace

std::vector<Neighbour> neighboursOf(const Font& font, const ContextLine& line, GlyphId id)
{
    std::vector<GlyphId> glyphs = glyphsOfLine(font, line.text);
    if (glyphs.empty())
        return {};
    auto forms = line.verticalForms;
    std::erase_if(forms, [&](const auto& entry) {
        return entry.first == id || !font.contains(entry.second);
    });
    std::vector<SpacedGlyph> spaced = spacedLine(font, glyphs, line.direction, forms);
    int own =
        line.place < std::ssize(spaced) && spaced[line.place].id == id
            ? line.place
            : static_cast<int>(std::ranges::find(spaced, id, &SpacedGlyph::id) - spaced.begin());
    const bool isGuest = own == std::ssize(spaced);
    if (isGuest) {
        own = (own + 1) / 2;
        glyphs.insert(glyphs.begin() + own, id);
        spaced = spacedLine(font, glyphs, line.direction, forms);
    }
    std::vector<Neighbour> neighbours;
    const Box em = font.info().emSquare();
    for (int i = 0; i < std::ssize(spaced); ++i) {
        const Vector offset = spaced[i].place - spaced[own].place;
        const Point corner{font.glyph(spaced[i].id)->advanceWidth, em.max.y};
        if (i != own)
            neighbours.push_back({spaced[i].id,
                                  isGuest && i > own ? i - 1 : i,
                                  i - own,
                                  offset,
                                  {em.min + offset, corner + offset}});
    }
    return neighbours;
}

void paintContext(const Scene& scene, const Workspace& workspace, const GlyphEditor& editor)
{
    const Font& font = editor.font();
    try {
        for (const Neighbour& each : neighboursOf(font, workspace.line(), editor.id())) {
            if (scene.view.toView(each.body.grown(font.info().unitsPerEm / 2.0))
                    .intersects(scene.area))
                scene.fill(
                    transformed(resolveOutline(font, each.id), Affine::translation(each.offset)),
                    scene.colours.ink);
        }
        if (const auto behind = workspace.behind(); behind && workspace.active() == &editor)
            scene.fill(resolveOutline(font, *behind), withAlpha(scene.colours.guide, 90));
    } catch (const Error& error) {
        scene.drawLabel(QPointF(scene.area.center().x(), 14), error.message(),
                        scene.colours.warning);
    }
}

void paintMeasures(const Scene& scene, const GlyphEditor& editor, const UsualMeasures* usual)
{
    const auto own = measuresOf(editor.wholeOutline(), editor.font().info());
    if (!own)
        return;
    paintMeasureLines(scene, *own, Scene::hairline(scene.colours.horizontal));
    const auto peers = usual ? usual->forPeersOf(*own) : std::nullopt;
    if (!peers)
        return;
    paintMeasureLines(scene, *peers, Scene::hairline(scene.colours.accent, Qt::DashLine));
    QStringList figures;
    for (const Measure measure : allMeasures)
        figures << measureTitle(measure) + ' ' +
                       departureText(measure,
                                     departureOf(measure, *own, *peers, editor.font().info().em()));
    const int line = scene.painter.fontMetrics().height();
    scene.drawLabel(QPointF(scene.area.center().x(), scene.area.bottom() - 0.7 * line),
                    figures.join("    "), scene.colours.ink);
}

} // namespace zigen::ui
