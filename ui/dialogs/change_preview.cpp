#include "ui/dialogs/change_preview.h"

#include "core/model/resolve.h"
#include "ui/base/text.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/picture.h"
#include "ui/widgets/picture_list.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace zigen::ui {

std::optional<std::vector<GlyphId>>
previewChange(QWidget* parent, const QString& title, const QString& summary, const Font& before,
              const Font& after, const std::vector<GlyphId>& glyphs, Sparing sparing)
{
    std::set<size_t> spared;
    const auto paint = [&](Scene& scene, size_t row) {
        const Outline outline = resolveOutline(after, glyphs[row]);
        fitEmSquare(scene, after.info().emSquare(), outline);
        scene.fill(resolveOutline(before, glyphs[row]), withAlpha(scene.colours.warning, 170));
        scene.fill(outline, scene.colours.ink);
    };
    QDialog dialog(parent);
    dialog.setWindowTitle(title);
    auto* list = new PictureList(
        "changed", 96,
        [&](size_t row) {
            return PictureList::Cell{after.identity(glyphs[row]).label(), {}, spared.contains(row)};
        },
        paint);
    list->setAccessibleName(Text::tr("Glyphs"));
    list->setCount(glyphs.size());
    list->setCurrentRow(0);
    auto* large = new Picture([&](Scene& scene) {
        if (const auto row = list->currentRow())
            paint(scene, *row);
    });
    large->setMinimumSize(340, 340);
    QObject::connect(list, &PictureList::currentRowChanged, large, qOverload<>(&QWidget::update));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* apply = buttons->addButton(Text::tr("Apply"), QDialogButtonBox::AcceptRole);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    if (sparing == Sparing::Yes) {
        QPushButton* spare =
            buttons->addButton(Text::tr("&Leave Out or Take In"), QDialogButtonBox::ActionRole);
        spare->setObjectName("spare");
        QObject::connect(spare, &QPushButton::clicked, list, [&] {
            if (const auto row = list->currentRow(); row && spared.erase(*row) == 0)
                spared.insert(*row);
            list->viewport()->update();
        });
    }
    auto* layout = new QGridLayout(&dialog);
    layout->addWidget(hintLabel(summary + ' ' + Text::tr("Ink that would go is shown in colour.")),
                      0, 0, 1, 2);
    layout->addWidget(list, 1, 0);
    layout->addWidget(large, 1, 1);
    layout->addWidget(buttons, 2, 0, 1, 2);
    layout->setRowStretch(1, 1);
    layout->setColumnStretch(0, 3);
    layout->setColumnStretch(1, 2);
    apply->setDefault(true);
    dialog.resize(1040, 620);
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    std::vector<GlyphId> chosen;
    for (size_t row = 0; row < glyphs.size(); ++row) {
        if (!spared.contains(row))
            chosen.push_back(glyphs[row]);
    }
    return chosen;
}

} // namespace zigen::ui
