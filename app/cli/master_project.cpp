#include "app/cli/master_project.h"

#include "app/cli/console.h"
#include "core/mastering/following.h"

namespace zigen::cli {

QCommandLineOption masterOption()
{
    return {"master", Text::tr("Work on this master, and not on the default one."), "NAME"};
}

MasterId chosenMaster(const Arguments& arguments, const Family& family)
{
    return arguments.has("master") ? family.space().masterNamed(arguments.value("master")).id
                                   : defaultMaster;
}

Family readFamilyAndTell(const Arguments& arguments)
{
    Notices notices;
    Family family = readFamily(arguments.operand(0), notices);
    tell(notices);
    return family;
}

Font readAndTell(const Arguments& arguments)
{
    const Family family = readFamilyAndTell(arguments);
    return family.font(chosenMaster(arguments, family));
}

MasterProject::MasterProject(const Arguments& arguments, int operand)
    : file_(arguments.operand(operand)), master_(chosenMaster(arguments, file_.family()))
{
    tell(file_.notices());
}

void MasterProject::save(const Font& font, Progress& progress)
{
    Family later = family();
    const Notices notices = followEdit(later, master_, font, progress);
    saveFamily(later, progress);
    tell(notices);
}

void MasterProject::saveFamily(const Family& family, Progress& progress)
{
    tell(file_.save(family, progress));
}

} // namespace zigen::cli
