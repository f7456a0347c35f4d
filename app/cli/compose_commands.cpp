#include "app/cli/command.h"
#include "app/cli/console.h"
#include "core/base/unicode.h"
#include "core/compose/drafting.h"
#include "core/compose/planner.h"
#include "core/han/own_data.h"
#include "core/store/project_file.h"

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
                                 {"scale", QJsonArray{member.transform.xx, member.transform.yy}},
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
    return entry;
}

void runCompose(const Arguments& arguments, Progress& progress)
{
    const DraftingOptions options{arguments.decimal("confidence", 0, 1), arguments.has("again")};
    ProjectFile project(arguments.operand(0));
    tell(project.notices());
    Font font = project.font();
    const std::vector<char32_t> characters =
        arguments.characters(font.info().characterLists).value_or(ideographsIn(font));
    if (arguments.has("as")) {
        if (characters.size() != 1)
            throw UsageError(Text::tr("--as describes one character. Name it with --text."));
        setDescription(font, characters.front(), arguments.value("as").trimmed());
    }
    const PartIndex index(font, progress);
    std::vector<Drafted> drafts = draftCharacters(font, index, characters, options, progress);
    writeDrafts(font, drafts, options, progress);
    tell(project.save(font, progress));

    QJsonArray made;
    QJsonArray notMade;
    for (const Drafted& each : drafts) {
        if (each.outcome == Outcome::Made)
            made.append(madeJson(index.font(), each));
        else
            notMade.append(notMadeJson(each));
    }
    if (arguments.has("json"))
        printJson({{"made", made}, {"not_made", notMade}});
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
    const Font font = readAndTell(arguments.operand(0));
    const auto set = arguments.characters(font.info().characterLists);
    if (!set)
        throw UsageError(Text::tr("Name the characters to plan for, as with --set gb2312."));
    const DrawingPlan plan = planDrawing(PartIndex(font, progress), *set, count, progress);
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
        printJson(result);
    else
        printResult(text);
    tell({planSummary(plan, plan.steps.size())});
}

} // namespace

Command composeCommand()
{
    return {"compose",
            {"PROJECT"},
            Text::tr("Compose drafts of undrawn characters from the parts of the drawn ones."),
            withCharacterOptions(
                {{"confidence", Text::tr("Make only what is at least so sure, from 0 to 1."),
                  "LEAST", QString::number(usualConfidence)},
                 {"again", Text::tr("Replace the drafts that have been changed, too.")},
                 {"as", Text::tr("Describe one character so, and compose it."), "SEQUENCE"},
                 {"json", Text::tr("Print JSON of what was and was not made.")}}),
            runCompose};
}

Command planCommand()
{
    return {
        "plan",
        {"PROJECT"},
        Text::tr("List the characters to draw next, so that the most of a set can be composed."),
        withCharacterOptions({{"count", Text::tr("How many to list."), "N", "100"},
                              {"json", Text::tr("Print JSON, with the coverage after each.")}}),
        runPlan};
}

} // namespace zigen::cli
