#include "core/mastering/weight_model.h"

#include "core/base/error.h"

#include <algorithm>

namespace zigen {
namespace {

/// What stands in for the usual thickness where the font has no straight stroke.
constexpr double assumedThickness = 70;
/// The cosine within which a stroke counts as level or upright, and its least length.
constexpr double squareCosine = 0.985;
constexpr double shortestUsualSide = 200;
/// Of a stroke's gain, the share by which its end moves out.
constexpr double gainOfEnd = 0.3;
/// The most of the white beside it that an edge takes.
constexpr double mostOfGap = 0.26;
/// Of what the strokes on a line gain, the share by which the glyph grows at each side.
constexpr double spreadOfGlyph = 0.25;
constexpr double reachOfOpenSite = 200;
constexpr double mostCountedMiss = 14;

bool isOnUsualSide(const EdgeSite& site, Axis axis)
{
    return !site.isHidden && !site.isOnEnd && site.segmentLength >= shortestUsualSide &&
           std::abs(site.normal[axis]) > squareCosine;
}

std::optional<double> middleOf(std::vector<double> values)
{
    if (values.empty())
        return std::nullopt;
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::ranges::nth_element(values, middle);
    return *middle;
}

/// Of two values for upright and level strokes, that for a stroke with this normal.
double forDirection(Vector values, Vector normal)
{
    return values.x * normal.x * normal.x + values.y * normal.y * normal.y;
}

std::vector<double> movesIn(const WeightSample& sample)
{
    std::vector<double> moves;
    for (const EdgeSite& site : sample.from.sites())
        moves.push_back(dot(site.on(sample.to) - site.at, site.normal));
    return moves;
}

/// Whether a site and the one opposite are the two sides of a stroke.
bool hasOtherSide(const EdgeSurvey& glyph, const EdgeSite& site)
{
    return !site.isOnEnd && dot(site.normal, glyph.sites()[site.opposite].normal) < -0.8;
}

double roomOf(const Outlook& outlook)
{
    return outlook.meetsInk ? outlook.gap : 400 + outlook.gap;
}

} // namespace

StrokeWidths usualThicknesses(std::span<const EdgeSurvey> glyphs)
{
    StrokeWidths widths;
    for (const Axis axis : {Axis::X, Axis::Y}) {
        std::vector<double> all;
        for (const EdgeSurvey& glyph : glyphs) {
            for (const EdgeSite& site : glyph.sites()) {
                if (isOnUsualSide(site, axis) && site.thickness < site.segmentLength)
                    all.push_back(site.thickness);
            }
        }
        widths.on(axis) = middleOf(std::move(all));
    }
    return widths;
}

WeightModel::WeightModel(const StrokeWidths& usual, const StrokeWidths& wanted,
                         const std::vector<WeightSample>& samples, Progress& progress)
{
    for (const Axis axis : {Axis::X, Axis::Y}) {
        usual_[axis] =
            usual.on(axis).value_or(usual.on(otherAxis(axis)).value_or(assumedThickness));
        std::vector<double> gains;
        for (const WeightSample& sample : samples) {
            const std::vector<double> moves = movesIn(sample);
            for (size_t i = 0; i < moves.size(); ++i) {
                if (const EdgeSite& site = sample.from.sites()[i]; isOnUsualSide(site, axis))
                    gains.push_back(moves[i] + moves[site.opposite]);
            }
        }
        const double asked = wanted.on(axis).value_or(usual_[axis]) - usual_[axis];
        gain_[axis] = middleOf(std::move(gains)).value_or(asked);
        if (wanted.on(axis) && std::abs(gain_[axis]) < 1)
            gain_[axis] = asked;
        else if (wanted.on(axis))
            boost_[axis] = asked / gain_[axis];
    }
    learn(samples, progress);
}

std::vector<WeightModel::Change> WeightModel::byRule(const EdgeSurvey& glyph) const
{
    std::vector<Change> changes;
    for (const EdgeSite& site : glyph.sites()) {
        const EdgeSite& other = glyph.sites()[site.opposite];
        // In a Song face only the level strokes are hairlines, and a slanting one is like a stem.
        const double upright = std::min(1.0, 2.5 * site.normal.x * site.normal.x);
        const double gain = std::lerp(gain_.y, gain_.x, upright);
        const double usual = std::lerp(usual_.y, usual_.x, upright);
        const double thickness =
            std::min(site.thickness, glyph.strokes()[site.contour].thickness * 1.5);
        Change change{gain / 2 *
                      (gain > 0 ? std::clamp(thickness / usual, 0.5, 1.1)
                                : std::min(thickness / usual, 1.6))};
        if (!hasOtherSide(glyph, site)) {
            change.growth = site.isOnEnd ? gainOfEnd * (gain_.x + gain_.y) / 2 : change.growth;
            changes.push_back(change);
            continue;
        }
        const Outlook& ahead = site.outlook;
        const Outlook& behind = other.outlook;
        if (const double strokes = ahead.strokes + behind.strokes;
            strokes > 0 && !site.isHidden && !other.isHidden) {
            // The white on the line pays for the gain, each gap by its size.
            const double white = std::max(1.0, ahead.white + behind.white);
            change.growth = std::min(change.growth, mostOfGap * white / strokes);
            const double paid = 2 * change.growth * (strokes + 1 - 2 * spreadOfGlyph);
            change.shift = (change.growth * 2 * (behind.strokes - ahead.strokes) +
                            paid * (ahead.white - behind.white) / white) /
                           2;
        }
        changes.push_back(change);
    }
    // Where one side of a stroke is hidden, both do as they do close by.
    const std::vector<EdgeSite>& sites = glyph.sites();
    const auto isOpen = [&](const EdgeSite& site) {
        return !site.isHidden && !sites[site.opposite].isHidden;
    };
    for (size_t i = 0; i < sites.size(); ++i) {
        if (isOpen(sites[i]) || !hasOtherSide(glyph, sites[i]))
            continue;
        const EdgeSurvey::Stroke& stroke = glyph.strokes()[sites[i].contour];
        double least = reachOfOpenSite;
        for (size_t k = stroke.first; k < stroke.end; ++k) {
            const double away = distance(sites[k].at, sites[i].at);
            if (away < least && isOpen(sites[k]) && hasOtherSide(glyph, sites[k]) &&
                dot(sites[k].normal, sites[i].normal) > 0.9) {
                least = away;
                changes[i] = changes[k];
            }
        }
    }
    return changes;
}

std::vector<float> WeightModel::featuresOf(const EdgeSurvey& glyph,
                                           const std::vector<Change>& rule) const
{
    std::vector<float> rows;
    const std::vector<EdgeSite>& sites = glyph.sites();
    // How each stroke moves and gains on the whole.
    std::vector<Vector> drifts(glyph.strokes().size());
    std::vector<double> growths(glyph.strokes().size());
    std::vector<double> crowding(glyph.strokes().size());
    for (size_t i = 0; i < sites.size(); ++i) {
        const double share = sites[i].length / glyph.strokes()[sites[i].contour].length;
        drifts[sites[i].contour] =
            drifts[sites[i].contour] + sites[i].normal * (rule[i].shift * share);
        growths[sites[i].contour] += rule[i].growth * share;
        crowding[sites[i].contour] += std::min(250.0, roomOf(sites[i].outlook)) * share;
    }
    for (size_t i = 0; i < sites.size(); ++i) {
        const EdgeSite& site = sites[i];
        const EdgeSite& other = sites[site.opposite];
        const EdgeSurvey::Stroke& stroke = glyph.strokes()[site.contour];
        const Outlook& ahead = site.outlook;
        const Outlook& behind = other.outlook;
        const Vector size = stroke.box.size();
        const Vector inStroke = site.at - stroke.box.centre();
        const double gaps = std::max(1, ahead.strokes + behind.strokes);
        const EdgeSite* const facing = site.facing ? &sites[*site.facing] : nullptr;
        for (const double feature : {rule[i].growth,
                                     rule[i].shift,
                                     growths[site.contour],
                                     dot(drifts[site.contour], site.normal),
                                     crowding[site.contour],
                                     site.normal.x,
                                     site.normal.y,
                                     std::abs(site.normal.x),
                                     site.at.x,
                                     site.at.y,
                                     dot(site.at - glyph.box().centre(), site.normal),
                                     site.thickness,
                                     site.thickness / forDirection(usual_, site.normal),
                                     stroke.thickness,
                                     site.segmentLength,
                                     site.turns[0],
                                     site.turns[1],
                                     site.turns[2],
                                     dot(site.normal, other.normal),
                                     site.isOnEnd ? 1.0 : 0.0,
                                     site.isByTip ? 1.0 : 0.0,
                                     roomOf(ahead),
                                     roomOf(behind),
                                     roomOf(ahead) - roomOf(behind),
                                     roomOf(ahead) + roomOf(behind),
                                     1.0 * ahead.strokes,
                                     1.0 * behind.strokes,
                                     1.0 * (ahead.strokes + behind.strokes),
                                     (ahead.white + behind.white) / gaps,
                                     ahead.white / std::max(1, ahead.strokes),
                                     behind.white / std::max(1, behind.strokes),
                                     ahead.thickness,
                                     behind.thickness,
                                     facing ? dot(facing->normal, site.normal) : 1.0,
                                     facing ? rule[*site.facing].shift : 0.0,
                                     size.x,
                                     size.y,
                                     stroke.length,
                                     inStroke.x / std::max(1.0, size.x),
                                     inStroke.y / std::max(1.0, size.y),
                                     dot(inStroke, site.normal),
                                     stroke.box.centre().x,
                                     stroke.box.centre().y,
                                     glyph.edgeLength()})
            rows.push_back(static_cast<float>(feature));
    }
    return rows;
}

void WeightModel::learn(const std::vector<WeightSample>& samples, Progress& progress)
{
    std::array<Examples, 2> examples;
    for (const WeightSample& sample : samples) {
        const std::vector<EdgeSite>& sites = sample.from.sites();
        const std::vector<double> moves = movesIn(sample);
        const std::vector<Change> rule = byRule(sample.from);
        const std::vector<float> rows = featuresOf(sample.from, rule);
        for (size_t i = 0; i < sites.size(); ++i) {
            if (sites[i].isHidden)
                continue;
            const auto add = [&](Examples& to, double answer) {
                to.featureCount = rows.size() / sites.size();
                std::ranges::copy(std::span(rows).subspan(i * to.featureCount, to.featureCount),
                                  std::back_inserter(to.features));
                to.answers.push_back(static_cast<float>(answer));
            };
            const bool isSide = hasOtherSide(sample.from, sites[i]);
            const double growth = isSide ? (moves[i] + moves[sites[i].opposite]) / 2 : moves[i];
            add(examples[0], growth - rule[i].growth);
            if (isSide)
                add(examples[1], moves[i] - growth - rule[i].shift);
        }
    }
    runInParallel(
        Message::tr("Learning from the samples"), examples.size(), progress, [&](size_t i) {
            (i == 0 ? growth_ : shift_) = BoostedTrees(examples.at(i), mostCountedMiss, progress);
        });
}

std::vector<double> WeightModel::movesOf(const EdgeSurvey& glyph, bool isLikeSamples) const
{
    const std::vector<EdgeSite>& sites = glyph.sites();
    std::vector<Change> changes = byRule(glyph);
    if (isLikeSamples) {
        const std::vector<float> rows = featuresOf(glyph, changes);
        for (size_t i = 0; i < sites.size(); ++i) {
            const size_t count = rows.size() / sites.size();
            const auto row = std::span(rows).subspan(i * count, count);
            if (sites[i].isHidden)
                continue;
            changes[i].growth += growth_.answerTo(row);
            changes[i].shift += hasOtherSide(glyph, sites[i]) ? shift_.answerTo(row) : 0;
        }
    }
    std::vector<double> moves;
    for (size_t i = 0; i < sites.size(); ++i) {
        Change change = changes[i];
        if (const size_t other = sites[i].opposite;
            hasOtherSide(glyph, sites[i]) && !sites[other].isHidden)
            change = {(change.growth + changes[other].growth) / 2,
                      (change.shift - changes[other].shift) / 2};
        moves.push_back((change.growth + change.shift) * forDirection(boost_, sites[i].normal));
    }
    return moves;
}

} // namespace zigen
