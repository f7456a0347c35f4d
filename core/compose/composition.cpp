#include "core/compose/composition.h"

#include "core/base/error.h"
#include "core/geometry/ink_guard.h"
#include "core/geometry/overlap.h"
#include "core/model/resolve.h"

namespace zigen {
namespace {

/// A plainly scaled part is shared in the exported font, so it is preferred while its strokes stay
/// so near to their width.
constexpr double weightTolerance = 0.06;

/// A part that is squeezed is drawn a little lighter, by this power of its scale.
constexpr double thinningPower = 0.1;

/// The cost at which confidence has fallen to 1/e.
constexpr double costScale = 2.5;

/// A radical under `holder` that is labelled `part` and lies in `box`, with its transform.
std::optional<RadicalReference> radicalAt(const Font& font, GlyphId holder, const Affine& outer,
                                          const QString& part, const Box& box)
{
    const double near = 0.02 * font.info().unitsPerEm;
    for (const RadicalReference& reference : font.header(holder).references) {
        const Affine map = outer * reference.transform;
        if (reference.keepsWeight || map.xx <= 0 || map.yy <= 0 || map.xy != 0 || map.yx != 0)
            continue;
        if (partDrawnBy(font.header(reference.radical)) == part) {
            const Box placed = bounds(transformed(resolveOutline(font, reference.radical), map));
            if (distance(placed.min, box.min) < near && distance(placed.max, box.max) < near)
                return RadicalReference{reference.radical, map};
        }
        if (const auto found = radicalAt(font, reference.radical, map, part, box))
            return found;
    }
    return std::nullopt;
}

/// Scales are kept to what TrueType can say, and moves to whole units.
Affine tidied(const Affine& map, Point anchor)
{
    const auto coarse = [](double scale) { return std::max(1.0, std::round(scale * 256)) / 256; };
    const Affine scaling = Affine::scaling(coarse(map.xx), coarse(map.yy));
    return Affine::translation(rounded(map(anchor) - scaling(anchor))) * scaling;
}

QString sourceSentence(const Font& font, const Composition::Element& element)
{
    const GlyphHeader& glyph = font.header(element.source);
    const QString source = glyph.form || element.isWhole ? glyph.name : partDrawnBy(glyph);
    const QString scale = QString("%1×%2%")
                              .arg(std::lround(100 * element.transform.xx))
                              .arg(std::lround(100 * element.transform.yy));
    const QString sentence = element.isWhole ? Message::tr("%1 is the glyph %2, at %3.")
                             : element.isInPosition
                                 ? Message::tr("%1 is from the same position in %2, at %3.")
                                 : Message::tr("%1 is from another position in %2, at %3.");
    return sentence.arg(element.slot.part, source, scale);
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
        for (const Piece& piece : arrangement_.pieces)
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
    void add(const Piece& piece)
    {
        const Sighting& sighting = *piece.specimen->sighting;
        const double em = font_.info().unitsPerEm;
        Composition::Element element{piece.slot,         roleOf(piece.slot),
                                     sighting.glyph->id, sighting.form.position,
                                     piece.isInPosition, !sighting.parent};
        element.outline = sighting.lift().outline;
        Affine map = piece.map;
        map.dx *= em / 1000;
        map.dy *= em / 1000;
        // The gain is from the strokes as they look in the source, whatever scaling they have
        // there.
        Vector gain = index_.lightening().gain(piece.specimen->characterEdges, edges_);
        gain = {gain.x * std::pow(map.xx, thinningPower), gain.y * std::pow(map.yy, thinningPower)};
        element.keepsWeight = std::max(std::abs(map.xx / gain.x - 1),
                                       std::abs(map.yy / gain.y - 1)) > weightTolerance;
        if (element.keepsWeight) {
            const Vector widths = meanStrokeWidths(element.outline, em);
            for (const Axis axis : {Axis::X, Axis::Y}) {
                const double length = widths[axis] > 0 ? piece.specimen->figure.edges[axis] : 0;
                lengths_[axis] += length;
                areas_[axis] += length * widths[axis] * gain[axis];
            }
        }
        const auto existing = element.isWhole ? RadicalReference{element.source, {}}
                                              : radicalAt(font_, element.source, {},
                                                          piece.slot.part, bounds(element.outline));
        if (existing) {
            element.radical = existing->radical;
            element.outline = resolveOutline(font_, existing->radical);
            map = map * existing->transform;
        }
        element.transform = tidied(map, bounds(element.outline).centre());
        result_.elements.push_back(std::move(element));
    }

    /// Where ink that runs clockwise crosses another part, the two cancel out. Such a part becomes
    /// a copy that runs the right way.
    void uniteParts()
    {
        constexpr double shareOfEm = 0.00002;
        constexpr double smallestHole = 0.002;
        const double em = font_.info().unitsPerEm;
        const double tolerance = shareOfEm * em;
        Composition united = result_;
        bool isTurned = false;
        for (Composition::Element& element : united.elements) {
            if (hasReversedInk(element.outline, em)) {
                element.radical.reset();
                element.outline = withoutOverlap(element.outline, tolerance);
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
        for (size_t i = 0; i < result_.elements.size(); ++i) {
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
        for (size_t i = 0; i < result_.elements.size(); ++i) {
            reasons << sourceSentence(font_, result_.elements[i]);
            const Specimen& specimen = *arrangement_.pieces[i].specimen;
            if (specimen.sighting->doubt > 0.75)
                reasons << Message::tr("It was hard to tell from the rest of that glyph.");
            else if (specimen.cuts > 0)
                reasons << Message::tr("It was cut from strokes that touch it there.");
        }
        if (result_.elements.size() > 1) {
            reasons << (arrangement_.examples > 0
                            ? Message::tr("The proportions follow examples with these parts: %1.")
                                  .arg(arrangement_.examples)
                            : Message::tr("No example has these parts, so the proportions follow "
                                          "stroke density."));
        }
        if (arrangement_.crowding > 50)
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

} // namespace

Outline Composition::outlineOf(size_t element, double unitsPerEm) const
{
    const Element& each = elements[element];
    const Affine& map = each.transform;
    if (!each.keepsWeight)
        return transformed(each.outline, map);
    const Weighting weighting{map.xx, map.yy, strokeWidths.horizontal.value_or(0),
                              strokeWidths.vertical.value_or(0)};
    return transformed(scaledWithWeight(each.outline, weighting, unitsPerEm),
                       Affine::translation({map.dx, map.dy}));
}

Outline Composition::outline(double unitsPerEm) const
{
    Outline whole;
    for (size_t i = 0; i < elements.size(); ++i)
        std::ranges::move(outlineOf(i, unitsPerEm), std::back_inserter(whole));
    return whole;
}

std::vector<Composition> compose(const PartIndex& index, const QString& whole, size_t count,
                                 const std::vector<Pin>& pins)
{
    for (const Pin& pin : pins) {
        const auto isPinned = [&](const Specimen& each) {
            return each.sighting->glyph->id == pin.source;
        };
        if (std::ranges::none_of(index.specimensOf(pin.slot.part), isPinned)) {
            throw Error(Message::tr("%1 was not found in %2.")
                            .arg(pin.slot.part, index.font().header(pin.source).label()));
        }
    }
    std::vector<Composition> candidates;
    for (const Arrangement& arrangement : arrange(index, whole, pins, count))
        candidates.push_back(Finisher(index, whole, arrangement).finish());
    return candidates;
}

} // namespace zigen
