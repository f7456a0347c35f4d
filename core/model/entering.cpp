#include "core/model/entering.h"

#include "core/model/elastic.h"
#include "core/model/resolve.h"

namespace zigen {
namespace {

void changeAlong(Adjustment& adjustment, std::span<const int> path,
                 const std::function<void(Adjustment&)>& change)
{
    if (path.empty())
        change(adjustment);
    else
        changeAlong(adjustment.innerOf(path.front()).adjustment, path.subspan(1), change);
    adjustment.add({});
}

} // namespace

std::optional<RadicalReference> referenceAt(const Font& font, const Shape& holder,
                                            const ReferencePath& path)
{
    std::optional<RadicalReference> found;
    for (const int index : path) {
        const std::vector<RadicalReference> references =
            found ? adjusted(*font.glyph(found->radical), found->adjustment).references
                  : holder.references;
        if (index >= std::ssize(references) || references[index].keepsWeight)
            return std::nullopt;
        const Affine outer = found ? found->transform : Affine();
        found = references[index];
        found->transform = outer * found->transform;
    }
    return found && found->transform.inverted() ? found : std::nullopt;
}

void changeAdjustmentAt(Shape& holder, const ReferencePath& path,
                        const std::function<void(Adjustment&)>& change)
{
    changeAlong(holder.references.at(path.at(0)).adjustment, std::span(path).subspan(1), change);
}

Outline inkAround(const Font& font, const Shape& holder, const ReferencePath& path)
{
    Outline ink;
    Shape level = holder;
    Affine map;
    for (const int index : path) {
        const RadicalReference entered = level.references.at(index);
        level.references.erase(level.references.begin() + index);
        std::ranges::move(transformed(resolveOutline(font, level), map), std::back_inserter(ink));
        level = adjusted(*font.glyph(entered.radical), entered.adjustment);
        map = map * entered.transform;
    }
    return ink;
}

std::vector<ReferencePath> pathsTo(const Font& font, GlyphId holder, GlyphId radical)
{
    if (holder == radical)
        return {{}};
    std::vector<ReferencePath> paths;
    const std::vector<GlyphId>& radicals = font.radicalsOf(holder);
    for (int i = 0; i < std::ssize(radicals); ++i) {
        for (ReferencePath& path : pathsTo(font, radicals[i], radical)) {
            path.insert(path.begin(), i);
            paths.push_back(std::move(path));
        }
    }
    return paths;
}

} // namespace zigen
