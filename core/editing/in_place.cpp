#include "core/editing/in_place.h"

#include "core/base/error.h"
#include "core/geometry/point_trace.h"
#include "core/model/elastic.h"
#include "core/model/renumbering.h"
#include "core/radicals/forms.h"

namespace zigen {
namespace {

/// With less of a form, a small move here would be a large one for those that have all of it.
constexpr double leastEditedAmount = 0.25;
/// In font units: more than goes astray on the way into a glyph and back.
constexpr double placingNoise = 0.004;

RadicalReference requireReferenceAt(const Font& font, GlyphId holder, const ReferencePath& path)
{
    const auto placed = referenceAt(font, *font.glyph(holder), path);
    if (!placed)
        throw Error(
            Message::tr("A radical that has Keep Weight on, or no size, cannot be adjusted."));
    return *placed;
}

bool onlyMoves(const Shape& before, const Shape& after)
{
    const auto hasSameKinds = [](const Contour& a, const Contour& b) {
        return a.closed == b.closed &&
               std::ranges::equal(a.points, b.points, [](const auto& p, const auto& q) {
                   return p.kind == q.kind && p.smooth == q.smooth;
               });
    };
    return !isRenumbered(before, after) &&
           std::ranges::equal(before.contours, after.contours, hasSameKinds) &&
           std::ranges::equal(before.references, after.references, {},
                              &RadicalReference::keepsWeight, &RadicalReference::keepsWeight);
}

class InPlaceWriter {
public:
    InPlaceWriter(const Font& font, const RadicalReference& placed, const Shape& edited)
        : font_(font), drawing_(font.glyph(placed.radical)), shown_(shapeInPlace(font, placed)),
          edited_(edited), back_(*placed.transform.inverted()),
          before_(adjusted(*drawing_, placed.adjustment)),
          contours_(transformed(edited.contours, back_))
    {
    }

    bool changesAnything() const
    {
        return shown_.contours != edited_.contours || shown_.references != edited_.references;
    }

    bool isOnlyMoved() const { return onlyMoves(shown_, edited_); }

    /// Adds `factor` times the change, if it is only that.
    void addTo(Adjustment& adjustment, double factor) const
    {
        for (int i = 0; i < std::ssize(shown_.references); ++i)
            adjustment.add({.inner = {changeOfReference(i, i)}}, factor);
        Outline wanted = elasticOutline(font_, *drawing_, adjustment);
        std::vector<Vector> moves = offsetsBetween(before_.contours, contours_);
        moves.resize(pointCount(wanted));
        adjustment =
            adjustedTo(font_, *drawing_, adjustment, withOffsets(wanted, moves, factor), 0);
    }

    void redraw(Shape& drawing) const
    {
        const std::vector<Vector> offsets = offsetsBetween(before_.contours, drawing.contours);
        const Outline drawn = std::move(drawing.contours);
        drawing.contours =
            withOffsets(contours_, traceBetween(before_.contours, contours_).carried(offsets));
        settlePoints(drawn, drawing.contours);
        const std::vector<RadicalReference> old =
            std::exchange(drawing.references, edited_.references);
        const std::vector<int> kept = referencesKept(shown_, edited_);
        for (int i = 0; i < std::ssize(kept); ++i) {
            RadicalReference& reference = drawing.references[i];
            reference.transform = back_ * reference.transform;
            if (kept[i] >= 0) {
                const InnerAdjustment change = changeOfReference(kept[i], i);
                reference.transform = change.addedTo(old[kept[i]].transform);
                reference.adjustment = old[kept[i]].adjustment;
                reference.adjustment.add(change.adjustment);
            }
        }
    }

private:
    InnerAdjustment changeOfReference(int old, int now) const
    {
        InnerAdjustment change = InnerAdjustment::between(
            old, before_.references[old].transform, back_ * edited_.references[now].transform);
        change.adjustment = edited_.references[now].adjustment;
        change.adjustment.add(before_.references[old].adjustment, -1);
        return change;
    }

