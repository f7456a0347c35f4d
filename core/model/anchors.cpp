#include "core/model/anchors.h"

#include "core/base/error.h"
#include "core/model/glyph_rules.h"
#include "core/model/reference_rules.h"

namespace zigen {
namespace {

/// A flipped radical's top is its user's bottom.
QString flippedName(QString name, const Affine& map)
{
    const auto swap = [&](const char* one, const char* other) {
        name = name.contains(one) ? name.replace(one, other) : name.replace(other, one);
    };
    if (map.xx < 0)
        swap("left", "right");
    if (map.yy < 0)
        swap("top", "bottom");
    return name;
}

void setAnchor(std::vector<Anchor>& anchors, const Anchor& anchor)
{
    if (const auto found = std::ranges::find(anchors, anchor.name, &Anchor::name);
        found != anchors.end())
        *found = anchor;
    else
        anchors.push_back(anchor);
}

std::vector<Anchor> inheritedAnchors(const Font& font, const Glyph& glyph)
{
    const GlyphClass kind = font.info().rules.classes.value(glyph.id, GlyphClass::Base);
    if (kind == GlyphClass::Mark && !glyph.anchors.empty())
        return glyph.anchors;
    std::vector<Anchor> all;
    bool takesMarkAnchors = std::ranges::none_of(glyph.anchors, &Anchor::isOfMark);
    int part = 0;
    for (const RadicalReference& reference : glyph.references) {
        const GlyphPtr radical = font.glyph(reference.radical);
        const bool isPart = kind == GlyphClass::Ligature && !radical->anchors.empty() &&
                            std::ranges::none_of(radical->anchors, &Anchor::isOfMark);
        part += isPart ? 1 : 0;
        for (const Anchor& anchor : radical->anchors) {
            const QString name = flippedName(anchor.name, reference.transform);
            if (takesMarkAnchors || !anchor.isOfMark())
                setAnchor(all, {part > 0 && !name.contains('_') ? name + '_' + QString::number(part)
                                                                : name,
                                reference.transform(anchor.at)});
        }
        takesMarkAnchors = false;
    }
    for (const Anchor& own : glyph.anchors)
        setAnchor(all, own);
    return all;
}

} // namespace

void inheritAnchors(Font& font, std::vector<GlyphId> glyphs)
{
    std::erase_if(glyphs, [&](GlyphId id) { return font.radicalsOf(id).empty(); });
    std::ranges::stable_sort(glyphs, {}, [&](GlyphId id) { return nestingDepth(font, id); });
    for (const GlyphId id : glyphs)
        font.edit(id, [&](Glyph& glyph) { glyph.anchors = inheritedAnchors(font, glyph); });
}

void requireFreeAnchorName(const Shape& shape, const QString& name)
{
    if (!isValidGlyphName(name) || shape.anchor(name))
        throw Error(Message::tr("An anchor needs a name of its own, without spaces."));
}

Anchor anchorFor(const FontInfo& info, const Shape& shape, Box ink, const QString& name)
{
    requireFreeAnchorName(shape, name);
    ink = ink.isEmpty() ? info.emSquare() : ink;
    Anchor anchor{name, ink.centre()};
    for (const auto& [axis, low, high] :
         {std::tuple(Axis::X, "left", "right"), std::tuple(Axis::Y, "bottom", "top")}) {
        if (name.contains(low) || name.contains(high))
            anchor.at[axis] = (name.contains(low) == anchor.isOfMark() ? ink.max : ink.min)[axis];
    }
    anchor.at = rounded(anchor.at);
    return anchor;
}

} // namespace zigen
