#include "ui/dialogs/feature_dialogs.h"

#include "core/editing/punctuation.h"
#include "core/formats/features/feature_file.h"
#include "core/formats/features/feature_text.h"
#include "core/model/anchors.h"
#include "core/typesetting/cjk_features.h"
#include "core/typesetting/vertical_forms.h"
#include "ui/base/settings.h"
#include "ui/base/text.h"
#include "ui/commands/feature_commands.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/long_work.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>

namespace zigen::ui {

bool askGenerateFeatures(QWidget* parent, Workspace& workspace)
{
    FormDialog dialog(parent, Text::tr("Generate Features"), Text::tr("Generate"));
    const QString text = featureText(workspace.font());
    QMap<QString, QCheckBox*> boxes;
    for (const QString& tag : cjkFeatureTags()) {
        boxes[tag] = dialog.add(qPrintable(tag), tag, new QCheckBox(cjkFeatureTitle(tag)));
        boxes[tag]->setChecked(!hasFeature(text, tag));
    }
    auto* draws = dialog.add("makePunctuation", {},
                             new QCheckBox(Text::tr("First draw the missing &punctuation")));
    draws->setChecked(lacksPunctuation(workspace.font()));
    auto* makes = dialog.add("makeVertical", {},
                             new QCheckBox(Text::tr("First make the missing &vertical forms")));
    makes->setChecked(true);
    dialog.addHint(Text::tr("They are worked out from the ink, and written into the feature file "
                            "for you to edit. One that the "
                            "file has already is replaced if you tick it."));
    std::optional<Notices> said;
    Notices done;
    dialog.run([&] {
        QStringList tags = cjkFeatureTags();
        tags.removeIf([&](const QString& tag) { return !boxes[tag]->isChecked(); });
        done = {Text::tr("The features were generated.")};
        said = changeFeatures(
            &dialog, workspace, dialog.windowTitle(),
            [&, makesForms = makes->isChecked()](Font& font, Notices& notices, Progress& progress) {
                const std::vector<GlyphId> lacking =
                    makesForms ? lackingVerticalForms(font, progress) : std::vector<GlyphId>();
                for (const GlyphId id : lacking)
                    addVerticalForm(font, id);
                if (!lacking.empty())
                    done << Text::tr("Vertical forms made, and marked for review: %L1.")
                                .arg(lacking.size());
                generateFeatures(font, tags, notices, progress);
            },
            [&, drawsMarks = draws->isChecked()](Family& family, Progress& progress) {
                if (drawsMarks)
                    done << Text::tr("Punctuation drawn, and marked for review: %L1.")
                                .arg(addPunctuation(family, progress).size());
            });
        return said.has_value();
    });
    if (!said)
        return false;
    emit workspace.announced(done.join(' '));
    showNotices(parent, done.join(' '), *said);
    return true;
}

bool askLoadFeatures(QWidget* parent, Workspace& workspace)
{
    const QString title = Text::tr("Load Features");
    const QString path = QFileDialog::getOpenFileName(parent, title, projectFolder(),
                                                      Text::tr("Feature files (*.fea)"));
    return !path.isEmpty() &&
           changeFeatures(parent, workspace, title, [&](Font& font, Notices&, Progress&) {
               setFeatures(font, readFeatureFile(path));
           });
}

void askAddAnchor(QWidget* parent, GlyphEditor& editor)
{
    FormDialog dialog(parent, Text::tr("Add Anchor"), Text::tr("Add"));
    auto* name = dialog.add("name", Text::tr("&Name:"), new QComboBox);
    name->setEditable(true);
    for (const QString each : {"top", "bottom", "topright", "_top", "_bottom", "_topright"}) {
        if (!editor.glyph().anchor(each))
            name->addItem(each);
    }
    dialog.addHint(Text::tr("A mark’s “_top” goes onto the “top” of the glyph before it."));
    dialog.run([&] {
        const Anchor anchor =
            anchorFor(editor.font().info(), editor.glyph(), bounds(editor.wholeOutline()),
                      name->currentText().trimmed());
        return editor.edit(dialog.windowTitle(), [&](Glyph& glyph, Selection& selection) {
            selection = {{}, {}, {}, {static_cast<int>(glyph.anchors.size())}};
            glyph.anchors.push_back(anchor);
        });
    });
}

} // namespace zigen::ui
