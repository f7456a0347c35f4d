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

/// A prototype that loses a use changes a little, so the uses of that prototype are checked again.
void restoreRejected(Factoring& plan, const std::set<size_t>& rejected, Em em, Progress& progress)
{
    const double tolerance = plan.options.tolerance * em;
    std::vector<bool> changed(plan.prototypes.size());
    const auto stillFits = [&](const Factoring::Use& use) {
        return !changed[use.prototype] || tolerance == 0 ||
               OutlineMatcher(use.drawn(), tolerance, em)
                   .accepts(Boundary(plan.resolved(use.prototype), em).mapped(use.transform));
    };
    progress.begin(Message::tr("Restoring what was rejected"), plan.prototypes.size());
    for (size_t i = 0; i < plan.prototypes.size(); ++i) {
        Factoring::Prototype& prototype = plan.prototypes[i];
        for (const size_t part : std::exchange(prototype.parts, {})) {
            const Factoring::Use& use = plan.uses[part];
            const bool stays = !rejected.contains(part) && stillFits(use);
            changed[i] = changed[i] || !stays || changed[use.prototype];
            if (stays)
                prototype.parts.push_back(part);
            else
                addContours(prototype.contours, use.drawn().outline);
        }
        progress.advance();
    }
}

class GlyphWriter {
public:
    GlyphWriter(Font& font, const Factoring& plan)
        : font_(font), plan_(plan), useCounts_(plan.prototypes.size()),
          radicals_(plan.prototypes.size())
    {
        for (size_t i = plan.prototypes.size(); i-- > 0;) {
            for (const size_t part : plan.prototypes[i].parts)
                useCounts_[plan.uses[part].prototype] +=
                    i >= plan.firstCharacter || useCounts_[i] > 0;
        }
    }

    void write(size_t index)
    {
        const Factoring::Prototype& prototype = plan_.prototypes[index];
        if (index >= plan_.firstCharacter) {
            writeCharacter(index);
        } else if (prototype.glyph) {
            radicals_[index] = prototype.glyph;
        } else if (plan_.becomesRadical(index, useCounts_[index])) {
            Glyph radical = blankGlyph(font_.info(), names_.next(font_, prototype.depicts));
            radical.depicts = prototype.depicts;
            fill(radical, index, {});
            // Cuts that led to nothing shared are not worth their points.
            if (radical.references.empty())
                radical.contours = plan_.uses[prototype.uses.front()].drawn().outline;
            radicals_[index] = font_.add(std::move(radical));
        }
    }

private:
    void writeCharacter(size_t index)
    {
        Glyph glyph = *font_.glyph(*plan_.prototypes[index].glyph);
        std::erase_if(glyph.contours, [](const Contour& c) { return c.closed && c.size() > 1; });
        glyph.references.clear();
        fill(glyph, index, {});
        if (!glyph.references.empty())
            font_.replace(std::move(glyph));
    }

    void fill(Glyph& glyph, size_t index, const Affine& outer) const
    {
        addContours(glyph.contours, transformed(plan_.prototypes[index].contours, outer));
        for (const size_t part : plan_.prototypes[index].parts) {
            const Factoring::Use& use = plan_.uses[part];
            if (radicals_[use.prototype])
                glyph.references.push_back({*radicals_[use.prototype], outer * use.transform});
            else
                fill(glyph, use.prototype, outer * use.transform);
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
        part.outline = islandsOf(part.outline)[*piece];
    return part;
}

Outline Factoring::resolved(size_t prototype) const
{
    Outline outline = prototypes[prototype].contours;
    for (const size_t part : prototypes[prototype].parts)
        addContours(outline, transformed(resolved(uses[part].prototype), uses[part].transform));
    return outline;
}

bool Factoring::becomesRadical(size_t prototype, size_t useCount) const
{
    return useCount > 1 || (useCount == 1 && prototypes[prototype].depicts &&
                            (prototypes[prototype].glyph ||
                             uses[prototypes[prototype].uses.front()].sighting->isTopLevel()));
}

GlyphRemarks applyFactoring(Font& font, Factoring plan, const std::set<size_t>& rejected,
                            Progress& progress)
{
    if (!rejected.empty())
        restoreRejected(plan, rejected, font.info().unitsPerEm, progress);
    Font result = font;
    GlyphWriter writer(result, plan);
    progress.begin(Message::tr("Putting references in place"), plan.prototypes.size());
    for (size_t i = 0; i < plan.prototypes.size(); ++i) {
        writer.write(i);
        progress.advance();
    }
    // A cut stroke reaches a little beyond its part, where the tolerance is not measured.
    constexpr double tolerancesOfReach = 1.5;
    constexpr Ems leastReach{0.005};
    GlyphRemarks left = keepLooks(
        result, font, (tolerancesOfReach * plan.options.tolerance + leastReach) * font.info().em(),
        progress);
    removeAbandonedRadicals(result, font);
    font = result;
    return left;
}

} // namespace zigen
