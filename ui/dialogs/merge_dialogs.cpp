#include "ui/dialogs/merge_dialogs.h"

#include "core/editing/selection_edits.h"
#include "core/exchange/font_source.h"
#include "core/exchange/merging.h"
#include "ui/base/picture_decoder.h"
#include "ui/base/settings.h"
#include "ui/base/text.h"
#include "ui/dialogs/project_dialogs.h"
#include "ui/widgets/character_choice_field.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/long_work.h"

#include <QCheckBox>
#include <QFileDialog>

namespace zigen::ui {
namespace {

QString drawingFilter()
{
    return Text::tr("Drawings and scans (%1)").arg(patternsOf(FileFormat::Kind::Drawing).join(' '));
}

void addContours(GlyphEditor& editor, const QString& text, const Outline& contours)
{
    editor.edit(text, [&](Glyph& glyph, Selection& selection) {
        selection = pasteShape(glyph, {contours, {}});
    });
}

/// Runs on the window's thread, and `read` on another.
bool merge(QWidget* parent, Workspace& workspace, IfDrawn ifDrawn,
           const std::function<ImportedFont(const Font&, Progress&)>& read)
{
    Merged merged;
    Notices notices;
    if (!applyLongWork(workspace.document(), parent, Text::tr("Merge Glyphs"),
                       [&](Font& font, Progress& progress) {
                           const ImportedFont source = read(font, progress);
                           notices = source.notices;
                           merged = mergeFont(font, source.font, ifDrawn, progress);
                       }))
        return false;
    emit workspace.revealRequested(merged.glyphs);
    emit workspace.announced(merged.summary());
    showNotices(parent, merged.summary(), notices);
    return true;
}

} // namespace

void askMerge(QWidget* parent, Workspace& workspace, const QString& source)
{
    FormDialog dialog(parent, Text::tr("Merge Glyphs"), Text::tr("Merge"));
    auto* path = dialog.addSource(
        Text::tr("&From:"), source,
        QStringList{sourceFilter(), drawingFilter(), Text::tr("All files (*)")}.join(";;"));
    auto* face = dialog.add("face", Text::tr("F&ace:"), new QComboBox);
    const auto listFaces = [=] {
        face->clear();
        try {
            face->addItems(facesOfSource(pathIn(*path, {})));
        } catch (const Error&) {
            // Merging says what is wrong with it.
        }
        face->setEnabled(face->count() > 1);
    };
    QObject::connect(path, &QLineEdit::textChanged, face, listFaces);
    listFaces();
    auto* choice =
        dialog.add("characters", Text::tr("&Characters:"), new CharacterChoiceField(workspace));
    auto* replace = dialog.add("replace", {},
                               new QCheckBox(Text::tr("&Replace glyphs that are already drawn")));
    auto* fit =
        dialog.add("fit", {}, new QCheckBox(Text::tr("&Scale each drawing to the face frame")));
    dialog.addHint(Text::tr(
        "Take a font, a UFO, a project, or a folder of SVG files and scans that are named as "
        "永.svg or U+6C38.png. Radicals come along, and all is scaled to this em."));
    dialog.run([&] {
        ImportOptions options{std::max(0, face->currentIndex()), {}};
        if (const auto characters = choice->characters())
            options.characters.emplace(characters->begin(), characters->end());
        const DrawingOptions drawing{fit->isChecked() ? DrawingScale::Face : DrawingScale::Page,
                                     decodePicture};
        return merge(&dialog, workspace, replace->isChecked() ? IfDrawn::Replace : IfDrawn::Keep,
                     [&, from = pathIn(*path, {})](const Font& font, Progress& progress) {
                         return readSource(from, options, drawing, &font, progress);
                     });
    });
}

void mergeDrawings(QWidget* parent, Workspace& workspace, const QStringList& paths)
{
    merge(parent, workspace, IfDrawn::Keep, [&](const Font& font, Progress& progress) {
        Notices notices;
        const Font drawn =
            readDrawings(font, paths, {}, {DrawingScale::Page, decodePicture}, notices, progress);
        return ImportedFont{drawn, notices};
    });
}

void addDrawing(QWidget* parent, GlyphEditor& editor, const QString& path)
{
    const QString title = Text::tr("Import Drawing");
    Drawing drawing;
    Notices notices;
    if (!runLongWork(parent, title, [&, info = editor.font().info()](Progress& progress) {
            drawing =
                readDrawing(path, info, {DrawingScale::Page, decodePicture}, notices, progress);
        }))
        return;
    addContours(editor, title, drawing.contours);
    showNotices(parent, Text::tr("The drawing was imported."), notices);
}

void askDrawing(QWidget* parent, GlyphEditor& editor)
{
    const QString path = QFileDialog::getOpenFileName(parent, Text::tr("Import Drawing"),
                                                      projectFolder(), drawingFilter());
    if (!path.isEmpty())
        addDrawing(parent, editor, path);
}

void traceBackdrop(QWidget* parent, GlyphEditor& editor)
{
    const QString title = Text::tr("Trace Picture");
    Outline traced;
    if (runLongWork(parent, title,
                    [&, glyph = editor.glyph(), info = editor.font().info()](Progress& progress) {
                        if (glyph.backdrop)
                            traced = traceInto(decodePicture(glyph.backdrop->image, glyph.label()),
                                               glyph.backdrop->place, info, progress);
                    }))
        addContours(editor, title, traced);
}

} // namespace zigen::ui
