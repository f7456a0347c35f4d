#include "core/compose/composition.h"

#include "core/base/error.h"
#include "core/compose/guided.h"
#include "core/geometry/ink.h"
#include "core/geometry/ink_guard.h"
#include "core/geometry/islands.h"
#include "core/geometry/overlap.h"
#include "core/model/elastic.h"
#include "core/model/resolve.h"
#include "core/radicals/stretching.h"
#include "core/spines/skeleton.h"

namespace zigen {
namespace {

/// A plainly scaled part is shared in the exported font, so it is preferred while its strokes stay
/// so near to their width.
constexpr double weightTolerance = 0.06;

/// A part that is squeezed is drawn a little lighter, by this power of its scale.
constexpr double thinningPower = 0.1;

/// The cost at which confidence has fallen to 1/e.
constexpr double costScale = 2.5;

/// How far a radical's box may be from a part's, and still be that part.
constexpr Ems sameBox{0.02};
constexpr Ems partUnionTolerance{0.00002};
/// Scales are whole numbers of these steps, which TrueType holds exactly.
constexpr double stepsOfScale = 256;

// The designer is warned from this `Sighting::doubt`, and from this `Arrangement::crowding`, which
// is half of what two crossing strokes give.
constexpr double notableDoubt = 0.75;
constexpr double notableCrowding = 50;

/// Scales are kept to what TrueType can say, and moves to whole units.
Affine tidied(const Affine& map, Point anchor)
{
    const auto coarse = [](double scale) {
        return std::max(1.0, std::round(scale * stepsOfScale)) / stepsOfScale;
    };
    const Affine scaling = Affine::scaling(coarse(map.xx), coarse(map.yy));
    return Affine::translation(rounded(map(anchor) - scaling(anchor))) * scaling;
}

class Finisher {
public:
    Finisher(const PartIndex& index, const QString& whole, const Arrangement& arrangement)
        : index_(index), font_(index.font()), whole_(whole), arrangement_(arrangement),
          edges_(Figure(arrangement.rim()).edges)
    {
    }

    Composition finish()
    {
        for (const PlacedSpecimen& piece : arrangement_.pieces)
            add(piece);
        for (const Axis axis : {Axis::X, Axis::Y}) {
            if (lengths_[axis] > 0)
                result_.strokeWidths.on(axis) = std::round(2 * areas_[axis] / lengths_[axis]) / 2;
        }
        uniteParts();
        result_.confidence = std::round(100 * std::exp(-arrangement_.cost / costScale)) / 100;
        explain();
        return std::move(result_);
    }

private:
    void add(const PlacedSpecimen& piece)
    {
        const Sighting& sighting = *piece.specimen->sighting;
        const Em em = font_.info().em();
        Composition::Member member{piece.slot,         roleOf(piece.slot),
                                   sighting.glyph->id, sighting.depicts.position,
                                   piece.isInPosition, !sighting.parent};
        member.outline = sighting.lift();
        Affine map = piece.map;
        map.dx *= em.units() / 1000;
        map.dy *= em.units() / 1000;
        // The gain is from the strokes as they look in the source, whatever scaling they have
        // there.
        Vector gain = index_.lightening().gain(piece.specimen->characterEdges, edges_);
        gain = {gain.x * std::pow(map.xx, thinningPower), gain.y * std::pow(map.yy, thinningPower)};
        member.keepsWeight = std::max(std::abs(map.xx / gain.x - 1),
                                      std::abs(map.yy / gain.y - 1)) > weightTolerance;
        const auto existing = member.isWhole ? RadicalReference{member.source, {}}
                                             : radicalAt(font_, {member.source}, piece.slot.part,
                                                         bounds(member.outline));
        // Keep Weight would move overlapping strokes apart, and leave steps where they are flush.
        // So a new radical is united, and one of the font's own is stretched by its spines.
        const Outline lifted = hasOverlap(member.outline)
                                   ? withoutOverlap(member.outline, partUnionTolerance * em)
                                   : member.outline;
        member.outline = existing ? unplacedOutline(font_, *existing) : lifted;
        member.transform =
            tidied(existing ? map * existing->transform : map, bounds(member.outline).centre());
        member.scale = {member.transform.xx, member.transform.yy};
        if (existing) {
            RadicalReference reference = *existing;
            if (member.keepsWeight && isOfWholeStrokes(member.outline)) {
                stretchReference(font_, reference, member.transform);
                member.outline = unplacedOutline(font_, reference);
                member.keepsWeight = false;
            }
            member.radical = reference.radical;
            member.adjustment = reference.adjustment;
        }
        if (member.keepsWeight) {
            const Vector widths = meanStrokeWidths(lifted, em);
            for (const Axis axis : {Axis::X, Axis::Y}) {
                const double length = widths[axis] > 0 ? piece.specimen->figure.edges[axis] : 0;
                lengths_[axis] += length;
                areas_[axis] += length * widths[axis] * gain[axis];
            }
        }
        result_.members.push_back(std::move(member));
    }

