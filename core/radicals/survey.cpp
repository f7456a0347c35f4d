#include "core/radicals/survey.h"

#include "core/analysis/analysis_choices.h"
#include "core/base/error.h"
#include "core/base/unicode.h"
#include "core/geometry/islands.h"
#include "core/han/lexicon.h"
#include "core/model/resolve.h"

#include <deque>

namespace zigen {
namespace {

constexpr int deepestLevel = 4;
constexpr size_t examplesInPlace = 14;
constexpr size_t examplesElsewhere = 5;

// A split is wholly in doubt at any of these. They are in units of `unlikeness` and of
// `Split::cost`, and `./dev bench factoring` counts the characters that they let be labelled.
/// For the part that is more like its examples, or the only one that has any.
constexpr double doubtfulBetterPart = 0.15;
constexpr double doubtfulWorsePart = 0.36;
constexpr double doubtfulCost = 0.46;
/// Without examples a split starts at this doubt, and so much strain adds 1 to it.
constexpr double doubtWithoutExamples = 0.8;
constexpr double doubtfulStrain = 0.03;

/// A split in more doubt than this is no example for others.
constexpr double mostDoubtOfExample = 1.3;
/// Whoever uses a `PartFinder` checks the parts stroke by stroke, so a doubtful split does no harm.
constexpr double mostDoubtOfFinder = 2.5;
/// The rounds that try every split and trust every example, since there are few to go by yet.
constexpr int openingRounds = 2;
/// Whole characters get more rounds than their parts, which start from the characters' examples.
constexpr int characterRounds = 4;
/// A part that was seen no more often than this keeps every sighting as an example.
constexpr size_t fewestExamples = 4;

/// A sighting that is being split.
struct SplitTask {
    SurveyedGlyph* glyph;
    Sighting* whole;
    Structure structure;
    std::array<Sighting, 2> parts;
    std::array<int, 2> strokes;
    std::vector<FragmentSet> starts = {};
    std::optional<Split> split = {};
    double doubt = 1;
};

/// A split is believed if both parts are fairly like their examples, or one is very like them and
/// the other has none. At 1 it is not.
double doubtOf(const Split& split)
{
    const auto [a, b] = split.unlikeness;
    const double strain = std::max(0.0, split.strain);
    if (a && b)
        return std::max({std::min(*a, *b) / doubtfulBetterPart,
                         std::max(*a, *b) / doubtfulWorsePart, split.cost() / doubtfulCost});
    if (a || b)
        return (a.value_or(0) + b.value_or(0) + strain / 2) / doubtfulBetterPart;
    return doubtWithoutExamples + strain / doubtfulStrain;
}

} // namespace

/// The surest sightings of each part, in each position.
class PartExamples {
public:
    /// Whether to remember its glyph, for which it is then no example.
    enum class Source { Remember, Forget };

    void add(const Sighting& sighting, Source source = Source::Remember)
    {
        if (!isUnknownPart(sighting.depicts.part))
            byPart_[sighting.depicts.part][sighting.depicts.position].push_back(
                {source == Source::Remember ? sighting.glyph : nullptr, sighting.doubt,
                 &sighting.signature});
    }

    /// Keeps a few, evenly spread through the surer two thirds.
    void choose()
    {
        for (auto& positions : byPart_) {
            for (auto& [position, all] : positions) {
                std::ranges::stable_sort(all, {}, &Example::doubt);
                const size_t among =
                    std::max(std::min(all.size(), fewestExamples), all.size() * 2 / 3);
                const size_t count = std::min(among, examplesInPlace);
                for (size_t i = 0; i < count; ++i)
                    all[i] = all[i * among / count];
                all.resize(count);
                // The sightings change in the next round, while these are being read.
                for (Example& example : all)
                    example.signature = &kept_.emplace_back(*example.signature);
            }
        }
    }

    std::vector<const Signature*> besides(const Sighting& sighting) const
    {
        std::vector<const Signature*> found;
        const auto positions = byPart_.constFind(sighting.depicts.part);
        if (positions == byPart_.cend())
            return found;
        for (const auto& [position, all] : *positions) {
            const size_t most =
                position == sighting.depicts.position ? all.size() : examplesElsewhere;
            for (size_t i = 0; i < std::min(most, all.size()); ++i) {
                if (all[i].glyph != sighting.glyph)
                    found.push_back(all[i].signature);
            }
        }
        return found;
    }

private:
    struct Example {
        const SurveyedGlyph* glyph;
        double doubt;
        const Signature* signature;
    };

