#include "ui/base/settings.h"

#include "core/base/files.h"
#include <QDir>
#include <QStandardPaths>

namespace zigen::ui {
namespace {

constexpr const char* recentKey = "recentProjects";
constexpr qsizetype mostRecentProjects = 10;

} // namespace

QStringList recentProjects()
{
    return QSettings().value(recentKey).toStringList();
}

void noteRecentProject(const QString& path)
{
    QStringList paths = recentProjects();
    paths.prepend(QFileInfo(path).absoluteFilePath());
    paths.removeDuplicates();
    QSettings().setValue(recentKey, paths.mid(0, mostRecentProjects));
}

void clearRecentProjects()
{
    QSettings().remove(recentKey);
}

QString chosenLanguage()
{
    return QSettings().value("language").toString();
}

void chooseLanguage(const QString& code)
{
    QSettings().setValue("language", code);
}

QString projectFolder()
{
    for (const QString& folder :
         {QFileInfo(recentProjects().value(0)).path(),
          QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation)}) {
        if (QDir::isAbsolutePath(folder) && QFileInfo(folder).isDir())
            return folder;
    }
    return QDir::homePath();
}

ProjectSettings::ProjectSettings(const QString& path)
{
    beginGroup("project-" + digestOfPath(path));
}

} // namespace zigen::ui
