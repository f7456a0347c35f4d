#pragma once
// How the designer shares out a character between its two parts, where the guide does it so. Each
// part moves the sides of both boxes in its own way, which a ridge regression learns.

#include "core/guiding/hand.h"

namespace zigen {

class Layouts {
public:
    using Boxes = std::array<Box, 2>;

    Layouts(const std::vector<const Lesson*>& lessons, const Hand& hand);

    /// The boxes round the tracks of a character's two parts, from its `warped` tracks. Absent if
    /// the designer has drawn none of its structure.
    std::optional<Boxes> boxesFor(const Chart& chart, const std::vector<Track>& warped) const;

private:
    struct Seen {
        int unknown = 0;
        double count = 0;
    };

    struct Model {
        std::array<QHash<QString, Seen>, 2> seen;
        int unknowns = 0;
        /// For each side, how the designer departs from the guide; and then where the guide has it.
        std::vector<double> solution;
    };

    std::map<Structure, Model> models_;
};

} // namespace zigen
