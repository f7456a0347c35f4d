#include "core/radicals/factoring.h"

#include "core/base/error.h"
#include "core/model/font_edits.h"
#include "core/radicals/library.h"

namespace zigen {
namespace {

void addContours(Outline& outline, Outline more)
{
    std::ranges::move(more, std::back_inserter(outline));
}

/// A shape that loses a use changes a little, so the uses of that shape are checked again.
void restoreRejected(Factoring& plan, const std::set<size_t>& rejected, double unitsPerEm,
                     Progress& progress)
{
    const double tolerance = plan.options.tolerance * unitsPerEm;
    std::vector<bool> changed(plan.shapes.size());
    const auto stillFits = [&](const Factoring::Use& use) {
        return !changed[use.shape] || tolerance == 0 ||
               ShapeMatcher(use.drawn(), tolerance, unitsPerEm)
                   .accepts(Boundary(plan.resolved(use.shape), unitsPerEm).mapped(use.transform));
    };
    progress.begin(Message::tr("Restoring what was rejected"), plan.shapes.size());
    for (size_t i = 0; i < plan.shapes.size(); ++i) {
        Factoring::Shape& shape = plan.shapes[i];
        for (const size_t part : std::exchange(shape.parts, {})) {
            const Factoring::Use& use = plan.uses[part];
            const bool stays = !rejected.contains(part) && stillFits(use);
            changed[i] = changed[i] || !stays || changed[use.shape];
            if (stays)
                shape.parts.push_back(part);
            else
                addContours(shape.contours, use.drawn().outline);
        }
        progress.advance();
    }
}

class GlyphWriter {
public:
    GlyphWriter(Font& font, const Factoring& plan)
        : font_(font), plan_(plan), useCounts_(plan.shapes.size()), radicals_(plan.shapes.size())
    {
        for (size_t i = plan.shapes.size(); i-- > 0;) {
            for (const size_t part : plan.shapes[i].parts)
                useCounts_[plan.uses[part].shape] += i >= plan.firstCharacter || useCounts_[i] > 0;
        }
    }

    void write(size_t index)
    {
        const Factoring::Shape& shape = plan_.shapes[index];
        if (index >= plan_.firstCharacter) {
            writeCharacter(index);
        } else if (shape.glyph) {
            radicals_[index] = shape.glyph;
        } else if (plan_.becomesRadical(index, useCounts_[index])) {
            Glyph radical = blankGlyph(font_.info(), names_.next(font_, shape.form));
            radical.form = shape.form;
            fill(radical, index, {});
            // Cuts that led to nothing shared are not worth their points.
            if (radical.references.empty())
                radical.contours = plan_.uses[shape.uses.front()].drawn().outline;
            radicals_[index] = font_.add(std::move(radical));
        }
    }

private:
    void writeCharacter(size_t index)
    {
        Glyph glyph = *font_.glyph(*plan_.shapes[index].glyph);
        std::erase_if(glyph.contours, [](const Contour& c) { return c.closed && c.size() > 1; });
        glyph.references.clear();
        fill(glyph, index, {});
        if (!glyph.references.empty())
            font_.replace(std::move(glyph));
    }

    void fill(Glyph& glyph, size_t index, const Affine& outer) const
    {
        addContours(glyph.contours, transformed(plan_.shapes[index].contours, outer));
        for (const size_t part : plan_.shapes[index].parts) {
            const Factoring::Use& use = plan_.uses[part];
            if (radicals_[use.shape])
                glyph.references.push_back({*radicals_[use.shape], outer * use.transform});
            else
                fill(glyph, use.shape, outer * use.transform);
        }
    }

    Font& font_;
    const Factoring& plan_;
    std::vector<size_t> useCounts_;
    std::vector<std::optional<GlyphId>> radicals_;
    RadicalNames names_;
};

} // namespace

LiftedPart Factoring::Use::drawn() const
{
    LiftedPart part = sighting->lift();
    if (piece)
        part.outline = connectedShapes(part.outline)[*piece];
    return part;
}

Outline Factoring::resolved(size_t shape) const
{
    Outline outline = shapes[shape].contours;
    for (const size_t part : shapes[shape].parts)
        addContours(outline, transformed(resolved(uses[part].shape), uses[part].transform));
    return outline;
}

bool Factoring::becomesRadical(size_t shape, size_t useCount) const
{
    return useCount > 1 ||
           (useCount == 1 && shapes[shape].form &&
            (shapes[shape].glyph || uses[shapes[shape].uses.front()].sighting->isTopLevel()));
}

GlyphRemarks applyFactoring(Font& font, Factoring plan, const std::set<size_t>& rejected,
                            Progress& progress)
{
    if (!rejected.empty())
        restoreRejected(plan, rejected, font.info().unitsPerEm, progress);
    Font result = font;
    GlyphWriter writer(result, plan);
    progress.begin(Message::tr("Putting references in place"), plan.shapes.size());
    for (size_t i = 0; i < plan.shapes.size(); ++i) {
        writer.write(i);
        progress.advance();
    }
    // A cut stroke reaches a little beyond its part, where the tolerance is not measured.
    constexpr double leastReach = 0.005;
    GlyphRemarks left =
        keepLooks(result, font,
                  (1.5 * plan.options.tolerance + leastReach) * font.info().unitsPerEm, progress);
    removeAbandonedRadicals(result, font);
    font = result;
    return left;
}

} // namespace zigen