    /// A point that has not moved stays just where it was, and one that has goes to whole units.
    static void settlePoints(const Outline& drawn, Outline& contours)
    {
        std::multimap<double, Point> old;
        for (const Contour& contour : drawn) {
            for (const ContourPoint& point : contour.points)
                old.emplace(point.at.x, point.at);
        }
        for (Contour& contour : contours) {
            for (ContourPoint& point : contour.points) {
                const auto end = old.upper_bound(point.at.x + placingNoise);
                const auto same =
                    std::find_if(old.lower_bound(point.at.x - placingNoise), end, [&](auto& entry) {
                        return distance(entry.second, point.at) < placingNoise;
                    });
                point.at = same == end ? rounded(point.at) : same->second;
            }
        }
    }

    const Font& font_;
    GlyphPtr drawing_;
    Shape shown_;
    const Shape& edited_;
    Affine back_;
    // These two are in the radical's own coordinates.
    Shape before_;
    Outline contours_;
};

} // namespace

void requireEveryone(EditScope scope)
{
    if (scope != EditScope::Everyone)
        throw Error(Message::tr(
            "Points and radicals can be added, removed or changed in kind only for every user."));
}

Shape shapeInPlace(const Font& font, const RadicalReference& placed)
{
    Shape shape = adjusted(*font.glyph(placed.radical), placed.adjustment);
    shape.contours = transformed(std::move(shape.contours), placed.transform);
    for (RadicalReference& reference : shape.references)
        reference.transform = placed.transform * reference.transform;
    return shape;
}

std::optional<Form> mainFormOf(const Font& font, const RadicalReference& placed)
{
    std::optional<Form> main;
    double most = leastEditedAmount;
    for (const GlyphPtr radical = font.glyph(placed.radical); const Form& form : radical->forms) {
        if (placed.adjustment.amountOf(form.key) >= most) {
            most = placed.adjustment.amountOf(form.key);
            main = form;
        }
    }
    return main;
}

void writeInPlace(Font& font, GlyphId holder, const ReferencePath& path, EditScope scope,
                  const Shape& edited)
{
    const Font before = font;
    const RadicalReference placed = requireReferenceAt(font, holder, path);
    const InPlaceWriter writer(before, placed, edited);
    if (!writer.changesAnything())
        return;
    if (!writer.isOnlyMoved())
        requireEveryone(scope);
    if (scope == EditScope::Everyone) {
        font.edit(placed.radical, [&](Glyph& glyph) { writer.redraw(glyph); });
    } else if (scope == EditScope::Character) {
        font.edit(holder, [&](Glyph& glyph) {
            changeAdjustmentAt(glyph, path, [&](Adjustment& own) { writer.addTo(own, 1); });
        });
    } else if (const auto form = mainFormOf(font, placed)) {
        font.edit(placed.radical, [&](Glyph& glyph) {
            writer.addTo(std::ranges::find(glyph.forms, form->key, &Form::key)->change,
                         1 / placed.adjustment.amountOf(form->key));
        });
    } else {
        throw Error(Message::tr("The radical has none of its forms here."));
    }
}

void setFormAmount(Font& font, GlyphId holder, const ReferencePath& path, int form, double amount)
{
    const double now = requireReferenceAt(font, holder, path).adjustment.amountOf(form);
    font.edit(holder, [&](Glyph& glyph) {
        changeAdjustmentAt(glyph, path, [&](Adjustment& own) {
            own.add({{{form, amount - now}}, {}, {}});
        });
    });
}

void makeForm(Font& font, GlyphId holder, const ReferencePath& path, const QString& name)
{
    const RadicalReference placed = requireReferenceAt(font, holder, path);
    if (placed.adjustment.isEmpty())
        throw Error(Message::tr("The radical is as it is drawn here. Adjust it first."));
    int key = 0;
    font.edit(placed.radical, [&](Glyph& glyph) { key = addForm(glyph, name, placed.adjustment); });
    font.edit(holder, [&](Glyph& glyph) {
        changeAdjustmentAt(glyph, path, [&](Adjustment& own) {
            own.add(placed.adjustment, -1);
            own.add({{{key}}, {}, {}});
        });
    });
}

} // namespace zigen
