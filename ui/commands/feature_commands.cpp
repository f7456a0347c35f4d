#include "ui/commands/feature_commands.h"

#include "core/editing/punctuation.h"
#include "core/formats/features/feature_file.h"
#include "core/mastering/following.h"
#include "core/typesetting/variants.h"
#include "core/typesetting/vertical_forms.h"
#include "ui/base/text.h"
#include "ui/widgets/long_work.h"

#include <QMessageBox>

namespace zigen::ui {

std::optional<Notices> changeFeatures(QWidget* parent, Workspace& workspace, const QString& title,
                                      const std::function<void(Font&, Notices&, Progress&)>& change,
                                      const std::function<void(Family&, Progress&)>& prepare)
{
    Family family = workspace.document().family();
    const MasterId master = workspace.document().master();
    Notices notices;
    QStringList replaced;
    if (!runLongWork(parent, title, [&](Progress& progress) {
            if (prepare)
                prepare(family, progress);
            Font font = family.font(master);
            const QStringList before = replacedFeatures(font, featureText(font));
            change(font, notices, progress);
            replaced = replacedFeatures(font, featureText(font));
            replaced.removeIf([&](const QString& tag) { return before.contains(tag); });
            notices << followEdit(family, master, font, progress);
        }))
        return std::nullopt;
    if (!replaced.isEmpty() &&
        QMessageBox::question(parent, title,
                              Text::tr("The imported font has these features too: %1. Use the new "
                                       "ones in their place? The imported "
                                       "ones come back if you delete the new.")
                                  .arg(replaced.join(", "))) != QMessageBox::Yes)
        return std::nullopt;
    workspace.document().commitFamily(title, family);
    return notices;
}

void makeVerticalForms(QWidget* parent, Workspace& workspace)
{
    std::vector<GlyphId> made;
    if (!applyLongWork(workspace.document(), parent, Text::tr("Make Vertical Forms"),
                       [&](Font& font, Progress& progress) {
                           for (const GlyphId id : lackingVerticalForms(font, progress))
                               made.push_back(addVerticalForm(font, id));
                       }))
        return;
    emit workspace.announced(
        Text::tr("Vertical forms made, and marked for review: %L1.").arg(made.size()));
    if (!made.empty() && workspace.font().contains(made.back()))
        emit workspace.revealRequested(made);
}

void makePunctuation(QWidget* parent, Workspace& workspace)
{
    std::vector<GlyphId> made;
    if (!changeFamily(
            workspace.document(), parent, Text::tr("Add Punctuation"),
            [&](Family& family, Progress& progress) { made = addPunctuation(family, progress); }))
        return;
    emit workspace.announced(
        Text::tr("Punctuation drawn, and marked for review: %L1.").arg(made.size()));
    if (!made.empty() && workspace.font().contains(made.back()))
        emit workspace.revealRequested(made);
}

void addVariantOf(QWidget* parent, Workspace& workspace, char32_t code, const QString& kind)
{
    GlyphId made{};
    if (applyLongWork(workspace.document(), parent, Text::tr("Add Variant"),
                      [&](Font& font, Progress& progress) {
                          made = addVariant(font, code, kind, progress);
                      }) &&
        workspace.font().contains(made))
        workspace.open(made);
}

} // namespace zigen::ui
