#include "ui/dialogs/project_dialogs.h"

#include "core/base/files.h"
#include "core/exchange/font_source.h"
#include "core/model/font_edits.h"
#include "core/store/backups.h"
#include "core/store/salvage.h"
#include "ui/base/picture_decoder.h"
#include "ui/base/settings.h"
#include "ui/base/text.h"
#include "ui/widgets/character_choice_field.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/long_work.h"

#include <QDir>
#include <QSpinBox>

namespace zigen::ui {
namespace {

QString suggestedProject(const QString& stem)
{
    return QDir(projectFolder()).filePath(stem + ".zigen");
}

/// Asks before replacing a file, then writes what `make` gives.
bool writeProject(FormDialog& dialog, MadeProject& made,
                  const std::function<Family(Progress&)>& make)
{
    const QString& path = made.path;
    const IfExists ifExists = QFileInfo::exists(path) ? IfExists::Replace : IfExists::Refuse;
    requireRoomForProject(path, ifExists);
    return dialog.mayReplace(path) &&
           runLongWork(&dialog, dialog.windowTitle(), [&](Progress& progress) {
               const Family family = make(progress);
               made.notices << createProject(path, family, ifExists, progress);
           });
}

} // namespace

QString projectFilter()
{
    return Text::tr("Zigen projects (*.zigen)");
}

QString fontFilter()
{
    return Text::tr("Fonts (%1)").arg(patternsOf(FileFormat::Kind::Font).join(' '));
}

QString sourceFilter()
{
    using Kind = FileFormat::Kind;
    return Text::tr("Projects and fonts (%1)")
        .arg((patternsOf(Kind::Project) + patternsOf(Kind::Font)).join(' '));
}

std::optional<MadeProject> askNewProject(QWidget* parent)
{
    FormDialog dialog(parent, Text::tr("New Project"), Text::tr("Create"));
    auto* family =
        dialog.add("family", Text::tr("&Family name:"), new QLineEdit(Text::tr("Untitled")));
    auto* unitsPerEm = dialog.add("unitsPerEm", Text::tr("&Units per em:"), new QSpinBox);
    unitsPerEm->setRange(FontInfo::fewestUnitsPerEm, FontInfo::mostUnitsPerEm);
    unitsPerEm->setValue(FontInfo{}.unitsPerEm);
    auto* path =
        dialog.addPath(Text::tr("&Project:"), suggestedProject(family->text()), projectFilter());
    dialog.addHint(Text::tr("Every edit is saved to this file at once."));
    family->selectAll();
    QObject::connect(family, &QLineEdit::textChanged, path,
                     [path, offered = path->text()](QString name) mutable {
                         if (path->text() == offered)
                             path->setText(offered = suggestedProject(name.replace('/', '-')));
                     });
    MadeProject made;
    const bool done = dialog.run([&] {
        const QString name = family->text().trimmed();
        if (name.isEmpty())
            throw Error(Text::tr("A family name is needed."));
        made.path = pathIn(*path, "zigen");
        return writeProject(dialog, made, [name, em = unitsPerEm->value()](Progress&) {
            return newFont(name, em);
        });
    });
    return done ? std::optional(made) : std::nullopt;
}

std::optional<MadeProject> askImport(QWidget* parent, const QString& source)
{
    const QString title = Text::tr("Import “%1”").arg(QFileInfo(source).fileName());
    QStringList faces;
    if (!runLongWork(parent, title, [&](Progress&) { faces = facesOfSource(source); }))
        return std::nullopt;
    FormDialog dialog(parent, title, Text::tr("Import"));
    auto* face = dialog.add("face", Text::tr("&Face:"), new QComboBox);
    face->addItems(faces);
    face->setEnabled(faces.size() > 1);
    auto* choice = dialog.add("characters", Text::tr("&Characters:"), new CharacterChoiceField);
    auto* path =
        dialog.addPath(Text::tr("&Project:"),
                       suggestedProject(QFileInfo(source).completeBaseName()), projectFilter());
    dialog.addHint(Text::tr("The font itself is not changed."));
    MadeProject made;
    const bool done = dialog.run([&] {
        made.path = pathIn(*path, "zigen");
        if (isSameFile(source, made.path))
            throw Error(
                Text::tr("The project cannot take the place of its source, “%1”.").arg(source));
        ImportOptions options{face->currentIndex(), {}};
        if (const auto characters = choice->characters())
            options.characters.emplace(characters->begin(), characters->end());
        return writeProject(dialog, made, [&](Progress& progress) {
            ImportedFamily imported =
                readFamilySource(source, options, {DrawingScale::Page, decodePicture}, progress);
            made.notices = imported.notices;
            return imported.family;
        });
    });
    return done ? std::optional(made) : std::nullopt;
}

std::optional<MadeProject> askRecover(QWidget* parent, const QString& project,
                                      const QString& damage)
{
    const QFileInfo original(project);
    FormDialog dialog(parent, Text::tr("Recover a Project"), Text::tr("Recover"));
    if (!damage.isEmpty())
        dialog.addWide(hintLabel(damage));
    auto* source = dialog.add("backup", Text::tr("&From:"), new QComboBox);
    for (const Backup& backup : backupsOf(project))
        source->addItem(
            Text::tr("The backup of %1")
                .arg(QLocale().toString(backup.time.toLocalTime(), QLocale::ShortFormat)),
            backup.path);
    source->insertItem(damage.isEmpty() ? source->count() : 0,
                       Text::tr("Whatever can be read of the project itself"));
    source->setCurrentIndex(0);
    auto* path =
        dialog.addPath(Text::tr("&Project:"),
                       original.dir().filePath(
                           Text::tr("%1 recovered").arg(original.completeBaseName()) + ".zigen"),
                       projectFilter());
    dialog.addHint(Text::tr("This makes a new project, and leaves the old one as it is."));
    MadeProject made;
    const bool done = dialog.run([&] {
        made.path = pathIn(*path, "zigen");
        if (isSameFile(project, made.path))
            throw Error(
                Text::tr("The project cannot take the place of its source, “%1”.").arg(project));
        return writeProject(
            dialog, made, [&, backup = source->currentData().toString()](Progress& progress) {
                return backup.isEmpty() ? salvageProject(project, made.notices, progress)
                                        : readFamily(backup, made.notices);
            });
    });
    return done ? std::optional(made) : std::nullopt;
}

QString askSaveCopy(QWidget* parent, const Document& document)
{
    const QFileInfo original(document.path());
    FormDialog dialog(parent, Text::tr("Save a Copy"), Text::tr("Save"));
    auto* path = dialog.addPath(
        Text::tr("&Copy:"),
        original.dir().filePath(Text::tr("%1 copy").arg(original.completeBaseName()) + ".zigen"),
        projectFilter());
    dialog.addHint(Text::tr("The copy holds the font as it is now, without earlier versions."));
    MadeProject copy;
    const bool done = dialog.run([&] {
        copy.path = pathIn(*path, "zigen");
        if (isSameFile(copy.path, document.path()))
            throw Error(Text::tr("That is the open project. Choose another name."));
        return writeProject(dialog, copy,
                            [family = document.family()](Progress&) { return family; });
    });
    showNotices(parent, Text::tr("The copy was saved."), copy.notices);
    return done ? copy.path : QString();
}

} // namespace zigen::ui
