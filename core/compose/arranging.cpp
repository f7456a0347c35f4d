#include "core/compose/arranging.h"

#include "core/compose/spacing.h"
#include "core/geometry/placement.h"

namespace zigen {
namespace {

// The costs, from which a character's confidence follows. A good specimen in its own position comes
// to about 0.15 in all.
/// For each unit of the logarithm of its scaling, and more steeply as that grows.
constexpr double stretchCost = 0.8;
constexpr double doubtCost = 0.35;
constexpr double cutCost = 0.04;
/// These two are for each unit of `unlikeness`: to its kind, and of its partner to the new one.
constexpr double oddnessCost = 1.5;
constexpr double partnerCost = 0.3;
constexpr double movingCost = 0.2;
/// For making a part of its own parts.
constexpr double buildingCost = 0.28;
/// A Bushou's own parts interlock, and one name for a single stroke covers many shapes.
constexpr double looseDescriptionCost = 0.6;
/// For each unit of `Spacing::excess` and of `Spacing::moved`.
constexpr double crowdingCost = 0.003;
constexpr double shovingCost = 0.002;

/// The oddness that a specimen with none to be compared with is given. The deeper it lies, the
/// likelier it is to have been split wrongly.
constexpr double oddnessOfWhole = 0.04;
constexpr double oddnessOfPart = 0.1;
constexpr double oddnessOfSubpart = 0.2;
/// The `unlikeness` of two unrelated parts, for partners that cannot be compared.
constexpr double unknownPartner = 0.3;
/// In thousandths of the em. It is added to both sizes, so that the stretching of a thin part such
/// as 一 counts by what it does to the picture.
constexpr double stretchMargin = 100;

// The costs of drawings that are special to a position.
constexpr double outerDistinctness = 0.5;
constexpr double leftDistinctness = 0.15;
constexpr double topDistinctness = 0.08;

/// The share of the face that a lone part's core fills, and the least that its box does.
constexpr double coreOfLonePart = 0.92;
constexpr double smallestLonePart = 0.8;

/// So many arrangements are looked through for each one that is wanted.
constexpr size_t poolPerCandidate = 8;

/// What a further candidate's rank suffers for looking like an earlier one.
constexpr double samenessCost = 0.25;

/// The contact that any two parts may have beyond what they had.
constexpr double freeContact = 25;

/// What a part is wanted for.
struct Need {
    PartSlot slot;
    Place place;
    Structure structure = Structure::Single;
    /// A drawing of the other part, if the font has one.
    const Sighting* partner = nullptr;
};

std::optional<Description> pairIn(const Lexicon& lexicon, const QString& part)
{
    const Description pair = lexicon.takeApart(part).inTwo();
    return classOf(pair.structure) == StructureClass::Singleton ? std::nullopt
                                                                : std::optional(pair);
}

bool isInPosition(const Sighting& sighting, const Need& need)
{
    const bool sameHollow = !isEnclosure(need.structure) || !sighting.parent ||
                            sighting.parent->structure == need.structure;
    return sighting.depicts.position == need.slot.position && sameHollow;
}

/// A part on the left or on top bends its last stroke to make way, and an enclosure is drawn out
/// around its hollow. Those drawings look wrong anywhere else.
double costOfMoving(Position from, Position to)
{
    const auto distinctness = [](Position position) {
        return position == Position::Outer  ? outerDistinctness
               : position == Position::Left ? leftDistinctness
               : position == Position::Top  ? topDistinctness
                                            : 0;
    };
    return movingCost + (from == to ? 0 : 2 * distinctness(from) + distinctness(to));
}

void transform(Arrangement& arrangement, const Affine& map)
{
    for (PlacedSpecimen& piece : arrangement.pieces)
        piece.map = map * piece.map;
}

/// The share of the edge of `one` that is in pieces which look just like those of `other`.
double sharedWith(const Arrangement& one, const Arrangement& other)
{
    constexpr double sameDrawing = 0.01;
    double shared = 0;
    double total = 0;
    for (const PlacedSpecimen& piece : one.pieces) {
        const double length = piece.specimen->figure.edges.length();
        total += length;
        const auto isTwin = [&](const PlacedSpecimen& twin) {
            return twin.slot == piece.slot &&
                   unlikeness(twin.specimen->sighting->signature,
                              piece.specimen->sighting->signature) < sameDrawing;
        };
        shared += std::ranges::any_of(other.pieces, isTwin) ? length : 0;
    }
    return total > 0 ? shared / total : 1;
}

/// The best, and then those that are good and unlike the ones before them.
void keepBest(std::vector<Arrangement>& arrangements, size_t count)
{
    std::ranges::stable_sort(arrangements, {}, &Arrangement::cost);
    arrangements.resize(std::min(arrangements.size(), poolPerCandidate * count));
    std::vector<double> sameness(arrangements.size());
    std::vector<Arrangement> kept;
    for (size_t next = 0; kept.size() < count && next < arrangements.size();) {
        kept.push_back(arrangements[next]);
        next = arrangements.size();
        double least = Box::far;
        for (size_t i = 0; i < arrangements.size() && kept.size() < count; ++i) {
            const double shared = sharedWith(arrangements[i], kept.back());
            sameness[i] += samenessCost * shared;
            if (shared == 1)
                sameness[i] = Box::far;
            if (arrangements[i].cost + sameness[i] < least) {
                least = arrangements[i].cost + sameness[i];
                next = i;
            }
        }
    }
    arrangements = std::move(kept);
}

class Arranger {
public:
    Arranger(const PartIndex& index, const QString& whole, const std::vector<Pin>& pins)
        : index_(index), pins_(pins), own_(index.font().findByCodePoint(characterOfPart(whole)))
    {
    }

