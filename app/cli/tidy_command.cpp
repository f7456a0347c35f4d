#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/master_project.h"
#include "core/editing/outline_operation.h"

namespace zigen::cli {
namespace {

struct TidyStep {
    OutlineOperation operation;
    QCommandLineOption option;
};

/// In the order in which they run.
std::vector<TidyStep> tidySteps()
{
    using enum OutlineOperation;
    return {
        {CorrectDirections, {"correct-directions", Text::tr("Run outer contours anticlockwise.")}},
        {RemoveOverlap, {"remove-overlap", Text::tr("Unite each glyph's own contours.")}},
        {RemoveOverlapAcrossRadicals,
         {"remove-all-overlap", Text::tr("Unite radicals too, decomposing where any overlap.")}},
        {ToCubic, {"to-cubic", Text::tr("Convert quadratic curves to cubic.")}},
        {AddExtrema, {"add-extrema", Text::tr("Add points at the extremes of curves.")}},
        {Simplify, {"simplify", Text::tr("Remove points that the shape does not need.")}},
        {ToQuadratic, {"to-quadratic", Text::tr("Convert cubic curves to quadratic.")}},
        {Round, {"round", Text::tr("Round points and offsets to whole units.")}}};
}

void runTidy(const Arguments& arguments, Progress& progress)
{
    std::vector<TidyStep> steps = tidySteps();
    std::erase_if(steps, [&](auto& step) { return !arguments.has(step.option.names().first()); });
    if (steps.empty() && !arguments.has("split-strokes"))
        throw UsageError(Text::tr("Name at least one operation, such as --remove-overlap."));
    MasterProject project(arguments);
    Font font = project.font();
    const std::vector<GlyphId> glyphs = arguments.glyphsIn(font);
    GlyphRemarks left;
    if (arguments.has("split-strokes"))
        left = splitGlyphs(font, glyphs, arguments.analysisSettings(font).limits, progress);
    for (const TidyStep& step : steps) {
        if (arguments.has("force"))
            forceOperation(font, glyphs, step.operation, progress);
        else
            std::ranges::move(applyOperation(font, glyphs, step.operation, progress),
                              std::back_inserter(left));
    }
    const size_t changed = font.changeSince(project.font()).changed.size();
    project.save(font, progress);
    tell({Text::tr("Glyphs changed: %1 of %2.").arg(changed).arg(glyphs.size())});
    tell(remarkSummary(font, left));
    if (arguments.has("json"))
        printJson({{"changed", jsonCount(changed)}, {"left", remarksJson(font, left)}});
}

} // namespace

Command tidyCommand()
{
    QList<QCommandLineOption> options{
        {"split-strokes", Text::tr("Split into overlapping strokes, decomposing radicals.")},
        {"force", Text::tr("Go ahead even where an operation changes the ink.")},
        {"json", Text::tr("Print JSON.")},
        styleOption()};
    for (const TidyStep& step : tidySteps())
        options << step.option;
    return {"tidy",
            {"PROJECT"},
            Text::tr("Remove overlap, simplify, round or convert outlines in place."),
            withCharacterOptions(options),
            runTidy};
}

} // namespace zigen::cli
