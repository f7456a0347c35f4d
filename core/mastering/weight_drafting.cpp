#include "core/mastering/weight_drafting.h"

#include "core/analysis/analysis_choices.h"
#include "core/base/error.h"
#include "core/base/unicode.h"
#include "core/family/family_edits.h"
#include "core/geometry/directions.h"
#include "core/geometry/ink_guard.h"
#include "core/mastering/edge_moving.h"
#include "core/mastering/outline_matching.h"
#include "core/mastering/preparing.h"
#include "core/mastering/weight_model.h"
#include "core/model/character_choice.h"
#include "core/model/draft_record.h"
#include "core/model/resolve.h"
#include "core/splitting/whole_strokes.h"

namespace zigen {
namespace {

/// More teach little, and take longer.
constexpr size_t mostSampledGlyphs = 400;
constexpr size_t glyphsMeasured = 200;
/// Fewer samples than these count as none when the confidence is worked out, and more as these.
constexpr double enoughSamples = 60;

bool isIdeographGlyph(const Font& font, GlyphId id)
{
    const auto code = font.identity(id).baseCharacter();
    return code && isIdeograph(*code);
}

std::vector<GlyphId> spreadChoice(const std::vector<GlyphId>& ids, size_t most)
{
    std::vector<GlyphId> chosen;
    for (size_t i = 0, count = std::min(most, ids.size()); i < count; ++i)
        chosen.push_back(ids[i * ids.size() / count]);
    return chosen;
}

class WeightDrafter {
public:
    WeightDrafter(Family& family, MasterId from, MasterId to, Progress& progress)
        : family_(family), from_(from), to_(to), progress_(progress),
          em_(family.base().info().em()),
          toSurvey_(Affine::scaling(em_.thousandthsPerUnit(), em_.thousandthsPerUnit()) *
                    Affine::translation({0, -1.0 * family.base().info().emBottom})),
          limits_(styleOf(family.font(from)).settings.limits)
    {
    }

    /// The ideographs that both masters have. Drafts count only if `withDrafts`.
    std::vector<WeightSample> samples(const std::vector<GlyphId>& wanted, bool withDrafts) const
    {
        const Font& from = family_.font(from_);
        const Font& to = family_.font(to_);
        std::vector<GlyphId> ids = from.glyphIds();
        std::erase_if(ids, [&](GlyphId id) {
            return !family_.hasShape(to_, id) || !family_.hasShape(from_, id) ||
                   !isIdeographGlyph(from, id) || std::ranges::binary_search(wanted, id) ||
                   (!withDrafts && isComposedDraft(to.identity(id)) && isAsComposed(*to.glyph(id)));
        });
        ids = spreadChoice(ids, mostSampledGlyphs);
        std::vector<std::optional<WeightSample>> found(ids.size());
        const MatchingLimits limits{limits_, styleOf(to).settings.limits};
        runInParallel(Message::tr("Learning from the samples"), ids.size(), progress_,
                      [&](size_t i) {
                          const Outline own = resolveOutline(from, ids[i]);
                          const Outline other = resolveOutline(to, ids[i]);
                          const bool areStrokes = hasSamePoints(own, other) &&
                                                  mismatchesOf(family_, ids[i]).empty() &&
                                                  Ink(own, 1).overlapsItself();
                          const auto match =
                              areStrokes ? OutlineMatch{{own}, other}
                                         : matchOutlines({own}, other, Latitude::Split, limits);
                          if (match && !own.empty())
                              found[i] = {EdgeSurvey(transformed(match->known[0], toSurvey_)),
                                          transformed(match->other, toSurvey_)};
                      });
        std::vector<WeightSample> samples;
        for (auto& each : found) {
            if (each)
                samples.push_back(std::move(*each));
        }
        return samples;
    }

    WeightReport draft(const std::vector<GlyphId>& ids, StrokeWidths widths,
                       const std::vector<WeightSample>& samples)
    {
        prepare(ids);
        for (const Axis axis : {Axis::X, Axis::Y}) {
            if (auto& width = widths.on(axis))
                *width *= em_.thousandthsPerUnit();
        }
        const WeightModel model(usualWidths(), widths, samples, progress_);
        const Font from = family_.font(from_);
        std::vector<Draft> drafts(ids.size());
        runInParallel(Message::tr("Drafting the weight"), ids.size(), progress_,
                      [&](size_t i) { drafts[i] = draftOf(from, ids[i], model); });
        WeightReport report{.drafted = {}, .samples = samples.size()};
        for (const Axis axis : {Axis::X, Axis::Y}) {
            report.from.on(axis) = std::round(model.usual()[axis] / em_.thousandthsPerUnit());
            report.to.on(axis) =
                std::round((model.usual() + model.gain())[axis] / em_.thousandthsPerUnit());
        }
        write(from, ids, std::move(drafts), report);
        return report;
    }

private:
    struct Draft {
        Outline outline;
        double widening = 0;
        bool hasSpecks = false;
    };

