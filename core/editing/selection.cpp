#include "core/editing/selection.h"

#include "core/model/resolve.h"

namespace zigen {

Selection Selection::all(const Glyph& glyph)
{
    Selection selection;
    for (int i = 0; i < std::ssize(glyph.contours); ++i)
        selection.addContour(glyph, i);
    for (int i = 0; i < std::ssize(glyph.references); ++i)
        selection.references.insert(i);
    return selection;
}

void Selection::addContour(const Glyph& glyph, int contour)
{
    for (int i = 0; i < glyph.contours[contour].size(); ++i)
        points.insert({contour, i});
}

void Selection::add(const Selection& other)
{
    points.insert(other.points.begin(), other.points.end());
    references.insert(other.references.begin(), other.references.end());
    guides.insert(other.guides.begin(), other.guides.end());
    anchors.insert(other.anchors.begin(), other.anchors.end());
}

bool Selection::includes(const Selection& other) const
{
    return std::ranges::includes(points, other.points) &&
           std::ranges::includes(references, other.references) &&
           std::ranges::includes(guides, other.guides) &&
           std::ranges::includes(anchors, other.anchors);
}

void Selection::toggle(const Selection& other)
{
    if (!includes(other)) {
        add(other);
        return;
    }
    std::erase_if(points, [&](PointIndex i) { return other.points.contains(i); });
    std::erase_if(references, [&](int i) { return other.references.contains(i); });
    std::erase_if(guides, [&](int i) { return other.guides.contains(i); });
    std::erase_if(anchors, [&](int i) { return other.anchors.contains(i); });
}

std::set<int> Selection::contours() const
{
    std::set<int> result;
    for (const PointIndex& index : points)
        result.insert(index.contour);
    return result;
}

std::set<int> Selection::pointsOf(int contour) const
{
    std::set<int> result;
    for (auto i = points.lower_bound({contour, 0}); i != points.end() && i->contour == contour; ++i)
        result.insert(i->point);
    return result;
}

bool Selection::fits(const Glyph& glyph) const
{
    return std::ranges::all_of(points,
                               [&](PointIndex i) {
                                   return i.contour < std::ssize(glyph.contours) &&
                                          i.point < glyph.contours[i.contour].size();
                               }) &&
           (references.empty() || *references.rbegin() < std::ssize(glyph.references)) &&
           (guides.empty() || *guides.rbegin() < std::ssize(glyph.guides)) &&
           (anchors.empty() || *anchors.rbegin() < std::ssize(glyph.anchors));
}

Selection neighbourOf(const Glyph& glyph, const Selection& selection, int step)
{
    const Selection all = Selection::all(glyph);
    std::vector<Selection> items;
    items.reserve(all.points.size() + all.references.size());
    for (const PointIndex& index : all.points)
        items.push_back({{index}, {}, {}});
    for (const int index : all.references)
        items.push_back({{}, {index}, {}});
    if (step > 0)
        std::ranges::reverse(items);
    const auto last = std::ranges::find_if(
        items, [&](const Selection& item) { return selection.includes(item); });
    return items.empty() ? Selection() : last == items.begin() ? items.back() : *std::prev(last);
}

Box frameOf(const Font& font, const RadicalReference& reference)
{
    const Box box = bounds(resolveOutline(font, reference, {}));
    if (!box.isEmpty())
        return box;
    return bounds(transformed({rectangleContour(font.info().emSquare())}, reference.transform));
}

Box selectionBounds(const Font& font, const Glyph& glyph, const Selection& selection)
{
    Box box;
    for (const int contour : selection.contours()) {
        const std::set<int> points = selection.pointsOf(contour);
        if (std::ssize(points) == glyph.contours[contour].size()) {
            box.add(glyph.contours[contour].bounds());
            continue;
        }
        for (const int point : points)
            box.add(pointOf(glyph, {contour, point}).at);
    }
    for (const int reference : selection.references)
        box.add(frameOf(font, glyph.references[reference]));
    for (const int anchor : selection.anchors)
        box.add(glyph.anchors[anchor].at);
    return box;
}

} // namespace zigen
