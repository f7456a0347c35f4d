#pragma once

#include "core/proof/flaw_groups.h"

#include <QTreeWidget>

namespace zigen::ui {

/// Groups of flaws, under a heading for each gravity. A group's rows are made when it is opened.
class FlawTree : public QTreeWidget {
    Q_OBJECT

public:
    FlawTree();

    /// The groups that were open stay so, and the choice stays in its place.
    void setGroups(const Font& font, std::vector<FlawGroup> groups);
    const std::vector<FlawGroup>& groups() const { return groups_; }

    /// Null if a heading is chosen, or nothing.
    const FlawGroup* chosenGroup() const;
    /// Null unless one row of a group is chosen.
    const Flaw* chosenFlaw() const;
    /// That row, or else the whole group.
    std::vector<Flaw> chosenFlaws() const;

private:
    void fill(QTreeWidgetItem* item);

    Font font_;
    std::vector<FlawGroup> groups_;
};

} // namespace zigen::ui
