#include "core/formats/sfnt/variable_glyphs.h"

#include "core/family/family_edits.h"
#include "core/formats/sfnt/overlap_flag.h"
#include "core/formats/sfnt/table_glyf.h"
#include "core/geometry/ink.h"
#include "core/model/shape_encoding.h"

#include <QCryptographicHash>

namespace zigen {
namespace {

/// One part of a glyph, in each of the glyph's masters.
struct VariedPart {
    std::vector<Part> inMasters;
    /// Parts with the same one can share a component. Empty if it cannot be a component.
    QByteArray digest = {};
};

struct VariedTree {
    std::vector<MasterId> masters;
    std::vector<VariedPart> parts = {};
    /// Keep Weight gave it other points in some master.
    bool lostMaster = false;
};

/// With a `digest`, its transforms are rounded to what the file can say.
void considerAsComponent(VariedPart& part, const std::vector<MasterId>& masters)
{
    QCryptographicHash hash(QCryptographicHash::Md5);
    std::vector<Affine> maps;
    for (size_t m = 0; m < masters.size(); ++m) {
        const auto map = componentTransform(part.inMasters[m].transform);
        if (!map || (m > 0 && std::tie(map->xx, map->yx, map->xy, map->yy) !=
                                  std::tie(maps[0].xx, maps[0].yx, maps[0].xy, maps[0].yy)))
            return;
        maps.push_back(*map);
        hash.addData(QByteArray::number(static_cast<int>(masters[m])) +
                     encodeShape({part.inMasters[m].glyph->contours}));
    }
    part.digest = hash.result();
    for (size_t m = 0; m < masters.size(); ++m)
        part.inMasters[m].transform = maps[m];
}

VariedTree treeOf(const Family& family, GlyphId id, bool shares)
{
    VariedTree tree;
    for (const MasterId master : compatibleMastersOf(family, id)) {
        const std::vector<Part> parts = resolveParts(family.font(master), id);
        if (master == defaultMaster)
            tree.parts.resize(parts.size());
        else if (!std::ranges::equal(parts, tree.parts, [](const Part& a, const VariedPart& b) {
                     return hasSamePoints(a.glyph->contours, b.inMasters[0].glyph->contours);
                 })) {
            tree.lostMaster = true;
            continue;
        }
        tree.masters.push_back(master);
        for (size_t i = 0; i < parts.size(); ++i)
            tree.parts[i].inMasters.push_back(parts[i]);
    }
    std::erase_if(tree.parts, [](const VariedPart& part) {
        return std::ranges::none_of(part.inMasters[0].glyph->contours, hasInk);
    });
    for (VariedPart& part : tree.parts) {
        if (shares)
            considerAsComponent(part, tree.masters);
    }
    return tree;
}

/// Some parts of a tree as TrueType contours, for each master.
std::vector<Outline> joinedOutlines(const std::vector<const VariedPart*>& parts, size_t masters,
                                    bool arePlaced)
{
    std::vector<Outline> outlines(masters);
    for (const VariedPart* part : parts) {
        for (size_t m = 0; m < masters; ++m) {
            const Part& each = part->inMasters[m];
            std::ranges::move(
                transformed(each.glyph->contours, arePlaced ? each.transform : Affine()),
                std::back_inserter(outlines[m]));
        }
    }
    return trueTypeOutlines(outlines);
}

/// What is to become one glyph of the file.
struct VariedEntry {
    GlyphId source{};
    std::vector<MasterId> masters;
    /// For each master, all its ink.
    std::vector<Outline> outlines;
    /// For each master. Empty unless it is a composite.
    std::vector<std::vector<GlyphComponent>> components = {};
};

class VariableCompiler {
public:
    VariableCompiler(const Family& family, const std::vector<GlyphId>& characters)
        : family_(family), characters_(characters), trees_(characters.size()),
          bakedIndices_(characters.size()), reaches_(characters.size()), lost_(characters.size())
    {
    }

    /// Finds the parts that are shared, and gives each a glyph, as far as there is room.
    void share(size_t limit, Notices& notices, Progress& progress)
    {
        const Font& base = family_.base();
        runInParallel(Message::tr("Arranging radicals"), trees_.size(), progress, [&](size_t i) {
            if (!base.radicalsOf(characters_[i]).empty() || base.isRadical(characters_[i]))
                trees_[i] = treeOf(family_, characters_[i], true);
        });
        QHash<QByteArray, size_t> uses;
        for (const VariedTree& tree : trees_) {
            for (const VariedPart& part : tree.parts)
                uses[part.digest] += part.digest.isEmpty() ? 0 : 1;
        }
        size_t fewestUses = 2;
        while (number(uses, fewestUses) > limit)
            fewestUses += fewestUses / 2;
        if (fewestUses > 2)
            notices << Message::tr("To stay within %1 glyphs, parts with fewer than %2 users were "
                                   "decomposed.")
                           .arg(limit)
                           .arg(fewestUses);
    }

