#pragma once
// What is remembered for the designer and not for the font, and so is kept out of the project file.

#include <QSettings>

namespace zigen::ui {

/// Newest first.
QStringList recentProjects();
void noteRecentProject(const QString& path);
void clearRecentProjects();

/// As `useLanguage` takes it.
QString chosenLanguage();
void chooseLanguage(const QString& code);

/// Where the last project was, or else the documents folder.
QString projectFolder();

/// The group of settings that belongs to one project.
class ProjectSettings : public QSettings {
public:
    explicit ProjectSettings(const QString& path);
};

} // namespace zigen::ui
