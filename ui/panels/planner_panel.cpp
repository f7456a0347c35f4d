#include "ui/panels/planner_panel.h"

#include "core/base/unicode.h"
#include "core/compose/drafting.h"
#include "core/han/character_set.h"
#include "core/han/own_data.h"
#include "ui/base/text.h"
#include "ui/commands/glyph_commands.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/long_work.h"

#include <QGridLayout>

namespace zigen::ui {

PlannerPanel::PlannerPanel(Workspace& workspace)
    : workspace_(workspace), save_(new QPushButton(Text::tr("Save as List"))),
      summary_(
          hintLabel(Text::tr("Plan, to see which characters let you compose the most of a set.")))
{
    set_->setObjectName("planSet");
    set_->setAccessibleName(Text::tr("Character set"));
    set_->setMaxVisibleItems(24);
    count_->setObjectName("planCount");
    count_->setAccessibleName(Text::tr("Characters to draw"));
    count_->setRange(1, 20'000);
    count_->setValue(500);
    count_->setSingleStep(100);
    count_->setPrefix(Text::tr("next "));
    auto* start = new QPushButton(Text::tr("Plan"));
    start->setObjectName("plan");
    save_->setObjectName("savePlan");
    save_->setEnabled(false);
    summary_->setObjectName("planSummary");
    list_->setObjectName("planSteps");
    list_->setAccessibleName(Text::tr("Characters to draw"));
    list_->setFlow(QListView::LeftToRight);
    list_->setWrapping(true);
    list_->setResizeMode(QListView::Adjust);
    QFont large = font();
    large.setPointSizeF(1.25 * large.pointSizeF());
    list_->setFont(large);
    list_->setGridSize(QFontMetrics(large).size(0, "字 +888") + QSize(10, 6));

    auto* controls = new QHBoxLayout;
    for (QWidget* control : std::initializer_list<QWidget*>{set_, count_, start, save_})
        controls->addWidget(control);
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(4, 4, 4, 4);
    layout->setSpacing(4);
    layout->addLayout(controls, 0, 0);
    layout->addWidget(list_, 1, 0);
    layout->addWidget(plot_, 0, 1, 2, 1);
    layout->addWidget(summary_, 2, 0, 1, 2);
    layout->setColumnStretch(0, 1);
    layout->setColumnStretch(1, 1);

    connect(start, &QPushButton::clicked, this, &PlannerPanel::plan);
    connect(save_, &QPushButton::clicked, this, &PlannerPanel::saveAsList);
    connect(list_, &QListWidget::currentRowChanged, this, &PlannerPanel::showStep);
    connect(list_, &QListWidget::itemActivated, this, [this](const QListWidgetItem* item) {
        addCharacters(workspace_, {plan_.steps[list_->row(item)].code});
    });
    connect(&workspace.document(), &Document::changed, this, [this](const FontChange& change) {
        if (change.info)
            listSets();
    });
    connect(&workspace.document(), &Document::committed, this, &PlannerPanel::markDrawn);
    listSets();
}

void PlannerPanel::listSets()
{
    const QVariant chosen = set_->currentData();
    set_->clear();
    for (const NamedCharacterSet& set : namedCharacterSets(workspace_.font().info().characterLists))
        set_->addItem(set.title, set.key);
    set_->setCurrentIndex(std::max(0, set_->findData(chosen)));
}

void PlannerPanel::plan()
{
    const Font font = workspace_.document().committedFont();
    IndexKeeper::Index index;
    const auto make = workspace_.parts().maker();
    DrawingPlan plan;
    if (!runLongWork(
            this, Text::tr("Planner"),
            [&, key = set_->currentData().toString(), count = count_->value()](Progress& progress) {
                const CharacterSet set = characterSet(key, font.info().characterLists);
                index = make(progress);
                plan = planDrawing(*index, {set.begin(), set.end()}, count, progress);
            }))
        return;
    workspace_.parts().adopt(index);
    emit workspace_.announced(index->guideNotice());
    list_->clear();
    plan_ = std::move(plan);
    for (const DrawingPlan::Step& step : plan_.steps) {
        auto* item = new QListWidgetItem(characterText(step.code), list_);
        if (step.unlocks > 0)
            item->setText(QString("%1 +%2").arg(item->text()).arg(step.unlocks));
        item->setToolTip(
            Text::tr("Further characters that can then be composed: %L1.").arg(step.unlocks));
    }
    save_->setEnabled(!plan_.steps.empty());
    showStep();
}

size_t PlannerPanel::stepsShown() const
{
    return list_->currentRow() < 0 ? plan_.steps.size() : list_->currentRow() + 1;
}

void PlannerPanel::showStep()
{
    summary_->setText(planSummary(plan_, stepsShown()));
    plot_->update();
}

void PlannerPanel::markDrawn()
{
    for (int row = 0; row < list_->count(); ++row) {
        const bool isDone =
            reasonToKeep(workspace_.font(), plan_.steps[row].code, true) == Drafted::Outcome::Drawn;
        if (QFont font = list_->item(row)->font(); font.strikeOut() != isDone) {
            font.setStrikeOut(isDone);
            list_->item(row)->setFont(font);
        }
    }
}

void PlannerPanel::saveAsList()
{
    std::vector<char32_t> characters;
    std::ranges::transform(plan_.steps, std::back_inserter(characters), &DrawingPlan::Step::code);
    QString name = Text::tr("Draw next");
    for (int i = 2; workspace_.font().info().characterLists.contains(name); ++i)
        name = Text::tr("Draw next %1").arg(i);
    if (workspace_.document().apply(save_->text(),
                                    [&](Font& font) { setCharacterList(font, name, characters); }))
        emit workspace_.announced(Text::tr("Saved as the character list “%1”.").arg(name));
}

void PlannerPanel::paintPlot(Scene& scene) const
{
    if (plan_.steps.empty())
        return;
    QPainter& painter = scene.painter;
    const int line = fontMetrics().height();
    const QRectF frame = scene.area.adjusted(fontMetrics().horizontalAdvance("100% ") + 4,
                                             line / 2 + 2, -8, -line - 4);
    const auto at = [&](size_t steps, size_t covered) {
        return QPointF(frame.left() + frame.width() * static_cast<double>(steps) /
                                          static_cast<double>(plan_.steps.size()),
                       frame.bottom() - frame.height() * static_cast<double>(covered) /
                                            static_cast<double>(plan_.total));
    };
    for (const int percent : {0, 50, 100}) {
        const double y = frame.bottom() - frame.height() * percent / 100;
        painter.setPen(Scene::hairline(scene.colours.faintRule));
        painter.drawLine(QLineF(frame.left(), y, frame.right(), y));
        painter.setPen(scene.colours.ink);
        painter.drawText(QRectF(0, y - line, frame.left() - 4, 2 * line),
                         Qt::AlignRight | Qt::AlignVCenter, Text::tr("%1%").arg(percent));
    }
    const QRectF axis(frame.left(), frame.bottom() + 2, frame.width(), line);
    painter.drawText(axis, Qt::AlignLeft, QString("%L1").arg(plan_.drawn));
    painter.drawText(axis, Qt::AlignHCenter, Text::tr("drawn"));
    painter.drawText(axis, Qt::AlignRight, QString("%L1").arg(plan_.drawn + plan_.steps.size()));
    painter.setPen(Scene::hairline(scene.colours.rule, Qt::DashLine));
    painter.drawLine(at(stepsShown(), 0), at(stepsShown(), plan_.total));

    QRectF legend = frame.adjusted(0, 0, -6, -2);
    const auto plotCurve = [&](size_t Coverage::*share, const QColor& colour,
                               const QString& title) {
        QPolygonF curve{at(0, plan_.start.*share)};
        for (size_t i = 0; i < plan_.steps.size(); ++i)
            curve << at(i + 1, plan_.steps[i].coverage.*share);
        painter.setPen(QPen(colour, 2));
        painter.drawPolyline(curve);
        painter.drawText(legend, Qt::AlignRight | Qt::AlignBottom, title);
        legend.adjust(0, 0, 0, -line);
    };
    plotCurve(&Coverage::inPosition, scene.colours.vertical,
              Text::tr("with each part in position"));
    plotCurve(&Coverage::composable, scene.colours.horizontal, Text::tr("drawn or composable"));
}

} // namespace zigen::ui
