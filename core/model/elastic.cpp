#include "core/model/elastic.h"

#include "core/model/glyph_rules.h"

namespace zigen {
namespace {

/// Offsets add up to whole numbers of these parts of a unit, so that two ways to one shape give the
/// same points.
constexpr double offsetGrain = 1024;

bool suitsContours(const ContourOffsets& offsets, const Outline& contours)
{
    return offsets.contour >= 0 && offsets.contour < std::ssize(contours) &&
           contours[offsets.contour].size() == offsets.points;
}

void addElasticContours(const Font& font, const Shape& drawing, const Adjustment& adjustment,
                        const Affine& map, Outline& outline, size_t& points)
{
    Shape shape = adjusted(drawing, adjustment);
    points += pointCount(shape.contours);
    for (Contour& contour : shape.contours) {
        for (ContourPoint& point : contour.points)
            point.at = map(point.at);
        outline.push_back(std::move(contour));
    }
    for (const RadicalReference& reference : shape.references) {
        const GlyphPtr radical = font.glyph(reference.radical);
        addElasticContours(font, *radical, reference.adjustment, map * reference.transform, outline,
                           points);
        requireFewPoints(*radical, points);
    }
}

class OffsetFitter {
public:
    OffsetFitter(const Font& font, std::span<const Contour> wanted, double tolerance)
        : font_(font), wanted_(wanted), tolerance_(tolerance)
    {
    }

    /// `given` is what the glyphs on the way to this radical add to `own`.
    void fit(const Shape& drawing, Adjustment given, Adjustment& own, const Affine& map)
    {
        given.add(own);
        const Shape shape = adjusted(drawing, given);
        const auto back = map.inverted();
        for (int i = 0; i < std::ssize(shape.contours); ++i, ++next_) {
            if (back)
                fitContour(shape.contours[i], i, *back, own);
        }
        for (int i = 0; i < std::ssize(shape.references); ++i) {
            RadicalReference reference = shape.references[i];
            Adjustment& inner = own.innerOf(i).adjustment;
            reference.adjustment.add(inner, -1);
            fit(*font_.glyph(reference.radical), reference.adjustment, inner,
                map * reference.transform);
        }
        own.add({});
    }

private:
    void fitContour(Contour now, int index, const Affine& back, Adjustment& own) const
    {
        const auto wantedAt = [&](int i) { return back(wanted_[next_].points[i].at); };
        bool differs = false;
        for (int i = 0; i < now.size(); ++i)
            differs = differs || distance(wantedAt(i), now.points[i].at) > 2 / offsetGrain;
        if (!differs)
            return;
        std::vector<Vector> offsets(now.points.size());
        std::erase_if(own.offsets, [&](const ContourOffsets& each) {
            if (each.contour == index && each.points == now.size())
                addRuns(each.runs, 1, offsets);
            return each.contour == index;
        });
        for (int i = 0; i < now.size(); ++i) {
            now.points[i].at = now.points[i].at - offsets[i];
            offsets[i] = wantedAt(i) - now.points[i].at;
        }
        own.add({{}, {{index, now.size(), runsFor(now, offsets, tolerance_)}}, {}});
    }

