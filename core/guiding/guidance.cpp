#include "core/guiding/guidance.h"

#include "core/base/error.h"
#include "core/geometry/cleanup.h"
#include "core/guiding/silhouette.h"
#include "core/model/draft_record.h"
#include "core/pen/stroke_styles.h"

namespace zigen {
namespace {

constexpr double sampleTolerance = 0.8;
constexpr double sampleStep = 2;
constexpr double leastUsualMiss = 60;
/// Regional forms differ by little, so another region's guide is followed more strictly.
constexpr double reachAcrossRegions = 50;
/// A part in which a greater share of the strokes differs was not found rightly.
constexpr double mostShareOfHabit = 0.45;

/// A radical is learnt beside the same part in some character, if it is drawn for a position.
std::optional<Lesson> lessonOf(const Font& font, const DrawnGlyph& drawing, const Atlas& atlas,
                               double reach)
{
    const GlyphIdentity& glyph = font.identity(drawing.glyph);
    const QString part = partDrawnBy(glyph);
    const Outline strokes = strokesForLearning(drawing.strokes, font.info().em());
    std::vector<char32_t> teachers;
    if (glyph.depicts) {
        constexpr size_t mostUsers = 2;
        for (const GlyphId user : font.usersOf(drawing.glyph)) {
            if (const auto code = font.identity(user).character();
                code && teachers.size() < mostUsers)
                teachers.push_back(*code);
        }
        std::ranges::copy(atlas.examplesOf(part, glyph.depicts->position),
                          std::back_inserter(teachers));
    }
    teachers.push_back(characterOfPart(part));
    std::optional<Lesson> best;
    for (const char32_t code : teachers) {
        const ChartPtr chart = atlas.keptChart(code);
        for (size_t i = 0; chart && i < chart->parts.size(); ++i) {
            if (chart->parts[i].depicts.part != part)
                continue;
            Lesson lesson = learn(drawing.glyph, chart, i, strokes, reach);
            if (!lesson.differsIn(chart->parts[i]))
                return lesson;
            if (!best)
                best = std::move(lesson);
        }
    }
    return best;
}

void markFirstChoices(std::vector<Guidance::Instance>& instances)
{
    std::map<Position, std::vector<Guidance::Instance*>> byPosition;
    for (Guidance::Instance& each : instances) {
        if (!each.strokes.empty() && !each.isGuess && (!each.differs || each.isHabit))
            byPosition[each.part->depicts.position].push_back(&each);
    }
    for (const auto& [position, group] : byPosition) {
        const auto oddnessOf = [&, &group = group](const Guidance::Instance* each) {
            constexpr double costOfOtherStroke = 60;
            constexpr size_t mostCompared = 50;
            double sum = 0;
            for (size_t i = 0; i < group.size(); i += 1 + group.size() / mostCompared)
                sum += (each->box.size() - group[i]->box.size()).length() +
                       (each->strokes.size() == group[i]->strokes.size() ? 0 : costOfOtherStroke);
            for (const size_t stroke : each->strokes)
                sum += each->lesson->strokes[stroke].isPaired ? 0 : costOfOtherStroke;
            return sum;
        };
        std::ranges::min(group, {}, oddnessOf)->isFirstChoice = true;
    }
}

double usualMissOf(const std::vector<const Lesson*>& lessons, const GuideFont& guide)
{
    constexpr size_t mostMeasured = 100;
    std::vector<double> misses{leastUsualMiss};
    for (size_t i = 0; i < lessons.size(); i += 1 + lessons.size() / mostMeasured) {
        const Lesson& lesson = *lessons[i];
        if (lesson.part != 0 || lesson.differsIn(lesson.chart->parts[0]))
            continue;
        std::vector<Track> answers;
        std::ranges::transform(lesson.answers, std::back_inserter(answers), &Lesson::Answer::track);
        Outline strokes;
        for (const Lesson::Stroke& stroke : lesson.strokes)
            std::ranges::copy(stroke.outline, std::back_inserter(strokes));
        misses.push_back(
            Silhouette(guide.outline(lesson.chart->code), lesson.chart->tracks, answers)
                .missOf(strokes));
    }
    std::ranges::sort(misses);
    return std::max(leastUsualMiss, misses[misses.size() * 3 / 4]);
}

std::optional<Pen> penOf(const Font& font)
{
    const auto style = penStyleOf(font);
    const double bottom = font.info().emBottom * font.info().em().thousandthsPerUnit();
    return style ? std::optional(Pen{*style, {{0, bottom}, {1000, bottom + 1000}}}) : std::nullopt;
}

double scatterOf(const std::vector<const Lesson*>& lessons, const Hand& hand)
{
    double sum = reachOfAgreement;
    double count = 1;
    for (const Lesson* lesson : lessons) {
        for (size_t i = 0; i < lesson->answers.size() && lesson->part == 0; ++i) {
            if (!lesson->answers[i].pairedStroke)
                continue;
            sum += distance(hand.warped(lesson->chart->tracks[i]).centre(),
                            lesson->answers[i].track.centre());
            ++count;
        }
    }
    return sum / count;
}

} // namespace

Outline strokesForLearning(const Outline& strokes, Em em)
{
    Outline scaled =
        transformed(strokes, Affine::scaling(em.thousandthsPerUnit(), em.thousandthsPerUnit()));
    for (Contour& contour : scaled) {
        contour = simplified(contour, sampleTolerance);
        squareLongEdges(contour, sampleStep);
    }
    return scaled;
}

Outline inFontUnits(const Outline& strokes, Em em)
{
    const double scale = 1 / em.thousandthsPerUnit();
    Outline scaled = transformed(strokes, Affine::scaling(scale, scale));
    for (Contour& contour : scaled) {
        for (ContourPoint& point : contour.points)
            point.at = rounded(point.at);
    }
    return scaled;
}

Guidance::Guidance(const Font& font, const std::vector<DrawnGlyph>& drawings,
                   std::shared_ptr<const Atlas> atlas, bool isOwnRegion, Progress& progress)
    : atlas_(std::move(atlas))
{
    std::vector<std::optional<Lesson>> learnt(drawings.size());
    runInParallel(Message::tr("Comparing with the guide"), drawings.size(), progress,
                  [&](size_t i) {
                      learnt[i] = lessonOf(font, drawings[i], *atlas_,
                                           isOwnRegion ? reachOfAgreement : reachAcrossRegions);
                  });
    for (std::optional<Lesson>& lesson : learnt) {
        if (lesson)
            lessons_.push_back(std::move(*lesson));
    }
    std::vector<const Lesson*> drawn;
    for (const Lesson& lesson : lessons_) {
        if (!isComposedDraft(font.identity(lesson.glyph)))
            drawn.push_back(&lesson);
    }
    hand_.emplace(drawn, penOf(font));
    layouts_.emplace(drawn, *hand_);
    usualMiss_ = usualMissOf(drawn, atlas_->font());
    scatter_ = scatterOf(drawn, *hand_);
    std::set<GlyphId> asComposed;
    for (const Lesson& lesson : lessons_) {
        addInstances(lesson, lesson.part);
        if (font.identity(lesson.glyph).draft && isAsComposed(*font.glyph(lesson.glyph)))
            asComposed.insert(lesson.glyph);
    }
    for (auto& [part, instances] : instances_) {
        const bool isNeverAlike = std::ranges::all_of(instances, &Instance::differs);
        for (Instance& each : instances) {
            const auto strokes = std::ranges::count_if(each.part->tracks, [&](size_t track) {
                return each.lesson->answers[track].differs;
            });
            each.isGuess = asComposed.contains(each.lesson->glyph) &&
                           isComposedDraft(font.identity(each.lesson->glyph));
            each.isCorrection =
                font.identity(each.lesson->glyph).draft && !asComposed.contains(each.lesson->glyph);
            // What Compose got wrong, and the designer overlooked, must not spread.
            each.isHabit = isOwnRegion && isNeverAlike &&
                           !asComposed.contains(each.lesson->glyph) &&
                           static_cast<double>(strokes) <=
                               1 + mostShareOfHabit * static_cast<double>(each.guide.size());
        }
        markFirstChoices(instances);
    }
}

void Guidance::addInstances(const Lesson& lesson, size_t part)
{
    const Chart::Part& own = lesson.chart->parts[part];
    for (const size_t inner : own.parts)
        addInstances(lesson, inner);
    std::vector<Instance>& instances = instances_[own.depicts.part];
    if (isUnknownPart(own.depicts.part))
        return;
    Instance& instance =
        instances.emplace_back(Instance{&lesson, &own, lesson.chart->tracksOf(own)});
    for (Track& track : instance.guide)
        track = hand_->warped(track);
    instance.box = frameOf(instance.guide);
    instance.strokes = lesson.strokesOf(own);
    instance.differs = lesson.differsIn(own);
}

const std::vector<Guidance::Instance>& Guidance::instancesOf(const QString& part) const
{
    static const std::vector<Instance> none;
    const auto found = instances_.find(part);
    return found == instances_.end() ? none : found->second;
}

} // namespace zigen
