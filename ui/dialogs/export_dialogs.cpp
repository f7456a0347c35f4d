#include "ui/dialogs/export_dialogs.h"

#include "core/base/files.h"
#include "core/base/unicode.h"
#include "core/formats/sfnt/truetype_export.h"
#include "core/model/character_choice.h"
#include "core/proof/bitmap_export.h"
#include "ui/dialogs/character_choice_field.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/dialogs/long_work.h"
#include "ui/document/settings.h"
#include "ui/document/text.h"
#include "ui/panels/pixels_panel.h"

#include <QCheckBox>
#include <QDir>
#include <QSpinBox>

namespace zigen::ui {
namespace {

/// What the two dialogs share: a file, and a choice of characters.
class ExportDialog : public FormDialog {
public:
    using Writer = std::function<void(const QString& path, Progress&)>;

    ExportDialog(QWidget* parent, Workspace& workspace, const QString& title, QString suffix,
                 const QString& filter)
        : FormDialog(parent, title, Text::tr("Export")), workspace_(workspace),
          settings_(workspace.document().path()), suffix_(std::move(suffix))
    {
        const QFileInfo project(workspace.document().path());
        const QString beside = project.dir().filePath(project.completeBaseName() + '.' + suffix_);
        path_ = addPath(Text::tr("&File:"), settings_.value(suffix_, beside).toString(), filter);
        choice_ = add("characters", Text::tr("&Characters:"), new CharacterChoiceField(workspace));
    }

    Notices& notices() { return notices_; }

    /// Those that the font has. Absent for every glyph.
    std::optional<std::vector<char32_t>> characters()
    {
        const auto wanted = choice_->characters();
        return wanted ? presentCharacters(workspace_.font(), *wanted, notices_) : wanted;
    }

    /// `prepare` reads the fields, and returns what to run on the other thread.
    void runExport(const std::function<Writer()>& prepare)
    {
        QString path;
        if (!run([&] {
                notices_.clear();
                path = pathIn(*path_, suffix_);
                requireWritablePlace(path);
                if (isSameFile(path, workspace_.document().path()))
                    throw Error(Text::tr("That is the open project. Choose another name."));
                const Writer write = prepare();
                // Exporting over the last export is routine.
                return (path == settings_.value(suffix_).toString() || mayReplace(path)) &&
                       runLongWork(this, windowTitle(), [&](Progress& p) { write(path, p); });
            }))
            return;
        settings_.setValue(suffix_, path);
        const QString report = Text::tr("Exported “%1”.").arg(path);
        emit workspace_.announced(report);
        showNotices(parentWidget(), report, notices_);
    }

private:
    Workspace& workspace_;
    ProjectSettings settings_;
    QString suffix_;
    QLineEdit* path_;
    CharacterChoiceField* choice_;

    Notices notices_;
};

} // namespace

void askExportFont(QWidget* parent, Workspace& workspace)
{
    ExportDialog dialog(parent, workspace, Text::tr("Export Font"), "ttf",
                        Text::tr("TrueType fonts (*.ttf)"));
    auto* hints =
        dialog.add("hints", {}, new QCheckBox(Text::tr("Fit strokes to the &pixel grid")));
    hints->setChecked(true);
    auto* flatten = dialog.add("flatten", {}, new QCheckBox(Text::tr("&Decompose every radical")));
    const Font font = workspace.document().committedFont();
    dialog.runExport([&] {
        const auto characters = dialog.characters();
        const auto glyphs = characters ? glyphsOfCharacters(font, *characters) : font.glyphIds();
        const ExportOptions options{.hints = hints->isChecked(), .flatten = flatten->isChecked()};
        return [&, glyphs, options](const QString& path, Progress& progress) {
            dialog.notices() << exportFont(font, glyphs, path, options, progress).notices;
        };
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
    const Font font = workspace.document().committedFont();
    dialog.runExport([&] {
        const auto characters = dialog.characters().value_or(font.codePoints());
        const RenderOptions options{ppem->value(), static_cast<FitMethod>(method->currentIndex()),
                                    static_cast<Rasterizer>(rasterizer->currentIndex())};
        return [&, characters, options](const QString& path, Progress& progress) {
            exportBitmaps(font, characters, options, path, progress);
        };
    });
}

} // namespace zigen::ui
