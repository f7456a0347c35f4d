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

ImportedFamily readOtherFamily(const ReadRequest& request, Progress& /*progress*/)
{
    Notices notices;
    const Family family = readFamily(request.path, notices);
    return {family, notices};
}

FileFormat projectFormat()
{
    return {.title = Message::tr("Zigen project"),
            .kind = FileFormat::Kind::Project,
            .suffixes = {"zigen"},
            .holds = {.radicals = true, .outlines = true},
            .recognises = looksLikeProject,
            .read = readOtherProject,
            .readFamily = readOtherFamily};
}

const FormatRegistration otherProject(projectFormat);

} // namespace
} // namespace zigen