    /// Strokes move apart more freely than one outline bends.
    void prepare(const std::vector<GlyphId>& ids)
    {
        fixKeptWeights(family_, from_, ids, progress_);
        const Font font = family_.font(from_);
        std::map<GlyphId, Shape> shapes;
        std::mutex mutex;
        runInParallel(Message::tr("Splitting into strokes"), ids.size(), progress_, [&](size_t i) {
            Shape shape = *font.glyph(ids[i]);
            std::vector<MasterId> others = family_.mastersOf(ids[i]);
            std::erase_if(others, [&](MasterId each) { return each == from_ || each == to_; });
            if (!others.empty() || !shape.references.empty() || !mayChangePoints(family_, ids[i]))
                return;
            const Outline drawn = shape.contours;
            if (!isIdeographGlyph(font, ids[i]) || pointCount(drawn) > mostSplitPoints)
                return;
            shape.contours = strokesAsDrawn(drawn, limits_);
            if (shape.contours == drawn || InkGuard(drawn, em_, Box::far).harmIn(shape.contours))
                return;
            const std::scoped_lock lock(mutex);
            shapes[ids[i]] = std::move(shape);
        });
        giveShapes(family_, from_, std::move(shapes));
    }

    StrokeWidths usualWidths() const
    {
        const Font& font = family_.font(from_);
        std::vector<GlyphId> ids = font.glyphIds();
        const auto isIdeograph = [&](GlyphId id) { return isIdeographGlyph(font, id); };
        if (std::ranges::any_of(ids, isIdeograph))
            std::erase_if(ids, std::not_fn(isIdeograph));
        std::vector<EdgeSurvey> surveys;
        for (const GlyphId id : spreadChoice(ids, glyphsMeasured))
            surveys.emplace_back(transformed(
                withCorrectDirectionsAndSameInk(resolveOutline(font, id), em_), toSurvey_));
        return usualThicknesses(surveys);
    }

    Draft draftOf(const Font& font, GlyphId id, const WeightModel& model) const
    {
        const GlyphPtr glyph = font.glyph(id);
        const Outline inked = inkedOutline(font, *glyph);
        double area = 0;
        for (const Contour& contour : inked)
            area += contour.closed ? contour.area() : 0;
        const auto facingOut = [&](const Outline& outline) {
            return area < 0 ? reversedContours(outline) : outline;
        };
        const bool isIdeograph = isIdeographGlyph(font, id);
        const EdgeSurvey survey(transformed(facingOut(inked), toSurvey_));
        Draft draft{
            transformed(facingOut(withEdgesMoved(survey, model.movesOf(survey, isIdeograph))),
                        toSurvey_.inverted().value_or(Affine()))};
        if (!isIdeograph && glyph->advanceWidth != em_.units() && !inked.empty())
            fitLetter(draft, bounds(inked), glyph->advanceWidth, model);
        for (Contour& contour : draft.outline) {
            for (ContourPoint& point : contour.points)
                point.at = rounded(point.at);
        }
        draft.hasSpecks = specksIn(draft.outline, em_).size() > specksIn(inked, em_).size();
        return draft;
    }

    /// A letter keeps its height, and its side bearings unless it is half an em wide.
    void fitLetter(Draft& draft, const Box& before, double advance, const WeightModel& model) const
    {
        const Box now = bounds(draft.outline);
        Affine map;
        if (before.size().y > 4 * model.usual().y / em_.thousandthsPerUnit() && now.size().y > 0) {
            map.yy = before.size().y / now.size().y;
            map.dy = before.min.y - map.yy * now.min.y;
        }
        if (advance > 0 && 2 * advance != em_.units()) {
            draft.widening = std::max(std::round(now.size().x - before.size().x), -advance / 2);
            map.dx = before.min.x - now.min.x;
        }
        draft.outline = transformed(std::move(draft.outline), map);
    }

    void write(const Font& from, const std::vector<GlyphId>& ids, std::vector<Draft> drafts,
               WeightReport& report)
    {
        std::map<GlyphId, Shape> shapes;
        std::map<GlyphId, Outline> outlines;
        for (size_t i = 0; i < ids.size(); ++i) {
            if (!radicalsAgree(family_, to_, ids[i]) || !radicalsAgree(family_, from_, ids[i])) {
                report.remarks.push_back(
                    {ids[i], "radical",
                     Message::tr("Not drafted, since a radical in it is not compatible.")});
                continue;
            }
            Shape& shape = shapes[ids[i]] = *from.glyph(ids[i]);
            shape.advanceWidth += drafts[i].widening;
            shape.strokeWidths = {};
            outlines[ids[i]] = std::move(drafts[i].outline);
            report.drafted.push_back(ids[i]);
        }
        // What they are made of first, with the old ink, so that their users can keep theirs.
        giveShapes(family_, to_, std::move(shapes));
        giveOutlines(family_, to_, std::move(outlines), progress_);
        Font font = family_.font(to_);
        const QString origin = Message::tr("Drafted from “%1”. Samples: %L2.")
                                   .arg(family_.space().master(from_).name)
                                   .arg(report.samples);
        const QString speck = Message::tr("Strokes have met and left a speck of white.");
        const double learnt = std::min(1.0, static_cast<double>(report.samples) / enoughSamples);
        for (size_t i = 0; i < ids.size(); ++i) {
            if (!std::ranges::binary_search(report.drafted, ids[i]))
                continue;
            Glyph glyph = *font.glyph(ids[i]);
            const auto& source = from.identity(ids[i]);
            double confidence = isIdeographGlyph(from, ids[i]) ? std::lerp(0.6, 0.9, learnt) : 0.5;
            confidence *= isComposedDraft(source) ? source.draft->confidence : 1;
            QStringList reasons{origin};
            if (drafts[i].hasSpecks) {
                confidence /= 2;
                reasons << speck;
                report.remarks.push_back({ids[i], "speck", speck});
            }
            glyph.status = GlyphStatus::Draft;
            recordAsComposed(glyph, confidence, reasons);
            font.replaceAlone(std::move(glyph));
        }
        family_.take(to_, font);
    }