    bool isOfWholeStrokes(const Outline& outline) const
    {
        return hasOverlap(outline) && Skeleton(outline, font_.info().em()).isWhole();
    }

    bool hasOverlap(const Outline& outline) const
    {
        return Ink(outline, partFlattening * font_.info().em()).overlapsItself();
    }

    /// Where ink that runs clockwise crosses another part, the two cancel out. Such a part becomes
    /// a copy that runs the right way.
    void uniteParts()
    {
        constexpr Ems smallestHole{0.002};
        const Em em = font_.info().em();
        const double tolerance = partUnionTolerance * em;
        Composition united = result_;
        bool isTurned = false;
        for (Composition::Member& member : united.members) {
            if (hasReversedInk(member.outline, em)) {
                member.radical.reset();
                member.adjustment = {};
                member.outline = withoutOverlap(member.outline, tolerance);
                isTurned = true;
            }
        }
        if (isTurned && cancelsInk(tolerance, std::pow(smallestHole * em, 2)))
            result_ = std::move(united);
    }

    bool cancelsInk(double tolerance, double leastArea) const
    {
        Outline asDrawn;
        Outline turned;
        for (size_t i = 0; i < result_.members.size(); ++i) {
            const Outline part = result_.outlineOf(i, font_.info().unitsPerEm);
            std::ranges::copy(part, std::back_inserter(asDrawn));
            std::ranges::move(withoutOverlap(part, tolerance), std::back_inserter(turned));
        }
        return inkArea(turned, tolerance) - inkArea(asDrawn, tolerance) > leastArea;
    }

    RadicalRole roleOf(const PartSlot& slot) const
    {
        const Description description = index_.lexicon().describe(whole_);
        const std::vector<RadicalRole> roles = index_.lexicon().roles(whole_, description);
        for (size_t i = 0; i < roles.size(); ++i) {
            if (slot == PartSlot{description.parts[i], description.positionOf(i)})
                return roles[i];
        }
        return RadicalRole::Component;
    }

    void explain()
    {
        QStringList& reasons = result_.reasons;
        for (size_t i = 0; i < result_.members.size(); ++i) {
            reasons << sourceSentence(font_, result_.members[i]);
            const Specimen& specimen = *arrangement_.pieces[i].specimen;
            if (specimen.sighting->doubt > notableDoubt)
                reasons << Message::tr("It was hard to tell from the rest of that glyph.");
            else if (specimen.cuts > 0)
                reasons << Message::tr("Other strokes touch it there, and hide some of its ends.");
        }
        if (result_.members.size() > 1) {
            reasons << (arrangement_.examples > 0
                            ? Message::tr("The proportions follow examples with these parts: %1.")
                                  .arg(arrangement_.examples)
                            : Message::tr("No example has these parts, so the proportions follow "
                                          "stroke density."));
        }
        if (arrangement_.crowding > notableCrowding)
            reasons << Message::tr("The parts may collide.");
    }