    std::vector<Arrangement> character(const QString& whole, size_t count) const
    {
        std::vector<Arrangement> found;
        if (const auto pair = pairIn(index_.lexicon(), whole))
            found = fromParts(whole, *pair, std::nullopt, count, 0);
        const Need need{{whole}, placeAlone(whole)};
        if (!hasPinIn(whole) || pinFor(need.slot)) {
            if (pinFor(need.slot))
                found.clear();
            for (Arrangement& each : fromSpecimens(need, count)) {
                each.cost += isOneStroke(whole) ? looseDescriptionCost : 0;
                found.push_back(std::move(each));
            }
        }
        keepBest(found, count);
        std::ranges::stable_sort(found, {}, &Arrangement::cost);
        for (Arrangement& each : found)
            balance(each);
        return found;
    }

private:
    const Pin* pinFor(const PartSlot& slot) const
    {
        const auto pin = std::ranges::find_if(pins_, [&](const Pin& each) {
            return each.slot == slot || each.slot == PartSlot{slot.part};
        });
        return pin == pins_.end() ? nullptr : &*pin;
    }

    bool isOneStroke(const QString& part) const { return index_.lexicon().strokeCount(part) == 1; }

    bool hasPinIn(const QString& part) const
    {
        return std::ranges::any_of(pins_, [&](const Pin& pin) {
            return pin.slot.part != part && index_.lexicon().contains(part, pin.slot.part);
        });
    }

    /// A shape whose edges keep to its rim, as 口's do, looks larger than it is.
    Place placeAlone(const QString& part) const
    {
        const PartTraits traits = index_.traitsOf(part, Position::Anywhere);
        const Box& face = index_.face();
        Place place{face, face};
        for (const Axis axis : {Axis::X, Axis::Y}) {
            const double coreShare = 1 - traits.lowMargin[axis] - traits.highMargin[axis];
            const double size =
                face.size()[axis] * std::clamp(coreOfLonePart / coreShare, smallestLonePart, 1.0);
            place.box.min[axis] = face.centre()[axis] - size / 2;
            place.box.max[axis] = face.centre()[axis] + size / 2;
            place.core.min[axis] = place.box.min[axis] + size * traits.lowMargin[axis];
            place.core.max[axis] = place.box.max[axis] - size * traits.highMargin[axis];
        }
        return place;
    }

