#include "core/analysis/regularize_glyphs.h"

#include "core/analysis/analysis.h"
#include "core/base/error.h"
#include "core/geometry/point_trace.h"
#include "core/model/font_edits.h"
#include "core/model/reference_rules.h"
#include "core/model/resolve.h"

namespace zigen {
namespace {

/// In font units. What comes back through a radical's transform is no nearer than this.
constexpr double transformNoise = 1e-6;

struct RegularOutline {
    StrokeWidths widths;
    /// Resolved.
    Outline after;
};

RegularOutline regularShape(const Font& font, GlyphId id, const RegularizeOptions& options,
                            const Limits& limits)
{
    const GlyphPtr glyph = font.glyph(id);
    const Outline outline = resolveOutline(font, id);
    const size_t movable =
        options.radicals == SharedRadicals::Keep ? glyph->contours.size() : outline.size();
    const StrokeWidths averages = drawnWidths(strokesOf(outline, limits));
    StrokeWidths widths;
    StrokeWidths recorded;
    for (const Axis axis : {Axis::Y, Axis::X}) {
        if (!averages.on(axis))
            continue;
        widths.on(axis) = options.widths.on(axis).value_or(*averages.on(axis));
        recorded.on(axis) = options.widths.on(axis).value_or(
            glyph->strokeWidths.on(axis).value_or(*averages.on(axis)));
    }
    // Strokes that had to be left shift the average, which must not make a second run start over.
    if (recorded != widths && regularized(outline, movable, recorded, limits) == outline)
        return {recorded, outline};
    return {widths, regularized(outline, movable, widths, limits)};
}

/// `original` with the moves that its placed copy, from contour `first` on, was given. Absent if
/// there were none.
std::optional<Outline> withMovesOf(const RegularOutline& shape, size_t first, Outline original,
                                   const Affine& placing)
{
    const auto back = placing.inverted();
    const auto begin = shape.after.begin() + static_cast<ptrdiff_t>(first);
    if (!back)
        return std::nullopt;
    const Outline moved = transformed({begin, begin + std::ssize(original)}, *back);
    bool changed = false;
    for (size_t c = 0; c < original.size(); ++c) {
        for (int i = 0; i < original[c].size(); ++i) {
            const Point to = moved[c].points[i].at;
            if (distance(original[c].points[i].at, to) <= transformNoise)
                continue;
            original[c].points[i].at =
                distance(to, rounded(to)) <= transformNoise ? rounded(to) : to;
            changed = true;
        }
    }
    return changed ? std::optional(std::move(original)) : std::nullopt;
}

/// A radical that is placed twice follows its first place.
std::map<GlyphId, Outline> changedRadicals(const Font& font, GlyphId id,
                                           const RegularOutline& shape)
{
    std::map<GlyphId, Outline> changed;
    size_t first = 0;
    for (const Part& part : resolveParts(font, id)) {
        if (part.glyph->id != id && !part.weighting) {
            if (const auto moved = withMovesOf(shape, first, part.glyph->contours, part.transform))
                changed.emplace(part.glyph->id,
                                part.adjustment.isEmpty()
                                    ? *moved
                                    : withOffsets(font.glyph(part.glyph->id)->contours,
                                                  offsetsBetween(part.glyph->contours, *moved)));
        }
        first += part.glyph->contours.size();
    }
    return changed;
}

class GlyphRegularizer {
public:
    GlyphRegularizer(Font& font, SharedRadicals radicals) : font_(font), radicals_(radicals) {}

    void apply(GlyphId id, const RegularOutline& shape)
    {
        Glyph glyph = *font_.glyph(id);
        if (radicals_ == SharedRadicals::Change) {
            // The first character to need a change decides it, or each would undo the last one's.
            for (auto& [radical, outline] : changedRadicals(font_, id, shape)) {
                if (settled_.insert(radical).second)
                    font_.edit(radical, [&contours = outline](Glyph& g) { g.contours = contours; });
            }
        } else if (radicals_ == SharedRadicals::Variant) {
            takeVariants(glyph, shape);
        }
        std::copy_n(shape.after.begin(), glyph.contours.size(), glyph.contours.begin());
        for (const Axis axis : {Axis::Y, Axis::X}) {
            if (shape.widths.on(axis))
                glyph.strokeWidths.on(axis) = shape.widths.on(axis);
        }
        font_.replace(std::move(glyph));
    }

private:
    void takeVariants(Glyph& glyph, const RegularOutline& shape)
    {
        size_t first = glyph.contours.size();
        for (RadicalReference& reference : glyph.references) {
            // One that keeps its weight follows the widths that the character records.
            if (reference.keepsWeight) {
                first += resolveOutline(font_, reference, glyph.strokeWidths).size();
                continue;
            }
            const Outline drawn = unplacedOutline(font_, reference);
            if (const auto outline = withMovesOf(shape, first, drawn, reference.transform))
                reference = {variantOf(reference.radical, *outline), reference.transform};
            first += drawn.size();
        }
    }