    const PartIndex& index_;
    const Font& font_;
    const QString& whole_;
    const Arrangement& arrangement_;
    Vector edges_;
    /// Of the strokes of the parts that keep their weight.
    Vector lengths_;
    Vector areas_;
    Composition result_;
};

bool followsPins(const PartIndex& index, const Composition& composition, const QString& whole,
                 const std::vector<Pin>& pins)
{
    return std::ranges::all_of(pins, [&](const Pin& pin) {
        return !index.lexicon().contains(whole, pin.slot.part) ||
               std::ranges::any_of(composition.members, [&](const Composition::Member& member) {
                   return !member.isBuilt && member.source == pin.source;
               });
    });
}

} // namespace

std::optional<RadicalReference> radicalAt(const Font& font, const RadicalReference& holder,
                                          const QString& part, const Box& box)
{
    const double near = sameBox * font.info().em();
    for (RadicalReference reference :
         adjusted(*font.glyph(holder.radical), holder.adjustment).references) {
        const Affine map = reference.transform = holder.transform * reference.transform;
        if (reference.keepsWeight || map.xx <= 0 || map.yy <= 0 || map.xy != 0 || map.yx != 0)
            continue;
        if (partDrawnBy(font.identity(reference.radical)) == part) {
            const Box placed = bounds(resolveOutline(font, reference, {}));
            if (distance(placed.min, box.min) < near && distance(placed.max, box.max) < near)
                return reference;
        }
        if (auto found = radicalAt(font, reference, part, box))
            return found;
    }
    return std::nullopt;
}

QString sourceSentence(const Font& font, const Composition::Member& member)
{
    if (member.isBuilt)
        return Message::tr("%1 is built from your strokes.").arg(member.slot.part);
    const GlyphIdentity& glyph = font.identity(member.source);
    const QString source = glyph.depicts || member.isWhole ? glyph.name : partDrawnBy(glyph);
    const QString scale = QString("%1×%2%")
                              .arg(std::lround(100 * member.scale.x))
                              .arg(std::lround(100 * member.scale.y));
    const QString sentence = member.isWhole ? Message::tr("%1 is the glyph %2, at %3.")
                             : member.isInPosition
                                 ? Message::tr("%1 is from the same position in %2, at %3.")
                                 : Message::tr("%1 is from another position in %2, at %3.");
    return sentence.arg(member.slot.part, source, scale);
}

Outline Composition::outlineOf(size_t member, Em em) const
{
    const Member& each = members[member];
    const Affine& map = each.transform;
    if (!each.keepsWeight)
        return transformed(each.outline, map);
    const Weighting weighting{map.xx, map.yy, strokeWidths.horizontal.value_or(0),
                              strokeWidths.vertical.value_or(0)};
    return transformed(scaledWithWeight(each.outline, weighting, em),
                       Affine::translation({map.dx, map.dy}));
}

Outline Composition::outline(Em em) const
{
    Outline whole;
    for (size_t i = 0; i < members.size(); ++i)
        std::ranges::move(outlineOf(i, em), std::back_inserter(whole));
    return whole;
}

void requirePinnedParts(const PartIndex& index, const std::vector<Pin>& pins)
{
    for (const Pin& pin : pins) {
        const auto specimens =
            std::ranges::count(index.specimensOf(pin.slot.part), pin.source,
                               [](const Specimen& each) { return each.sighting->glyph->id; });
        const auto isInstance = [&](const Guidance::Instance& each) {
            return each.lesson->glyph == pin.source;
        };
        if (specimens == 0 &&
            !(index.guidance() &&
              std::ranges::any_of(index.guidance()->instancesOf(pin.slot.part), isInstance)))
            throw Error(Message::tr("%1 was not found in %2.")
                            .arg(pin.slot.part, index.font().identity(pin.source).label()));
    }
}

std::vector<Composition> compose(const PartIndex& index, const QString& whole, size_t count,
                                 const std::vector<Pin>& pins, Company company)
{
    requirePinnedParts(index, pins);
    std::vector<Composition> candidates = guidedCompositions(index, whole, count, pins, company);
    if (!candidates.empty() && followsPins(index, candidates.front(), whole, pins))
        return candidates;
    std::vector<Composition> unguided;
    for (const Arrangement& arrangement : arrange(index, whole, pins, count)) {
        Composition& each = unguided.emplace_back(Finisher(index, whole, arrangement).finish());
        if (index.guidance())
            each.reasons << Message::tr("It follows its description, and not the guide.");
    }
    return unguided.empty() ? candidates : unguided;
}

} // namespace zigen