    QHash<QString, std::map<Position, std::vector<Example>>> byPart_;
    std::deque<Signature> kept_;
};

namespace {

std::optional<SplitTask> taskFor(SurveyedGlyph& glyph, Sighting& whole, const Lexicon& lexicon)
{
    const Description full =
        whole.parent ? lexicon.takeApart(whole.depicts.part) : lexicon.describe(whole.depicts.part);
    if (classOf(full.structure) == StructureClass::Singleton || whole.fragments.count() < 2)
        return std::nullopt;
    const Description pair = full.inTwo();
    std::vector<RadicalRole> roles = lexicon.roles(whole.depicts.part, full);
    if (whole.parent)
        roles.assign(2, RadicalRole::Component);
    SplitTask task{&glyph, &whole, pair.structure, {}, {}};
    for (size_t i = 0; i < 2; ++i) {
        Sighting& part = task.parts[i];
        part.glyph = &glyph;
        part.parent = &whole;
        part.depicts = {pair.parts[i], pair.positionOf(i), roles[i]};
        task.strokes[i] = lexicon.strokeCount(pair.parts[i]);
    }
    task.parts[1].isRemainder = full.parts.size() > 2;
    if (whole.isRemainder)
        task.parts[0].depicts.position = Position::Middle;
    return task;
}

void attempt(SplitTask& task, const PartExamples& examples)
{
    const Dissection& dissection = task.glyph->dissection;
    const FragmentSet& whole = task.whole->fragments;
    if (task.starts.empty())
        task.starts = likelySplits(dissection, whole, task.structure);
    else if (task.split)
        task.starts.insert(task.starts.begin(), task.split->first);
    task.split = bestSplit(dissection, whole, task.structure,
                           {{{examples.besides(task.parts[0]), task.strokes[0]},
                             {examples.besides(task.parts[1]), task.strokes[1]}}},
                           task.starts);
    if (!task.split)
        return;
    task.doubt = doubtOf(*task.split);
    for (size_t i = 0; i < 2; ++i) {
        Sighting& part = task.parts[i];
        part.fragments = i == 0 ? task.split->first : whole & ~task.split->first;
        part.signature = dissection.signatureOf(part.fragments);
        part.doubt = std::max(task.doubt, task.whole->doubt);
    }
}

void splitAll(std::vector<SplitTask>& tasks,
              const std::vector<std::unique_ptr<SurveyedGlyph>>& glyphs, int rounds,
              const QString& stage, Progress& progress)
{
    constexpr double settled = 0.25;
    for (int round = 0; round < rounds; ++round) {
        PartExamples examples;
        for (const auto& glyph : glyphs) {
            for (const Sighting& sighting : glyph->sightings)
                examples.add(sighting);
        }
        for (const SplitTask& task : tasks) {
            // The first examples are all in doubt, since they had few of their own to go by.
            for (size_t i = 0;
                 i < 2 && task.split && (round < openingRounds || task.doubt < mostDoubtOfExample);
                 ++i)
                examples.add(task.parts[i]);
        }
        examples.choose();
        runInParallel(stage.arg(round + 1).arg(rounds), tasks.size(), progress, [&](size_t i) {
            if (round < openingRounds || tasks[i].doubt > settled)
                attempt(tasks[i], examples);
        });
    }
}

std::unique_ptr<SurveyedGlyph> unsplitGlyph(GlyphId id, const Depiction& depicts,
                                            Dissection dissection)
{
    auto glyph = std::make_unique<SurveyedGlyph>(SurveyedGlyph{id, std::move(dissection), {}});
    Sighting& whole = glyph->sightings.emplace_back();
    whole.glyph = glyph.get();
    whole.depicts = depicts;
    whole.fragments = glyph->dissection.all();
    whole.signature = glyph->dissection.signatureOf(whole.fragments);
    return glyph;
}

Sighting& adoptPart(const SplitTask& task, size_t index)
{
    Sighting& part = task.glyph->sightings.emplace_back(task.parts.at(index));
    task.whole->structure = task.structure;
    task.whole->parts.push_back(&part);
    return part;
}

} // namespace

Outline Sighting::lift() const
{
    return glyph->dissection.lift(fragments);
}

Box Sighting::box() const
{
    return glyph->dissection.boxOf(fragments);
}

bool Sighting::isTopLevel() const
{
    if (!parent || (isRemainder && !parts.empty()))
        return false;
    return !parent->parent || (parent->isRemainder && !parent->parent->parent);
}

Survey::Survey(const Font& font, const std::vector<GlyphId>& glyphs, bool mayCut,
               Progress& progress)
    : glyphs_(glyphs.size())
{
    const Lexicon lexicon(font.info());
    const Limits limits = styleOf(font).settings.limits;
    runInParallel(Message::tr("Finding strokes"), glyphs.size(), progress, [&](size_t i) {
        const QString part = partDrawnBy(font.identity(glyphs[i]));
        const bool cut = mayCut && !lexicon.describe(part).parts.empty();
        Outline outline = resolveOutline(font, glyphs[i]);
        std::erase_if(outline, [](const Contour& c) { return !c.closed || c.size() < 2; });
        if (mayCut)
            outline = withInkOnLeft(std::move(outline));
        glyphs_[i] =
            unsplitGlyph(glyphs[i], font.identity(glyphs[i]).depicts.value_or(Depiction{part}),
                         {std::move(outline), font.info().em(), cut ? &limits : nullptr});
    });
    std::erase_if(glyphs_, [](const auto& glyph) { return glyph->dissection.outline().empty(); });

    std::vector<std::pair<SurveyedGlyph*, Sighting*>> open;
    open.reserve(glyphs_.size());
    for (const auto& glyph : glyphs_)
        open.emplace_back(glyph.get(), &glyph->sightings.front());
    for (int level = 0; level < deepestLevel; ++level) {
        std::vector<SplitTask> tasks;
        for (const auto& [glyph, whole] : std::exchange(open, {})) {
            if (auto task = taskFor(*glyph, *whole, lexicon))
                tasks.push_back(std::move(*task));
        }
        splitAll(tasks, glyphs_, level == 0 ? characterRounds : openingRounds,
                 level == 0 ? Message::tr("Splitting characters, round %1 of %2")
                            : Message::tr("Splitting their parts, round %1 of %2"),
                 progress);
        for (const SplitTask& task : tasks) {
            for (size_t i = 0; i < 2 && task.doubt < 1; ++i)
                open.emplace_back(task.glyph, &adoptPart(task, i));
        }
    }
    for (const auto& glyph : glyphs_) {
        for (const Sighting& sighting : glyph->sightings)
            byPart_[sighting.depicts.part].push_back(&sighting);
    }
}

const std::vector<const Sighting*>& Survey::sightingsOf(const QString& part) const
{
    static const std::vector<const Sighting*> none;
    const auto found = byPart_.constFind(part);
    return found == byPart_.cend() || isUnknownPart(part) ? none : *found;
}

struct PartFinder::Knowledge {
    Lexicon lexicon;
    Limits limits;
    PartExamples examples = {};

