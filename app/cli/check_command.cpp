#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/guide_options.h"
#include "app/cli/master_project.h"
#include "core/base/unicode.h"
#include "core/proof/flaw_groups.h"
#include "core/proof/font_check.h"
#include "core/proof/master_check.h"
#include "core/proof/stroke_check.h"

#include <QJsonArray>

namespace zigen::cli {
namespace {

QJsonObject flawJson(const Font& font, const Flaw& flaw)
{
    const GlyphIdentity& glyph = font.identity(flaw.glyph);
    const auto code = glyph.character();
    const Box& box = flaw.place;
    return {{"glyph", glyph.name},
            {"char", code ? characterText(*code) : QJsonValue()},
            {"kind", flawKey(flaw.kind)},
            {"message", flaw.detail},
            {"box",
             box.isEmpty() ? QJsonValue() : QJsonArray{box.min.x, box.min.y, box.max.x, box.max.y}},
            {"fixable", flaw.fixable},
            {"gravity", gravityKey(gravityOf(flaw))},
            {"cause", flaw.cause ? font.identity(*flaw.cause).name : QJsonValue()}};
}

size_t fixProject(const Arguments& arguments, Progress& progress)
{
    MasterProject project(arguments);
    Font font = project.font();
    const size_t fixed =
        fixFlaws(font, withoutDismissed(font, checkFont(font, arguments.glyphsIn(font), progress)),
                 progress);
    project.save(font, progress);
    tell({Text::tr("Glyphs fixed: %1.").arg(fixed)});
    return fixed;
}

void runCheck(const Arguments& arguments, Progress& progress)
{
    ComposeSetup setup = setupOf(arguments);
    setup.wanted.emplace();
    const size_t fixed = arguments.has("fix") ? fixProject(arguments, progress) : 0;
    const Family family = readFamilyAndTell(arguments);
    const MasterId master = chosenMaster(arguments, family);
    const Font& font = family.font(master);
    const std::vector<GlyphId> glyphs = arguments.glyphsIn(font);
    std::vector<Flaw> flaws = checkFont(font, glyphs, progress);
    std::ranges::copy(checkMasters(family, master, glyphs, progress), std::back_inserter(flaws));
    if (arguments.has("strokes") || arguments.has("guide")) {
        const PartIndex index(font, progress, setup);
        std::ranges::copy(checkStrokes(index, glyphs), std::back_inserter(flaws));
        tell({index.guideNotice()});
    }
    if (!arguments.has("dismissed"))
        flaws = withoutDismissed(font, std::move(flaws));
    if (arguments.has("ranked")) {
        for (const FlawGroup& group : groupedFlaws(std::exchange(flaws, {})))
            std::ranges::copy(group.flaws, std::back_inserter(flaws));
    }
    QJsonArray list;
    QString text;
    for (const Flaw& flaw : flaws) {
        list.append(flawJson(font, flaw));
        text +=
            QStringList{font.identity(flaw.glyph).label(), flawKey(flaw.kind), flaw.detail}.join(
                '\t') +
            '\n';
    }
    if (arguments.has("json"))
        printJson({{"findings", list}, {"fixed_glyphs", jsonCount(fixed)}});
    else
        printResult(text);
    if (arguments.has("strict") && !flaws.empty())
        throw Error(flawSummary(flaws));
    tell({flawSummary(flaws)});
}

} // namespace

Command checkCommand()
{
    return {
        "check",
        {"PROJECT"},
        Text::tr("Find faults in outlines, radicals and names."),
        withGuideOptions({{"strokes", Text::tr("Compare the strokes with those of a guide, too.")},
                          {"fix", Text::tr("First mend, in place, what is safe to mend.")},
                          {"ranked", Text::tr("List first what a reader would see.")},
                          {"dismissed", Text::tr("List the findings that were dismissed, too.")},
                          {"strict", Text::tr("Fail if anything is found.")},
                          {"json", Text::tr("Print JSON.")}}),
        runCheck};
}

} // namespace zigen::cli
