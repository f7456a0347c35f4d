#include "ui/dialogs/analysis_dialogs.h"

#include "core/analysis/regularize_glyphs.h"
#include "ui/base/text.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/long_work.h"
#include "ui/widgets/remarks_dialog.h"
#include "ui/widgets/width_target_field.h"

#include <QListWidget>
#include <QPushButton>

namespace zigen::ui {
namespace {

std::optional<FontStyle> awaitStyle(QWidget* parent, const Workspace& workspace)
{
    std::optional<FontStyle> style;
    runLongWork(parent, Text::tr("Measuring the Font"),
                [&style, future = workspace.style().future()](Progress&) { style = future.get(); });
    return style;
}

/// A choice of style over a field for each threshold. Editing a field makes the style custom.
class ThresholdsForm : public QFormLayout {
public:
    ThresholdsForm(const std::optional<Thresholds>& chosen, const Thresholds& measured)
        : values_(chosen.value_or(measured))
    {
        styles_->setObjectName("style");
        styles_->addItem(Text::tr("Measured from the font"));
        std::vector<Thresholds> rows{measured};
        for (const StylePreset& preset : stylePresets()) {
            styles_->addItem(preset.title);
            rows.push_back(preset.thresholds);
        }
        styles_->addItem(Text::tr("Custom"));
        if (chosen)
            styles_->setCurrentIndex(
                static_cast<int>(std::find(rows.begin() + 1, rows.end(), *chosen) - rows.begin()));
        addRow(Text::tr("&Style:"), styles_);
        connect(styles_, &QComboBox::currentIndexChanged, this, [this, rows](int row) {
            if (row < std::ssize(rows))
                values_ = rows[row];
        });
        for (const ThresholdField& each : thresholdFields())
            addThreshold(each);
    }

    std::optional<Thresholds> chosen() const
    {
        return styles_->currentIndex() == 0 ? std::nullopt : std::optional(values_);
    }

private:
    void addThreshold(const ThresholdField& each)
    {
        const double factor = each.isAngle() ? 1 : 100;
        auto* box = new QDoubleSpinBox;
        box->setObjectName(each.key);
        box->setRange(0.01, each.isAngle() ? 90 : 100);
        box->setSingleStep(each.isAngle() ? 1 : 0.1);
        box->setSuffix(each.isAngle() ? "°" : Text::tr("% of the em"));
        const auto load = [=, this] {
            const QSignalBlocker blocker(box);
            if (std::abs(box->value() - each.in(values_)*factor) > 0.005)
                box->setValue(each.in(values_)*factor);
        };
        load();
        connect(styles_, &QComboBox::currentIndexChanged, box, load);
        connect(box, &QDoubleSpinBox::valueChanged, this, [=, this](double value) {
            each.set(values_, value / factor);
            styles_->setCurrentIndex(styles_->count() - 1);
        });
        addRow(each.title + ':', box);
    }