    void split(SurveyedGlyph& glyph, Sighting& whole, int level) const
    {
        auto task = level < deepestLevel ? taskFor(glyph, whole, lexicon) : std::nullopt;
        if (task)
            attempt(*task, examples);
        for (size_t i = 0; i < 2 && task && task->split && task->doubt < mostDoubtOfFinder; ++i)
            split(glyph, adoptPart(*task, i), level + 1);
    }
};

PartFinder::PartFinder(const Font& font, const Survey& survey)
    : knowledge_(std::make_unique<Knowledge>(
          Knowledge{Lexicon(font.info()), styleOf(font).settings.limits}))
{
    for (const auto& glyph : survey.glyphs()) {
        for (const Sighting& sighting : glyph->sightings)
            knowledge_->examples.add(sighting, PartExamples::Source::Forget);
    }
    knowledge_->examples.choose();
}

PartFinder::~PartFinder() = default;

std::unique_ptr<SurveyedGlyph> PartFinder::find(const QString& part, Outline outline) const
{
    auto glyph = unsplitGlyph(
        {}, {part},
        {withInkOnLeft(std::move(outline)), knowledge_->limits.em, &knowledge_->limits});
    knowledge_->split(*glyph, glyph->sightings.front(), 0);
    return glyph;
}

QString partDrawnBy(const GlyphIdentity& glyph)
{
    if (glyph.depicts)
        return glyph.depicts->part;
    // A glyph may stand for a Kangxi radical's sign as well as for its ideograph.
    const auto ideograph = std::ranges::find_if(glyph.codePoints, isIdeograph);
    if (ideograph != glyph.codePoints.end())
        return characterText(*ideograph);
    return glyph.codePoints.empty() ? QString() : characterText(glyph.codePoints.front());
}

} // namespace zigen