    GlyphId variantOf(GlyphId radical, const Outline& outline)
    {
        for (const GlyphId made : variants_[radical]) {
            if (font_.glyph(made)->contours == outline)
                return made;
        }
        Glyph variant = blankGlyph(font_.info(), unusedName(font_, font_.identity(radical).name));
        variant.advanceWidth = font_.glyph(radical)->advanceWidth;
        variant.depicts = font_.identity(radical).depicts;
        variant.contours = outline;
        return variants_[radical].emplace_back(font_.add(std::move(variant)));
    }

    Font& font_;
    SharedRadicals radicals_;
    std::set<GlyphId> settled_;
    std::map<GlyphId, std::vector<GlyphId>> variants_;
};

GlyphRemark remarkOnUnevenness(GlyphId id, Unevenness why)
{
    switch (why) {
    case Unevenness::Radical:
        return {id, "radical", Message::tr("A stroke keeps its width, since it is a radical’s.")};
    case Unevenness::Curved:
        return {id, "curved",
                Message::tr("A curved stroke tapers or swells too much to take the width.")};
    case Unevenness::Outlier:
        return {id, "outlier",
                Message::tr("A stroke keeps its width, since that is far from the rest’s.")};
    default:
        return {id, "crowded",
                Message::tr("A stroke keeps its width, since it shares an edge or would run into "
                            "its neighbours.")};
    }
}

GlyphRemarks unevenGlyphs(const Font& font, std::vector<GlyphId> glyphs, const GlyphRemarks& left,
                          SharedRadicals radicals, const Limits& limits, Progress& progress)
{
    std::erase_if(glyphs, [&](GlyphId id) {
        return std::ranges::binary_search(left, id, {}, &GlyphRemark::glyph);
    });
    std::vector<std::set<Unevenness>> reasons(glyphs.size());
    runInParallel(Message::tr("Measuring strokes"), glyphs.size(), progress, [&](size_t i) {
        const GlyphPtr glyph = font.glyph(glyphs[i]);
        const Outline outline = resolveOutline(font, glyph->id);
        reasons[i] = unevennessOf(
            outline, radicals == SharedRadicals::Variant ? outline.size() : glyph->contours.size(),
            glyph->strokeWidths, limits);
    });
    GlyphRemarks remarks;
    for (size_t i = 0; i < glyphs.size(); ++i) {
        for (const Unevenness why : reasons[i])
            remarks.push_back(remarkOnUnevenness(glyphs[i], why));
    }
    return remarks;
}

} // namespace

std::vector<RadicalInQuestion> radicalsInQuestion(const Font& font, GlyphId id, StrokeWidths widths,
                                                  const Limits& limits)
{
    std::vector<RadicalInQuestion> radicals;
    if (font.radicalsOf(id).empty())
        return radicals;
    const RegularOutline shape = regularShape(font, id, {widths, SharedRadicals::Change}, limits);
    for (const auto& entry : changedRadicals(font, id, shape)) {
        std::set<GlyphId> users = font.allUsersOf(entry.first);
        users.insert(entry.first);
        std::erase_if(users,
                      [&](GlyphId user) { return user == id || !font.identity(user).isEncoded(); });
        radicals.push_back({entry.first, users.size()});
    }
    return radicals;
}

GlyphRemarks Regularized::all() const
{
    GlyphRemarks remarks = left;
    remarks.insert(remarks.end(), uneven.begin(), uneven.end());
    return remarks;
}

Regularized regularizeGlyphs(Font& font, const std::vector<GlyphId>& glyphs,
                             const RegularizeOptions& options, const Limits& limits,
                             Progress& progress)
{
    if (!(options.widths.horizontal.value_or(1) > 0 && options.widths.vertical.value_or(1) > 0))
        throw Error(Message::tr("A stroke width must be above zero."));
    std::map<size_t, std::vector<GlyphId>> rounds;
    for (const GlyphId id : glyphs)
        rounds[nestingDepth(font, id)].push_back(id);
    Font changed = font;
    GlyphRegularizer regularizer(changed, options.radicals);
    for (const auto& round : rounds) {
        const std::vector<GlyphId>& ids = round.second;
        std::vector<RegularOutline> shapes(ids.size());
        runInParallel(Message::tr("Regularizing"), ids.size(), progress, [&](size_t i) {
            shapes[i] = regularShape(changed, ids[i], options, limits);
        });
        progress.begin(Message::tr("Updating glyphs"), ids.size());
        for (size_t i = 0; i < ids.size(); ++i) {
            regularizer.apply(ids[i], std::exchange(shapes[i], {}));
            progress.advance();
        }
    }
    // An edge moves by half the change in its stroke's width, and a little more to keep a gap open.
    const double reach =
        std::max({limits.widestHorizontal, limits.widestVertical,
                  options.widths.horizontal.value_or(0), options.widths.vertical.value_or(0)});
    Regularized report{keepLooks(changed, font, reach, progress), {}};
    report.uneven = unevenGlyphs(changed, glyphs, report.left, options.radicals, limits, progress);
    font = std::move(changed);
    return report;
}

} // namespace zigen
