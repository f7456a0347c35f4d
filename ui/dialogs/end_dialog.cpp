#include "ui/dialogs/end_dialog.h"

#include "core/editing/end_replacement.h"
#include "core/editing/selection.h"
#include "core/spines/spine.h"
#include "ui/base/text.h"
#include "ui/dialogs/change_preview.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/long_work.h"

#include <QComboBox>
#include <QDoubleSpinBox>

namespace zigen::ui {
namespace {

/// The one that the selected points are nearer to, or the last if they are the whole stroke.
int selectedEnd(const GlyphEditor& editor, int contour)
{
    const Glyph& glyph = editor.glyph();
    const auto spine = findSpine(glyph.contours[contour], editor.font().info().em());
    const Point middle =
        selectionBounds(editor.font(), glyph, {editor.selection().points, {}, {}}).centre();
    return spine && distance(middle, spine->nodes.front()) <
                        0.6 * distance(middle, spine->nodes.back())
               ? 0
               : 1;
}

} // namespace

void askReplaceEnd(QWidget* parent, Workspace& workspace)
{
    const GlyphEditor& editor = *workspace.active();
    if (editor.entered() && editor.scope() != EditScope::Everyone)
        throw Error(Text::tr(
            "The end is taken from the radical’s drawing. Redraw it for all users first."));
    const QString title = Text::tr("Replace End");
    const Font before = workspace.document().committedFont();
    RedrawnEnd redrawn{editor.entered() ? editor.entered()->radical : editor.id(),
                       *editor.selection().contours().begin()};
    for (GlyphVersion& version : workspace.document().earlierVersions(redrawn.glyph))
        redrawn.earlier.push_back(std::move(version.shape.contours));

    FormDialog dialog(parent, title, Text::tr("Find"));
    auto* end = dialog.add("end", Text::tr("&End:"), new QComboBox);
    end->addItems({Text::tr("Where the stroke starts"), Text::tr("Where the stroke finishes")});
    end->setCurrentIndex(selectedEnd(editor, redrawn.contour));
    auto* tolerance = dialog.add("tolerance", Text::tr("&Tolerance:"), new QDoubleSpinBox);
    tolerance->setRange(0.1, 5);
    tolerance->setSingleStep(0.25);
    tolerance->setValue(100 * usualEndTolerance.count());
    tolerance->setSuffix(Text::tr("% of the em"));
    dialog.addHint(
        Text::tr("Strokes of this type get the new end if theirs is within the tolerance "
                 "of the old one. You see them first."));
    std::map<GlyphId, Outline> outlines;
    std::vector<GlyphId> glyphs;
    const auto replace = [&](Font& font, Progress& progress) {
        progress.begin(title, glyphs.size());
        for (const GlyphId id : glyphs) {
            font.edit(id, [&](Glyph& glyph) { glyph.contours = outlines.at(id); });
            progress.advance();
        }
    };
    Font after = before;
    if (!dialog.run([&] {
            redrawn.end = static_cast<size_t>(end->currentIndex());
            const Ems limit(tolerance->value() / 100);
            if (!runLongWork(&dialog, title, [&](Progress& progress) {
                    outlines = replacedEnds(before, redrawn, limit, progress);
                    glyphs.clear();
                    for (const auto& entry : outlines)
                        glyphs.push_back(entry.first);
                    std::ranges::stable_sort(glyphs, std::greater(),
                                             [&](GlyphId id) { return before.usersOf(id).size(); });
                    replace(after = before, progress);
                }))
                return false;
            if (glyphs.empty())
                throw Error(
                    Text::tr("No other stroke has such an end. Only strokes that are contours of "
                             "their own are found, as after Find Radicals or Split into Strokes."));
            return true;
        }))
        return;
    const auto chosen =
        previewChange(parent, title, Text::tr("Glyphs with such an end: %L1.").arg(glyphs.size()),
                      before, after, glyphs, Sparing::Yes);
    if (chosen && std::exchange(glyphs, *chosen) == *chosen)
        workspace.document().commit(title, after);
    else if (chosen)
        applyLongWork(workspace.document(), parent, title, replace);
}

} // namespace zigen::ui
