#include "core/compose/two_ways.h"

#include "core/base/error.h"
#include "core/guiding/posing.h"
#include "core/guiding/tracing.h"

namespace zigen {
namespace {

/// One character that differs is likelier a slip, which Check Font finds.
constexpr size_t fewestOfOtherWay = 2;
/// And so are a few among very many.
constexpr size_t mostOddsOfWays = 10;
constexpr size_t fewestStrokesOfWay = 3;

bool isWrongIn(const Lesson& lesson, const Chart::Part& part)
{
    return std::ranges::any_of(part.tracks,
                               [&](size_t track) { return lesson.answers[track].isWrong; });
}

/// The strokes of a character with those of one part taken from the first of `sources` that serves.
std::optional<Outline> withPartFrom(const Guidance& guidance, const Guidance::Instance& own,
                                    const std::vector<GlyphId>& sources, Em em)
{
    const Lesson& lesson = *own.lesson;
    const Depiction& depicts = own.part->depicts;
    constexpr size_t mostTried = 8;
    for (const GlyphId source :
         std::span(sources).first(own.strokes.empty() ? 0 : std::min(sources.size(), mostTried))) {
        const SketchRequest request{
            lesson.chart->code, lesson.glyph, {{depicts.part, depicts.position, source}}};
        Forecast forecast(guidance, lesson.chart, request);
        std::vector<Cast> casts = castCharacter(guidance.hand(), forecast, request, {});
        std::erase_if(casts,
                      [&](const Cast& cast) { return cast.part != own.part || !cast.instance; });
        if (casts.empty())
            continue;
        // It takes the room that the old part had.
        std::vector<Track> drawn;
        for (const size_t stroke : own.strokes)
            std::ranges::copy(tracksIn(lesson.strokes[stroke].outline.front()),
                              std::back_inserter(drawn));
        if (drawn.empty())
            break;
        const Affine map =
            mapBetweenTracks(boxOf(tracksAt(forecast.tracks, own.part->tracks)), boxOf(drawn));
        for (Track& track : forecast.tracks)
            track = track.mapped(map);
        Outline outline = poseCharacter(guidance.hand(), forecast, casts, em).parts.front();
        for (size_t i = 0; i < lesson.strokes.size(); ++i) {
            if (std::ranges::count(own.strokes, i) == 0)
                std::ranges::move(inFontUnits(lesson.strokes[i].outline, em),
                                  std::back_inserter(outline));
        }
        return outline;
    }
    return std::nullopt;
}

} // namespace

std::vector<TwoWays> partsInTwoWays(const PartIndex& index)
{
    if (!index.guidance())
        throw Error(Message::tr("Parts are compared beside a guide.") + ' ' + index.guideNotice());
    std::map<QString, std::array<std::set<GlyphId>, 2>> found;
    for (const Lesson& lesson : index.guidance()->lessons()) {
        const Chart& chart = *lesson.chart;
        for (const Chart::Part& part : chart.parts) {
            // A difference belongs to the smallest part that holds it.
            const bool isInner = std::ranges::any_of(part.parts, [&](size_t inner) {
                return chart.parts[inner].tracks.size() >= fewestStrokesOfWay &&
                       isWrongIn(lesson, chart.parts[inner]);
            });
            if (part.tracks.size() >= fewestStrokesOfWay &&
                index.font().identity(lesson.glyph).isEncoded() &&
                !isUnknownPart(part.depicts.part) &&
                (isWrongIn(lesson, part) ? !isInner : !lesson.differsIn(part)))
                found[part.depicts.part].at(isWrongIn(lesson, part) ? 1 : 0).insert(lesson.glyph);
        }
    }
    std::vector<TwoWays> parts;
    for (const auto& [part, sides] : found) {
        const auto [fewer, more] = std::minmax({sides[0].size(), sides[1].size()});
        if (sides[1].size() >= fewestOfOtherWay && fewer * mostOddsOfWays >= more)
            parts.push_back(
                {part, {{{sides[0].begin(), sides[0].end()}, {sides[1].begin(), sides[1].end()}}}});
    }
    std::ranges::stable_sort(parts, std::greater(), [](const TwoWays& each) {
        return std::min(each.sides[0].size(), each.sides[1].size());
    });
    return parts;
}

std::vector<GlyphId> unifyPart(Font& font, const PartIndex& index, const TwoWays& ways, size_t kept,
                               Progress& progress)
{
    const std::vector<GlyphId>& changed = ways.sides.at(1 - kept);
    const auto& instances = index.guidance()->instancesOf(ways.part);
    std::vector<std::optional<Outline>> outlines(changed.size());
    runInParallel(Message::tr("Composing"), changed.size(), progress, [&](size_t i) {
        const auto own = std::ranges::find_if(instances, [&](const Guidance::Instance& each) {
            return each.lesson->glyph == changed[i] &&
                   isWrongIn(*each.lesson, *each.part) == (kept == 0);
        });
        if (own != instances.end())
            outlines[i] =
                withPartFrom(*index.guidance(), *own, ways.sides.at(kept), font.info().em());
    });
    std::vector<GlyphId> left;
    for (size_t i = 0; i < changed.size(); ++i) {
        // Its users would lose their adjustments.
        if (!outlines[i] || !font.contains(changed[i]) || font.isRadical(changed[i]) ||
            font.treeRevision(changed[i]) != index.font().treeRevision(changed[i])) {
            left.push_back(changed[i]);
            continue;
        }
        font.edit(changed[i], [&](Glyph& glyph) {
            glyph.shape() = glyph.withInkOf({*outlines[i]});
            glyph.status = GlyphStatus::Review;
        });
    }
    return left;
}

} // namespace zigen
