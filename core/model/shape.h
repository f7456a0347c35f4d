#pragma once

#include "core/model/adjustment.h"

#include <QHashFunctions>
#include <algorithm>
#include <tuple>

namespace zigen {

/// Stays the same through renaming and reopening. Rising ids are the font's glyph order.
enum class GlyphId : int32_t {};

inline size_t qHash(GlyphId id, size_t seed = 0)
{
    return ::qHash(static_cast<int32_t>(id), seed);
}

struct RadicalReference {
    GlyphId radical{};
    Affine transform = {};
    /// The radical's strokes keep their width, however it is scaled.
    bool keepsWeight = false;
    /// It comes before the transform, and before the weight is kept.
    Adjustment adjustment = {};

    /// Whether it only moves and scales the radical, as any font format can.
    bool isPlain() const { return *this == RadicalReference{radical, transform}; }

    bool operator==(const RadicalReference&) const = default;
};

/// The thickness of horizontal and of vertical strokes, in font units.
struct StrokeWidths {
    std::optional<double> horizontal;
    std::optional<double> vertical;

    /// Of the strokes whose thickness is measured on `axis`.
    std::optional<double>& on(Axis axis) { return axis == Axis::Y ? horizontal : vertical; }
    std::optional<double> on(Axis axis) const { return axis == Axis::Y ? horizontal : vertical; }

    bool operator==(const StrokeWidths&) const = default;
};

/// Where marks attach. A mark's “_top” goes onto the “top” of the glyph before it.
struct Anchor {
    QString name = {};
    Point at = {};

    bool isOfMark() const { return name.startsWith('_'); }

    bool operator==(const Anchor&) const = default;
};

/// All that decides a glyph's ink and metrics, given the shapes of its radicals.
struct Shape {
    Outline contours = {};
    std::vector<RadicalReference> references = {};
    double advanceWidth = 0;
    double advanceHeight = 0;
    /// The y that the pen is at in vertical text.
    double verticalOrigin = 0;
    /// What Regularize or Compose last set. Hinting takes them as the character's widths, and the
    /// references that keep their weight are drawn with them.
    StrokeWidths strokeWidths = {};
    /// What its users may blend. They do not change its own ink.
    std::vector<Form> forms = {};
    std::vector<Anchor> anchors = {};

    /// Null if it has none of that name.
    const Anchor* anchor(const QString& name) const
    {
        const auto found = std::ranges::find(anchors, name, &Anchor::name);
        return found == anchors.end() ? nullptr : &*found;
    }

    bool isBlank() const { return contours.empty() && references.empty(); }

    bool inkDependsOnWidths() const
    {
        return std::ranges::any_of(references, &RadicalReference::keepsWeight);
    }

    /// One for each reference.
    std::vector<GlyphId> radicals() const
    {
        std::vector<GlyphId> ids(references.size());
        std::ranges::transform(references, ids.begin(), &RadicalReference::radical);
        return ids;
    }

    /// The same metrics and anchors, with the ink of `other`.
    Shape withInkOf(Shape other) const
    {
        other.advanceWidth = advanceWidth;
        other.advanceHeight = advanceHeight;
        other.verticalOrigin = verticalOrigin;
        other.anchors = anchors;
        return other;
    }

    /// The same but for which radicals it uses, to be compared outside its font.
    Shape withoutRadicalIds() const
    {
        Shape copy = *this;
        for (RadicalReference& reference : copy.references)
            reference.radical = {};
        return copy;
    }

    bool operator==(const Shape&) const = default;
};

// The fields of a shape, in the order in which they are encoded. A new one goes at the end of its
// list, with a default that means what shapes meant without it. A list that lacks a field does not
// compile.

template <typename Value, typename Type>
concept MaybeConst = std::same_as<std::remove_const_t<Value>, Type>;

auto fieldsOf(MaybeConst<Affine> auto& map)
{
    auto& [xx, yx, xy, yy, dx, dy] = map;
    return std::tie(xx, yx, xy, yy, dx, dy);
}

auto fieldsOf(MaybeConst<Vector> auto& vector)
{
    auto& [x, y] = vector;
    return std::tie(x, y);
}

auto fieldsOf(MaybeConst<Point> auto& point)
{
    auto& [x, y] = point;
    return std::tie(x, y);
}

auto fieldsOf(MaybeConst<Anchor> auto& anchor)
{
    auto& [name, at] = anchor;
    return std::tie(name, at);
}

auto fieldsOf(MaybeConst<OffsetRun> auto& run)
{
    auto& [first, count, by] = run;
    return std::tie(first, count, by);
}

auto fieldsOf(MaybeConst<ContourOffsets> auto& offsets)
{
    auto& [contour, points, runs] = offsets;
    return std::tie(contour, points, runs);
}

auto fieldsOf(MaybeConst<FormShare> auto& share)
{
    auto& [form, amount] = share;
    return std::tie(form, amount);
}

auto fieldsOf(MaybeConst<Adjustment> auto& adjustment)
{
    auto& [blend, offsets, inner] = adjustment;
    return std::tie(blend, offsets, inner);
}

auto fieldsOf(MaybeConst<InnerAdjustment> auto& inner)
{
    auto& [reference, move, stretch, shear, adjustment] = inner;
    return std::tie(reference, move, stretch, shear, adjustment);
}

auto fieldsOf(MaybeConst<Form> auto& form)
{
    auto& [key, name, change] = form;
    return std::tie(key, name, change);
}

auto fieldsOf(MaybeConst<RadicalReference> auto& reference)
{
    auto& [radical, transform, keepsWeight, adjustment] = reference;
    return std::tie(radical, transform, keepsWeight, adjustment);
}

auto fieldsOf(MaybeConst<StrokeWidths> auto& widths)
{
    auto& [horizontal, vertical] = widths;
    return std::tie(horizontal, vertical);
}

/// Without the contours, which have an encoding of their own.
auto fieldsOf(MaybeConst<Shape> auto& shape)
{
    auto& [contours, references, advanceWidth, advanceHeight, verticalOrigin, strokeWidths, forms,
           anchors] = shape;
    return std::tie(advanceWidth, advanceHeight, verticalOrigin, strokeWidths, references, forms,
                    anchors);
}

template <typename Value>
concept HasFields = requires(Value& value) { fieldsOf(value); };

} // namespace zigen
