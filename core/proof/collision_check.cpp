#include "core/proof/collision_check.h"

#include "core/base/unicode.h"
#include "core/geometry/ink.h"
#include "core/geometry/overlap.h"
#include "core/han/lexicon.h"
#include "core/model/resolve.h"

namespace zigen {
namespace {

constexpr size_t mostComparedReferences = 16;
/// A stroke that was cut in two overlaps itself by less.
constexpr Ems overlapOfNeighbours{0.06};
/// Parts that are stacked or enclosed often hang on each other by a stroke or two, as in 畏 and 石.
constexpr Ems overlapOfStackedParts{0.11};
constexpr Ems anyOverlap{10};
constexpr Ems collisionTolerance{0.0005};

size_t comparedIn(const Glyph& glyph)
{
    return std::min(glyph.references.size(), mostComparedReferences);
}

Ems allowedBetween(const Lexicon& lexicon, const Description& whole, const QString& one,
                   const QString& other)
{
    const auto holdsBoth = [&](const QString& part) {
        return lexicon.contains(part, one) && lexicon.contains(part, other);
    };
    if (one.isEmpty() || other.isEmpty() || whole.parts.empty())
        return overlapOfNeighbours;
    // Such as the two halves of the 隹 in 雌.
    if (whole.structure == Structure::Overlaid ||
        (one != other && std::ranges::any_of(whole.parts, holdsBoth)))
        return anyOverlap;
    return classOf(whole.structure) == StructureClass::LeftRight ? overlapOfNeighbours
                                                                 : overlapOfStackedParts;
}

} // namespace

std::vector<Ems> allowedOverlaps(const Font& font, const Glyph& glyph)
{
    if (comparedIn(glyph) < 2)
        return {};
    const auto partOf = [&](const GlyphIdentity& each) {
        const auto code = each.baseCharacter();
        return each.depicts ? each.depicts->part : code ? characterText(*code) : QString();
    };
    const Lexicon lexicon(font.info());
    const Description whole =
        partOf(glyph).isEmpty() ? Description() : lexicon.takeApart(partOf(glyph));
    std::vector<Ems> allowed;
    for (size_t i = 0; i < comparedIn(glyph); ++i) {
        for (size_t k = 0; k < i; ++k)
            allowed.push_back(allowedBetween(lexicon, whole,
                                             partOf(font.identity(glyph.references[k].radical)),
                                             partOf(font.identity(glyph.references[i].radical))));
    }
    return allowed;
}

std::optional<Flaw> findCollision(const Font& font, const Glyph& glyph,
                                  const std::vector<Ems>& allowed)
{
    const Em em = font.info().em();
    std::vector<Outline> parts;
    for (size_t i = 0; i < comparedIn(glyph) && !allowed.empty(); ++i)
        parts.push_back(resolveOutline(font, glyph.references[i], glyph.strokeWidths));
    const auto area = [&](const Outline& each) { return inkArea(each, collisionTolerance * em); };
    const auto labelOf = [&](size_t i) {
        return font.identity(glyph.references[i].radical).label();
    };
    auto limit = allowed.begin();
    for (size_t i = 0; i < parts.size(); ++i) {
        for (size_t k = 0; k < i; ++k, ++limit) {
            const Box a = bounds(parts[k]);
            const Box b = bounds(parts[i]);
            if (*limit >= anyOverlap || !a.intersects(b))
                continue;
            Outline both = parts[k];
            both.insert(both.end(), parts[i].begin(), parts[i].end());
            if (!Ink(both, collisionTolerance * em).overlapsItself())
                continue;
            const double shared = area(parts[k]) + area(parts[i]) - area(both);
            if (shared >= std::pow(*limit * em, 2))
                return Flaw{glyph.id,
                            FlawKind::CollidingParts,
                            Message::tr("%1 and %2 overlap.").arg(labelOf(k), labelOf(i)),
                            {{std::max(a.min.x, b.min.x), std::max(a.min.y, b.min.y)},
                             {std::min(a.max.x, b.max.x), std::min(a.max.y, b.max.y)}},
                            false,
                            shared};
        }
    }
    return std::nullopt;
}

} // namespace zigen
