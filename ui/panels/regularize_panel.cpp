#include "ui/panels/regularize_panel.h"

#include "core/model/resolve.h"
#include "ui/base/text.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/long_work.h"

namespace zigen::ui {
namespace {

RegularizePreview previewRegularization(const Font& font, GlyphId id,
                                        const RegularizeOptions& options, const Limits& limits)
{
    Font changed = font;
    Progress unwatched;
    const Regularized report = regularizeGlyphs(changed, {id}, options, limits, unwatched);
    RegularizePreview preview{font.info().emSquare(),
                              resolveOutline(font, id),
                              resolveOutline(changed, id),
                              changed.glyph(id)->strokeWidths,
                              {},
                              !changed.changeSince(font).isEmpty()};
    for (const GlyphRemark& remark : report.all())
        preview.remarks << remark.message;
    preview.remarks.removeDuplicates();
    for (const auto& [radical, others] : radicalsInQuestion(font, id, options.widths, limits))
        preview.radicals << Text::tr("%1 (other characters: %2)")
                                .arg(font.identity(radical).label())
                                .arg(others);
    return preview;
}

void paintBeforeAndAfter(Scene& scene, const RegularizePreview& preview)
{
    const int caption = scene.painter.fontMetrics().height() + 2;
    scene.area = QRect(0, caption, scene.area.width() / 2, scene.area.height() - caption);
    for (const bool after : {false, true}) {
        scene.painter.setPen(scene.colours.faintInk);
        scene.painter.drawText(QRect(scene.area.left() + 6, 2, scene.area.width(), caption),
                               Qt::AlignVCenter | Qt::TextDontClip,
                               after ? Text::tr("After") : Text::tr("Before"));
        fitEmSquare(scene, preview.emSquare, preview.before);
        // What was there shows from behind where ink is taken away.
        if (after && preview.after != preview.before)
            scene.fill(preview.before, scene.colours.horizontal);
        scene.fill(after ? preview.after : preview.before, scene.colours.ink);
        scene.area.translate(scene.area.width(), 0);
    }
}

} // namespace

RegularizePanel::RegularizePanel(Workspace& workspace)
    : WorkerPanel(workspace,
                  Text::tr("Open a character to level its strokes and even their widths.")),
      target_(new WidthTargetField(workspace.font().info().unitsPerEm)),
      apply_(new QPushButton(Text::tr("Apply"))), note_(hintLabel()),
      picture_(new Picture([this](Scene& scene) {
          if (const auto& preview = result())
              paintBeforeAndAfter(scene, *preview);
      }))
{
    apply_->setObjectName("applyRegularize");
    note_->setObjectName("radicalsNote");
    radicals_->setCurrentIndex(static_cast<int>(SharedRadicals::Variant));
    auto* last = new QHBoxLayout;
    last->addWidget(radicals_, 1);
    last->addWidget(apply_, 0, Qt::AlignRight);
    content().addWidget(picture_);
    content().addWidget(target_);
    content().addWidget(note_);
    content().addLayout(last);
    connect(target_, &WidthTargetField::changed, this, &RegularizePanel::refresh);
    connect(radicals_, &QComboBox::currentIndexChanged, this, &RegularizePanel::refresh);
    connect(&workspace.style(), &StyleKeeper::changed, this, &RegularizePanel::refresh);
    connect(apply_, &QPushButton::clicked, this, &RegularizePanel::apply);
}

void RegularizePanel::follow(const GlyphEditor& editor)
{
    request([font = editor.font(), id = editor.id(), target = target_->target(), how = radicals(),
             future = workspace().style().future()] {
        const FontStyle style = future.get();
        return previewRegularization(font, id, {target.widths(style.referenceWidths), how},
                                     style.settings.limits);
    });
}

void RegularizePanel::present(const RegularizePreview& preview)
{
    target_->display(preview.widths);
    QStringList notes = preview.remarks;
    if (!preview.radicals.isEmpty())
        notes << Text::tr("Radicals that would change: %1.").arg(abbreviatedList(preview.radicals));
    note_->setText(notes.join(' '));
    note_->setVisible(!notes.isEmpty());
    radicals_->setVisible(!preview.radicals.isEmpty());
    apply_->setEnabled(preview.changesFont);
    picture_->update();
}

void RegularizePanel::apply()
{
    const GlyphEditor& editor = *workspace().active();
    if (!editor.options().handles) {
        emit workspace().announced(Text::tr("Editing is off. Turn Handles on to edit."));
        return;
    }
    applyLongWork(workspace().document(), this, Text::tr("Regularize"),
                  [id = editor.id(), target = target_->target(), how = radicals(),
                   future = workspace().style().future()](Font& font, Progress& progress) {
                      const FontStyle style = future.get();
                      regularizeGlyphs(font, {id}, {target.widths(style.referenceWidths), how},
                                       style.settings.limits, progress);
                  });
}

} // namespace zigen::ui
