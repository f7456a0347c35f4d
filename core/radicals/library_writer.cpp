#include "core/radicals/library_writer.h"

#include "core/base/error.h"
#include "core/model/font_edits.h"
#include "core/radicals/library.h"

namespace zigen {
namespace {

/// A part of one character: a drawing, a part made of others, or contours that nothing shares.
struct PartNode {
    const Sighting* sighting = nullptr;
    const Occurrence* occurrence = nullptr;
    std::vector<PartNode> parts = {};
    /// Nodes of one kind can use one radical. Absent for contours of its own.
    std::optional<size_t> kind = {};
};

struct PartKind {
    const RadicalDrawing* drawing = nullptr;
    std::vector<const PartNode*> nodes = {};
    std::optional<GlyphId> glyph = {};
};

class LibraryWriter {
public:
    LibraryWriter(Factoring& plan, const std::vector<RadicalDrawing>& drawings)
        : plan_(plan), font_(plan.font)
    {
        for (const RadicalDrawing& drawing : drawings)
            kinds_.push_back({&drawing, {}, drawing.glyph});
    }

    /// The parts that stand for a sighting.
    std::vector<PartNode> partsOf(const FactoredGlyph& glyph, const Sighting& whole)
    {
        std::vector<PartNode> nodes;
        for (const Occurrence& each : glyph.occurrences) {
            if (each.sighting == &whole)
                nodes.push_back({&whole, &each, {}, each.drawing});
        }
        if (!nodes.empty())
            return nodes;
        for (const Sighting* part : whole.parts) {
            std::vector<PartNode> inner = partsOf(glyph, *part);
            if (inner.size() > 1 && !part->isRemainder)
                nodes.push_back({part, nullptr, inner, kindOf(*part, inner)});
            else
                std::ranges::move(inner, std::back_inserter(nodes));
        }
        return nodes;
    }

    void count(const std::vector<PartNode>& nodes)
    {
        for (const PartNode& node : nodes) {
            if (node.kind) {
                kinds_[*node.kind].nodes.push_back(&node);
                if (kinds_[*node.kind].nodes.size() > 1)
                    sharedParts_.insert(node.sighting->depicts.part);
            }
            count(node.parts);
        }
    }

    void writeCharacter(const FactoredGlyph& factored, const std::vector<PartNode>& nodes)
    {
        Glyph glyph = *font_.glyph(factored.glyph->id);
        std::erase_if(glyph.contours, [](const Contour& c) { return c.closed && c.size() > 1; });
        glyph.references.clear();
        std::ranges::copy(factored.rest, std::back_inserter(glyph.contours));
        std::vector<const PartNode*> used;
        fill(glyph, nodes, used);
        if (used.empty())
            return;
        for (size_t i = 0; i < used.size(); ++i) {
            const PartNode& node = *used[i];
            plan_.uses.push_back(
                {glyph.id, i, glyph.references[i].radical, doubtOf(nodes),
                 node.occurrence ? node.occurrence->drawn : node.sighting->lift()});
        }
        font_.replace(std::move(glyph));
    }

private:
    size_t kindOf(const Sighting& sighting, const std::vector<PartNode>& parts)
    {
        std::vector<size_t> key;
        key.reserve(parts.size());
        for (const PartNode& part : parts)
            key.push_back(part.kind.value_or(kinds_.size()));
        const auto [entry, isNew] =
            composed_.try_emplace({sighting.depicts.part, key}, kinds_.size());
        if (isNew)
            kinds_.emplace_back();
        return entry->second;
    }

    /// Whether each of its drawings serves another character too.
    bool isConfirmed(const PartNode& node) const
    {
        return node.occurrence ? node.kind && kinds_[*node.kind].nodes.size() > 1
                               : std::ranges::all_of(
                                     node.parts, [this](auto& part) { return isConfirmed(part); });
    }

    /// A split is right if one part is, since the other is then the rest. It is likely to be wrong
    /// if none is, and a part is unlike the drawing that it has in other characters.
    double doubtOf(const std::vector<PartNode>& nodes) const
    {
        const double doubt = nodes.front().sighting->doubt;
        if (std::ranges::count_if(nodes, [this](auto& node) { return !isConfirmed(node); }) < 2)
            return doubt / 2;
        const bool isOdd = std::ranges::any_of(nodes, [this](const PartNode& node) {
            return !isConfirmed(node) && sharedParts_.contains(node.sighting->depicts.part);
        });
        return isOdd ? (3 + doubt) / 4 : doubt;
    }

    /// It is if it is shared, or if a character's own description names it.
    bool isRadical(const PartNode& node) const
    {
        return node.kind && (kinds_[*node.kind].glyph || kinds_[*node.kind].nodes.size() > 1 ||
                             node.sighting->isTopLevel());
    }

    void fill(Shape& shape, const std::vector<PartNode>& nodes, std::vector<const PartNode*>& used)
    {
        for (const PartNode& node : nodes) {
            if (isRadical(node)) {
                shape.references.push_back(referenceTo(node));
                used.push_back(&node);
            } else if (node.occurrence) {
                std::ranges::copy(node.occurrence->drawn, std::back_inserter(shape.contours));
            } else {
                fill(shape, node.parts, used);
            }
        }
    }

