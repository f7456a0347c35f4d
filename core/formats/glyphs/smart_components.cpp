#include "core/formats/glyphs/smart_components.h"

#include "core/family/compatibility.h"

namespace zigen {
namespace {

constexpr size_t mostSmartAxes = 30;
constexpr size_t mostSmartForms = 256;

} // namespace

SmartGlyph::SmartGlyph(const SourceGlyph& glyph, const QString& master)
    : axes_(glyph.axes), usual_(glyph.layerOf(master))
{
    axes_.resize(usual_ ? std::min(axes_.size(), mostSmartAxes) : 0);
    for (const SourceLayer& layer : glyph.layers) {
        int key = 0;
        for (int bit = 0; const SmartAxis& axis : axes_) {
            const bool isTop = usual_->poles.value(axis.name);
            key |= (layer.poles.value(axis.name, isTop) == isTop ? 0 : 1) << bit++;
        }
        if (key == 0 || layer.master != master || !layer.between.empty())
            continue;
        if (forms_.size() < mostSmartForms && hasSamePoints(layer.contours, usual_->contours) &&
            std::ranges::equal(layer.components, usual_->components, {}, &SourceComponent::name,
                               &SourceComponent::name))
            forms_.emplace(key, &layer);
        else
            hasMismatch_ = true;
    }
}

Adjustment SmartGlyph::blendAt(const QMap<QString, double>& settings) const
{
    // A layer at the far end of several axes adds only what those at the ends of fewer leave over.
    // So its amount is taken from theirs, and its key is the greater.
    Adjustment made;
    for (auto form = forms_.rbegin(); form != forms_.rend(); ++form) {
        const int key = form->first;
        double amount = 1;
        for (int bit = 0; const auto& [name, bottom, top] : axes_) {
            const double near = usual_->poles.value(name) ? top : bottom;
            if ((key >> bit++ & 1) != 0)
                amount *= top == bottom
                              ? 0
                              : (settings.value(name, near) - near) / (top + bottom - 2 * near);
        }
        for (const FormShare& other : made.blend)
            amount -= (other.form & key) == key ? other.amount : 0;
        if (std::abs(amount) > 1e-9)
            made.blend.insert(made.blend.begin(), {key, amount});
    }
    return made;
}

Adjustment changeBetween(const Shape& from, const Shape& to)
{
    Adjustment change;
    for (int c = 0; c < std::ssize(from.contours); ++c) {
        const Contour& contour = from.contours[c];
        std::vector<Vector> offsets(contour.size());
        for (int i = 0; i < contour.size(); ++i)
            offsets[i] = to.contours[c].points[i].at - contour.points[i].at;
        if (contour != to.contours[c])
            change.offsets.push_back({c, contour.size(), runsFor(contour, offsets, 0)});
    }
    for (int i = 0; i < std::ssize(from.references); ++i) {
        if (from.references[i] == to.references[i])
            continue;
        InnerAdjustment inner =
            InnerAdjustment::between(i, from.references[i].transform, to.references[i].transform);
        inner.adjustment = to.references[i].adjustment;
        inner.adjustment.add(from.references[i].adjustment, -1);
        change.inner.push_back(std::move(inner));
    }
    return change;
}

} // namespace zigen
