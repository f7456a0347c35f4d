#include "core/editing/end_replacement.h"

#include "core/base/error.h"
#include "core/spines/skeleton.h"
#include "core/spines/stroke_ends.h"
#include "core/spines/stroke_type.h"

namespace zigen {
namespace {

/// The cut lies so far into the body.
constexpr Ems cutMargin{0.012};
/// Serifs are smaller in a dense character, but not by more.
constexpr Span likeSizes{0.55, 1.6};
/// A stroke must keep so much of its length, or it would be all end.
constexpr double leastShareOfBody = 0.1;
constexpr size_t mostOldEnds = 12;

struct FoundStroke {
    const Spine& spine;
    double relief = 0;
};

class EndReplacer {
public:
    EndReplacer(const Spine& redrawn, size_t end, double tolerance, Em em)
        : redrawn_(redrawn), end_(end), tolerance_(tolerance), em_(em)
    {
    }

    /// With the old end that it is to be like.
    std::optional<Contour> replaced(const FoundStroke& stroke, const Spine& old) const
    {
        const double scale = stroke.relief / reliefOf(old, end_);
        const double depth =
            std::max(old.ends.at(end_).length, redrawn_.ends.at(end_).length) + cutMargin * em_;
        const double length = distance(stroke.spine.nodes.front(), stroke.spine.nodes.back());
        if (!likeSizes.contains(scale) || depth * scale > (1 - leastShareOfBody) * length)
            return std::nullopt;
        const auto model = cutAcross(old, end_, depth);
        const auto drawn = cutAcross(redrawn_, end_, depth);
        const auto own = cutAcross(stroke.spine, end_, depth * scale);
        if (!model || !drawn || !own ||
            distanceBetweenEnds(fittedEnd(model->end, scale, *own), own->end) > tolerance_)
            return std::nullopt;
        return withEnd(*own, fittedEnd(drawn->end, scale, *own));
    }

    /// The stroke in each earlier version that lies where the redrawn one does.
    std::vector<Spine> oldEnds(const std::vector<Outline>& earlier) const
    {
        std::vector<Spine> found{redrawn_};
        const Box place = redrawn_.contour.bounds();
        const auto missOf = [&](const Contour& contour) {
            return distance(contour.bounds().min, place.min) +
                   distance(contour.bounds().max, place.max);
        };
        for (const Outline& outline : earlier) {
            if (outline.empty())
                continue;
            const Contour contour = std::ranges::min(outline, {}, missOf);
            if (auto spine = findSpine(contour, em_);
                spine && missOf(contour) < place.size().length() / 2 &&
                std::ranges::count(found, contour, &Spine::contour) == 0)
                found.push_back(std::move(*spine));
        }
        // The present one stays, and the oldest: the ones between are steps of the redrawing.
        if (found.size() > mostOldEnds)
            found.erase(found.begin() + mostOldEnds / 2, found.end() - mostOldEnds / 2);
        return found;
    }

private:
    const Spine& redrawn_;
    size_t end_;
    double tolerance_;
    Em em_;
};

} // namespace

std::map<GlyphId, Outline> replacedEnds(const Font& font, const RedrawnEnd& redrawn, Ems tolerance,
                                        Progress& progress)
{
    const Em em = font.info().em();
    const auto spine = findSpine(font.glyph(redrawn.glyph)->contours.at(redrawn.contour), em);
    if (!spine)
        throw Error(
            Message::tr("That contour is not one stroke. Choose Split into Strokes first."));
    const EndReplacer replacer(*spine, redrawn.end, tolerance * em, em);
    const std::vector<Spine> olds = replacer.oldEnds(redrawn.earlier);
    const std::vector<GlyphId> ids = font.glyphIds();
    // For each glyph and each old end, the contours that would change.
    std::vector<std::vector<std::map<size_t, Contour>>> changes(ids.size());
    runInParallel(Message::tr("Comparing ends"), ids.size(), progress, [&](size_t i) {
        const GlyphPtr glyph = font.glyph(ids[i]);
        const Skeleton skeleton(glyph->contours, em);
        for (size_t c = 0; c < glyph->contours.size(); ++c) {
            const auto& own = skeleton.spines()[c];
            if (!own || (ids[i] == redrawn.glyph && std::cmp_equal(c, redrawn.contour)))
                continue;
            const FoundStroke stroke{*own, reliefOf(*own, redrawn.end)};
            for (size_t k = 0; k < olds.size(); ++k) {
                if (auto contour = typeOf(*own, em) == typeOf(olds[k], em)
                                       ? replacer.replaced(stroke, olds[k])
                                       : std::nullopt) {
                    changes[i].resize(olds.size());
                    changes[i][k][c] = std::move(*contour);
                }
            }
        }
    });
    std::vector<size_t> likes(olds.size());
    for (const auto& byOld : changes) {
        for (size_t k = 0; k < byOld.size(); ++k)
            likes[k] += byOld[k].size();
    }
    // Of two that have as many, the older.
    const auto best =
        std::distance(std::max_element(likes.rbegin(), likes.rend()), likes.rend()) - 1;
    std::map<GlyphId, Outline> outlines;
    for (size_t i = 0; i < ids.size(); ++i) {
        if (changes[i].empty() || changes[i][best].empty())
            continue;
        Outline& outline = outlines[ids[i]] = font.glyph(ids[i])->contours;
        for (auto& [contour, replacement] : changes[i][best])
            outline[contour] = std::move(replacement);
    }
    return outlines;
}

} // namespace zigen