    Shape shapeOf(const PartNode& node)
    {
        Shape shape;
        std::vector<const PartNode*> used;
        fill(shape, node.parts, used);
        return shape;
    }

    RadicalReference referenceTo(const PartNode& node)
    {
        const GlyphId radical = glyphOf(kinds_[*node.kind]);
        if (node.occurrence)
            return {radical, node.occurrence->placing.transform, false,
                    node.occurrence->placing.adjustment};
        RadicalReference reference = differenceOf(font_.glyph(radical)->references, shapeOf(node));
        reference.radical = radical;
        return reference;
    }

    /// What turns the references of a radical into those of `wanted`.
    static RadicalReference differenceOf(const std::vector<RadicalReference>& drawn,
                                         const Shape& wanted)
    {
        RadicalReference reference;
        if (drawn.empty())
            return reference;
        const Vector move = wanted.references[0].transform(Point()) - drawn[0].transform(Point());
        reference.transform = Affine::translation(move);
        for (int i = 0; i < std::ssize(drawn); ++i) {
            InnerAdjustment inner = InnerAdjustment::between(
                i, drawn[i].transform, Affine::translation(-move) * wanted.references[i].transform);
            inner.adjustment = wanted.references[i].adjustment;
            inner.adjustment.add(drawn[i].adjustment, -1);
            reference.adjustment.add({.inner = {inner}});
        }
        return reference;
    }

    /// Of the first few, the one from which the others differ least.
    Shape commonShapeOf(const PartKind& kind)
    {
        constexpr size_t mostWeighed = 24;
        std::vector<Shape> shapes;
        for (size_t i = 0; i < std::min(kind.nodes.size(), mostWeighed); ++i)
            shapes.push_back(shapeOf(*kind.nodes[i]));
        return std::ranges::min(shapes, {}, [&](const Shape& shape) {
            size_t units = 0;
            for (const RadicalReference& reference : shape.references)
                units += reference.adjustment.storageUnits();
            for (const Shape& other : shapes)
                units += differenceOf(shape.references, other).adjustment.storageUnits();
            return units;
        });
    }

    /// It takes the position and the role that it has in most of its characters.
    static std::optional<Depiction> depictionOf(const PartKind& kind)
    {
        if (kind.drawing && !kind.drawing->depicts)
            return std::nullopt;
        std::map<Position, int> positions;
        std::map<RadicalRole, int> roles{{RadicalRole::Component, 0}};
        for (const PartNode* node : kind.nodes) {
            ++positions[node->sighting->depicts.position];
            roles[node->sighting->depicts.role] += node->sighting->isTopLevel() ? 1 : 0;
        }
        const auto commonest = [](const auto& votes) {
            return std::ranges::max_element(votes, {}, [](auto& vote) { return vote.second; })
                ->first;
        };
        return Depiction{kind.nodes.front()->sighting->depicts.part, commonest(positions),
                         commonest(roles)};
    }

    GlyphId glyphOf(PartKind& kind)
    {
        if (kind.glyph)
            return *kind.glyph;
        const Shape shape = kind.drawing ? kind.drawing->shape : commonShapeOf(kind);
        const std::optional<Depiction> depicts = depictionOf(kind);
        if (!shape.references.empty() && shape.contours.empty())
            kind.glyph = existingLike(shape, depicts->part);
        if (!kind.glyph) {
            Glyph radical = blankGlyph(font_.info(), names_.next(font_, depicts));
            radical.depicts = depicts;
            radical.shape() = radical.withInkOf(shape);
            kind.glyph = font_.add(std::move(radical));
        }
        return *kind.glyph;
    }

    /// A radical of the part that holds the same radicals, and nothing else.
    std::optional<GlyphId> existingLike(const Shape& shape, const QString& part) const
    {
        const GlyphId first = shape.references.front().radical;
        for (const GlyphId id :
             before_.contains(first) ? before_.usersOf(first) : std::vector<GlyphId>()) {
            const auto& depicts = before_.identity(id).depicts;
            if (depicts && depicts->part == part && before_.radicalsOf(id) == shape.radicals() &&
                before_.glyph(id)->contours.empty() && !before_.glyph(id)->inkDependsOnWidths())
                return id;
        }
        return std::nullopt;
    }

    Factoring& plan_;
    Font& font_;
    const Font before_ = font_;
    std::vector<PartKind> kinds_;
    std::map<std::pair<QString, std::vector<size_t>>, size_t> composed_;
    QSet<QString> sharedParts_;
    RadicalNames names_;
};

} // namespace

void writeLibrary(Factoring& plan, const std::vector<FactoredGlyph>& glyphs,
                  const std::vector<RadicalDrawing>& drawings, Progress& progress)
{
    LibraryWriter writer(plan, drawings);
    std::vector<std::vector<PartNode>> trees;
    trees.reserve(glyphs.size());
    for (const FactoredGlyph& each : glyphs)
        writer.count(trees.emplace_back(writer.partsOf(each, each.glyph->sightings.front())));
    progress.begin(Message::tr("Putting references in place"), glyphs.size());
    for (size_t i = 0; i < glyphs.size(); ++i) {
        writer.writeCharacter(glyphs[i], trees[i]);
        progress.advance();
    }
}

} // namespace zigen
