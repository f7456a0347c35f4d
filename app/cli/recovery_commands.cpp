#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/master_project.h"
#include "core/store/backups.h"
#include "core/store/salvage.h"

#include <QJsonArray>

namespace zigen::cli {
namespace {

void runBackups(const Arguments& arguments, Progress& /*progress*/)
{
    const QString project = arguments.operand(0);
    if (arguments.has("now")) {
        readFamilyAndTell(arguments);
        backUp(project, QDateTime::currentDateTimeUtc());
    }
    QJsonArray list;
    QString text;
    for (const Backup& backup : backupsOf(project)) {
        list.append(
            QJsonObject{{"path", backup.path}, {"time", backup.time.toString(Qt::ISODate)}});
        text += backup.path + '\n';
    }
    if (arguments.has("json"))
        printJson({{"backups", list}});
    else
        printResult(text);
    tell({list.isEmpty() ? Text::tr("There is no backup of “%1”.").arg(project)
                         : Text::tr("To restore one, import it as a new project.")});
}

void runSalvage(const Arguments& arguments, Progress& progress)
{
    requireRoomForProject(arguments.operand(1), IfExists::Refuse);
    Notices notices;
    const Family family = salvageProject(arguments.operand(0), notices, progress);
    tell(createProject(arguments.operand(1), family, IfExists::Refuse, progress));
    tell(notices);
}

} // namespace

Command backupsCommand()
{
    return {"backups",
            {"PROJECT"},
            Text::tr("List a project's backups, the newest first."),
            {{"now", Text::tr("Make one first.")}, {"json", Text::tr("Print JSON.")}},
            runBackups};
}

Command salvageCommand()
{
    return {"salvage",
            {"DAMAGED", "PROJECT"},
            Text::tr("Make a project of what can be read of a damaged one."),
            {},
            runSalvage};
}

} // namespace zigen::cli
