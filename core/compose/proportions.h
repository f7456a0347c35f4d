#pragma once
// Where the two parts of a structure go. With no example, they share the room by their stroke
// density (Tung 2.3). The font's examples correct that, by a ridge regression on the traits of the
// parts, with a further term for each part that has been seen in that position.

#include "core/compose/figure.h"
#include "core/geometry/least_squares.h"
#include "core/han/description.h"

namespace zigen {

struct PartPair {
    std::array<QString, 2> parts;
    std::array<PartTraits, 2> traits;
};

/// The rectangle from (0, 0) to (1, 1).
inline constexpr Box unitBox{{0, 0}, {1, 1}};

class Proportions {
public:
    /// Places are within the unit box.
    using Layout = std::array<Place, 2>;

    struct Example {
        PartPair pair;
        Layout layout;
        double weight = 1;
    };

    explicit Proportions(Structure structure, const std::vector<Example>& examples = {});

    Layout layOut(const PartPair& pair) const;

    /// The examples that have a part in its position in `pair`.
    size_t examplesFor(const PartPair& pair) const;

private:
    struct Seen {
        int unknown = 0;
        size_t count = 0;
    };

    std::vector<LeastSquares::Term> termsOf(const PartPair& pair) const;

    Structure structure_;
    std::array<QHash<QString, Seen>, 2> seen_;
    int unknowns_;
    std::vector<double> solution_;
};

} // namespace zigen
