#include "ui/widgets/space_form.h"

#include "core/base/error.h"
#include "ui/base/text.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>

namespace zigen::ui {
namespace {

QString exactText(double value)
{
    return QString::number(value, 'g', QLocale::FloatingPointShortest);
}

void appendRow(QTableWidget& table, const QStringList& cells)
{
    table.insertRow(table.rowCount());
    for (int column = 0; column < cells.size(); ++column)
        table.setItem(table.rowCount() - 1, column, new QTableWidgetItem(cells[column]));
}

QString cellOf(const QTableWidget& table, int row, int column)
{
    return table.item(row, column)->text().trimmed();
}

double numberTyped(const QString& text)
{
    bool isNumber = false;
    const double value = text.toDouble(&isNumber);
    if (!isNumber || !std::isfinite(value))
        throw Error(Text::tr("“%1” is not a number.").arg(text));
    return value;
}

/// One that was not touched stays just as it was.
AxisValues placeTyped(const QString& text, const AxisValues& before)
{
    return text == placeText(before) ? before : text.isEmpty() ? AxisValues() : parsePlace(text);
}

} // namespace

SpaceForm::SpaceForm(DesignSpace space) : space_(std::move(space))
{
    new QVBoxLayout(this);
    axes_ = addTable("axes", Text::tr("Axes"),
                     {Text::tr("Tag"), Text::tr("Name"), Text::tr("Least"), Text::tr("Default"),
                      Text::tr("Most"), Text::tr("Mapping")},
                     {"wdth", usualAxisName("wdth"), "75", "100", "100", ""});
    axes_->horizontalHeaderItem(5)->setToolTip(
        Text::tr("Pairs of a user’s value and the value in which the shapes change evenly, as in "
                 "400=80 500=96 700=140."));
    const QStringList columns{Text::tr("Name"), Text::tr("Place")};
    masters_ = addTable("masterTable", Text::tr("Masters"), columns, {});
    instances_ =
        addTable("instances", Text::tr("Named instances"), columns, {"Medium", "wght=500"});
    for (const DesignAxis& axis : space_.axes) {
        QStringList map;
        for (const auto& [user, design] : axis.map)
            map << exactText(user) + '=' + exactText(design);
        appendRow(*axes_, {axis.tag, axis.name, exactText(axis.minimum), exactText(axis.usual),
                           exactText(axis.maximum), map.join(' ')});
    }
    for (const Master& master : space_.masters)
        appendRow(*masters_, {master.name, placeText(master.place)});
    // The default master is wherever the axes have their defaults.
    masters_->item(0, 1)->setFlags(Qt::NoItemFlags);
    for (const NamedInstance& instance : space_.instances)
        appendRow(*instances_, {instance.name, placeText(instance.place)});
}

QTableWidget* SpaceForm::addTable(const char* name, const QString& title,
                                  const QStringList& columns, const QStringList& newRow)
{
    auto* table = new QTableWidget(0, static_cast<int>(columns.size()));
    table->setObjectName(name);
    table->setAccessibleName(title);
    table->setHorizontalHeaderLabels(columns);
    table->horizontalHeader()->setDefaultSectionSize(columns.size() > 2 ? 70 : 160);
    table->horizontalHeader()->setStretchLastSection(true);
    table->verticalHeader()->hide();
    table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    table->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    table->setMinimumHeight(5 * fontMetrics().height() + 10);
    table->setTabKeyNavigation(false);
    auto* heading = new QHBoxLayout;
    heading->addWidget(new QLabel(title), 1);
    const auto addButton = [&](const QString& verb, const QString& text, const auto& act) {
        auto* button = new QPushButton(text);
        button->setObjectName(verb + '-' + name);
        button->setAutoDefault(false);
        heading->addWidget(button);
        connect(button, &QPushButton::clicked, table, act);
    };
    if (!newRow.isEmpty()) {
        addButton("add", Text::tr("Add"), [=] {
            appendRow(*table, newRow);
            table->setCurrentCell(table->rowCount() - 1, 0);
        });
        addButton("remove", Text::tr("Remove"), [=] { table->removeRow(table->currentRow()); });
    }
    qobject_cast<QVBoxLayout*>(layout())->addLayout(heading);
    qobject_cast<QVBoxLayout*>(layout())->addWidget(table, 1);
    return table;
}

DesignSpace SpaceForm::space() const
{
    DesignSpace space{{}, space_.masters, {}};
    for (int row = 0; row < axes_->rowCount(); ++row) {
        const auto cell = [&](int column) { return cellOf(*axes_, row, column); };
        DesignAxis axis{cell(0), cell(1), numberTyped(cell(2)), numberTyped(cell(3)),
                        numberTyped(cell(4))};
        for (const QString& pair : cell(5).split(' ', Qt::SkipEmptyParts))
            axis.map.emplace_back(numberTyped(pair.section('=', 0, 0)),
                                  numberTyped(pair.section('=', 1)));
        space.axes.push_back(std::move(axis));
    }
    for (int row = 0; row < masters_->rowCount(); ++row) {
        Master& master = space.masters.at(row);
        master.name = cellOf(*masters_, row, 0);
        master.place =
            row == 0 ? AxisValues() : placeTyped(cellOf(*masters_, row, 1), master.place);
    }
    for (int row = 0; row < instances_->rowCount(); ++row) {
        const AxisValues before =
            row < std::ssize(space_.instances) ? space_.instances[row].place : AxisValues();
        space.instances.push_back(
            {cellOf(*instances_, row, 0), placeTyped(cellOf(*instances_, row, 1), before)});
    }
    return space;
}

} // namespace zigen::ui
