// Another project, as a source of glyphs.

#include "core/exchange/file_format.h"
#include "core/store/project_file.h"

namespace zigen {
namespace {

ImportedFont readOtherProject(const ReadRequest& request, Progress& /*progress*/)
{
    Notices notices;
    const Font font = readProject(request.path, notices);
    return {font, notices};
}

FileFormat projectFormat()
{
    return {.title = Message::tr("Zigen project"),
            .kind = FileFormat::Kind::Project,
            .suffixes = {"zigen"},
            .holds = {.radicals = true, .outlines = true},
            .recognises = looksLikeProject,
            .read = readOtherProject};
}

const FormatRegistration otherProject(projectFormat);

} // namespace
} // namespace zigen
