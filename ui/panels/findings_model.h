#pragma once

#include "ui/panels/findings.h"

#include <QAbstractItemModel>
#include <QSet>

namespace zigen::ui {

/// The legend: a row for each layer, with a check box and its colour, over a row for each finding.
class FindingsModel : public QAbstractItemModel {
    Q_OBJECT

public:
    explicit FindingsModel(QObject* parent);

    const std::vector<FindingLayer>& layers() const { return layers_; }

    /// Keeps the rows that are still there, so that a view holds its place during a drag.
    void setLayers(std::vector<FindingLayer> layers);

    bool isShown(const FindingLayer& layer) const { return shown_.contains(layer.key); }

    /// Null for a layer's own row.
    const Finding* findingAt(const QModelIndex& index) const;

    QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    QModelIndex parent(const QModelIndex& child) const override;
    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& /*parent*/ = {}) const override { return 1; }
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

private:
    std::vector<FindingLayer> layers_;
    QStringList shown_;
};

} // namespace zigen::ui
