#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/master_project.h"
#include "core/analysis/analysis_choices.h"
#include "core/analysis/regularize_glyphs.h"

namespace zigen::cli {
namespace {

std::optional<double> widthOption(const Arguments& arguments, const QString& option,
                                  const Font& font, Axis axis)
{
    const QString text = arguments.value(option);
    if (text == "average")
        return std::nullopt;
    if (text == "font") {
        if (const auto width = styleOf(font).referenceWidths.on(axis))
            return width;
        throw Error(
            Text::tr("The font has no %1 strokes to take a reference width from.").arg(option));
    }
    const double width = text.toDouble();
    if (!(width > 0 && width <= font.info().unitsPerEm / 2.0))
        throw UsageError(
            Text::tr("--%1 takes “average”, “font”, or a width above 0 and up to half the "
                     "em, not “%2”.")
                .arg(option, text));
    return width;
}

SharedRadicals radicalsOption(const Arguments& arguments)
{
    // In a whole font the radicals take their own turn. Of chosen characters, only those may
    // change.
    if (!arguments.has("radicals"))
        return arguments.characters() ? SharedRadicals::Variant : SharedRadicals::Keep;
    const QStringList choices{"keep", "change", "variant"};
    return static_cast<SharedRadicals>(choices.indexOf(arguments.oneOf("radicals", choices)));
}

void runRegularize(const Arguments& arguments, Progress& progress)
{
    MasterProject project(arguments);
    Font font = project.font();
    const RegularizeOptions options{{widthOption(arguments, "horizontal", font, Axis::Y),
                                     widthOption(arguments, "vertical", font, Axis::X)},
                                    radicalsOption(arguments)};
    const Regularized report = regularizeGlyphs(font, arguments.glyphsIn(font), options,
                                                arguments.analysisSettings(font).limits, progress);
    const FontChange change = font.changeSince(project.font());
    project.save(font, progress);
    tell({Text::tr("Glyphs changed: %1. Variants of radicals added: %2.")
              .arg(change.changed.size())
              .arg(change.added.size())});
    tell(remarkSummary(font, report.all()));
    if (arguments.has("json"))
        printJson({{"changed", jsonCount(change.changed.size())},
                   {"added", jsonCount(change.added.size())},
                   {"left", remarksJson(font, report.left)},
                   {"uneven", remarksJson(font, report.uneven)}});
}

} // namespace

Command regularizeCommand()
{
    const QString width =
        Text::tr("Font units, “font” for its reference width, or each glyph's “average”.");
    return {
        "regularize",
        {"PROJECT"},
        Text::tr("Level the strokes and give them one width, in place."),
        withCharacterOptions(
            {{"horizontal", width, "WIDTH", "average"},
             {"vertical", width, "WIDTH", "average"},
             {"radicals", Text::tr("For a composed character: keep, change or variant."), "HOW"},
             {"json", Text::tr("Print JSON.")},
             styleOption()}),
        runRegularize};
}

} // namespace zigen::cli