    const Font& font_;
    std::span<const Contour> wanted_;
    double tolerance_;
    size_t next_ = 0;
};

void visitAdjustments(const Font& font, GlyphId adjusts, Adjustment& adjustment, GlyphId radical,
                      const std::function<void(Adjustment&)>& change)
{
    if (adjusts == radical) {
        if (!adjustment.isEmpty())
            change(adjustment);
        return;
    }
    const std::vector<GlyphId>& radicals = font.radicalsOf(adjusts);
    for (InnerAdjustment& inner : adjustment.inner) {
        if (inner.reference >= 0 && inner.reference < std::ssize(radicals))
            visitAdjustments(font, radicals[inner.reference], inner.adjustment, radical, change);
    }
}

} // namespace

Shape adjusted(const Shape& drawing, const Adjustment& adjustment)
{
    Shape shape = drawing.withInkOf({drawing.contours, drawing.references});
    shape.strokeWidths = drawing.strokeWidths;
    std::vector<std::vector<Vector>> offsets(shape.contours.size());
    const auto add = [&](const Adjustment& change, double amount) {
        for (const ContourOffsets& each : change.offsets) {
            if (suitsContours(each, shape.contours)) {
                offsets[each.contour].resize(each.points);
                addRuns(each.runs, amount, offsets[each.contour]);
            }
        }
        for (const InnerAdjustment& inner : change.inner) {
            if (inner.reference < 0 || inner.reference >= std::ssize(shape.references))
                continue;
            RadicalReference& reference = shape.references[inner.reference];
            reference.transform = InnerAdjustment{0, inner.move * amount, inner.stretch * amount,
                                                  inner.shear * amount}
                                      .addedTo(reference.transform);
            reference.adjustment.add(inner.adjustment, amount);
        }
    };
    for (const Form& form : drawing.forms) {
        if (const double amount = adjustment.amountOf(form.key); amount != 0)
            add(form.change, amount);
    }
    add(adjustment, 1);
    for (size_t c = 0; c < offsets.size(); ++c) {
        for (size_t i = 0; i < offsets[c].size(); ++i) {
            Point& at = shape.contours[c].points[i].at;
            at = at + rounded(offsets[c][i] * offsetGrain) * (1 / offsetGrain);
        }
    }
    return shape;
}

Outline elasticOutline(const Font& font, const Shape& drawing, const Adjustment& adjustment)
{
    Outline outline;
    size_t points = 0;
    addElasticContours(font, drawing, adjustment, {}, outline, points);
    return outline;
}

Adjustment adjustedTo(const Font& font, const Shape& drawing, Adjustment adjustment,
                      std::span<const Contour> wanted, double tolerance)
{
    OffsetFitter(font, wanted, tolerance).fit(drawing, {}, adjustment, {});
    return adjustment;
}

std::vector<HintOverride> adjustedOverrides(const Font& font, const Glyph& radical,
                                            const Adjustment& adjustment)
{
    std::vector<HintOverride> overrides = radical.hintOverrides;
    if (overrides.empty() || adjustment.isEmpty())
        return overrides;
    const Outline drawn = elasticOutline(font, radical);
    const Outline moved = elasticOutline(font, radical, adjustment);
    const auto follow = [&](Point& at) {
        std::pair<double, Vector> nearest(Box::far, {});
        for (size_t c = 0; c < drawn.size(); ++c) {
            const std::vector<Segment> from = drawn[c].segments();
            const std::vector<Segment> to = moved[c].segments();
            for (size_t i = 0; i < from.size(); ++i) {
                const double t = from[i].curve.nearest(at);
                const Point foot = from[i].curve.at(t);
                if (distance(foot, at) < nearest.first)
                    nearest = {distance(foot, at), to[i].curve.at(t) - foot};
            }
        }
        at = at + nearest.second;
    };
    for (HintOverride& each : overrides) {
        follow(each.first);
        follow(each.second);
    }
    return overrides;
}

bool isAdjustmentOf(const Font& font, const Shape& drawing, const Adjustment& adjustment)
{
    return std::ranges::all_of(adjustment.blend,
                               [&](const FormShare& share) {
                                   return std::ranges::count(drawing.forms, share.form, &Form::key);
                               }) &&
           std::ranges::all_of(
               adjustment.offsets,
               [&](const ContourOffsets& each) { return suitsContours(each, drawing.contours); }) &&
           std::ranges::all_of(adjustment.inner, [&](const InnerAdjustment& inner) {
               return inner.reference >= 0 && inner.reference < std::ssize(drawing.references) &&
                      isAdjustmentOf(font, *font.glyph(drawing.references[inner.reference].radical),
                                     inner.adjustment);
           });
}

void changeAdjustmentsOf(Font& font, GlyphId radical,
                         const std::function<void(Adjustment&)>& change)
{
    for (const GlyphId user : font.allUsersOf(radical)) {
        font.edit(user, [&](Glyph& glyph) {
            for (RadicalReference& reference : glyph.references)
                visitAdjustments(font, reference.radical, reference.adjustment, radical, change);
            for (Form& form : glyph.forms)
                visitAdjustments(font, user, form.change, radical, change);
        });
    }
}

} // namespace zigen
