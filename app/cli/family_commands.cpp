#include "app/cli/console.h"
#include "app/cli/master_project.h"
#include "app/cli/source_options.h"
#include "core/family/family_edits.h"
#include "core/family/space_json.h"
#include "core/mastering/matching.h"
#include "core/mastering/weight_drafting.h"
#include "core/model/character_choice.h"

namespace zigen::cli {
namespace {

void requireSoundUsage(const Arguments& arguments)
{
    if ((arguments.has("add") || arguments.has("instance")) != arguments.has("at"))
        throw UsageError(Text::tr("--add and --instance each need a place, as in --at wght=700."));
    if (arguments.has("from") && !arguments.has("add") && !arguments.has("master"))
        throw UsageError(
            Text::tr("--from needs --add or --master, to say which master it is for."));
}

void setInstance(Family& family, const QString& name, const std::optional<AxisValues>& place)
{
    DesignSpace space = family.space();
    if (std::erase_if(space.instances,
                      [&](const NamedInstance& each) { return each.name == name; }) == 0 &&
        !place)
        throw Error(Text::tr("There is no instance “%1”.").arg(name));
    if (place)
        space.instances.push_back({name, space.completed(*place)});
    family.setSpace(std::move(space));
}

QString spaceText(const Family& family)
{
    QString text;
    for (const DesignAxis& axis : family.space().axes)
        text += QString("axis\t%1\t%2\t%3 %4 %5\n")
                    .arg(axis.name, axis.tag)
                    .arg(axis.minimum)
                    .arg(axis.usual)
                    .arg(axis.maximum);
    for (const Master& master : family.space().masters)
        text += QString("master\t%1\t%2\n").arg(master.name, placeText(master.place));
    for (const NamedInstance& instance : family.space().instances)
        text += QString("instance\t%1\t%2\n").arg(instance.name, placeText(instance.place));
    return text;
}

Family changedMasters(const Arguments& arguments, QJsonObject& json, Progress& progress)
{
    const AxisValues place = arguments.place("at");
    MasterProject project(arguments);
    Family family = project.family();
    MasterId master = project.master();
    if (arguments.has("remove"))
        removeMaster(family, family.space().masterNamed(arguments.value("remove")).id);
    if (arguments.has("add"))
        master = addMaster(family, arguments.value("add"), place);
    if (arguments.has("remove-instance"))
        setInstance(family, arguments.value("remove-instance"), std::nullopt);
    if (arguments.has("instance"))
        setInstance(family, arguments.value("instance").trimmed(), place);
    std::optional<MatchReport> report;
    if (arguments.has("from")) {
        const auto [source, notices] =
            readChosen(arguments, arguments.value("from"), family.base(), progress);
        tell(notices);
        report = matchMaster(family, master, source, progress);
    } else if (arguments.has("repair")) {
        report = repairMasters(family, arguments.glyphsIn(family.base()), progress);
    }
    project.saveFamily(family, progress);
    if (report) {
        tell(report->summary(family.base()));
        json["matched"] = jsonCount(report->matched);
        json["unmatched"] = remarksJson(family.base(), report->unmatched);
    }
    return family;
}

void runMaster(const Arguments& arguments, Progress& progress)
{
    requireSoundUsage(arguments);
    const bool changes = std::ranges::any_of(
        std::array{"add", "remove", "from", "repair", "instance", "remove-instance"},
        [&](const char* option) { return arguments.has(option); });
    QJsonObject json;
    const Family family =
        changes ? changedMasters(arguments, json, progress) : readFamilyAndTell(arguments);
    const QJsonObject space = jsonOfSpace(family.space());
    for (const QString& key : space.keys())
        json[key] = space[key];
    if (arguments.has("json"))
        printJson(json);
    else
        printResult(spaceText(family));
}

QJsonObject widthsJson(const StrokeWidths& widths)
{
    const auto json = [](std::optional<double> width) { return width ? *width : QJsonValue(); };
    return {{"horizontal", json(widths.horizontal)}, {"vertical", json(widths.vertical)}};
}

void runWeight(const Arguments& arguments, Progress& progress)
{
    if (!arguments.has("master"))
        throw UsageError(Text::tr("Name the master to draft, with --master."));
    MasterProject project(arguments);
    Family family = project.family();
    StrokeWidths widths;
    for (const auto& [option, axis] : {std::pair("horizontal", Axis::Y), {"vertical", Axis::X}}) {
        if (arguments.has(option))
            widths.on(axis) =
                arguments.decimal(option, 1, thickestDraftedStroke * family.base().info().em());
    }
    const WeightReport report =
        draftWeight(family, project.master(), arguments.glyphsIn(family.base()), widths, progress);
    project.saveFamily(family, progress);
    tell(report.summary(family.base()));
    if (arguments.has("json"))
        printJson({{"drafted", jsonCount(report.drafted.size())},
                   {"samples", jsonCount(report.samples)},
                   {"from", widthsJson(report.from)},
                   {"to", widthsJson(report.to)},
                   {"remarks", remarksJson(family.base(), report.remarks)}});
}

} // namespace

Command masterCommand()
{
    return {
        "master",
        {"PROJECT"},
        Text::tr("List, add, match or remove the masters and instances of a family."),
        withSourceOptions(
            {{"add", Text::tr("Add a master."), "NAME"},
             {"at", Text::tr("Where it lies, as in wght=700."), "PLACE"},
             {"from", Text::tr("Take its shapes from a font, and make them compatible."), "SOURCE"},
             {"repair", Text::tr("Make the shapes compatible that are not.")},
             {"remove", Text::tr("Remove a master, with its shapes."), "NAME"},
             {"instance", Text::tr("Name an instance, at the place that --at gives."), "NAME"},
             {"remove-instance", Text::tr("Remove a named instance."), "NAME"},
             {"json", Text::tr("Print JSON.")}}),
        runMaster};
}

Command weightCommand()
{
    return {"weight",
            {"PROJECT"},
            Text::tr("Draft the glyphs that a master lacks, from the default master."),
            withCharacterOptions(
                {{"horizontal",
                  Text::tr("The width of the usual horizontal stroke, in font units."), "WIDTH"},
                 {"vertical", Text::tr("The width of the usual vertical stroke, in font units."),
                  "WIDTH"},
                 {"json", Text::tr("Print JSON.")}}),
            runWeight};
}

} // namespace zigen::cli
