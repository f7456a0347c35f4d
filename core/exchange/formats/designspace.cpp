// A family as a designspace and its UFOs.

#include "core/formats/ufo/designspace.h"

#include "core/exchange/export_checks.h"
#include "core/exchange/file_format.h"
#include "core/exchange/font_subset.h"

namespace zigen {
namespace {

ExportReport writeDesignspace(const Family& family, const WriteRequest& request, Progress& progress)
{
    const Family chosen = subsetOf(family, request.glyphs, Features::All, progress);
    ExportReport report{chosen.base().glyphCount(), 0, 0, familyNotices(family, request.glyphs)};
    report.bytes =
        exportDesignspace(chosen, request.path, request.options.flatten, report.notices, progress);
    return report;
}

FileFormat designspaceFormat()
{
    return {
        .title = Message::tr("Designspace with UFOs"),
        .suffixes = {"designspace"},
        .holds = {.radicals = true, .outlines = true},
        .recognises =
            [](const QString& path) { return path.endsWith(".designspace", Qt::CaseInsensitive); },
        .read =
            [](const ReadRequest& request, Progress& progress) {
                const auto [family, notices] = importDesignspace(request.path, progress);
                return ImportedFont{family.base(), notices};
            },
        .readFamily = [](const ReadRequest& request,
                         Progress& progress) { return importDesignspace(request.path, progress); },
        .writeFamily = writeDesignspace};
}

const FormatRegistration designspace(designspaceFormat);

} // namespace
} // namespace zigen
