#include "ui/commands/clipboard_commands.h"

#include "ui/commands/glyph_commands.h"
#include "ui/document/fragment_mime.h"
#include "ui/document/text.h"

#include <QClipboard>
#include <QGuiApplication>

namespace zigen::ui {
namespace {

void putOnClipboard(const Font& font, const Fragment& fragment)
{
    if (!fragment.isEmpty())
        QGuiApplication::clipboard()->setMimeData(mimeDataOf(font, fragment).release());
}

Fragment clipboardFragment(const Font& font)
{
    return fragmentOf(font, QGuiApplication::clipboard()->mimeData());
}

void cutParts(GlyphEditor& editor, const QString& text, const Selection& parts)
{
    editor.edit(text, [&](Glyph& glyph, Selection& selection) {
        putOnClipboard(editor.font(), cutFragment(glyph, parts));
        selection = {};
    });
}

void pasteInto(GlyphEditor& editor, const QString& text, const Fragment& fragment)
{
    editor.edit(text, [&](Glyph& glyph, Selection& selection) {
        selection = pasteFragment(glyph, fragment);
    });
}

} // namespace

void copyToClipboard(Workspace& workspace)
{
    const GlyphPtr glyph = workspace.font().glyph(workspace.targetGlyphs().front());
    const GlyphEditor* editor = workspace.targetEditor();
    const bool whole = !editor || editor->selection().isEmpty();
    putOnClipboard(workspace.font(),
                   copyFragment(*glyph, whole ? Selection::all(*glyph) : editor->selection()));
}

void cutToClipboard(GlyphEditor& editor)
{
    cutParts(editor, Text::tr("Cut"), editor.selection());
}

void pasteFromClipboard(Workspace& workspace, QWidget* parent)
{
    Fragment fragment = clipboardFragment(workspace.font());
    Notices notices;
    if (fragment.isEmpty())
        fragment.contours = svgContoursOf(workspace.font().info(),
                                          QGuiApplication::clipboard()->mimeData(), notices);
    emit workspace.announced(notices.join(' '));
    if (fragment.isEmpty())
        emit workspace.announced(Text::tr("The clipboard holds no contours or radicals."));
    else if (GlyphEditor* editor = workspace.targetEditor())
        pasteInto(*editor, Text::tr("Paste"), fragment);
    else
        editGlyphs(workspace, parent, Text::tr("Paste"),
                   [&](const Font&, Glyph& glyph) { pasteFragment(glyph, fragment); });
}

void copyRadical(Workspace& workspace)
{
    const GlyphEditor* editor = workspace.targetEditor();
    const Fragment fragment =
        editor && !editor->selection().references.empty()
            ? copyFragment(editor->glyph(), {{}, editor->selection().references, {}})
            : radicalFragment(workspace.targetGlyphs());
    putOnClipboard(workspace.font(), fragment);
    QStringList labels;
    for (const RadicalReference& reference : fragment.references)
        labels << workspace.font().header(reference.radical).label();
    emit workspace.announced(Text::tr("Copied as a radical: %1.").arg(abbreviatedList(labels)));
}

void cutRadical(GlyphEditor& editor)
{
    cutParts(editor, Text::tr("Cut Radical"), {{}, editor.selection().references, {}});
}

void pasteRadical(Workspace& workspace)
{
    const Fragment radicals{{}, clipboardFragment(workspace.font()).references};
    if (radicals.isEmpty()) {
        emit workspace.announced(
            Text::tr("The clipboard holds no radical of this font. Use Copy Radical first."));
        return;
    }
    pasteInto(*workspace.open(workspace.active()->id()), Text::tr("Paste Radical"), radicals);
    workspace.setTool(ToolKind::Pointer);
}

} // namespace zigen::ui