    VariableGlyphs compile(Notices& notices, Progress& progress)
    {
        count_ = std::max(count_, characters_.size());
        made_.glyphs.resize(count_);
        made_.deltas.resize(count_);
        runInParallel(Message::tr("Converting glyphs"), components_.size(), progress,
                      [&](size_t i) { compileComponent(components_[i]); });
        runInParallel(Message::tr("Converting glyphs"), characters_.size(), progress,
                      [&](size_t i) { compileCharacter(i); });
        QStringList lost;
        for (size_t i = 0; i < characters_.size(); ++i) {
            made_.reach.add(reaches_[i]);
            if (lost_[i] != 0)
                lost << family_.base().identity(characters_[i]).label();
        }
        if (!lost.isEmpty())
            notices << Message::tr("These leave out a master, since Keep Weight gives them other "
                                   "points there: %1.")
                           .arg(abbreviatedList(lost));
        return std::move(made_);
    }

private:
    struct SharedPart {
        size_t index = 0;
        const VariedTree* tree = nullptr;
        const VariedPart* part = nullptr;
        std::vector<Outline> outlines = {};
    };

    /// Gives the count of the file's glyphs.
    size_t number(const QHash<QByteArray, size_t>& uses, size_t fewestUses)
    {
        shared_.clear();
        components_.clear();
        count_ = characters_.size();
        const auto offer = [&](const VariedTree& tree, const VariedPart& part, size_t index) {
            const bool isNew =
                uses.value(part.digest) >= fewestUses && !shared_.contains(part.digest);
            if (isNew) {
                shared_[part.digest] = components_.size();
                components_.push_back({index, &tree, &part});
            }
            return isNew;
        };
        // A character that is nothing but its own contours serves as its own component.
        for (size_t i = 0; i < trees_.size(); ++i) {
            if (family_.base().radicalsOf(characters_[i]).empty() && !trees_[i].parts.empty())
                offer(trees_[i], trees_[i].parts[0], i);
        }
        for (size_t i = 0; i < trees_.size(); ++i) {
            size_t placed = 0;
            for (const VariedPart& part : trees_[i].parts) {
                count_ += offer(trees_[i], part, count_) ? 1 : 0;
                placed += shared_.contains(part.digest) ? 1 : 0;
            }
            bakedIndices_[i] = placed > 0 && placed < trees_[i].parts.size() ? count_++ : 0;
        }
        return count_;
    }

    void compileComponent(SharedPart& component)
    {
        const std::vector<MasterId>& masters = component.tree->masters;
        component.outlines = joinedOutlines({component.part}, masters.size(), false);
        if (component.index >= characters_.size())
            put(component.index,
                {component.part->inMasters[0].glyph->id, masters, component.outlines});
    }

    void compileCharacter(size_t index)
    {
        const GlyphId id = characters_[index];
        const VariedTree tree =
            trees_[index].masters.empty() ? treeOf(family_, id, false) : trees_[index];
        const size_t count = tree.masters.size();
        lost_[index] = tree.lostMaster ? 1 : 0;
        VariedEntry entry{id, tree.masters, std::vector<Outline>(count)};
        const auto place = [&](size_t glyph, const std::vector<Outline>& outlines,
                               const auto& mapIn) {
            entry.components.resize(count);
            for (size_t m = 0; m < count; ++m) {
                entry.components[m].push_back({static_cast<int>(glyph), mapIn(m)});
                std::ranges::move(transformed(outlines[m], mapIn(m)),
                                  std::back_inserter(entry.outlines[m]));
            }
        };
        std::vector<const VariedPart*> baked;
        for (const VariedPart& part : tree.parts) {
            const auto found = shared_.constFind(part.digest);
            if (found == shared_.constEnd() || components_[*found].index == index)
                baked.push_back(&part);
            else
                place(components_[*found].index, components_[*found].outlines,
                      [&](size_t m) { return part.inMasters[m].transform; });
        }
        if (bakedIndices_[index] != 0) {
            const std::vector<Outline> outlines = joinedOutlines(baked, count, true);
            put(bakedIndices_[index], {id, tree.masters, outlines});
            place(bakedIndices_[index], outlines, [](size_t) { return Affine(); });
        } else if (!baked.empty()) {
            entry.outlines = joinedOutlines(baked, count, true);
        }
        for (const Outline& outline : entry.outlines)
            reaches_[index].add(bounds(outline));
        put(index, entry);
    }

