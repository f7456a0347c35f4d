#include "app/cli/command.h"
#include "core/proof/bitmap_export.h"
#include "core/store/project_file.h"

namespace zigen::cli {
namespace {

void runRender(const Arguments& arguments, Progress& progress)
{
    if (!arguments.has("ppem") || !arguments.has("output"))
        throw UsageError(Text::tr("render needs --ppem N and -o OUT."));
    const RasterOptions options{arguments.number("ppem", 1, largestPpem),
                                arguments.oneOf("fit", {"auto", "none"}) == "auto",
                                arguments.has("grey")};
    arguments.oneOf("rasterizer", {"freetype"});
    const Font font = readProject(arguments.operand(0));
    exportBitmaps(font, arguments.charactersIn(font), options, arguments.value("output"), progress);
}

} // namespace

Command renderCommand()
{
    return {"render",
            {"PROJECT"},
            Text::tr("Draw characters as the exported font would show them."),
            withCharacterOptions(
                {{"ppem", Text::tr("The size, in pixels per em."), "N"},
                 {{"o", "output"}, Text::tr("A picture (.png) or a bitmap font (.bdf)."), "OUT"},
                 {"fit", Text::tr("auto (the default) or none."), "METHOD", "auto"},
                 {"rasterizer", Text::tr("freetype."), "NAME", "freetype"},
                 {"grey", Text::tr("Anti-alias.")}}),
            runRender};
}

} // namespace zigen::cli
