#include "app/cli/command.h"
#include "app/cli/master_project.h"
#include "core/proof/bitmap_export.h"

namespace zigen::cli {
namespace {

Rasterizer rasterizerOption(const Arguments& arguments)
{
    const QString name = arguments.oneOf("rasterizer", {"freetype", "edge-flag", "chain-code"});
    const bool grey = arguments.has("grey");
    const bool lcd = arguments.has("lcd");
    if ((grey && lcd) || ((grey || lcd) && name != "freetype"))
        throw UsageError(
            Text::tr("Only the freetype rasterizer takes --grey or --lcd, and not both."));
    if (arguments.has("dropout-control") && name != "edge-flag")
        throw UsageError(Text::tr("Only the edge-flag rasterizer takes --dropout-control."));
    if (name == "edge-flag")
        return arguments.has("dropout-control") ? Rasterizer::EdgeFlagWithDropouts
                                                : Rasterizer::EdgeFlag;
    if (name == "chain-code")
        return Rasterizer::ChainCode;
    return grey ? Rasterizer::Grey : lcd ? Rasterizer::Lcd : Rasterizer::Mono;
}

void runRender(const Arguments& arguments, Progress& progress)
{
    if (!arguments.has("ppem") || !arguments.has("output"))
        throw UsageError(Text::tr("render needs --ppem N and -o OUT."));
    const QStringList methods{"none", "auto", "centreline", "medial-axis", "base-points"};
    const RenderOptions options{
        arguments.number("ppem", 1, largestPpem),
        static_cast<FitMethod>(methods.indexOf(arguments.oneOf("fit", methods))),
        rasterizerOption(arguments)};
    const Font font = readAndTell(arguments);
    exportBitmaps(font, arguments.charactersIn(font), options, arguments.value("output"), progress);
}

} // namespace

Command renderCommand()
{
    return {
        "render",
        {"PROJECT"},
        Text::tr("Draw characters as the exported font would show them."),
        withCharacterOptions(
            {{"ppem", Text::tr("The size, in pixels per em."), "N"},
             {{"o", "output"}, Text::tr("A picture (.png) or a bitmap font (.bdf)."), "OUT"},
             {"fit", Text::tr("auto (the default), none, centreline, medial-axis or base-points."),
              "METHOD", "auto"},
             {"rasterizer", Text::tr("freetype (the default), edge-flag or chain-code."), "NAME",
              "freetype"},
             {"dropout-control", Text::tr("With edge-flag, keep strokes thinner than a pixel.")},
             {"lcd", Text::tr("Anti-alias for red, green and blue stripes.")},
             {"grey", Text::tr("Anti-alias.")}}),
        runRender};
}

} // namespace zigen::cli
