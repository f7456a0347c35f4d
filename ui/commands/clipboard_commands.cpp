#include "ui/commands/clipboard_commands.h"

#include "ui/base/text.h"
#include "ui/commands/glyph_commands.h"
#include "ui/document/shape_mime.h"

#include <QClipboard>
#include <QGuiApplication>

namespace zigen::ui {
namespace {

void putOnClipboard(const Font& font, const Shape& shape)
{
    if (!shape.isBlank())
        QGuiApplication::clipboard()->setMimeData(mimeDataOf(font, shape).release());
}

Shape clipboardShape(const Font& font)
{
    return shapeOf(font, QGuiApplication::clipboard()->mimeData());
}

void cutParts(GlyphEditor& editor, const QString& text, const Selection& parts)
{
    editor.edit(text, [&](Glyph& glyph, Selection& selection) {
        putOnClipboard(editor.font(), cutSelection(glyph, parts));
        selection = {};
    });
}

void pasteInto(Workspace& workspace, GlyphEditor& editor, const QString& text, const Shape& shape)
{
    if (pastingChangesWeight(editor.glyph(), shape))
        emit workspace.announced(Text::tr("The pasted radicals take this glyph’s stroke widths."));
    editor.edit(text,
                [&](Glyph& glyph, Selection& selection) { selection = pasteShape(glyph, shape); });
}

} // namespace

void copyToClipboard(Workspace& workspace)
{
    const GlyphEditor* editor = workspace.targetEditor();
    const Glyph glyph =
        editor ? editor->glyph() : *workspace.font().glyph(workspace.targetGlyphs().front());
    const bool whole = !editor || editor->selection().isEmpty();
    putOnClipboard(workspace.font(),
                   copySelection(glyph, whole ? Selection::all(glyph) : editor->selection()));
}

void cutToClipboard(GlyphEditor& editor)
{
    cutParts(editor, Text::tr("Cut"), editor.selection());
}

void pasteFromClipboard(Workspace& workspace, QWidget* parent)
{
    Shape shape = clipboardShape(workspace.font());
    Notices notices;
    if (shape.isBlank())
        shape.contours = svgContoursOf(workspace.font().info(),
                                       QGuiApplication::clipboard()->mimeData(), notices);
    emit workspace.announced(notices.join(' '));
    if (shape.isBlank())
        emit workspace.announced(Text::tr("The clipboard holds no contours or radicals."));
    else if (GlyphEditor* editor = workspace.targetEditor())
        pasteInto(workspace, *editor, Text::tr("Paste"), shape);
    else
        editGlyphs(workspace, parent, Text::tr("Paste"),
                   [&](const Font&, Glyph& glyph) { pasteShape(glyph, shape); });
}

void copyRadical(Workspace& workspace)
{
    const GlyphEditor* editor = workspace.targetEditor();
    const Shape shape =
        editor && !editor->selection().references.empty()
            ? copySelection(editor->glyph(), {{}, editor->selection().references, {}})
            : referencesTo(workspace.targetGlyphs());
    putOnClipboard(workspace.font(), shape);
    QStringList labels;
    for (const RadicalReference& reference : shape.references)
        labels << workspace.font().identity(reference.radical).label();
    emit workspace.announced(Text::tr("Copied as a radical: %1.").arg(abbreviatedList(labels)));
}

void cutRadical(GlyphEditor& editor)
{
    cutParts(editor, Text::tr("Cut Radical"), {{}, editor.selection().references, {}});
}

void pasteRadical(Workspace& workspace)
{
    Shape radicals = clipboardShape(workspace.font());
    radicals.contours.clear();
    if (radicals.isBlank()) {
        emit workspace.announced(
            Text::tr("The clipboard holds no radical of this font. Use Copy Radical first."));
        return;
    }
    pasteInto(workspace, *workspace.open(workspace.active()->id()), Text::tr("Paste Radical"),
              radicals);
    workspace.setTool(ToolKind::Pointer);
}

} // namespace zigen::ui
