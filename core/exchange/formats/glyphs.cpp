// The sources of the editor Glyphs, which are only read.

#include "core/exchange/file_format.h"
#include "core/formats/glyphs/glyphs_import.h"

#include <QDir>

namespace zigen {
namespace {

FileFormat glyphsFormat()
{
    return {.title = Message::tr("Glyphs source"),
            .suffixes = {"glyphs", "glyphspackage"},
            .holds = {.radicals = true, .outlines = true},
            .recognises =
                [](const QString& path) {
                    const QString suffix = QFileInfo(QDir::cleanPath(path)).suffix().toLower();
                    return suffix == "glyphs" || suffix == "glyphspackage";
                },
            .read =
                [](const ReadRequest& request, Progress& progress) {
                    const auto [family, notices] = importGlyphsSource(request.path, progress);
                    return ImportedFont{family.base(), notices};
                },
            .readFamily =
                [](const ReadRequest& request, Progress& progress) {
                    return importGlyphsSource(request.path, progress);
                }};
}

const FormatRegistration glyphsSource(glyphsFormat);

} // namespace
} // namespace zigen
