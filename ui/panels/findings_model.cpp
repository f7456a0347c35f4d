// An index's id is 0 for a layer, and one more than its layer's row for a finding.

#include "ui/panels/findings_model.h"

#include <QSettings>

namespace zigen::ui {
namespace {

constexpr const char* shownLayersKey = "strokes/layers";

} // namespace

FindingsModel::FindingsModel(QObject* parent)
    : QAbstractItemModel(parent),
      shown_(QSettings()
                 .value(shownLayersKey, QStringList{"horizontal", "vertical", "serifs"})
                 .toStringList())
{
}

void FindingsModel::setLayers(std::vector<FindingLayer> layers)
{
    if (layers.size() != layers_.size()) {
        beginResetModel();
        layers_ = std::move(layers);
        endResetModel();
        return;
    }
    for (int row = 0; row < rowCount(); ++row) {
        const int was = static_cast<int>(layers_[row].findings.size());
        const int now = static_cast<int>(layers[row].findings.size());
        if (now > was)
            beginInsertRows(index(row, 0), was, now - 1);
        else if (now < was)
            beginRemoveRows(index(row, 0), now, was - 1);
        layers_[row].findings.resize(layers[row].findings.size());
        if (now > was)
            endInsertRows();
        else if (now < was)
            endRemoveRows();
        layers_[row] = std::move(layers[row]);
        if (now > 0)
            emit dataChanged(index(0, 0, index(row, 0)), index(now - 1, 0, index(row, 0)));
    }
    emit dataChanged(index(0, 0), index(rowCount() - 1, 0));
}

const Finding* FindingsModel::findingAt(const QModelIndex& index) const
{
    return index.isValid() && index.internalId() > 0
               ? &layers_[index.internalId() - 1].findings[index.row()]
               : nullptr;
}

QModelIndex FindingsModel::index(int row, int column, const QModelIndex& parent) const
{
    return hasIndex(row, column, parent)
               ? createIndex(row, column, static_cast<quintptr>(parent.row()) + 1)
               : QModelIndex();
}

QModelIndex FindingsModel::parent(const QModelIndex& child) const
{
    return findingAt(child) ? index(static_cast<int>(child.internalId()) - 1, 0) : QModelIndex();
}

int FindingsModel::rowCount(const QModelIndex& parent) const
{
    if (!parent.isValid())
        return static_cast<int>(layers_.size());
    return parent.internalId() > 0 ? 0 : static_cast<int>(layers_[parent.row()].findings.size());
}

QVariant FindingsModel::data(const QModelIndex& index, int role) const
{
    if (const Finding* finding = findingAt(index))
        return role == Qt::DisplayRole ? finding->text : QVariant();
    const FindingLayer& layer = layers_.at(static_cast<size_t>(index.row()));
    switch (role) {
    case Qt::DisplayRole:
        return QString("%1 (%2)").arg(layer.title).arg(layer.findings.size());
    case Qt::DecorationRole:
        return layer.colour;
    case Qt::CheckStateRole:
        return isShown(layer) ? Qt::Checked : Qt::Unchecked;
    default:
        return {};
    }
}

bool FindingsModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (role != Qt::CheckStateRole || findingAt(index))
        return false;
    shown_.removeAll(layers_[index.row()].key);
    if (value.toInt() == Qt::Checked)
        shown_ << layers_[index.row()].key;
    QSettings().setValue(shownLayersKey, shown_);
    emit dataChanged(index, index);
    return true;
}

Qt::ItemFlags FindingsModel::flags(const QModelIndex& index) const
{
    return QAbstractItemModel::flags(index) |
           (findingAt(index) || !index.isValid() ? Qt::NoItemFlags : Qt::ItemIsUserCheckable);
}

} // namespace zigen::ui