    /// What `gvar` varies, as it is in one master.
    std::vector<int> coordinatesIn(const VariedEntry& entry, size_t m) const
    {
        std::vector<Point> points;
        if (entry.components.empty()) {
            for (const Contour& contour : entry.outlines[m])
                std::ranges::transform(contour.points, std::back_inserter(points),
                                       &ContourPoint::at);
        } else {
            for (const GlyphComponent& component : entry.components[m])
                points.push_back(component.transform(Point()));
        }
        const GlyphPtr glyph = family_.font(entry.masters[m]).glyph(entry.source);
        const double top = std::round(glyph->verticalOrigin);
        points.insert(
            points.end(),
            {{}, {glyph->advanceWidth, 0}, {0, top}, {0, top - std::round(glyph->advanceHeight)}});
        std::vector<int> numbers;
        for (const Axis axis : {Axis::X, Axis::Y}) {
            for (const Point point : points)
                numbers.push_back(
                    static_cast<int>(std::lround(std::clamp(point[axis], -1e8, 1e8))));
        }
        return numbers;
    }

    void put(size_t index, const VariedEntry& entry)
    {
        const GlyphPtr source = family_.base().glyph(entry.source);
        CompiledGlyph& glyph = made_.glyphs[index] =
            describedGlyph(*source, index < characters_.size() ? LaidOutGlyph::Role::Character
                                                               : LaidOutGlyph::Role::Component);
        std::vector<std::vector<int>> numbers;
        std::vector<Normalized> places;
        for (size_t m = 0; m < entry.masters.size(); ++m) {
            numbers.push_back(coordinatesIn(entry, m));
            places.push_back(
                family_.space().normalized(family_.space().master(entry.masters[m]).place));
        }
        made_.deltas[index] = VariationModel(places).deltasOf(numbers);
        const Outline& outline = entry.outlines[0];
        if (outline.empty())
            return;
        const bool overlaps = index < characters_.size() &&
                              std::ranges::any_of(entry.outlines, [](const Outline& each) {
                                  return Ink(each, 1).overlapsItself();
                              });
        glyph.lacksOverlapFlag =
            overlaps && !std::ranges::all_of(entry.outlines, [&](const Outline& each) {
                return bearsOverlapFlag(each, family_.base().info().em());
            });
        const GlyphEntry head{
            source->label(), boundsOfPoints(outline), {}, overlaps && !glyph.lacksOverlapFlag};
        std::tie(glyph.xMin, glyph.yMin, glyph.xMax, glyph.yMax) = std::tuple_cat(head.bounds);
        glyph.points = static_cast<int>(pointCount(outline));
        glyph.contours = static_cast<int>(outline.size());
        glyph.components =
            entry.components.empty() ? 0 : static_cast<int>(entry.components[0].size());
        glyph.data = entry.components.empty() ? encodeSimpleGlyph(head, outline)
                                              : encodeCompositeGlyph(head, entry.components[0]);
    }

    const Family& family_;
    const std::vector<GlyphId>& characters_;
    /// Without masters for a glyph that shares nothing, which is resolved only when it is compiled.
    std::vector<VariedTree> trees_;
    /// Of the component that holds a composite's unshared parts. Zero for none.
    std::vector<size_t> bakedIndices_;
    std::vector<Box> reaches_;
    std::vector<char> lost_;
    /// Indices into `components_`.
    QHash<QByteArray, size_t> shared_;
    std::vector<SharedPart> components_;
    size_t count_ = 0;
    VariableGlyphs made_;
};

} // namespace

VariableGlyphs compileVariableGlyphs(const Family& family, const std::vector<GlyphId>& characters,
                                     bool flatten, Notices& notices, Progress& progress,
                                     size_t limit)
{
    requireRoomForGlyphs(characters.size(), limit);
    notices << mismatchNotices(family, characters);
    VariableCompiler compiler(family, characters);
    if (!flatten)
        compiler.share(limit, notices, progress);
    return compiler.compile(notices, progress);
}

} // namespace zigen
