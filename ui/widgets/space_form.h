#pragma once

#include "core/family/design_space.h"

#include <QTableWidget>

namespace zigen::ui {

/// Tables of a family's axes, masters and named instances.
class SpaceForm : public QWidget {
    Q_OBJECT

public:
    explicit SpaceForm(DesignSpace space);

    /// Throws if a cell cannot be read. It may still not be sound.
    DesignSpace space() const;

private:
    /// With `newRow`, rows can be added and removed.
    QTableWidget* addTable(const char* name, const QString& title, const QStringList& columns,
                           const QStringList& newRow);

    DesignSpace space_;
    QTableWidget* axes_;
    QTableWidget* masters_;
    QTableWidget* instances_;
};

} // namespace zigen::ui
