#include "core/editing/selection_edits.h"

#include "core/geometry/contour_edits.h"
#include "core/geometry/point_trace.h"
#include "core/model/font_edits.h"
#include "core/radicals/stretching.h"

namespace zigen {
namespace {

/// How closely a quadratic bridge follows the fitted curve.
constexpr Ems bridgeTolerance{0.001};

/// No edit that keeps a curve moves it further.
constexpr Ems tracingReach{0.002};

template <typename Item>
void eraseAt(std::vector<Item>& items, const std::set<int>& indices)
{
    for (auto i = indices.rbegin(); i != indices.rend(); ++i)
        items.erase(items.begin() + *i);
}

struct MovableItem {
    Selection parts;
    Box box;
};

std::vector<MovableItem> itemsOf(const Font& font, const Glyph& glyph, const Selection& selection)
{
    std::vector<MovableItem> items;
    const auto add = [&](const Selection& parts) {
        items.push_back({parts, selectionBounds(font, glyph, parts)});
    };
    for (const int contour : selection.contours()) {
        Selection whole;
        whole.addContour(glyph, contour);
        if (selection.includes(whole)) {
            add(whole);
            continue;
        }
        for (const int point : selection.pointsOf(contour))
            add({{{contour, point}}, {}, {}});
    }
    for (const int reference : selection.references)
        add({{}, {reference}, {}});
    return items;
}

/// An earlier item may have carried this one along, as a point does its handle.
void moveItemTo(const Font& font, Glyph& glyph, const MovableItem& item, Axis axis, double low)
{
    Vector by;
    by[axis] = low - selectionBounds(font, glyph, item.parts).min[axis];
    moveSelection(glyph, item.parts, by);
}

} // namespace

void moveSelection(Glyph& glyph, const Selection& selection, Vector by)
{
    if (by == Vector{})
        return;
    for (const int contour : selection.contours())
        movePoints(glyph.contours[contour], selection.pointsOf(contour), by);
    transformSelection(glyph, {{}, selection.references, selection.guides, selection.anchors},
                       Affine::translation(by));
}

void transformSelection(Glyph& glyph, const Selection& selection, const Affine& map)
{
    for (const int index : selection.contours()) {
        Contour& contour = glyph.contours[index];
        const std::set<int> points = selection.pointsOf(index);
        for (const int point : points)
            contour.points[point].at = map(contour.points[point].at);
        if (map.mirrors() && std::ssize(points) == contour.size())
            contour.reverse();
    }
    for (const int index : selection.references)
        glyph.references[index].transform = map * glyph.references[index].transform;
    for (const int index : selection.guides)
        glyph.guides[index].through = map(glyph.guides[index].through);
    for (const int index : selection.anchors)
        glyph.anchors[index].at = map(glyph.anchors[index].at);
}

void stretchSelection(const Font& font, Glyph& glyph, const Selection& selection, const Affine& map)
{
    transformSelection(glyph, {selection.points, {}, selection.guides, selection.anchors}, map);
    for (const int index : selection.references)
        stretchReference(font, glyph.references[index], map * glyph.references[index].transform);
}

void deleteSelection(const FontInfo& info, Glyph& glyph, const Selection& selection, Deletion how)
{
    Outline kept;
    for (int i = 0; i < std::ssize(glyph.contours); ++i) {
        const std::set<int> points = selection.pointsOf(i);
        if (points.empty() || how == Deletion::BreakContours)
            std::ranges::move(withoutSegmentsAt(glyph.contours[i], points),
                              std::back_inserter(kept));
        else if (auto rest = withoutPoints(glyph.contours[i], points, bridgeTolerance * info.em()))
            kept.push_back(std::move(*rest));
    }
    glyph.contours = std::move(kept);
    eraseAt(glyph.references, selection.references);
    eraseAt(glyph.guides, selection.guides);
    eraseAt(glyph.anchors, selection.anchors);
}

void editKeepingSelection(const FontInfo& info, Glyph& glyph, Selection& selection,
                          const std::function<void()>& edit)
{
    std::vector<bool> wasSelected;
    for (int c = 0; c < std::ssize(glyph.contours); ++c) {
        for (int i = 0; i < glyph.contours[c].size(); ++i)
            wasSelected.push_back(selection.points.contains({c, i}));
    }
    const std::vector<RadicalReference> references = glyph.references;
    const PointTrace trace = traceEdit(glyph.contours, tracingReach * info.em(), edit);
    selection.points.clear();
    auto sources = trace.sources.begin();
    for (int c = 0; c < std::ssize(glyph.contours); ++c) {
        for (int i = 0; i < glyph.contours[c].size(); ++i, ++sources) {
            if (!sources->empty() && std::ranges::all_of(*sources, [&](const auto& share) -> bool {
                    return wasSelected[share.point];
                }))
                selection.points.insert({c, i});
        }
    }
    if (references.size() != glyph.references.size())
        selection.references.clear();
}

void toggleSmooth(Glyph& glyph, const Selection& selection)
{
    const bool smooth = std::ranges::none_of(
        selection.points, [&](PointIndex index) { return pointOf(glyph, index).smooth; });
    for (const PointIndex& index : selection.points)
        setSmooth(glyph.contours[index.contour], index.point, smooth);
}

void alignSelection(const Font& font, Glyph& glyph, const Selection& selection, Axis axis,
                    Side side, const Box& frame)
{
    const std::vector<MovableItem> items = itemsOf(font, glyph, selection);
    const Box whole = items.size() == 1 ? frame : selectionBounds(font, glyph, selection);
    const double share = side == Side::Low ? 0 : side == Side::Middle ? 0.5 : 1;
    for (const MovableItem& item : items)
        moveItemTo(font, glyph, item, axis,
                   whole.min[axis] + (whole.size()[axis] - item.box.size()[axis]) * share);
}

void distributeSelection(const Font& font, Glyph& glyph, const Selection& selection, Axis axis)
{
    std::vector<MovableItem> items = itemsOf(font, glyph, selection);
    if (items.size() < 3)
        return;
    std::ranges::stable_sort(items, {}, [&](auto& item) { return item.box.centre()[axis]; });
    double room = items.back().box.max[axis] - items.front().box.min[axis];
    for (const MovableItem& item : items)
        room -= item.box.size()[axis];
    const double gap = room / static_cast<double>(items.size() - 1);
    double low = items.front().box.max[axis] + gap;
    for (size_t i = 1; i + 1 < items.size(); ++i) {
        moveItemTo(font, glyph, items[i], axis, low);
        low += items[i].box.size()[axis] + gap;
    }
}

Shape copySelection(const Glyph& glyph, const Selection& selection)
{
    Shape shape;
    for (const int contour : selection.contours())
        shape.contours.push_back(glyph.contours[contour]);
    for (const int reference : selection.references)
        shape.references.push_back(glyph.references[reference]);
    const bool isAll = shape.contours == glyph.contours && shape.references == glyph.references;
    if (isAll || shape.inkDependsOnWidths())
        shape.strokeWidths = glyph.strokeWidths;
    if (isAll)
        shape.forms = glyph.forms;
    return shape;
}

Shape cutSelection(Glyph& glyph, const Selection& selection)
{
    Shape shape = copySelection(glyph, selection);
    eraseAt(glyph.contours, selection.contours());
    eraseAt(glyph.references, selection.references);
    return shape;
}

Selection pasteShape(Glyph& glyph, const Shape& shape)
{
    const bool hasWidths = glyph.strokeWidths != StrokeWidths() || glyph.inkDependsOnWidths();
    if (glyph.isBlank() ? shape.inkDependsOnWidths() || shape.strokeWidths != StrokeWidths()
                        : shape.inkDependsOnWidths() && !hasWidths)
        glyph.strokeWidths = shape.strokeWidths;
    if (glyph.isBlank() && !shape.forms.empty())
        glyph.forms = shape.forms;
    Selection added;
    for (const Contour& contour : shape.contours) {
        glyph.contours.push_back(contour);
        added.addContour(glyph, static_cast<int>(glyph.contours.size()) - 1);
    }
    for (const RadicalReference& reference : shape.references) {
        added.references.insert(static_cast<int>(glyph.references.size()));
        glyph.references.push_back(reference);
    }
    return added;
}

bool pastingChangesWeight(Glyph glyph, const Shape& shape)
{
    pasteShape(glyph, shape);
    return shape.inkDependsOnWidths() && glyph.strokeWidths != shape.strokeWidths;
}

GlyphId makeRadical(Font& font, GlyphId id, const Selection& selection, const QString& name)
{
    Glyph user = *font.glyph(id);
    Glyph radical = blankGlyph(font.info(), name);
    pasteShape(radical, cutSelection(user, selection));
    Font changed = font;
    const GlyphId made = changed.add(std::move(radical));
    user.references.push_back({made, {}});
    changed.replace(std::move(user));
    font = std::move(changed);
    return made;
}

Selection decomposeSelection(const Font& font, Glyph& glyph, const Selection& selection)
{
    const std::set<int> chosen =
        selection.references.empty() ? Selection::all(glyph).references : selection.references;
    Selection result;
    int shift = 0;
    for (const int original : chosen) {
        const int index = original + shift;
        const auto others = std::ssize(glyph.references) - 1;
        auto contour = static_cast<int>(glyph.contours.size());
        decomposeReference(font, glyph, index);
        const auto inner = std::ssize(glyph.references) - others;
        for (; contour < std::ssize(glyph.contours); ++contour)
            result.addContour(glyph, contour);
        for (int i = 0; i < inner; ++i)
            result.references.insert(index + i);
        shift += static_cast<int>(inner) - 1;
    }
    return result;
}

} // namespace zigen
