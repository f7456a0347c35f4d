#include "ui/panels/regularize_panel.h"

#include "core/model/resolve.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/document/text.h"

#include <QGridLayout>

namespace zigen::ui {
namespace {

RegularizePreview previewRegularization(Font font, GlyphId id, StrokeWidths targets)
{
    RegularizePreview preview;
    preview.emSquare = font.info().emSquare();
    preview.before = resolveOutline(font, id);
    preview.averages =
        averageWidths(findStrokes(preview.before, {.unitsPerEm = 1.0 * font.info().unitsPerEm}));
    const Regularization result = regularize(font, id, targets);
    for (const GlyphId radical : result.radicalsLeftAlone)
        preview.radicalsLeftAlone << font.header(radical).label();
    preview.changesGlyph = result.glyph != *font.glyph(id);
    font.replace(result.glyph);
    preview.after = resolveOutline(font, id);
    return preview;
}

void paintRegularization(Scene& scene, const RegularizePreview& preview)
{
    fitEmSquare(scene, preview.emSquare, preview.before);
    scene.fill(preview.after, scene.colours.faintInk);
    scene.painter.strokePath(scene.view.path(preview.before),
                             Scene::hairline(scene.colours.horizontal));
}

} // namespace

RegularizePanel::RegularizePanel(Workspace& workspace)
    : WorkerPanel(workspace,
                  Text::tr("Open a character to level its strokes and even their widths.")),
      apply_(new QPushButton(Text::tr("Apply"))), note_(hintLabel()),
      picture_(new Picture([this](Scene& scene) {
          if (const auto& preview = result())
              paintRegularization(scene, *preview);
      }))
{
    horizontal_->setObjectName("horizontalWidth");
    vertical_->setObjectName("verticalWidth");
    apply_->setObjectName("applyRegularize");
    picture_->setToolTip(Text::tr("Filled: the result. Outlined: the glyph as it is."));
    auto* form = new QGridLayout;
    int column = 0;
    for (QSpinBox* box : {horizontal_, vertical_}) {
        box->setRange(0, workspace.font().info().unitsPerEm / 2);
        box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        box->setToolTip(Text::tr("The width to give these strokes. 0 takes the glyph's average."));
        connect(box, &QSpinBox::valueChanged, this, &RegularizePanel::refresh);
        auto* label =
            new QLabel(box == horizontal_ ? Text::tr("Horizontal") : Text::tr("Vertical"));
        label->setBuddy(box);
        form->addWidget(label, 0, column);
        form->addWidget(box, 1, column);
        form->setColumnStretch(column++, 1);
    }
    form->addWidget(apply_, 1, column);
    connect(apply_, &QPushButton::clicked, this, &RegularizePanel::apply);
    content().addWidget(picture_);
    content().addWidget(note_);
    content().addLayout(form);
}

StrokeWidths RegularizePanel::targets() const
{
    const auto target = [](const QSpinBox* box) {
        return box->value() > 0 ? std::optional<double>(box->value()) : std::nullopt;
    };
    return {target(horizontal_), target(vertical_)};
}

void RegularizePanel::follow(const GlyphEditor& editor)
{
    request([font = editor.font(), id = editor.id(), widths = targets()] {
        return previewRegularization(font, id, widths);
    });
}

void RegularizePanel::present(const RegularizePreview& preview)
{
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const auto average = preview.averages.on(axis);
        const QString text =
            average ? Text::tr("Average: %1").arg(formatUnits(*average)) : Text::tr("None found");
        if (QSpinBox* box = axis == Axis::Y ? horizontal_ : vertical_;
            box->specialValueText() != text)
            box->setSpecialValueText(text);
    }
    note_->setText(Text::tr("Shared radicals stay as drawn: %1.")
                       .arg(abbreviatedList(preview.radicalsLeftAlone)));
    note_->setVisible(!preview.radicalsLeftAlone.isEmpty());
    apply_->setEnabled(preview.changesGlyph);
    picture_->update();
}

void RegularizePanel::apply()
{
    GlyphEditor& editor = *workspace().active();
    if (!editor.options().handles) {
        emit workspace().announced(Text::tr("Editing is off. Turn Handles on to edit."));
        return;
    }
    editor.edit(Text::tr("Regularize"), [&](Glyph& glyph, Selection&) {
        glyph = regularize(editor.font(), editor.id(), targets()).glyph;
    });
}

} // namespace zigen::ui