    Thresholds values_;
    QComboBox* styles_ = new QComboBox;
};

QLayout* serifsColumn(QListWidget* list, const AnalysisChoices& choices)
{
    constexpr int taughtRole = Qt::UserRole + 1;
    list->setObjectName("serifs");
    list->setAccessibleName(Text::tr("Serifs"));
    for (const SerifDefinition& serif : choices.allSerifs()) {
        auto* item = new QListWidgetItem(serifTitle(serif), list);
        item->setData(Qt::UserRole, serif.name);
        item->setData(taughtRole, list->count() <= std::ssize(choices.taughtSerifs));
        item->setCheckState(choices.serifsSwitchedOff.contains(serif.name) ? Qt::Unchecked
                                                                           : Qt::Checked);
    }
    auto* forget = new QPushButton(Text::tr("&Forget This Serif"));
    forget->setObjectName("forgetSerif");
    forget->setAutoDefault(false);
    forget->setEnabled(false);
    QObject::connect(list, &QListWidget::currentItemChanged, forget,
                     [forget](const QListWidgetItem* item) {
                         forget->setEnabled(item && item->data(taughtRole).toBool());
                     });
    QObject::connect(forget, &QPushButton::clicked, list, [list] { delete list->currentItem(); });
    auto* column = new QVBoxLayout;
    column->addWidget(new QLabel(Text::tr("Serifs to look for:")));
    column->addWidget(list);
    column->addWidget(forget);
    column->addWidget(hintLabel(
        Text::tr("To add one, select its points in a glyph and choose Strokes ▸ Teach Serif.")));
    return column;
}

} // namespace

void askAnalysisSettings(QWidget* parent, Workspace& workspace)
{
    const auto style = awaitStyle(parent, workspace);
    // Settings that cannot be read have been reported, and can be replaced here.
    AnalysisChoices choices =
        style ? AnalysisChoices::of(workspace.font().info()) : AnalysisChoices{};
    FormDialog dialog(parent, Text::tr("Analysis Settings"), Text::tr("Apply"));
    auto* thresholds =
        new ThresholdsForm(choices.thresholds, style ? style->measuredThresholds : Thresholds{});
    auto* serifs = new QListWidget;
    auto* columns = new QHBoxLayout(new QWidget);
    columns->setContentsMargins({});
    columns->addLayout(thresholds);
    columns->addSpacing(12);
    columns->addLayout(serifsColumn(serifs, choices));
    dialog.addWide(columns->parentWidget());
    dialog.run([&] {
        choices.thresholds = thresholds->chosen();
        choices.serifsSwitchedOff.clear();
        QStringList kept;
        for (int row = 0; row < serifs->count(); ++row) {
            kept << serifs->item(row)->data(Qt::UserRole).toString();
            if (serifs->item(row)->checkState() != Qt::Checked)
                choices.serifsSwitchedOff << kept.last();
        }
        std::erase_if(choices.taughtSerifs,
                      [&](auto& serif) { return !kept.contains(serif.name); });
        return workspace.document().apply(Text::tr("Change Analysis Settings"),
                                          [&](Font& font) { choices.keepIn(font); });
    });
}

void askTeachSerif(QWidget* parent, Workspace& workspace)
{
    const auto style = awaitStyle(parent, workspace);
    if (!style)
        return;
    const GlyphEditor& editor = *workspace.active();
    std::vector<Point> places;
    for (const PointIndex& index : editor.selection().points)
        places.push_back(pointOf(editor.glyph(), index).at);
    FormDialog dialog(parent, Text::tr("Teach Serif"), Text::tr("Teach"));
    auto* name = dialog.add("name", Text::tr("&Name:"), new QLineEdit);
    dialog.addHint(
        Text::tr("Shapes like the selected one, facing the same way, will be found as serifs."));
    dialog.run([&] {
        Font font = workspace.document().committedFont();
        teachSerif(font, editor.wholeOutline(), places, name->text().trimmed(),
                   style->settings.limits);
        workspace.document().commit(dialog.windowTitle(), font);
        return true;
    });
}

void askRegularize(QWidget* parent, Workspace& workspace)
{
    const auto style = awaitStyle(parent, workspace);
    if (!style)
        return;
    const std::vector<GlyphId> chosen = workspace.editableGlyphs();
    FormDialog dialog(parent, Text::tr("Regularize"), Text::tr("Regularize"));
    auto* scope = dialog.add("scope", Text::tr("&Glyphs:"), new QComboBox);
    if (!chosen.empty())
        scope->addItem(chosen.size() == 1 ? workspace.font().identity(chosen.front()).label()
                                          : Text::tr("The %L1 selected").arg(chosen.size()));
    scope->addItem(Text::tr("The whole font"));
    auto* target = dialog.add("target", Text::tr("&Widths:"),
                              new WidthTargetField(workspace.font().info().unitsPerEm));
    QObject::connect(target, &WidthTargetField::changed, target,
                     [&] { target->display(target->target().widths(style->referenceWidths)); });
    auto* radicals = dialog.add("sharedRadicals", Text::tr("&Composed:"), sharedRadicalsChooser());
    dialog.addHint(
        Text::tr("A changed radical changes every character that uses it. In the whole font, "
                 "each radical is regularized as a glyph in any case."));
    const auto isWholeFont = [scope] { return scope->currentIndex() == scope->count() - 1; };
    const auto suggest = [=] {
        radicals->setCurrentIndex(
            static_cast<int>(isWholeFont() ? SharedRadicals::Keep : SharedRadicals::Variant));
    };
    suggest();
    QObject::connect(scope, &QComboBox::currentIndexChanged, radicals, suggest);
    const Font before = workspace.font();
    Regularized report;
    if (!dialog.run([&] {
            const RegularizeOptions options{target->target().widths(style->referenceWidths),
                                            static_cast<SharedRadicals>(radicals->currentIndex())};
            const std::vector<GlyphId> ids = isWholeFont() ? before.glyphIds() : chosen;
            return applyLongWork(workspace.document(), &dialog, dialog.windowTitle(),
                                 [&](Font& font, Progress& progress) {
                                     report = regularizeGlyphs(font, ids, options,
                                                               style->settings.limits, progress);
                                 });
        }))
        return;
    const FontChange change = workspace.font().changeSince(before);
    reportOutcome(parent, workspace,
                  Text::tr("Glyphs changed: %1. Variants of radicals added: %2.")
                      .arg(change.changed.size())
                      .arg(change.added.size()),
                  report.all());
}

} // namespace zigen::ui
