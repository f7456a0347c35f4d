#include "ui/commands/glyph_commands.h"

#include "core/model/font_edits.h"
#include "ui/base/text.h"
#include "ui/widgets/long_work.h"
#include "ui/widgets/remarks_dialog.h"

#include <QApplication>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>

namespace zigen::ui {
namespace {

/// How near a drop must be to the radical's own place to stay in it.
constexpr Ems pullOfOwnPlace{0.04};

bool agreesToDecompose(QWidget* parent, const Font& font, const std::vector<GlyphId>& users)
{
    QStringList labels;
    for (const GlyphId user : users)
        labels << font.identity(user).label();
    QMessageBox question(QMessageBox::Question, Text::tr("Delete a Radical in Use"),
                         Text::tr("It is used as a radical by %1.").arg(abbreviatedList(labels)),
                         QMessageBox::Cancel, parent);
    question.setTextFormat(Qt::PlainText);
    question.setInformativeText(
        Text::tr("They can be decomposed, so that each keeps its shape as contours of its own."));
    const auto* yes = question.addButton(Text::tr("Decompose and Delete"), QMessageBox::AcceptRole);
    question.exec();
    return question.clickedButton() == yes;
}

} // namespace

void editGlyphs(Workspace& workspace, QWidget* parent, const QString& text,
                const std::function<void(const Font&, Glyph&)>& change)
{
    const std::vector<GlyphId> ids = workspace.editableGlyphs();
    applyLongWork(workspace.document(), parent, text, [&](Font& font, Progress& progress) {
        progress.begin(text, ids.size());
        for (const GlyphId id : ids) {
            font.edit(id, [&](Glyph& glyph) { change(font, glyph); });
            progress.advance();
        }
    });
}

void runOutlineOperation(Workspace& workspace, QWidget* parent, const QString& text,
                         OutlineOperation operation)
{
    const std::vector<GlyphId> ids = workspace.editableGlyphs();
    size_t changed = 0;
    GlyphRemarks left;
    // On what the designer has selected or entered, it goes ahead whatever becomes of the ink.
    if (GlyphEditor* editor = workspace.targetEditor();
        editor && (editor->entered() || !editor->selection().isEmpty())) {
        editor->edit(text, [&](Glyph& glyph, Selection& selection) {
            const Glyph before = glyph;
            editKeepingSelection(editor->font().info(), glyph, selection, [&] {
                glyph = withOperation(editor->font(), glyph, operation, selection);
            });
            changed = glyph == before ? 0 : 1;
        });
    } else if (!applyLongWork(workspace.document(), parent, text,
                              [&](Font& font, Progress& progress) {
                                  const Font before = font;
                                  left = applyOperation(font, ids, operation, progress);
                                  changed = font.changeSince(before).changed.size();
                              })) {
        return;
    }
    reportOutcome(
        parent, workspace,
        changed == 0 && left.empty()
            ? Text::tr("%1: nothing needed changing.").arg(text)
            : Text::tr("%1. Glyphs changed: %2 of %3.").arg(text).arg(changed).arg(ids.size()),
        left);
}

void decompose(Workspace& workspace, QWidget* parent)
{
    const QString text = Text::tr("Decompose");
    if (GlyphEditor* editor = workspace.targetEditor())
        editor->edit(text, [&](Glyph& glyph, Selection& selection) {
            selection = decomposeSelection(editor->font(), glyph, selection);
        });
    else
        editGlyphs(workspace, parent, text,
                   [](const Font& font, Glyph& glyph) { decomposeSelection(font, glyph, {}); });
}

void transformInPlace(GlyphEditor& editor, const QString& text, const Affine& map)
{
    editor.edit(text, [&](Glyph& glyph, Selection& selection) {
        const Selection chosen = selection.isEmpty() ? Selection::all(glyph) : selection;
        const Box box = selectionBounds(editor.font(), glyph, chosen);
        if (box.isEmpty())
            return;
        // A whole offset keeps whole points whole through flips and quarter turns.
        Affine about = map.about(box.centre());
        about.dx = std::round(about.dx);
        about.dy = std::round(about.dy);
        transformSelection(glyph, chosen, about);
    });
}

void addCharacters(Workspace& workspace, const std::vector<char32_t>& characters)
{
    std::vector<GlyphId> ids;
    if (!workspace.document().apply(Text::tr("Add Characters"), [&](Font& font) {
            for (const char32_t code : characters) {
                const auto present = font.findByCodePoint(code);
                ids.push_back(present ? *present : addCharacter(font, code));
            }
        }))
        return;
    emit workspace.revealRequested(ids);
    if (ids.size() == 1)
        workspace.open(ids.front());
}

void showGlyphMenu(Workspace& workspace, GlyphId id, const QPoint& place,
                   const std::vector<GlyphId>& all)
{
    if (!workspace.font().contains(id))
        return;
    QMenu menu(QApplication::activeWindow());
    menu.addAction(Text::tr("Open"), [&] { workspace.open(id); });
    menu.addAction(Text::tr("Put Behind the Open Character"), [&] { workspace.setBehind(id); })
        ->setEnabled(workspace.active() && workspace.active()->id() != id);
    menu.addAction(Text::tr("Show in the Grid"), [&] { emit workspace.revealRequested({id}); });
    if (all.size() > 1)
        menu.addAction(Text::tr("Show All in the Grid"),
                       [&workspace, all] { emit workspace.revealRequested(all); });
    menu.exec(place);
}

void deleteGlyphs(Workspace& workspace, QWidget* parent)
{
    const std::vector<GlyphId> ids = workspace.targetGlyphs();
    const std::vector<GlyphId> users = usersOutside(workspace.font(), ids);
    if (users.empty() || agreesToDecompose(parent, workspace.font(), users))
        applyLongWork(workspace.document(), parent, Text::tr("Delete Glyphs"),
                      [&](Font& font, Progress&) { removeGlyphs(font, ids); });
}

void duplicateGlyphs(Workspace& workspace)
{
    std::vector<GlyphId> copies;
    if (workspace.document().apply(Text::tr("Duplicate Glyphs"), [&](Font& font) {
            for (const GlyphId id : workspace.targetGlyphs()) {
                Glyph copy = *font.glyph(id);
                copy.name = unusedName(font, copy.name);
                copy.codePoints.clear();
                copy.variationSequences.clear();
                copies.push_back(font.add(std::move(copy)));
            }
        }))
        emit workspace.revealRequested(copies);
}

GlyphEditor::Change droppingAt(const Font& font, const Shape& shape, Point centre)
{
    Glyph loose;
    const Box box = selectionBounds(font, loose, pasteShape(loose, shape));
    Vector by = rounded(centre - box.centre());
    for (const Axis axis : {Axis::X, Axis::Y}) {
        if (std::abs(by[axis]) < pullOfOwnPlace * font.info().em())
            by[axis] = 0;
    }
    return [shape, by](Glyph& glyph, Selection& selection) {
        selection = pasteShape(glyph, shape);
        moveSelection(glyph, selection, by);
    };
}

} // namespace zigen::ui
