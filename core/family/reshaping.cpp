#include "core/family/reshaping.h"

#include "core/base/error.h"
#include "core/family/compatibility.h"
#include "core/model/character_choice.h"
#include "core/model/draft_record.h"
#include "core/model/elastic.h"
#include "core/model/reference_rules.h"
#include "core/model/resolve.h"

namespace zigen {
namespace {

/// How far a reference's point may be from where it should be. Export rounds by more.
constexpr Ems reshapingTolerance{0.0003};

struct ContourOrigin {
    /// Absent for a contour of the shape itself.
    std::optional<GlyphId> radical;
    size_t contour = 0;
    Affine map;
};

void addOrigins(const Font& font, const Shape& shape, const ContourOrigin& origin,
                std::vector<ContourOrigin>& origins)
{
    for (size_t i = 0; i < shape.contours.size(); ++i)
        origins.push_back({origin.radical, i, origin.map});
    for (const RadicalReference& reference : shape.references)
        addOrigins(font, adjusted(*font.glyph(reference.radical), reference.adjustment),
                   {reference.radical, 0, origin.map * reference.transform}, origins);
}

/// One for each contour of the `elasticOutline`.
std::vector<ContourOrigin> originsOf(const Font& font, const Shape& shape)
{
    std::vector<ContourOrigin> origins;
    addOrigins(font, shape, {}, origins);
    return origins;
}

/// From an elastic outline to an inked one, or back.
Outline withMirroredReversed(Outline outline, const std::vector<ContourOrigin>& origins)
{
    for (size_t i = 0; i < outline.size(); ++i) {
        if (origins[i].map.mirrors())
            outline[i].reverse();
    }
    return outline;
}

Shape withInkedOutline(const Font& font, Shape shape, const Outline& inked)
{
    const Outline wanted = withMirroredReversed(inked, originsOf(font, shape));
    std::copy_n(wanted.begin(), shape.contours.size(), shape.contours.begin());
    if (!shape.references.empty())
        shape.references = adjusted(shape, adjustedTo(font, shape, {}, wanted,
                                                      reshapingTolerance * font.info().em()))
                               .references;
    return shape;
}

void moveRadicalsWithUsers(Font& font, const Reshaping& wanted, Progress& progress)
{
    std::map<std::pair<GlyphId, size_t>, std::pair<std::vector<Vector>, int>> sums;
    progress.begin(Message::tr("Arranging radicals"), wanted.outlines.size());
    for (const auto& [id, inked] : wanted.outlines) {
        progress.advance();
        const GlyphPtr glyph = font.glyph(id);
        const std::vector<ContourOrigin> origins = originsOf(font, *glyph);
        const Outline now = elasticOutline(font, *glyph);
        const Outline later = withMirroredReversed(inked, origins);
        for (size_t c = 0; c < origins.size(); ++c) {
            const auto& [radical, contour, map] = origins[c];
            const auto back = map.inverted();
            if (!radical || !back || !wanted.followingRadicals.contains(*radical))
                continue;
            auto& [sum, count] = sums[{*radical, contour}];
            sum.resize(now[c].points.size());
            ++count;
            for (size_t i = 0; i < sum.size(); ++i)
                sum[i] = sum[i] + (*back)(later[c].points[i].at - now[c].points[i].at);
        }
    }
    for (const auto& [place, moves] : sums) {
        Glyph radical = *font.glyph(place.first);
        std::vector<ContourPoint>& points = radical.contours[place.second].points;
        for (size_t i = 0; i < points.size(); ++i)
            points[i].at = points[i].at + rounded(moves.first[i] * (1.0 / moves.second));
        font.replaceAlone(std::move(radical));
    }
}

} // namespace

Outline inkedOutline(const Font& font, const Shape& shape)
{
    return shape.references.empty()
               ? shape.contours
               : withMirroredReversed(elasticOutline(font, shape), originsOf(font, shape));
}

void reshape(Font& font, const Family& family, MasterId master, Reshaping wanted,
             Progress& progress)
{
    std::set<GlyphId> changing = wanted.followingRadicals;
    for (const auto& entry : wanted.outlines)
        changing.insert(entry.first);
    std::map<GlyphId, Outline> kept;
    for (const GlyphId id : changing) {
        for (const GlyphId user : font.allUsersOf(id)) {
            if (!changing.contains(user) && !kept.contains(user) && family.hasShape(master, user))
                kept[user] = inkedOutline(font, *font.glyph(user));
        }
    }
    if (!wanted.followingRadicals.empty())
        moveRadicalsWithUsers(font, wanted, progress);
    wanted.outlines.merge(kept);
    // Each glyph is fitted once its radicals are as they will be.
    std::map<size_t, std::vector<GlyphId>> byDepth;
    for (const auto& entry : wanted.outlines)
        byDepth[nestingDepth(font, entry.first)].push_back(entry.first);
    for (const auto& level : byDepth) {
        const std::vector<GlyphId>& ids = level.second;
        std::vector<Glyph> glyphs(ids.size());
        runInParallel(Message::tr("Arranging radicals"), ids.size(), progress, [&](size_t i) {
            Glyph& glyph = glyphs[i] = *font.glyph(ids[i]);
            if (!hasSamePoints(inkedOutline(font, glyph), wanted.outlines.at(ids[i])))
                return;
            const auto draft = isAsComposed(glyph) ? glyph.draft : std::nullopt;
            glyph.shape() = withInkedOutline(font, glyph, wanted.outlines.at(ids[i]));
            if (draft)
                recordAsComposed(glyph, draft->confidence, {draft->reasons});
        });
        for (Glyph& glyph : glyphs)
            font.replaceAlone(std::move(glyph));
    }
}

std::set<GlyphId> radicalsLacking(const Family& family, MasterId master,
                                  const std::vector<GlyphId>& glyphs)
{
    std::set<GlyphId> radicals;
    for (const GlyphId id : withRadicals(family.base(), glyphs)) {
        if (!family.hasShape(master, id) && !family.base().identity(id).isEncoded())
            radicals.insert(id);
    }
    for (const GlyphId id : glyphs)
        radicals.erase(id);
    return radicals;
}

std::optional<Shape> withWeightAsOffsets(const Font& font, const Shape& shape)
{
    Shape plain = shape;
    for (RadicalReference& reference : plain.references)
        reference.keepsWeight = false;
    const Outline ink = resolveOutline(font, shape);
    if (!hasSamePoints(ink, inkedOutline(font, plain)))
        return std::nullopt;
    return shape.inkDependsOnWidths() ? withInkedOutline(font, plain, ink) : plain;
}

} // namespace zigen
