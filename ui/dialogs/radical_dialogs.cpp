#include "ui/dialogs/radical_dialogs.h"

#include "core/han/description.h"
#include "core/han/han_data.h"
#include "core/model/resolve.h"
#include "core/radicals/library.h"
#include "core/radicals/reuse.h"
#include "core/radicals/survey.h"
#include "core/radicals/variant_merging.h"
#include "ui/base/text.h"
#include "ui/dialogs/change_preview.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/long_work.h"
#include "ui/widgets/picture_list.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QTextBrowser>

namespace zigen::ui {
namespace {

PictureList* glyphList(const char* name, const Font& font, const std::vector<GlyphId>& glyphs)
{
    auto* list = new PictureList(
        name, 72, [&](size_t row) { return PictureList::Cell{font.identity(glyphs[row]).label()}; },
        [&](Scene& scene, size_t row) {
            scene.view = Viewport::fitting(font.info().emSquare(), scene.area);
            scene.fill(resolveOutline(font, glyphs[row]), scene.colours.ink);
        });
    list->setCount(glyphs.size());
    list->setMinimumSize(480, glyphs.size() > 6 ? 300 : 110);
    list->setAccessibleName(Text::tr("Glyphs"));
    return list;
}

} // namespace

void askLabelRadical(QWidget* parent, Workspace& workspace, GlyphId radical)
{
    const GlyphIdentity identity = workspace.font().identity(radical);
    const Depiction depicts = identity.depicts.value_or(Depiction{partDrawnBy(identity)});
    FormDialog dialog(parent, Text::tr("Label Radical"), Text::tr("Apply"));
    auto* part = dialog.add("part", Text::tr("&Part:"), new QLineEdit(depicts.part));
    auto* position = dialog.add("position", Text::tr("P&osition:"), new QComboBox);
    for (int i = 0; i <= static_cast<int>(Position::Middle); ++i)
        position->addItem(positionTitle(static_cast<Position>(i)));
    position->setCurrentIndex(static_cast<int>(depicts.position));
    auto* role = dialog.add("role", Text::tr("&Role:"), new QComboBox);
    for (int i = 0; i <= static_cast<int>(RadicalRole::Shengpang); ++i)
        role->addItem(roleTitle(static_cast<RadicalRole>(i)));
    role->setCurrentIndex(static_cast<int>(depicts.role));
    dialog.addHint(Text::tr("The part is a character such as 氵, or a description such as ⿱十口. "
                            "Radicals of one part are its variants. Leave it empty for no label."));
    dialog.run([&] {
        std::optional<Depiction> label;
        if (const QString typed = part->text().trimmed(); !typed.isEmpty()) {
            parseDescription(typed);
            label = Depiction{typed, static_cast<Position>(position->currentIndex()),
                              static_cast<RadicalRole>(role->currentIndex())};
        }
        Font font = workspace.document().committedFont();
        font.edit(radical, [&](Glyph& glyph) { glyph.depicts = label; });
        workspace.document().commit(dialog.windowTitle(), font);
        return true;
    });
}

void askForkVariant(QWidget* parent, Workspace& workspace, GlyphId radical)
{
    const Font before = workspace.document().committedFont();
    const std::vector<GlyphId> users = before.usersOf(radical);
    FormDialog dialog(parent, Text::tr("Fork Variant"), Text::tr("Fork"));
    dialog.addHint(Text::tr("Choose the glyphs that get their own copy of %1. The others keep it.")
                       .arg(before.identity(radical).label()));
    PictureList* list = glyphList("users", before, users);
    list->setSelectionMode(QAbstractItemView::MultiSelection);
    if (workspace.active())
        list->setCurrentRow(std::ranges::find(users, workspace.active()->id()) - users.begin());
    dialog.addWide(list);
    auto* shares =
        dialog.add("shares", {}, new QCheckBox(Text::tr("Go on &sharing the radicals inside it")));
    shares->setEnabled(!before.radicalsOf(radical).empty());
    dialog.run([&] {
        std::vector<GlyphId> chosen;
        for (const size_t row : list->selectedRows())
            chosen.push_back(users[row]);
        if (chosen.empty())
            throw Error(Text::tr("Choose at least one glyph."));
        Font font = before;
        const GlyphId fork =
            forkVariant(font, radical, chosen,
                        shares->isChecked() ? InnerRadicals::Share : InnerRadicals::Copy);
        workspace.document().commit(dialog.windowTitle(), font);
        workspace.open(fork);
        return true;
    });
}

void askMergeVariants(QWidget* parent, Workspace& workspace, const std::vector<GlyphId>& radicals)
{
    const Font before = workspace.document().committedFont();
    FormDialog dialog(parent, Text::tr("Merge Variants"), Text::tr("Merge"));
    dialog.addHint(Text::tr("Choose the one to keep. It is bent to the shapes of the others, "
                            "and those that are not characters are deleted."));
    PictureList* list = glyphList("kept", before, radicals);
    const auto mostUsed = std::ranges::max_element(
        radicals, {}, [&](GlyphId id) { return before.usersOf(id).size(); });
    list->setCurrentRow(mostUsed - radicals.begin());
    dialog.addWide(list);
    Font after = before;
    std::vector<GlyphId> changed;
    if (!dialog.run([&] {
            std::vector<GlyphId> dropped = radicals;
            const GlyphId kept = radicals[list->currentRow().value_or(0)];
            std::erase(dropped, kept);
            return runLongWork(&dialog, dialog.windowTitle(), [&](Progress& progress) {
                changed = mergeVariants(after, kept, dropped, progress);
            });
        }))
        return;
    if (previewChange(parent, dialog.windowTitle(),
                      Text::tr("The glyphs that change most come first."), before, after, changed,
                      Sparing::No))
        workspace.document().commit(dialog.windowTitle(), after);
}

void showReuseReport(QWidget* parent, Workspace& workspace)
{
    requireHanData();
    const Font font = workspace.document().committedFont();
    const QString title = Text::tr("Reuse Report");
    ReuseReport report;
    if (!runLongWork(parent, title, [&](Progress& progress) {
            report = reportReuse(font, font.glyphIds(), progress);
        }))
        return;
    QString html;
    for (const QStringList& row : reuseRows(report)) {
        if (row.size() == 1) {
            html += (html.isEmpty() ? "<h3>" : "</table><h3>") + row.first().toHtmlEscaped() +
                    "</h3><table cellpadding=2>";
            continue;
        }
        html += "<tr><td>" + row.first().toHtmlEscaped();
        for (const QString& cell : row.mid(1))
            html += "<td align=right>&nbsp;&nbsp;" + cell.toHtmlEscaped();
    }
    QDialog dialog(parent);
    dialog.setWindowTitle(title);
    auto* text = new QTextBrowser;
    text->setObjectName("reuseReport");
    text->setHtml(html + "</table>");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(text);
    layout->addWidget(buttons);
    dialog.resize(720, 680);
    dialog.exec();
}

} // namespace zigen::ui