    Family& family_;
    MasterId from_;
    MasterId to_;
    Progress& progress_;
    Em em_;
    Affine toSurvey_;
    Limits limits_;
};

bool isUntouchedDraft(const Font& font, GlyphId id)
{
    return isComposedDraft(font.identity(id)) && isAsComposed(*font.glyph(id));
}

} // namespace

Notices WeightReport::summary(const Font& font) const
{
    Notices notices{
        Message::tr("Glyphs drafted: %L1. Samples: %L2.").arg(drafted.size()).arg(samples)};
    if (!drafted.empty())
        notices
            << Message::tr(
                   "Horizontal strokes go from %1 to %2 units, and vertical ones from %3 to %4.")
                   .arg(from.horizontal.value_or(0))
                   .arg(to.horizontal.value_or(0))
                   .arg(from.vertical.value_or(0))
                   .arg(to.vertical.value_or(0));
    return notices << remarkSummary(font, remarks);
}

WeightReport draftWeight(Family& family, MasterId master, const std::vector<GlyphId>& glyphs,
                         const StrokeWidths& widths, Progress& progress)
{
    if (master == defaultMaster)
        throw Error(Message::tr("A weight is drafted from the default master. Choose another."));
    const Font& base = family.base();
    std::vector<GlyphId> ids = glyphs;
    std::ranges::sort(ids);
    std::erase_if(ids, [&](GlyphId id) {
        // A radical that is no character follows its users.
        if (!isDrawn(base, id) || (base.isRadical(id) && !base.identity(id).isEncoded()))
            return true;
        return family.hasShape(master, id) && !isUntouchedDraft(family.font(master), id);
    });
    Family next = family;
    WeightDrafter drafter(next, defaultMaster, master, progress);
    const std::vector<WeightSample> samples = drafter.samples(ids, false);
    if (samples.empty() && widths == StrokeWidths())
        throw Error(Message::tr("“%1” has no ideograph to learn from. Draw or match a few, or give "
                                "the widths of its strokes.")
                        .arg(family.space().master(master).name));
    if (ids.empty())
        return {.drafted = {}, .samples = samples.size()};
    WeightReport report = drafter.draft(ids, widths, samples);
    family = std::move(next);
    return report;
}

StrokeWidths suggestedWidths(const Family& family, MasterId master, const StrokeWidths& usual)
{
    // A bold of 700 has strokes about half as wide again as a regular of 400.
    constexpr double growth = 0.8;
    const double weight = family.space().master(master).place.value("wght");
    const double from = family.space().master(defaultMaster).place.value("wght");
    if (!usual.horizontal || !usual.vertical || std::min(weight, from) <= 0 || weight == from ||
        std::ranges::any_of(family.base().glyphIds(), [&](GlyphId id) {
            return family.hasShape(master, id) && isIdeographGlyph(family.base(), id);
        }))
        return {};
    // The thinner a face's horizontals are, the less they grow.
    const double contrast = std::min(1.0, *usual.horizontal / *usual.vertical);
    return {std::round(*usual.horizontal * std::pow(weight / from, growth * contrast)),
            std::round(*usual.vertical * std::pow(weight / from, growth))};
}

Notices draftInOtherMasters(Family& family, const Family& before, MasterId master,
                            const std::vector<GlyphId>& composed, Progress& progress)
{
    const Font font = family.base();
    Notices notices;
    for (const Master& other : before.space().masters) {
        std::vector<GlyphId> ids = composed;
        std::erase_if(ids, [&](GlyphId id) {
            const Font& old = before.font(other.id);
            return old.contains(id) && before.hasShape(other.id, id) && isDrawn(old, id) &&
                   !isUntouchedDraft(old, id);
        });
        if (other.id == master || other.isPartial || ids.empty())
            continue;
        WeightDrafter drafter(family, master, other.id, progress);
        std::vector<WeightSample> samples = drafter.samples(composed, false);
        if (samples.empty())
            samples = drafter.samples(composed, true);
        if (samples.empty())
            notices << Message::tr(
                           "Nothing is drafted in “%1”, which has no ideograph to learn from.")
                           .arg(other.name);
        else
            notices << other.name + ": " + drafter.draft(ids, {}, samples).summary(font).join(' ');
    }
    return notices;
}

} // namespace zigen
