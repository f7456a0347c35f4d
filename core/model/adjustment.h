#pragma once
// An adjustment says how a radical differs from its drawing in one place. Adjustments add to the
// drawing and to each other, so an edit of the drawing reaches every place and undoes none of them.

#include "core/geometry/offset_runs.h"

#include <QString>

namespace zigen {

struct FormShare {
    /// A form's key.
    int form = 0;
    double amount = 1;

    bool operator==(const FormShare&) const = default;
};

/// Several for one contour add up.
struct ContourOffsets {
    int contour = 0;
    /// How many the contour had. If it has another number now, the offsets are passed over.
    int points = 0;
    std::vector<OffsetRun> runs = {};

    bool operator==(const ContourOffsets&) const = default;
};

struct InnerAdjustment;

struct Adjustment {
    /// Each form once.
    std::vector<FormShare> blend = {};
    std::vector<ContourOffsets> offsets = {};
    /// Each of the radical's own references once.
    std::vector<InnerAdjustment> inner; // No initializer: its type is not yet complete.

    bool isEmpty() const;
    double amountOf(int form) const;
    /// Adds one if there is none.
    InnerAdjustment& innerOf(int reference);
    /// Adds `factor` times another, and drops whatever cancels out.
    void add(const Adjustment& other, double factor = 1);
    /// One for each pair of numbers that it stores.
    size_t storageUnits() const;

    bool operator==(const Adjustment&) const;
};

/// What is added to one of the references that a radical holds.
struct InnerAdjustment {
    int reference = 0;
    /// To `dx` and `dy` of its transform, to `xx` and `yy`, and to `xy` and `yx`.
    Vector move = {};
    Vector stretch = {};
    Vector shear = {};
    Adjustment adjustment = {};

    static InnerAdjustment between(int reference, const Affine& from, const Affine& to);
    Affine addedTo(const Affine& map) const;

    bool operator==(const InnerAdjustment&) const = default;
};

/// A named adjustment that a radical offers to its users.
struct Form {
    /// Stays the same through renaming.
    int key = 0;
    QString name = {};
    /// It blends no other form of the same radical.
    Adjustment change = {};

    bool operator==(const Form&) const = default;
};

} // namespace zigen