    static double costOf(const Specimen& specimen, const Need& need, const Affine& map)
    {
        const Sighting& sighting = *specimen.sighting;
        const Vector size = specimen.figure.place.box.size();
        const auto stretch = [](double length, double scale) {
            const double change =
                std::abs(std::log((length * scale + stretchMargin) / (length + stretchMargin)));
            return change * (1 + change);
        };
        // A whole character has nothing beside it to hide a wrong proportion.
        double cost = (need.slot.position == Position::Anywhere ? 2 : 1) * stretchCost *
                      (stretch(size.x, map.xx) + stretch(size.y, map.yy));
        cost += doubtCost * sighting.doubt + cutCost * specimen.cuts;
        cost += oddnessCost * specimen.oddness.value_or(!sighting.parent          ? oddnessOfWhole
                                                        : sighting.parent->parent ? oddnessOfSubpart
                                                                                  : oddnessOfPart);
        if (!isInPosition(sighting, need))
            cost += costOfMoving(sighting.depicts.position, need.slot.position);
        const bool comparable = need.partner && specimen.partner;
        return cost + partnerCost * (comparable ? unlikeness(need.partner->signature,
                                                             specimen.partner->signature)
                                                : unknownPartner);
    }

    std::vector<Arrangement> fromSpecimens(const Need& need, size_t count) const
    {
        const Pin* pin = pinFor(need.slot);
        std::vector<Arrangement> found;
        for (const Specimen& specimen : index_.specimensOf(need.slot.part)) {
            const GlyphId source = specimen.sighting->glyph->id;
            if (source == own_ || (pin && pin->source != source))
                continue;
            const Affine map = mapBetween(specimen.figure.place, need.place);
            found.push_back({{{need.slot, &specimen, map, isInPosition(*specimen.sighting, need)}},
                             costOf(specimen, need, map)});
        }
        keepBest(found, count);
        return found;
    }

    std::vector<Arrangement> supply(const Need& need, size_t count, int depth) const
    {

        std::vector<Arrangement> found = fromSpecimens(need, count);
        const auto pair = pairIn(index_.lexicon(), need.slot.part);
        const bool mustBuild = found.empty() || hasPinIn(need.slot.part);
        if (!pair || depth == Lexicon::deepest || pinFor(need.slot) ||
            (!mustBuild && count <= 2 && found.front().cost < 2 * buildingCost))
            return found;
        for (Arrangement& built : fromParts(need.slot.part, *pair, need.place, 1, depth)) {
            if (mustBuild)
                found.clear();
            built.cost +=
                buildingCost + (need.slot.position == Position::Outer ? looseDescriptionCost : 0);
            found.push_back(std::move(built));
        }
        keepBest(found, count);
        return found;
    }

    const Sighting* typical(const PartSlot& slot) const
    {
        const std::vector<Specimen>& specimens = index_.specimensOf(slot.part);
        const auto best = std::ranges::min_element(specimens, {}, [&](const Specimen& specimen) {
            return std::pair(specimen.sighting->depicts.position != slot.position,
                             specimen.oddness);
        });
        return best == specimens.end() ? nullptr : best->sighting;
    }

    /// Without a place, the pair is a whole character.
    std::vector<Arrangement> fromParts(const QString& whole, const Description& pair,
                                       const std::optional<Place>& place, size_t count,
                                       int depth) const
    {
        const std::array<PartSlot, 2> places{
            {{pair.parts[0], pair.positionOf(0)}, {pair.parts[1], pair.positionOf(1)}}};
        PartPair parts;
        for (size_t i = 0; i < 2; ++i) {
            parts.parts[i] = places[i].part;
            parts.traits[i] = index_.traitsOf(places[i].part, places[i].position);
        }
        const Proportions& proportions = index_.proportions(pair.structure, !place);
        const Proportions::Layout layout = proportions.layOut(parts);
        const Affine into = mapBetween(unitBox, place ? place->box : index_.face());
        std::array<std::vector<Arrangement>, 2> choices;
        for (size_t i = 0; i < 2; ++i) {
            choices[i] =
                supply({places[i], layout[i].mapped(into), pair.structure, typical(places[1 - i])},
                       std::max(count, size_t{2}), depth + 1);
            if (choices[i].empty())
                return {};
        }
        std::vector<Arrangement> found;
        for (size_t a = 0; a < choices[0].size(); ++a) {
            // The best of each part meets all of the other, and the rest meet in step.
            for (size_t b = 0; b < choices[1].size(); ++b) {
                if (a == 0 || b == 0 || a == b)
                    found.push_back(joined({choices[0][a], choices[1][b]}, pair.structure));
            }
        }
        keepBest(found, count);
        const bool isLoose = index_.lexicon().describe(whole).parts.empty() ||
                             std::ranges::any_of(pair.parts, [this](const QString& part) {
                                 return isOneStroke(part);
                             });
        for (Arrangement& each : found) {
            each.cost += isLoose ? looseDescriptionCost : 0;
            each.examples = proportions.examplesFor(parts);
            if (place)
                transform(each, mapBetween(Figure(each.rim()).place, *place));
        }
        return found;
    }

