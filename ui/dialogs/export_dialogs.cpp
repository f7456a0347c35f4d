#include "ui/dialogs/export_dialogs.h"

#include "core/base/files.h"
#include "core/base/unicode.h"
#include "core/exchange/font_export.h"
#include "core/model/character_choice.h"
#include "core/proof/bitmap_export.h"
#include "ui/base/settings.h"
#include "ui/base/text.h"
#include "ui/style/theme.h"
#include "ui/widgets/character_choice_field.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/long_work.h"
#include "ui/widgets/render_choices.h"

#include <QCheckBox>
#include <QDir>
#include <QRegularExpression>
#include <QSpinBox>

namespace zigen::ui {
namespace {

/// As in “-Bold”. Empty at the default master.
QString tagOfPlace(const Document& document)
{
    return document.place() == document.family().space().master(defaultMaster).place
               ? QString()
               : '-' + document.placeName().remove(QRegularExpression(R"([^\p{L}\p{N}])"));
}

/// What the two dialogs share: a file, a choice of characters, and settings that are remembered.
class ExportDialog : public FormDialog {
public:
    /// Returns what there is to say of the export, if more than that it is done.
    using Writer = std::function<QString(const QString& path, Progress&)>;

    ExportDialog(QWidget* parent, Workspace& workspace, const QString& title, QString suffix,
                 const QString& filter)
        : FormDialog(parent, title, Text::tr("Export")), workspace_(workspace),
          settings_(workspace.document().path()), suffix_(std::move(suffix)),
          tag_(tagOfPlace(workspace.document()))
    {
        path_ = addPath(Text::tr("&File:"), offeredPath(), filter);
        choice_ = add("characters", Text::tr("&Characters:"), new CharacterChoiceField(workspace));
    }

    /// The file's name follows, unless the designer has typed one.
    void setTag(const QString& tag)
    {
        const auto stem = [](const QString& path) { return path.section('.', 0, -2); };
        const bool isOffered = stem(path_->text()) == stem(offeredPath());
        if (std::exchange(tag_, tag) != tag && isOffered)
            path_->setText(stem(offeredPath()) + '.' + QFileInfo(path_->text()).suffix());
    }

    Notices& notices() { return notices_; }
    QLineEdit& path() { return *path_; }

    /// Those that the font has. Absent for every glyph.
    std::optional<std::vector<char32_t>> characters()
    {
        const auto wanted = choice_->characters();
        return wanted ? presentCharacters(workspace_.font(), *wanted, notices_) : wanted;
    }

    /// `prepare` reads the fields, and returns what to run on the other thread. `replaced` gives
    /// a file that an export to some path would replace, if not the one at that path.
    void runExport(const std::function<Writer()>& prepare,
                   const std::function<QString(const QString&)>& replaced = std::identity())
    {
        exchangeSettings(false);
        QString path;
        QString report;
        if (!run([&] {
                notices_.clear();
                path = pathIn(*path_, suffix_);
                if (!QFileInfo(path).isDir())
                    requireWritablePlace(QDir::cleanPath(path));
                if (isSameFile(path, workspace_.document().path()))
                    throw Error(Text::tr("That is the open project. Choose another name."));
                const Writer write = prepare();
                // Exporting over the last export is routine.
                return (path == settings_.value(suffix_ + tag_).toString() ||
                        mayReplace(replaced(path))) &&
                       runLongWork(this, windowTitle(),
                                   [&](Progress& p) { report = write(path, p); });
            }))
            return;
        settings_.setValue(suffix_ + tag_, path);
        exchangeSettings(true);
        report = report.isEmpty() ? Text::tr("Exported “%1”.").arg(path) : report;
        emit workspace_.announced(report);
        showNotices(parentWidget(), report, notices_);
    }

private:
    QString offeredPath() const
    {
        const QFileInfo project(workspace_.document().path());
        const QString beside =
            project.dir().filePath(project.completeBaseName() + tag_ + '.' + suffix_);
        return settings_.value(suffix_ + tag_, beside).toString();
    }

