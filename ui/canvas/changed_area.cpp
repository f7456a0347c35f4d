#include "ui/canvas/changed_area.h"

namespace zigen::ui {
namespace {

Outline inkBesideOwn(const GlyphEditor& editor)
{
    Outline ink = editor.surroundings();
    for (const PlacedRadical& radical : editor.radicals())
        ink.insert(ink.end(), radical.outline.begin(), radical.outline.end());
    return ink;
}

} // namespace

void ChangedArea::remember(const GlyphEditor& editor)
{
    painted_ = {editor.glyph().shape(), editor.selection(), inkBesideOwn(editor)};
}

std::optional<Box> ChangedArea::since(const GlyphEditor& editor) const
{
    if (!painted_ || painted_->selection != editor.selection() ||
        !editor.selection().guides.empty() || painted_->rest != inkBesideOwn(editor))
        return std::nullopt;
    const Outline& before = painted_->shape.contours;
    const Outline& now = editor.glyph().contours;
    Shape rest = editor.glyph().shape();
    rest.contours = before;
    if (rest != painted_->shape ||
        !std::ranges::equal(before, now, [](const Contour& a, const Contour& b) {
            return a.size() == b.size() && a.closed == b.closed;
        }))
        return std::nullopt;
    // A curve lies within its points, of which a cubic has four.
    constexpr int reach = 3;
    Box area;
    for (size_t c = 0; c < now.size(); ++c) {
        for (int i = 0; i < now[c].size(); ++i) {
            for (int step = -reach; step <= reach && before[c].points[i] != now[c].points[i];
                 ++step) {
                if (const int other = now[c].step(i, step); other >= 0) {
                    area.add(before[c].points[other].at);
                    area.add(now[c].points[other].at);
                }
            }
        }
    }
    return area;
}

} // namespace zigen::ui
