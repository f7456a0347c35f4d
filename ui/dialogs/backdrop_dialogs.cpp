#include "ui/dialogs/backdrop_dialogs.h"

#include "core/base/files.h"
#include "core/formats/sfnt/source_font.h"
#include "ui/base/picture_decoder.h"
#include "ui/base/settings.h"
#include "ui/base/text.h"
#include "ui/dialogs/project_dialogs.h"

#include <QFileDialog>
#include <QImageReader>
#include <QInputDialog>

namespace zigen::ui {

bool isPicture(const QString& path)
{
    return !QImageReader::imageFormat(path).isEmpty();
}

void placePicture(GlyphEditor& editor, const QString& path)
{
    editor.edit(Text::tr("Place Picture"), [&](Glyph& glyph, Selection&) {
        const QByteArray bytes = readFile(path);
        const QImage image = readPicture(bytes, path);
        const Box em = editor.font().info().emSquare();
        const Vector half = Vector{1.0 * image.width(), 1.0 * image.height()} *
                            (em.size().x / 2 / std::max(image.width(), image.height()));
        glyph.backdrop = {bytes, {em.centre() - half, em.centre() + half}};
    });
}

void askPicture(QWidget* parent, GlyphEditor& editor)
{
    const QString path = QFileDialog::getOpenFileName(
        parent, Text::tr("Place Picture"), projectFolder(),
        Text::tr("Pictures (*.png *.jpg *.jpeg *.bmp *.gif *.pbm *.tif *.tiff)"));
    if (!path.isEmpty())
        placePicture(editor, path);
}

void useReferenceFont(Workspace& workspace, const QString& path, int face)
{
    workspace.setReferenceFont(
        path.isEmpty() ? nullptr : std::make_unique<FreeTypeFace>(readFontFile(path), face, path));
    ProjectSettings settings(workspace.document().path());
    settings.setValue("referenceFont", path);
    settings.setValue("referenceFace", face);
}

void askReferenceFont(QWidget* parent, Workspace& workspace)
{
    const QString title = Text::tr("Reference Font");
    const QString path = QFileDialog::getOpenFileName(parent, title, projectFolder(), fontFilter());
    if (path.isEmpty())
        return;
    const QStringList faces = faceNames(path);
    bool chosen = true;
    const QString face = faces.size() < 2 ? faces.value(0)
                                          : QInputDialog::getItem(parent, title, Text::tr("&Face:"),
                                                                  faces, 0, false, &chosen);
    if (chosen)
        useReferenceFont(workspace, path, static_cast<int>(faces.indexOf(face)));
}

void restoreReferenceFont(Workspace& workspace)
{
    const ProjectSettings settings(workspace.document().path());
    try {
        useReferenceFont(workspace, settings.value("referenceFont").toString(),
                         settings.value("referenceFace").toInt());
    } catch (const Error& error) {
        emit workspace.announced(
            Text::tr("The reference font is not shown. %1").arg(error.message()));
    }
}

} // namespace zigen::ui