    /// Every named choice but the format, which follows the file's name.
    void exchangeSettings(bool saving)
    {
        const QString group = suffix_ + "Settings/";
        for (QWidget* field : findChildren<QWidget*>()) {
            const char* property = qobject_cast<QCheckBox*>(field)   ? "checked"
                                   : qobject_cast<QComboBox*>(field) ? "currentIndex"
                                   : qobject_cast<QSpinBox*>(field)  ? "value"
                                                                     : nullptr;
            const QString key = group + field->objectName();
            if (!property || field->objectName().isEmpty() || field->objectName() == "format")
                continue;
            if (saving)
                settings_.setValue(key, field->property(property));
            else if (settings_.contains(key))
                field->setProperty(property, settings_.value(key));
        }
        if (saving)
            settings_.setValue(group + "characters", choice_->state());
        else
            choice_->restore(settings_.value(group + "characters").toStringList());
    }
    Workspace& workspace_;
    ProjectSettings settings_;
    QString suffix_;
    /// Each weight has a file of its own, so that a bold does not replace its regular.
    QString tag_;
    QLineEdit* path_;
    CharacterChoiceField* choice_;

    Notices notices_;
};

/// The rows of the choice of masters.
enum ExportedMasters { Shown, Variable, Instances };

QStringList exportSuffixes()
{
    QStringList suffixes;
    for (const FileFormat& format : writableFormats())
        suffixes << format.suffixes.front();
    return suffixes;
}

QString folderOfInstances(const QString& path)
{
    return path.section('.', 0, -2);
}

/// Empty if there is none.
QString instanceAlreadyIn(const QDir& folder, const Family& family)
{
    for (const QString& name : instanceFileNames(family)) {
        if (folder.exists(name))
            return folder.filePath(name);
    }
    return {};
}

/// It and the suffix in the path follow each other.
QComboBox* addFormat(ExportDialog& dialog)
{
    auto* format = dialog.add("format", Text::tr("F&ormat:"), new QComboBox);
    for (const FileFormat& each : writableFormats())
        format->addItem(QString("%1 (.%2)").arg(each.title, each.suffixes.front()));
    QLineEdit* path = &dialog.path();
    const auto suffixIndex = [path] {
        return static_cast<int>(
            exportSuffixes().indexOf(QFileInfo(path->text()).suffix().toLower()));
    };
    const auto follow = [=] {
        if (suffixIndex() >= 0)
            format->setCurrentIndex(suffixIndex());
    };
    follow();
    QObject::connect(path, &QLineEdit::textChanged, format, follow);
    QObject::connect(format, &QComboBox::currentIndexChanged, path, [=](int index) {
        if (index != suffixIndex())
            path->setText((suffixIndex() < 0 ? path->text() : path->text().section('.', 0, -2)) +
                          '.' + exportSuffixes()[index]);
    });
    return format;
}

std::vector<std::set<GlyphStatus>> addStatusChoices(QComboBox& box)
{
    using enum GlyphStatus;
    box.addItems(
        {Text::tr("Any"), Text::tr("Anything but drafts"), Text::tr("To review, or done")});
    std::vector<std::set<GlyphStatus>> choices{
        {allStatuses.begin(), allStatuses.end()}, {None, InProgress, Review, Done}, {Review, Done}};
    for (const GlyphStatus status : allStatuses) {
        box.addItem(statusIcon(status), statusName(status));
        choices.push_back({status});
    }
    return choices;
}

} // namespace

void askExportFont(QWidget* parent, Workspace& workspace)
{
    ExportDialog dialog(
        parent, workspace, Text::tr("Export Font"), "ttf",
        Text::tr("Fonts, sources and proofs (%1)").arg("*." + exportSuffixes().join(" *.")));
    auto* status = dialog.add("status", Text::tr("&Status:"), new QComboBox);
    const auto statuses = addStatusChoices(*status);
    const QComboBox* format = addFormat(dialog);
    const Family family = workspace.document().family();
    const AxisValues shown = workspace.document().place();
    auto* masters = new QComboBox(&dialog);
    masters->addItems({Text::tr("%1 alone").arg(workspace.document().placeName()),
                       Text::tr("All, as a variable font"),
                       Text::tr("Each named instance, in a folder")});
    masters->setAccessibleName(Text::tr("Masters"));
    if (family.isSingle())
        masters->hide();
    else
        dialog.add("masters", Text::tr("&Masters:"), masters);
    auto* hints =
        dialog.add("hints", {}, new QCheckBox(Text::tr("Fit strokes to the &pixel grid")));
    hints->setChecked(true);
    auto* flatten = dialog.add("flatten", {}, new QCheckBox(Text::tr("&Decompose every radical")));
    auto* unite =
        dialog.add("removeOverlap", {}, new QCheckBox(Text::tr("Decompose, and &remove overlap")));
    const auto enable = [&] {
        const FileFormat::Holds holds = writableFormats().at(format->currentIndex()).holds;
        masters->setEnabled(holds.hints);
        const bool varies = !writableFormats().at(format->currentIndex()).write ||
                            (holds.hints && masters->currentIndex() == Variable);
        hints->setEnabled(holds.hints && !varies);
        flatten->setEnabled(holds.radicals);
        unite->setEnabled(holds.outlines && !varies);
        const QStringList tags{tagOfPlace(workspace.document()), "-VF", "-fonts"};
        dialog.setTag(holds.hints ? tags.at(masters->currentIndex())
                      : varies    ? ""
                                  : tags.at(Shown));
    };
    QObject::connect(format, &QComboBox::currentIndexChanged, hints, enable);
    QObject::connect(masters, &QComboBox::currentIndexChanged, hints, enable);
    enable();
    const Font font = workspace.font();
    const auto chosenMasters = [&] {
        return masters->isEnabled() ? masters->currentIndex() : Shown;
    };
    const auto prepare = [&] {
        const auto characters = dialog.characters();
        const auto glyphs = glyphsWithStatus(
            font, characters ? glyphsOfCharacters(font, *characters) : font.glyphIds(),
            statuses.at(status->currentIndex()));
        const ExportOptions options{hints->isChecked() && hints->isEnabled(), flatten->isChecked(),
                                    unite->isChecked() && unite->isEnabled()};
        return [&, glyphs, options, which = chosenMasters()](QString path, Progress& progress) {
            ExportReport report;
            if (which == Instances)
                report = exportInstances(family, glyphs, path = folderOfInstances(path), options,
                                         progress);
            else if (which == Variable || !exportFormatOf(path).write)
                report = exportFamily(family, glyphs, path, options, progress);
            else
                report = exportAt(family, shown, glyphs, path, options, progress,
                                  workspace.document().path());
            dialog.notices() << report.notices;
            return report.summary(path);
        };
    };
    dialog.runExport(prepare, [&](const QString& path) {
        return chosenMasters() == Instances ? instanceAlreadyIn(folderOfInstances(path), family)
                                            : path;
    });
}

void askExportBitmaps(QWidget* parent, Workspace& workspace)
{
    ExportDialog dialog(parent, workspace, Text::tr("Export Bitmaps"), "png",
                        Text::tr("Pictures (*.png);;Bitmap fonts (*.bdf)"));
    auto* method = dialog.add("fitMethod", Text::tr("F&itting:"), new QComboBox);
    method->addItems(fitMethodNames());
    method->setCurrentIndex(static_cast<int>(FitMethod::Auto));
    auto* rasterizer = dialog.add("rasterizer", Text::tr("&Rasterizer:"), new QComboBox);
    rasterizer->addItems(rasterizerNames());
    auto* ppem = dialog.add("ppem", Text::tr("Pixels per &em:"), new QSpinBox);
    ppem->setRange(1, largestPpem);
    ppem->setValue(RasterOptions{}.ppem);
    const Font font = workspace.font();
    dialog.runExport([&] {
        const auto characters = dialog.characters().value_or(font.codePoints());
        const RenderOptions options{ppem->value(), static_cast<FitMethod>(method->currentIndex()),
                                    static_cast<Rasterizer>(rasterizer->currentIndex())};
        return [&, characters, options](const QString& path, Progress& progress) {
            exportBitmaps(font, characters, options, path, progress);
            return QString();
        };
    });
}

} // namespace zigen::ui