    /// Parts may come as near as either does to its partner in its source, and must touch if both
    /// do.
    static Arrangement joined(std::array<Arrangement, 2> parts, Structure structure)
    {
        std::array<SpacedPart, 2> spaced{{{parts[0].rim(), {}}, {parts[1].rim(), {}}}};
        double contact = 0;
        for (size_t i = 0; i < 2; ++i) {
            const PlacedSpecimen& piece = parts[i].pieces.front();
            if (parts[i].pieces.size() == 1 && piece.isInPosition) {
                contact = std::max(contact, piece.specimen->contact);
                std::ranges::transform(piece.specimen->joints, std::back_inserter(spaced[i].joints),
                                       piece.map);
            }
        }
        if (spaced[0].joints.empty() || spaced[1].joints.empty())
            spaced[0].joints = spaced[1].joints = {};
        const Spacing spacing = spaceParts(spaced, structure, contact + freeContact);
        Arrangement both{
            {}, crowdingCost * spacing.excess + shovingCost * spacing.moved, spacing.excess};
        for (size_t i = 0; i < 2; ++i) {
            transform(parts[i], spacing.maps[i]);
            std::ranges::copy(parts[i].pieces, std::back_inserter(both.pieces));
            both.cost += parts[i].cost;
            both.crowding += parts[i].crowding;
        }
        return both;
    }

    /// Brings the weight to where the font has it, and the whole within the font's frame.
    void balance(Arrangement& arrangement) const
    {
        const Place place = Figure(arrangement.rim()).place;
        Box box = place.box;
        for (const Axis axis : {Axis::X, Axis::Y}) {
            const double centre = place.core.centre()[axis];
            const double shift =
                std::clamp(centre, index_.centres().min[axis], index_.centres().max[axis]) - centre;
            box.min[axis] = std::max(box.min[axis] + shift, index_.outermost().min[axis]);
            box.max[axis] = std::min(box.max[axis] + shift, index_.outermost().max[axis]);
        }
        if (!box.isEmpty())
            transform(arrangement, mapBetween(place.box, box));
    }

    const PartIndex& index_;
    const std::vector<Pin>& pins_;
    /// A character is never made from itself.
    std::optional<GlyphId> own_;
};

/// A Bushou is named itself, and so is a character of which nothing is to be had.
QStringList lackingIn(const PartIndex& index, const QString& part, int depth)
{
    if (depth > 0 && !index.specimensOf(part).empty())
        return {};
    const auto pair = pairIn(index.lexicon(), part);
    if (!pair || depth == Lexicon::deepest)
        return {part};
    QStringList lacking =
        lackingIn(index, pair->parts[0], depth + 1) + lackingIn(index, pair->parts[1], depth + 1);
    const bool isWhollyLacking = lacking == QStringList{pair->parts[0], pair->parts[1]};
    if (depth > 0 && !lacking.isEmpty() && characterOfPart(part) != 0 &&
        (isWhollyLacking || index.lexicon().describe(part).parts.empty()))
        return {part};
    lacking.removeDuplicates();
    return lacking;
}

} // namespace

Rim Arrangement::rim() const
{
    Rim rim;
    for (const PlacedSpecimen& piece : pieces)
        std::ranges::copy(mapped(rimOf(*piece.specimen->sighting), piece.map),
                          std::back_inserter(rim));
    return rim;
}

std::vector<Arrangement> arrange(const PartIndex& index, const QString& whole,
                                 const std::vector<Pin>& pins, size_t count)
{
    return Arranger(index, whole, pins).character(whole, count);
}

QStringList lackingParts(const PartIndex& index, const QString& whole)
{
    return lackingIn(index, whole, 0);
}

} // namespace zigen
