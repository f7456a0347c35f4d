#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/guide_options.h"
#include "app/cli/master_project.h"
#include "core/base/unicode.h"
#include "core/compose/drafting.h"
#include "core/compose/planner.h"
#include "core/compose/two_ways.h"
#include "core/han/own_data.h"

#include <QJsonArray>

namespace zigen::cli {
namespace {

using Outcome = Drafted::Outcome;

QJsonObject madeJson(const Font& font, const Drafted& made)
{
    QJsonArray parts;
    for (const Composition::Member& member : made.composition.members) {
        parts.append(QJsonObject{{"part", member.slot.part},
                                 {"position", positionKey(member.slot.position)},
                                 {"from", partDrawnBy(font.identity(member.source))},
                                 {"from_position", positionKey(member.drawnFor)},
                                 {"scale", QJsonArray{member.scale.x, member.scale.y}},
                                 {"built", member.isBuilt},
                                 {"keeps_weight", member.keepsWeight}});
    }
    return {{"char", characterText(made.code)},
            {"confidence", made.composition.confidence},
            {"reasons", QJsonArray::fromStringList(made.composition.reasons)},
            {"parts", parts}};
}

QJsonObject notMadeJson(const Drafted& drafted)
{
    static const std::map<Outcome, QString> keys{{Outcome::Drawn, "drawn"},
                                                 {Outcome::Touched, "touched"},
                                                 {Outcome::Lacking, "lacking"},
                                                 {Outcome::Unsure, "unsure"}};
    QJsonObject entry{{"char", characterText(drafted.code)},
                      {"why", keys.at(drafted.outcome)},
                      {"lacking", QJsonArray::fromStringList(drafted.lacking)}};
    if (drafted.outcome == Outcome::Unsure)
        entry["confidence"] = drafted.composition.confidence;
    if (drafted.composition.differs)
        entry["differs"] = true;
    return entry;
}

std::vector<Pin> pinsOf(const Arguments& arguments, const Font& font)
{
    std::vector<Pin> pins;
    for (const QString& take : arguments.values("take")) {
        const QString part = take.section('=', 0, 0).trimmed();
        const QString source = take.section('=', 1).trimmed();
        if (part.isEmpty() || source.isEmpty())
            throw UsageError(
                Text::tr("--take needs a part and a character, as in 氵=江, and not “%1”.")
                    .arg(take));
        const auto id = characterOfPart(source) != 0 ? font.findByCodePoint(characterOfPart(source))
                                                     : font.findByName(source);
        if (!id)
            throw Error(Text::tr("The font has no glyph “%1”.").arg(source));
        pins.push_back({{part}, *id});
    }
    return pins;
}

void runCompose(const Arguments& arguments, Progress& progress)
{
    ComposeSetup setup = setupOf(arguments);
    DraftingOptions options{arguments.decimal("confidence", 0, 1), arguments.has("again")};
    MasterProject project(arguments);
    Font font = project.font();
    const std::vector<char32_t> characters =
        arguments.characters(font.info().characterLists).value_or(ideographsIn(font));
    if (arguments.has("as")) {
        if (characters.size() != 1)
            throw UsageError(Text::tr("--as describes one character. Name it with --text."));
        setDescription(font, characters.front(), arguments.value("as").trimmed());
    }
    options.pins = pinsOf(arguments, font);
    setup.wanted = characters;
    std::ranges::transform(options.pins, std::back_inserter(setup.pinned), &Pin::source);
    const PartIndex index(font, progress, setup);
    tell({index.guideNotice()});
    std::vector<Drafted> drafts = draftCharacters(font, index, characters, options, progress);
    writeDrafts(font, drafts, options, progress);
    project.save(font, progress);

    QJsonArray made;
    QJsonArray notMade;
    for (const Drafted& each : drafts) {
        if (each.outcome == Outcome::Made)
            made.append(madeJson(index.font(), each));
        else
            notMade.append(notMadeJson(each));
    }
    if (arguments.has("json"))
        printJson(withGuide({{"made", made}, {"not_made", notMade}}, index));
    else if (const QStringList excuses = excusesFor(drafts); !excuses.isEmpty())
        printResult(excuses.join('\n') + '\n');
    tell({draftingSummary(drafts)});
}

QJsonObject coverageJson(const Coverage& coverage)
{
    return {{"composable", jsonCount(coverage.composable)},
            {"in_position", jsonCount(coverage.inPosition)}};
}

void runPlan(const Arguments& arguments, Progress& progress)
{
    const int count = arguments.number("count", 0, 100'000);
    ComposeSetup setup = setupOf(arguments);
    const Font font = readAndTell(arguments);
    const auto set = arguments.characters(font.info().characterLists);
    if (!set)
        throw UsageError(Text::tr("Name the characters to plan for, as with --set gb2312."));
    setup.wanted = set;
    const PartIndex index(font, progress, setup);
    tell({index.guideNotice()});
    const DrawingPlan plan = planDrawing(index, *set, count, progress);
    QJsonArray steps;
    QString text;
    for (const DrawingPlan::Step& step : plan.steps) {
        QJsonObject entry = coverageJson(step.coverage);
        entry["char"] = characterText(step.code);
        entry["unlocks"] = jsonCount(step.unlocks);
        steps.append(entry);
        text += characterText(step.code) + '\n';
    }
    QJsonObject result = coverageJson(plan.start);
    result["total"] = jsonCount(plan.total);
    result["drawn"] = jsonCount(plan.drawn);
    result["steps"] = steps;
    if (arguments.has("json"))
        printJson(withGuide(result, index));
    else
        printResult(text);
    tell({planSummary(plan, plan.steps.size())});
}

void runWays(const Arguments& arguments, Progress& progress)
{
    ComposeSetup setup = setupOf(arguments);
    const size_t kept = arguments.oneOf("keep", {"guide", "other"}) == "guide" ? 0 : 1;
    std::optional<MasterProject> project;
    if (arguments.has("unify"))
        project.emplace(arguments);
    const Font before = project ? project->font() : readAndTell(arguments);
    setup.wanted.emplace();
    const PartIndex index(before, progress, setup);
    const std::vector<GlyphId> chosen = arguments.glyphsIn(before);
    std::vector<TwoWays> parts = partsInTwoWays(index);
    tell({index.guideNotice()});
    const auto textOf = [&](const std::vector<GlyphId>& glyphs) {
        QString text;
        for (const GlyphId id : glyphs)
            text += partDrawnBy(before.identity(id));
        return text;
    };
    if (arguments.has("unify")) {
        const auto ways = std::ranges::find(parts, arguments.value("unify"), &TwoWays::part);
        if (ways == parts.end())
            throw Error(Text::tr("%1 is not written in two ways.").arg(arguments.value("unify")));
        std::erase_if(ways->sides.at(1 - kept),
                      [&](GlyphId id) { return std::ranges::count(chosen, id) == 0; });
        Font font = before;
        const std::vector<GlyphId> left = unifyPart(font, index, *ways, kept, progress);
        project->save(font, progress);
        tell({Text::tr("Glyphs changed: %L1.").arg(ways->sides.at(1 - kept).size() - left.size())});
        if (!left.empty())
            tell({Text::tr("These could not be changed.") + ' ' + textOf(left)});
        parts = {TwoWays(*ways)};
    }
    QJsonArray list;
    QString text;
    for (const auto& [part, sides] : parts) {
        list.append(QJsonObject{
            {"part", part}, {"as_guide", textOf(sides[0])}, {"other", textOf(sides[1])}});
        text += QStringList{part, textOf(sides[0]), textOf(sides[1])}.join('\t') + '\n';
    }
    if (arguments.has("json"))
        printJson(withGuide({{"parts", list}}, index));
    else
        printResult(text);
}

} // namespace

Command waysCommand()
{
    return {
        "ways",
        {"PROJECT"},
        Text::tr("List the parts that are written in two ways, or unify one."),
        withGuideOptions({{"unify", Text::tr("Write this part in one way, in place."), "PART"},
                          {"keep", Text::tr("Which way to keep: guide or other."), "WAY", "guide"},
                          {"json", Text::tr("Print JSON.")}}),
        runWays};
}

Command composeCommand()
{
    return {
        "compose",
        {"PROJECT"},
        Text::tr(
            "Compose drafts of undrawn characters from the parts and strokes of the drawn ones."),
        withGuideOptions(
            {{"confidence", Text::tr("Make only what is at least so sure, from 0 to 1."), "LEAST",
              QString::number(usualConfidence)},
             {"again", Text::tr("Replace the drafts that have been changed, too.")},
             {"as", Text::tr("Describe one character so, and compose it."), "SEQUENCE"},
             {"take", Text::tr("Take a part from this character. It may be given several times."),
              "PART=CHARACTER"},
             {"json", Text::tr("Print JSON of what was and was not made.")}}),
        runCompose};
}

Command planCommand()
{
    return {
        "plan",
        {"PROJECT"},
        Text::tr("List the characters to draw next, so that the most of a set can be composed."),
        withGuideOptions({{"count", Text::tr("How many to list."), "N", "100"},
                          {"json", Text::tr("Print JSON, with the coverage after each.")}}),
        runPlan};
}

} // namespace zigen::cli
