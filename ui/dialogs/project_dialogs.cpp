#include "ui/dialogs/project_dialogs.h"

#include "core/base/files.h"
#include "core/base/language.h"
#include "core/base/unicode.h"
#include "core/exchange/font_source.h"
#include "core/exchange/merging.h"
#include "core/han/lexicon.h"
#include "core/model/font_edits.h"
#include "core/pen/stroke_styles.h"
#include "core/store/backups.h"
#include "core/store/salvage.h"
#include "ui/base/picture_decoder.h"
#include "ui/base/settings.h"
#include "ui/base/text.h"
#include "ui/painting/viewport.h"
#include "ui/widgets/character_choice_field.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/long_work.h"

#include <QButtonGroup>
#include <QDir>
#include <QPainter>
#include <QRadioButton>
#include <QSpinBox>

namespace zigen::ui {
namespace {

QString suggestedProject(const QString& stem)
{
    return QDir(projectFolder()).filePath(stem + ".zigen");
}

QIcon pictureOfStyle(StrokeStyle style, const QComboBox& box)
{
    using enum StrokeType;
    QPixmap picture(box.iconSize() * 2);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    QRect cell(0, 0, picture.height(), picture.height());
    for (const StrokeType type : {Heng, Pie, Na, HengZheGou, ShuWanGou}) {
        painter.fillPath(
            Viewport::fitting({{0, -120}, {1000, 880}}, cell).path({modelStroke(type, style)}),
            box.palette().text());
        cell.translate(cell.width(), 0);
    }
    painter.end();
    return picture;
}

/// A font's files and its PostScript name are made from its English name.
Font newFontCalled(const QString& family, const QString& inEnglish, int unitsPerEm)
{
    if (inEnglish.isEmpty())
        return newFont(family, unitsPerEm);
    Font font = newFont(inEnglish, unitsPerEm);
    FontInfo info = font.info();
    const QString language = languageFor(QLocale());
    info.names[{NameId::Family, language == "ja"      ? 0x0411
                                : language == "zh_TW" ? 0x0404
                                                      : 0x0804}] = family;
    font.setInfo(info);
    return font;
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
    auto* ways = new QButtonGroup(&dialog);
    const auto addWay = [&](const char* name, const QString& text) {
        auto* button = new QRadioButton(text);
        button->setObjectName(name);
        ways->addButton(button, static_cast<int>(ways->buttons().size()));
        dialog.addWide(button);
    };
    addWay("fromNothing", Text::tr("&Draw from nothing, with ready strokes"));
    addWay("fromDrawings", Text::tr("&Bring drawings or scans"));
    addWay("fromFont", Text::tr("&Extend a font that lacks characters"));
    auto* style = dialog.add("strokes", Text::tr("&Strokes:"), new QComboBox);
    style->setIconSize({160, 32});
    for (int i = 0; const QString& title : {Text::tr("Gothic (黑体)"), Text::tr("Rounded (圆体)"),
                                            Text::tr("Song (宋体)")})
        style->addItem(pictureOfStyle(static_cast<StrokeStyle>(i++), *style), title);
    auto* source = dialog.addSource(
        Text::tr("F&rom:"), {}, QStringList{Text::tr("All files (*)"), sourceFilter()}.join(";;"));
    source->setObjectName("source");
    auto* family = dialog.add("family", Text::tr("&Family name:"), new QLineEdit);
    auto* inEnglish = dialog.add("englishName", Text::tr("In E&nglish:"), new QLineEdit);
    inEnglish->setToolTip(Text::tr("The font’s files are named after this."));
    auto* unitsPerEm = dialog.add("unitsPerEm", Text::tr("&Units per em:"), new QSpinBox);
    unitsPerEm->setRange(FontInfo::fewestUnitsPerEm, FontInfo::mostUnitsPerEm);
    unitsPerEm->setValue(FontInfo{}.unitsPerEm);
    auto* path = dialog.addPath(Text::tr("&Project:"), suggestedProject(Text::tr("Untitled")),
                                projectFilter());
    QLabel* hint = dialog.add("hint", {}, hintLabel());
    hint->setMinimumHeight(3 * hint->fontMetrics().lineSpacing());
    hint->setAlignment(Qt::AlignTop);
    const auto way = [ways] { return static_cast<WayIn>(ways->checkedId()); };
    const auto needsEnglish = [=] {
        return way() != WayIn::Font && std::ranges::any_of(family->text().toUcs4(), isIdeograph);
    };
    QObject::connect(family, &QLineEdit::textChanged, &dialog, [=, &dialog](const QString& name) {
        dialog.setShown(inEnglish, needsEnglish());
        if (!inEnglish->isModified() && languageFor(QLocale()) != "ja")
            inEnglish->setText(inPinyin(name));
    });
    QObject::connect(ways, &QButtonGroup::idToggled, &dialog, [=, &dialog] {
        dialog.setShown(inEnglish, needsEnglish());
        dialog.setShown(style, way() == WayIn::Nothing);
        dialog.setShown(source, way() != WayIn::Nothing);
        for (QWidget* field : std::initializer_list<QWidget*>{family, unitsPerEm, path})
            dialog.setShown(field, way() != WayIn::Font);
        hint->setText(QStringList{
            Text::tr("Every edit is saved to this file at once."),
            Text::tr("Choose a folder of SVG files or pictures, each named after its character, as "
                     "永.png. Each is scaled to the face frame."),
            Text::tr(
                "Choose a font, a UFO or a Glyphs file. You will see which characters it lacks.")}
                          .value(ways->checkedId()));
    });
    ways->button(0)->setChecked(true);
    family->setText(Text::tr("Untitled"));
    family->setFocus();
    family->selectAll();
    QObject::connect(family, &QLineEdit::textChanged, path,
                     [path, offered = path->text()](QString name) mutable {
                         if (path->text() == offered)
                             path->setText(offered = suggestedProject(name.replace('/', '-')));
                     });
    MadeProject made;
    const bool done = dialog.run([&] {
        const QString from = way() == WayIn::Nothing ? QString() : pathIn(*source, {});
        if (way() == WayIn::Font) {
            const auto imported = askImport(&dialog, from);
            made = imported.value_or(MadeProject());
            return imported.has_value();
        }
        const QString name = family->text().trimmed();
        if (name.isEmpty())
            throw Error(Text::tr("A family name is needed."));
        const QString englishName = needsEnglish() ? inEnglish->text().trimmed() : QString();
        made.path = pathIn(*path, "zigen");
        return writeProject(
            dialog, made,
            [&, em = unitsPerEm->value(), strokes = style->currentIndex()](Progress& progress) {
                Font font = newFontCalled(name, englishName, em);
                if (from.isEmpty()) {
                    addModelStrokes(font, static_cast<StrokeStyle>(strokes));
                } else {
                    const ImportedFont drawn =
                        readSource(from, {}, {DrawingScale::Face, decodePicture}, &font, progress);
                    made.notices = drawn.notices;
                    mergeFont(font, drawn.font, IfDrawn::Keep, progress);
                }
                return font;
            });
    });
    made.way = way();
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
